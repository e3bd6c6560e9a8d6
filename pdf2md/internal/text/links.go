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
func (index linkIndex) near(line []char) linkIndex {
	const maxLinkHeightEms = 5
	find := func(y float64) int {
		at, _ := slices.BinarySearchFunc(index, y, func(l placedLink, y float64) int { return cmp.Compare(l.box.Y0, y) })
		return at
	}
	if len(index) > 0 {
		index = index[find(line[0].y-maxLinkHeightEms*line[0].size):find(line[0].y+line[0].size)]
	}
	if len(index) == 0 {
		return nil
	}
	top, bottom := line[0].middleY(), line[0].middleY()
	for i := range line {
		if y := line[i].middleY(); y < top {
			top = y
		} else if y > bottom {
			bottom = y
		}
	}
	for len(index) > 0 && index[0].box.Y1 < top {
		index = index[1:]
	}
	for len(index) > 0 && index[len(index)-1].box.Y0 > bottom {
		index = index[:len(index)-1]
	}
	return index
}

func (c *char) middleY() float64 { return c.y - bodyRiseEms*c.size }

func (index linkIndex) at(c *char) *page.Link {
	x, y := (c.x0+c.x1)/2, c.middleY()
	for _, l := range index {
		if l.box.X0 <= x && x <= l.box.X1 && l.box.Y0 <= y && y <= l.box.Y1 {
			return l.link
		}
	}
	return nil
}
