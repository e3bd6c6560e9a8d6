package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// Floats and notes put no more than this many blocks inside a paragraph.
const maxInterruptions = 24

// joinBroken makes whole the paragraphs, listings and tables that a column's
// end, a page's end or a float has broken.
func (s *survey) joinBroken(blocks []*block) []*block {
	indents := indentsParagraphs(blocks)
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
		case next == nil || next.footer && !b.footer || next.kind == Label:
			continue
		case next.sheet.Number > end.sheet.Number+2:
			return -1
		case b.kind == Table && next.kind == Table:
			return indexIf(i, next.col != end.col && joinTables(b, next))
		case b.kind == Code && next.kind == Code:
			return indexIf(i, next.col.main() != end.col.main() && math.Abs(next.first().Size()-b.last().Size()) < 0.1*b.last().Size())
		case !b.isText() || b.footer || next.kind == Formula:
			return -1
		case next.kind == Paragraph && s.tags.unitOf(b.last()) != nil && s.tags.unitOf(b.last()).Compare(s.tags.unitOf(next.first())) == 0:
			return indexIf(i, next.col != end.col || interrupted)
		case !interrupts(next, end):
			return indexIf(i, (interrupted || next.col != end.col) && resumes(b, next, indents, interrupted))
		}
		interrupted = true
	}
	return -1
}

func indexIf(i int, holds bool) int {
	if holds {
		return i
	}
	return -1
}

// interrupts reports whether next stands outside the flow of text that b is in.
func interrupts(next, b *block) bool {
	if next.kind == Table || next.kind == Figure || next.kind == Caption || next.col.aside && !b.col.aside {
		return true
	}
	if next.kind == Code {
		return false
	}
	small := next.first().face.size < 0.94*b.last().face.size && next.first().mono < 1
	return small || next.col.isFramed() && !b.col.isFramed() && !cue.StartsLower(next.first().text) || cue.IsCredit(next.first().text)
}

// resumes reports whether next, at the top of a column or after a float, is the
// rest of b. In a document that indents its paragraphs, no indent means it is.
func resumes(b, next *block, indents, interrupted bool) bool {
	last, first := b.last(), next.first()
	if next.kind != Paragraph || b.col.aside != next.col.aside || !last.face.sizeNear(first.face.size) && last.mono < 0.9 && first.mono < 0.9 {
		return false
	}
	em := first.face.size
	indented := len(next.rows) > 1 && first.start()-next.rows[1].start() > minIndentEms*em
	switch {
	case !b.endsSentence() && cue.StartsLower(first.text):
		return last.full || last.Box.Width() > 0.6*last.col.width() || len(b.rows) > 1 && isUnfinished(last)
	case indented || !last.full || last.face.bold != first.face.bold || hasLeadIn(first):
		return false
	case !b.endsSentence():
		return (len(b.rows) > 1 || len(last.Words) > 5 || continuesSentence(first.text)) && (!interrupted || len(b.rows) > 1 && first.full)
	case cue.Stop(last.body) == ':':
		return false
	default:
		step := first.Box.X0 - first.col.origin - (last.Box.X0 - last.col.origin)
		return len(b.rows) > 1 && math.Abs(step) < minIndentEms*em && (indents || reachesMargin(b) && !interrupted)
	}
}

// reachesMargin reports whether a justified block's last row is as long as the others.
func reachesMargin(b *block) bool {
	return math.Abs(b.last().end()-b.rows[len(b.rows)-2].end()) < 0.03*b.last().face.size
}

func indentsParagraphs(blocks []*block) bool {
	indented, flush := 0, 0
	for i, b := range blocks {
		if i == 0 || b.kind != Paragraph || len(b.rows) < 2 || blocks[i-1].kind != Paragraph || blocks[i-1].col != b.col {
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

func joinTables(b, next *block) bool {
	next.firstRow = b.table.Rows
	repeated, ok := b.table.Join(next.table)
	next.account.omit(RepeatedHeader, next.sheet, repeated)
	for _, l := range repeated {
		next.glyphs -= l.Glyphs()
	}
	return ok
}
