//go:build unix

package md2pdf

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/browser"
)

// watchedBrowser returns a program that runs the real browser, and a function
// that lists the process groups of its runs.
func watchedBrowser(t *testing.T) (string, func() []int) {
	t.Helper()
	installed, err := browser.Find("")
	if err != nil {
		t.Fatal(err)
	}
	program := filepath.Join(t.TempDir(), "browser")
	if err := os.WriteFile(program, fmt.Appendf(nil, "#!/bin/sh\necho $$ >>\"$0.log\"\nexec %q \"$@\"\n", installed[0]), 0o700); err != nil {
		t.Fatal(err)
	}
	return program, func() (groups []int) {
		log, _ := os.ReadFile(program + ".log")
		for field := range strings.FieldsSeq(string(log)) {
			if id, _ := strconv.Atoi(field); id > 1 {
				groups = append(groups, id)
			}
		}
		return groups
	}
}

func wantNothingLeft(t *testing.T, groups []int, temporary string) {
	t.Helper()
	for _, group := range groups {
		if err := syscall.Kill(group, 0); !errors.Is(err, syscall.ESRCH) {
			t.Errorf("the browser %d lives on", group)
		}
	}
	if left, _ := os.ReadDir(temporary); len(left) > 0 {
		t.Errorf("left behind: %v", left)
	}
}

func TestNoBrowser(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	_, err := Convert(t.Context(), "", []byte("Text"), Options{Engine: EngineBrowser})
	if diag.CodeOf(err) != "no_browser" || !strings.Contains(err.Error(), "install one: ") {
		t.Errorf("got %v", err)
	}
}

func TestBrowserThatWillNotStart(t *testing.T) {
	for log, advice := range map[string]string{"libnss3.so: cannot open": "libnss3.so: cannot open; name another with --browser", "No usable sandbox": "pass --no-sandbox"} {
		program := filepath.Join(t.TempDir(), "browser")
		if err := os.WriteFile(program, []byte("#!/bin/sh\necho "+log+" >&2\nexit 1\n"), 0o700); err != nil {
			t.Fatal(err)
		}
		_, err := Convert(t.Context(), "", []byte("Text"), Options{Browser: program})
		same(t, []diag.Code{diag.CodeOf(err)}, "browser_failed")
		has(t, fmt.Sprint(err), advice)
	}
}

func TestTheNextBrowserIsTried(t *testing.T) {
	working, groups := watchedBrowser(t)
	folder := t.TempDir()
	stub := filepath.Join(folder, "chromium-headless-shell")
	for name, script := range map[string]string{stub: "echo requires the snap >&2; exit 1", filepath.Join(folder, "chrome-headless-shell"): "exec " + working + ` "$@"`} {
		if err := os.WriteFile(name, []byte("#!/bin/sh\n"+script+"\n"), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	t.Setenv("PATH", folder+":"+os.Getenv("PATH"))
	if _, err := Convert(t.Context(), "", []byte("Text"), Options{}); err != nil || len(groups()) != 1 {
		t.Errorf("got %v after %d starts of the second browser", err, len(groups()))
	}
	_, err := Convert(t.Context(), "", []byte("Text"), Options{Browser: stub})
	has(t, fmt.Sprint(err), "requires the snap")
}

func TestUnwritableTemporaryFolder(t *testing.T) {
	// The browser's name decides whether it needs the folder to start, or only to print.
	withProfile, _ := watchedBrowser(t)
	installed, _ := browser.Find("")
	missing := filepath.Join(t.TempDir(), "missing")
	t.Setenv("TMPDIR", missing)
	for _, program := range []string{withProfile, installed[0]} {
		_, err := Convert(t.Context(), "", []byte("Text"), Options{Browser: program})
		has(t, fmt.Sprint(err), "the temporary folder "+missing+" cannot be written", "TMPDIR")
	}
	result, err := Convert(t.Context(), "", []byte("Text"), Options{})
	if err != nil {
		t.Fatal(err)
	}
	has(t, fmt.Sprint(result.Messages), "printed with the built-in engine", "the temporary folder "+missing+" cannot be written")
}

func TestOneBrowserServesABatch(t *testing.T) {
	program, groups := watchedBrowser(t)
	folder, temporary := folderOf(t, map[string]string{"a.md": "A", "b.MD": "B", "c.markdown": "C", "d.md": "\x00\x01\x00\x00"}), t.TempDir()
	t.Setenv("TMPDIR", temporary)
	summary, err := ConvertAll(t.Context(), []string{folder}, Options{Browser: program}, Batch{Jobs: 2})
	if err != nil {
		t.Fatal(err)
	}
	same(t, []int{summary.Converted, summary.Failed, len(groups())}, 3, 1, 1)
	wantNothingLeft(t, groups(), temporary)
}

func TestBrowserThatCrashesOrHangs(t *testing.T) {
	program, groups := watchedBrowser(t)
	temporary := t.TempDir()
	t.Setenv("TMPDIR", temporary)
	o := Options{Browser: program}
	p := newPrinter(o)
	defer p.Close()
	c, err := newConverter(o, p)
	if err != nil {
		t.Fatal(err)
	}
	convert := func(ctx context.Context) error {
		_, _, err := c.convert(ctx, batch.Document{Data: []byte("Text")})
		return err
	}
	signalAfterADocument := func(signal syscall.Signal) {
		if err := convert(t.Context()); err != nil {
			t.Fatal(err)
		}
		if err := syscall.Kill(-groups()[len(groups())-1], signal); err != nil {
			t.Fatal(err)
		}
	}

	signalAfterADocument(syscall.SIGKILL)
	signalAfterADocument(syscall.SIGSTOP)
	p.Timeout = 200 * time.Millisecond
	same(t, []diag.Code{diag.CodeOf(convert(t.Context()))}, "timeout")
	p.Timeout = limit.DefaultTime

	signalAfterADocument(syscall.SIGSTOP)
	ctx, cancel := context.WithCancel(t.Context())
	time.AfterFunc(100*time.Millisecond, cancel)
	if err := convert(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("after an interruption: %v", err)
	}
	p.Close()
	same(t, []int{len(groups())}, 3)
	wantNothingLeft(t, groups(), temporary)
}

// Each destination costs the browser time on every page.
func TestOnlyLinksThatShowMakeDestinations(t *testing.T) {
	t.Parallel()
	const markdown = "# Title\n\nA claim.[^a]\n\n[^a]: Its source.\n"
	destinations := printText(t, markdown, Options{Engine: EngineBrowser}).run("pdfinfo", "-dests", "PDF")
	has(t, destinations, "fn:1")
	lacks(t, destinations, "fnref")
	shown := markdown + "\n<style>.footnote-backref { display: inline }</style>\n"
	has(t, printText(t, shown, Options{Engine: EngineBrowser}).run("pdfinfo", "-dests", "PDF"), "fnref")
}
