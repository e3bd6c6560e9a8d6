package figure

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Picture is an area that may be worth showing as one image.
type Picture struct {
	Sheet *text.Sheet
	Box   page.Rect
	// Alt is what the tags say of it, if a person wrote that.
	Alt string
	// Captioned says that a caption calls it a figure.
	Captioned bool
	// Image is the stored image that is all of the picture, or nil.
	Image *page.Image
	// Photo says that it is mostly images that are stored with loss.
	Photo bool

	// looks is the same for pictures that are drawn alike.
	looks uint32
	// covered is the share of it that text lies on.
	covered float64
}

// Overlooked returns the pictures that do not shape the layout, and that Propose
// therefore passes over: the small, the page-wide, those in tables or behind a
// title, and the drawings that only the tags call figures.
func Overlooked(sheet *text.Sheet, found []page.Rect, em float64) (pictures []*Picture) {
	// More text than this makes a picture a background.
	const maxCovered = 0.05
	isNew := func(box page.Rect) bool {
		return !slices.ContainsFunc(found, func(f page.Rect) bool { return f.Holds(box) && 2*f.Area() > box.Area() })
	}
	add := func(box page.Rect, described bool) {
		if isSpeck(box, em) || !isNew(box) {
			return
		}
		if p := NewPicture(sheet, box); p.covered == 0 || !sheet.Scanned && (p.covered < maxCovered || described) {
			pictures = append(pictures, p)
		}
	}
	tiles := cluster{gap: em / 20}
	for _, image := range sheet.Images {
		switch {
		case image.Flat || !isNew(image.Box):
		case slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool { return image.Box.Holds(l.Box) }):
			add(image.Box, false) // a background would swallow what lies on it
		default:
			tiles.add(drawing{box: image.Box})
		}
	}
	for _, d := range tiles.drawings {
		add(d.box, false)
	}
	for _, d := range sheet.Described {
		if realAlt(d.Alt) != "" && !slices.ContainsFunc(pictures, func(p *Picture) bool { return p.Box.Holds(d.Box) && p.Alt != "" }) {
			add(d.Box, true)
		}
	}
	return pictures
}

// isSpeck reports whether a box is the size of a bullet, or as thin as a border.
func isSpeck(box page.Rect, em float64) bool {
	const minSideEms, minAreaEms = 1.2, 4
	return min(box.Width(), box.Height()) < minSideEms*em || box.Area() < minAreaEms*em*em
}

// NewPicture takes stock of what is drawn in a box.
func NewPicture(sheet *text.Sheet, box page.Rect) *Picture {
	p := &Picture{Sheet: sheet, Box: box, Alt: altOf(sheet, box)}
	// A frame is not a part of the picture, but an arrow on it is.
	const frameShare = 0.03
	inner, outer := box.Grow(-frameShare*box.Width(), -frameShare*box.Height()), box.Grow(1, 1)
	parts, lossy := 0, 0.0
	add := func(part page.Rect, id uint32) {
		if !outer.Contains(part) {
			return
		}
		p.mix(id, uint32(math.Round(part.X0-box.X0)), uint32(math.Round(part.Y0-box.Y0)), uint32(math.Round(part.Width())), uint32(math.Round(part.Height())))
		if inner.Touches(part) && !part.Contains(inner) {
			parts++
		}
	}
	for i, image := range sheet.Images {
		if !outer.Contains(image.Box) {
			continue
		}
		if add(image.Box, image.ID); image.Box.Contains(inner) {
			p.Image = &sheet.Images[i]
		}
		if image.Lossy {
			lossy += image.Box.Area()
		}
	}
	for _, shape := range sheet.Shapes {
		add(shape.Box, uint32(shape.Color))
	}
	for _, fill := range sheet.Fills {
		add(fill.Box, uint32(fill.Color))
	}
	for _, rule := range sheet.Rules {
		add(rule.Box, uint32(rule.Color))
	}
	for _, l := range sheet.Lines {
		if box.Holds(l.Box) {
			p.covered += l.Box.Area() / box.Area()
		}
	}
	if p.Photo = lossy > box.Area()/2; parts > 0 || p.covered > 0 {
		p.Image = nil
	}
	return p
}

func (p *Picture) mix(values ...uint32) {
	const prime = 16777619
	for _, v := range values {
		p.looks = (p.looks^v)*prime + 1
	}
}

// altOf joins the descriptions of the figures in a box.
func altOf(sheet *text.Sheet, box page.Rect) string {
	var alts []string
	for _, d := range sheet.Described {
		if !box.Holds(d.Box) || d.Box.Area() > 3*box.Area() {
			continue
		}
		if alt := realAlt(d.Alt); alt != "" && !slices.Contains(alts, alt) {
			alts = append(alts, alt)
		}
	}
	return strings.Join(alts, " ")
}
