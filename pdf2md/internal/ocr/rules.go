package ocr

import (
	"image"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Hairlines and grey rules are lighter than letters, but darker than this.
const faintLimit = 222

// liftRules finds the rules and erases them, since they spoil the letters beside them.
func (p *plate) liftRules() {
	const minLetters = 3
	sheet := rectOf(p.img.Rect)
	for _, turn := range [...]page.Turn{page.Upright, page.Downward} {
		img := pose{turn: turn}.redraw(p.img, 1)
		var found []image.Rectangle
		// At the fainter limit, a rule is lost in the shading beside it.
		for _, limit := range [...]uint8{faintLimit, inkLimit} {
			for _, b := range blobsOf(strokesOf(img, limit, minLetters*p.letter)) {
				if p.isRule(b, img) && !slices.ContainsFunc(found, b.In) {
					found = append(found, b.Rectangle)
				}
			}
		}
		for _, rule := range found {
			p.rules = append(p.rules, pixelsOf(turn.Undo(rectOf(rule), sheet)))
		}
	}
	for _, rule := range p.rules {
		erase(p.img, rule.Inset(-1))
	}
	if len(p.rules) > 0 {
		p.blobs = inkOf(p.img)
	}
}

// isRule tells a level rule from a dash, a stem, serifs that run together, and
// the line that Arabic or Devanagari letters hang on.
func (p *plate) isRule(b *blob, img *image.Gray) bool {
	const minSlenderness, maxInkBeside = 16, 0.15
	thickness := b.area/b.Dx() + 1
	if 2*thickness > p.letter || b.Dx() < minSlenderness*thickness || b.Dy() > p.letter {
		return false
	}
	above, below := image.Rect(b.Min.X, b.Min.Y-2, b.Max.X, b.Min.Y-1), image.Rect(b.Min.X, b.Max.Y+1, b.Max.X, b.Max.Y+2)
	return float64(max(inkIn(img, above), inkIn(img, below))) < maxInkBeside*float64(b.Dx())
}
