// Package feature measures what every detector needs to know of a page: which
// lines are prose, where the gutters run, and which fonts are of one family.
// It decides nothing.
package feature

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Page is a sheet as a detector sees it. Its Lines are those that no region has won yet.
type Page struct {
	text.Sheet
	// Em is the size of the document's body text.
	Em float64
	// Typewritten says that the running text is monospaced, so that is no sign of code.
	Typewritten bool
	// Taken are the areas whose art belongs to a region.
	Taken []page.Rect

	prose map[*text.Line]bool
}

// Without returns the page with some lines gone, and others in their place.
func (p *Page) Without(gone map[*text.Line]bool, added []*text.Line, taken []page.Rect) *Page {
	rest := &Page{Sheet: p.Sheet, Em: p.Em, Typewritten: p.Typewritten, Taken: slices.Concat(p.Taken, taken)}
	rest.Lines = slices.DeleteFunc(slices.Concat(p.Lines, added), func(l *text.Line) bool { return gone[l] })
	if len(added) > 0 {
		text.SortByBaseline(rest.Lines)
	}
	return rest
}

// Within returns the lines whose middles lie in a box.
func (p *Page) Within(box page.Rect) (held []*text.Line) {
	for l := range LinesNear(p.Lines, box) {
		if box.Holds(l.Box) {
			held = append(held, l)
		}
	}
	return held
}

// HasLineWithin reports whether the middle of some line lies in a box.
func (p *Page) HasLineWithin(box page.Rect) bool {
	for l := range LinesNear(p.Lines, box) {
		if box.Holds(l.Box) {
			return true
		}
	}
	return false
}

// LinesNear yields, of lines that are sorted by baseline, those at a box's height.
func LinesNear(lines []*text.Line, box page.Rect) func(func(*text.Line) bool) {
	return func(yield func(*text.Line) bool) {
		first, _ := slices.BinarySearchFunc(lines, box.Y0, func(l *text.Line, y float64) int { return cmp.Compare(l.Baseline, y) })
		for _, l := range lines[first:] {
			if l.Baseline > box.Y1+l.Size() || !yield(l) {
				return
			}
		}
	}
}

// IsSlide reports whether the page is one of a talk: wider than high, in type for a far audience.
func (p *Page) IsSlide() bool {
	const maxLinesPerSlide = 46 // of body text, set solid; a landscape sheet of A4 has over 50
	return p.Box.Width() > p.Box.Height() && p.Box.Height() < maxLinesPerSlide*p.Em
}

// Bounds is the box around some lines.
func Bounds(lines []*text.Line) (box page.Rect) {
	for _, l := range lines {
		box = box.Union(l.Box)
	}
	return box
}

// Glyphs counts the glyphs of some lines.
func Glyphs(lines []*text.Line) (count int) {
	for _, l := range lines {
		count += l.Glyphs()
	}
	return count
}

// Count counts the items that pass a test.
func Count[T any](items []T, test func(T) bool) (count int) {
	for _, item := range items {
		if test(item) {
			count++
		}
	}
	return count
}

// Share is the fraction of the items that pass a test, or 0 when there are none.
func Share[T any](items []T, test func(T) bool) float64 {
	return float64(Count(items, test)) / float64(max(len(items), 1))
}
