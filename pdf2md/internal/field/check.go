package field

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const emptyBox, tickedBox = "☐", "☒"

func isTick(s string) bool {
	return utf8.RuneCountInString(s) == 1 && strings.ContainsAny(s, "xX×✓✔✕✖✗✘√☑"+tickedBox)
}

func isBoxGlyph(s string) bool { return s == emptyBox || s == tickedBox || s == "☑" }

// isCheckBox reports whether a cell is small, about square, and closed.
func (s *sheet) isCheckBox(cell page.Rect) bool {
	const minEms, maxEms, maxAspect = 0.6, 3.2, 1.7
	short, long := min(cell.Width(), cell.Height()), max(cell.Width(), cell.Height())
	return short > minEms*s.print.Size && long < maxEms*s.print.Size && long < maxAspect*short
}

// isInRowOfBoxes reports whether a box has another right beside it. Its column then says what it means.
func (s *sheet) isInRowOfBoxes(cell page.Rect) bool {
	isBoxAt := func(x float64) bool {
		other := s.cellAt(x, cell.MidY(), s.box)
		return s.isCheckBox(other) && !slices.ContainsFunc(s.within(other), (*piece).isLabel)
	}
	return s.isCheckBox(cell) && (isBoxAt(cell.X0-cell.Width()/2) || isBoxAt(cell.X1+cell.Width()/2))
}

// readChecks puts a box's glyph at the start of each label that has a box before it.
func (s *sheet) readChecks() {
	used := map[page.Rect]bool{}
	for _, p := range slices.Clone(s.pieces) {
		if !p.worded || p.boxed {
			continue
		}
		mark, held, found := s.boxBefore(p)
		if !found || used[mark.Box] {
			continue
		}
		s.remove(held...)
		p, used[mark.Box] = s.firstLineOf(p), true
		mark.Box.Y0, mark.Box.Y1, mark.Baseline, mark.Style, mark.Tag = p.Box.Y0, p.Box.Y1, p.Baseline, p.Style, p.Words[0].Tag
		if p.typed {
			p.Words = plain(p.Words)
		}
		p.set(append([]text.Word{mark}, p.Words...), p.Seq)
		p.boxed, p.typed = true, false
	}
}

// boxBefore returns the glyph for a check box right before a label, and the piece that it stands for, if any.
func (s *sheet) boxBefore(p *piece) (mark text.Word, held []*piece, found bool) {
	const maxGapEms = 1.6
	reach := p.Box.X0 - maxGapEms*p.Size()
	if left := s.leftOf(p.Box, anyPiece); left != nil && isBoxGlyph(left.text) && left.Box.X1 > reach-p.Size() && !s.isInRowOfBoxes(left.cell) {
		return left.Words[0], []*piece{left}, !s.endsLabel(left.Box, p)
	}
	wall, _ := around(s.walls, p.Box.X0+p.Size()/4, p.Box.MidY(), reach, s.box.X1)
	cell := s.cellAt(wall-2*s.slack, p.Box.MidY(), s.box)
	if wall == reach || !s.isCheckBox(cell) || s.isInRowOfBoxes(cell) || s.endsLabel(cell, p) {
		return mark, nil, false
	}
	mark = text.Word{Text: emptyBox, Box: cell, Marks: text.Drawn}
	if held = s.within(cell); len(held) > 0 {
		mark.Text, mark.Glyphs = tickedBox, int32(held[0].Glyphs())
	}
	return mark, held, len(held) == 0 || len(held) == 1 && isTick(held[0].text)
}

// endsLabel reports whether a box belongs to the label before it, as in "Yes ☐  No ☐", and not to the next.
func (s *sheet) endsLabel(box page.Rect, next *piece) bool {
	const closeEms, maxGapShare = 1.1, 0.8
	before, gap := s.leftOf(box, (*piece).isLabel), next.Box.X0-box.X1
	return before != nil && !before.boxed && !before.endsInColon() && gap > closeEms*next.Size() && box.X0-before.Box.X1 < maxGapShare*gap
}

// firstLineOf returns the line above a label if the two are one, with a box halfway down their side.
func (s *sheet) firstLineOf(p *piece) *piece {
	const maxPitchEms = 1.25
	above := s.above(p)
	if above == nil || above.boxed || above.Style != p.Style {
		return p
	}
	if isFlush := math.Abs(above.Box.X0-p.Box.X0) <= p.Size()/4; isFlush && p.Baseline-above.Baseline <= maxPitchEms*p.Size() {
		return above
	}
	return p
}

// readDrawnTicks makes a piece of each cross or tick that is drawn in an empty box.
func (s *sheet) readDrawnTicks() {
	for _, shape := range s.on.Shapes {
		if shape.Color.IsPaper() || !s.box.Holds(shape.Box) {
			continue
		}
		cell := s.cellOf(shape.Box)
		isInside := cell.Grow(s.slack, s.slack).Contains(shape.Box) && shape.Box.Height() > cell.Height()/4
		isSmall := max(cell.Width(), 2*cell.Height()) < maxTickColumnEms*s.print.Size && shape.Box.Width() < 2*shape.Box.Height()
		if !isInside || !isSmall || len(s.within(cell)) > 0 {
			continue
		}
		s.addBox(tickedBox, cell, 0)
	}
}

// addBox adds a piece for a check box, which stands for some glyphs of the page.
func (s *sheet) addBox(glyph string, cell page.Rect, glyphs int) {
	box := newPiece([]text.Word{{Text: glyph, Box: cell.Grow(-s.slack/2, -s.slack/2), Baseline: cell.Y1 - s.slack, Style: s.print, Glyphs: int32(glyphs)}}, 0)
	box.cell, box.typed = cell, true
	s.pieces = slices.Insert(s.pieces, s.firstAt(box.Baseline), box)
}

// readLoneBoxes makes a piece of each check box that is no part of the form's
// grid, and takes its sides away, since they part no label from its value.
func (s *sheet) readLoneBoxes() {
	rest := ruling{floors: slices.Clone(s.floors), walls: slices.Clone(s.walls), inputs: s.inputs, slack: s.slack}
	for _, wall := range between(s.walls, s.box.X0, s.box.X1) {
		cell := s.cellAt(wall.at+2*s.slack, (wall.from+wall.to)/2, s.box)
		near := cell.Grow(s.slack, s.slack)
		isWall := func(w stroke) bool { return near.Contains(page.Rect{X0: w.at, Y0: w.from, X1: w.at, Y1: w.to}) }
		isFloor := func(f stroke) bool { return near.Contains(page.Rect{X0: f.from, Y0: f.at, X1: f.to, Y1: f.at}) }
		hasOwnWalls := feature.Count(between(rest.walls, near.X0, near.X1), isWall) >= 2
		if !s.isCheckBox(cell) || !hasOwnWalls || !slices.ContainsFunc(between(s.floors, near.Y0, near.Y1), isFloor) {
			continue
		}
		switch held := s.within(cell); {
		case len(held) == 0 && !s.isInComb(cell):
			s.addBox(emptyBox, cell, 0)
		case len(held) == 1 && isTick(held[0].text):
			s.remove(held...)
			s.addBox(tickedBox, cell, held[0].Glyphs())
		default:
			continue
		}
		rest.walls, rest.floors = slices.DeleteFunc(rest.walls, isWall), slices.DeleteFunc(rest.floors, isFloor)
	}
	s.ruling = &rest
	for _, p := range s.pieces {
		p.cell = s.cellOf(p.Box)
	}
}

// isInComb reports whether a box has another like it close beside it, as when each takes one letter.
func (s *sheet) isInComb(cell page.Rect) bool {
	step := 1.3 * cell.Width()
	return s.isCheckBox(s.cellAt(cell.MidX()-step, cell.MidY(), s.box)) || s.isCheckBox(s.cellAt(cell.MidX()+step, cell.MidY(), s.box))
}

// nameTicks writes each tick in a column of boxes with the column's head, such as "Yes".
func (s *sheet) nameTicks() {
	for _, p := range s.pieces {
		if !isTick(p.text) || p.text != tickedBox && (p.cell.Width() > maxTickColumnEms*s.print.Size || !p.typed && !s.isCheckBox(p.cell)) {
			continue
		}
		words := slices.Clone(p.Words)
		words[0].Text = tickedBox
		if head := s.headOf(p); head != nil {
			for _, w := range head.Words {
				w.Box, w.Baseline, w.Glyphs, w.Style = p.Box, p.Baseline, 0, p.Style
				words = append(words, w)
			}
		}
		p.set(words, p.Seq)
		p.worded, p.typed = false, true
	}
}

// A column of ticks is no wider than this.
const maxTickColumnEms = 8

// headOf returns the nearest label above a tick that lies between the same walls,
// or else the head of a column of boxes that have no labels.
func (s *sheet) headOf(p *piece) (head *piece) {
	const nearEms = 3
	left := s.leftOf(p.Box, (*piece).isLabel)
	isLabelled := left != nil && (left.led || p.Box.X0-left.Box.X1 < nearEms*left.Size())
	for _, q := range slices.Backward(s.near(page.Rect{Y0: s.box.Y0, Y1: p.Box.Y0})) {
		if q.Box.Y1 > p.Box.Y0 || !q.isLabel() || q.Box.OverlapX(p.Box) < -q.Size() {
			continue
		}
		if s.sharesWalls(q.cell, p.cell) && p.cell.Width() < maxTickColumnEms*s.print.Size {
			return q
		}
		if !isLabelled && !q.boxed && q.Box.Width() < 2*maxTickColumnEms*s.print.Size && math.Abs(q.Box.MidX()-p.Box.MidX()) < nearEms*q.Size() {
			return q
		}
		isLabelled = true // no label further up is the nearest
	}
	return nil
}

func (s *sheet) sharesWalls(a, b page.Rect) bool {
	return math.Abs(a.X0-b.X0) < 2*s.slack && math.Abs(a.X1-b.X1) < 2*s.slack
}
