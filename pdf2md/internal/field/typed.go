package field

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A value that has nothing but its size to show for it is so much larger than its label.
const minValueGrowth, maxValueGrowth = 1.12, 2.0

// markTyped tells what was filled in from what was printed. Values that were
// added to a finished form are drawn after it; else only their type shows them.
func (s *sheet) markTyped() {
	if s.print = commonStyle(s.pieces); s.print == nil {
		return
	}
	s.printEnd = s.lastPrinted()
	late := 0
	for _, p := range s.pieces {
		isLate := p.Seq > s.printEnd && differs(p.Style, s.print) && s.isDrawnOutOfTurn(p) && !s.opensBand(p)
		isInput := slices.ContainsFunc(s.inputs, func(box page.Rect) bool { return box.Holds(p.Box) })
		if p.typed = p.Words[0].Is(text.Entered) || isInput || p.Style.Mono && !s.print.Mono || isLate; isLate {
			late++
		}
	}
	const minLate = 2
	for _, p := range s.pieces {
		// Where values were drawn last, bold type that was drawn with the form is a title's.
		if p.typed || !differs(p.Style, s.print) || late >= minLate && p.Style.Bold && !s.sharesLineWithLabel(p) {
			continue
		}
		label := s.leftOf(p.Box, anyPiece)
		if label == nil || s.hasWall(label.Box.MidX(), p.Box.MidX(), p.Box.MidY()) {
			label = s.above(p)
		}
		p.typed = label != nil && (label.typed && label.Style == p.Style || label.isLabel() && isValueType(p, label))
	}
}

func (s *sheet) sharesLineWithLabel(p *piece) bool {
	left := s.leftOf(p.Box, anyPiece)
	return left != nil && left.Seq == p.Seq && strings.HasSuffix(left.text, ":")
}

// isDrawnOutOfTurn reports whether some print further down was drawn before a piece.
func (s *sheet) isDrawnOutOfTurn(p *piece) bool {
	return slices.ContainsFunc(s.on.Lines, func(l *text.Line) bool { return l.Seq < p.Seq && l.Box.Y0 > p.Box.Y1 })
}

func isValueType(p, label *piece) bool {
	growth := p.Size() / label.Size()
	isOtherInk := p.Style.Color != label.Style.Color && p.Words[0].Link == nil
	return growth < maxValueGrowth && (growth > minValueGrowth || growth >= 1 && isOtherInk) && !p.Words[0].Is(text.Math)
}

func differs(style, printed *page.Style) bool {
	return style.Size > 1.05*printed.Size || style.Color != printed.Color || !isOneFamily(style, printed)
}

func isOneFamily(a, b *page.Style) bool {
	return a.Font == b.Font || feature.Family(a.Font) == feature.Family(b.Font)
}

// commonStyle returns the type of most of the pieces that open a cell, or of the leaders' labels.
func commonStyle(pieces []*piece) (common *page.Style) {
	uses, opened := map[*page.Style]int{}, map[page.Rect]bool{}
	for _, p := range pieces {
		if !p.worded || p.Words[0].Is(text.Entered) || opened[p.cell] && !p.led {
			continue
		}
		opened[p.cell] = true
		if uses[p.Style]++; uses[p.Style] > uses[common] {
			common = p.Style
		}
	}
	return common
}

func (s *sheet) lastPrinted() (end int) {
	for _, p := range s.pieces {
		isSmallPrint := p.Size() < s.print.Size && p.Style.Color == s.print.Color && strings.HasPrefix(s.print.Font, p.Style.Font)
		if p.worded && (p.Style == s.print || p.led && !p.Style.Mono || isSmallPrint) {
			end = max(end, p.Seq)
		}
	}
	return end
}

// above returns the piece that p stands under, with no line between them.
func (s *sheet) above(p *piece) (found *piece) {
	nearest := math.Inf(1)
	for _, q := range s.near(page.Rect{Y0: p.cell.Y0, Y1: p.Box.Y0}) {
		if q == p || q.Box.MidY() > p.Box.MidY()-q.Size()/2 || q.Box.MidY() < p.cell.Y0 || !q.worded && !q.typed || !s.sees(q, p) {
			continue
		}
		gap := max(-q.Box.OverlapX(p.Box), 0)
		if q.Box.X0 > p.Box.X1 {
			gap *= 4 // a value starts at its label, or after it
		}
		// Of two labels that a long value runs under, the one at its start is its own.
		if distance := p.Box.Y0 - q.Box.Y1 + gap/2 + math.Abs(q.Box.X0-p.Box.X0)/20; distance < nearest {
			found, nearest = q, distance
		}
	}
	return found
}

// sees reports whether no line runs between a piece and a lower one.
func (s *sheet) sees(upper, lower *piece) bool {
	x0, x1 := upper.Box.MidX(), lower.Box.MidX()
	y0, y1 := upper.Box.MidY(), lower.Box.MidY()
	left, right := min(x0, x1), max(x0, x1)
	return !s.hasFloor(y0, y1, x0) && !s.hasWall(left, right, y1) || !s.hasFloor(y0, y1, x1) && !s.hasWall(left, right, y0)
}

// opensBand reports whether a piece is like a title or a notice, which some forms draw last:
// in the form's own typeface, at its left edge, and with no label or head before it.
func (s *sheet) opensBand(p *piece) bool {
	if !p.worded || p.Style.Color != s.print.Color || !isOneFamily(p.Style, s.print) {
		return false
	}
	isLabelled := slices.ContainsFunc(s.within(p.cell), func(q *piece) bool {
		return q.Size() < p.Size() && (q.Box.Y1 < p.Box.MidY() || q.Box.X1 < p.Box.X0)
	})
	return p.cell.X0 < s.box.X0+s.on.Em && !isLabelled && (!s.hangsInColumn(p.cell) || p.cell.X1 > s.box.X1-s.on.Em)
}
