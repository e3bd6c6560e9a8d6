package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Fills that are meant to touch are nearer than this.
const seamEms = 0.04

// sortPaint returns the strokes that are lines, and the coloured areas. The
// background of a spacer cell is as thin as a rule, but is part of the shading beside it.
func sortPaint(art page.Art, em float64) (strokes []page.Rule, shading []page.Fill) {
	shading = filter(art.Fills, func(f page.Fill) bool { return !f.Color.IsPaper() })
	if len(shading) > maxMarks {
		return art.Rules, nil
	}
	if len(art.Fills) == 0 || len(art.Rules) == 0 {
		return art.Rules, shading
	}
	strokes = make([]page.Rule, 0, len(art.Rules))
	byColor := map[page.Color][]page.Rect{}
	for _, f := range art.Fills {
		byColor[f.Color] = append(byColor[f.Color], f.Box)
	}
	for _, r := range art.Rules {
		switch {
		case !slices.ContainsFunc(byColor[r.Color], func(fill page.Rect) bool { return isSliverOf(r, fill, em) }):
			strokes = append(strokes, r)
		case !r.Color.IsPaper():
			shading = append(shading, page.Fill(r))
		}
	}
	return strokes, shading
}

// isSliverOf reports whether a rule lies along a side of a fill, and is no longer than it.
func isSliverOf(r page.Rule, fill page.Rect, em float64) bool {
	seam := seamEms * em
	return fill.Grow(em/2, em/2).Contains(r.Box) && r.Box.Grow(seam, seam).Touches(fill) && !fill.Grow(-em/2, -seam).Contains(r.Box)
}

// addEdges adds each side of a fill at which the colour changes.
func (r *ruling) addEdges(fills []page.Fill, lines []*text.Line, em float64) {
	const maxHighlightEms = 1.7
	var around []page.Fill // those of a fill's colour that touch it
	for _, f := range fills {
		b, seam := f.Box, seamEms*em
		around = appendTouching(around[:0], fills, page.Fill{Box: b.Grow(seam, seam), Color: f.Color})
		if b.Height() < maxHighlightEms*em && hugsText(b, lines, em/3) && !isAmongCells(b, around, seam) {
			continue
		}
		for _, side := range [...]struct{ x, y, out float64 }{{b.X0, b.Y0, -seam}, {b.X1, b.Y1, seam}} {
			if !isPainted(around, b.MidX(), side.y+side.out) {
				r.across = append(r.across, rule{xSpan(b), side.y})
			}
			if !isPainted(around, side.x+side.out, b.MidY()) {
				r.down = append(r.down, rule{span{b.Y0, b.Y1}, side.x})
			}
		}
	}
}

// appendTouching appends the fills that have another's colour, and touch it.
func appendTouching(touching, fills []page.Fill, other page.Fill) []page.Fill {
	for i := range fills {
		if f := &fills[i]; f.Box.Touches(other.Box) && f.Color == other.Color {
			touching = append(touching, *f)
		}
	}
	return touching
}

// isAmongCells reports whether some fills go on beside a box, as they do not beside a highlight.
func isAmongCells(box page.Rect, fills []page.Fill, seam float64) bool {
	return isPainted(fills, box.X0-seam, box.MidY()) || isPainted(fills, box.X1+seam, box.MidY())
}

func isPainted(fills []page.Fill, x, y float64) bool {
	return slices.ContainsFunc(fills, func(f page.Fill) bool { return f.Box.Holds(page.Rect{X0: x, Y0: y, X1: x, Y1: y}) })
}

// isShaded reports whether a tier starts on a coloured stripe.
func (s *search) isShaded(t tier) bool {
	const maxStripeEms = 8
	return slices.ContainsFunc(s.shading, func(f page.Fill) bool { return f.Box.Height() < maxStripeEms*s.em && f.Box.Holds(t.phrases[0].Box) })
}

// isStriped reports whether shaded and plain tiers take turns.
func (s *search) isStriped(tiers []tier) bool {
	const minTiersPerTurn = 3
	turns, shaded := 0, s.isShaded(tiers[0])
	for _, t := range tiers[1:] {
		if s.isShaded(t) != shaded {
			turns, shaded = turns+1, !shaded
		}
	}
	return minTiersPerTurn*turns >= len(tiers)
}
