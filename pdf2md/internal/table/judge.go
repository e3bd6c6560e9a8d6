package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// candidate is a grid, and the page that it is on.
type candidate struct {
	*grid
	search *search
}

// Text with no rules between its columns needs three points: a bold header has
// them, and so have four rows with a column of figures.
var clues = clue.NewTable("table", 2,
	clue.Against(clue.Decisive, "has too few full rows", (*candidate).hasTooFewRows),
	clue.Against(clue.Decisive, "is two columns of text", unlessCaptioned((*candidate).isTwoFlows)),
	clue.Against(clue.Decisive, "is the frame of a page's parts", func(c *candidate) bool { return c.framed && c.isPageLayout() }),
	clue.Against(clue.Decisive, "is a listing", open(func(c *candidate) bool { return !c.search.typewritten && c.isListing() })),
	clue.Against(clue.Decisive, "is justified prose", open((*candidate).isJustified)),
	clue.Against(clue.Decisive, "has the slanted labels of an axis", (*candidate).hasSlantedLabels),
	clue.Against(clue.Decisive, "is an index", open((*candidate).isIndex)),
	clue.Against(clue.Decisive, "is a list", open(unlessCaptioned((*candidate).isList))),
	clue.Against(clue.Decisive, "is a table of contents", open(unlessCaptioned((*candidate).isContents))),
	clue.Against(clue.Decisive, "is a formula", open(unlessCaptioned((*candidate).isFormula))),
	clue.Against(clue.Decisive, "lies on a drawing", (*candidate).liesOnDrawing),
	clue.Against(clue.Decisive, "is nearly empty", (*candidate).isNearlyEmpty),
	clue.Against(clue.Decisive, "its rules are the sides of bars", (*candidate).hasBars),
	clue.Against(clue.Decisive, "its figures lie on bars", (*candidate).liesOnBars),
	clue.Against(clue.Decisive, "has a chart's scale", (*candidate).hasScale),
	clue.Against(clue.Decisive, "is an algorithm", open((*candidate).isAlgorithm)),
	clue.For(8, "has rules between its columns", func(c *candidate) bool { return c.framed }),
	clue.For(6, "is a statement of amounts", func(c *candidate) bool { return c.statement }),
	clue.For(3, "has a bold header", (*candidate).hasBoldHeader),
	clue.For(3, "is one record under its headings", (*candidate).isOneRecord),
	clue.For(2, "has a rule under its header", (*candidate).hasHeaderRule),
	clue.For(2, "has a table's caption", (*candidate).isCaptioned),
	clue.For(2, "has a column of figures", (*candidate).hasFigures),
	clue.For(2, "has ticks in its cells", (*candidate).hasTicks),
	clue.For(1, "lies between rules", func(c *candidate) bool { return c.ruled }),
	clue.For(1, "has four rows or more", func(c *candidate) bool { return c.fullRows() >= 4 }),
	clue.For(1, "has three rows and columns", func(c *candidate) bool { return c.fullRows() >= 3 && c.cols() >= 3 }),
	clue.For(1, "is large and well filled", (*candidate).isFilled),
	clue.For(2, "is a box of bold labels and their values", (*candidate).isBoxOfLabels),
	clue.Against(3, "its columns are ragged", open((*candidate).isRagged)),
	clue.Against(2, "is half empty", open(func(c *candidate) bool { return c.density() < half })),
	clue.Against(2, "was drawn column by column", open((*candidate).isDrawnByColumns)),
	clue.Against(2, "most rows have one cell", open(func(c *candidate) bool { return 2*c.fullRows() < len(c.rows) })),
)

// declaration is how an author has said that something is a table.
type declaration int

const (
	byTags declaration = iota
	byBars
)

var declaredClues = clue.NewTable("table", 0,
	clue.For(10, "its tags agree with the page", func(d declaration) bool { return d == byTags }),
	clue.For(8, "has typed bars between its cells", func(d declaration) bool { return d == byBars }),
)

// open limits a clue to grids with no rules between their columns.
func open(holds func(*candidate) bool) func(*candidate) bool {
	return func(c *candidate) bool { return !c.framed && holds(c) }
}

func unlessCaptioned(holds func(*candidate) bool) func(*candidate) bool {
	return func(c *candidate) bool { return holds(c) && !c.isCaptioned() }
}

// hasTooFewRows allows for a ruled form that has nothing but its labels, and for a row that fills a page.
func (g *grid) hasTooFewRows() bool {
	const minFormRows, minPageTiers = 3, 20
	rows := g.fullRows()
	return rows == 0 || rows == 1 && (!g.framed || len(g.rows) < minFormRows && len(g.tiers) < minPageTiers)
}

func (g *grid) hasFigures() bool {
	for c := 1; c < g.cols(); c++ {
		if body := g.body(c); len(body) > 1 && feature.Share(body, (*phrase).isValue) > most {
			return true
		}
	}
	return false
}

func (g *grid) hasTicks() bool {
	const minTicks = 3
	return feature.Count(slices.Concat(g.columns[1:]...), (*phrase).isSymbol) >= minTicks
}

func (g *grid) isOneRecord() bool {
	const minColumns = 4
	if len(g.tiers) != 2 || g.cols() < minColumns || g.density() < 1 {
		return false
	}
	return feature.Share(g.tiers[0].phrases, (*phrase).isValue) == 0 && feature.Count(g.tiers[1].phrases, (*phrase).isValue) > 1
}

func (g *grid) isFilled() bool { return g.fullRows() >= 4 && g.cols() >= 3 && g.density() > nearlyAll }

func (g *grid) isRagged() bool {
	aligned := 0
	for c, column := range g.columns {
		if len(column) > 1 && isAligned(g.body(c), g.em) {
			aligned++
		}
	}
	return 3*aligned < 2*g.cols()
}

func (g *grid) isDrawnByColumns() bool {
	return !g.hasFigures() && !drawnByRows(g.columns[0], g.columns[1])
}

func (c *candidate) isBoxOfLabels() bool { return c.fullRows() >= 4 && c.hasBoldKeys() && c.isBoxed() }

// fullRows counts the rows that have text in two cells or more.
func (g *grid) fullRows() int {
	rows, last := 0, -1
	for i := 1; i < len(g.cells); i++ {
		if top := g.cells[i].top; top == g.cells[i-1].top && top != last {
			rows, last = rows+1, top
		}
	}
	return rows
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
	return slices.ContainsFunc(head, tier.isBoldHeader) && feature.Share(g.body(g.cols()-1), (*phrase).isBold) < half
}

func (g *grid) hasHeaderRule() bool {
	r := g.headerRows - 1
	return r+1 < len(g.rows) && g.isRuledOff(g.rows[r].last(), g.rows[r+1][0])
}

func (g *grid) hasHeader() bool { return g.hasBoldHeader() || g.hasHeaderRule() }

// hasBoldKeys reports whether the first column is bold labels for the second.
func (g *grid) hasBoldKeys() bool {
	return feature.Share(g.columns[0], (*phrase).isBold) > nearlyAll && feature.Share(g.columns[1], (*phrase).isBold) < 1-nearlyAll
}

// isBoxed reports whether a frame runs close along both sides of a grid.
func (c *candidate) isBoxed() bool {
	s, g := c.search, c.grid
	const maxPaddingEms = 2
	return slices.ContainsFunc(s.frames, func(f frame) bool {
		return f.box.Holds(g.box) && xSpan(g.box).grow(maxPaddingEms*g.em).meet(xSpan(f.box)) == xSpan(f.box)
	})
}

// isCaptioned reports whether a table's caption starts just above or below a grid.
func (c *candidate) isCaptioned() bool {
	s, g := c.search, c.grid
	const aboveEms, belowEms, asideEms = 4, 2.5, 10
	near := page.Rect{X0: g.box.X0 - asideEms*g.em, X1: g.box.X1 + asideEms*g.em, Y0: g.box.Y0 - aboveEms*g.em, Y1: g.box.Y1 + belowEms*g.em}
	return slices.ContainsFunc(s.within(near), (*phrase).isTableCaption) || slices.ContainsFunc(s.marginCaptions, near.Touches)
}

// isAligned reports whether most of a column's phrases share an edge or their centre.
func isAligned(column []*phrase, em float64) bool {
	if feature.Share(column, (*phrase).isValue) > nearlyAll { // figures may line up at their points
		centre := median(column, func(p *phrase) float64 { return p.Box.MidX() })
		return feature.Share(column, func(p *phrase) bool { return xSpan(p.Box).grow(2 * em).has(centre) }) > nearlyAll
	}
	left, right := func(b page.Rect) float64 { return b.X0 }, func(b page.Rect) float64 { return b.X1 }
	for _, edge := range [...]func(page.Rect) float64{left, page.Rect.MidX, right} {
		at := median(column, func(p *phrase) float64 { return edge(p.Box) })
		if feature.Share(column, func(p *phrase) bool { return math.Abs(edge(p.Box)-at) < em/2 }) >= half {
			return true
		}
	}
	return false
}
