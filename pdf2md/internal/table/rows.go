package table

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Lines of one column are never this close, so such tiers lie side by side.
	minLeadingEms = 0.8
	// The lines of a wrapped cell are no further apart than this.
	maxLeadingEms = 1.7
)

// row is the tiers of one row of a table.
type row []tier

// findRows groups the tiers into rows: at rules, and between rules by their text.
func (g *grid) findRows() {
	header := g.headerTiers()
	g.rows = g.splitHeader(g.tiers[:header])
	g.headerRows = len(g.rows)

	var bands []row
	for i := header; i < len(g.tiers); i++ {
		if i == header || g.isRuledBetween(g.tiers[i-1], g.tiers[i]) {
			bands = append(bands, nil)
		}
		bands[len(bands)-1] = append(bands[len(bands)-1], g.tiers[i])
	}
	w := g.newWrapping(bands)
	for _, band := range bands {
		if rows := w.split(band); g.holdsRows(rows, len(bands)) {
			g.rows = append(g.rows, rows...)
		} else {
			g.rows = append(g.rows, band)
		}
	}
}

func (g *grid) isRuledBetween(above, below tier) bool {
	return slices.ContainsFunc(between(g.across, span{above.middle(), below.middle()}), func(r rule) bool {
		return g.framed || slices.ContainsFunc(slices.Concat(above.phrases, below.phrases), func(p *phrase) bool { return r.has(p.Box.MidX()) })
	})
}

// holdsRows reports whether the text between two rules really is several rows.
// The more rules a table has, the likelier it is that they part all its rows.
func (g *grid) holdsRows(rows []row, bands int) bool {
	whole := filter(rows, func(r row) bool { return slices.ContainsFunc(r, g.isKeyedRow) })
	records := count(rows, func(r row) bool {
		phrases := phrasesOf(r)
		amounts := count(phrases, func(p *phrase) bool { return p.isValue() && g.reach(p).first > 0 })
		return amounts > 0 && slices.ContainsFunc(r, g.hasKey) || amounts > 1 && !g.framed
	})
	if g.framed {
		return records > 1 || len(whole) > max(2, bands)
	}
	return records > 1 || bands <= 2 || len(whole) >= min(bands, 3) || len(whole) < len(rows) && records == 1 && !rows[0][0].isSplit()
}

// wrapping is how a table sets its lines, which tells a wrapped cell from a new row.
type wrapping struct {
	*grid
	leading float64   // the least usual distance between lines of a column
	widths  []float64 // of each column's longest line
	// capitals says of each column whether its cells start with a capital letter.
	capitals []bool
}

func (g *grid) newWrapping(bands []row) wrapping {
	w := wrapping{grid: g, leading: maxLeadingEms * g.em, widths: make([]float64, g.cols()), capitals: make([]bool, g.cols())}
	for c, column := range g.columns {
		for i, p := range column {
			w.widths[c] = max(w.widths[c], p.Box.Width())
			if i > 0 && len(bands) > 0 && column[i-1].Baseline >= bands[0][0].baseline-g.em/2 {
				if step := p.Baseline - column[i-1].Baseline; step > minLeadingEms*g.em {
					w.leading = min(w.leading, step)
				}
			}
		}
		w.capitals[c] = 2*count(column, (*phrase).startsCapital) > count(column, (*phrase).startsSmall)
	}
	return w
}

func (w wrapping) split(band row) []row {
	rows := []row{{band[0]}}
	for i, t := range band[1:] {
		last := len(rows) - 1
		if w.continues(rows[last], t, band[i+2:]) {
			rows[last] = append(rows[last], t)
		} else {
			rows = append(rows, row{t})
		}
	}
	return rows
}

// continues weighs whether a tier is more of a row, or starts the next.
func (w wrapping) continues(r row, t tier, after []tier) bool {
	const leadingSlack = 1.2
	step := t.baseline - r[len(r)-1].baseline
	above := phrasesOf(r[max(0, len(r)-maxLoneTiers):])
	weight, stacked := 0, 0
	for _, p := range t.phrases {
		columns := w.reach(p)
		for _, q := range slices.Backward(above) {
			if w.reach(q).meets(columns) {
				weight, stacked = weight+w.runsOn(q, p, columns.first), stacked+1
				break
			}
		}
	}
	switch {
	case step < minLeadingEms*w.em && (stacked == 0 || weight > stackedValues):
		return true
	case step > leadingSlack*w.leading:
		return !w.hasKey(t) && !t.isSplit() && stacked == 1 && weight > stackedValues && t.phrases[0].isLong() // a cell's second paragraph
	case stacked == 0:
		return !w.hasKey(t) || step < w.leading
	case !w.hasKey(t):
		weight += 2
	case !t.isSplit() && len(after) > 0 && after[0].baseline-t.baseline > leadingSlack*step:
		weight += 2 // it is nearer to this row than to the next
	case t.isSplit() && slices.ContainsFunc(r, tier.isSplit):
		weight -= stacked
	}
	return weight > 0
}

// The evidence that a line goes on with the cell above it.
const (
	stackedValues = -6 // a figure does not wrap
	ended         = -2 // there was room above, or the style changes
	runOn         = 2  // the words read on
)

// runsOn weighs whether a line of a column goes on from the line above it.
func (w wrapping) runsOn(above, below *phrase, column int) int {
	last := above.Words[len(above.Words)-1].Text
	switch {
	case above.isValue() && below.isValue() && !strings.ContainsRune("-–", above.lastRune()), above.led:
		return stackedValues
	case above.isBold() != below.isBold(), above.lastRune() == ':' && column == 0, below.Box.X0 < above.Box.X0-w.em/2 && column == 0 && !below.startsSmall():
		return ended
	case below.startsSmall() && w.capitals[column], len(last) > 1 && strings.ContainsRune(",-/&", above.lastRune()), isConnective(last):
		return runOn
	case below.firstRune() == '(' && !below.isValue():
		return runOn
	case above.Box.Width()+below.Words[0].Box.Width()+w.em/2 < w.widths[column] && !text.IsIdeographic(below.firstRune()):
		return ended
	case above.isLong() && !below.startsCapital():
		return 1
	}
	return 0
}

// isConnective reports whether a word cannot end a label.
func isConnective(word string) bool {
	return slices.Contains([]string{"and", "or", "of", "the", "for", "in", "to", "with", "by", "a", "&"}, word)
}
