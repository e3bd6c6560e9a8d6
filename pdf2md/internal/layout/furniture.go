package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/furniture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/numbering"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// placeFurniture leaves out the furniture that is proven, and sets the rest
// aside. If it is to be kept, it returns what goes before and after the content.
func (p *pageReader) placeFurniture(sheet *text.Sheet, chosen []*region.Proposal) (before, after []*block) {
	var head, foot []*text.Line
	for _, proposal := range chosen {
		piece, lines := furniture.Piece{Place: furniture.Margin, Proven: true}, proposal.Lines
		switch content := proposal.Content.(type) {
		case furniture.Piece:
			piece = content
		case numbering.LineNumbers:
			lines = content.Numbers
		default:
			continue
		}
		switch {
		case piece.Place == furniture.Watermark:
			p.omit(Watermark, sheet, lines, proposal.Evidence)
		case p.opts.KeepFurniture && piece.Place == furniture.Head:
			head = append(head, lines...)
		case p.opts.KeepFurniture:
			foot = append(foot, lines...)
		case piece.Proven:
			p.omit(Furniture, sheet, lines, proposal.Evidence)
		default:
			p.omit(LikelyFurniture, sheet, lines, proposal.Evidence)
			p.asides = append(p.asides, &block{
				kind: aside, sheet: sheet, col: wholePage(sheet), box: proposal.Box, footer: piece.Place != furniture.Head,
				comment: p.commentOn(doc.Furniture, sheet, lines),
			})
		}
	}
	return p.labels(sheet, head), p.labels(sheet, foot)
}

// placeAsides puts each page's likely furniture before or after the blocks that start on it.
func placeAsides(blocks []*block, pages []*pageReader) []*block {
	placed := make([]*block, 0, len(blocks))
	for _, p := range pages {
		count := 0
		for count < len(blocks) && blocks[count].sheet.Number <= p.account.Page {
			count++
		}
		slices.SortStableFunc(p.asides, func(a, b *block) int { return int(a.box.Y0 - b.box.Y0) })
		heads := slices.DeleteFunc(slices.Clone(p.asides), func(b *block) bool { return b.footer })
		feet := slices.DeleteFunc(p.asides, func(b *block) bool { return !b.footer })
		placed, blocks = append(append(append(placed, heads...), blocks[:count]...), feet...), blocks[count:]
	}
	return append(placed, blocks...)
}
