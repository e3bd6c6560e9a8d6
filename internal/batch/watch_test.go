package batch

import (
	"bytes"
	"context"
	"os"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// including is shout, except that the text "<name" stands for that file's.
var including = Converter{From: shout.From, To: shout.To,
	Convert: func(ctx context.Context, doc Document) ([]byte, []diag.Message, error) {
		if name, ok := strings.CutPrefix(string(doc.Data), "<"); ok {
			doc.Uses(name)
			doc.Data, _ = os.ReadFile(name)
		}
		return shout.Convert(ctx, doc)
	}}

// rest lets more than any wait pass on the test's own clock, which stands still while a watch works.
func rest() { pass(2 * restWhenUnfinished) }

func pass(d time.Duration) {
	time.Sleep(d)
	synctest.Wait()
}

// watching runs steps while a watch of "." goes on, and checks all its outcomes.
func watching(t *testing.T, conv Converter, b Batch, steps func(), want ...string) {
	t.Helper()
	var lines []string
	synctest.Test(t, func(t *testing.T) {
		ctx, stop := context.WithCancel(t.Context())
		b.Watch = true
		go func() { lines = run(ctx, conv, b, ".") }()
		rest()
		steps()
		rest()
		stop()
		rest()
	})
	wantLines(t, lines, append(want, "error internal")...) // the context's error has no code
}

// save writes a file as careful editors do: under another name, then renamed.
func save(t *testing.T, path, text string) {
	t.Helper()
	must(t, replace(path, []byte(text)))
	rest()
}

func TestWatchConvertsWhatChanges(t *testing.T) {
	enter(t, files{"a.in": "a", "b.in": "b"})
	watching(t, shout, Batch{}, func() {
		must(t, os.WriteFile("a.in", []byte("in place"), 0o644))
		rest()
		save(t, "b.in", "c")
		save(t, "new/c.in", "new")
	}, "a.in ok a.out", "b.in ok b.out", "a.in ok a.out", "b.in ok b.out", "new/c.in ok new/c.out")
	wantFiles(t, files{"a.in": "in place", "a.out": "IN PLACE", "b.in": "c", "b.out": "C", "new/c.in": "new", "new/c.out": "NEW"})
}

func TestWatchCarriesOn(t *testing.T) {
	enter(t, nil)
	watching(t, shout, Batch{}, func() {
		for _, text := range []string{"bad", "good", "panic"} {
			save(t, "a.in", text)
		}
		must(t, os.Remove("a.in"))
		rest()
		save(t, "a.in", "back")
	}, "a.in failed bad", "a.in ok a.out", "a.in failed internal", "a.in ok a.out")
	wantFiles(t, files{"a.in": "back", "a.out": "BACK"})
}

func TestWatchWaitsForTheWholeFile(t *testing.T) {
	for _, c := range []struct {
		name   string
		pause  time.Duration
		pieces []string
	}{
		{"text in bursts", restWhenNew / 2, []string{"a", "b", "c", "d"}},
		{"a stalled PDF", restWhenUnfinished / 2, []string{"", "%PDF-1.7 ", "body ", "%%EOF"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			enter(t, nil)
			whole := ""
			watching(t, shout, Batch{}, func() {
				for _, piece := range c.pieces {
					whole += piece
					must(t, os.WriteFile("a.in", []byte(whole), 0o644))
					pass(c.pause)
				}
			}, "a.in ok a.out")
			wantFiles(t, files{"a.in": whole, "a.out": strings.ToUpper(whole)})
		})
	}
}

func TestWatchConvertsAFileThatStaysCutOff(t *testing.T) {
	enter(t, files{"a.in": "%PDF-"})
	watching(t, shout, Batch{}, func() {}, "a.in ok a.out")
}

func TestWatchFollowsUsedFiles(t *testing.T) {
	enter(t, files{"a.in": "<part", "b.in": "b"})
	watching(t, including, Batch{}, func() {
		save(t, "part", "was missing")
		save(t, "part", "changed")
		wantFiles(t, files{"a.in": "<part", "a.out": "CHANGED", "b.in": "b", "b.out": "B", "part": "changed"})
		save(t, "a.in", "alone")
		save(t, "part", "no longer used")
	}, "a.in ok a.out", "b.in ok b.out", "a.in ok a.out", "a.in ok a.out", "a.in ok a.out")
}

func TestWatchSeesAChangeDuringAConversion(t *testing.T) {
	enter(t, files{"a.in": "first"})
	watching(t, before(func(doc Document) {
		if string(doc.Data) == "first" {
			must(t, replace("a.in", []byte("later")))
		}
	}), Batch{}, func() {}, "a.in ok a.out", "a.in ok a.out")
	wantFiles(t, files{"a.in": "later", "a.out": "LATER"})
}

func TestWatchReplacesOnlyItsOwnOutput(t *testing.T) {
	for _, c := range []struct {
		name  string
		batch Batch
		want  []string
		files files
	}{
		{"default", Batch{}, []string{"a.in ok a_1.out renamed", "b.in ok b.out", "a.in ok a_1.out", "b.in ok b.out", "b.in ok b_1.out renamed"},
			files{"a.out": "mine", "a_1.out": "A2", "b.out": "edited", "b_1.out": "B3"}},
		{"--overwrite", Batch{Overwrite: true}, []string{"a.in ok a.out", "b.in ok b.out", "a.in ok a.out", "b.in ok b.out", "b.in ok b.out"},
			files{"a.out": "A2", "b.out": "B3"}},
		{"--skip-existing", Batch{SkipExisting: true}, []string{"a.in skipped a.out", "b.in ok b.out", "a.in skipped a.out", "b.in ok b.out", "b.in skipped b.out"},
			files{"a.out": "mine", "b.out": "edited"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			enter(t, files{"a.in": "a", "a.out": "mine", "b.in": "b"})
			watching(t, shout, c.batch, func() {
				save(t, "a.in", "a2")
				save(t, "b.in", "b2")
				save(t, "b.out", "edited")
				save(t, "b.in", "b3")
			}, c.want...)
			wantFiles(t, files{"a.in": "a2", "b.in": "b3"}, c.files)
		})
	}
}

func TestWatchKeepsAnOutputEditedMeanwhile(t *testing.T) {
	enter(t, files{"a.in": "a"})
	watching(t, before(func(Document) {
		if exists("a.out") {
			must(t, replace("a.out", []byte("edited")))
		}
	}), Batch{}, func() { save(t, "a.in", "b") }, "a.in ok a.out", "a.in failed write_failed", "a.in ok a_1.out renamed")
	wantFiles(t, files{"a.in": "b", "a.out": "edited", "a_1.out": "B"})
}

func TestWatchNeverFeedsOnItself(t *testing.T) {
	enter(t, files{"a.in": "<a.out", "b.in": "<c.out", "c.in": "<b.out"})
	conv := including
	conv.From = []string{".in", ".out"}
	watching(t, conv, Batch{Report: "report.out", Jobs: 1}, func() {}, "a.in ok a.out", "b.in ok b.out", "c.in ok c.out")
}

// illustrated is shout, with the text as an asset that could be taken for an input.
var illustrated = Converter{From: shout.From, To: shout.To, Assets: true,
	Convert: func(ctx context.Context, doc Document) ([]byte, []diag.Message, error) {
		doc.SetAssets([]Asset{NewAsset("p", ".in", doc.Data)})
		return shout.Convert(ctx, doc)
	}}

func TestWatchRenewsAssetsAndNeverConvertsThem(t *testing.T) {
	enter(t, files{"a.in": "a"})
	watching(t, illustrated, Batch{}, func() { save(t, "a.in", "b") }, "a.in ok a.out", "a.in ok a.out")
	wantFiles(t, files{"a.in": "b", "a.out": "B", "a_assets/" + NewAsset("p", ".in", []byte("b")).Name: "b"})
}

func TestWatchMerges(t *testing.T) {
	enter(t, files{"b.in": "b"})
	conv := shout
	conv.Merge = func(_ context.Context, docs ...Document) (book []byte, _ []diag.Message, _ error) {
		for _, doc := range docs {
			book = append(book, bytes.ToUpper(doc.Data)...)
		}
		return book, nil, nil
	}
	watching(t, conv, Batch{}, func() {
		save(t, "a.in", "a")
		save(t, "c.in", "c")
		must(t, os.Remove("b.in"))
	}, "b.in ok b.out", "a.in ok b.out", "a.in ok b.out", "a.in ok b.out")
	wantFiles(t, files{"a.in": "a", "c.in": "c", "b.out": "AC"})
}

func TestWatchRefusesStreams(t *testing.T) {
	enter(t, files{"a.in": "a"})
	var stream bytes.Buffer
	wantLines(t, run(t.Context(), shout, Batch{Watch: true, Stdin: &stream, Stdout: &stream}, "-"), "error usage")
	wantLines(t, run(t.Context(), shout, Batch{Watch: true, Output: "-", Stdout: &stream}, "a.in"), "error usage")
}
