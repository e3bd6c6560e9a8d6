package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// A table has no more of its area under curves, and under pictures.
	maxCurvedShare, maxPictureShare = 0.1, 0.4
	// Even an empty form has more of its area under text.
	minTextShare = 0.03
	// A scatter plot or a map has more shapes than this for each label.
	maxShapesPerPhrase = 2
)

// liesOnDrawing reports whether a grid's text labels a chart or a diagram.
func (c *candidate) liesOnDrawing() bool {
	s, g := c.search, c.grid
	isOnIt := func(mark page.Rect) bool {
		return g.box.Grow(g.em, g.em).Holds(mark) && !mark.Grow(g.em, g.em).Contains(g.box)
	}
	var curved, pictured float64
	shapes := 0
	for _, shape := range s.art.Shapes {
		if !isOnIt(shape.Box) || g.isAmongSlantedHeads(shape.Box) {
			continue
		}
		if shapes++; max(shape.Box.Width(), shape.Box.Height()) > maxSymbolEms*g.em {
			curved += shape.Box.Area()
		}
	}
	for _, image := range s.art.Images {
		if isOnIt(image.Box) {
			pictured += image.Box.Area()
		}
	}
	area := g.box.Area()
	return curved > maxCurvedShare*area || pictured > maxPictureShare*area || shapes > maxShapesPerPhrase*len(g.phrases)
}

func (g *grid) isNearlyEmpty() bool {
	written := 0.0
	for _, p := range g.phrases {
		written += p.Box.Area()
	}
	return written < minTextShare*g.box.Area()
}

// hasScale reports whether a grid is mostly signs, as a plot's points are, or
// has an axis: a series of figures in one of a few cells, or over one row of labels.
func (g *grid) hasScale() bool {
	const minTicks, maxCells = 3, 12
	isAxis := func(t tier) bool {
		return len(t.phrases) >= minTicks && feature.Share(t.phrases, (*phrase).isValue) == 1
	}
	holdsAxis := func(s *slot) bool { return slices.ContainsFunc(tiersOf(s.phrases), isAxis) }
	return !slices.ContainsFunc(g.tiers[0].phrases, (*phrase).isWorded) && feature.Share(g.phrases, (*phrase).isWorded) < some ||
		len(g.cells) <= maxCells && slices.ContainsFunc(g.cells, holdsAxis) ||
		!g.framed && len(g.tiers) == 2 && isAxis(g.tiers[0]) && !slices.ContainsFunc(g.tiers[1].phrases, (*phrase).isValue)
}

// hasBars reports whether the upright rules are the sides of bars or boxes.
// Those are short, and leave much of the grid without text.
func (g *grid) hasBars() bool {
	// The shares of the height along which boxes are drawn, and along which bars are.
	const boxed, barred = 0.7, 0.35
	if !g.framed {
		return len(between(g.down, xSpan(g.box).grow(-g.em))) > g.cols()
	}
	idle := feature.Count(g.columns, func(c []*phrase) bool { return len(c) == 0 })
	drawn := g.ruledShare()
	return drawn < boxed && 3*idle > g.cols() && g.cols() > 3 || drawn < barred && g.density() < most && !g.knowsHeader()
}

// ruledShare is how much of the grid's height its ruled dividers are drawn along.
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

// isAmongSlantedHeads reports whether a shape is the border of a slanted heading.
func (g *grid) isAmongSlantedHeads(shape page.Rect) bool {
	return slices.ContainsFunc(phrasesOf(g.rows[0]), func(p *phrase) bool {
		return p.Turn == page.Slanted && shape.Y1 < p.Box.Y1+g.em
	})
}

func (g *grid) hasSlantedLabels() bool {
	return slices.ContainsFunc(phrasesOf(g.rows[len(g.rows)-1]), func(p *phrase) bool { return p.Turn == page.Slanted })
}

// liesOnBars reports whether a grid has fills of one colour and width side by
// side, which differ in height and have space between them, as cells do not.
func (c *candidate) liesOnBars() bool {
	const minBars, slackEms = 3, 0.1
	shading := c.search.shading
	bars := filter(shading, func(f page.Fill) bool {
		if !c.box.Grow(c.em, c.em).Holds(f.Box) || f.Box.Height() < c.em {
			return false
		}
		flanks := f.Box.Grow(c.em/2, -c.em/4)
		return !slices.ContainsFunc(shading, func(o page.Fill) bool { return o != f && o.Box.Touches(flanks) && !o.Box.Contains(c.box) })
	})
	return slices.ContainsFunc(bars, func(bar page.Fill) bool {
		others := feature.Count(bars, func(f page.Fill) bool {
			isBeside := f.Color == bar.Color && f.Box.OverlapY(bar.Box) > 0
			return isBeside && math.Abs(f.Box.Width()-bar.Box.Width()) < slackEms*c.em && math.Abs(f.Box.Height()-bar.Box.Height()) > slackEms*c.em
		})
		return others >= minBars-1
	})
}
