// Package limit holds what the limits on one file have in common: how a size
// is written, and how a refusal is worded.
package limit

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// The codes of the refusals.
const (
	Exceeded = conversion.CodeOverLimit
	Timeout  = conversion.CodeTimeout
)

// The time for one file. The longest manuals take seconds, but OCR and drawing
// can take that for each page.
const (
	DefaultTime     = 5 * time.Minute
	DefaultSlowTime = 3 * time.Hour
)

// Errorf refuses a file, and names the flag that would let it through.
func Errorf(flag, format string, args ...any) error {
	return diag.Errorf(Exceeded, "%s; raise the limit with --%s, if you trust the file", fmt.Sprintf(format, args...), flag)
}

// Within runs work with a deadline. If that passes, the error has the code Timeout.
func Within[T any](ctx context.Context, allowed time.Duration, work func(context.Context) (T, error)) (T, error) {
	late := diag.Errorf(Timeout, "not finished after %v; allow more with --timeout", allowed)
	ctx, cancel := context.WithTimeoutCause(ctx, allowed, late)
	defer cancel()
	result, err := work(ctx)
	if err != nil && errors.Is(context.Cause(ctx), late) {
		err = late
	}
	return result, err
}
