package source

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
)

// readers has a reader of one file for each worker, which opens it when it first needs it.
type readers struct {
	file *File
	open []*mupdf.Reader
}

// Task is one piece of work on a file.
type Task func(ctx context.Context, reader *mupdf.Reader, worker, task int) error

func (f *File) newReaders(workers int) readers {
	return readers{f, make([]*mupdf.Reader, max(workers, 1))}
}

// EachWithReader shares out tasks among workers, each with a reader of its own. The first error ends it.
func (f *File) EachWithReader(ctx context.Context, count, workers int, do Task) error {
	r := f.newReaders(workers)
	defer r.close()
	return r.each(ctx, count, do)
}

// each shares out tasks as [parallel.Each] does. The first error ends it.
func (r readers) each(ctx context.Context, count int, do Task) error {
	running, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	stopped := parallel.Each(running, count, len(r.open), func(worker, task int) {
		var err error
		if r.open[worker] == nil {
			r.open[worker], err = r.file.Open(running)
		}
		if err == nil {
			err = do(running, r.open[worker], worker, task)
		}
		if err != nil {
			fail(err)
		}
	})
	if stopped == nil || ctx.Err() != nil {
		return stopped
	}
	return context.Cause(running)
}

// repaired reports whether any reader has had to repair the file.
func (r readers) repaired() bool {
	return slices.ContainsFunc(r.open, func(reader *mupdf.Reader) bool { return reader != nil && reader.Repaired() })
}

func (r readers) close() {
	for _, reader := range r.open {
		if reader != nil {
			reader.Close()
		}
	}
}
