// Package order puts the boxes of a page in reading order: band by band, and
// within a band column by column.
package order

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Item is a line of text, or a float: a table, a figure or a framed box.
type Item struct {
	Box page.Rect
	// Size is a line's em, and Words counts its words. Both are 0 for a float.
	Size  float64
	Words int
	// Label says that a line has no letters to speak of: a number or a marker.
	Label bool
	// Code says that a line is monospaced.
	Code bool
	// Seq is the item's place in drawing order; a figure has none, which is -1.
	Seq int
	// ID is the caller's.
	ID int
}

func (it *Item) isFloat() bool { return it.Size == 0 }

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
}

// Columns returns every item once, in columns that are in reading order. It sorts the items.
func (p Page) Columns(items []Item) []Column {
	if len(items) == 0 {
		return nil
	}
	slices.SortStableFunc(items, func(a, b Item) int { return cmp.Compare(a.Box.Y0, b.Box.Y0) })
	bounds := boundsOf(items)
	return p.cut(nil, Column{Items: items, Left: bounds.X0, Right: bounds.X1}, 0)
}

// Real pages nest far less than this; scattered labels are read by rows.
const maxDepth = 24

// cut splits a region at its best gutter, and appends its columns to done.
func (p Page) cut(done []Column, region Column, depth int) []Column {
	if len(region.Items) == 0 {
		return done
	}
	g, found := p.bestGutter(region.Items)
	if !found || depth > maxDepth {
		return append(done, region)
	}
	above, below := region, region
	above.Items, below.Items = region.Items[:g.first], region.Items[g.end:]
	left, right := region, region
	left.Items, right.Items = g.sides(region.Items)
	left.Right, right.Left = boundsOf(left.Items).X1, boundsOf(right.Items).X0

	first, second := left, right
	if p.RightToLeft {
		first, second = right, left
	}
	if p.isAside(first.Items, second.Items) {
		first, second = second, first
	}
	second.Aside = second.Aside || p.isAside(second.Items, first.Items)
	for _, part := range [...]Column{above, first, second, below} {
		done = p.cut(done, part, depth+1)
	}
	return done
}

// isAside reports whether side holds margin notes to main.
func (p Page) isAside(side, main []Item) bool {
	const (
		maxWidthShare = 0.6
		maxSizeShare  = 0.93
	)
	sideSize := meanSize(side)
	measure := slices.MaxFunc(main, func(a, b Item) int { return cmp.Compare(a.Box.Width(), b.Box.Width()) }).Box.Width()
	return boundsOf(side).Width() < maxWidthShare*measure && sideSize > 0 && sideSize < maxSizeShare*meanSize(main)
}

func meanSize(items []Item) float64 {
	var sum, words float64
	for i := range items {
		sum, words = sum+items[i].Size*float64(items[i].Words), words+float64(items[i].Words)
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
