package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// A row outside a table's rules is no further than this from the next row.
	maxOpenRowGapEms = 1.1
	// The lines of one cell have less space than this between them.
	maxLineGapEms = 0.45
	// No page is taller than this.
	maxPageEms = 150
)

// extend adds the tiers next above and below an area that keep to its columns:
// a header over the first rule, or rows under the last.
func (s *search) extend(r area, isForeign func(tier) bool) area {
	gutters := valleys(r.tiers)
	if len(gutters) == 0 {
		return r
	}
	maxGap := max(maxOpenRowGapEms, paddedLeading*usualGap(r.tiers)/s.em)
	width := xSpan(r.box).grow(s.em)
	fits := func(t tier) bool {
		crossed := len(gutters) - len(t.narrow(gutters, s.em/4))
		return width.has(t.box.X0) && width.has(t.box.X1) && !t.isApart() && !isForeign(t) &&
			(crossed == 0 || t.clear(gutters[0]).length() > 0 && t.box.Y1 < r.box.MidY() && !r.framed)
	}
	take := func(tiers []tier) []tier {
		n, edge := 0, r.box
		for i, t := range tiers {
			gap := -t.box.OverlapY(edge) / s.em
			// A blank row may lie between a header and figures that have none.
			isHeader := i == 0 && t.box.Y1 < r.box.Y0 && gap < maxBlankRowsEms && r.tiers[0].isEntry() && t.isHeaderOf(gutters)
			if gap > maxGap && !isHeader || !fits(t) || i-n > maxLoneTiers/2 {
				break
			}
			if edge = t.box; isRow(t, gutters) || n == i && n > 0 && gap < maxLineGapEms && (t.staggered || t.box.X0 > gutters[0].lo) {
				n = i + 1
			}
		}
		return tiers[:n]
	}
	above := tiersOf(s.within(page.Rect{X0: r.box.X0, X1: r.box.X1, Y0: r.box.Y0 - maxPageEms*s.em, Y1: r.box.Y0}))
	slices.Reverse(above)
	above = take(above)
	slices.Reverse(above)
	below := take(tiersOf(s.within(page.Rect{X0: r.box.X0, X1: r.box.X1, Y0: r.box.Y1, Y1: r.box.Y1 + maxPageEms*s.em})))
	r.tiers = slices.Concat(above, r.tiers, below)
	r.box = r.box.Union(boxOf(above)).Union(boxOf(below))
	return r
}

// isRow reports whether a tier has text in most columns, and is not a note with its mark.
func isRow(t tier, gutters []span) bool {
	return t.isSplit() && !t.phrases[0].isMarker() && 2*len(t.phrases) > len(gutters) &&
		2*feature.Count(gutters, func(g span) bool { return xSpan(t.box).has(g.mid()) }) >= len(gutters)
}

// isHeaderOf reports whether a tier has words over most columns. It may cross the gutter after the rows' numbers.
func (t tier) isHeaderOf(gutters []span) bool {
	keepsGutters := len(t.narrow(gutters[min(1, len(gutters)):], minColumnGapEms*t.size())) >= len(gutters)-1
	return len(t.phrases) > 2 && keepsGutters && isRow(t, gutters) && !slices.ContainsFunc(t.phrases, (*phrase).isAmount)
}

// usualGap is the median space between some tiers.
func usualGap(tiers []tier) float64 {
	gaps := make([]float64, len(tiers)-1)
	for i := range gaps {
		gaps[i] = tiers[i+1].box.Y0 - tiers[i].box.Y1
	}
	return median(gaps, func(gap float64) float64 { return gap })
}

// itemsBelow returns the tiers under a header of cells that has no rules below it, as on
// an invoice: down to the last with a price in the last column, and that item's description.
func (s *search) itemsBelow(head area, isForeign func(tier) bool) []tier {
	const minColumns = 3
	inner := between(head.down, xSpan(head.box).grow(-s.em))
	if len(inner) < minColumns-1 || slices.ContainsFunc(phrasesOf(head.tiers), (*phrase).isAmount) {
		return nil
	}
	below := tiersOf(s.within(page.Rect{X0: head.box.X0, X1: head.box.X1, Y0: head.box.Y1, Y1: head.box.Y1 + maxPageEms*s.em}))
	n, edge := 0, head.box
	for i, t := range below {
		isHeading := !t.isBeside() && t.box.X0 < inner[0].at
		if t.box.Y0-edge.Y1 > maxBlankRowsEms*s.em || isHeading || t.phrases[0].isCaption() || isForeign(t) || s.isShaded(t) && !t.isEntry() {
			break
		}
		last := t.phrases[len(t.phrases)-1]
		if edge = t.box; last.isPrice() && last.Box.X0 > inner[len(inner)-1].at || n == i && n > 0 && t.box.X0 > inner[0].at && !t.isSplit() {
			n = i + 1
		}
	}
	return below[:n]
}
