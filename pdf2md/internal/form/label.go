package form

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// label is the line that an entry joins. With none, it stays where it is.
type label struct {
	line *text.Line
	// above says that the line is not level with the field.
	above bool
}

func (f *filler) labelOf(field page.Annotation) label {
	left, right := f.beside(field.Box)
	switch {
	case left != nil && left == right:
		return label{line: left} // a blank in a sentence
	case isBox(field):
		return label{line: f.boxLabel(field.Box, left, right)}
	case field.Kind == page.Typed:
		// It fills a blank only right after a label; else it is a text of its own.
		if left != nil && field.Box.X0-left.Box.X1 < 2*left.Size() && cue.Last(left.String()) == ':' {
			return label{line: left}
		}
		return label{}
	case f.isInGrid(field.Box):
		return label{}
	}
	if right != nil && text.RightToLeft(right.Words) {
		left = right
	}
	if left != nil && f.isRuledOff(left.Box, field.Box) {
		return label{}
	}
	// A far line of prose is another column's.
	const maxFarWords = 8
	isClear := left != nil && (len(left.Words) <= maxFarWords || left.Box.OverlapX(field.Box) > -2*left.Size())
	above := f.above(field.Box)
	switch {
	case isClear || above == nil || f.hasFieldBeside(above):
		return label{line: left}
	case f.isCellAbove(above.Box, field.Box):
		return label{}
	default:
		return label{line: above, above: true}
	}
}

// beside returns the nearest lines on either side of a box, with no other field
// between. A line that runs through it is both.
func (f *filler) beside(box page.Rect) (left, right *text.Line) {
	for _, l := range f.Lines {
		if l.Turn != page.Upright || !isLevel(l.Box, box) {
			continue
		}
		slack := min(l.Size(), box.Width()/2)
		if l.Box.X0 < box.X0 && l.Box.X1 < box.X0+slack && (left == nil || isNearer(l, left, box)) {
			left = l
		}
		if l.Box.X1 > box.X1 && l.Box.X0 > box.X1-slack && (right == nil || isNearer(l, right, box)) {
			right = l
		}
		if l.Box.X0 < box.X0 && l.Box.X1 > box.X1 {
			return l, l
		}
	}
	if left != nil && f.hasFieldBetween(left.Box, box) {
		left = nil
	}
	if right != nil && f.hasFieldBetween(box, right.Box) {
		right = nil
	}
	return left, right
}

// isNearer reports whether a line is a better label for a box than an earlier one:
// it is the next line of the same label, or else it stands nearer.
func isNearer(l, other *text.Line, box page.Rect) bool {
	if isStacked := l.Box.OverlapX(other.Box) > 0; isStacked {
		return l.Baseline-other.Baseline < 1.5*l.Size()
	}
	return l.Box.OverlapX(box) > other.Box.OverlapX(box)
}

func isLevel(a, b page.Rect) bool { return a.OverlapY(b) > 0.4*min(a.Height(), b.Height()) }

func (f *filler) hasFieldBetween(left, right page.Rect) bool {
	return slices.ContainsFunc(f.fields, func(other page.Annotation) bool {
		return left.X1 < other.Box.MidX() && other.Box.MidX() < right.X0 && isLevel(other.Box, left) && isLevel(other.Box, right)
	})
}

// hasFieldBeside reports whether a line labels a field on its own level.
func (f *filler) hasFieldBeside(l *text.Line) bool {
	return slices.ContainsFunc(f.fields, func(other page.Annotation) bool {
		return isLevel(other.Box, l.Box) && other.Box.OverlapX(l.Box) < l.Size() && other.Box.OverlapX(l.Box) > -2*l.Size()
	})
}

// above returns the short line that stands right over a box's start, or in its top.
func (f *filler) above(box page.Rect) (found *text.Line) {
	const maxGapEms, maxWords = 1.6, 14
	for _, l := range f.Lines {
		em := l.Size()
		aligned := math.Abs(l.Box.X0-box.X0) < 1.5*em || text.RightToLeft(l.Words) && math.Abs(l.Box.X1-box.X1) < 1.5*em
		if l.Turn == page.Upright && aligned && l.Box.Y1 > box.Y0-maxGapEms*em && l.Box.Y1 < box.MidY() {
			found = l
		}
	}
	if found == nil || len(found.Words) > maxWords || found.Size() > 1.2*f.plain.Size || cue.Last(found.String()) == '.' {
		return nil
	}
	// Some forms name each blank below it.
	if slices.ContainsFunc(f.fields, func(other page.Annotation) bool {
		gap := found.Box.Y0 - other.Box.Y1
		return other.Box.OverlapX(found.Box) > 0 && other.Box.MidY() < found.Box.Y0 && gap < (box.Y0-found.Box.Y1)/3
	}) {
		return nil
	}
	return found
}

// boxLabel returns the nearer of the lines beside a box. One that is far off is
// a row's heading, and the box is in a column of its own.
func (f *filler) boxLabel(box page.Rect, left, right *text.Line) *text.Line {
	const maxGapEms = 3
	const closeEms = 0.7
	if right != nil && right.Box.X0-box.X1 < closeEms*right.Size() && cue.Letters(right.String()) > 1 {
		return right // any rule between them is the box's own side
	}
	var found *text.Line
	nearest := math.Inf(1)
	for _, l := range [...]*text.Line{right, left} {
		if l == nil || f.isRuledOff(l.Box, box) {
			continue
		}
		if gap := -l.Box.OverlapX(box) / l.Size(); gap < min(nearest, maxGapEms) {
			found, nearest = l, gap
		}
	}
	return found
}
