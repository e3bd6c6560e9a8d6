package cmd

import (
	"fmt"
	"slices"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// A batchView shows a run on stderr as it goes.
type batchView struct {
	*console
	bar progressBar
	// watching is set once a watch has begun.
	watching bool

	last    batch.Outcome
	renamed int
	// total sums the files that were counted.
	total   batch.Stats
	counted int
}

// watch announces the start of a watch. After that, every file gets a line.
func (v *batchView) watch(b *batch.Batch) {
	b.OnProgress = func(batch.Progress) {
		if !v.watching {
			v.watching = true
			v.linef("Watching for changes; Ctrl-C stops")
		}
	}
}

func (v *batchView) outcome(o batch.Outcome) {
	v.last = o
	if slices.ContainsFunc(o.Messages, func(m diag.Message) bool { return m.Code == batch.Renamed }) {
		v.renamed++
	}
	if !v.verbose && !v.watching && o.Stats == nil && !slices.ContainsFunc(o.Messages, v.shows) {
		return
	}
	v.bar.erase()
	v.messages(o)
	if v.verbose || v.watching {
		v.tell(o)
	}
	if o.Stats != nil {
		v.count(spell(o.Input, "stdin"), *o.Stats)
	}
	v.bar.redraw()
}

func (v *batchView) messages(o batch.Outcome) {
	for _, m := range o.Messages {
		// A reader that closes the pipe early, as head does, needs no message.
		if m.Code != batch.ClosedPipe {
			input, m := batch.Attribute(o, m)
			v.message(spell(input, "stdin"), m)
		}
	}
}

// count prints even under --quiet, since the user asked for it.
func (v *batchView) count(name string, s batch.Stats) {
	fmt.Fprintf(v.err, "%s: %s\n", diag.Printable(name), statsText(s))
	v.counted++
	v.total.Pages += s.Pages
	v.total.Words += s.Words
	v.total.Headings += s.Headings
	v.total.Tables += s.Tables
	v.total.Lists += s.Lists
	v.total.Images += s.Images
}

// tell says where one input went. It says nothing of a failure, whose error is already printed.
func (v *batchView) tell(o batch.Outcome) {
	switch input := spell(o.Input, "stdin"); o.Status {
	case batch.OK:
		if len(o.Merged) > 1 {
			input = plural(len(o.Merged), "file")
		}
		v.linef("Converted %s to %s", input, spell(o.Output, "stdout"))
	case batch.Skipped:
		v.linef("Skipped %s: %s exists", input, o.Output)
	}
}

func (v *batchView) summarise(s batch.Summary) {
	if v.counted > 1 {
		fmt.Fprintf(v.err, "Total: %s\n", statsText(v.total))
	}
	switch {
	case s.Converted+s.Skipped+s.Failed > 1:
		v.linef("%s", counts(s))
		if v.renamed > 0 {
			v.linef("%d got a numbered name, as theirs was taken; see --overwrite and --skip-existing", v.renamed)
		}
	case !v.verbose && v.last.Output != batch.Stdio: // a filter in a pipe stays silent
		v.tell(v.last)
	}
}

func (v *batchView) interrupted(s batch.Summary) {
	if v.terminal && !v.quiet {
		fmt.Fprint(v.err, eraseLine) // the ^C that the terminal echoed
	}
	switch {
	case v.watching:
		v.linef("Stopped watching: %s", counts(s))
	case s.Converted+s.Skipped == 0 || v.last.Output == batch.Stdio:
		v.linef("Interrupted")
	default:
		v.linef("Interrupted: %s. Resume with --skip-existing.", counts(s))
	}
}

func counts(s batch.Summary) string {
	text := fmt.Sprintf("%d converted", s.Converted)
	if s.Warned > 0 {
		text += fmt.Sprintf(" (%d with warnings)", s.Warned)
	}
	if s.Skipped > 0 {
		text += fmt.Sprintf(", %d skipped", s.Skipped)
	}
	if s.Failed > 0 {
		text += fmt.Sprintf(", %d failed", s.Failed)
	}
	return text
}

// spell returns path, or the name of the standard stream that "-" stands for.
func spell(path, stream string) string {
	if path == batch.Stdio {
		return stream
	}
	return path
}
