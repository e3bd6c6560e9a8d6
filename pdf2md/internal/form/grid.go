package form

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// isInGrid reports whether a field has others like it both beside it and above or
// below, with no text between. Its place then says what it is.
func (f *filler) isInGrid(box page.Rect) bool {
	var abreast, stacked bool
	for _, other := range f.fields {
		reach := 2 * max(box.Height(), f.plain.Size)
		beside := isLevel(other.Box, box) && other.Box.OverlapX(box) > -box.Width()
		over := other.Box.OverlapX(box) > box.Width()/2 && other.Box.OverlapY(box) > -reach
		if other.Kind != page.Value || other.Box == box || !beside && !over {
			continue
		}
		both := box.Union(other.Box)
		if !slices.ContainsFunc(f.Lines, func(l *text.Line) bool { return both.Holds(l.Box) }) {
			abreast, stacked = abreast || beside, stacked || over
		}
	}
	return abreast && stacked
}

// isRuledOff reports whether a label and a field are in two cells of a table:
// an upright rule parts them, and goes on past them or meets a level one that runs along both.
func (f *filler) isRuledOff(label, field page.Rect) bool {
	from, to := min(label.X1, field.X1), max(label.X0, field.X0)
	both := label.Union(field)
	for _, wall := range f.Rules {
		if wall.Horizontal() || wall.Box.X1 < from-1 || wall.Box.X0 > to+1 || !isLevel(wall.Box, field) {
			continue
		}
		isSideOfField := wall.Box.Height() < 2*field.Height()
		meetsWall := func(r page.Rule) bool {
			runsAlongLabel := r.Horizontal() && r.Box.OverlapX(label) > label.Width()/2 && r.Box.OverlapY(both) > -2*both.Height()
			return runsAlongLabel && r.Box.Touches(wall.Box.Grow(1, 1))
		}
		if !isSideOfField || slices.ContainsFunc(f.Rules, meetsWall) {
			return true
		}
	}
	return false
}

// isCellAbove is isRuledOff for a label over its field.
func (f *filler) isCellAbove(label, field page.Rect) bool {
	floor := func(r page.Rule) bool {
		return r.Horizontal() && label.MidY() < r.Box.MidY() && r.Box.MidY() < field.MidY() && r.Box.OverlapX(label) > 0
	}
	wall := func(r page.Rule) bool {
		return !r.Horizontal() && isLevel(r.Box, label) && r.Box.OverlapX(field) > -label.Height()
	}
	return slices.ContainsFunc(f.Rules, floor) && slices.ContainsFunc(f.Rules, wall)
}
