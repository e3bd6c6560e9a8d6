// Package pdf2md converts PDFs to Markdown.
//
// It reads the layout of each page by heuristics, with no model and no network,
// and gives the same bytes for the same input. It links MuPDF, so it needs cgo.
package pdf2md

import (
	"context"
	"runtime"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/measure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/recognise"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Convert turns one document into Markdown, or the format that the options ask
// for, and reads its pages in parallel. The document is a PDF, or of another
// kind that [Options.From] lists. The name, which may be empty, is the source
// that the metadata gives. A failure that the document or the options cause is
// an [*Error].
func Convert(ctx context.Context, name string, pdf []byte, opts Options) (*Result, error) {
	return convert(ctx, name, pdf, opts, source.Pace{Workers: runtime.GOMAXPROCS(0)})
}

func convert(ctx context.Context, name string, pdf []byte, opts Options, pace source.Pace) (*Result, error) {
	return limited(ctx, pdf, opts, func(ctx context.Context) (*Result, error) { return runStages(ctx, name, pdf, opts, pace) })
}

func runStages(ctx context.Context, name string, pdf []byte, opts Options, pace source.Pace) (*Result, error) {
	if result := recall(name, pdf, opts); result != nil {
		return result, nil
	}
	all, err := analyze(ctx, pdf, request{Options: opts}, pace)
	if err != nil {
		return nil, err
	}
	messages, err := review(all, opts.wantsImages())
	if err != nil {
		return nil, err
	}
	assets, warnings, err := linkImages(ctx, name, all.parts, opts, pace)
	if err != nil {
		return nil, err
	}
	laid := all.join(name)
	result := &Result{Output: outputs[opts.To].write(all, laid.Document, opts), Assets: assets, Messages: append(messages, warnings...)}
	if opts.Stats {
		result.Stats = measure.Stats(laid)
	}
	if err := ctx.Err(); err != nil {
		return nil, err // a limit may have cut the last stage short
	}
	if !all.hasSecrets {
		remember(name, pdf, opts, result)
	}
	return result, nil
}

// request is the options, and whether the layout is to keep its reasons.
type request struct {
	Options
	explain bool
}

// part is one file that has been read and laid out: the input, or a member of a portfolio.
type part struct {
	// name is a member's, and empty for the input.
	name string
	data []byte
	file *source.File
	ocr  *recognise.Report
	laid *layout.Result
}

// analyzePart takes one file through the stages that see its pages.
func analyzePart(ctx context.Context, data []byte, pagesBefore int, opts request, pace source.Pace) (*part, error) {
	opener := func(ctx context.Context) (*mupdf.Reader, error) { return open(ctx, data, opts.Password) }
	file, err := source.Read(ctx, opener, source.Options{Pages: opts.Pages, PagesBefore: pagesBefore, Remarks: opts.Annotations}, pace)
	if err != nil {
		return nil, err
	}
	report, err := recognise.Run(ctx, file, opts.ocr(), pace)
	if err != nil {
		return nil, err
	}
	p := &part{data: data, file: file, ocr: report, laid: &layout.Result{Document: &doc.Document{}}}
	if len(file.Sheets) == 0 {
		return p, nil
	}
	p.laid, err = layout.Analyze(ctx, file.Sheets, file.Outline, layout.Options{
		// Pages that MuPDF made have no furniture, so all that looks like it is text.
		KeepFurniture: opts.KeepFurniture || file.Format.Reflows(),
		FigureText:    opts.FigureText || file.Format.Reflows() || opts.ocr().Mode == recognise.Images,
		NoComments:    opts.NoComments,
		Explain:       opts.explain,
		NoMath:        opts.NoMath,
		Pictures:      opts.wantsImages(),
		CountPictures: opts.Stats,
		Workers:       pace.Workers,
	})
	return p, err
}
