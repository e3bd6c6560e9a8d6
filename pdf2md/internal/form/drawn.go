package form

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// A page with more than this is a chart or a puzzle.
	maxDrawnBoxes = 200
	// A box is about as high as its label, and stands close to it.
	minBoxEms, maxBoxEms, maxLabelGapEms = 0.6, 1.6, 1.5
)

// drawnBoxes finds the boxes of a form that has no fields: small squares beside
// text, some of them empty and some ticked. Squares that are all alike are
// bullets, and coloured ones are a chart's legend.
func drawnBoxes(sheet *text.Sheet) (boxes []page.Annotation) {
	squares := findSquares(sheet)
	if len(squares) < 2 || len(squares) > maxDrawnBoxes {
		return nil
	}
	checked := 0
	for _, square := range squares {
		touching := slices.ContainsFunc(squares, func(other page.Rect) bool { return other != square && other.Touches(square) })
		if touching || !hasLabel(sheet.Lines, square) {
			continue
		}
		ticked, isBox := stateOf(sheet, square)
		if !isBox {
			return nil
		}
		box := page.Annotation{Kind: page.Unchecked, Box: square}
		if ticked {
			box.Kind, checked = page.Checked, checked+1
		}
		boxes = append(boxes, box)
	}
	if checked == 0 || checked == len(boxes) {
		return nil
	}
	return boxes
}

// findSquares returns the small squares that four rules in a row outline.
func findSquares(sheet *text.Sheet) (squares []page.Rect) {
	const sides, maxPageShare = 4, 0.04
	limit := maxPageShare * min(sheet.Box.Width(), sheet.Box.Height())
	for rules := sheet.Rules; len(rules) >= sides && len(squares) <= maxDrawnBoxes; rules = rules[1:] {
		if max(rules[0].Box.Width(), rules[0].Box.Height()) > limit {
			continue
		}
		var box page.Rect
		level, length := 0, 0.0
		for _, r := range rules[:sides] {
			box, length = box.Union(r.Box), length+max(r.Box.Width(), r.Box.Height())
			if r.Horizontal() {
				level++
			}
		}
		side := box.Height()
		if level == 2 && side < limit && math.Abs(box.Width()-side) < 0.2*side && length > 3.2*side && !rules[0].Color.IsPaper() {
			squares, rules = append(squares, box), rules[sides-1:]
		}
	}
	return squares
}

func hasLabel(lines []*text.Line, square page.Rect) bool {
	return slices.ContainsFunc(lines, func(l *text.Line) bool {
		em := l.Size()
		return isLevel(l.Box, square) && l.Box.OverlapX(square) > -maxLabelGapEms*em && !square.Holds(l.Box) &&
			square.Height() > minBoxEms*em && square.Height() < maxBoxEms*em
	})
}

// stateOf reports whether a square is inked in or has a tick, and whether it can
// be a box at all.
func stateOf(sheet *text.Sheet, square page.Rect) (ticked, isBox bool) {
	const maxInkLightness, minPaperLightness = 0.15, 0.88
	near := square.Grow(0.3*square.Width(), 0.3*square.Height())
	for _, fill := range sheet.Fills {
		if lightness := fill.Color.Lightness(); near.Contains(fill.Box) && lightness < minPaperLightness {
			isBar := func(f page.Fill) bool {
				return f.Color == fill.Color && min(f.Box.Width(), f.Box.Height()) > square.Width()/2 && f.Box.Area() > near.Area()
			}
			return true, lightness < maxInkLightness && !slices.ContainsFunc(sheet.Fills, isBar)
		}
	}
	for _, l := range sheet.Lines {
		if !isLevel(l.Box, square) {
			continue
		}
		if at := slices.IndexFunc(l.Words, func(w text.Word) bool { return square.Holds(w.Box) }); at >= 0 {
			return true, slices.Contains(strings.Fields("x X × ✓ ✔ ✕ ✖ ✗ ✘ √"), l.Words[at].Text)
		}
	}
	return slices.ContainsFunc(sheet.Shapes, func(s page.Shape) bool { return near.Contains(s.Box) && !s.Color.IsPaper() }), true
}
