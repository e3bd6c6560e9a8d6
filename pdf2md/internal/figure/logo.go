package figure

import (
	"math"
	"slices"
)

const (
	// A logo takes less of its page than this.
	maxLogoShare = 0.12
	// Heads and footers lie within this share of a page's height from its edge.
	marginShare = 0.16
	// A picture that is used this often is a decoration.
	minRepeats = 3
)

// Select returns the pictures that illustrate a document of so many pages. It
// leaves out logos, icons and backgrounds, which repeat, and a picture that is
// a part of another.
func Select(pictures []*Picture, pages int, em float64) []*Picture {
	type place struct {
		looks uint32
		top   int
	}
	placeOf := func(p *Picture) place { return place{p.looks, int(math.Round(p.Box.Y0 / em))} }
	uses, pagesAt := map[uint32]int{}, map[place]map[int]bool{}
	for _, p := range pictures {
		if uses[p.looks]++; pagesAt[placeOf(p)] == nil {
			pagesAt[placeOf(p)] = map[int]bool{}
		}
		pagesAt[placeOf(p)][p.Sheet.Number] = true
	}
	byPage := map[int][]*Picture{}
	pictures = slices.DeleteFunc(slices.Clone(pictures), func(p *Picture) bool {
		isIcon := uses[p.looks] >= minRepeats && min(p.Box.Width(), p.Box.Height()) < minFigureEms*em
		if !p.Captioned && len(p.Sheet.Lines) > 0 && (isIcon || p.isFurniture(len(pagesAt[placeOf(p)]), pages)) {
			return true
		}
		byPage[p.Sheet.Number] = append(byPage[p.Sheet.Number], p)
		return false
	})
	return slices.DeleteFunc(pictures, func(p *Picture) bool {
		others := byPage[p.Sheet.Number]
		at := slices.Index(others, p)
		box := p.Sheet.OnPage(p.Box)
		for i, other := range others {
			whole := other.Sheet.OnPage(other.Box)
			if i != at && whole.Grow(em/2, em/2).Contains(box) && (whole.Area() > box.Area() || whole.Area() == box.Area() && i < at) {
				return true
			}
		}
		return false
	})
}

// isFurniture reports whether a picture that stands at one height on some of
// the pages is a logo or a background.
func (p *Picture) isFurniture(on, pages int) bool {
	sheet := p.Sheet.Box
	if p.Box.Area() > maxLogoShare*sheet.Area() {
		// What fills the page, or has the text of most pages on it, is stationery.
		isWide := p.Box.Width() > 0.9*sheet.Width() || p.Box.Height() > 0.9*sheet.Height()
		isBehindText := p.Photo && p.covered > 0 && on >= minRepeats && 2*on > pages
		return on > 1 && (isWide || isBehindText)
	}
	inMargin := p.Box.MidY() < marginShare*sheet.Height() || p.Box.MidY() > (1-marginShare)*sheet.Height()
	return on > 1 && inMargin || on >= minRepeats && 3*on > pages
}
