// Package source reads the pages of one file into sheets, on several cores.
package source

import (
	"context"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/pdf2md/internal/annotation"
	"github.com/mdbridge/mdbridge/pdf2md/internal/attachment"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagerange"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// MinPagesPerWorker is how many pages pay for a further worker, which opens the
// file and its fonts again.
const MinPagesPerWorker = 12

// Opener returns a new reader of a file each time that it is called.
type Opener func(context.Context) (*mupdf.Reader, error)

// Pace is how a conversion runs, which never changes its result.
type Pace struct {
	Workers int
	// Progress, if set, hears of each page read, from any goroutine.
	Progress func(done, total int)
}

// Options say what to read.
type Options struct {
	// Pages is a selection, as in "1-3,7".
	Pages string
	// PagesBefore is how many pages of a portfolio come before this file's first.
	// Pages counts them, as every message does. A sheet's own number does not.
	PagesBefore int
	// Remarks asks for highlights and comments.
	Remarks bool
}

// File is all that is read from one file.
type File struct {
	Options
	Open      Opener
	Format    mupdf.Format
	Encrypted bool
	Repaired  bool
	// PageCount counts the file's pages, selected or not.
	PageCount int
	// Sheets are the selected pages, and Faults what went wrong with each.
	Sheets  []*text.Sheet
	Faults  []error
	Outline []page.Bookmark

	// Members are the files of a portfolio, whose own pages are only a cover.
	Members []attachment.File
	// DynamicForm says that the pages only stand in for an XFA form.
	DynamicForm bool

	Title, Author, Created string
}

// Number is the page number by which the user knows a sheet.
func (f *File) Number(sheet *text.Sheet) int { return f.PagesBefore + sheet.Number }

// Read reads the selected pages, of which there may be none.
func Read(ctx context.Context, open Opener, opts Options, pace Pace) (*File, error) {
	first, err := open(ctx)
	if err != nil {
		return nil, err
	}
	numbers, err := pagerange.Select(opts.Pages, opts.PagesBefore, first.Pages())
	if err != nil {
		first.Close()
		return nil, err
	}
	f := &File{
		Options: opts, Open: open, Format: first.Format(), Encrypted: first.Encryption() != "",
		PageCount: first.Pages(), Repaired: first.Repaired(),
	}
	if f.Format.Reflows() {
		pace.Workers = 1 // each would lay out the whole book again
	}
	all := f.newReaders(min(pace.Workers, len(numbers)/MinPagesPerWorker))
	all.open[0] = first
	defer all.close()
	if err := f.readPages(ctx, all, numbers, pace.Progress); err != nil {
		return nil, err
	}
	if all.repaired() && !f.Repaired && len(all.open) > 1 {
		// Damage showed midway, so each worker saw a different file.
		return Read(ctx, open, opts, Pace{Workers: 1})
	}
	f.Repaired = all.repaired()
	f.Title, f.Author, f.Created = first.Info("Title"), first.Info("Author"), first.Info("CreationDate")
	f.Members, f.DynamicForm = attachment.Members(first), isDynamicForm(first)
	return f, nil
}

// isDynamicForm reports whether a viewer must build the pages from XFA. A static
// form has XFA too, but also real pages, with fields on them.
func isDynamicForm(reader *mupdf.Reader) bool {
	catalog := reader.Catalog()
	form := catalog.Get("AcroForm")
	return form.Get("XFA").Exists() && (catalog.Get("NeedsRendering").IsTrue || form.Get("Fields").Len == 0 && reader.Pages() == 1)
}

// readPages fills in the sheets, and the outline, which can take as long as many pages.
func (f *File) readPages(ctx context.Context, all readers, numbers []int, progress func(done, total int)) error {
	f.Sheets, f.Faults = make([]*text.Sheet, len(numbers)), make([]error, len(numbers))
	texts := make([]text.Reader, len(all.open))
	var done atomic.Int64
	return all.each(ctx, 1+len(numbers), func(ctx context.Context, reader *mupdf.Reader, worker, task int) error {
		if task == 0 {
			f.Outline = reader.Outline()
			return nil
		}
		drawn, fault := reader.Page(ctx, numbers[task-1])
		f.Sheets[task-1], f.Faults[task-1] = annotation.Read(&texts[worker], drawn, f.Remarks), fault
		if progress != nil {
			progress(int(done.Add(1)), len(numbers))
		}
		return nil
	})
}
