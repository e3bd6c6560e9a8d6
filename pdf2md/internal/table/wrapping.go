package table

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Lines of one column are never this close, so such tiers lie side by side.
	minLeadingEms = 0.8
	// The lines of a wrapped cell are no further apart than this.
	maxLeadingEms = 1.7
	// A step this many times the leading has padding in it.
	paddedLeading = 1.2
	// A label wraps this far before the amounts, which leaves room for their signs.
	signRoomEms = 2
)

// The weights of the evidence that a line goes on with the cell above it.
const (
	neverWraps = -6 // a figure under a figure, or cells under a spanning one
	ended      = -2 // there was room above, or the style changes
	filled     = 1  // the line above is long, and had no room
	runsOn     = 2  // the words read on, or the line has no label of its own
)

// wrapping is how a table sets its lines, which tells a wrapped cell from a new row.
type wrapping struct {
	*grid
	leading float64   // the least distance between two lines of a column
	widths  []float64 // of each column's longest line
	// capitals says of each column whether its cells start with a capital letter.
	capitals []bool
	// cellwise says that each cell was drawn whole before the next in its row.
	cellwise bool
	// amountsLast says that an entry of several lines has its amounts on the last.
	amountsLast bool
	// entryStep is the least distance down to an entry of a statement.
	entryStep float64
}

func (g *grid) newWrapping(body []tier) *wrapping {
	w := &wrapping{grid: g, leading: maxLeadingEms * g.em, widths: make([]float64, g.cols()), capitals: make([]bool, g.cols())}
	for c, column := range g.columns {
		for i, p := range column {
			w.widths[c] = max(w.widths[c], p.Box.Width())
			if i > 0 && column[i-1].Box.Y1 > body[0].middle() && p.Baseline-column[i-1].Baseline > minLeadingEms*g.em {
				w.leading = min(w.leading, p.Baseline-column[i-1].Baseline)
			}
		}
		inBody := func(test func(*phrase) bool) int {
			return feature.Count(column, func(p *phrase) bool { return p.Box.Y1 > body[0].middle() && test(p) })
		}
		w.capitals[c] = 2*inBody((*phrase).startsCapital) > inBody((*phrase).startsSmall)
	}
	drawn := slices.Clone(g.phrases[len(g.phrases)-countPhrases(body):])
	slices.SortStableFunc(drawn, bySeq)
	for i, p := range drawn[1:] {
		w.cellwise = w.cellwise || p.Box.X0 > drawn[i].Box.X1 && p.Baseline < drawn[i].Baseline-levelEms*g.em
	}
	w.cellwise = w.cellwise && drawnByRows(g.columns[0], g.columns[1]) && drawnByRows(g.columns[0], g.columns[g.cols()-1])
	if w.amountsLast = g.hasAmountsLast(body); g.statement {
		w.entryStep = leastEntryStep(body)
	}
	return w
}

func bySeq(a, b *phrase) int { return cmp.Compare(a.Seq, b.Seq) }

// split groups the tiers between two rules into rows.
func (w *wrapping) split(band []tier) []gridRow { return group(band, w.continues) }

// continues weighs whether a tier is more of a row, or starts the next.
func (w *wrapping) continues(r gridRow, t tier) bool {
	const maxRowTiers = 16 // how far back to look
	above := phrasesOf(r[max(0, len(r)-maxRowTiers):])
	lastDrawn := slices.MaxFunc(above, bySeq)
	weight, stacked, blocked, drawnWithin := 0, 0, false, false
	rise := math.Inf(1) // to the nearest line that it stands under
	for _, p := range t.phrases {
		for _, q := range slices.Backward(above) {
			if q.reach.meets(p.reach) {
				link := w.link(q, p)
				weight, stacked, blocked = weight+link, stacked+1, blocked || link == neverWraps
				drawnWithin = drawnWithin || q.Seq < p.Seq && p.Seq < lastDrawn.Seq
				rise = min(rise, p.Baseline-q.Baseline)
				break
			}
		}
	}
	step := t.baseline - r.last().baseline
	if stacked > 0 && w.isKeyedRow(t) {
		step = rise
	}
	switch {
	case blocked && weight < 0, w.isOwnPair(r, t):
		return false
	case !blocked && w.describesEntry(r, t, step):
		return true
	case w.cellwise && drawnWithin && (weight >= 0 || !w.isKeyedRow(t)):
		return true
	case step < minLeadingEms*w.em:
		return true
	case w.isRemark(r) && w.isKeyedRow(t), w.followsAmount(r, t):
		return false
	case w.amountsLast && !w.hasKey(t) && step < maxLeadingEms*w.em:
		return true
	case step > paddedLeading*w.leading:
		// Only a cell's next paragraph or item stands this far off.
		return !w.hasKey(t) && !t.isBeside() && stacked == 1 && t.phrases[0].isBold() == above[len(above)-1].isBold()
	case stacked == 0:
		return !w.hasKey(t) && (t.isSplit() || t.phrases[0].reach.first == t.phrases[0].reach.last) || step < w.leading
	case !w.hasKey(t):
		weight += runsOn
		if !t.isSplit() {
			weight += runsOn
		}
	case t.isSplit() && slices.ContainsFunc(r, tier.isSplit):
		weight -= stacked
	}
	return weight > 0
}

// link weighs whether a line goes on from the line above it.
func (w *wrapping) link(above, below *phrase) int {
	columns := below.reach
	last, isKey := above.Words[len(above.Words)-1].Text, columns.first == 0
	switch {
	case above.isQuantity() && below.isQuantity() && !strings.ContainsRune("-–", above.lastRune()), above.led,
		!isKey && columns != above.reach && (below.isValue() || columns.last > columns.first && !above.isLong()):
		return neverWraps
	case above.isBold() != below.isBold(), isKey && above.isMono() && len(above.Words) == 1 && !strings.ContainsRune(",-/", above.lastRune()),
		isKey && (above.lastRune() == ':' || below.Box.X0 < above.Box.X0-w.em/2 && !below.startsSmall()):
		return ended
	case below.startsSmall() && w.capitals[columns.first], below.firstRune() == '(' && !below.isValue(),
		len(last) > 1 && strings.ContainsRune(",-/&", above.lastRune()), isConnective(last):
		return runsOn
	case w.statement && isKey && above.Box.X1+below.Words[0].Box.Width()+signRoomEms*w.em > w.dividers[0].hi:
		return filled
	case above.Box.Width()+below.Words[0].Box.Width()+w.em/2 < w.widths[columns.first] && !text.IsIdeographic(below.firstRune()):
		return ended
	case above.isLong() && !below.startsCapital():
		return filled
	}
	return 0
}

// isConnective reports whether a word cannot end a label.
func isConnective(word string) bool {
	return slices.Contains([]string{"and", "or", "of", "the", "for", "in", "to", "with", "by", "&"}, word)
}
