package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

const (
	// Columns stay at least this far apart.
	minColumnGapEms = 0.3
	// Rows with no rules to hold them together are no further apart than this.
	maxRowGapEms = 2.2
	// So many lines of one cell, or headings, may come between two full rows.
	maxLoneTiers = 6
	// Text this many times the size of a table's is a heading or prose.
	largerType = 1.15
)

// findAligned finds the tables that only the alignment of their text shows.
func (s *search) findAligned() {
	if feature.Count(s.freeTiers(), tier.isSplit) < 2 {
		return
	}
	for _, pane := range s.freePanes() {
		for floor, i := 0, 0; i < len(pane); i++ {
			if !pane[i].isSplit() || pane[i].isApart() {
				continue
			}
			end := i + s.runLength(pane[i:])
			start := i
			for start > floor && end-i > 1 && s.heads(pane[start-1], pane[start:end]) {
				start--
			}
			r := area{tiers: pane[start:end], box: boxOf(pane[start:end])}
			r.ruling = s.inside(r.box.Grow(0, s.em/2), s.em)
			if s.try(r) {
				floor = end
			}
			i = end - 1
		}
	}
}

// runLength counts the tiers that keep to the gutters of the first.
func (s *search) runLength(tiers []tier) int {
	gutters, end := tiers[0].gaps(), 1
	if len(tiers) > 1 && tiers[0].phrases[0].isMarker() && tiers[0].size() > largerType*tiers[1].size() {
		return end // a numbered heading
	}
	for i := 1; i < len(tiers) && i-end <= maxLoneTiers; i++ {
		t, last := tiers[i], tiers[i-1]
		gap, open := (t.box.Y0-last.box.Y1)/t.size(), t.narrow(gutters, minColumnGapEms*t.size())
		if gap > maxRowGapEms || 3*len(open) < 2*len(gutters) || t.isApart() || t.size() > largerType*tiers[0].size() {
			break
		}
		switch {
		case t.isSplit():
			if end > 1 && gap > maxLineGapEms && t.isBoldHeader() && !tiers[end-1].isBold() && !slices.ContainsFunc(t.phrases, (*phrase).isAmount) {
				return end // the next table
			}
			if gutters, end = open, i+1; len(t.phrases)-1 > len(gutters) && i+1 < len(tiers) &&
				len(tiers[i+1].narrow(t.gaps(), minColumnGapEms*t.size())) == len(t.phrases)-1 {
				gutters = t.gaps() // there are more columns than the header showed
			}
		case len(open) < len(gutters) && t.box.X0 < gutters[0].lo && t.phrases[0].isLong():
			return end
		case end == i && gap < maxLineGapEms && (t.staggered || t.box.X0 > gutters[0].lo || t.phrases[0].startsSmall()):
			end++ // the rest of a wrapped cell
		}
	}
	return end
}

// heads reports whether a tier is a line of the header above some rows: near
// to them, and over their columns of values.
func (s *search) heads(t tier, rows []tier) bool {
	if rows[0].isEntry() && rows[0].box.Y0-t.box.Y1 < maxBlankRowsEms*t.size() && t.isHeaderOf(valleys(rows)) {
		return true
	}
	box := boxOf(rows)
	widest := slices.MaxFunc(rows, func(a, b tier) int { return len(a.phrases) - len(b.phrases) })
	return rows[0].box.Y0-t.box.Y1 < t.size() && t.box.X1 < box.X1+2*s.em && t.box.X0 > widest.phrases[0].Box.X1 &&
		!t.isApart() && t.size() < largerType*widest.size() && (t.isSplit() || !t.phrases[0].isLong())
}
