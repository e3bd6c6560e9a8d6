package cmd

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

var (
	batchSize  = flag.Int("files", 200, "the number of files in the tests of large batches")
	damageSeed = flag.Uint64("seed", 1, "the seed of the damage done to files")
)

// failOne runs a script in which one file fails, and leaves its stderr in "errors".
// On a busy machine the good files may miss $LIMIT too, so that grows until they do not.
func (p *place) failOne(script string) *running {
	p.Helper()
	for seconds := 2; ; seconds *= 4 {
		r := p.start("sh", "-c", fmt.Sprintf("LIMIT=%ds; %s 2>errors", seconds, script))
		p.wantStatus(r, exitFailed)
		if strings.Count(p.read("errors"), "[timeout]") <= 1 || seconds > 30 {
			return r
		}
	}
}

func TestAFaultyFileFailsAlone(t *testing.T) {
	for _, c := range []struct {
		pdf         []byte
		flags, want string
	}{
		{testpdf.Endless(), "--timeout $LIMIT", `--timeout \[timeout\]`},
		{testpdf.Swelling(), "--max-memory 150MB", `--max-memory.*\[over_limit\]`},
		{testpdf.Swelling(), "--max-decompressed 20MB", `--max-decompressed.*\[over_limit\]`},
		// With the limit out of the way, MuPDF overflows the stack.
		{testpdf.Nested(30_000), "--max-stack 1GB", `\[crashed\]`},
	} {
		for _, command := range []string{"pdf2md -o - --jobs 1", "inspect"} {
			t.Run(command+" "+c.flags, func(t *testing.T) {
				p := newPlace(t)
				p.write("a.pdf", testpdf.Simple("Before"))
				p.write("b.pdf", c.pdf)
				p.write("c.pdf", testpdf.Simple("After"))
				r := p.failOne("ulimit -s 1024; mdbridge " + command + " . " + c.flags)
				if errors := p.read("errors"); !regexp.MustCompile(`\Ab\.pdf: error: .*` + c.want + `\n(2 converted, 1 failed\n)?\z`).MatchString(errors) {
					t.Errorf("it said %q", errors)
				}
				if output := r.output.String(); !strings.Contains(output, "a.pdf") || !strings.Contains(output, "c.pdf") {
					t.Errorf("it gave %q", output)
				}
			})
		}
	}
}

func TestMarkdownThatIsSlowToParseFailsAlone(t *testing.T) {
	p := newPlace(t)
	p.write("a.md", []byte(strings.Repeat("[a](", 1_000_000)))
	p.write("b.md", []byte("After."))
	p.failOne("mdbridge md2pdf . --to html --jobs 1 --timeout $LIMIT")
	if errors := p.read("errors"); !strings.HasPrefix(errors, "a.md: ") || !strings.HasSuffix(errors, "--timeout [timeout]\n1 converted, 1 failed\n") {
		t.Errorf("it said %q", errors)
	}
}

func TestWorkersAreNotToldThePasswordOpenly(t *testing.T) {
	p := newPlace(t)
	p.write("a.pdf", testpdf.Endless())
	p.env = append(p.env, passwordVariable+"=swordfish")
	r := p.start("mdbridge", "pdf2md", "a.pdf")
	workers := p.awaitBusy(r, 20)
	if seen := procFile(workers[0], "environ") + procFile(workers[0], "cmdline"); len(workers) != 1 || strings.Contains(seen, "swordfish") || !strings.Contains(seen, "PATH=") {
		t.Errorf("of %d workers, the first shows %q", len(workers), seen)
	}
	p.must(r.Process.Signal(os.Interrupt))
	p.wantStatus(r, exitInterrupted)
}

func TestSignalsLeaveNothing(t *testing.T) {
	// A browser that is not the headless shell by name is given a profile.
	const browser = "#!/bin/sh\n: >\"$TMPDIR/used\"\nexec chromium-headless-shell \"$@\"\n"
	const engine = "#!/bin/sh\n: >\"$TMPDIR/used\"\nwhile :; do :; done\n"
	scan := testpdf.New()
	scan.Page(testpdf.Letter).Text(72, 200, "Some words to be read again")
	for name, command := range map[string]string{
		"workers": "pdf2md endless.pdf endless2.pdf --jobs 2",
		"OCR":     "pdf2md scan.pdf --ocr=force --ocr-dpi 100 --ocr-engine ocrmypdf",
		"browser": "md2pdf long.md --browser bin/browser",
	} {
		for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGKILL} {
			t.Run(name+" "+signal.String(), func(t *testing.T) {
				p := newPlace(t)
				p.write("endless.pdf", testpdf.Endless())
				p.write("endless2.pdf", testpdf.Endless())
				p.write("scan.pdf", scan.Bytes())
				p.write("long.md", []byte(strings.Repeat("A paragraph.\n\n", 50_000)))
				p.write("bin/browser", []byte(browser))
				p.write("bin/ocrmypdf", []byte(engine))
				p.env[0] = "PATH=" + filepath.Join(p.dir, "bin") + ":" + os.Getenv("PATH")

				r := p.start("mdbridge", strings.Fields(command+" -o out/")...)
				used := filepath.Join(p.temp, "*", "used")
				p.await("the program", func() bool { found, _ := filepath.Glob(used); return name == "workers" || found != nil })
				children := p.awaitBusy(r, 20)
				p.must(r.Process.Signal(signal))
				if signal == syscall.SIGKILL {
					p.wantStatus(r, -1)
				} else {
					p.wantStatus(r, exitInterrupted)
				}
				p.await("the end of its children", func() bool { return !slices.ContainsFunc(children, isAlive) })
				if name == "browser" && signal == syscall.SIGKILL { // the next run tidies up
					p.write("short.md", []byte("Short."))
					p.wantStatus(p.start("mdbridge", "md2pdf", "short.md", "--browser", "bin/browser"), exitOK)
				}
				if temporary, _ := os.ReadDir(p.temp); len(temporary)+len(p.files("out")) > 0 {
					t.Errorf("it left %v and %v", temporary, p.files("out"))
				}
			})
		}
	}
}

// fillArchive writes files of which every tenth is damaged, and returns the text of each good one.
func (p *place) fillArchive(count int) map[string]string {
	random, good := rand.New(rand.NewPCG(*damageSeed, 0)), map[string]string{}
	sample, err := os.ReadFile("../testdata/sample.pdf")
	p.must(err)
	for i := range count {
		name, text := fmt.Sprintf("%03d/%02d", i/50, i%50), fmt.Sprintf("This is document %d.", i)
		pdf := testpdf.Simple(text)
		switch i % 20 {
		case 9:
			pdf = testpdf.Damage(pdf, random)
		case 19:
			pdf = testpdf.Damage(sample, random)
		default:
			good[name] = text
		}
		p.write("archive/"+name+".pdf", pdf)
	}
	return good
}

func (p *place) wantConverted(folder string, good map[string]string) {
	p.Helper()
	for name, text := range good {
		if got := p.read(folder + "/" + name + ".md"); !strings.HasSuffix(got, "\n"+text+"\n") {
			p.Errorf("%s gave %q", name, got)
		}
	}
	for _, name := range p.files(folder) {
		if strings.Contains(name, "_") || filepath.Ext(name) != ".md" {
			p.Errorf("%s is left over", name)
		}
	}
}

func TestALargeBatchOutlivesAWorker(t *testing.T) {
	p := newPlace(t)
	good := p.fillArchive(*batchSize)
	// The pipe keeps the run going until the worker has been killed.
	p.must(syscall.Mkfifo(filepath.Join(p.dir, "last.pdf"), 0o600))
	r := p.start("mdbridge", "pdf2md", "archive", "last.pdf", "-o", "notes", "--jobs", "2", "--report", "report")
	p.await("half of the files", func() bool { return strings.Count(p.read("report"), "\n") >= *batchSize/2 })
	p.must(syscall.Kill(descendants(r.Process.Pid)[0], syscall.SIGKILL))
	good["last"] = "The last."
	p.write("last.pdf", testpdf.Simple(good["last"]))
	p.wantStatus(r, exitFailed)

	p.wantConverted("notes", good)
	outcomes, failed := p.report("report"), 0
	for _, o := range outcomes {
		if o.Status == batch.Failed {
			failed++
			if !strings.Contains(r.output.String(), o.Input+": error: ") {
				t.Errorf("the failure of %s was not shown", o.Input)
			}
		}
	}
	if written := len(p.files("notes")); len(outcomes) != *batchSize+1 || written+failed != len(outcomes) {
		t.Errorf("%d files were reported, %d failed and %d were written", len(outcomes), failed, written)
	}
	t.Logf("%d good files; of the damaged, %d converted and %d failed", len(good), len(outcomes)-len(good)-failed, failed)
}

func TestSkipExistingFinishesAKilledRun(t *testing.T) {
	p := newPlace(t)
	good := p.fillArchive(*batchSize)
	p.must(syscall.Mkfifo(filepath.Join(p.dir, "never.pdf"), 0o600))
	r := p.start("mdbridge", "pdf2md", "archive", "never.pdf", "-o", "notes", "--report", "report")
	p.await("some files", func() bool { return strings.Count(p.read("report"), "\n") >= *batchSize/4 })
	p.must(r.Process.Kill())
	p.wantStatus(r, -1)
	// Where a file system has no unnamed files, a temporary one may stay, as the manual says.
	p.wantStatus(p.start("find", "notes", "-name", ".mdbridge-*.tmp", "-delete"), 0)

	r = p.start("mdbridge", "pdf2md", "archive", "-o", "notes", "--skip-existing")
	p.wantStatus(r, exitFailed)
	if !strings.Contains(r.output.String(), " skipped") {
		t.Errorf("it said %s", &r.output)
	}
	p.wantConverted("notes", good)
}

// A damaged file may fail, but never by a bug, a crash or a hang.
func TestDamagedCopies(t *testing.T) {
	p := newPlace(t)
	sample, err := os.ReadFile("../testdata/sample.pdf")
	p.must(err)
	drawn := testpdf.New()
	for _, kind := range []string{"TABLE", "CHART", "SCAN"} {
		specialPages[kind](drawn.Page(testpdf.Letter))
	}
	random := rand.New(rand.NewPCG(*damageSeed, 1))
	for i := range *batchSize {
		p.write(fmt.Sprintf("in/%05d.pdf", i), testpdf.Damage([][]byte{sample, drawn.Bytes()}[i%2], random))
	}
	p.wantStatus(p.start("mdbridge", "pdf2md", "in", "--annotations", "--timeout", "1m", "--report", "report"), exitFailed)
	for _, o := range p.report("report") {
		for _, m := range o.Messages {
			if slices.Contains([]diag.Code{diag.Internal, "crashed", "timeout"}, m.Code) {
				t.Errorf("%s: %s", o.Input, m.Text)
			}
		}
	}
}
