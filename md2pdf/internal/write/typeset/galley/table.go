package galley

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// grid is a table while its rows are set.
type grid struct {
	*flow
	source *wordproc.Table
	fit
	x    float64
	rows []*Row
	// spans has the cells that reach into later rows.
	spans []rowSpan
}

type rowSpan struct{ first, last, cell int }

// A header or a span of rows that takes more of a page than this is not kept in one piece.
const tallShare = 0.4

func (f *flow) table(t *wordproc.Table) {
	f.enter(t.Element, nil)
	fr := f.top()
	g := &grid{flow: f, source: t, fit: f.fitColumns(t, fr), x: fr.x}
	width := wordproc.Sum(g.widths)
	delete(f.measured, t)
	if fr.look.Centred {
		g.x += (fr.width - width) / 2
	} else if t.RightToLeft {
		g.x += fr.width - width
	}
	headers := 0
	for y, row := range t.Rows {
		if row.Header {
			headers++
		}
		g.rows = append(g.rows, g.row(y, (y-headers)%2 == 1 && !row.Header))
	}
	g.settleSpans()
	var header []*Row
	if Height(g.rows[:headers]) <= f.Height*tallShare {
		header = g.rows[:headers]
	}
	panel := fr.panel
	if fr.look.Shows() {
		panel = &Panel{Box: fr.look.Box, Parent: fr.panel, X: g.x, Width: width, IsTable: true}
	}
	for y, row := range g.rows {
		switch row.Panel = panel; {
		case y > 0 && y <= headers:
			row.Cost = max(row.Cost, costStranded)
		case y == headers+1, y > 0 && y == len(g.rows)-1:
			row.Cost = max(row.Cost, costSplit)
		}
		if y >= headers {
			row.Header = header
		}
		f.add(row)
	}
}

func (f *flow) cellLook(cell wordproc.Cell, striped bool) *theme.Look {
	look := f.top().look
	if cell.Element == nil {
		return f.Theme.Part(look, "td")
	}
	row := f.Theme.Of(cell.Element.Parent, look)
	own := f.Theme.Of(cell.Element, row)
	fill := cmp.Or(own.Fill, row.Fill)
	if striped {
		fill = cmp.Or(fill, f.Theme.Part(look, theme.Stripe).Fill)
	}
	if fill != own.Fill {
		own = new(*own)
		own.Fill = fill
	}
	return own
}

func (g *grid) row(y int, striped bool) *Row {
	row, source := &Row{}, g.source.Rows[y]
	var tag *canvas.Tag
	if g.top().tag != nil {
		tag = &canvas.Tag{Role: "TR", Parent: g.top().tag}
	}
	var atBottom []int
	for _, cell := range source.Cells {
		if cell.Continued {
			continue
		}
		look, last := g.cellLook(cell, striped), g.lastRow(y, cell)
		made := g.cell(cell, look, cellTag(tag, cell, source.Header, last-y+1))
		for _, inner := range made.Rows {
			row.Notes, row.Anchors = append(row.Notes, inner.Notes...), append(row.Anchors, inner.Anchors...)
		}
		if last > y {
			g.spans = append(g.spans, rowSpan{y, last, len(row.Cells)})
		} else if row.Height = max(row.Height, made.height()); look.Bottom {
			atBottom = append(atBottom, len(row.Cells))
		}
		row.Cells = append(row.Cells, made)
	}
	for _, i := range atBottom {
		row.Cells[i].Drop = row.Height - row.Cells[i].height()
	}
	return row
}

// lastRow returns the row that a cell reaches down to.
func (g *grid) lastRow(y int, cell wordproc.Cell) int {
	for cell.Continues {
		y++
		below := slices.IndexFunc(g.source.Rows[y].Cells, func(c wordproc.Cell) bool { return c.Column == cell.Column })
		if below < 0 {
			break
		}
		cell = g.source.Rows[y].Cells[below]
	}
	return y
}

func cellTag(row *canvas.Tag, cell wordproc.Cell, inHeader bool, rows int) *canvas.Tag {
	if row == nil {
		return nil
	}
	tag, scope := &canvas.Tag{Role: "TD", Parent: row}, ""
	if inHeader {
		tag.Role, scope = "TH", " /Scope /Column"
	} else if cell.Element != nil && cell.Element.DataAtom == atom.Th {
		tag.Role, scope = "TH", " /Scope /Row"
	}
	if scope != "" || cell.Columns > 1 || rows > 1 {
		tag.Attributes = fmt.Sprintf("<</O /Table /ColSpan %d /RowSpan %d%s>>", cell.Columns, rows, scope)
	}
	return tag
}

func (g *grid) cell(cell wordproc.Cell, look *theme.Look, tag *canvas.Tag) Cell {
	made := Cell{Box: look.Box, X: g.x + wordproc.Sum(g.widths[:cell.Column]), Width: wordproc.Sum(g.widths[cell.Column:][:cell.Columns]), Tag: tag}
	if g.source.RightToLeft {
		made.Box, made.X = made.Turned(), g.x+wordproc.Sum(g.widths[cell.Column+cell.Columns:])
	}
	for side := range made.Padding {
		if across := side == theme.Start || side == theme.End; across && g.tight {
			made.Padding[side] = min(made.Padding[side], tightPaddingEms*look.Size, made.Width/g.fit.scale/4)
		}
		made.Padding[side] = min(made.Padding[side], g.Height/8) * g.fit.scale
	}
	left, right := made.Padding[theme.Start], made.Padding[theme.End]
	root := &frame{node: cell.Element, look: look, x: made.X + left, width: max(made.Width-left-right, 1), tag: tag, inNote: g.top().inNote}
	made.Rows = g.newFlow(root, g.fit.scale).set(cell.Blocks)
	if len(made.Rows) == 0 {
		made.Rows = []*Row{{Height: look.Size * look.Leading * g.fit.scale}}
	}
	return made
}

func (c *Cell) height() float64 {
	return c.Padding[theme.Top] + Height(c.Rows) + c.Inset(theme.Bottom)
}

// settleSpans makes room for the cells that span rows. One that may have to cross pages is set in its first row.
func (g *grid) settleSpans() {
	isTall := func(s rowSpan) bool {
		return max(Height(g.rows[s.first:s.last+1]), g.rows[s.first].Cells[s.cell].height()) > g.Height*tallShare
	}
	for _, s := range g.spans {
		first := g.rows[s.first]
		if needed := first.Cells[s.cell].height(); isTall(s) {
			first.Height = max(first.Height, needed)
		} else {
			g.rows[s.last].Height += max(needed-Height(g.rows[s.first:s.last+1]), 0)
		}
	}
	for _, s := range g.spans {
		cell, later := &g.rows[s.first].Cells[s.cell], g.rows[s.first+1:s.last+1]
		if isTall(s) && cell.height() <= g.rows[s.first].Height {
			cell.Border[theme.Bottom] = theme.Border{}
			continue
		}
		cell.Reach = Height(later)
		for _, row := range later {
			row.Cost = costTorn
		}
	}
}

// Split cuts a table's row so that its head takes no more than some room. It returns nil if no line of it fits.
func (r *Row) Split(room float64) (head, tail *Row) {
	head, tail = new(*r), &Row{Region: r.Region, Panel: r.Panel, Header: r.Header}
	head.Height, head.Cells, head.Notes = 0, nil, nil
	taken, left := false, false
	for _, cell := range r.Cells {
		upper, lower := cell, cell
		upper.Drop, lower.Drop, upper.Reach = 0, 0, 0
		upper.Rows, lower.Rows = splitRows(cell.Rows, room-cell.Padding[theme.Top]-cell.Inset(theme.Bottom))
		taken, left = taken || len(upper.Rows) > 0, left || len(lower.Rows) > 0
		head.addCell(upper)
		tail.addCell(lower)
	}
	if !taken || !left {
		return nil, nil
	}
	return head, tail
}

func (r *Row) addCell(cell Cell) {
	r.Cells, r.Height = append(r.Cells, cell), max(r.Height, cell.height())
	for _, inner := range cell.Rows {
		r.Notes = append(r.Notes, inner.Notes...)
	}
}

func splitRows(rows []*Row, room float64) (upper, lower []*Row) {
	for i, row := range rows {
		if i > 0 {
			room -= row.Gap
		}
		if row.Height <= room {
			room -= row.Height
			continue
		}
		if head, tail := row.Split(room); head != nil {
			return append(slices.Clip(rows[:i]), head), append([]*Row{tail}, rows[i+1:]...)
		}
		return rows[:i], rows[i:]
	}
	return rows, nil
}
