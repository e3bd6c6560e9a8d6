package field

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// ordered sorts parts as the form's lines divide them: an XY-cut along rules,
// band by band, and within a band box by box.
func (s *sheet) ordered(parts []Part) []Part {
	if len(parts) < 2 {
		return parts
	}
	var bounds page.Rect
	for _, part := range parts {
		bounds = bounds.Union(part.Box)
	}
	// A line that runs along less of the parts than this belongs to one of them.
	best := 0.6
	var first func(Part) bool
	try := func(strokes []stroke, extent page.Rect, turn func(page.Rect) page.Rect, handicap float64) {
		for _, line := range between(strokes, extent.Y0, extent.Y1) {
			share := (min(line.to, extent.X1)-max(line.from, extent.X0))/extent.Width() - handicap
			if share > best && s.divides(parts, line.at, turn) {
				best, first = share, func(p Part) bool { return turn(p.Box).MidY() < line.at }
			}
		}
	}
	try(s.floors, bounds, func(r page.Rect) page.Rect { return r }, 0)
	try(s.walls, transposed(bounds), transposed, 0.05)
	if first == nil {
		sortIntoRows(parts, Part.opening)
		return parts
	}
	rest := slices.DeleteFunc(slices.Clone(parts), first)
	return append(s.ordered(slices.DeleteFunc(parts, func(p Part) bool { return !first(p) })), s.ordered(rest)...)
}

func transposed(r page.Rect) page.Rect { return page.Rect{X0: r.Y0, Y0: r.X0, X1: r.Y1, Y1: r.X1} }

// divides reports whether a level line has parts on both sides, and runs through none.
func (s *sheet) divides(parts []Part, y float64, turn func(page.Rect) page.Rect) bool {
	before := 0
	for _, part := range parts {
		box := turn(part.Box)
		if box.Y0+2*s.slack < y && y < box.Y1-2*s.slack {
			return false
		}
		if box.MidY() < y {
			before++
		}
	}
	return before > 0 && before < len(parts)
}

// sortIntoRows sorts items in place, from the top down and from left to right, and returns the rows that they make.
func sortIntoRows[T any](items []T, box func(T) page.Rect) (rows [][]T) {
	slices.SortStableFunc(items, func(a, b T) int { return cmp.Compare(box(a).MidY(), box(b).MidY()) })
	for len(items) > 0 {
		n := 1
		for n < len(items) && isLevel(box(items[0]), box(items[n])) {
			n++
		}
		slices.SortStableFunc(items[:n], func(a, b T) int { return cmp.Compare(box(a).X0, box(b).X0) })
		rows, items = append(rows, items[:n]), items[n:]
	}
	return rows
}

// opening is the box of a part's first line.
func (p Part) opening() page.Rect {
	first := slices.Concat(p.Label, p.Value)
	if p.Table != nil {
		first = p.Table.Lines
	}
	box := p.Box
	box.Y1 = box.Y0 + first[0].Size()
	return box
}

// boxNumber returns the number of an entry that has a box to itself, such as "2a".
func (s *sheet) boxNumber(e *entry) string {
	if len(e.label) == 0 || !e.label[0].numbered || e.isLed() {
		return ""
	}
	first := e.label[0]
	if !s.isOnlyLabel(first) || first.cell.Width() > 0.6*s.box.Width() || !unicode.IsDigit(cue.First(first.text)) {
		return ""
	}
	return first.Words[0].Text
}

// byNumbers reads a form of numbered boxes in the order of their numbers, from the place of the first.
// If a number recurs, each section counts for itself, and they stay where they are.
func byNumbers(parts []Part) []Part {
	const minShare = 1.0 / 3
	isNumbered := func(p Part) bool { return p.number != "" }
	if feature.Share(parts, isNumbered) < minShare {
		return parts
	}
	digits := func(p Part) int { return len(p.number) - len(strings.TrimLeft(p.number, "0123456789")) }
	byNumber := func(a, b Part) int { return cmp.Or(digits(a)-digits(b), strings.Compare(a.number, b.number)) }
	numbered := slices.DeleteFunc(slices.Clone(parts), func(p Part) bool { return !isNumbered(p) })
	if slices.IsSortedFunc(numbered, byNumber) {
		return parts
	}
	slices.SortStableFunc(numbered, byNumber)
	if len(slices.CompactFunc(slices.Clone(numbered), func(a, b Part) bool { return a.number == b.number })) < len(numbered) {
		return parts
	}
	first := slices.IndexFunc(parts, isNumbered)
	return slices.Insert(slices.DeleteFunc(parts, isNumbered), first, numbered...)
}
