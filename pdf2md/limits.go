package pdf2md

import (
	"cmp"
	"context"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
)

func (o Options) validateLimits() error {
	if o.Timeout < 0 || o.MaxSize < 0 {
		return diag.Errorf(diag.Usage, "a limit is less than nothing; leave it out for the default")
	}
	return nil
}

// withoutLimits returns the options that shape a result, which no limit does.
func (o Options) withoutLimits() Options {
	o.Timeout, o.MaxSize = 0, 0
	return o
}

// inTime gives work the time that one document may take.
func inTime[T any](ctx context.Context, opts Options, work func(context.Context) (T, error)) (T, error) {
	standard := limit.DefaultTime
	if opts.OCR != "" {
		standard = limit.DefaultSlowTime
	}
	return limit.Within(ctx, cmp.Or(opts.Timeout, standard), work)
}
