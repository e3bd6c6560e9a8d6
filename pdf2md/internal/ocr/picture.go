package ocr

import (
	"image"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// MaxPixels bounds a picture, and with it the memory and time that a page takes.
// An A3 sheet at 400 dpi fits.
const MaxPixels = 32 << 20

// Picture is a page as a viewer shows it.
type Picture struct {
	Number int
	Box    page.Rect
	Gray   *image.Gray // nil for a page with no area
}

// dots is how many pixels make a point.
func (p *Picture) dots() float64 { return float64(p.Gray.Rect.Dx()) / p.Box.Width() }

// Keep whitens all but some areas of the page.
func (p *Picture) Keep(areas []page.Rect) {
	kept := blank(p.Gray.Rect.Size())
	for _, area := range areas {
		copyBox(kept, p.Gray, pixelsOf(scaled(area, p.dots())))
	}
	p.Gray = kept
}

func copyBox(to, from *image.Gray, box image.Rectangle) {
	box = box.Intersect(from.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		copy(row(to, y)[box.Min.X:box.Max.X], row(from, y)[box.Min.X:])
	}
}

// clean returns the picture, which it uses up, as black on white.
func (p *Picture) clean() *image.Gray {
	// The paper is sampled in cells of about a letter's size.
	const cellPoints, minCellPixels = 10, 16
	// Below about 200 dpi, a stroke is too thin to be softened.
	const minSoftDots = 2.7
	img := p.Gray
	if p.dots() >= minSoftDots {
		img = soften(img)
	}
	whiten(img, max(int(cellPoints*p.dots()), minCellPixels))
	darken(img)
	return img
}

// zoomFor enlarges print that is too small for Tesseract, and shrinks a picture
// that is needlessly fine.
func zoomFor(letter int, size image.Rectangle) float64 {
	const minLetter, goodLetter, maxLetter = 15, 22, 44
	if letter > maxLetter {
		return 0.5
	}
	if letter >= minLetter {
		return 1
	}
	zoom := goodLetter / float64(letter)
	for zoom > 1 && zoom*zoom*rectOf(size).Area() > MaxPixels {
		zoom *= 0.9
	}
	return max(zoom, 1)
}
