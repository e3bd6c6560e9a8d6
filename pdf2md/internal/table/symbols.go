package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// A tick, a cross or a dot in a cell is between these sizes.
	minSymbolEms, maxSymbolEms = 0.3, 2.5
	// More shapes than this on a page are a plot.
	maxSymbolShapes = 600
	// drawn is the source of a phrase that is a symbol, and comes from no line.
	drawn = -1
)

// symbol is small shapes that touch each other.
type symbol struct {
	box    page.Rect
	shapes []page.Shape
}

// readSymbols makes a phrase of each drawn tick, cross or dot that stands
// where a cell's value would, and takes its shapes out of the page's art.
func (s *search) readSymbols(lines []*text.Line) {
	if len(s.art.Shapes) > maxSymbolShapes {
		return
	}
	symbols := groupShapes(s.art.Shapes, s.em)
	for _, sym := range symbols {
		sign := sym.sign()
		if sign == "" || !s.standsAlone(sym, symbols, lines) {
			continue
		}
		if label := labelOf(sym.box, lines, s.em); label != nil {
			s.phrases = append(s.phrases, sym.phrase(sign, label))
			s.art.Shapes = filter(s.art.Shapes, func(shape page.Shape) bool { return !slices.Contains(sym.shapes, shape) })
		}
	}
}

func groupShapes(shapes []page.Shape, em float64) (symbols []symbol) {
	for _, shape := range shapes {
		if max(shape.Box.Width(), shape.Box.Height()) > maxSymbolEms*em {
			continue
		}
		at := slices.IndexFunc(symbols, func(sym symbol) bool { return sym.box.Grow(seamEms*em, seamEms*em).Touches(shape.Box) })
		if at < 0 {
			at, symbols = len(symbols), append(symbols, symbol{})
		}
		symbols[at] = symbol{symbols[at].box.Union(shape.Box), append(symbols[at].shapes, shape)}
	}
	return symbols
}

// sign is the character that a symbol looks like, or empty if it is like none.
func (sym symbol) sign() string {
	const maxAspect = 2
	if sym.box.Width() > maxAspect*sym.box.Height() || sym.box.Height() > maxAspect*sym.box.Width() {
		return ""
	}
	// A disc may be only the badge that a sign is on.
	strokes := filter(sym.shapes, func(shape page.Shape) bool { return shape.Corners != 0 })
	switch corners := cornersOf(strokes); {
	case len(strokes) == 0 && sym.isSolid():
		return "●"
	case len(strokes) == 0:
		return "○"
	case corners == page.TopLeft|page.TopRight|page.BottomLeft|page.BottomRight:
		return "✗"
	case corners&^page.BottomLeft == page.TopRight:
		return "✓"
	}
	return ""
}

// isSolid reports whether a disc is filled with colour, and has no hole.
func (sym symbol) isSolid() bool {
	const minDiscShare = 0.95 // of the symbol's width
	filled := filter(sym.shapes, func(shape page.Shape) bool { return shape.Filled })
	return len(filled) > 0 && !slices.ContainsFunc(filled, func(shape page.Shape) bool {
		return shape.Color.IsPaper() || shape.Box.Width() < minDiscShare*sym.box.Width()
	})
}

// cornersOf returns the corners of their common box that some shapes reach.
func cornersOf(shapes []page.Shape) (corners page.Corners) {
	const slackShare = 0.2
	var box page.Rect
	for _, shape := range shapes {
		box = box.Union(shape.Box)
	}
	for _, shape := range shapes {
		reached := shape.Corners
		for side, inset := range [...]float64{shape.Box.Y0 - box.Y0, box.X1 - shape.Box.X1, box.Y1 - shape.Box.Y1, shape.Box.X0 - box.X0} {
			if inset > slackShare*box.Height() {
				reached &^= (page.TopLeft | page.TopRight).Clockwise(side)
			}
		}
		corners |= reached
	}
	return corners
}

// standsAlone reports whether a symbol is clear of all else, as a bullet, a
// legend's key and a point on a curve are not.
func (s *search) standsAlone(sym symbol, symbols []symbol, lines []*text.Line) bool {
	near := sym.box.Grow(s.em, 0)
	for l := range feature.LinesNear(lines, near) {
		if l.Box.Touches(near) {
			return false
		}
	}
	return sym.box.Width() >= minSymbolEms*s.em &&
		feature.Count(symbols, func(o symbol) bool { return o.box.Touches(near) }) == 1 &&
		feature.Count(s.art.Shapes, func(o page.Shape) bool { return o.Box.Touches(sym.box) && !o.Box.Contains(near) }) <= len(sym.shapes) &&
		!crosses(s.across, span{sym.box.Y0, sym.box.Y1}, sym.box.MidX()) && !crosses(s.down, xSpan(sym.box), sym.box.MidY())
}

// labelOf returns the line that starts a symbol's row, if another heads its column.
func labelOf(box page.Rect, lines []*text.Line, em float64) (label *text.Line) {
	offset := func(l *text.Line) float64 { return math.Abs(l.Box.MidY() - box.MidY()) }
	for l := range feature.LinesNear(lines, box.Grow(0, em)) {
		if l.Box.X1 < box.X0 && offset(l) < em && (label == nil || offset(l) < offset(label)) {
			label = l
		}
	}
	isHead := func(l *text.Line) bool {
		return l.Baseline < box.Y0 && l.Box.OverlapX(box) > 0 && label != nil && l.Box.X0 > label.Box.X1
	}
	if !slices.ContainsFunc(lines, isHead) {
		return nil
	}
	return label
}

// phrase sets a symbol's sign level with its label.
func (sym symbol) phrase(sign string, label *text.Line) *phrase {
	box := page.Rect{X0: sym.box.X0, X1: sym.box.X1, Y0: label.Box.Y0, Y1: label.Box.Y1}
	word := text.Word{Text: sign, Box: box, Baseline: label.Baseline, Style: &page.Style{Font: label.Style.Font, Size: label.Size()}}
	return &phrase{Line: text.NewLine([]text.Word{word}, label.Seq), source: drawn}
}
