package figure

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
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
	curves             int     // the marks that are larger than a letter
	blackouts          int     // the bars that are black, and as high as a line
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
	isChart := d.marks > 0 && d.rules >= 6 || d.bars >= minBars && d.rules > 0
	return d.captioned || d.pictured > d.box.Area()/4 || d.marks >= 5 || isChart
}

func (d *drawing) add(other *drawing) {
	d.box, d.drawn = d.box.Union(other.box), d.drawn.Union(other.drawn)
	d.marks, d.bars, d.rules = d.marks+other.marks, d.bars+other.bars, d.rules+other.rules
	d.curves, d.blackouts, d.pictured = d.curves+other.curves, d.blackouts+other.blackouts, d.pictured+other.pictured
}

// findDrawings groups a page's art, leaving out backgrounds and what other regions own.
func findDrawings(p *feature.Page) []*drawing {
	em := p.Em
	c := cluster{gap: maxGapEms * em}
	isFree := func(box page.Rect) bool {
		isBackground := box.Width() > 0.9*p.Box.Width() || box.Height() > 0.85*p.Box.Height()
		return !isBackground && !slices.ContainsFunc(p.Taken, func(t page.Rect) bool { return t.Grow(em/2, em/2).Holds(box) })
	}
	add := func(d drawing) {
		if d.marks+d.bars > 0 || d.pictured > 0 {
			d.drawn = d.box
		}
		if isFree(d.box) {
			c.add(d)
		}
	}
	const paragraphLines = 3
	for _, image := range p.Images {
		if contentLines(p, image.Box) < paragraphLines {
			add(drawing{box: image.Box, pictured: image.Box.Area()})
		}
	}
	for _, shape := range p.Shapes {
		if !shape.Color.IsPaper() && (shape.Box.Area() < 100*em*em || contentLines(p, shape.Box) < paragraphLines) {
			add(shapeDrawing(shape, em))
		}
	}
	addFills(p, add)
	for _, rule := range p.Rules {
		if !rule.Color.IsPaper() && isFree(rule.Box) && contentLines(p, rule.Box.Grow(0, em)) == 0 {
			c.add(drawing{box: rule.Box, rules: 1})
		}
	}
	// Small words link the strokes of a formula or a flow chart.
	for _, l := range p.Lines {
		if l.Size() < 0.85*em && len(l.Words) < 4 && len(p.Shapes) > 0 && !isContent(p, l) {
			add(drawing{box: l.Box.Grow(em/4, 0)})
		}
	}
	return slices.DeleteFunc(gatherByCaptions(p, c.drawings), func(d *drawing) bool { return !d.isFigure(em) })
}

func shapeDrawing(shape page.Shape, em float64) drawing {
	const maxTickEms = 1.5 // a tick or a cross in a form's box
	d := drawing{box: shape.Box, marks: 1}
	if max(shape.Box.Width(), shape.Box.Height()) > maxTickEms*em {
		d.curves = 1
	}
	return d
}

func barDrawing(fill page.Fill, em float64) drawing {
	const maxLightness, minHeightEms, maxHeightEms = 0.1, 0.6, 2.5
	d := drawing{box: fill.Box, bars: 1}
	if ems := fill.Box.Height() / em; fill.Color.Lightness() < maxLightness && ems > minHeightEms && ems < maxHeightEms && fill.Box.Width() > fill.Box.Height() {
		d.blackouts = 1
	}
	return d
}

// addFills adds the boxes that are bars, or that hold labels.
func addFills(p *feature.Page, add func(drawing)) {
	var shading page.Rect // the last fill behind prose
	for _, fill := range p.Fills {
		switch around := fill.Box.Grow(0, p.Em/4); {
		case fill.Color.IsPaper():
		case fill.Box.X0 == shading.X0 && fill.Box.X1 == shading.X1: // a blank line of a shaded listing
		case !p.HasLineWithin(around):
			add(barDrawing(fill, p.Em))
		case contentLines(p, around) == 0:
			add(drawing{box: fill.Box})
		default:
			shading = fill.Box
		}
	}
}

// contentLines counts the lines in a box that are no labels.
func contentLines(p *feature.Page, box page.Rect) (count int) {
	for l := range feature.LinesNear(p.Lines, box) {
		if box.Holds(l.Box) && isContent(p, l) {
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
	var kept *drawing // one that was merged, whose room is used again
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
				c.drawings, merged, kept = slices.Delete(c.drawings, i, i+1), true, other
			}
		}
	}
	if kept == nil {
		kept = new(drawing)
	}
	*kept, c.drawings = d, append(c.drawings, kept)
}
