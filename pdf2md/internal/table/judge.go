package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Text with no rules between its columns is a table once the evidence weighs
// this much: a bold header does, and so do four rows with a column of figures.
const enoughEvidence = 3

// isTable reports whether a grid is a table, and not something else that lines up.
func (s *sheet) isTable(g *grid) bool {
	// A ruled form may have nothing but its labels.
	if rows := g.fullRows(); rows == 0 || rows == 1 && (!g.framed || len(g.rows) < 3) {
		return false
	}
	if g.isTwoFlows() && !s.isCaptioned(g) {
		return false
	}
	if g.framed {
		return !g.isPageLayout() && !s.isDrawing(g)
	}
	if g.isListing() && !s.typewritten || g.isIndex() || !s.isCaptioned(g) && (g.isList() || g.isContents() || g.isFormula()) {
		return false
	}
	return s.evidence(g) >= enoughEvidence && !s.isDrawing(g)
}

// evidence weighs what speaks for and against a table.
func (s *sheet) evidence(g *grid) int {
	figures, aligned := 0, 0
	for c, column := range g.columns {
		body := g.body(c)
		if c > 0 && len(body) > 1 && share(body, (*phrase).isValue) > most {
			figures++
		}
		if len(column) > 1 && isAligned(body, g.em) {
			aligned++
		}
	}
	rows, density := g.fullRows(), g.density()
	weight := 0
	for _, clue := range [...]struct {
		weight int
		holds  bool
	}{
		{3, g.hasBoldHeader()},
		{2, g.hasHeaderRule()},
		{2, s.isCaptioned(g)},
		{2, figures > 0},
		{1, g.ruled},
		{1, rows >= 4},
		{1, rows >= 3 && g.cols() >= 3},
		{1, rows >= 4 && g.cols() >= 3 && density > nearlyAll},
		{2, rows >= 4 && g.hasBoldKeys() && s.isBoxed(g)},
		{-3, 3*aligned < 2*g.cols()},
		{-2, density < half},
		{-2, figures == 0 && !drawnByRows(g.columns[0], g.columns[1])},
		{-2, 2*rows < len(g.rows)},
	} {
		if clue.holds {
			weight += clue.weight
		}
	}
	return weight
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

// body returns the phrases of a column below the header.
func (g *grid) body(column int) []*phrase {
	top := g.rows[min(g.headerRows, len(g.rows)-1)][0].box.Y0
	return filter(g.columns[column], func(p *phrase) bool { return p.Box.MidY() > top })
}

func (g *grid) hasBoldHeader() bool {
	head := slices.Concat(g.rows[:g.headerRows]...)
	return slices.ContainsFunc(head, tier.isBoldHeader) && share(g.body(g.cols()-1), (*phrase).isBold) < half
}

func (g *grid) hasHeaderRule() bool {
	r := g.headerRows - 1
	return r+1 < len(g.rows) && g.isRuledOff(g.rows[r][len(g.rows[r])-1], g.rows[r+1][0])
}

func (g *grid) hasHeader() bool { return g.hasBoldHeader() || g.hasHeaderRule() }

// hasBoldKeys reports whether the first column is bold labels for the second.
func (g *grid) hasBoldKeys() bool {
	return share(g.columns[0], (*phrase).isBold) > nearlyAll && share(g.columns[1], (*phrase).isBold) < 1-nearlyAll
}

// isBoxed reports whether a frame runs close along both sides of a grid.
func (s *sheet) isBoxed(g *grid) bool {
	const maxPaddingEms = 2
	return slices.ContainsFunc(s.frames, func(f frame) bool {
		return f.box.Holds(g.box) && xSpan(g.box).grow(maxPaddingEms*g.em).meet(xSpan(f.box)) == xSpan(f.box)
	})
}

// isCaptioned reports whether a table's caption starts just above or below a grid.
func (s *sheet) isCaptioned(g *grid) bool {
	const aboveEms, belowEms, asideEms = 4, 2.5, 10
	near := page.Rect{X0: g.box.X0 - asideEms*g.em, X1: g.box.X1 + asideEms*g.em, Y0: g.box.Y0 - aboveEms*g.em, Y1: g.box.Y1 + belowEms*g.em}
	return slices.ContainsFunc(s.within(near), (*phrase).isTableCaption)
}

// isAligned reports whether most of a column's phrases share an edge or their centre.
func isAligned(column []*phrase, em float64) bool {
	if share(column, (*phrase).isValue) > nearlyAll { // figures may line up at their points
		centre := median(column, func(p *phrase) float64 { return p.Box.MidX() })
		return share(column, func(p *phrase) bool { return xSpan(p.Box).grow(2 * em).has(centre) }) > nearlyAll
	}
	left, right := func(b page.Rect) float64 { return b.X0 }, func(b page.Rect) float64 { return b.X1 }
	for _, edge := range [...]func(page.Rect) float64{left, page.Rect.MidX, right} {
		at := median(column, func(p *phrase) float64 { return edge(p.Box) })
		if share(column, func(p *phrase) bool { return math.Abs(edge(p.Box)-at) < em/2 }) >= half {
			return true
		}
	}
	return false
}
