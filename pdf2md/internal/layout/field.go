package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/field"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A title starts as a paragraph, and is weighed as a heading with the others.
var partKinds = [...]Kind{field.Plain: Field, field.Title: Paragraph, field.Bar: Heading}

// formBlocks returns a block for each field, title and table of a printed form.
func (p *pageReader) formBlocks(sheet *text.Sheet, r *row, form *field.Form) (blocks []*block) {
	p.omit(Decoration, sheet, form.Leaders, noEvidence)
	for _, part := range form.Parts {
		if part.Table != nil {
			blocks = append(blocks, p.floatBlocks(sheet, p.floatRows(part.Table, r.col)[0])...)
			continue
		}
		rows := p.fieldRows(sheet, part, r.col)
		b := p.newBlock(partKinds[part.Role], sheet, rows[0])
		for _, next := range rows[1:] {
			b.add(next)
		}
		b.inForm = true
		b.note(r.float.Evidence)
		blocks = append(blocks, b)
	}
	return blocks
}

func (p *pageReader) fieldRows(sheet *text.Sheet, part field.Part, col *column) (rows []*row) {
	for i, l := range slices.Concat(part.Label, part.Value) {
		r := p.newRow(l, col)
		r.page, r.marker, r.breaks = sheet.Number, nil, i >= len(part.Label)-1
		rows = append(rows, r)
	}
	return rows
}

// omitBlanks accounts for the underscores that values have taken the place of.
func (p *pageReader) omitBlanks(sheet *text.Sheet, chosen []*region.Proposal) {
	for _, proposal := range chosen {
		if filled, isFilled := proposal.Content.(*field.Filled); isFilled {
			p.omit(Decoration, sheet, filled.Blanks, noEvidence)
		}
	}
}
