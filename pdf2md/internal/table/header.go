package table

import (
	"math"
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A header has no more lines than this.
const maxHeaderTiers = 12

// headerTiers counts the tiers that make up the header, which are never all of
// them. It is 0 when nothing sets the header off from the other rows.
func (g *grid) headerTiers() int {
	if g.statement || g.headTiers > 0 {
		return g.headTiers
	}
	record := g.firstRecord()
	if end := g.ruledHeader(min(record, maxHeaderTiers, len(g.tiers)-1)); end > 0 {
		return end
	}
	end := 0
	for end < min(record, len(g.tiers)-1) && g.tiers[end].isBold() {
		end++
	}
	if end == 0 && record < min(len(g.tiers), maxHeaderTiers) && count(g.tiers[:record], g.isKeyedRow) <= 2 &&
		2*count(g.tiers[record:], g.isRecord) >= count(g.tiers[record:], g.isKeyedRow) {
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
		if count(g.tiers[:i], tier.isLabelAndValue) > 1 {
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
	amounts := count(t.phrases[1:], func(p *phrase) bool {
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
func (g *grid) hasKey(t tier) bool { return g.reach(t.phrases[0]).first == 0 }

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
	return slices.ContainsFunc(t.phrases, func(p *phrase) bool { r := g.reach(p); return r.last > r.first })
}

// splitHeader groups the header's tiers into rows. Lines that stand on each
// other are one heading, unless a rule parts them or the upper spans more columns.
func (g *grid) splitHeader(tiers []tier) []gridRow {
	var rows []gridRow
	for i, t := range tiers {
		if i == 0 || g.isRuledBetween(tiers[i-1], t) || g.subdivides(rows[len(rows)-1], t) {
			rows = append(rows, nil)
		}
		rows[len(rows)-1] = append(rows[len(rows)-1], t)
	}
	return rows
}

// spanHeadings finds the headings that are centred over several in the tier below.
func (g *grid) spanHeadings(header []tier) {
	for i := 1; i < len(header); i++ {
		for _, p := range header[i-1].phrases {
			if r, isCentred := g.centredOver(p, header[i-1], header[i]); isCentred {
				if g.spanning == nil {
					g.spanning = map[*phrase]reach{}
				}
				g.spanning[p] = r
			}
		}
	}
}

// centredOver returns the most columns that a heading is in the middle of,
// among those that are nearer to it than to the other headings of its tier.
func (g *grid) centredOver(p *phrase, own, below tier) (reach, bool) {
	const slackEms = 1.5
	distance := func(a, b *phrase) float64 { return math.Abs(a.Box.MidX() - b.Box.MidX()) }
	under := filter(below.phrases, func(q *phrase) bool {
		isNearer := func(o *phrase) bool { return g.reach(o).first > 0 && distance(o, q) < distance(p, q) }
		return g.reach(q).first > 0 && !slices.ContainsFunc(own.phrases, isNearer)
	})
	isOverOne := slices.ContainsFunc(under, func(q *phrase) bool { return sharesAxis(p.Box, q.Box, g.em/2) && !q.isYear() })
	if g.framed || g.reach(p).first == 0 || isOverOne || own.baseline > below.baseline-minLeadingEms*p.Size() {
		return reach{}, false
	}
	for n := len(under); n > 1; n-- {
		for i := 0; i+n <= len(under); i++ {
			first, last := under[i], under[i+n-1]
			if math.Abs(first.Box.Union(last.Box).MidX()-p.Box.MidX()) < slackEms*g.em {
				return reach{min(g.reach(first).first, g.reach(p).first), max(g.reach(last).last, g.reach(p).last)}, true
			}
		}
	}
	return reach{}, false
}

// sharesAxis reports whether two boxes are flush left, flush right or centred on each other.
func sharesAxis(a, b page.Rect, slack float64) bool {
	return min(math.Abs(a.X0-b.X0), math.Abs(a.X1-b.X1), math.Abs(a.MidX()-b.MidX())) < slack
}

// subdivides reports whether a tier has two headings under one of a row's.
func (g *grid) subdivides(above gridRow, t tier) bool {
	return slices.ContainsFunc(phrasesOf(above), func(p *phrase) bool {
		r := g.reach(p)
		return r.last > r.first && count(t.phrases, func(q *phrase) bool { return g.reach(q).meets(r) }) > 1
	})
}

// widen returns the columns that a heading stands for, within those that are
// free: those of the short rule under it.
func (g *grid) widen(s *slot, free reach, gap span) reach {
	centre := s.box().MidX()
	for _, under := range between(g.across, gap) {
		r := s.reach
		for r.first > 0 && under.has(g.extent(reach{r.first - 1, r.first - 1}).mid()) {
			r.first--
		}
		for r.last+1 < g.cols() && under.has(g.extent(reach{r.last + 1, r.last + 1}).mid()) {
			r.last++
		}
		if under.has(centre) && r.first >= free.first && r.last <= free.last {
			return r
		}
	}
	return s.reach
}

// shownHeaderRows is the number of header rows, or 0 if the first row is set
// like the others and has amounts where they have.
func (g *grid) shownHeaderRows() int {
	if g.statement {
		return min(g.headerRows, g.headTiers*g.headerRows)
	}
	top := filter(g.cells, func(s *slot) bool { return s.top == 0 })
	amounts := count(top, func(s *slot) bool { return s.phrases[0].isAmount() })
	ruledAlone := g.hasHeaderRule() && len(g.rows) > 2 && len(between(g.across, g.gapBelow(1))) == 0
	if g.headerRows == 1 && 2*amounts >= len(top) && top[0].first == 0 && !ruledAlone && !g.hasBoldHeader() {
		return 0
	}
	return g.headerRows
}
