package table

import (
	"math"
	"slices"
)

const (
	// A blank row or two leave no more space than this.
	maxBlankRowsEms = 4
	// So many lines of labels and descriptions may come between two entries.
	maxLabelTiers = 12
)

// findStatements finds the tables of accounts: labels, and columns of amounts.
// Their rules and stripes come and go, so only the amounts show how far they reach.
func (s *search) findStatements() {
	if count(s.phrases, func(p *phrase) bool { return !p.taken && p.isAmount() }) < 2 {
		return
	}
	tiers := tiersOf(s.free())
	if count(withSigns(tiers), tier.isEntry) < 2 {
		return
	}
	// Labels with blank rows beside them look like a column of the page, unless the pen went row by row.
	s.tryLedgers(tiers, (*ledger).isDrawnByRows)
	if tiers = tiersOf(s.free()); count(withSigns(tiers), tier.isEntry) < 2 {
		return
	}
	for _, pane := range panes(tiers, s.em) {
		s.tryLedgers(pane, func(*ledger) bool { return true })
	}
}

func (s *search) tryLedgers(tiers []tier, isWanted func(*ledger) bool) {
	signed := withSigns(tiers)
	for floor, i := 0, 0; i < len(tiers); i++ {
		if !signed[i].isEntry() {
			continue
		}
		l := s.readLedger(signed[i:])
		end := i + len(l.tiers)
		labels, heads := s.above(signed[floor:i], l)
		if s.isAccounts(l, signed[i-labels-heads:i-labels]) && isWanted(l) && (l.hasMoney() || isWhole(signed[floor:], i-labels-heads-floor, end-floor, heads)) {
			r := area{tiers: tiers[i-labels-heads : end], headTiers: heads, statement: true, striped: s.isStriped(l.tiers)}
			r.box = boxOf(r.tiers)
			if r.ruling = s.inside(r.box.Grow(0, s.em/2), s.em); s.try(r) {
				floor = end
			}
		}
		i = end - 1
	}
}

// isDrawnByRows reports whether each entry was drawn whole before the next.
func (l *ledger) isDrawnByRows() bool {
	entries := filter(l.tiers, tier.isEntry)
	for i, t := range entries[1:] {
		if slices.MinFunc(t.phrases, bySeq).Seq < slices.MaxFunc(entries[i].phrases, bySeq).Seq {
			return false
		}
	}
	return true
}

func withSigns(tiers []tier) []tier {
	signed := make([]tier, len(tiers))
	for i, t := range tiers {
		signed[i] = joinSigns(t)
	}
	return signed
}

// amounts returns the phrases after a tier's label that are amounts, or dashes in their place.
func (t tier) amounts() []*phrase {
	label := max(slices.IndexFunc(t.phrases, func(p *phrase) bool { return !p.isFigures() || p.isYear() }), 0)
	if !t.phrases[len(t.phrases)-1].isFigures() {
		label = 0
	}
	return filter(t.phrases[label+1:], func(p *phrase) bool { return p.isFigures() && !p.isYear() })
}

// isEntry reports whether a tier has a label, and amounts after it.
func (t tier) isEntry() bool {
	if !t.isSplit() || t.isApart() {
		return false
	}
	isLabelled := slices.ContainsFunc(t.phrases, func(p *phrase) bool { return !p.isAmount() }) || t.phrases[0].led
	return isLabelled && float64(len(t.amounts())) >= some*float64(len(t.phrases))
}

// ledger is the body of a statement.
type ledger struct {
	tiers []tier
	// columns are where the amounts lie, from the left.
	columns []span
	size    float64
}

// readLedger takes the entries that keep to the columns of the first, and the labels between them.
func (s *search) readLedger(tiers []tier) *ledger {
	l := &ledger{tiers: tiers[:1], size: tiers[0].size()}
	l.note(tiers[0])
	for i := 1; i < len(tiers) && i-len(l.tiers) <= maxLabelTiers; i++ {
		t, gap := tiers[i], (tiers[i].box.Y0-tiers[i-1].box.Y1)/l.size
		if gap > maxBlankRowsEms || t.phrases[0].isCaption() || t.size() > largerType*l.size {
			break
		}
		switch {
		case l.hasAmountsOf(t), len(l.tiers) == i && l.isWordedRow(t):
			l.tiers = tiers[:i+1]
			l.note(t)
		case !l.isLabel(t) && !s.isStripedLabel(t, l):
			return l
		case len(l.tiers) == i && gap < maxLineGapEms && !t.isApart() && (t.staggered || t.phrases[0].startsSmall() || t.box.X0 > tiers[i-1].box.X0+l.size/2):
			l.tiers = tiers[:i+1] // the rest of a label
		case len(l.tiers) == i && !tiers[1].isEntry() && paddedLeading*(t.baseline-tiers[i-1].baseline) < leastEntryStep(l.tiers):
			l.tiers = tiers[:i+1] // a line of the entry's description
		}
	}
	return l
}

// note widens the columns to hold a tier's amounts.
func (l *ledger) note(t tier) {
	for _, p := range t.amounts() {
		at := p.unmarked()
		i := slices.IndexFunc(l.columns, func(c span) bool { return c.hi > at.lo })
		switch {
		case i < 0:
			l.columns = append(l.columns, at)
		case l.columns[i].lo >= at.hi:
			l.columns = slices.Insert(l.columns, i, at)
		default:
			l.columns[i] = span{min(l.columns[i].lo, at.lo), max(l.columns[i].hi, at.hi)}
		}
	}
}

func (l *ledger) columnsUnder(p *phrase) int {
	return count(l.columns, func(c span) bool { return c.meet(p.unmarked()).length() > 0 })
}

// hasAmountsOf reports whether a tier is a row with figures in the ledger's columns.
func (l *ledger) hasAmountsOf(t tier) bool {
	if slices.ContainsFunc(t.phrases, func(p *phrase) bool { return l.columnsUnder(p) > 1 }) {
		return false
	}
	over := filter(t.phrases, func(p *phrase) bool { return l.columnsUnder(p) == 1 })
	isAmount := func(p *phrase) bool {
		return !p.isYear() && (p.isFigures() || len(p.Words) == 2 && isFigure(p.Words[0].Text))
	}
	if len(over) == 0 { // in columns that have been empty so far
		return t.isEntry() && t.box.X0 < l.columns[0].lo && t.box.Y0-l.tiers[len(l.tiers)-1].box.Y1 < maxRowGapEms*l.size
	}
	return share(over, isAmount) >= some && (t.isSplit() || t.box.Y0-l.tiers[len(l.tiers)-1].box.Y1 < maxRowGapEms*l.size)
}

// isWordedRow reports whether a tier is the next row, though it has words in place of amounts.
func (l *ledger) isWordedRow(t tier) bool {
	n := len(l.tiers)
	if n < 2 || len(t.phrases) != len(l.tiers[n-1].phrases) || !t.isSplit() || t.isBold() || slices.ContainsFunc(t.phrases, (*phrase).isYear) {
		return false
	}
	return t.baseline-l.tiers[n-1].baseline < paddedLeading*(l.tiers[n-1].baseline-l.tiers[n-2].baseline) && t.box.X0 < l.columns[0].lo
}

func (l *ledger) hasMoney() bool {
	return slices.ContainsFunc(phrasesOf(filter(l.tiers, tier.isEntry)), (*phrase).isMoney)
}

// isWhole reports whether a range of tiers is not just the rows of a table that happen to be all figures.
func isWhole(tiers []tier, start, end, heads int) bool {
	adjoins := func(outer, inner int) bool {
		return outer >= 0 && outer < len(tiers) && len(tiers[outer].phrases) > 2 && -tiers[outer].box.OverlapY(tiers[inner].box) < maxOpenRowGapEms*tiers[inner].size()
	}
	return !adjoins(start-1, start) && !adjoins(end, end-1) && !slices.ContainsFunc(phrasesOf(tiers[start:start+heads]), (*phrase).isAmount)
}

// hasDeficits reports whether a column has amounts in brackets among others, as accounts write losses.
func (l *ledger) hasDeficits() bool {
	const minEntries = 3
	return len(l.tiers) >= minEntries && slices.ContainsFunc(l.columns, func(c span) bool {
		amounts := filter(phrasesOf(filter(l.tiers, tier.isEntry)), func(p *phrase) bool { return c.has(p.Box.MidX()) && p.isFigures() })
		bracketed := count(amounts, func(p *phrase) bool { return p.firstRune() == '(' && len(p.Words) == 1 })
		return bracketed > 0 && bracketed < len(amounts)
	})
}

// isLabel reports whether a tier stays clear of the amounts, and is not a sentence.
func (l *ledger) isLabel(t tier) bool {
	first := t.phrases[0]
	isSentence := first.isLong() && first.lastRune() == '.'
	const maxOutdentEms = 6
	return t.box.X1 < l.columns[0].lo+l.size && t.box.X0 > boxOf(l.tiers).X0-maxOutdentEms*l.size && !isSentence && t.size() < largerType*l.size && !first.isCaption()
}

// isStripedLabel reports whether a tier is a label that runs under the amounts, on a stripe or right after one.
func (s *search) isStripedLabel(t tier, l *ledger) bool {
	last := l.tiers[len(l.tiers)-1]
	isNext := t.box.Y0-last.box.Y1 < maxLineGapEms*l.size && t.box.X1 < l.columns[len(l.columns)-1].lo
	return !t.isSplit() && t.box.X0 < l.columns[0].lo && !l.isCentred(t) && t.phrases[0].lastRune() != '.' && (s.isShaded(t) || isNext)
}

// isCentred reports whether a tier stands in the middle of the statement, as its title does.
func (l *ledger) isCentred(t tier) bool {
	const slackEms = 2
	box := boxOf(l.tiers)
	return !t.isSplit() && t.box.X0 > box.X0+l.size && math.Abs(t.box.MidX()-box.MidX()) < slackEms*l.size
}

// isAccounts reports whether a ledger has sums of money or stripes, and no rules between its amounts.
func (s *search) isAccounts(l *ledger, head []tier) bool {
	entries := filter(l.tiers, tier.isEntry)
	isBoxed := func(t tier) bool {
		return count(t.amounts(), func(p *phrase) bool {
			return crosses(s.down, span{t.phrases[0].Box.X1, p.Box.X0}, t.middle()) && count(between(s.down, span{t.phrases[0].Box.X1, t.box.X1}), func(d rule) bool { return d.has(t.middle()) }) >= len(t.amounts())
		}) > 0
	}
	return len(entries) > 1 && share(entries, isBoxed) < half &&
		(l.hasMoney() || l.hasDeficits() || s.isPriceList(l, head) || s.areUnderlined(head) || s.isStriped(l.tiers) && count(l.tiers, s.isShaded) > 1 && s.isShaded(entries[0]) != s.isShaded(entries[1]))
}

// areUnderlined reports whether the headings of columns each have a rule of their own below them.
func (s *search) areUnderlined(head []tier) bool {
	if len(head) == 0 {
		return false
	}
	last := head[len(head)-1]
	under := between(s.across, span{last.baseline, last.baseline + last.size()})
	return last.isSplit() && share(last.phrases, func(p *phrase) bool {
		return slices.ContainsFunc(under, func(r rule) bool {
			return r.has(p.Box.MidX()) && count(last.phrases, func(o *phrase) bool { return r.has(o.Box.MidX()) }) == 1
		})
	}) > most
}

// isPriceList reports whether a ledger ends in a column of prices, under a shaded header.
func (s *search) isPriceList(l *ledger, head []tier) bool {
	last := l.columns[len(l.columns)-1]
	prices := filter(phrasesOf(l.tiers), func(p *phrase) bool { return last.has(p.Box.MidX()) })
	return slices.ContainsFunc(head, s.isShaded) && share(prices, (*phrase).isPrice) > nearlyAll
}

// leastEntryStep is the least distance from a tier down to an entry, or 0 if no entry has one above it.
func leastEntryStep(tiers []tier) (least float64) {
	for i, t := range tiers[1:] {
		if step := t.baseline - tiers[i].baseline; t.isSplit() && (least == 0 || step < least) {
			least = step
		}
	}
	return least
}

// above counts, of the tiers that come before a ledger, the labels of its first
// sections, and then the lines of its header.
func (s *search) above(before []tier, l *ledger) (labels, heads int) {
	const maxLabels, maxHeadGapEms = 6, 1.6
	below := l.tiers[0]
	for _, t := range slices.Backward(before) {
		gap := (below.box.Y0 - t.box.Y1) / l.size
		switch {
		case heads < maxHeaderTiers && (gap < maxHeadGapEms || heads == 0 && gap < maxBlankRowsEms) && l.isHead(t, crosses(s.across, span{t.baseline, t.baseline + t.size()}, t.box.MidX())):
			heads++
		case heads > 0 && gap < maxLineGapEms && t.staggered && l.isLabel(t):
			heads++
		case heads == 0 && labels < maxLabels && gap < maxRowGapEms && !t.isApart() && (l.isLabel(t) || s.isShaded(t) && s.isStripedLabel(t, l)):
			labels++
		case heads == 0:
			return s.ownLabels(before[len(before)-labels:], l), 0
		default:
			return labels, heads
		}
		below = t
	}
	if heads == 0 {
		labels = s.ownLabels(before[len(before)-labels:], l)
	}
	return labels, heads
}

// ownLabels counts the labels that belong to a ledger with no header above them.
func (s *search) ownLabels(labels []tier, l *ledger) (n int) {
	below := l.tiers[0]
	for _, t := range slices.Backward(labels) {
		opens := !t.phrases[0].isLong() && t.phrases[0].lastRune() == ':' || below.phrases[0].startsSmall()
		if below.box.Y0-t.box.Y1 > maxLineGapEms*l.size || !opens && !s.isShaded(t) {
			break
		}
		n, below = n+1, t
	}
	return n
}

// isHead reports whether a tier could name the columns of amounts.
func (l *ledger) isHead(t tier, isUnderlined bool) bool {
	const maxOverhangEms = 4
	first, last := t.phrases[0], t.phrases[len(t.phrases)-1]
	if t.isApart() || t.size() > largerType*l.size && t.box.X0 < l.columns[0].lo-l.size || t.box.X1 > l.columns[len(l.columns)-1].hi+2*maxOverhangEms*l.size || last.Box.X1 < l.columns[0].lo-l.size {
		return false
	}
	if t.isSplit() {
		return !slices.ContainsFunc(t.phrases, (*phrase).isMoney) && (!first.isLong() || l.columnsUnder(first) == 0 || first.Box.X0 > l.columns[0].lo-2*maxOverhangEms*l.size)
	}
	return first.Box.X0 > l.columns[0].lo-2*maxOverhangEms*l.size && first.Box.MidX() > l.columns[0].lo-l.size && (!l.isCentred(t) || isUnderlined || !first.isLong() && first.Box.X0 > l.columns[0].lo-l.size)
}
