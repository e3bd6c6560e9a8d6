package field

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// inputs are low boxes that stand apart from each other, as on a web page, each with a label outside it.
type inputs struct {
	boxes []page.Rect
	// bounds takes in their labels.
	bounds page.Rect
	// filled counts those with text in them.
	filled int
}

// Boxes in a single column need no help, and may be listings under their captions.
var inputClues = clue.NewTable("form", 0,
	clue.For(clue.Decisive, "boxes side by side have labels above them", (*inputs).standAbreast),
)

const minInputs = 3

func (in *inputs) standAbreast() bool {
	return len(in.boxes) >= minInputs && in.filled > 1 && slices.ContainsFunc(in.boxes, func(a page.Rect) bool {
		return slices.ContainsFunc(in.boxes, func(b page.Rect) bool { return a != b && isLevel(a, b) })
	})
}

// findInputs groups the frames that are one box with a line of text, and a label above it.
func findInputs(p *feature.Page, r *ruling, frames []page.Rect) (groups []*inputs) {
	const maxHeightEms, minWidthEms, maxGapEms = 3.5, 3, 5
	if len(frames) < minInputs {
		return nil
	}
	var boxes, areas []page.Rect
	for _, frame := range frames {
		inside := frame.Grow(-2*r.slack, -2*r.slack)
		if frame.Height() > maxHeightEms*p.Em || frame.Width() < minWidthEms*p.Em || r.hasFloor(inside.Y0, inside.Y1, frame.MidX()) {
			continue
		}
		if label := labelOver(p, frame); label != nil && len(p.Within(frame)) <= 1 {
			boxes, areas = append(boxes, frame), addMerged(areas, frame.Union(label.Box), maxGapEms*p.Em, maxGapEms*p.Em)
		}
	}
	for _, area := range areas {
		in := &inputs{bounds: area, boxes: slices.DeleteFunc(slices.Clone(boxes), func(b page.Rect) bool { return !area.Holds(b) })}
		in.filled = feature.Count(in.boxes, p.HasLineWithin)
		if !slices.ContainsFunc(p.Shapes, func(s page.Shape) bool { return area.Contains(s.Box) && s.Filled }) { // an arrow's head
			groups = append(groups, in)
		}
	}
	return groups
}

func labelOver(p *feature.Page, box page.Rect) *text.Line {
	for l := range feature.LinesNear(p.Lines, page.Rect{Y0: box.Y0 - p.Em, Y1: box.Y0}) {
		if l.Baseline < box.Y0 && math.Abs(l.Box.X0-box.X0) < l.Size()/2 && l.Box.X1 < box.X1+2*l.Size() && cue.Letters(l.String()) > 1 {
			return l
		}
	}
	return nil
}
