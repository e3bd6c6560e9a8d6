package md2pdf

import (
	"cmp"
	"context"
	"time"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

// inTime gives up on work that takes too long. The Markdown parser needs minutes
// for some odd texts and cannot be stopped, so it is left to end by itself.
func inTime[T any](ctx context.Context, timeout time.Duration, work func(context.Context) (T, error)) (T, error) {
	return limit.Within(ctx, cmp.Or(timeout, limit.DefaultTime), func(ctx context.Context) (T, error) {
		return batch.Await(ctx, func() (_ T, err error) {
			defer diag.Recover(&err)
			return work(ctx)
		})
	})
}
