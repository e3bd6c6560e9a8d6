// Package recognise chooses what OCR reads of a file, and merges its words with the real text.
package recognise

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Run replaces the sheets that need OCR, and those whose text is an OCR layer.
func Run(ctx context.Context, file *source.File, opts Options, pace source.Pace) (*Report, error) {
	report := &Report{Asked: opts.Mode != Off}
	jobs := plan(file.Sheets, opts.Mode)
	if len(jobs) == 0 {
		return report, nil
	}
	var engine *ocr.Engine
	if slices.ContainsFunc(jobs, (*job).needsEngine) {
		var err error
		if engine, err = engines[opts.Engine](ctx, cmp.Or(opts.Languages, "eng")); err != nil {
			return nil, setupError(ctx, err)
		}
	}
	if err := scanPages(ctx, file, jobs, engine, opts, pace); err != nil {
		return nil, err
	}
	scans := make([]*ocr.Scan, len(jobs))
	for i, j := range jobs {
		scans[i] = j.scan
		report.note(j)
	}
	var reader text.Reader
	for i, recognised := range ocr.Typeset(scans) {
		file.Sheets[jobs[i].index] = jobs[i].merge(recognised, &reader, file.Remarks)
	}
	return report, nil
}

// scanPages runs the jobs in parallel, until one fails.
func scanPages(ctx context.Context, file *source.File, jobs []*job, engine *ocr.Engine, opts Options, pace source.Pace) error {
	var done atomic.Int64
	return file.EachWithReader(ctx, len(jobs), pace.Workers, func(ctx context.Context, reader *mupdf.Reader, _, i int) error {
		if err := jobs[i].run(ctx, reader, engine, opts); err != nil {
			return diag.Errorf(codeFailed, "OCR failed on page %d (%w); check the installation, or leave the page out with --pages", jobs[i].sheet.Number, err)
		}
		if pace.Progress != nil && engine != nil {
			pace.Progress(int(done.Add(1)), len(jobs))
		}
		return nil
	})
}
