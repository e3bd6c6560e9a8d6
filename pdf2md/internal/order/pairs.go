package order

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// findPairs returns where each row starts, if a gutter parts short names from
// the texts that they name, with white space across both between the rows.
// Such a page is read row by row, in whatever order it was drawn.
func (p *cutter) findPairs(g gutter, items []Item, bands []band) (breaks []int) {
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
		name, named := p.trySplit(g, row)
		if p.RightToLeft {
			name, named = named, name
		}
		if len(name) > maxNameLines {
			return nil
		}
		if len(name) > 0 && !all(name, func(it Item) bool { return it.Label }) && boundsOf(named).Width() > 1.5*boundsOf(name).Width() {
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

// aroundNote puts a few short lines beside an entry, such as its dates, between
// the entry's title and its bullets. Other sides keep their order.
func aroundNote(sides [2]Column) []Column {
	const maxNoteLines, maxWidthShare = 4, 0.34
	entry, note := sides[0], sides[1]
	bullet := slices.IndexFunc(entry.Items, func(it Item) bool { return !it.isFloat() && text.IsBullet(it.Line.Words[0].Text) })
	isNote := len(note.Items) > 0 && len(note.Items) <= maxNoteLines && !slices.ContainsFunc(note.Items, func(it Item) bool { return it.isFloat() })
	if bullet < 1 || !isNote || note.Items[0].Box.Y0 >= entry.Items[bullet].Box.Y0 || boundsOf(note.Items).Width() > maxWidthShare*(entry.Right-entry.Left) {
		return sides[:]
	}
	title, bullets := entry, entry
	title.Items, bullets.Items = entry.Items[:bullet], entry.Items[bullet:]
	return []Column{title, note, bullets}
}
