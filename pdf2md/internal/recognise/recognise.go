// Package recognise chooses what OCR reads of a file, and merges its words with the real text.
package recognise

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
	"github.com/mdbridge/mdbridge/pdf2md/internal/unread"
)

// Run finds the sheets that need OCR, and replaces them if the options ask for
// it. It always tidies those whose text is an OCR layer.
func Run(ctx context.Context, file *source.File, opts Options, pace source.Pace) (*Report, error) {
	lacks, err := unread.Find(ctx, file, pace.Workers)
	if err != nil {
		return nil, err
	}
	report := &Report{Asked: opts.Mode != Off, Lacks: lacks}
	jobs := plan(file.Sheets, lacks, opts.Mode)
	if len(jobs) == 0 {
		return report, nil
	}
	var engine *ocr.Engine
	if slices.ContainsFunc(jobs, (*job).needsEngine) {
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
		report.note(j, file.Number(j.sheet))
	}
	var reader text.Reader
	for i, recognised := range ocr.Typeset(scans) {
		j := jobs[i]
		merged := j.merge(recognised, &reader, file.Remarks)
		file.Sheets[j.index], report.Lacks[j.index] = merged, j.stillLacks(recognised, merged)
	}
	return report, nil
}

// scanPages runs the jobs in parallel, until one fails.
func scanPages(ctx context.Context, file *source.File, jobs []*job, engine *ocr.Engine, opts Options, pace source.Pace) error {
	var done atomic.Int64
	return file.EachWithReader(ctx, len(jobs), pace.Workers, func(ctx context.Context, reader *mupdf.Reader, _, i int) error {
		if err := jobs[i].run(ctx, reader, engine, opts); err != nil {
			return diag.Errorf(conversion.CodeOCRFailed, "OCR failed on page %d (%w); check the installation, or leave the page out with --pages", file.Number(jobs[i].sheet), err)
		}
		if pace.Progress != nil && engine != nil {
			pace.Progress(int(done.Add(1)), len(jobs))
		}
		return nil
	})
}
