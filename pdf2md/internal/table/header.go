package table

import (
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// A header has no more lines than this.
const maxHeaderTiers = 12

// headerTiers counts the tiers that make up the header, which are never all of
// them. It is 0 when nothing sets the header off from the other rows.
func (g *grid) headerTiers() int {
	if g.knowsHeader() {
		return g.headTiers
	}
	if g.tiers[0].endsInPrice() {
		return 0
	}
	record := g.firstRecord()
	if end := g.ruledHeader(min(record, maxHeaderTiers, len(g.tiers)-1)); end > 0 {
		return end
	}
	end := 0
	for end < min(record, len(g.tiers)-1) && g.tiers[end].isBold() {
		end++
	}
	if end == 0 && record < min(len(g.tiers), maxHeaderTiers) && feature.Count(g.tiers[:record], g.isKeyedRow) <= 2 &&
		2*feature.Count(g.tiers[record:], g.isRecord) >= feature.Count(g.tiers[record:], g.isKeyedRow) {
		end = record
	}
	// Headings of the first rows have text in the first column alone.
	for end > 1 && !g.tiers[end-1].isBeside() && g.hasKey(g.tiers[end-1]) && !g.tiers[end-1].phrases[0].startsSmall() {
		end--
	}
	return end
}

// ruledHeader counts the tiers above the rule that ends the header, if one does
// within a limit. A rule under spanning headings does not end it.
func (g *grid) ruledHeader(limit int) int {
	end := 0
	for i := 1; i <= limit; i++ {
		if g.tiers[0].isBoldHeader() && !g.framed && g.isKeyedRow(g.tiers[i-1]) && !g.tiers[i-1].phrases[0].isBold() {
			break // this rule would end a group of rows
		}
		if feature.Count(g.tiers[:i], tier.isLabelAndValue) > 1 {
			break
		}
		if !g.isRuledOff(g.tiers[i-1], g.tiers[i]) {
			continue
		}
		band := g.tiers[end:i]
		if slices.ContainsFunc(g.tiers[:end], g.isKeyedRow) && slices.ContainsFunc(band, g.isKeyedRow) {
			break // the first column has its heading already
		}
		if end = i; slices.ContainsFunc(band, tier.isBeside) && !g.spans(band[len(band)-1]) {
			break
		}
	}
	return end
}

// isRecord reports whether a tier is a label with amounts.
func (g *grid) isRecord(t tier) bool {
	amounts := feature.Count(t.phrases[1:], func(p *phrase) bool {
		return p.isAmount() || unicode.Is(unicode.Sc, p.firstRune()) && isFigure(p.Words[0].Text)
	})
	return amounts > 0 && g.hasKey(t) && (2*amounts >= len(t.phrases)-1 || t.phrases[0].isValue())
}

// firstRecord is the index of the first record below the top tier, or the number of tiers.
func (g *grid) firstRecord() int {
	for i := 1; i < len(g.tiers); i++ {
		if g.isRecord(g.tiers[i]) && !g.isRuledOffBelow(i) {
			return i
		}
	}
	return len(g.tiers)
}

// isRuledOffBelow reports whether a tier is the last above the only rule near the top.
func (g *grid) isRuledOffBelow(i int) bool {
	if i+2 >= len(g.tiers) || !g.isRuledOff(g.tiers[i], g.tiers[i+1]) || g.isRuledOff(g.tiers[i+1], g.tiers[i+2]) {
		return false
	}
	for j := range i {
		if g.isRuledOff(g.tiers[j], g.tiers[j+1]) {
			return false
		}
	}
	return !g.isKeyedRow(g.tiers[i-1]) || !g.tiers[i-1].phrases[1].isAmount()
}

// hasKey reports whether a tier has text in the first column.
func (g *grid) hasKey(t tier) bool { return t.phrases[0].reach.first == 0 }

func (g *grid) isKeyedRow(t tier) bool { return t.isSplit() && g.hasKey(t) }

// isRuledOff reports whether rules part two tiers in every column.
func (g *grid) isRuledOff(above, below tier) bool {
	gap := span{above.middle(), below.middle()}
	for c := range g.cols() {
		if !crosses(g.across, gap, g.extent(reach{c, c}).mid()) {
			return false
		}
	}
	return true
}

// spans reports whether a tier has a phrase over several columns.
func (g *grid) spans(t tier) bool {
	return slices.ContainsFunc(t.phrases, func(p *phrase) bool { r := p.reach; return r.last > r.first })
}

// splitHeader groups the header's tiers into rows. Lines that stand on each
// other are one heading, unless a rule parts them or the upper spans more columns.
func (g *grid) splitHeader(tiers []tier) []gridRow {
	return group(tiers, func(r gridRow, t tier) bool { return !g.isRuledBetween(r.last(), t) && !g.subdivides(r, t) })
}

// subdivides reports whether a tier has two headings under one of a row's.
func (g *grid) subdivides(above gridRow, t tier) bool {
	return slices.ContainsFunc(phrasesOf(above), func(p *phrase) bool {
		r := p.reach
		return r.last > r.first && feature.Count(t.phrases, func(q *phrase) bool { return q.reach.meets(r) }) > 1
	})
}

// shownHeaderRows is the number of header rows, or 0 if the first row is set
// like the others and has amounts where they have.
func (g *grid) shownHeaderRows() int {
	if g.statement && g.headTiers == 0 || g.tiers[0].endsInPrice() {
		return 0
	}
	top := filter(g.cells, func(s *slot) bool { return s.top == 0 })
	amounts := feature.Count(top, func(s *slot) bool { return s.phrases[0].isAmount() })
	ruledAlone := g.hasHeaderRule() && len(g.rows) > 2 && len(between(g.across, g.gapBelow(1))) == 0
	if g.headTiers == 0 && g.headerRows == 1 && 2*amounts >= len(top) && top[0].first == 0 && !ruledAlone && !g.hasBoldHeader() {
		return 0
	}
	return g.headerRows
}
