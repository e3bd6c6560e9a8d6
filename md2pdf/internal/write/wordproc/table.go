package wordproc

import (
	"slices"
	"strconv"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

const (
	// Word opens no file with a wider table, so one is cut into several.
	mostColumns = 63
	// A row with more bytes of text than this may break across pages.
	tallRowBytes = 600
)

// slot is one place in a table's grid. Those that a cell spans share its node; an empty one has none.
type slot struct {
	node        *html.Node
	row, column int // where the cell starts
}

type gridRow struct {
	slots  []slot
	header bool
}

func (b *builder) table(node *html.Node, s scope) {
	for child := range node.ChildNodes() {
		if child.DataAtom == atom.Caption {
			b.node(child, s)
		}
	}
	rows := grid(node)
	for start := 0; len(rows) > 0 && start < len(rows[0].slots); start += mostColumns {
		part := slices.Clone(rows)
		for i, row := range rows {
			part[i].slots = row.slots[start:min(start+mostColumns, len(row.slots))]
		}
		b.beforeTable(s)
		b.blocks = append(b.blocks, b.newTable(part, start, dom.HasClass(node, "short"), s))
		b.gap = b.blockGap() * 1.2
	}
}

// beforeTable adds what only a paragraph can hold: space, a break, a list's marker, and the gap that keeps two tables apart.
func (b *builder) beforeTable(s scope) {
	switch last := b.last(); {
	case b.item != nil:
		b.paragraph(s)
	case b.pageBreak, last == nil && len(b.blocks) > 0:
		b.paragraph(scope{style: b.style("Spacer")})
	case last != nil && last.Style.Outline == 0:
		last.After = max(last.After, last.Style.After, b.blockGap()*0.8)
	}
	b.close()
}

func (b *builder) newTable(rows []gridRow, firstColumn int, short bool, s scope) *Table {
	s = b.restyled(s, "Table Text")
	t := &Table{Element: s.element, Indent: s.indent, RightToLeft: s.rightToLeft}
	var size float64
	if b.Reader.Pages {
		t.Widths = make([]float64, len(rows[0].slots)) // the engine measures the text itself
		for x := range t.Widths {
			t.Widths[x] = s.width
		}
	} else if t.Widths, size = b.fitColumns(rows, s.width-s.indent, s.style.Size); size < s.style.Size {
		s.format.Size = size
	}
	for y, row := range rows {
		made, length := Row{Header: row.header}, 0
		for x := 0; x < len(row.slots); {
			here := row.slots[x]
			cell := Cell{Column: x, Columns: span(row.slots[x:]), Continued: here.row < y}
			cell.Continues = here.node != nil && y+1 < len(rows) && rows[y+1].slots[x] == here
			if cell.Continued || here.column < firstColumn {
				here.node = nil
			} else if here.node != nil {
				length = max(length, len(dom.Text(here.node)))
			}
			cell.Element = here.node
			cell.Blocks = b.cell(here.node, t.Width(cell), row.header, y+1 < len(rows) && (short || row.header), s)
			made.Cells = append(made.Cells, cell)
			x += cell.Columns
		}
		made.Tall = length > tallRowBytes
		t.Rows = append(t.Rows, made)
	}
	return t
}

func (b *builder) cell(node *html.Node, width float64, header, keepWithNext bool, outer scope) []Block {
	s := scope{style: outer.style, format: outer.format, width: width - 2*CellPadding, rightToLeft: outer.rightToLeft, inNote: outer.inNote}
	if header {
		s.style = b.style("Table Heading")
	}
	content := &builder{shared: b.shared}
	if node != nil {
		content.bookmarks, b.bookmarks = b.bookmarks, nil
		content.bookmark(node)
		s.format.Bold = s.format.Bold || node.DataAtom == atom.Th && !header
		content.children(node, b.within(b.within(s, node.Parent), node))
	}
	blocks := content.finish(s.style)
	for _, p := range content.paragraphsFrom(0) {
		p.KeepWithNext = keepWithNext
	}
	return blocks
}

// span counts the columns of the cell that starts a run of slots.
func span(slots []slot) int {
	count := 1
	for count < len(slots) && slots[count] == slots[0] {
		count++
	}
	return count
}

// grid places the cells of a table, and fills its rows to one length.
func grid(table *html.Node) []gridRow {
	var rows []gridRow
	inHeader := true
	for group := range table.ChildNodes() {
		lines := slices.DeleteFunc(dom.Children(group), func(n *html.Node) bool { return n.DataAtom != atom.Tr })
		first := len(rows)
		rows = append(rows, make([]gridRow, len(lines))...)
		for i, line := range lines {
			cells := slices.DeleteFunc(dom.Children(line), func(n *html.Node) bool { return n.DataAtom != atom.Td && n.DataAtom != atom.Th })
			allHeads := !slices.ContainsFunc(cells, func(n *html.Node) bool { return n.DataAtom == atom.Td })
			inHeader = inHeader && (group.DataAtom == atom.Thead || allHeads && i+1 < len(lines))
			rows[first+i].header = inHeader
			place(rows, first+i, cells)
		}
	}
	columns := 0
	for _, row := range rows {
		columns = max(columns, len(row.slots))
	}
	for y := range rows {
		rows[y].slots = append(rows[y].slots, make([]slot, columns-len(rows[y].slots))...)
		for x, s := range rows[y].slots {
			if s.node == nil {
				rows[y].slots[x] = slot{row: y, column: x}
			}
		}
	}
	return rows
}

// place puts a row's cells in its free slots. A cell reaches neither past the last row so far, nor over another.
func place(rows []gridRow, y int, cells []*html.Node) {
	taken := func(x int) bool { return x < len(rows[y].slots) && rows[y].slots[x].node != nil }
	x := 0
	for _, cell := range cells {
		for taken(x) {
			x++
		}
		here := slot{node: cell, row: y, column: x}
		for end := x + count(cell, "colspan", mostColumns); x < end && !taken(x); x++ {
			for down := range count(cell, "rowspan", len(rows)-y) {
				row := &rows[y+down]
				row.slots = append(row.slots, make([]slot, max(0, x+1-len(row.slots)))...)
				row.slots[x] = here
			}
		}
	}
}

func count(cell *html.Node, attribute string, most int) int {
	n, _ := strconv.Atoi(dom.Get(cell, attribute))
	return min(max(n, 1), most)
}
