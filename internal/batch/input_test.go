package batch

import (
	"context"
	"crypto/rand"
	"os"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/cores"
	"github.com/mdbridge/mdbridge/internal/diag"
)

func TestMaxSize(t *testing.T) {
	enter(t, files{"a.in": "1234", "b.in": "12345"})
	conv := shout
	conv.MaxSize = 4
	endless := Batch{Stdin: rand.Reader, Stdout: &strings.Builder{}}
	wantLines(t, run(t.Context(), conv, endless, ".", "-"), "a.in ok a.out", "b.in failed over_limit", "- failed over_limit")
}

func TestAFileThatVanishesBeforeItIsRead(t *testing.T) {
	enter(t, files{"a.in": "a", "b.in": "b"})
	conv := shout
	conv.ReadsLate = true
	conv.Convert = func(_ context.Context, doc Document) ([]byte, []diag.Message, error) {
		os.Remove("a.in")
		data, err := doc.Input().Read()
		return data, nil, err
	}
	wantLines(t, run(t.Context(), conv, Batch{}, "."), "a.in failed not_found", "b.in ok b.out")
}

func TestTheLastFileGetsEveryCore(t *testing.T) {
	enter(t, files{"a.in": "long", "b.in": "", "c.in": "", "d.in": ""})
	begun := make(chan struct{})
	conv := shout
	conv.Convert = func(ctx context.Context, doc Document) ([]byte, []diag.Message, error) {
		if len(doc.Data) > 0 {
			if count, _ := cores.Of(ctx); count != 1 {
				t.Errorf("it starts with %d cores, want 1", count)
			}
			close(begun)
			cores.Await(ctx, 3)
		}
		<-begun
		return nil, nil, nil
	}
	wantLines(t, run(t.Context(), conv, Batch{Jobs: 3}, "."), "a.in ok a.out", "b.in ok b.out", "c.in ok c.out", "d.in ok d.out")
}

func TestRelativeTo(t *testing.T) {
	enter(t, files{"tree/x/a.in": "x", "tree/y/a.in": "y", "other/a.in": ""})
	b := Batch{Output: "out", RelativeTo: "tree", SkipExisting: true}
	wantLines(t, run(t.Context(), shout, b, "tree/x/a.in"), "tree/x/a.in ok out/x/a.out")
	wantLines(t, run(t.Context(), shout, b, "tree/y", "other/a.in"), "tree/y/a.in ok out/y/a.out", "other/a.in failed not_below")
	wantLines(t, run(t.Context(), shout, Batch{RelativeTo: "gone"}, "tree"), "error usage")
}
