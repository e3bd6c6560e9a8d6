// Package picture makes an image file of each of a document's figures.
package picture

import (
	"bytes"
	"context"
	"image"
	"image/jpeg"
	"image/png"
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/figure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// A stored image keeps its own pixels within these bounds. With fewer it
	// would show far smaller than on its page.
	minStoredDPI, maxStoredDPI = 72, 1200
	// A poster is drawn more coarsely than asked.
	maxPixels, maxSide = 25_000_000, 16_000
	// A drawing's box leaves out the width of its strokes, and letters' tails.
	drawingMargin = 3 // points
	jpegQuality   = 90
)

// File is an encoded picture.
type File struct {
	// Extension is ".png" or ".jpg", and MediaType is to match.
	Extension, MediaType string
	Data                 []byte
}

func jpegFile(data []byte) File { return File{".jpg", "image/jpeg", data} }

// Maker makes the files of one document's pictures, best taken page by page.
type Maker struct {
	Reader *mupdf.Reader
	// DPI is the resolution of drawings.
	DPI float64

	loaded int // the page that Reader has read
}

// Make returns a picture's file: the stored JPEG if that looks as the page
// does, and else what the page shows there.
func (m *Maker) Make(ctx context.Context, p *figure.Picture) (File, error) {
	area, dpi := clip(p.Box.Grow(drawingMargin, drawingMargin), p.Sheet.Box), m.DPI
	if p.Image != nil && p.Image.DPI > 0 {
		if stored := m.storedJPEG(ctx, p); stored != nil {
			return jpegFile(stored), nil
		}
		area, dpi = p.Image.Box, min(max(p.Image.DPI, minStoredDPI), maxStoredDPI)
	} else if p.Photo {
		area = p.Box
	}
	scale := min(dpi/72, math.Sqrt(maxPixels/area.Area()), maxSide/max(area.Width(), area.Height()))
	size := image.Pt(max(int(math.Round(area.Width()*scale)), 1), max(int(math.Round(area.Height()*scale)), 1))
	drawn, err := m.Reader.RenderFigure(ctx, p.Sheet.Number, p.Sheet.OnPage(area), p.Sheet.Turn, size)
	if err != nil {
		return File{}, err
	}
	var data bytes.Buffer
	if p.Photo {
		err = jpeg.Encode(&data, drawn, &jpeg.Options{Quality: jpegQuality})
		return jpegFile(data.Bytes()), err
	}
	err = png.Encode(&data, compact(drawn))
	return File{".png", "image/png", data.Bytes()}, err
}

func clip(box, to page.Rect) page.Rect {
	return page.Rect{X0: max(box.X0, to.X0), Y0: max(box.Y0, to.Y0), X1: min(box.X1, to.X1), Y1: min(box.Y1, to.Y1)}
}

// compact returns a picture with no colour as shades of grey, a third of the data.
func compact(picture *image.RGBA) image.Image {
	const channels = 4
	grey := image.NewGray(picture.Rect)
	for i := range grey.Pix {
		pixel := picture.Pix[channels*i:]
		if pixel[0] != pixel[1] || pixel[0] != pixel[2] {
			return picture
		}
		grey.Pix[i] = pixel[0]
	}
	return grey
}
