// Package pdf2md converts PDFs to Markdown.
//
// It reads the layout of each page by heuristics, with no model and no network,
// and gives the same bytes for the same input. It links MuPDF, so it needs cgo.
package pdf2md

import (
	"context"
	"runtime"

	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
)

// Convert turns one document into Markdown, or the format that the options ask
// for, and reads its pages in parallel. The document is a PDF, or of another
// kind that [Options.From] lists. The name, which may be empty, is the source
// that the metadata gives. A failure that is the document's or the options' is
// an [*Error].
func Convert(ctx context.Context, name string, pdf []byte, opts Options) (*Result, error) {
	return convert(ctx, name, pdf, opts, pace{workers: runtime.GOMAXPROCS(0)})
}

// pace is how a conversion runs, which never changes its result.
type pace struct {
	workers int
	// progress, if set, hears of each page read, from any goroutine.
	progress func(done, total int)
}

func convert(ctx context.Context, name string, pdf []byte, opts Options, work pace) (*Result, error) {
	return limited(ctx, pdf, opts, func(ctx context.Context) (*Result, error) { return runStages(ctx, name, pdf, opts, work) })
}

func runStages(ctx context.Context, name string, pdf []byte, opts Options, work pace) (*Result, error) {
	if result := recall(name, pdf, opts); result != nil {
		return result, nil
	}
	source, laid, err := analyze(ctx, pdf, opts, work)
	if err != nil {
		return nil, err
	}
	messages, err := review(source, laid.Pages, opts.wantsImages() && len(laid.Pictures) > 0)
	if err != nil {
		return nil, err
	}
	assets, warnings, err := linkImages(ctx, name, source, laid.Pictures, opts, work)
	if err != nil {
		return nil, err
	}
	laid.Document.Meta = metadata(name, source, laid.Document)
	result := &Result{Output: outputs[opts.To].write(source, laid, opts), Assets: assets, Messages: append(messages, warnings...)}
	if opts.Stats {
		result.Stats = count(source, laid)
	}
	if err := ctx.Err(); err != nil {
		return nil, err // a limit may have cut the last stage short
	}
	remember(name, source, opts, result)
	return result, nil
}

func analyze(ctx context.Context, pdf []byte, opts Options, work pace) (*source, *layout.Result, error) {
	source, err := read(ctx, pdf, opts, work)
	if err != nil {
		return nil, nil, err
	}
	if err := source.recognise(ctx, opts, work); err != nil {
		return nil, nil, err
	}
	laid, err := layout.Analyze(ctx, source.sheets, source.outline, layout.Options{
		// Pages that MuPDF made have no furniture, so all that looks like it is text.
		KeepFurniture: opts.KeepFurniture || source.format.Reflows(),
		FigureText:    opts.FigureText || source.format.Reflows() || opts.OCR == ocrImages,
		NoMath:        opts.NoMath,
		Pictures:      opts.wantsImages(),
		CountPictures: opts.Stats,
		Workers:       work.workers,
	})
	return source, laid, err
}
