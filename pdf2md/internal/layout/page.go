package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/field"
	"github.com/mdbridge/mdbridge/pdf2md/internal/figure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/formula"
	"github.com/mdbridge/mdbridge/pdf2md/internal/numbering"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pair"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/sidebar"
	"github.com/mdbridge/mdbridge/pdf2md/internal/table"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// pageReader finds the blocks of one page.
type pageReader struct {
	*survey
	account *Account
	// asides are the page's likely furniture, and backdrops its drawings whose
	// text is content. Both are placed last, so that the text never depends on them.
	asides, backdrops []*block
	// joint is reused for each row.
	joint joint
}

// read returns a sheet's blocks, given what the whole document shows of its furniture.
func (p *pageReader) read(sheet *text.Sheet, furniture []*region.Proposal) []*block {
	outcome := p.resolve(sheet, furniture)
	before, after := p.placeFurniture(sheet, outcome.Chosen)
	p.omitBlanks(sheet, outcome.Chosen)
	blocks := p.readContent(sheet, outcome)
	for _, chosen := range outcome.Chosen {
		if turned, isTurned := chosen.Content.(sideways); isTurned {
			blocks = append(blocks, p.read(turned.Sheet, nil)...)
		}
	}
	return slices.Concat(before, blocks, after)
}

// resolve lets the detectors compete for a sheet's lines.
func (p *pageReader) resolve(sheet *text.Sheet, furniture []*region.Proposal) region.Outcome {
	features := &feature.Page{Sheet: *sheet, Em: p.body.Size, Typewritten: p.typewritten || feature.IsTypewritten(sheet.Lines)}
	displays := p.readFormulas(sheet, features, furniture)
	return region.Resolve(features,
		region.Fixed(furniture), p.lineNumbers.Propose, numbering.ProposeParagraphNumbers, proposeSideways,
		displays, field.ProposeFilled, field.Propose, table.Propose, pair.Propose, figure.Propose, sidebar.Propose)
}

// readFormulas makes one word of each formula in a page's lines, since its bars
// and rows would pass for tables and drawings. It returns the detector of displays.
func (p *pageReader) readFormulas(sheet *text.Sheet, features *feature.Page, furniture []*region.Proposal) region.Detector {
	if p.opts.NoMath || features.Scanned {
		return region.Fixed(nil)
	}
	var offered []*text.Line // these must stay the lines that their proposals name
	for _, proposal := range furniture {
		if proposal.Evidence.Wins() {
			offered = append(offered, proposal.Lines...)
		}
	}
	rest := slices.DeleteFunc(slices.Clone(features.Lines), func(l *text.Line) bool { return slices.Contains(offered, l) })
	found := formula.Find(rest, features.Art, p.body)
	if found == nil {
		return region.Fixed(nil)
	}
	features.Lines, features.Art = slices.Concat(offered, found.Lines), found.Art
	text.SortByBaseline(features.Lines)
	sheet.Images = found.Art.Images // a formula that was read is no picture to extract
	return found.Propose
}

// readContent puts what is not furniture in reading order, and parts it into blocks.
func (p *pageReader) readContent(sheet *text.Sheet, outcome region.Outcome) []*block {
	upright := slices.Grow(placePairs(outcome.Chosen), len(outcome.Plain))
	var turned []*text.Line
	for _, l := range outcome.Plain {
		if l.Turn == page.Upright {
			upright = append(upright, l)
		} else {
			turned = append(turned, l)
		}
	}
	rows := p.orderRows(sheet, newContent(upright, outcome.Chosen), nil)
	p.markNotes(sheet, rows)
	p.markEntries(sheet, rows)
	p.markCode(rows)
	blocks := p.splitBlocks(sheet, rows)
	markQuotes(sheet, blocks)
	markPictured(blocks)
	p.tags.applyTags(blocks)
	blocks = append(blocks, p.labels(sheet, turned)...)
	p.noteRefused(sheet, blocks, outcome.Refused)
	return blocks
}

// noteRefused keeps what is still of use in the proposals that lost.
func (p *pageReader) noteRefused(sheet *text.Sheet, blocks []*block, refused []*region.Proposal) {
	for _, proposal := range refused {
		if f, isFigure := proposal.Content.(*figure.Figure); isFigure && f.Illustrates && !proposal.Evidence.Wins() {
			p.backdrops = append(p.backdrops, &block{kind: Figure, sheet: sheet, account: p.account, col: wholePage(sheet), box: proposal.Box})
		}
		for _, b := range blocks {
			if p.opts.Explain && (proposal.Box.Holds(b.box) || b.box.Holds(proposal.Box)) {
				b.explanation().noteLoser(proposal.Evidence)
			}
		}
	}
}

// labels makes a block of each row of the lines.
func (p *pageReader) labels(sheet *text.Sheet, lines []*text.Line) []*block {
	if len(lines) == 0 {
		return nil
	}
	var blocks []*block
	for _, r := range p.rowsOf(slices.Clone(lines), wholePage(sheet)) {
		blocks = append(blocks, p.newBlock(Label, sheet, r))
	}
	return blocks
}

func wholePage(sheet *text.Sheet) *column { return &column{right: sheet.Box.X1} }
