package pdf2md

import (
	"cmp"
	"context"
	"time"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
)

// The default limits are far above what a sound document needs.
const (
	defaultMaxPages = 100_000
	// An A0 sheet that is scanned at 600 dpi has 560 million.
	defaultMaxPixels       = 1_000_000_000
	defaultMaxDecompressed = limit.GB
	// This is thousands of levels, and half of the smallest stack, that of Windows.
	defaultMaxStack = limit.MB
)

func (o Options) validateLimits() error {
	if min(int64(o.Timeout), o.MaxSize, int64(o.MaxPages), o.MaxPixels, o.MaxDecompressed, o.MaxStack) < 0 {
		return diag.Errorf(diag.Usage, "--timeout and the --max limits cannot be less than nothing")
	}
	return nil
}

// withoutLimits returns the options that shape a result, which no limit does.
func (o Options) withoutLimits() Options {
	o.Timeout, o.MaxSize, o.MaxPages, o.MaxPixels, o.MaxDecompressed, o.MaxStack = 0, 0, 0, 0, 0, 0
	return o
}

func (o Options) timeAllowed() time.Duration {
	if o.OCR != "" {
		return cmp.Or(o.Timeout, limit.DefaultSlowTime)
	}
	return cmp.Or(o.Timeout, limit.DefaultTime)
}

// bounds are the limits as open applies them.
type bounds struct {
	pages  int
	reader mupdf.Limits
}

type boundsKey struct{}

// limited does the work on one document within the options' limits. Any stage
// may open the document again, and may pass over a page that fails. So the
// limits travel in the context, and the first that is exceeded ends it.
func limited[T any](ctx context.Context, pdf []byte, opts Options, work func(context.Context) (T, error)) (T, error) {
	var none T
	if err := cmp.Or(opts.Validate(), batch.CheckSize(int64(len(pdf)), limit.Size(opts.MaxSize))); err != nil {
		return none, err
	}
	ctx, refuse := context.WithCancelCause(ctx)
	defer refuse(nil)
	most := mupdf.Limits{
		Bytes:  cmp.Or(opts.MaxDecompressed, int64(defaultMaxDecompressed)),
		Stack:  cmp.Or(opts.MaxStack, int64(defaultMaxStack)),
		Pixels: cmp.Or(opts.MaxPixels, defaultMaxPixels),
	}
	most.Exceeded = func(which mupdf.Limit) { refuse(refusal(which, most)) }
	ctx = context.WithValue(ctx, boundsKey{}, bounds{cmp.Or(opts.MaxPages, defaultMaxPages), most})

	result, err := limit.Within(ctx, opts.timeAllowed(), work)
	if cause := context.Cause(ctx); diag.CodeOf(cause) == limit.Exceeded {
		return none, cause
	}
	return result, err
}

func refusal(which mupdf.Limit, most mupdf.Limits) error {
	switch which {
	case mupdf.StackLimit:
		return limit.Errorf("max-stack", "the file nests so deeply that it needs more than %v of stack", limit.Size(most.Stack))
	case mupdf.PixelsLimit:
		return limit.Errorf("max-pixels", "an image has more than %d pixels", most.Pixels)
	default:
		return limit.Errorf("max-decompressed", "the file unpacks to more than %v at once", limit.Size(most.Bytes))
	}
}

// openWithin opens a document within the limits that limited put in the context.
func openWithin(ctx context.Context, data []byte, password string) (*mupdf.Reader, error) {
	most, _ := ctx.Value(boundsKey{}).(bounds)
	reader, err := mupdf.OpenWith(data, password, most.reader)
	if err == nil && most.pages > 0 && reader.Pages() > most.pages {
		defer reader.Close()
		return nil, limit.Errorf("max-pages", "the file has %d pages, which is more than %d", reader.Pages(), most.pages)
	}
	return reader, err
}
