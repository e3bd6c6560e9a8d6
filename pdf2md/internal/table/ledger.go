package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// One label with its amount is no table.
	minEntries = 2
	// A blank row or two leave no more space than this.
	maxBlankRowsEms = 4
	// So many lines of labels and descriptions may come between two entries.
	maxLabelTiers = 12
)

// amounts returns the phrases after a tier's label that are amounts, or dashes in their place.
func (t tier) amounts() []*phrase {
	return filter(t.afterLabel(), (*phrase).isAmountOrNil)
}

func (t tier) afterLabel() []*phrase {
	label := 0
	if t.phrases[len(t.phrases)-1].isFigures() { // an item's number may come before its label
		label = max(slices.IndexFunc(t.phrases, func(p *phrase) bool { return !p.isAmountOrNil() }), 0)
	}
	return t.phrases[label+1:]
}

func (p *phrase) isAmountOrNil() bool { return p.isFigures() && !p.isYear() }

// isEntry reports whether a tier has a label, and amounts after it.
func (t tier) isEntry() bool {
	if !t.isSplit() || float64(feature.Count(t.afterLabel(), (*phrase).isAmountOrNil)) < some*float64(len(t.phrases)) {
		return false
	}
	isLabelled := t.phrases[0].led || slices.ContainsFunc(t.phrases, func(p *phrase) bool { return !p.isAmount() })
	return isLabelled && !t.isApart()
}

// leastEntryStep is the least distance from a tier down to one with amounts, or 0 if there is no such pair.
func leastEntryStep(tiers []tier) (least float64) {
	for i, t := range tiers[1:] {
		if step := t.baseline - tiers[i].baseline; t.isSplit() && (least == 0 || step < least) {
			least = step
		}
	}
	return least
}

// ledger is the body of a statement: its entries, and the labels among them.
type ledger struct {
	page           *search
	tiers, entries []tier
	box            page.Rect
	// columns are where the amounts lie, from the left.
	columns []span
	em      float64
}

// readLedger takes the entries that keep to the columns of the first.
func (s *search) readLedger(tiers []tier) *ledger {
	l := &ledger{page: s, em: tiers[0].size()}
	l.take(tiers[:1])
	for i := 1; i < len(tiers) && i-len(l.tiers) <= maxLabelTiers; i++ {
		t, isNext := tiers[i], len(l.tiers) == i
		gap := (t.box.Y0 - tiers[i-1].box.Y1) / l.em
		if gap > maxBlankRowsEms || t.phrases[0].isCaption() || l.isHeading(t) {
			break
		}
		switch {
		case l.hasAmountsOf(t, gap), isNext && l.isWordedRow(t):
			l.take(tiers[:i+1])
		case !l.isLabel(t) && !l.isWideLabel(t):
			return l
		case isNext && l.endsLastEntry(t):
			l.take(tiers[:i+1])
		}
	}
	return l
}

// take makes the ledger a longer run of tiers, and widens its columns for the last.
func (l *ledger) take(tiers []tier) {
	l.box, l.tiers = l.box.Union(boxOf(tiers[len(l.tiers):])), tiers
	if l.last().isEntry() {
		l.entries = append(l.entries, l.last())
	}
	for _, p := range l.last().amounts() {
		at := p.unmarked()
		switch i := slices.IndexFunc(l.columns, func(c span) bool { return c.hi > at.lo }); {
		case i < 0:
			l.columns = append(l.columns, at)
		case l.columns[i].lo >= at.hi:
			l.columns = slices.Insert(l.columns, i, at)
		default:
			l.columns[i] = span{min(l.columns[i].lo, at.lo), max(l.columns[i].hi, at.hi)}
		}
	}
}

func (l *ledger) last() tier { return l.tiers[len(l.tiers)-1] }

// figures is the space from the first column of amounts to the last.
func (l *ledger) figures() span { return span{l.columns[0].lo, l.columns[len(l.columns)-1].hi} }

// gapTo is the space, in ems, from the ledger down to a tier.
func (l *ledger) gapTo(t tier) float64 { return (t.box.Y0 - l.last().box.Y1) / l.em }

func (l *ledger) columnsUnder(p *phrase) int {
	at := p.unmarked()
	return feature.Count(l.columns, func(c span) bool { return c.meet(at).length() > 0 })
}

func (l *ledger) phrasesIn(column span) []*phrase {
	return filter(phrasesOf(l.tiers), func(p *phrase) bool { return column.has(p.Box.MidX()) })
}

// hasAmountsOf reports whether a tier, with a gap of some ems above it, is a row with figures in the ledger's columns.
func (l *ledger) hasAmountsOf(t tier, gap float64) bool {
	if slices.ContainsFunc(t.phrases, func(p *phrase) bool { return l.columnsUnder(p) > 1 }) {
		return false
	}
	over := filter(t.phrases, func(p *phrase) bool { return l.columnsUnder(p) == 1 })
	if len(over) == 0 { // its columns have been empty so far
		return gap < maxRowGapEms && t.isEntry() && t.box.X0 < l.figures().lo
	}
	isAmount := func(p *phrase) bool {
		hasUnit := len(p.Words) == 2 && isFigure(p.Words[0].Text)
		return (p.isFigures() || hasUnit) && !p.isYear()
	}
	return feature.Share(over, isAmount) >= some && (t.isSplit() || l.gapTo(t) < maxRowGapEms)
}

// isWordedRow reports whether a tier is set like the row above it, though it has words or years for amounts.
func (l *ledger) isWordedRow(t tier) bool {
	if len(l.tiers) < 2 || !t.isSplit() || t.isBold() || len(t.phrases) != len(l.last().phrases) {
		return false
	}
	pitch := l.last().baseline - l.tiers[len(l.tiers)-2].baseline
	return t.baseline-l.last().baseline < paddedLeading*pitch && t.box.X0 < l.figures().lo
}

// isLabel reports whether a tier stays clear of the amounts, and is not a sentence.
func (l *ledger) isLabel(t tier) bool {
	const maxOutdentEms = 6
	start := t.box.X0
	if t.isSplit() && !t.phrases[0].isLong() { // a date, which only some entries have
		start = t.phrases[1].Box.X0
	}
	isInStub := start > l.box.X0-maxOutdentEms*l.em && t.box.X1 < l.figures().lo+l.em
	return isInStub && !t.isSentence() && !l.isHeading(t) && !t.phrases[0].isCaption()
}

// isWideLabel reports whether a tier is a label that runs under the amounts, on a stripe or right below an entry.
func (l *ledger) isWideLabel(t tier) bool {
	if t.isSplit() || t.box.X0 > l.figures().lo || l.isCentred(t) || t.phrases[0].lastRune() == '.' {
		return false
	}
	return l.page.isShaded(t) || l.gapTo(t) < maxLineGapEms && t.box.X1 < l.columns[len(l.columns)-1].lo
}

// endsLastEntry reports whether a tier is the rest of the last label, or a line of the last item's description.
func (l *ledger) endsLastEntry(t tier) bool {
	wraps := t.staggered || t.phrases[0].startsSmall() || t.box.X0 > l.last().box.X0+l.em/2
	if wraps && l.gapTo(t) < maxLineGapEms && !t.isApart() {
		return true
	}
	hasDescriptions := len(l.tiers) > 1 && !l.tiers[1].isEntry()
	return hasDescriptions && paddedLeading*(t.baseline-l.last().baseline) < leastEntryStep(l.tiers)
}

// isHeading reports whether a tier's type is too large for the statement. The name of a section may be somewhat larger if it is centred.
func (l *ledger) isHeading(t tier) bool {
	const maxSectionSize, minIndentEms = 1.4, 4
	isCentred := t.box.X0 > l.box.X0+minIndentEms*l.em && t.box.X1 < l.figures().lo
	return t.size() > largerType*l.em && (t.size() > maxSectionSize*l.em || !isCentred)
}

// isCentred reports whether a tier stands in the middle of the statement, as its title does.
func (l *ledger) isCentred(t tier) bool {
	const slackEms = 2
	return !t.isSplit() && t.box.X0 > l.box.X0+l.em && math.Abs(t.box.MidX()-l.box.MidX()) < slackEms*l.em
}

// isDrawnByRows reports whether each entry was drawn whole before the next.
func (l *ledger) isDrawnByRows() bool {
	for i, t := range l.entries[1:] {
		if slices.MinFunc(t.phrases, bySeq).Seq < slices.MaxFunc(l.entries[i].phrases, bySeq).Seq {
			return false
		}
	}
	return true
}
