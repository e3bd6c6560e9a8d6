// Package figure finds charts, diagrams and pictures, and the text that only
// labels their parts.
package figure

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Figure is a drawing or a picture.
type Figure struct {
	Box page.Rect
	// Tag is the element of its picture or its labels, if that is a figure.
	Tag *page.Tag
	// Labels are its axis labels, its legend and the like.
	Labels []*text.Line
}

// Find returns the figures among the art, and the lines that label none. Art
// inside one of the tables is the table's. The em is the body text's.
func Find(sheet *text.Sheet, lines []*text.Line, tables []page.Rect, em float64) (figures []Figure, rest []*text.Line) {
	if sheet.Scanned || len(sheet.Shapes)+len(sheet.Images) == 0 && len(sheet.Fills) < minBars {
		return nil, lines
	}
	prose := findProse(lines, em)
	rest = slices.Clone(lines)
	for _, d := range findDrawings(sheet, lines, prose, tables, em) {
		if d.isPanel(lines, prose) {
			continue
		}
		f := Figure{Box: d.box}
		rest = f.takeLabels(d, rest, prose, em)
		f.Tag = f.findTag(sheet.Images)
		figures = append(figures, f)
	}
	return figures, rest
}

func (f *Figure) findTag(images []page.Image) *page.Tag {
	for _, image := range images {
		if tag := image.Tag.Within("Figure"); tag != nil && f.Box.Holds(image.Box) {
			return tag
		}
	}
	if len(f.Labels) == 0 {
		return nil
	}
	return f.Labels[0].Words[0].Tag.Within("Figure")
}

// isPanel reports whether a drawing is only the background of running text.
func (d *drawing) isPanel(lines []*text.Line, prose map[*text.Line]bool) bool {
	var covered float64
	for _, l := range lines {
		if prose[l] && d.box.Holds(l.Box) {
			covered += l.Box.Area()
		}
	}
	return covered > 0.16*d.box.Area()
}

// takeLabels moves the lines in and around a drawing from lines to the figure.
func (f *Figure) takeLabels(d *drawing, lines []*text.Line, prose map[*text.Line]bool, em float64) []*text.Line {
	// Ticks lie beside a chart, and the axis titles and the legend beside those.
	const rings = 3
	for ring := range rings + 1 {
		// A logo has no labels, whatever stands beside it.
		if ring > 0 && !d.captioned && d.rules+d.bars < 2 && d.marks < 30 && len(f.Labels) < 3 && !d.isPicture() {
			break
		}
		reach, before := f.Box, len(f.Labels)
		lines = slices.DeleteFunc(lines, func(l *text.Line) bool {
			inside := d.box.Holds(l.Box)
			if prose[l] || inside && !d.isLabelInside(l, em) || !inside && (ring == 0 || !isLabelBeside(l, reach, em) || d.isPicture() && cue.Letters(l.String()) != 1) {
				return false
			}
			f.Labels, f.Box = append(f.Labels, l), f.Box.Union(l.Box)
			return true
		})
		if ring > 0 && len(f.Labels) == before {
			break
		}
	}
	return lines
}

// isLabelInside spares titles that are set over a picture or an ornament.
func (d *drawing) isLabelInside(l *text.Line, em float64) bool {
	if d.isPicture() {
		return l.Size() < 0.9*em && len(l.Words) < 6
	}
	return l.Size() < 1.35*em || d.marks > 20 && l.Size() < 2*em
}

func isLabelBeside(l *text.Line, figure page.Rect, em float64) bool {
	const reachEms = 1.6
	reach := reachEms * min(l.Size(), em)
	if !figure.Grow(reach, reach).Touches(l.Box) || l.Size() > 1.1*em {
		return false
	}
	alongside := l.Box.OverlapY(figure) > l.Box.Height()/2
	small := l.Size() < 0.92*em
	if !alongside && !figure.Grow(3*em, 3*em).Contains(l.Box) {
		return false
	}
	s := l.String()
	return l.Turn != page.Upright || cue.Letters(s) < 3 || small && !cue.EndsSentence(s) && len(l.Words) < 8 || alongside && len(l.Words) < 5 && !l.Style.Bold && !cue.EndsSentence(s)
}
