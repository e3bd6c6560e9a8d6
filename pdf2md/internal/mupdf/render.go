package mupdf

// #include "reader.h"
import "C"

import (
	"context"
	"errors"
	"fmt"
	"image"
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// MaxPixels bounds a picture. An A1 sheet at 300 dpi is within it.
const MaxPixels = 80_000_000

// MuPDF's rasteriser works in fixed point, and clips what is wider than this.
const maxSide = 1 << 16

// ErrTooLarge means that a picture would have more than MaxPixels, or too long a side.
var ErrTooLarge = errors.New("the picture would be too large")

// Bounds returns a page's box, without reading its content.
func (r *Reader) Bounds(number int) (page.Rect, error) {
	var box C.fz_rect
	if C.md_bound_page(r.c, C.int(number-1), &box) == 0 {
		return page.Rect{}, r.lastError()
	}
	return rect(box), nil
}

// Render draws an area of a page as a viewer shows it: antialiased, on white,
// with its annotations. The zero area is the whole page. The area's top left
// corner is at pixel 0,0, and a point is dpi/72 pixels. Damaged content is
// drawn as far as it goes. The glyphs of the last Page stay valid.
func (r *Reader) Render(ctx context.Context, number int, dpi float64, area page.Rect) (*image.RGBA, error) {
	v, err := r.frame(number, dpi, area)
	if err != nil {
		return nil, err
	}
	picture := image.NewRGBA(v.bounds)
	if err := r.draw(ctx, number, v, picture.Pix, C.DRAW_COLOR); err != nil {
		return nil, err
	}
	return picture, nil
}

// RenderGray is Render in shades of grey, and without the annotations, whose
// text is known.
func (r *Reader) RenderGray(ctx context.Context, number int, dpi float64, area page.Rect) (*image.Gray, error) {
	v, err := r.frame(number, dpi, area)
	if err != nil {
		return nil, err
	}
	picture := image.NewGray(v.bounds)
	if err := r.draw(ctx, number, v, picture.Pix, C.DRAW_GREY); err != nil {
		return nil, err
	}
	return picture, nil
}

// view is a picture's size, and how the page maps onto it.
type view struct {
	bounds    image.Rectangle
	transform C.fz_matrix
}

func (r *Reader) frame(number int, dpi float64, area page.Rect) (view, error) {
	if area == (page.Rect{}) {
		var err error
		if area, err = r.Bounds(number); err != nil {
			return view{}, err
		}
	}
	const slack = 0.01 // pixels; keeps rounding errors from adding a row
	scale := dpi / 72
	width, height := math.Ceil(area.Width()*scale-slack), math.Ceil(area.Height()*scale-slack)
	if drawable := scale > 0 && width >= 1 && height >= 1; !drawable {
		return view{}, fmt.Errorf("nothing to draw in %v at %g dpi", area, dpi)
	}
	if width*height > MaxPixels || max(width, height) > maxSide {
		return view{}, fmt.Errorf("%w: %.0f by %.0f pixels", ErrTooLarge, width, height)
	}
	return view{
		bounds:    image.Rect(0, 0, int(width), int(height)),
		transform: C.fz_matrix{a: C.float(scale), d: C.float(scale), e: C.float(-area.X0 * scale), f: C.float(-area.Y0 * scale)},
	}, nil
}

func (r *Reader) draw(ctx context.Context, number int, v view, pixels []byte, mode C.int) error {
	ok := r.abortable(ctx, func() C.int {
		return C.md_render(r.c, C.int(number-1), v.transform, (*C.uchar)(&pixels[0]), C.int(v.bounds.Dx()), C.int(v.bounds.Dy()), mode)
	})
	if !ok && ctx.Err() == nil {
		return r.lastError()
	}
	return ctx.Err()
}
