package mupdf

// #include "reader.h"
import "C"

import (
	"context"
	"image"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// RenderFigure draws an area of a page's content on white, to fill a picture of
// the given size. It is turned so that text in direction turn is upright.
// Unlike Render, it follows colour profiles, and leaves out annotations.
func (r *Reader) RenderFigure(ctx context.Context, number int, area page.Rect, turn page.Turn, size image.Point) (*image.RGBA, error) {
	if min(size.X, size.Y) < 1 || max(size.X, size.Y) > maxSide || size.X*size.Y > MaxPixels {
		return nil, ErrTooLarge
	}
	upright := turn.Rect(area, area)
	toPixel := func(x, y float64) (float64, float64) {
		x, y = turn.Point(x, y, area)
		return (x - upright.X0) * float64(size.X) / upright.Width(), (y - upright.Y0) * float64(size.Y) / upright.Height()
	}
	e, f := toPixel(0, 0)
	a, b := toPixel(1, 0)
	c, d := toPixel(0, 1)
	v := view{
		bounds:    image.Rectangle{Max: size},
		transform: C.fz_matrix{a: C.float(a - e), b: C.float(b - f), c: C.float(c - e), d: C.float(d - f), e: C.float(e), f: C.float(f)},
	}
	picture := image.NewRGBA(v.bounds)
	if err := r.draw(ctx, number, v, picture.Pix, C.DRAW_FIGURE); err != nil {
		return nil, err
	}
	return picture, nil
}

// JPEG returns a copy of the bytes of the image with an ID on the page that was
// read last, or nil if it is not stored as one JPEG.
func (r *Reader) JPEG(id uint32) []byte {
	for _, stored := range unsafe.Slice(r.c.images.at, r.c.images.len) {
		if uint32(stored.id) == id && stored.jpeg != nil {
			var data *C.uchar
			size := C.fz_buffer_storage(r.c.ctx, stored.jpeg, &data)
			return C.GoBytes(unsafe.Pointer(data), C.int(size))
		}
	}
	return nil
}
