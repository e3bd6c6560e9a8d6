package ocr

import "github.com/mdbridge/mdbridge/pdf2md/internal/page"

// Blot is ink that hangs together.
type Blot struct {
	Box page.Rect
	// Ink counts its pixels.
	Ink int
}

// Blots finds the ink in an area without an engine, and uses the picture up. It
// finds none unless most of the area is bare paper, and none in the typed boxes.
func (p *Picture) Blots(area page.Rect, typed []page.Rect) []Blot {
	box := pixelsOf(scaled(area, p.dots())).Intersect(p.Gray.Rect)
	if box.Empty() {
		return nil
	}
	greys := histogramOf(p.Gray, box)
	if !isPaper(greys) {
		return nil
	}
	// Beside the black of typed text, a faint scan's ink would pass for paper.
	paper := uint8(greys.quantile(0.5, white+1))
	for _, line := range typed {
		paint(p.Gray, pixelsOf(scaled(line, p.dots())), paper)
	}
	var blots []Blot
	for _, b := range inkOf(p.clean()) {
		if b.centre().In(box) {
			blots = append(blots, Blot{scaled(rectOf(b.Rectangle), 1/p.dots()), b.area})
		}
	}
	return blots
}

// isPaper reports whether most pixels are light, and near to one grey.
func isPaper(greys *histogram) bool {
	const darkestPaper, maxSpread = 128, 80
	// Ink is among the darkest pixels, and a margin or a glare among the lightest.
	const inkShare, glareShare = 0.3, 0.1
	return greys.quantile(0.5, white+1) >= darkestPaper && greys.quantile(1-glareShare, white+1)-greys.quantile(inkShare, white+1) <= maxSpread
}
