package pdf2md

import (
	"context"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/pdf2md/internal/annotation"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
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
	first, err := open(ctx, pdf, opts.Password)
	if err != nil {
		return nil, err
	}
	numbers, err := selectPages(opts.Pages, first.Pages())
	if err != nil {
		first.Close()
		return nil, err
	}
	s := &source{
		pdf: pdf, format: first.Format(), password: opts.Password, encrypted: first.Encryption() != "",
		pages: first.Pages(), repaired: first.Repaired(), remarks: opts.Annotations,
	}
	if s.format.Reflows() {
		work.workers = 1 // each would lay out the whole book again
	}
	all := s.newReaders(min(work.workers, len(numbers)/minPagesPerWorker))
	all.open[0] = first
	defer all.close()
	if err := s.readPages(ctx, all, numbers, work.progress); err != nil {
		return nil, err
	}
	if all.repaired() && !s.repaired && len(all.open) > 1 {
		// Damage showed midway, so each worker saw a different file.
		return read(ctx, pdf, opts, pace{workers: 1})
	}
	s.repaired = all.repaired()
	s.title, s.author, s.created = first.Info("Title"), first.Info("Author"), first.Info("CreationDate")
	return s, nil
}

// readPages fills in the sheets, and the outline, which can take as long as many pages.
func (s *source) readPages(ctx context.Context, all readers, numbers []int, progress func(done, total int)) error {
	s.sheets, s.faults = make([]*text.Sheet, len(numbers)), make([]error, len(numbers))
	texts := make([]text.Reader, len(all.open))
	var done atomic.Int64
	return all.each(ctx, 1+len(numbers), func(ctx context.Context, reader *mupdf.Reader, worker, task int) error {
		if task == 0 {
			s.outline = reader.Outline()
			return nil
		}
		drawn, fault := reader.Page(ctx, numbers[task-1])
		s.sheets[task-1], s.faults[task-1] = annotation.Read(&texts[worker], drawn, s.remarks), fault
		if progress != nil {
			progress(int(done.Add(1)), len(numbers))
		}
		return nil
	})
}
