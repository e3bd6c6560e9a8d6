package order

import (
	"math"
	"slices"
)

// findPairs returns where each row starts, if a gutter parts short names from
// the texts that they name, with white space across both between the rows.
// Such a page is read row by row, in whatever order it was drawn.
func (p Page) findPairs(g gutter, items []Item, bands []band) (breaks []int) {
	const minRows, minRowGapEms, maxNameLines = 3, 0.5, 5
	for i, b := range bands {
		if i == 0 || b.top-bands[i-1].bottom > minRowGapEms*p.Em {
			breaks = append(breaks, b.first)
		}
	}
	if g.breaks = breaks; len(breaks) < minRows {
		return nil
	}
	paired := 0
	for _, row := range g.pairs(items) {
		name, text := g.split(row)
		if p.RightToLeft {
			name, text = text, name
		}
		if len(name) > maxNameLines {
			return nil
		}
		if len(name) > 0 && !all(name, func(it Item) bool { return it.Label }) && boundsOf(text).Width() > 1.5*boundsOf(name).Width() {
			paired++
		}
	}
	if paired < minRows || 3*paired < 2*len(breaks) {
		return nil
	}
	return breaks
}

// pairs returns the items along a gutter: row by row if they pair up, and else all together.
func (g gutter) pairs(items []Item) (rows [][]Item) {
	start := g.first
	for _, end := range g.breaks[min(1, len(g.breaks)):] {
		rows, start = append(rows, items[start:end]), end
	}
	return append(rows, items[start:g.end])
}

// isLevel reports whether each pair has one line on its left, on the baseline of the first on its right.
func (g gutter) isLevel(items []Item) bool {
	return !slices.ContainsFunc(g.pairs(items), func(row []Item) bool {
		left, right := g.split(row)
		if len(left) == 0 || len(right) == 0 {
			return false
		}
		return len(left) > 1 || math.Abs(left[0].Box.MidY()-right[0].Box.MidY()) > left[0].Box.Height()/2
	})
}
