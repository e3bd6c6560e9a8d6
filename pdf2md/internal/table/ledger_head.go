package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// A heading may stick out this far beside its amounts.
const maxOverhangEms = 8

// above counts, of the tiers that come before a ledger, the labels of its first
// sections, and then the lines of its header.
func (l *ledger) above(before []tier) (labels, heads int) {
	const maxLabels = 6
	below := l.tiers[0]
climb:
	for _, t := range slices.Backward(before) {
		gap := (below.box.Y0 - t.box.Y1) / l.em
		switch below = t; {
		case heads == 0 && gap < maxBlankRowsEms && l.isHead(t):
			heads++
		case heads > 0 && heads < maxHeaderTiers && l.goesOnWithHeader(t, gap):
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
	rows := wordedRows(before[len(before)-labels-heads : len(before)-labels])
	return labels + rows, heads - rows
}

// goesOnWithHeader reports whether a tier is more of the header that lies a gap of some ems below it.
func (l *ledger) goesOnWithHeader(t tier, gap float64) bool {
	const maxGapEms = 1.6
	if gap > maxGapEms || gap > maxOpenRowGapEms && !t.isSplit() && !l.isUnderlined(t) {
		return false
	}
	return l.isHead(t) || t.staggered && l.isLabel(t)
}

// wordedRows counts the last tiers of a header that are really rows: they have a label, and are plain under bold headings.
func wordedRows(head []tier) int {
	plain := slices.IndexFunc(head, func(t tier) bool { return !t.isBold() })
	if plain < 1 || !head[plain-1].isSplit() {
		return 0
	}
	headings := head[plain-1].phrases
	isRow := func(t tier) bool {
		isLabelled := t.box.X0 < headings[0].Box.X1 && t.phrases[0].startsCapital()
		return isLabelled && len(t.phrases) == len(headings) && !t.isBold() && !t.phrases[1].isYear()
	}
	if feature.Share(head[plain:], isRow) < 1 {
		return 0
	}
	return len(head) - plain
}

func (l *ledger) isUnderlined(t tier) bool {
	return slices.ContainsFunc(l.page.rulesUnder(t), func(r rule) bool { return r.has(t.box.MidX()) })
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
	isTitleSize := t.size() > largerType*l.em && t.box.X0 < figures.lo && (!t.isSplit() || t.box.X0 < room.lo)
	if t.box.X1 < figures.lo || t.box.X1 > room.hi || isTitleSize || t.isApart() {
		return false
	}
	if t.isSplit() {
		isProse := first.isLong() && first.Box.X0 < room.lo && l.columnsUnder(first) > 0
		return !isProse && !slices.ContainsFunc(t.phrases, (*phrase).isMoney)
	}
	isTitle := l.isCentred(t) && !l.isUnderlined(t) && (first.isLong() || t.box.X0 < figures.lo)
	return t.box.X0 > room.lo && t.box.MidX() > figures.lo && !isTitle
}
