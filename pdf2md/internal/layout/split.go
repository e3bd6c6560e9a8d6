package layout

import (
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// splitBlocks groups rows, which are in reading order, into blocks.
func (p *pageReader) splitBlocks(sheet *text.Sheet, rows []*row) []*block {
	blocks := make([]*block, 0, len(rows)/2)
	var open *block
	for i, r := range rows {
		r.page = sheet.Number
		var next *row
		if i+1 < len(rows) && rows[i+1].col == r.col && rows[i+1].float == nil {
			next = rows[i+1]
		}
		if r.float != nil {
			blocks, open = append(blocks, p.floatBlocks(sheet, r)...), nil
			continue
		}
		parted := noEvidence
		if open != nil && !p.isNextTerm(blocks, r, next) {
			if parted = p.weighBreak(open, r, next); !parted.Wins() {
				if open.add(r); r.entry {
					open.kind = Entry
				}
				continue
			}
		}
		at := len(blocks)
		blocks = p.startBlocks(blocks, sheet, r, next)
		started := blocks[at]
		started.noteJoint(parted)
		if parted != noEvidence && p.joint.restsOnMarker() {
			started.cutFrom = open.last()
		}
		if r.listing != nil {
			started.note(*r.listing)
		}
		open = blocks[len(blocks)-1]
	}
	measureSpace(blocks)
	markTerms(blocks)
	return blocks
}

// startBlocks appends the block that a row starts, or the two that it has side by side.
func (p *pageReader) startBlocks(blocks []*block, sheet *text.Sheet, r, next *row) []*block {
	if term, definition := p.splitTerm(r, next); term != nil {
		return append(blocks, p.newBlock(Term, sheet, term), p.newBlock(kindOf(definition), sheet, definition))
	}
	if left, right := p.splitAbreast(r); left != nil {
		return append(blocks, p.newBlock(kindOf(left), sheet, left), p.newBlock(kindOf(right), sheet, right))
	}
	return append(blocks, p.newBlock(kindOf(r), sheet, r))
}

func kindOf(first *row) Kind {
	switch {
	case first.code:
		return Code
	case first.entry:
		return Entry
	case first.note != "":
		return Note
	case first.marker != nil:
		return Item
	case cue.IsCaption(first.text):
		return Caption
	default:
		return Paragraph
	}
}

func (p *pageReader) newBlock(kind Kind, sheet *text.Sheet, first *row) *block {
	b := &block{kind: kind, sheet: sheet, account: p.account, col: first.col, footer: first.footer}
	first.page = sheet.Number
	b.add(first)
	return b
}

func measureSpace(blocks []*block) {
	for i, b := range blocks {
		b.above, b.below = math.Inf(1), math.Inf(1)
		if i > 0 && (blocks[i-1].box.OverlapX(b.box) > 0 || blocks[i-1].col == b.col) {
			if gap := b.box.Y0 - blocks[i-1].box.Y1; gap > -b.box.Height() {
				b.above, blocks[i-1].below = gap, gap
			}
		}
	}
}
