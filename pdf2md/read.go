package pdf2md

import (
	"cmp"
	"context"
	"slices"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/pdf2md/internal/annotation"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Each further worker opens the file and its fonts again, which pays only with
// this many pages to read.
const minPagesPerWorker = 12

// source is all that is read from a PDF.
type source struct {
	pdf       []byte
	format    mupdf.Format
	password  string
	encrypted bool
	remarks   bool // highlights and comments are wanted
	pages     int  // in the file, selected or not
	// sheets are the selected pages, and faults what went wrong with each.
	sheets   []*text.Sheet
	faults   []error
	outline  []page.Bookmark
	repaired bool
	ocr      ocrReport

	title, author, created string
}

func read(ctx context.Context, pdf []byte, opts Options, work pace) (*source, error) {
	reader, err := open(ctx, pdf, opts.Password)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	numbers, err := selectPages(opts.Pages, reader.Pages())
	if err != nil {
		return nil, err
	}
	s := &source{
		pdf: pdf, format: reader.Format(), password: opts.Password, encrypted: reader.Encryption() != "",
		pages: reader.Pages(), repaired: reader.Repaired(), remarks: opts.Annotations,
	}
	if s.format.Reflows() {
		work.workers = 1 // each would lay out the whole book again
	}
	work.workers = max(min(work.workers, len(numbers)/minPagesPerWorker), 1)
	repaired, err := s.readPages(ctx, reader, numbers, work)
	if err != nil {
		return nil, err
	}
	if repaired && !s.repaired && work.workers > 1 {
		// Damage showed midway, so each worker saw a different file.
		return read(ctx, pdf, opts, pace{workers: 1})
	}
	s.outline = reader.Outline()
	s.title, s.author, s.created = reader.Info("Title"), reader.Info("Author"), reader.Info("CreationDate")
	s.repaired = repaired
	return s, nil
}

// readPages fills in the sheets, and reports whether the file had to be repaired.
func (s *source) readPages(ctx context.Context, first *mupdf.Reader, numbers []int, work pace) (repaired bool, err error) {
	s.sheets, s.faults = make([]*text.Sheet, len(numbers)), make([]error, len(numbers))
	readers, openErrs := make([]*mupdf.Reader, work.workers), make([]error, work.workers)
	readers[0] = first
	defer func() {
		for _, reader := range readers[1:] {
			if reader != nil {
				reader.Close()
			}
		}
	}()
	texts := make([]text.Reader, work.workers)
	var done atomic.Int64
	err = parallel.Each(ctx, len(numbers), work.workers, func(worker, i int) {
		if readers[worker] == nil {
			reader, err := open(ctx, s.pdf, s.password)
			if readers[worker] = reader; err != nil {
				openErrs[worker] = err
				return
			}
		}
		drawn, fault := readers[worker].Page(ctx, numbers[i])
		s.sheets[i], s.faults[i] = annotation.Read(&texts[worker], drawn, s.remarks), fault
		if work.progress != nil {
			work.progress(int(done.Add(1)), len(numbers))
		}
	})
	repaired = slices.ContainsFunc(readers, func(r *mupdf.Reader) bool { return r != nil && r.Repaired() })
	return repaired, cmp.Or(err, cmp.Or(openErrs...))
}
