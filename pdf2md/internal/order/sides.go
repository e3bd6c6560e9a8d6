package order

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// partsColumns reports whether two sides are read one after the other, unlike
// terms and their definitions, or titles and their page numbers.
func partsColumns(left, right []Item) bool {
	isLabel := func(it Item) bool { return it.Label }
	isFloat := func(it Item) bool { return it.isFloat() }
	switch {
	case len(left) == 0 || len(right) == 0 || all(left, isLabel) || all(right, isLabel):
		return false
	case slices.ContainsFunc(left, isFloat) || slices.ContainsFunc(right, isFloat):
		return true
	case isPairs(left) || isPairs(right):
		return true
	case isProse(left) && isProse(right):
		return true
	default:
		return 2*drawnAcross(left, right) < min(countRows(left), countRows(right)) && len(left)+len(right) > 2
	}
}

func countRows(items []Item) int {
	rows := 1
	for i := 1; i < len(items); i++ {
		if items[i].Box.Y0 > items[i-1].Box.MidY() {
			rows++
		}
	}
	return rows
}

func all(items []Item, is func(Item) bool) bool {
	return !slices.ContainsFunc(items, func(it Item) bool { return !is(it) })
}

// isProse reports whether a side is mostly running text.
func isProse(items []Item) bool {
	const minLines = 3
	long := feature.Count(items, func(it Item) bool { return !it.Code && feature.IsLong(it.Line) })
	return long >= minLines && 2*long > len(items)
}

// drawnAcross counts the times that the pen went from a line on one side
// straight to the line beside it.
func drawnAcross(left, right []Item) int {
	type stroke struct {
		item *Item
		side int
	}
	strokes := make([]stroke, 0, len(left)+len(right))
	for side, items := range [...][]Item{left, right} {
		for i := range items {
			strokes = append(strokes, stroke{&items[i], side})
		}
	}
	slices.SortStableFunc(strokes, func(a, b stroke) int { return cmp.Compare(a.item.Seq, b.item.Seq) })
	count := 0
	for i := 1; i < len(strokes); i++ {
		a, b := strokes[i-1], strokes[i]
		if a.side != b.side && a.item.Box.OverlapY(b.item.Box) > 0 {
			count++
		}
	}
	return count
}

// isPairs reports whether a side is mostly labels that have their values already.
func isPairs(items []Item) bool {
	return 2*feature.Count(items, func(it Item) bool { return it.Line.IsPair }) > len(items)
}
