package pdf2md

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
)

// readers has a reader of one source for each worker, which opens it when it first needs it.
type readers struct {
	source *source
	open   []*mupdf.Reader
}

type readerTask func(ctx context.Context, reader *mupdf.Reader, worker, task int) error

func (s *source) newReaders(workers int) readers {
	return readers{s, make([]*mupdf.Reader, max(workers, 1))}
}

// eachWithReader is [readers.each] with readers that serve nothing else.
func (s *source) eachWithReader(ctx context.Context, count, workers int, do readerTask) error {
	r := s.newReaders(workers)
	defer r.close()
	return r.each(ctx, count, do)
}

// each shares out tasks as [parallel.Each] does. The first error ends it.
func (r readers) each(ctx context.Context, count int, do readerTask) error {
	running, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	stopped := parallel.Each(running, count, len(r.open), func(worker, task int) {
		var err error
		if r.open[worker] == nil {
			r.open[worker], err = open(running, r.source.pdf, r.source.password)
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
