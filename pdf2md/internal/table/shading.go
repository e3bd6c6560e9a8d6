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
	for _, f := range fills {
		b, seam := f.Box, seamEms*em
		if b.Height() < maxHighlightEms*em && hugsText(b, lines, em/3) && !isAmongCells(f, fills, seam) {
			continue
		}
		for _, side := range [...]struct{ x, y, out float64 }{{b.X0, b.Y0, -seam}, {b.X1, b.Y1, seam}} {
			if !isPainted(fills, b.MidX(), side.y+side.out, f.Color) {
				r.across = append(r.across, rule{xSpan(b), side.y})
			}
			if !isPainted(fills, side.x+side.out, b.MidY(), f.Color) {
				r.down = append(r.down, rule{span{b.Y0, b.Y1}, side.x})
			}
		}
	}
}

// isAmongCells reports whether a fill's colour goes on beside it, as a highlight's does not.
func isAmongCells(f page.Fill, fills []page.Fill, seam float64) bool {
	return isPainted(fills, f.Box.X0-seam, f.Box.MidY(), f.Color) || isPainted(fills, f.Box.X1+seam, f.Box.MidY(), f.Color)
}

func isPainted(fills []page.Fill, x, y float64, color page.Color) bool {
	for i := range fills {
		if o := &fills[i]; o.Box.Y0 <= y && y <= o.Box.Y1 && o.Box.X0 <= x && x <= o.Box.X1 && o.Color == color {
			return true
		}
	}
	return false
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
