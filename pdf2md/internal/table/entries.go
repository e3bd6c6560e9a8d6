package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// hasAmountsLast reports whether entries open with a date or another key, and get their amounts only on a later line.
func (g *grid) hasAmountsLast(body []tier) bool {
	early, late := 0, 0
	for i, t := range body[1:] {
		switch opening := body[i]; {
		case !g.isKeyedRow(opening) || g.hasKey(t):
		case !g.endsInAmount(opening):
			late++
		case !g.endsInAmount(t):
			early++
		}
	}
	isLateAmount := func(t tier) bool { return !g.hasKey(t) && g.endsInAmount(t) }
	return late > 0 && late >= early && feature.Count(body, isLateAmount) >= late
}

// endsInAmount reports whether a tier ends with an amount that has words before it.
func (g *grid) endsInAmount(t tier) bool {
	last := t.phrases[len(t.phrases)-1]
	return t.isSplit() && last.isAmount() && last.reach.first > 1
}

// followsAmount reports whether a tier with no key starts the next entry, since the row has had its amount.
func (w *wrapping) followsAmount(r gridRow, t tier) bool {
	hasOwnAmount := w.endsInAmount(t) && !t.phrases[0].isValue()
	return !w.hasKey(t) && (w.amountsLast || hasOwnAmount) && slices.ContainsFunc(r, w.endsInAmount)
}

// describesEntry reports whether a tier, a step below a row, is nearer to it than any entry is.
func (w *wrapping) describesEntry(r gridRow, t tier, step float64) bool {
	return !t.isSplit() && paddedLeading*step < w.entryStep && slices.ContainsFunc(r, tier.isEntry)
}

// isRemark reports whether a row is a line that runs under several cells of the row before.
func (w *wrapping) isRemark(r gridRow) bool {
	return w.spans(r[0]) && !slices.ContainsFunc(r, w.hasKey) && !slices.ContainsFunc(r, tier.isBeside)
}

// isOwnPair reports whether a tier is a label and its value, in a block that is longer than the one on its left.
func (w *wrapping) isOwnPair(r gridRow, t tier) bool {
	return !w.hasKey(t) && !t.staggered && t.isLabelAndValue() && t.phrases[0].startsCapital() && r.last().isSplit()
}
