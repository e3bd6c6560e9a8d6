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

	last    batch.Outcome
	renamed int
}

func (v *batchView) outcome(o batch.Outcome) {
	v.last = o
	// A reader that has had enough, as head does, is no news to the user.
	messages := slices.DeleteFunc(slices.Clone(o.Messages), func(m diag.Message) bool { return m.Code == batch.ClosedPipe })
	if slices.ContainsFunc(messages, func(m diag.Message) bool { return m.Code == batch.Renamed }) {
		v.renamed++
	}
	if !v.verbose && !slices.ContainsFunc(messages, v.shows) {
		return
	}
	v.bar.erase()
	for _, m := range messages {
		v.message(spell(o.Input, "stdin"), m)
	}
	if v.verbose {
		v.tell(o)
	}
	v.bar.redraw()
}

// tell says where one input went. A failure has its error to say that.
func (v *batchView) tell(o batch.Outcome) {
	switch input := spell(o.Input, "stdin"); o.Status {
	case batch.OK:
		v.linef("Converted %s to %s", input, spell(o.Output, "stdout"))
	case batch.Skipped:
		v.linef("Skipped %s: %s exists", input, o.Output)
	}
}

func (v *batchView) summarise(s batch.Summary) {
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
	if s.Converted+s.Skipped == 0 || v.last.Output == batch.Stdio {
		v.linef("Interrupted")
	} else {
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
