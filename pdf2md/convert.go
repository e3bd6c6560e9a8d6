// Package pdf2md converts PDFs to Markdown.
//
// It reads the layout of each page by heuristics, with no model and no network,
// and gives the same bytes for the same input. It links MuPDF, so it needs cgo.
package pdf2md

import (
	"context"
	"runtime"

	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
)

// Convert turns one PDF into Markdown, reading its pages in parallel. The name,
// which may be empty, is the source that the front matter gives. A failure that
// is the document's or the options' is an [*Error].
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
	source, laid, err := analyze(ctx, pdf, opts, work)
	if err != nil {
		return nil, err
	}
	messages, err := review(source, laid.Pages)
	if err != nil {
		return nil, err
	}
	laid.Document.Meta = metadata(name, source, laid.Document)
	markdown := render.Markdown(laid.Document, render.Options{
		FrontMatter: !opts.NoFrontMatter, PageBreaks: opts.PageBreaks, Tables: render.TableStyle(opts.Tables),
	})
	return &Result{Output: markdown, Messages: messages}, nil
}

func analyze(ctx context.Context, pdf []byte, opts Options, work pace) (*source, *layout.Result, error) {
	if err := opts.validate(); err != nil {
		return nil, nil, err
	}
	source, err := read(ctx, pdf, opts, work)
	if err != nil {
		return nil, nil, err
	}
	laid, err := layout.Analyze(ctx, source.sheets, source.outline, layout.Options{
		KeepFurniture: opts.KeepFurniture, FigureText: opts.FigureText, Workers: work.workers,
	})
	return source, laid, err
}
