package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// Floats and notes put no more than this many blocks inside a paragraph.
const maxInterruptions = 40

// A long table may put this many pages inside a paragraph.
const maxPagesOfFloats = 6

// joinBroken makes whole the paragraphs, listings and tables that a column's
// end, a page's end or a float has broken.
func (s *survey) joinBroken(blocks []*block) []*block {
	indents := s.indentsParagraphs(blocks)
	for i, b := range blocks {
		for from := i; b != nil; {
			at := s.findRest(b, blocks[from+1:], indents)
			if at < 0 {
				break
			}
			from += 1 + at
			b.absorb(blocks[from])
			blocks[from] = nil
		}
	}
	return slices.DeleteFunc(blocks, func(b *block) bool { return b == nil })
}

// findRest returns the index of the block that continues b, or -1.
func (s *survey) findRest(b *block, later []*block, indents bool) int {
	end := b
	if len(b.rest) > 0 {
		end = b.rest[len(b.rest)-1]
	}
	interrupted := false
	for i, next := range later[:min(maxInterruptions, len(later))] {
		switch {
		case next == nil || b.passesOver(next):
			continue
		case next.sheet.Number > end.sheet.Number+maxPagesOfFloats:
			return -1
		case b.kind == Table && next.kind == Table:
			return indexIf(i, next.col != end.col && s.joinTables(b, next))
		case b.kind == Code && next.kind == Code:
			return indexIf(i, next.col.main() != end.col.main() && math.Abs(next.first().Size()-b.last().Size()) < 0.1*b.last().Size())
		case !b.isText() || b.footer || next.kind == Formula:
			return -1
		case next.kind == Paragraph && s.tags.areOneUnit(b.last(), next.first()):
			return indexIf(i, next.col != end.col || interrupted)
		case !interrupts(next, end):
			return indexIf(i, (interrupted || next.col != end.col) && next.noteJoint(restClues.Weigh(&sequel{b, next, indents, interrupted})))
		}
		interrupted = true
	}
	return -1
}

// passesOver reports whether another block is no interruption to b: a footnote, a
// label, or the logo and the word "continued" between the parts of a table.
func (b *block) passesOver(other *block) bool {
	if other.footer && !b.footer || other.kind == Label {
		return true
	}
	return b.kind == Table && (other.isOrnament() || len(other.rows) > 0 && cue.IsContinued(other.String()))
}

func indexIf(i int, holds bool) int {
	if holds {
		return i
	}
	return -1
}

// interrupts reports whether next stands outside the flow of text that b is in.
func interrupts(next, b *block) bool {
	isFloat := next.kind == Table || next.kind == Figure || next.kind == Caption
	if isFloat || next.col.aside && !b.col.aside || next.first().captions {
		return true
	}
	if next.kind == Code {
		return false
	}
	small := next.first().face.size < 0.94*b.last().face.size && next.first().mono < 1
	isSidebar := next.col.isFramed() && !b.col.isFramed() && !cue.StartsLower(next.first().text)
	return small || isSidebar || cue.IsCredit(next.first().text)
}

// sequel is a block at the top of a column or after a float, which may be the rest of the one before.
type sequel struct {
	before, next *block
	// indents says that the document indents its paragraphs.
	indents bool
	// interrupted says that a float or a sidebar lies between the two.
	interrupted bool
}

var restClues = clue.NewTable("rest of a paragraph", 0,
	clue.Against(clue.Decisive, "is another kind of text", (*sequel).isOtherText),
	clue.For(clue.Decisive, "goes on in mid-sentence", (*sequel).startsLower),
	clue.Against(clue.Decisive, "the line before stops short", func(s *sequel) bool { return !s.before.last().full }),
	clue.Against(clue.Decisive, "starts like a new paragraph", (*sequel).startsAfresh),
	clue.For(1, "the sentence before is not finished", (*sequel).finishesSentence),
	clue.For(1, "has no indent, where paragraphs have one", func(s *sequel) bool { return s.indents && s.keepsMargin() }),
	clue.For(1, "the line before reaches the margin", func(s *sequel) bool { return s.keepsMargin() && reachesMargin(s.before) }),
)

func (s *sequel) isOtherText() bool {
	if s.next.kind != Paragraph || s.before.col.aside != s.next.col.aside {
		return true
	}
	last, first := s.before.last(), s.next.first()
	isSideNote := !s.interrupted && first.page == last.page && first.col.width() < last.col.width()/3 && !cue.StartsLower(first.text)
	changesSize := !last.face.sizeNear(first.face.size) && last.mono < 0.9 && first.mono < 0.9
	return isSideNote || changesSize || first.isField() && cue.EndsInFigure(last.body)
}

func (s *sequel) startsLower() bool {
	last := s.before.last()
	mayWrap := last.full || last.Box.Width() > 0.6*last.col.width() || len(s.before.rows) > 1 && isUnfinished(last)
	return !s.before.endsSentence() && cue.StartsLower(s.next.first().text) && mayWrap
}

func (s *sequel) startsAfresh() bool {
	first := s.next.first()
	indented := len(s.next.rows) > 1 && first.start()-s.next.rows[1].start() > minIndentEms*first.face.size
	return indented || s.before.last().face.bold != first.face.bold || hasLeadIn(first) || cue.Stop(s.before.last().body) == ':'
}

func (s *sequel) finishesSentence() bool {
	first, wrapped := s.next.first(), len(s.before.rows) > 1
	isSentence := wrapped || len(s.before.last().Words) >= minSentenceWords || cue.ContinuesSentence(first.text)
	return !s.before.endsSentence() && isSentence && (!s.interrupted || wrapped && first.full)
}

// keepsMargin reports whether text goes on after a full stop with the indent that it had.
func (s *sequel) keepsMargin() bool {
	last, first := s.before.last(), s.next.first()
	step := first.Box.X0 - first.col.origin - (last.Box.X0 - last.col.origin)
	step = min(math.Abs(step), math.Abs(first.start()-last.start()))
	return s.before.endsSentence() && len(s.before.rows) > 1 && step < minIndentEms*first.face.size
}

// reachesMargin reports whether a justified block's last row is as long as the others.
func reachesMargin(b *block) bool {
	return math.Abs(b.last().end()-b.rows[len(b.rows)-2].end()) < 0.03*b.last().face.size
}

func (s *survey) indentsParagraphs(blocks []*block) bool {
	indented, flush := 0, 0
	for i, b := range blocks {
		followsParagraph := i > 0 && blocks[i-1].kind == Paragraph && blocks[i-1].col == b.col
		if !followsParagraph || b.kind != Paragraph || len(b.rows) < 2 || !b.first().face.sizeNear(s.body.Size) {
			continue
		}
		if b.first().start()-b.rows[1].start() > minIndentEms*b.first().face.size {
			indented++
		} else {
			flush++
		}
	}
	return indented > 2*flush
}

func (s *survey) joinTables(b, next *block) bool {
	if !next.noteJoint(b.table.WeighSequel(next.table.Table)) {
		return false
	}
	next.table.firstRow = b.table.Rows
	repeated := b.table.Join(next.table.Table)
	next.account.Omissions = append(next.account.Omissions, s.omissions(RepeatedHeader, next.sheet, repeated, noEvidence)...)
	next.glyphs -= feature.Glyphs(repeated)
	return true
}
