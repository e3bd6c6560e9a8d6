// Package order puts the boxes of a page in reading order: band by band, and
// within a band column by column. It is a recursive XY-cut (Nagy and Seth, 1984)
// that cuts at the tallest gutter, which need not run down the whole page.
package order

import (
	"cmp"
	"slices"
	"sync"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Item is a line of text, or a float: a table, a figure or a framed box.
type Item struct {
	Box page.Rect
	// Line is nil for a float.
	Line *text.Line
	// Label says that a line has no letters to speak of: a number or a marker.
	Label bool
	// Code says that a line is monospaced.
	Code bool
	// Seq is the item's place in drawing order; a figure has none, which is -1.
	Seq int
	// ID is the caller's.
	ID int
}

func (it *Item) isFloat() bool { return it.Line == nil }

// Column is items that are read from top to bottom.
type Column struct {
	Items []Item
	// Left and Right bound the room that the column has.
	Left, Right float64
	// Aside says that it is a narrow column of small print beside the main text.
	Aside bool
}

// Page is what the order depends on, besides the items.
type Page struct {
	Em          float64 // of the body text
	RightToLeft bool
	// Parts, if set, judges whether a gutter parts two flows of text. It must not keep the slices.
	Parts func(left, right []Item) bool
}

// Columns returns every item once, in columns that are in reading order. It sorts the items.
func (p Page) Columns(items []Item) []Column {
	if len(items) == 0 {
		return nil
	}
	slices.SortStableFunc(items, func(a, b Item) int { return cmp.Compare(a.Box.Y0, b.Box.Y0) })
	bounds := boundsOf(items)
	c := cutters.Get().(*cutter)
	defer cutters.Put(c)
	c.Page = p
	columns := c.cut(nil, Column{Items: items, Left: bounds.X0, Right: bounds.X1}, 0)
	c.forget()
	return columns
}

// cutter is a page that is being cut, and the buffers that each cut leaves to the next.
type cutter struct {
	Page
	bands       []band
	free, taken []span
	trial       []Item
}

var cutters = sync.Pool{New: func() any { return new(cutter) }}

// forget lets go of the page, so that a cutter at rest keeps no document in memory.
func (p *cutter) forget() {
	clear(p.trial)
	p.Page, p.trial = Page{}, p.trial[:0]
}

// trySplit splits items into sides that hold until it is called again.
func (p *cutter) trySplit(g gutter, items []Item) (left, right []Item) {
	if more := len(items) - len(p.trial); more > 0 {
		p.trial = slices.Grow(p.trial, more)[:len(items)]
	}
	return g.splitInto(p.trial[:len(items)], items)
}

// Real pages nest far less than this; scattered labels are read by rows.
const maxDepth = 24

// cut splits a region at its best gutter, and appends its columns to done.
func (p *cutter) cut(done []Column, region Column, depth int) []Column {
	if len(region.Items) == 0 {
		return done
	}
	g, found := p.bestGutter(region.Items)
	if !found || depth > maxDepth {
		return append(done, region)
	}
	above, below := region, region
	above.Items, below.Items = region.Items[:g.first], region.Items[g.end:]
	done = p.cut(done, above, depth+1)
	for _, pair := range g.pairs(region.Items) {
		for _, side := range aroundNote(p.sides(region, g, pair)) {
			done = p.cut(done, side, depth+1)
		}
	}
	return p.cut(done, below, depth+1)
}

// sides returns the two columns that a gutter makes of some items, in reading order.
func (p *cutter) sides(region Column, g gutter, items []Item) [2]Column {
	first, second := region, region
	first.Items, second.Items = g.split(items)
	left, right := p.trySplit(g, region.Items[g.first:g.end])
	first.Right, second.Left = boundsOf(left).X1, boundsOf(right).X0
	if p.RightToLeft {
		first, second = second, first
	}
	if g.breaks != nil {
		return [2]Column{first, second}
	}
	if p.isAside(first.Items, second.Items) {
		first, second = second, first
	}
	second.Aside = second.Aside || p.isAside(second.Items, first.Items)
	return [2]Column{first, second}
}

// isAside reports whether side holds margin notes to main.
func (p Page) isAside(side, main []Item) bool {
	const (
		maxWidthShare = 0.6
		maxSizeShare  = 0.93
	)
	sideSize := meanSize(side)
	measure := slices.MaxFunc(main, func(a, b Item) int { return cmp.Compare(a.Box.Width(), b.Box.Width()) }).Box.Width()
	return boundsOf(side).Width() < maxWidthShare*measure && sideSize > 0 && sideSize < min(maxSizeShare*meanSize(main), 1.05*p.Em)
}

func meanSize(items []Item) float64 {
	var sum, words float64
	for i := range items {
		if l := items[i].Line; l != nil {
			sum, words = sum+l.Size()*float64(len(l.Words)), words+float64(len(l.Words))
		}
	}
	return sum / max(words, 1)
}

func boundsOf(items []Item) page.Rect {
	var bounds page.Rect
	for i := range items {
		bounds = bounds.Union(items[i].Box)
	}
	return bounds
}
