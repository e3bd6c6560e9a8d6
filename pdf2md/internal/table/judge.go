package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// isTable reports whether a grid is a table, and not something else that lines up.
func (s *sheet) isTable(g *grid) bool {
	if rows := g.fullRows(); rows == 0 || rows == 1 && (!g.framed || len(g.rows) < 3) {
		return false
	}
	if g.framed {
		return !g.isPageLayout() && !s.isDrawing(g)
	}
	if g.isListing() && !s.typewritten || g.isList() || g.isContents() || g.isFormula() {
		return false
	}
	return g.evidence() >= enoughEvidence && !s.isDrawing(g)
}

// fullRows counts the rows that have text in two cells or more.
func (g *grid) fullRows() int {
	cells := make([]int, len(g.rows))
	for _, s := range g.cells {
		cells[s.top]++
	}
	return count(cells, func(n int) bool { return n > 1 })
}

// density is the share of the grid that cells with text cover.
func (g *grid) density() float64 {
	covered := 0
	for _, s := range g.cells {
		covered += (s.last - s.first + 1) * (s.bottom - s.top + 1)
	}
	return float64(covered) / float64(len(g.rows)*g.cols())
}

// isDrawing reports whether the text labels a chart or a diagram.
func (s *sheet) isDrawing(g *grid) bool {
	const (
		maxSymbolEms  = 2.5
		maxDrawnShare = 0.1
		maxImageShare = 0.4
		minInkShare   = 0.03
	)
	box := g.box.Grow(g.em, g.em)
	drawn, pictured, ink := 0.0, 0.0, 0.0
	strokes := 0
	for _, shape := range s.art.Shapes {
		if b := shape.Box; box.Holds(b) && !b.Grow(g.em, g.em).Contains(g.box) {
			if max(b.Width(), b.Height()) > maxSymbolEms*g.em {
				drawn += b.Area()
			}
			strokes++
		}
	}
	for _, image := range s.art.Images {
		if box.Holds(image.Box) && !image.Box.Grow(g.em, g.em).Contains(g.box) {
			pictured += image.Box.Area()
		}
	}
	phrases := phrasesOf(g.tiers)
	for _, p := range phrases {
		ink += p.Box.Area()
	}
	area := g.box.Area()
	if drawn > maxDrawnShare*area || pictured > maxImageShare*area || ink < minInkShare*area || strokes > 2*len(phrases) {
		return true
	}
	if !g.framed {
		return len(between(g.down, xSpan(g.box).grow(-g.em))) > g.cols()
	}
	// The sides of bars and boxes part few rows, and leave columns with no text.
	idle := count(g.columns, func(c []*phrase) bool { return len(c) == 0 })
	return 3*idle > g.cols() && g.cols() > 3 && g.ruledShare() < 0.7 || g.ruledShare() < 0.35 && g.density() < 0.6
}

// ruledShare is how much of the table's height its ruled dividers are drawn along.
func (g *grid) ruledShare() float64 {
	drawn, ruled := 0.0, filter(g.dividers, func(d divider) bool { return d.ruled })
	for _, d := range ruled {
		length := 0.0
		for _, r := range between(g.down, d.grow(g.em/10)) {
			length += r.meet(span{g.box.Y0, g.box.Y1}).length()
		}
		drawn += min(1, length/g.box.Height())
	}
	return drawn / float64(max(len(ruled), 1))
}

// isPageLayout reports whether rules frame the parts of a page, not cells.
func (g *grid) isPageLayout() bool {
	const maxCellLines = 25
	ruledRows := 0
	for r := range g.rows[1:] {
		if len(between(g.across, g.gapBelow(r))) > 0 {
			ruledRows++
		}
	}
	return ruledRows < 3 && isInColumns(g.tiers, g.em) && len(g.tiers) > maxCellLines/3
}

// body returns the phrases of a column below the header.
func (g *grid) body(column int) []*phrase {
	top := g.rows[min(g.headerRows, len(g.rows)-1)][0].box.Y0
	return filter(g.columns[column], func(p *phrase) bool { return p.Box.MidY() > top })
}

func (g *grid) isListing() bool {
	const minMonoShare = 0.7
	code := func(p *phrase) bool { return p.isMono() || p.isValue() }
	phrases := phrasesOf(g.tiers)
	return share(phrases, code) > minMonoShare && share(phrases, (*phrase).isMono) > 0.4 && !g.hasHeader() || share(phrases, (*phrase).isMono) > 0.95
}

// hasHeader reports whether the first row is set off by its type or by a rule.
func (g *grid) hasHeader() bool {
	head, body := phrasesOf(g.rows[0]), phrasesOf(slices.Concat(g.rows[1:]...))
	if len(head) > 1 && share(head, (*phrase).isBold) == 1 && share(filter(body, func(p *phrase) bool { return g.reach(p).first > 0 }), (*phrase).isBold) < 0.5 {
		return true
	}
	return false
}

func (g *grid) hasHeaderRule() bool {
	r := g.headerRows - 1
	return r >= 0 && r+1 < len(g.rows) && g.isRuledOff(g.rows[r][len(g.rows[r])-1], g.rows[r+1][0])
}

// isList reports whether the first column only marks or numbers the text beside it.
func (g *grid) isList() bool {
	isMark := func(p *phrase) bool {
		return p.isMarker() || len(p.Words) == 1 && len(p.Words[0].Text) <= 3 && (p.isValue() || p.Words[0].Text == strings.ToLower(p.Words[0].Text) && len(p.Words[0].Text) == 1)
	}
	bulleted := share(g.columns[0], func(p *phrase) bool { return text.IsBullet(p.Words[0].Text) }) > 0.5
	marked := share(g.columns[0], isMark) > 0.7 && share(g.columns[1], (*phrase).isValue) < 0.5
	return (bulleted || marked && (g.cols() == 2 || g.density() < 0.8)) && !g.hasHeader() && !g.hasHeaderRule()
}

// isContents reports whether the last column is page numbers.
func (g *grid) isContents() bool {
	last := g.columns[g.cols()-1]
	pages, rising, before := 0, 0, 0
	for _, p := range last {
		if n, err := strconv.Atoi(strings.TrimRight(p.Words[0].Text, ",")); err == nil {
			if pages++; n >= before {
				rising++
			}
			before = n
		} else if strings.Trim(p.Words[0].Text, "ivxl") == "" {
			pages, rising = pages+1, rising+1
		}
	}
	led := share(g.tiers, func(t tier) bool { return slices.ContainsFunc(t.phrases, func(p *phrase) bool { return p.led }) })
	for c := 1; c < g.cols()-1; c++ {
		if share(g.columns[c], (*phrase).isValue) > 0.8 && led < 0.3 || c > 3 {
			return false
		}
	}
	if led > 0.3 && g.cols() <= 4 && !g.hasHeaderRule() && share(last, (*phrase).isValue) > 0.5 && 2*pages > len(last) {
		return true
	}
	return 5*pages >= 4*len(last) && 10*rising >= 9*pages && !g.hasHeaderRule()
}

// isFormula reports whether the text is displayed mathematics.
func (g *grid) isFormula() bool {
	return share(g.tiers, func(t tier) bool { return slices.ContainsFunc(t.phrases, (*phrase).isMath) }) > 0.5 && !g.hasHeaderRule() && !g.hasHeader()
}

const enoughEvidence = 3

// evidence weighs what speaks for a table that has no rules between its columns.
func (g *grid) evidence() int {
	weight := 0
	add := func(points int, holds bool) {
		if holds {
			weight += points
		}
	}
	values, aligned := 0, 0
	for c, column := range g.columns {
		body := g.body(c)
		if c > 0 && len(body) > 1 && share(body, (*phrase).isValue) > 0.6 {
			values++
		}
		if len(column) > 1 && isAligned(body, g.em) {
			aligned++
		}
	}
	rows := g.fullRows()
	add(1, g.ruled)
	add(2, g.hasHeaderRule())
	add(3, g.hasHeader())
	add(2, values > 0)
	add(1, values > 1)
	add(1, rows >= 4)
	add(1, rows >= 3 && g.cols() >= 3)
	add(1, rows >= 5 && g.cols() >= 3 && g.density() > 0.9)
	add(-3, 3*aligned < 2*g.cols())
	add(-2, g.density() < 0.5)
	add(-2, values == 0 && !drawnByRows(g.columns[0], g.columns[1]))
	add(-2, 3*rows < len(g.rows))
	return weight
}

// isAligned reports whether most of a column's phrases share an edge or their centre.
func isAligned(column []*phrase, em float64) bool {
	if share(column, (*phrase).isValue) > 0.8 { // figures may line up at their points
		centre := median(column, func(p *phrase) float64 { return p.Box.MidX() })
		return share(column, func(p *phrase) bool { return xSpan(p.Box).grow(2 * em).has(centre) }) > 0.8
	}
	for _, edge := range []func(page.Rect) float64{func(b page.Rect) float64 { return b.X0 }, page.Rect.MidX, func(b page.Rect) float64 { return b.X1 }} {
		at := median(column, func(p *phrase) float64 { return edge(p.Box) })
		if share(column, func(p *phrase) bool { return math.Abs(edge(p.Box)-at) < em/2 }) >= 0.5 {
			return true
		}
	}
	return false
}
