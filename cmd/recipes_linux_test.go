package cmd

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

// recipes returns the blocks of code in the manual's section with this heading.
func (p *place) recipes(heading string) (blocks []string) {
	p.Helper()
	manual, err := os.ReadFile("../docs/recipes.md")
	p.must(err)
	_, section, _ := strings.Cut(string(manual), "\n## "+heading+"\n")
	section, _, _ = strings.Cut(section, "\n## ")
	for _, block := range regexp.MustCompile("(?s)```\\w+\n(.*?)```").FindAllStringSubmatch(section, -1) {
		blocks = append(blocks, block[1])
	}
	return blocks
}

func TestRecipeForSeveralHosts(t *testing.T) {
	p := newPlace(t)
	good := p.fillArchive(120) // its folders all have the same names in them
	good["odd/-a b\nc"] = "An odd name."
	p.write("archive/odd/-a b\nc.pdf", testpdf.Simple("An odd name."))
	p.write("hosts", []byte("2/:\n")) // two runs at once, here, without ssh
	blocks := p.recipes("Several hosts")
	p.wantStatus(p.start("sh", "-ec", strings.Replace(blocks[0], "-l 1000", "-l 61", 1)), 0)
	const listsWithFailures = 2
	p.wantStatus(p.start("sh", "-ec", blocks[1]), listsWithFailures)
	p.wantConverted("notes", good)

	failures := p.start("sh", "-ec", blocks[2])
	p.wantStatus(failures, 0)
	if failed := strings.Count(failures.output.String(), "\n"); failed == 0 || failed+len(p.files("notes")) != 121 {
		t.Errorf("%d were written, and these failed:\n%s", len(p.files("notes")), &failures.output)
	}
	if tries := p.report("reports/aaaa.jsonl"); len(tries) != 3*61 || tries[0].Status != batch.OK || tries[61].Status != batch.Skipped {
		t.Errorf("the report has %d lines, want three tries of which the later skip what is done", len(tries))
	}
}

func TestRecipeForMake(t *testing.T) {
	p := newPlace(t)
	p.write("Makefile", []byte(p.recipes("Make")[0]))
	p.write("papers/a.pdf", testpdf.Simple("A paper."))
	p.write("docs/b.md", []byte("A guide."))
	p.wantStatus(p.start("make", "-j2"), 0)
	if !strings.Contains(p.read("build/a.md"), "A paper.") || !strings.HasPrefix(p.read("build/b.pdf"), "%PDF") {
		t.Errorf("it made %v", p.files("build"))
	}
	p.wantStatus(p.start("make", "--question"), 0)
}

func TestRecipeForCI(t *testing.T) {
	p := newPlace(t)
	job := p.recipes("CI")[1]
	p.write("docs/a.md", []byte("A guide."))
	p.wantStatus(p.start("sh", "-ec", job), exitOK)
	p.write("docs/a.md", []byte("A [dead link](#nowhere)."))
	p.wantStatus(p.start("sh", "-ec", job), exitFailed)
}
