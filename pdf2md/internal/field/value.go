package field

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// ownerOf returns the entry that a value belongs to, or nil.
func (s *sheet) ownerOf(p *piece) *entry {
	// A label further off than this may be another column's.
	const nearEms = 6
	if !p.typed && p.Size() > maxValueGrowth*s.print.Size {
		return nil // the form's number, or its year
	}
	left := s.leftOf(p.Box, func(q *piece) bool { return q.owner != nil })
	above := s.above(p)
	if above != nil && above.owner == nil {
		above = nil
	}
	if left == nil {
		return s.ownerAround(p, above, nil)
	}
	isWalled := s.hasWall(left.Box.X1-left.Size()/2, p.Box.MidX(), p.Box.MidY())
	isUnder := above != nil && above.Box.OverlapX(p.Box) > 0 && p.Box.Y0-above.Box.Y1 < 1.5*p.Size()
	isFlush := isUnder && math.Abs(above.Box.X0-p.Box.X0) < p.Size()
	isNear := p.Box.X0-left.Box.X1 < nearEms*left.Size() && !isFlush || left.endsInColon()
	switch {
	case isCombed(left, p) && !isFlush:
		return left.owner
	case left.owner.isLed() && (left.led || !isUnder || !above.isLabel() || above.led), repeatsNumber(left.owner, p):
		return left.owner
	case isWalled:
		return s.ownerAround(p, above, left)
	case isUnder && above.isLabel() && !above.led && !left.numbered && (!left.isLabel() || !isNear) && !isSign(left):
		return above.owner
	default:
		return left.owner
	}
}

// isSign reports whether a piece is like "$", which a form prints where a value goes.
func isSign(p *piece) bool { return cue.Letters(p.text)+cue.Digits(p.text) == 0 }

func repeatsNumber(e *entry, p *piece) bool {
	return len(e.label) > 0 && e.label[0].numbered && slices.ContainsFunc(append(slices.Clip(e.values), p), func(v *piece) bool {
		return !v.typed && endsAlike(v.text, e.label[0].Words[0].Text)
	})
}

// endsAlike reports whether a number such as "12c" stands for a line's own, "12" or "c".
func endsAlike(echo, own string) bool {
	own = strings.Trim(own, "().")
	number, letter := strings.TrimRight(echo, "abcdefghijklmnopqrstuvwxyz."), strings.TrimLeft(echo, "0123456789")
	return isLineNumber(echo) && own != "" && (own == echo || own == number || own == letter)
}

// ownerAround returns the owner of a value with no label before it in its cell.
// The pieces above it in the cell, and before it beyond a wall, may be nil.
func (s *sheet) ownerAround(p, above, left *piece) *entry {
	const besideEms = 3
	if above != nil && left != nil && !p.cell.Grow(s.slack, s.slack).Contains(above.Box) && p.Box.X0-left.Box.X1 < besideEms*left.Size() {
		above = nil // the box is only open at its top, as a comb's are
	}
	if above != nil && (above.isLabel() || above.Style == p.Style) {
		// A check box belongs to the label above only if it has none of its own, and the cell no other.
		if !isBoxGlyph(p.Words[0].Text) || len(p.Words) == 1 && s.isOnlyLabel(above) {
			return above.owner
		}
	}
	isBoxNumber := !p.typed && isLineNumber(p.text) && hasRoomBelow(p, p)
	if isBoxNumber || s.labelAfter(p) != nil {
		return nil
	}
	if left == nil {
		left = s.labelBeside(p)
	}
	if caption := s.captionOf(p); left == nil || caption != nil && (!left.isLabel() || caption.Size() < left.Size()) {
		return nil
	}
	if left.isLabel() || len(left.owner.label) == 0 {
		return left.owner
	}
	// A value runs on through further boxes, unless its label is above it in the first.
	label := left.owner.label[len(left.owner.label)-1].Box
	if isLevel(label, p.Box) || label.OverlapY(p.cell) > 0 && !left.cell.Holds(label) {
		return left.owner
	}
	return nil
}

// isOnlyLabel reports whether a piece's cell has no label of another entry.
func (s *sheet) isOnlyLabel(p *piece) bool {
	return p.isLabel() && !slices.ContainsFunc(s.within(p.cell), func(q *piece) bool { return q.isLabel() && q.owner != p.owner })
}

// labelBeside returns the label before a low box, for a value that is not quite level with it.
func (s *sheet) labelBeside(p *piece) *piece {
	const maxBoxEms = 4
	if p.cell.Height() > maxBoxEms*p.Size() {
		return nil
	}
	return s.leftOf(p.cell, (*piece).isLabel)
}

// labelAfter returns the label that follows a value in its cell, as in "$ 500 EACH CLAIM".
func (s *sheet) labelAfter(p *piece) *piece {
	next := s.rightOf(p.Box)
	for next != nil && !next.isLabel() {
		next = s.rightOf(next.Box)
	}
	if next == nil || next.boxed || next.owner.label[0] != next || s.hasWall(p.Box.MidX(), next.Box.X0, p.Box.MidY()) {
		return nil
	}
	return next
}

// joinNeighbour gives the values of an entry with no label to a label that has
// none, after them or right outside their box. It reports whether there is one.
func (s *sheet) joinNeighbour(e *entry) bool {
	if len(e.label) > 0 {
		return false
	}
	if after := s.labelAfter(e.values[0]); after != nil && len(after.owner.values) == 0 && len(rowsOf(e.values)) == 1 {
		after.append(&piece{Line: joinValues(e.values)}, after)
		return true
	}
	caption := s.captionOf(e.values[0])
	if caption == nil || len(caption.owner.values) > 0 {
		return false
	}
	caption.owner.values = e.values
	return true
}

// captionOf returns the label that stands right outside a value's box, over it or under it.
func (s *sheet) captionOf(p *piece) *piece {
	if !p.typed || isTick(p.Words[0].Text) {
		return nil
	}
	var found *piece
	nearest := s.print.Size
	for _, q := range s.near(p.cell) {
		gap := -q.Box.OverlapY(p.cell)
		isOutside := !p.cell.Holds(q.Box) && q.Box.X0 > p.cell.X0-q.Size() && q.Box.X0 < p.Box.X1 && q.Box.X1 < p.cell.X1+q.Size()
		if !q.isLabel() || !isOutside || gap > nearest-s.slack/2 || q.led || q.boxed {
			continue
		}
		// A label in a box of its own, below this one, names what is written there.
		if q.Box.Y0 > p.Box.Y0 && s.sharesWalls(q.cell, p.cell) {
			continue
		}
		found, nearest = q, gap
	}
	return found
}
