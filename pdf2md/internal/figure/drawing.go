package figure

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Smaller drawings are icons and ornaments.
	minFigureEms = 3.5
	// A bar chart has at least this many boxes with no text in them.
	minBars = 4
	// Marks this close together belong to one drawing.
	maxGapEms = 0.6
)

// drawing is marks that touch.
type drawing struct {
	box page.Rect
	// drawn bounds all but its rules and words, which may be a frame round an icon.
	drawn page.Rect
	// marks counts the curves and slanted lines; bars the boxes without text.
	marks, bars, rules int
	pictured           float64 // the area of its images
	// captioned says that a caption calls it a figure.
	captioned bool
}

// isPicture reports whether the drawing is images with little drawn on them.
func (d *drawing) isPicture() bool {
	return !d.captioned && d.pictured > d.box.Area()/4 && d.marks+d.bars+d.rules/2 < 6
}

func (d *drawing) isFigure(em float64) bool {
	if min(d.box.Width(), d.box.Height()) < minFigureEms*em || max(d.drawn.Width(), d.drawn.Height()) < minFigureEms*em {
		return false
	}
	return d.captioned || d.pictured > d.box.Area()/4 || d.marks >= 5 || d.marks > 0 && d.rules >= 6 || d.bars >= minBars && d.rules > 0
}

func (d *drawing) add(other *drawing) {
	d.box, d.drawn = d.box.Union(other.box), d.drawn.Union(other.drawn)
	d.marks, d.bars, d.rules, d.pictured = d.marks+other.marks, d.bars+other.bars, d.rules+other.rules, d.pictured+other.pictured
}

// findDrawings groups a sheet's art, leaving out backgrounds and tables.
func findDrawings(sheet *text.Sheet, lines []*text.Line, prose map[*text.Line]bool, tables []page.Rect, em float64) []*drawing {
	var c cluster
	c.gap = maxGapEms * em
	add := func(d drawing) {
		if d.marks+d.bars > 0 || d.pictured > 0 {
			d.drawn = d.box
		}
		isBackground := d.box.Width() > 0.9*sheet.Box.Width() || d.box.Height() > 0.85*sheet.Box.Height()
		if !isBackground && !slices.ContainsFunc(tables, func(t page.Rect) bool { return t.Grow(em/2, em/2).Holds(d.box) }) {
			c.add(d)
		}
	}
	for _, image := range sheet.Images {
		if held(lines, image.Box, prose) < 3 {
			add(drawing{box: image.Box, pictured: image.Box.Area()})
		}
	}
	for _, shape := range sheet.Shapes {
		if !shape.Color.IsPaper() && (shape.Box.Area() < 100*em*em || held(lines, shape.Box, prose) < 3) {
			add(drawing{box: shape.Box, marks: 1})
		}
	}
	var shading page.Rect // the last fill behind prose
	for _, fill := range sheet.Fills {
		switch {
		case fill.Color.IsPaper():
		case fill.Box.X0 == shading.X0 && fill.Box.X1 == shading.X1: // a blank line of a shaded listing
		case held(lines, fill.Box.Grow(0, em/4), nil) == 0:
			add(drawing{box: fill.Box, bars: 1})
		case held(lines, fill.Box.Grow(0, em/4), prose) == 0:
			add(drawing{box: fill.Box})
		default:
			shading = fill.Box
		}
	}
	for _, rule := range sheet.Rules {
		if !rule.Color.IsPaper() && held(lines, rule.Box.Grow(0, em), prose) == 0 {
			add(drawing{box: rule.Box, rules: 1})
		}
	}
	// Small words link the strokes of a formula or a flow chart.
	for _, l := range lines {
		if l.Size() < 0.85*em && len(l.Words) < 4 && !prose[l] && len(sheet.Shapes) > 0 {
			add(drawing{box: l.Box.Grow(em/4, 0)})
		}
	}
	return slices.DeleteFunc(gatherByCaptions(c.drawings, lines, prose, tables, sheet.Box, em), func(d *drawing) bool { return !d.isFigure(em) })
}

// held counts the lines whose middles are in a box; with a set, only its members.
func held(lines []*text.Line, box page.Rect, set map[*text.Line]bool) int {
	first, _ := slices.BinarySearchFunc(lines, box.Y0, func(l *text.Line, y float64) int { return cmp.Compare(l.Baseline, y) })
	count := 0
	for _, l := range lines[first:] {
		if l.Baseline > box.Y1+l.Size() {
			break
		}
		if box.Holds(l.Box) && (set == nil || set[l]) {
			count++
		}
	}
	return count
}

// cluster merges drawings as they arrive. They stay few, since each mark of a
// dense plot falls in the box of those before it.
type cluster struct {
	drawings []*drawing
	gap      float64
}

func (c *cluster) add(d drawing) {
	// Past this many, scattered dots are one plot.
	const maxDrawings = 600
	for merged := true; merged; {
		merged = false
		near := d.box.Grow(c.gap, c.gap)
		for i, other := range slices.Backward(c.drawings) {
			if other.box.Contains(d.box) {
				other.add(&d)
				return
			}
			if other.box.Touches(near) || len(c.drawings) > maxDrawings && i == len(c.drawings)-1 {
				d.add(other)
				c.drawings, merged = slices.Delete(c.drawings, i, i+1), true
			}
		}
	}
	c.drawings = append(c.drawings, new(d))
}
