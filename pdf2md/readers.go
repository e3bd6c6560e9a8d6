package pdf2md

import (
	"context"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
)

// eachWithReader shares out tasks as [parallel.Each] does, and gives each worker
// a reader of its own. The first error ends it.
func (s *source) eachWithReader(ctx context.Context, count, workers int, do func(ctx context.Context, reader *mupdf.Reader, worker, task int) error) error {
	running, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	readers := make([]*mupdf.Reader, max(workers, 1))
	defer func() {
		for _, reader := range readers {
			if reader != nil {
				reader.Close()
			}
		}
	}()
	stopped := parallel.Each(running, count, workers, func(worker, task int) {
		var err error
		if readers[worker] == nil {
			readers[worker], err = open(running, s.pdf, s.password)
		}
		if err == nil {
			err = do(running, readers[worker], worker, task)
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
