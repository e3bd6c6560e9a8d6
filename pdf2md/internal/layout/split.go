package layout

import (
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// splitBlocks groups rows, which are in reading order, into blocks.
func (p *pageReader) splitBlocks(sheet *text.Sheet, rows []*row) []*block {
	var blocks []*block
	var open *block
	for i, r := range rows {
		r.page = sheet.Number
		var next *row
		if i+1 < len(rows) && rows[i+1].col == r.col && rows[i+1].float == nil {
			next = rows[i+1]
		}
		switch {
		case r.float != nil:
			blocks, open = append(blocks, p.floatBlocks(sheet, r)...), nil
		case open != nil && !p.isNextTerm(blocks, r, next) && p.continues(open, r, next):
			open.add(r)
			if r.entry {
				open.kind = Entry
			}
		default:
			if term, definition := p.splitTerm(r, next); term != nil {
				blocks, r = append(blocks, p.newBlock(Term, sheet, term)), definition
			} else if left, right := p.splitAbreast(r); left != nil {
				blocks, r = append(blocks, p.newBlock(kindOf(left), sheet, left)), right
			}
			open = p.newBlock(kindOf(r), sheet, r)
			blocks = append(blocks, open)
		}
	}
	measureSpace(blocks)
	markTerms(blocks)
	return blocks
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

func (p *pageReader) floatBlocks(sheet *text.Sheet, r *row) []*block {
	if r.float.formula != nil {
		return []*block{p.newBlock(Formula, sheet, p.newRow(r.float.formula, r.col))}
	}
	b := &block{kind: Figure, sheet: sheet, account: p.account, col: r.col, box: r.Box, table: r.float.table, isChart: r.float.isChart, tag: r.float.tag}
	if b.table != nil {
		b.kind = Table
		for _, cell := range b.table.Cells {
			b.cells = append(b.cells, cell.Box)
			for _, l := range cell.Lines {
				b.glyphs += l.Glyphs()
			}
		}
	}
	return append([]*block{b}, p.labels(sheet, r.float.labels)...)
}

func measureSpace(blocks []*block) {
	for i, b := range blocks {
		b.above, b.below = math.Inf(1), math.Inf(1)
		if i > 0 && blocks[i-1].box.OverlapX(b.box) > 0 || i > 0 && blocks[i-1].col == b.col {
			if gap := b.box.Y0 - blocks[i-1].box.Y1; gap > -b.box.Height() {
				b.above, blocks[i-1].below = gap, gap
			}
		}
	}
}
