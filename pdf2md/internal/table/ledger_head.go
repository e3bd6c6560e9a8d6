package table

import "slices"

// A heading may stick out this far beside its amounts.
const maxOverhangEms = 8

// above counts, of the tiers that come before a ledger, the labels of its first
// sections, and then the lines of its header.
func (l *ledger) above(before []tier) (labels, heads int) {
	const maxLabels, maxHeadGapEms = 6, 1.6
	below := l.tiers[0]
climb:
	for _, t := range slices.Backward(before) {
		gap := (below.box.Y0 - t.box.Y1) / l.em
		switch below = t; {
		case heads == 0 && gap < maxBlankRowsEms && l.isHead(t):
			heads++
		case heads > 0 && heads < maxHeaderTiers && gap < maxHeadGapEms && (l.isHead(t) || t.staggered && l.isLabel(t)):
			heads++
		case heads == 0 && labels < maxLabels && gap < maxRowGapEms && l.opensSection(t):
			labels++
		default:
			break climb
		}
	}
	if heads == 0 {
		labels = l.ownLabels(before[len(before)-labels:])
	}
	return labels, heads
}

func (l *ledger) opensSection(t tier) bool {
	return !t.isApart() && (l.isLabel(t) || l.page.isShaded(t) && l.isWideLabel(t))
}

// ownLabels counts the labels that belong to a ledger with no header above them.
func (l *ledger) ownLabels(labels []tier) (n int) {
	below := l.tiers[0]
	for _, t := range slices.Backward(labels) {
		leadsIn := !t.phrases[0].isLong() && t.phrases[0].lastRune() == ':' || below.phrases[0].startsSmall()
		if below.box.Y0-t.box.Y1 > maxLineGapEms*l.em || !leadsIn && !l.page.isShaded(t) {
			break
		}
		n, below = n+1, t
	}
	return n
}

// isHead reports whether a tier could name the columns of amounts.
func (l *ledger) isHead(t tier) bool {
	figures, first := l.figures().grow(l.em), t.phrases[0]
	room := l.figures().grow(maxOverhangEms * l.em)
	isTitleSize := t.size() > largerType*l.em && t.box.X0 < figures.lo
	if t.box.X1 < figures.lo || t.box.X1 > room.hi || isTitleSize || t.isApart() {
		return false
	}
	if t.isSplit() {
		isProse := first.isLong() && first.Box.X0 < room.lo && l.columnsUnder(first) > 0
		return !isProse && !slices.ContainsFunc(t.phrases, (*phrase).isMoney)
	}
	isUnderlined := slices.ContainsFunc(l.page.rulesUnder(t), func(r rule) bool { return r.has(t.box.MidX()) })
	isTitle := l.isCentred(t) && !isUnderlined && (first.isLong() || t.box.X0 < figures.lo)
	return t.box.X0 > room.lo && t.box.MidX() > figures.lo && !isTitle
}
