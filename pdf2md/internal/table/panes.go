package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/order"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The shares of long lines in a column of prose with headings and formulas, and
// in plain prose.
const someProse, allProse = 0.4, 0.7

// A column of text has at least so many lines.
const minFlowLines = 3

// panes cuts a page's tiers into its columns of text, band by band, so that a
// table is never read together with the prose beside it.
func panes(tiers []tier, em float64) [][]tier {
	f := &flows{phrases: phrasesOf(tiers)}
	items := make([]order.Item, len(f.phrases))
	for i, p := range f.phrases {
		items[i] = order.Item{Box: p.Box, Line: p.Line, Seq: -1, ID: i}
	}
	columns := order.Page{Em: em, Parts: f.areParted}.Columns(items)
	if len(columns) == 1 {
		return [][]tier{tiers}
	}
	found := make([][]tier, len(columns))
	for i, column := range columns {
		found[i] = regroup(nil, f.sorted(nil, column.Items))
	}
	return found
}

// flows judges the gutters among some phrases.
type flows struct {
	phrases []*phrase // by the ID of their items

	// Buffers that each gutter reuses.
	left, right, both []*phrase
	tiers             []tier
}

// areParted reports whether the items on the two sides of a gutter are read separately.
func (f *flows) areParted(left, right []order.Item) bool {
	if len(left) == 0 || len(right) == 0 || max(len(left), len(right)) < minFlowLines {
		return false
	}
	f.left, f.right = f.sorted(f.left, left), f.sorted(f.right, right)
	f.both = appendMerged(f.both[:0], f.left, f.right)
	f.tiers = regroup(f.tiers, f.both)
	return partsFlows(f.tiers, rightEdge(left))
}

// sorted returns the items' phrases by baseline, in the memory of some old ones.
func (f *flows) sorted(old []*phrase, items []order.Item) []*phrase {
	phrases := slices.Grow(old[:0], len(items))
	for i := range items {
		phrases = append(phrases, f.phrases[items[i].ID])
	}
	if !slices.IsSortedFunc(phrases, byBaseline) {
		slices.SortStableFunc(phrases, byBaseline)
	}
	return phrases
}

// appendMerged appends two lists that are sorted by baseline as one.
func appendMerged(merged, a, b []*phrase) []*phrase {
	merged = slices.Grow(merged, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		if b[0].Baseline < a[0].Baseline {
			merged, b = append(merged, b[0]), b[1:]
		} else {
			merged, a = append(merged, a[0]), a[1:]
		}
	}
	return append(append(merged, a...), b...)
}

func rightEdge(items []order.Item) (x float64) {
	for i := range items {
		x = max(x, items[i].Box.X1)
	}
	return x
}

// isInColumns reports whether tiers hold columns of a page, not of a table.
func isInColumns(tiers []tier, em float64) bool { return len(panes(tiers, em)) > 1 }

// partsFlows reports whether the text on the two sides of x is read separately.
func partsFlows(tiers []tier, x float64) bool {
	left, right := make([]*phrase, 0, usualItems), make([]*phrase, 0, usualItems) // those next to the gutter
	for _, t := range tiers {
		before, after := t.beside(x)
		left, right = append(left, before...), append(right, after...)
	}
	a, b := proseShare(left), proseShare(right)
	switch {
	case max(len(left), len(right)) < minFlowLines:
		return false
	case max(a, b) < someProse:
		return feature.Share(right, (*phrase).isValue) < someProse && visits(left, right) <= 1 && hasRowsOnBothSides(tiers, x)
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
		at := feature.Count(t.phrases, func(p *phrase) bool { return p.Box.MidX() < x })
		for side, first := range [...]int{at - 2, at} {
			if first >= 0 && first+1 < len(t.phrases) {
				columns[2*side] = append(columns[2*side], t.phrases[first])
				columns[2*side+1] = append(columns[2*side+1], t.phrases[first+1])
			}
		}
	}
	return drawnByRows(columns[0], columns[1]) && drawnByRows(columns[2], columns[3])
}

func proseShare(column []*phrase) float64 {
	lines := make([]*text.Line, 0, usualItems)
	for _, p := range column {
		lines = append(lines, p.Line)
	}
	return feature.ProseShare(lines)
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
		seqs := make([]int, 0, usualItems)
		for _, p := range phrases {
			seqs = append(seqs, p.Seq)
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
