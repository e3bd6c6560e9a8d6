package text

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// linkIndex is a page's links in the frame of one direction of text, sorted by
// their top edges.
type linkIndex []placedLink

type placedLink struct {
	box  page.Rect
	link *page.Link
}

func newLinkIndex(p *page.Page, turn page.Turn) linkIndex {
	if turn == page.Slanted {
		return nil
	}
	index := make(linkIndex, len(p.Links))
	for i := range p.Links {
		index[i] = placedLink{turn.Rect(p.Links[i].Box, p.Box), &p.Links[i]}
	}
	slices.SortStableFunc(index, func(a, b placedLink) int { return cmp.Compare(a.box.Y0, b.box.Y0) })
	return index
}

// near returns the links that may lie on a line. A link far taller than the
// line covers a picture or a whole panel.
func (index linkIndex) near(baseline, size float64) linkIndex {
	const maxLinkHeightEms = 5
	if len(index) == 0 {
		return nil
	}
	find := func(y float64) int {
		at, _ := slices.BinarySearchFunc(index, y, func(l placedLink, y float64) int { return cmp.Compare(l.box.Y0, y) })
		return at
	}
	return index[find(baseline-maxLinkHeightEms*size):find(baseline+size)]
}

func (index linkIndex) at(c *char) *page.Link {
	x, y := (c.x0+c.x1)/2, c.y-0.3*c.size
	for _, l := range index {
		if l.box.X0 <= x && x <= l.box.X1 && l.box.Y0 <= y && y <= l.box.Y1 {
			return l.link
		}
	}
	return nil
}
