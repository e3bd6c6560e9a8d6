// Package batch runs a converter over many files: it finds the inputs, names
// the outputs, converts in parallel and writes each result whole or not at all.
package batch

import (
	"context"
	"iter"
	"runtime"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// Stdio stands for standard input among the inputs, and for standard output
// as a destination.
const Stdio = "-"

type (
	// Batch says where results go and how a run behaves.
	Batch = conversion.Batch
	// Outcome is what became of one input.
	Outcome = conversion.Outcome
	// Stats counts what a document holds.
	Stats = conversion.Stats
	// Progress says how far a run is.
	Progress = conversion.Progress
	// Summary counts a run's outcomes.
	Summary = conversion.Summary
	// Asset is a file that a result links to.
	Asset = conversion.Asset
)

// The ways in which an input can end.
const (
	OK      = conversion.OK
	Skipped = conversion.Skipped
	Failed  = conversion.Failed
)

// Converter is what a library gives the engine.
type Converter struct {
	// From lists the extensions that a folder is searched for, as in ".pdf".
	From []string
	// To is the extension of the outputs.
	To string
	// Separator goes between two results on one stream.
	Separator string
	// Binary results can neither share a stream nor go to a terminal.
	Binary bool
	// Assets says that a result may link to files in a folder beside it.
	Assets bool
	// MaxSize is the most bytes that an input may have. Zero means 1 GB.
	MaxSize limit.Size
	// ReadsLate says that Convert reads Document.Input, and not Document.Data.
	ReadsLate bool
	// Convert is called from up to Jobs goroutines. Messages that come with an
	// error are kept. A cancelled run waits only a moment for it to return.
	Convert func(context.Context, Document) ([]byte, []diag.Message, error)
	// Merge, if set, is called in place of Convert, once, with all the inputs in
	// order. They have one outcome, and by default the first one's output.
	Merge func(context.Context, ...Document) ([]byte, []diag.Message, error)
}

// Document is one input, read and ready to convert.
type Document struct {
	// Path is the input's path. It is empty for standard input and pipes.
	Path string
	Data []byte
	// Workers is how many goroutines may work on this document. Those
	// beyond the context's share of the cores must wait for it to grow.
	Workers int
	// Progress reports pages, from any goroutine. It is nil if no one listens.
	Progress func(done, total int)
	// SetStats gives the Outcome its Stats. It is nil only in a merge.
	SetStats func(*Stats)
	// AssetsDir is the name that links give the folder of the files that SetAssets
	// is handed. It is empty unless the Converter has Assets.
	AssetsDir string
	SetAssets func([]Asset)
	// Uses is to be told of each other file that the result depends on, before
	// that is read. It is nil unless the run watches.
	Uses func(path string)

	// passwords yields those that the user has given in this run, then asks for more.
	passwords iter.Seq[string]
	unread    Input
}

// Run converts the inputs: files, folders, globs and "-". A document that
// fails is counted in the Summary and stops nothing. The error is for the run
// as a whole: wrong usage (diag.Usage), a cancelled context, or a stream or a
// report that cannot be written.
func Run(ctx context.Context, inputs []string, conv Converter, b Batch) (Summary, error) {
	if err := validate(b, inputs, conv); err != nil {
		return Summary{}, err
	}
	if b.Jobs == 0 {
		b.Jobs = runtime.GOMAXPROCS(0)
	}
	if b.Watch {
		return watch(ctx, inputs, conv, b)
	}
	p, err := Await(ctx, func() (*plan, error) { return newPlan(ctx, inputs, conv, b) })
	if err != nil {
		return Summary{}, err
	}
	ledger, err := openLedger(ctx, b, len(p.jobs))
	if err != nil {
		return Summary{}, err
	}
	err = newRunner(p, conv, b, ledger).run(ctx)
	return ledger.close(err)
}

// Await returns what work returns, or gives up on it when ctx ends. Reading a
// terminal, writing to a pager and C code cannot be interrupted any other way.
func Await[T any](ctx context.Context, work func() (T, error)) (T, error) {
	var none T
	if err := ctx.Err(); err != nil {
		return none, err
	}
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	go func() {
		value, err := work()
		done <- result{value, err}
	}()
	select {
	case r := <-done:
		return r.value, r.err
	case <-ctx.Done():
		return none, ctx.Err()
	}
}
