// Package conversion holds what the libraries pdf2md and md2pdf have in common: how a
// batch is run, what became of each input, and the messages with their codes.
// docs/messages.md gives the cause of each code, and what to do about it.
package conversion

import (
	"context"
	"io"
)

// Batch says where results go and how a run behaves. The zero value writes
// each result beside its input, replaces nothing and uses every core.
type Batch struct {
	// Output is a file, a folder, or "-" for Stdout. It is a folder if it ends
	// in a slash, if it exists as one, or if there are several inputs.
	Output string
	// FilesFrom names a file that lists more inputs, or is "-" for Stdin.
	FilesFrom string
	// RelativeTo, if set, is a folder that holds the inputs. Each keeps its path
	// below that in the Output folder, however it was named or found.
	RelativeTo string
	// Report names a file for each Outcome as a JSON line, or is "-" for Stdout.
	Report string
	// Overwrite replaces an existing output, where the default is to take the
	// next free name.
	Overwrite bool
	// SkipExisting skips an input whose output exists.
	SkipExisting bool
	// Strict fails a document that has a warning, and does not write it.
	Strict bool
	// Jobs is how many documents are converted at once. Zero means one for each core.
	Jobs int
	// Watch keeps the run going until its context ends. It converts an input again
	// when that changes, or a file that it uses, and converts new inputs.
	Watch bool

	// Stdin and Stdout are what "-" means. Without them, "-" is an error.
	Stdin  io.Reader
	Stdout io.Writer

	// OnOutcome, if set, is called once for each input, in input order.
	OnOutcome func(Outcome)
	// OnProgress, if set, is called as the run advances. Calls to it and to
	// OnOutcome never overlap, and none comes after the run has returned.
	OnProgress func(Progress)
	// OnPassword, if set, is asked for the password of a locked input, and again
	// if that was wrong; "" gives up. Its answers are tried on later inputs too.
	// It overlaps no other call, and must return when the context ends.
	OnPassword func(ctx context.Context, input string, again bool) string
}
