package render

import (
	"slices"
	"sort"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// dataRows sees a table as its rows of data. Each stretch has the header above
// it, and the text of a merged cell that reaches down into it.
func dataRows(b *doc.Block) parts {
	header, cells := b.Grid.HeaderRows, b.Grid.Cells
	startOf := func(row int) int {
		return sort.Search(len(cells), func(i int) bool { return cells[i].Row >= row })
	}
	tallest := 1
	for i := range cells {
		tallest = max(tallest, cells[i].RowSpan)
	}
	return parts{b.Grid.Rows - header, func(from, to int) *doc.Block {
		grid := &doc.Grid{Rows: header + to - from, Cols: b.Grid.Cols, HeaderRows: header, Align: b.Grid.Align}
		near := cells[startOf(header+max(from+1-tallest, 0)):startOf(header+to)]
		for _, cell := range slices.Concat(cells[:startOf(header)], near) {
			top, bottom := max(cell.Row, header+from), min(cell.Row+max(cell.RowSpan, 1), header+to)
			switch {
			case cell.Row < header:
				cell.RowSpan = min(cell.RowSpan, header-cell.Row)
			case top < bottom:
				cell.Row, cell.RowSpan = top-from, bottom-top
			default:
				continue
			}
			grid.Cells = append(grid.Cells, cell)
		}
		return &doc.Block{Kind: doc.Table, Page: b.Page, Grid: grid}
	}}
}

// rowAsText turns a table that is too large with one row into a line for each
// column: its header, a colon and its cell.
func rowAsText(b *doc.Block) *doc.Block {
	out := &doc.Block{Kind: doc.Paragraph, Page: pagesOf(b)[0]}
	rows := cellRows(b.Grid)
	for col := range rows[0] {
		var line doc.Text
		for _, row := range rows {
			if cell := row[col]; cell != nil && !isBlank(cell.Text) {
				if line != nil {
					line = append(line, doc.Span{Text: ": "})
				}
				line = append(line, cell.Text...)
			}
		}
		out.Text = slices.Concat(out.Text, line, doc.Text{{Text: "\n"}})
	}
	for i := range out.Text {
		out.Text[i].PageStart = out.Page
	}
	return out
}
