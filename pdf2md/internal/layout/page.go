package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/figure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/furniture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/table"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// pageReader finds the blocks of one page.
type pageReader struct {
	*survey
	opts    Options
	account *Account
}

// float is a table, a figure or a displayed formula, which text flows around.
type float struct {
	box     page.Rect
	seq     int
	tag     *page.Tag
	table   *table.Table
	formula *text.Line
	labels  []*text.Line
	isChart bool
}

func (p *pageReader) read(sheet *text.Sheet, sorted furniture.Found) []*block {
	p.account.omit(Watermark, sheet, sorted.Watermarks)
	blocks := p.furniture(sheet, sorted.Head)
	lines, sideways := splitSideways(sheet, sorted.Content)
	blocks = append(blocks, p.readSheet(sheet, lines)...)
	for _, turned := range sideways {
		blocks = append(blocks, p.readSheet(turned, turned.Lines)...)
	}
	blocks = append(blocks, p.furniture(sheet, append(sorted.Margin, sorted.Foot...))...)
	p.account.Regions = make([]Region, 0, len(blocks))
	return blocks
}

func (p *pageReader) furniture(sheet *text.Sheet, lines []*text.Line) []*block {
	if p.opts.KeepFurniture {
		return p.labels(sheet, lines)
	}
	p.account.omit(Furniture, sheet, lines)
	return nil
}

// labels makes a block of each row of the lines.
func (p *pageReader) labels(sheet *text.Sheet, lines []*text.Line) []*block {
	var blocks []*block
	for _, r := range p.rowsOf(lines, &column{right: sheet.Box.X1}) {
		blocks = append(blocks, p.newBlock(Label, sheet, r))
	}
	return blocks
}

// readSheet finds the blocks among lines that are mostly upright.
func (p *pageReader) readSheet(sheet *text.Sheet, lines []*text.Line) []*block {
	floats, lines := p.findFloatsAndFormulas(sheet, lines)
	var upright, turned []*text.Line
	for _, l := range lines {
		if l.Turn == page.Upright {
			upright = append(upright, l)
		} else {
			turned = append(turned, l)
		}
	}
	rows := p.orderRows(sheet, upright, floats)
	p.markNotes(sheet, rows)
	p.markEntries(sheet, rows)
	p.markCode(rows)
	blocks := p.splitBlocks(sheet, rows)
	markQuotes(sheet, blocks)
	markPictured(blocks)
	p.tags.applyTags(blocks)
	return append(blocks, p.labels(sheet, turned)...)
}

func (p *pageReader) findFloats(sheet *text.Sheet, lines []*text.Line) ([]*float, []*text.Line) {
	tables, lines := table.Find(lines, sheet.Art)
	var floats []*float
	boxes := make([]page.Rect, len(tables))
	for i, t := range tables {
		floats, boxes[i] = append(floats, &float{box: t.Box, table: t, seq: -1}), t.Box
		if at := slices.IndexFunc(t.Cells, func(c table.Cell) bool { return len(c.Lines) > 0 }); at >= 0 {
			floats[i].seq, floats[i].tag = t.Cells[at].Lines[0].Seq, tagOf(t.Cells[at].Lines[0])
		}
		p.account.omit(Decoration, sheet, t.Decoration)
	}
	figures, lines := figure.Find(sheet, lines, boxes, p.body.Size)
	for _, f := range figures {
		kept := &float{box: f.Box, seq: -1, tag: f.Tag, isChart: len(f.Labels) > 3}
		if p.opts.FigureText {
			kept.labels = f.Labels
		} else {
			p.account.omit(FigureLabel, sheet, f.Labels)
		}
		floats = append(floats, kept)
	}
	return floats, lines
}

// splitSideways takes out the text that is read with the page turned, such as
// a landscape table. Turned column heads and axis labels stay.
func splitSideways(sheet *text.Sheet, lines []*text.Line) (rest []*text.Line, sideways []*text.Sheet) {
	const minLines = 4
	for _, turn := range [...]page.Turn{page.Upward, page.Downward} {
		var turned []*text.Line
		var bounds page.Rect
		for _, l := range lines {
			if l.Turn == turn {
				turned, bounds = append(turned, l), bounds.Union(l.Box)
			}
		}
		if len(turned) < minLines {
			continue
		}
		crossing := 0
		for _, l := range lines {
			if l.Turn != turn && bounds.Holds(l.Box) {
				crossing++
			}
		}
		if candidate := sheet.Turned(turn, turned); 4*crossing < len(turned) && hasRows(candidate.Lines) {
			sideways = append(sideways, candidate)
			lines = slices.DeleteFunc(slices.Clone(lines), func(l *text.Line) bool { return l.Turn == turn })
		}
	}
	return lines, sideways
}

// hasRows reports whether most lines are long, or share their baseline.
func hasRows(lines []*text.Line) bool {
	count := 0
	for i, l := range lines {
		if len(l.Words) > 7 || i > 0 && l.Baseline-lines[i-1].Baseline < 0.2*l.Size() {
			count++
		}
	}
	return 5*count > 2*len(lines)
}
