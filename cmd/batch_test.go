package cmd

import (
	"context"
	"strings"
	"testing"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// onTerminal returns what a terminal receives from a run that has got as far
// as progress when a file gives a warning.
func onTerminal(t *testing.T, progress batch.Progress, args ...string) string {
	t.Helper()
	var stdout, stderr strings.Builder
	c := &console{out: &stdout, err: &stderr, terminal: true}
	root := newRootCommand(c)
	root.AddCommand(asConverter(&cobra.Command{Use: "replay"}, c, func(_ context.Context, _ []string, b batch.Batch) (batch.Summary, error) {
		if b.OnProgress != nil {
			b.OnProgress(progress)
		}
		b.OnOutcome(batch.Outcome{Input: "a\x1b]0;x\a", Output: "b\x1b]", Status: batch.OK, Messages: []diag.Message{diag.Warnf("odd", "\x1b]")}})
		return batch.Summary{Converted: 1}, nil
	}))
	root.SetArgs(append([]string{"replay"}, args...))
	if err := root.ExecuteContext(t.Context()); err != nil {
		t.Fatal(err)
	}
	return stderr.String()
}

func TestTerminal(t *testing.T) {
	const colour, bar, erase = "\x1b[1;33mwarning:", "%", "\r\x1b[K"
	files, pages := batch.Progress{FilesDone: 1, Files: 4}, batch.Progress{Files: 1, PagesDone: 3, Pages: 9}
	for _, c := range []struct {
		name, noColor, args string
		progress            batch.Progress
		has, lacks          string
	}{
		{"files", "", "", files, "(1/4)", "Pages"},
		{"pages of a lone file", "", "", pages, "(3/9)", "Files"},
		{"nothing to count", "", "", batch.Progress{Files: 1, Pages: 1}, colour, bar},
		{"the bar makes way", "", "", files, erase + "\x1b[1ma", "\x1b]"},
		{"and leaves no trace", "", "", files, erase + `Converted a\x1b]0;x\a to b\x1b]`, "\a"},
		{"--no-progress", "", "--no-progress", files, colour, bar},
		{"stdout may be a pager", "", "-o -", files, colour, bar},
		{"--quiet", "", "--quiet", files, "", "\x1b"},
		{"--no-color", "", "--no-color", files, "warning:", colour},
		{"NO_COLOR", "1", "", files, "warning:", colour},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Setenv("NO_COLOR", c.noColor)
			got := onTerminal(t, c.progress, strings.Fields(c.args)...)
			if !strings.Contains(got, c.has) || strings.Contains(got, c.lacks) {
				t.Errorf("got %q, want it with %q and without %q", got, c.has, c.lacks)
			}
		})
	}
}
