// Package pdf2md converts PDFs to Markdown.
//
// It reads the layout of each page by heuristics, with no model and no network,
// and gives the same bytes for the same input. It links MuPDF, so it needs cgo.
package pdf2md

import (
	"context"
	"runtime"

	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/measure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/metadata"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/recognise"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// Convert turns one document into Markdown, or the format that the options ask
// for, and reads its pages in parallel. The document is a PDF, or of another
// kind that [Options.From] lists. The name, which may be empty, is the source
// that the metadata gives. A failure that is the document's or the options' is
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
	c, err := analyze(ctx, pdf, opts, pace)
	if err != nil {
		return nil, err
	}
	messages, err := review(c, opts.wantsImages() && len(c.laid.Pictures) > 0)
	if err != nil {
		return nil, err
	}
	assets, warnings, err := linkImages(ctx, name, c.file, c.laid.Pictures, opts, pace)
	if err != nil {
		return nil, err
	}
	c.laid.Document.Meta = metadata.Of(name, c.file, c.laid.Document)
	result := &Result{Output: outputs[opts.To].write(c.file, c.laid, opts), Assets: assets, Messages: append(messages, warnings...)}
	if opts.Stats {
		result.Stats = measure.Stats(c.laid)
	}
	if err := ctx.Err(); err != nil {
		return nil, err // a limit may have cut the last stage short
	}
	remember(name, c, opts, result)
	return result, nil
}

// converted is a file that has been read and laid out.
type converted struct {
	data []byte
	file *source.File
	ocr  *recognise.Report
	laid *layout.Result
}

func analyze(ctx context.Context, pdf []byte, opts Options, pace source.Pace) (*converted, error) {
	opener := func(ctx context.Context) (*mupdf.Reader, error) { return open(ctx, pdf, opts.Password) }
	file, err := source.Read(ctx, opener, source.Options{Pages: opts.Pages, Remarks: opts.Annotations}, pace)
	if err != nil {
		return nil, err
	}
	report, err := recognise.Run(ctx, file, opts.ocr(), pace)
	if err != nil {
		return nil, err
	}
	laid, err := layout.Analyze(ctx, file.Sheets, file.Outline, layout.Options{
		// Pages that MuPDF made have no furniture, so all that looks like it is text.
		KeepFurniture: opts.KeepFurniture || file.Format.Reflows(),
		FigureText:    opts.FigureText || file.Format.Reflows() || opts.ocr().Mode == recognise.Images,
		NoMath:        opts.NoMath,
		Pictures:      opts.wantsImages(),
		CountPictures: opts.Stats,
		Workers:       pace.Workers,
	})
	return &converted{data: pdf, file: file, ocr: report, laid: laid}, err
}
