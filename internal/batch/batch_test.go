package batch

import (
	"bytes"
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// shout converts .in files to upper-case .out files, unless their text asks
// for an error, a warning or a panic.
var shout = Converter{From: []string{".in"}, To: ".out", Separator: "|",
	Convert: func(_ context.Context, doc Document) ([]byte, []diag.Message, error) {
		switch string(doc.Data) {
		case "bad":
			return nil, nil, diag.Errorf("bad", "it is bad")
		case "odd":
			return []byte("ODD"), []diag.Message{diag.Warnf("odd", "it is odd")}, nil
		case "panic":
			panic("boom")
		}
		return bytes.ToUpper(doc.Data), nil, nil
	}}

// before returns shout with a step ahead of each conversion.
func before(step func(Document)) Converter {
	conv := shout
	conv.Convert = func(ctx context.Context, doc Document) ([]byte, []diag.Message, error) {
		step(doc)
		return shout.Convert(ctx, doc)
	}
	return conv
}

// files maps paths to their text. A text of "-> x" is a link to x.
type files map[string]string

// enter moves the test to a new folder that holds the files.
func enter(t *testing.T, tree files) {
	t.Helper()
	t.Chdir(t.TempDir())
	for path, text := range tree {
		must(t, os.MkdirAll(filepath.Dir(path), 0o755))
		if target, ok := strings.CutPrefix(text, "-> "); ok {
			must(t, os.Symlink(target, path))
		} else {
			must(t, os.WriteFile(path, []byte(text), 0o644))
		}
	}
}

// wantFiles checks that the folder holds these trees, later over earlier, and
// nothing more: so no temporary file either.
func wantFiles(t *testing.T, trees ...files) {
	t.Helper()
	want, got := files{}, files{}
	for _, tree := range trees {
		maps.Copy(want, tree)
	}
	must(t, filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if target, linkErr := os.Readlink(path); linkErr == nil {
			got[path] = "-> " + target
		} else if err == nil && entry.Type().IsRegular() {
			data, err := os.ReadFile(path)
			got[path] = string(data)
			return err
		}
		return err
	}))
	if !maps.Equal(got, want) {
		t.Errorf("files:\n got %q\nwant %q", got, want)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// run returns each outcome as "input status output codes", then the run's
// error as "error code".
func run(ctx context.Context, conv Converter, b Batch, inputs ...string) []string {
	var lines []string
	b.OnOutcome = func(o Outcome) {
		words := []string{o.Input, string(o.Status), o.Output}
		for _, m := range o.Messages {
			words = append(words, string(m.Code))
		}
		lines = append(lines, strings.Join(slices.DeleteFunc(words, func(w string) bool { return w == "" }), " "))
	}
	if _, err := Run(ctx, inputs, conv, b); err != nil {
		lines = append(lines, "error "+string(diag.CodeOf(err)))
	}
	return lines
}

func wantLines(t *testing.T, got []string, want ...string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("outcomes:\n got %q\nwant %q", got, want)
	}
}
