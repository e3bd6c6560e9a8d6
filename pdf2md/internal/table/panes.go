package table

import (
	"slices"
	"unicode"
)

// A gutter between a page's columns stays at least this wide all the way down.
const minPageGutterEms = 0.6

// The shares of long lines in a column of prose with headings and formulas, and
// in plain prose.
const someProse, allProse = 0.4, 0.7

// panes cuts a page's tiers into its columns of text, band by band, so that a
// table is never read together with the prose beside it.
func panes(tiers []tier, em float64) [][]tier {
	var found [][]tier
	start := 0
	for i := 0; i < len(tiers); i++ {
		if !tiers[i].isSplit() {
			continue
		}
		gutter, end, ok := pageGutter(tiers[i:], em)
		if !ok {
			i += max(end/2-1, 0) // keeps the search from being quadratic in a long table
			continue
		}
		end += i
		for i > start && tiers[i-1].clear(gutter).length() >= minPageGutterEms*em {
			i--
		}
		found = append(found, tiers[start:i])
		found = append(found, panes(keepOnly(tiers[i:end], func(p *phrase) bool { return p.Box.MidX() < gutter.mid() }), em)...)
		found = append(found, panes(keepOnly(tiers[i:end], func(p *phrase) bool { return p.Box.MidX() >= gutter.mid() }), em)...)
		start, i = end, end-1
	}
	return append(found, tiers[start:])
}

// isInColumns reports whether tiers hold columns of a page, not of a table.
func isInColumns(tiers []tier, em float64) bool { return len(panes(tiers, em)) > 1 }

// pageGutter follows each gap of the first tier down the page, and returns the
// longest that parts two flows of text, with the number of tiers that it passes.
// If there is none, that number is for the gap that ends first.
func pageGutter(tiers []tier, em float64) (gutter span, length int, ok bool) {
	shortest := len(tiers)
	for _, gap := range tiers[0].gaps() {
		n := 1
		for ; n < len(tiers); n++ {
			open := tiers[n].clear(gap)
			if open.length() < minPageGutterEms*em {
				break
			}
			gap = open
		}
		shortest = min(shortest, n)
		if n > length && partsFlows(tiers[:n], gap.mid()) {
			gutter, length, ok = gap, n, true
		}
	}
	if !ok {
		length = shortest
	}
	return gutter, length, ok
}

// partsFlows reports whether the text on the two sides of x is read separately.
func partsFlows(tiers []tier, x float64) bool {
	const minFlowLines = 3
	var left, right []*phrase // those next to the gutter
	for _, t := range tiers {
		before, after := t.beside(x)
		left, right = append(left, before...), append(right, after...)
	}
	a, b := proseShare(left), proseShare(right)
	switch {
	case max(len(left), len(right)) < minFlowLines:
		return false
	case max(a, b) < someProse:
		return share(right, (*phrase).isValue) < someProse && visits(left, right) <= 1 && hasRowsOnBothSides(tiers, x)
	case min(a, b) >= allProse && min(len(left), len(right)) > 2*minFlowLines:
		return true
	default:
		return !drawnByRows(left, right)
	}
}

// hasRowsOnBothSides reports whether each side of x is a table of its own.
func hasRowsOnBothSides(tiers []tier, x float64) bool {
	var columns [4][]*phrase // the two on each side
	for _, t := range tiers {
		at := count(t.phrases, func(p *phrase) bool { return p.Box.MidX() < x })
		for side, first := range [...]int{at - 2, at} {
			if first >= 0 && first+1 < len(t.phrases) {
				columns[2*side] = append(columns[2*side], t.phrases[first])
				columns[2*side+1] = append(columns[2*side+1], t.phrases[first+1])
			}
		}
	}
	return drawnByRows(columns[0], columns[1]) && drawnByRows(columns[2], columns[3])
}

// proseShare is the share of a column's lines that are long, if they run on from one another.
func proseShare(column []*phrase) float64 {
	const minRunOnShare = 0.3
	long := filter(column, (*phrase).isLong)
	if share(long, func(p *phrase) bool { return unicode.IsLetter(p.firstRune()) && !p.startsCapital() }) < minRunOnShare {
		return 0
	}
	return float64(len(long)) / float64(len(column))
}

// drawnByRows reports whether the pen went to and fro between two columns, as
// it does in nearly every table, and did not finish one before the other.
func drawnByRows(left, right []*phrase) bool {
	// A page's columns are each visited a few times, for captions and footnotes.
	const manyVisits, maxCellLines = 6, 5
	n := visits(left, right)
	return n >= manyVisits || n > 1 && maxCellLines*n > min(len(left), len(right))
}

// visits counts the times that the pen went from one column to another.
func visits(left, right []*phrase) int {
	order := func(phrases []*phrase) []int {
		seqs := make([]int, len(phrases))
		for i, p := range phrases {
			seqs[i] = p.Seq
		}
		slices.Sort(seqs)
		return seqs
	}
	a, b := order(left), order(right)
	n := 0
	for len(a) > 0 && len(b) > 0 {
		before, _ := slices.BinarySearch(a, b[0]+1)
		if before > 0 {
			n++
		}
		if a = a[before:]; len(a) > 0 {
			before, _ = slices.BinarySearch(b, a[0])
			b = b[before:]
		}
	}
	return n
}
