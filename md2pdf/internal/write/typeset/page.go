package typeset

import (
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/paginate"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// The space between a column's text and its notes, in ems, and the share of its width that the rule in it takes.
const noteGapEms, noteRuleShare = 1.6, 0.25

func (p *press) paintPage(index int) {
	page := p.pages[index]
	b := &brush{press: p, page: p.document.AddPage(), furniture: true}
	if index == 0 {
		b.page.Anchor(wordproc.TopBookmark, 0, 0)
	}
	b.paper(page.Cover)
	boxes := p.otherBoxes
	if index == 0 {
		boxes = p.firstBoxes
	}
	b.running(boxes[:3], "@top-", index, 0, p.Sheet.Top)
	b.furniture = false
	for i, column := range page.Columns {
		if column.Index > 0 {
			b.columnRule(column, max(column.Height(), page.Columns[i-1].Height()))
		}
		b.column(column)
	}
	for _, column := range page.Columns {
		b.notes(column)
	}
	b.furniture = true
	b.running(boxes[3:], "@bottom-", index, p.Sheet.Height-p.Sheet.Bottom, p.Sheet.Bottom)
	b.page.Close()
}

// paper paints the sheet's colour, and any band in its left margin.
func (b *brush) paper(cover bool) {
	b.page.Mark(nil)
	if fill := b.theme.Margin("", cover).Fill; fill != "" && fill != theme.White {
		b.page.FillRect(canvas.Rect{Width: b.Sheet.Width, Height: b.Sheet.Height}, fill)
	}
	band := b.theme.Margin("@left-middle", cover)
	if width := b.Sheet.Left - band.Margin[theme.End]; band.Shows() && width > 0 {
		b.box(&band.Box, canvas.Rect{Width: width, Height: b.Sheet.Height})
	}
}

func (b *brush) columnLeft(column paginate.Column) float64 {
	index := column.Index
	isAcross := len(column.Rows) > 0 && column.Rows[0].Region != galley.Text
	if b.Document.Locale.RightToLeft && !isAcross {
		index = b.columns - 1 - index
	}
	return b.Sheet.Left + float64(index)*(b.columnWidth+b.columnGap)
}

// columnRule paints the theme's line between a column and the one before it.
func (b *brush) columnRule(column paginate.Column, height float64) {
	x := b.columnLeft(column) - b.columnGap/2
	if b.Document.Locale.RightToLeft {
		x += b.columnWidth + b.columnGap
	}
	if rule := b.theme.Part(b.theme.Body, "main").ColumnRule; rule.Width > 0 {
		b.rule(canvas.Rect{X: x - rule.Width/2, Y: b.Sheet.Top + column.Top, Width: rule.Width, Height: height}, rule, false)
	}
}

func (b *brush) column(column paginate.Column) {
	b.left = b.columnLeft(column)
	top := b.Sheet.Top + column.Top
	b.stack(stack{rows: slices.Concat(column.Header, column.Rows), repeated: len(column.Header), above: column.Above, below: column.Below}, top)
}

func (b *brush) notes(column paginate.Column) {
	const hairline, strength = 0.5, 0.6
	if len(column.Notes) == 0 {
		return
	}
	b.left = b.columnLeft(column)
	top := b.Sheet.Top + column.Bottom - galley.Height(column.Notes)
	rule := canvas.Rect{X: b.left, Y: top - noteGapEms*b.theme.Body.Size/3, Width: b.columnWidth * noteRuleShare, Height: hairline}
	if b.Document.Locale.RightToLeft {
		rule.X += b.columnWidth - rule.Width
	}
	b.page.Mark(nil)
	b.page.FillRect(rule, galley.Mix(b.theme.Style.Color("--muted"), b.theme.Paper, strength))
	b.stack(stack{rows: column.Notes}, top)
}

// running sets the three parts of a header or a footer in the middle of a margin.
func (b *brush) running(parts [][]appearance.Piece, edge string, index int, top, height float64) {
	const gapEms = 1
	var words [3]string
	var natural [3]float64
	looks, width := [3]*theme.Look{}, b.Sheet.TextWidth()
	for i, place := range []string{"left", "center", "right"} {
		if words[i] = b.runningText(parts[i], index); words[i] != "" {
			looks[i] = b.theme.Margin(edge+place, b.pages[index].Cover)
			natural[i] = b.setter.RunningWidth(words[i], looks[i], width) + gapEms*looks[i].Size
		}
	}
	if natural[1] > 0 { // the sides are alike, so that the centre is in the middle
		natural[0] = max(natural[0], natural[2])
		natural[2] = natural[0]
	}
	x, whole := 0.0, natural[0]+natural[1]+natural[2]
	for i, align := range []string{"", "center", "right"} {
		if natural[i] == 0 {
			continue
		}
		share := width * natural[i] / whole
		if words[i] != "" {
			rows := b.setter.Running(words[i], looks[i], align, x, share)
			b.left = b.Sheet.Left
			b.stack(stack{rows: rows}, top+(height-galley.Height(rows))/2)
		}
		x += share
	}
}

func (p *press) runningText(pieces []appearance.Piece, index int) string {
	var text strings.Builder
	for _, piece := range pieces {
		switch piece.Counter {
		case "page":
			text.WriteString(strconv.Itoa(index + 1))
		case "pages":
			text.WriteString(strconv.Itoa(len(p.pages)))
		case appearance.Chapter:
			text.WriteString(p.chapter(index + 1))
		default:
			text.WriteString(piece.Text)
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

// isContents is true of the title of the contents. A section that starts on the same page takes the running head.
func (p *press) isContents(id string) bool {
	for node := range p.Document.Body.ChildNodes() {
		if dom.HasClass(node, "toc") {
			return dom.Get(node.FirstChild, "id") == id
		}
	}
	return false
}

// chapter returns the first top section that starts on a page, or else the one that goes on there.
func (p *press) chapter(page int) (title string) {
	for _, heading := range p.Document.Headings {
		switch at := p.pageOf[heading.ID]; {
		case heading.Depth != 1, at == 0:
		case at == page && !p.isContents(heading.ID):
			return heading.Text
		case at > page:
			return title
		default:
			title = heading.Text
		}
	}
	return title
}
