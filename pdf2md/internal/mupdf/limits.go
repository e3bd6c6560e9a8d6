package mupdf

// #include "reader.h"
import "C"

// Limits bound what a document may make a reader do. Zero is no limit.
type Limits struct {
	// Bytes is the memory that MuPDF holds at once, most of it unpacked streams.
	Bytes int64
	// Stack is the bytes of stack, which grow with the nesting of objects.
	Stack int64
	// Pixels is for each image that is drawn.
	Pixels int64
	// Exceeded hears of a limit after the call that ran into it. What that call
	// and later ones give is not whole, even if they report no error.
	Exceeded func(Limit)
}

// Limit names a field of Limits.
type Limit int

// The limits.
const (
	BytesLimit  Limit = C.LIMIT_BYTES
	StackLimit  Limit = C.LIMIT_STACK
	PixelsLimit Limit = C.LIMIT_PIXELS
)

func (l Limits) inC() C.md_limits {
	return C.md_limits{bytes: C.int64_t(l.Bytes), stack: C.int64_t(l.Stack), pixels: C.int64_t(l.Pixels)}
}

func (r *Reader) checkLimits() {
	if r.c.exceeded != 0 && r.limits.Exceeded != nil {
		r.limits.Exceeded(Limit(r.c.exceeded))
	}
}
