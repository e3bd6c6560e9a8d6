package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"syscall"
	"testing"
	"testing/synctest"
)

func numbered(n int) files {
	tree := files{}
	for i := range n {
		tree[fmt.Sprintf("%03d.in", i)] = fmt.Sprint(i)
	}
	return tree
}

func TestOneBadFileStopsNothing(t *testing.T) {
	tree := files{"a.in": "bad", "b.in": "panic", "c.in": "odd", "d.in": "d", "e.in": "vanishes", "a.out": "old"}
	enter(t, tree)
	conv := before(func(Document) { os.Remove("e.in") })
	wantLines(t, run(t.Context(), conv, Batch{Jobs: 1, Overwrite: true}, "."),
		"a.in failed bad", "b.in failed internal", "c.in ok c.out odd", "d.in ok d.out", "e.in failed not_found")
	delete(tree, "e.in")
	wantFiles(t, tree, files{"c.out": "ODD", "d.out": "D"})
}

func TestStrict(t *testing.T) {
	tree := files{"a.in": "odd", "b.in": "b"}
	enter(t, tree)
	wantLines(t, run(t.Context(), shout, Batch{Strict: true}, "."), "a.in failed odd strict", "b.in ok b.out")
	wantFiles(t, tree, files{"b.out": "B"})
}

func TestReportAndSummary(t *testing.T) {
	tree := files{"<a>.in": "a", "b.in": "bad", "c.in": "odd", "d.in": "d", "d.out": "", "r/log": strings.Repeat("old", 999)}
	enter(t, tree)
	summary, err := Run(t.Context(), []string{"."}, shout, Batch{Report: "r/log", SkipExisting: true})
	if want := (Summary{Converted: 2, Warned: 1, Skipped: 1, Failed: 1}); err != nil || summary != want {
		t.Errorf("got %+v and %v, want %+v", summary, err, want)
	}
	wantFiles(t, tree, files{"<a>.out": "A", "c.out": "ODD", "r/log": `{"input":"<a>.in","output":"<a>.out","status":"ok","messages":[]}
{"input":"b.in","output":"","status":"failed","messages":[{"level":"error","code":"bad","text":"it is bad"}]}
{"input":"c.in","output":"c.out","status":"ok","messages":[{"level":"warning","code":"odd","text":"it is odd"}]}
{"input":"d.in","output":"d.out","status":"skipped","messages":[]}
`})
}

// While the first file is stuck, files go on being written, but only a few
// results may pile up for a stream.
func TestASlowFirstFile(t *testing.T) {
	const jobs, total = 2, 30
	for output, wantStarted := range map[string]int32{"o/": total, "-": jobs * heldPerJob} {
		enter(t, numbered(total))
		synctest.Test(t, func(t *testing.T) {
			var started atomic.Int32
			release := make(chan struct{})
			conv := before(func(doc Document) {
				started.Add(1)
				if doc.Path == "000.in" {
					<-release
				}
			})
			var stdout strings.Builder
			outcomes := make(chan []string)
			go func() { outcomes <- run(t.Context(), conv, Batch{Output: output, Jobs: jobs, Stdout: &stdout}, ".") }()
			synctest.Wait()
			if got := started.Load(); got != wantStarted {
				t.Errorf("-o %s: %d files started, want %d", output, got, wantStarted)
			}
			close(release)
			if got := <-outcomes; len(got) != total || !slices.IsSorted(got) {
				t.Errorf("-o %s: outcomes are not in input order: %q", output, got)
			}
			if got := stdout.String(); output == "-" && !strings.HasPrefix(got, "0|1|2|3|4|5|6|7|8|9|10|") {
				t.Errorf("stdout is not in input order: %q", got)
			}
		})
	}
}

func TestJobsBoundTheConversions(t *testing.T) {
	enter(t, numbered(9))
	synctest.Test(t, func(t *testing.T) {
		var started atomic.Int32
		release := make(chan struct{})
		go run(t.Context(), before(func(Document) { started.Add(1); <-release }), Batch{Jobs: 3}, ".")
		synctest.Wait()
		if got := started.Load(); got != 3 {
			t.Errorf("%d conversions run at once, want 3", got)
		}
		close(release)
		synctest.Wait()
	})
}

func TestCancellingKeepsOnlyWholeFiles(t *testing.T) {
	tree := files{"a.in": "hangs", "b.in": "b", "c.in": "cancels", "d.in": "d"}
	enter(t, tree)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	conv := before(func(doc Document) {
		switch doc.Path {
		case "a.in":
			<-t.Context().Done()
		case "c.in":
			cancel()
		}
	})
	if summary, err := Run(ctx, []string{"."}, conv, Batch{Jobs: 2, Report: "log"}); !errors.Is(err, context.Canceled) || summary.Converted != 1 {
		t.Errorf("got %+v and %v, want one file and the context's error", summary, err)
	}
	wantFiles(t, tree, files{"b.out": "B", "log": `{"input":"b.in","output":"b.out","status":"ok","messages":[]}` + "\n"})
}

func TestCancellingEndsBlockedStreams(t *testing.T) {
	enter(t, files{"a.in": "a"})
	for name, c := range map[string]struct {
		input string
		batch Batch
	}{
		"stdin":  {"-", Batch{}},
		"list":   {"a.in", Batch{FilesFrom: "-"}},
		"stdout": {"a.in", Batch{Output: "-"}},
		"report": {"a.in", Batch{Report: "-"}},
	} {
		synctest.Test(t, func(t *testing.T) {
			r, w := io.Pipe()
			defer r.Close()
			c.batch.Stdin, c.batch.Stdout = r, w
			ctx, cancel := context.WithCancel(t.Context())
			go func() { synctest.Wait(); cancel() }()
			if _, err := Run(ctx, []string{c.input}, shout, c.batch); err == nil {
				t.Errorf("%s: a cancelled run gave no error", name)
			}
		})
	}
}

type brokenWriter syscall.Errno

func (w brokenWriter) Write([]byte) (int, error) { return 0, syscall.Errno(w) }

func TestABrokenStreamEndsTheRun(t *testing.T) {
	enter(t, numbered(50))
	wantLines(t, run(t.Context(), shout, Batch{Output: "-", Stdout: brokenWriter(syscall.EPIPE)}, "."),
		"000.in failed closed_pipe", "error closed_pipe")
	wantLines(t, run(t.Context(), shout, Batch{Output: "-", Stdout: brokenWriter(syscall.ENOSPC)}, "."),
		"000.in failed write_failed", "error write_failed")
	wantLines(t, run(t.Context(), shout, Batch{Report: "-", Stdout: brokenWriter(syscall.ENOSPC)}, "000.in"),
		"000.in ok 000.out", "error write_failed")
}

func TestProgress(t *testing.T) {
	enter(t, numbered(2))
	conv := before(func(doc Document) { doc.Progress(2, 3); doc.Progress(1, 3) })
	for input, want := range map[string][]Progress{
		".":      {{Files: 2}, {FilesDone: 1, Files: 2}, {FilesDone: 2, Files: 2}},
		"000.in": {{Files: 1}, {Files: 1, PagesDone: 2, Pages: 3}, {Files: 1, PagesDone: 2, Pages: 3}, {FilesDone: 1, Files: 1, PagesDone: 2, Pages: 3}},
	} {
		var got []Progress
		run(t.Context(), conv, Batch{OnProgress: func(p Progress) { got = append(got, p) }}, input)
		if !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", input, got, want)
		}
	}
}

func TestRunsThatShareAFolderLoseNothing(t *testing.T) {
	const runs = 4
	tree := numbered(20)
	enter(t, tree)
	var all sync.WaitGroup
	for range runs {
		all.Go(func() { run(t.Context(), shout, Batch{}, ".") })
	}
	all.Wait()
	made := files{}
	for name, text := range tree {
		for _, suffix := range [runs]string{"", "_1", "_2", "_3"} {
			made[strings.TrimSuffix(name, ".in")+suffix+".out"] = text
		}
	}
	wantFiles(t, tree, made)
}
