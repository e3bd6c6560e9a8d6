package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/field"
	"github.com/mdbridge/mdbridge/pdf2md/internal/figure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/formula"
	"github.com/mdbridge/mdbridge/pdf2md/internal/order"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/table"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// floatBlocks returns the block of a table, a figure or a display, and then a
// figure's labels if they are kept as text.
func (p *pageReader) floatBlocks(sheet *text.Sheet, r *row) []*block {
	b := &block{sheet: sheet, account: p.account, col: r.col, box: r.Box}
	var labels []*block
	switch content := r.float.Content.(type) {
	case *field.Form:
		return p.formBlocks(sheet, r, content)
	case formula.Display:
		b = p.newBlock(Formula, sheet, p.newRow(content.Line, r.col))
	case *table.Table:
		b.takeTable(content)
		p.omit(Decoration, sheet, content.Decoration, noEvidence)
	case *figure.Figure:
		const minChartLabels = 4
		b.kind, b.tag, b.isChart = Figure, content.Tag, len(r.float.Lines) >= minChartLabels
		if p.opts.FigureText {
			labels = p.labels(sheet, r.float.Lines)
		} else {
			p.omit(FigureLabel, sheet, r.float.Lines, r.float.Evidence)
			b.comment = p.commentOn(doc.FigureText, sheet, r.float.Lines)
		}
	}
	b.note(r.float.Evidence)
	return append([]*block{b}, labels...)
}

func (b *block) takeTable(t *table.Table) {
	b.kind, b.tag = Table, tagOf(t.Cells[0].Lines[0])
	b.table = &tablePart{Table: t, boxes: make([]page.Rect, len(t.Cells))}
	for i := range t.Cells {
		b.table.boxes[i], b.glyphs = t.Cells[i].Box, b.glyphs+feature.Glyphs(t.Cells[i].Lines)
	}
}

// commentOn returns a comment with the words of some lines in reading order,
// or nil if there are none, or comments are not wanted.
func (p *pageReader) commentOn(kind doc.Kind, sheet *text.Sheet, lines []*text.Line) *doc.Block {
	if len(lines) == 0 || p.opts.NoComments {
		return nil
	}
	var words []string
	for _, part := range (order.Page{Em: p.body.Size, RightToLeft: isRightToLeft(lines)}).Columns(content{lines: lines}.items(false)) {
		column := make([]*text.Line, len(part.Items))
		for i, it := range part.Items {
			column[i] = it.Line
		}
		for _, r := range p.rowsOf(column, wholePage(sheet)) {
			words = append(words, r.text)
		}
	}
	return &doc.Block{Kind: kind, Page: sheet.Number, Box: sheet.OnPage(feature.Bounds(lines)), Text: doc.Text{{Text: strings.Join(words, " ")}}}
}

// markPictured finds the text that belongs to a figure without being a label:
// a chart's title, and the "(a)" and "(b)" captions of its parts.
func markPictured(blocks []*block) {
	figures := ofKind(blocks, Figure)
	for _, b := range blocks {
		if len(b.rows) == 0 {
			continue
		}
		em := b.first().face.size
		for _, f := range figures {
			b.pictured = b.pictured || f.box.Holds(b.box) && f.isChart
			isBelow := b.box.OverlapX(f.box) > 0 && b.box.Y0 > f.box.Y0 && b.box.Y0 < f.box.Y1+em
			if b.kind == Item && isBelow && slices.Contains([]string{"(a)", "a)", "a."}, signOf(b)) {
				b.kind = Caption
			}
		}
	}
}
