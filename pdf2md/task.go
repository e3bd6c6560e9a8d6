package pdf2md

import (
	"context"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/internal/worker"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// A conversionRequest is one file of a batch, as it may go to a worker process.
type conversionRequest struct {
	Name    string
	Input   batch.Input
	Options Options
	Workers int
	// Progress asks for a pagesRead after each page.
	Progress bool
}

type pagesRead struct{ Done, Total int }

var conversionTask = worker.Define("pdf2md", func(ctx context.Context, c conversionRequest, send func(pagesRead) error) (Result, error) {
	pdf, err := c.Input.Read()
	if err != nil {
		return Result{}, err
	}
	worker.Expect(len(pdf))
	pace := source.Pace{Workers: c.Workers}
	if c.Progress {
		pace.Progress = func(done, total int) { _ = send(pagesRead{done, total}) } // fails only if the run is over
	}
	result, err := convert(ctx, c.Name, pdf, c.Options, pace)
	if err != nil {
		return Result{}, err
	}
	return *result, nil
})

// convertDocument converts in a worker if the command has provided them, and else here.
func convertDocument(ctx context.Context, name string, in batch.Document, opts Options) (*Result, error) {
	request := conversionRequest{Name: name, Input: in.Input(), Options: opts, Workers: in.Workers, Progress: in.Progress != nil}
	// A worker that is stuck cannot keep its own time.
	return limit.Within(ctx, opts.timeAllowed(), func(ctx context.Context) (*Result, error) {
		result, err := conversionTask.Run(ctx, request, func(p pagesRead) error {
			in.Progress(p.Done, p.Total)
			return nil
		})
		return &result, err
	})
}
