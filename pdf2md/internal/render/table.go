package render

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

const (
	// A wider table wraps in most editors, and then padding only adds noise.
	maxPaddedWidth = 100 // columns
	// The delimiter row needs room for ":-:".
	minColumnWidth = 3
)

func (w *writer) table(grid *doc.Grid) {
	rows := cellRows(grid)
	switch w.opts.Tables {
	case HTMLTables:
		w.htmlTable(grid, rows)
	case NoTables:
		w.plainTable(rows)
	default:
		w.pipeTable(grid, rows)
	}
}

func hasText(grid *doc.Grid) bool {
	return slices.ContainsFunc(grid.Cells, func(cell doc.Cell) bool { return !isBlank(cell.Text) })
}

// cellRows puts each cell at its top left position, and nil at the others.
func cellRows(grid *doc.Grid) [][]*doc.Cell {
	height, width := grid.Rows, grid.Cols
	for i := range grid.Cells {
		height, width = max(height, grid.Cells[i].Row+1), max(width, grid.Cells[i].Col+1)
	}
	positions := make([]*doc.Cell, height*width)
	for i := range grid.Cells {
		cell := &grid.Cells[i]
		positions[cell.Row*width+cell.Col] = cell
	}
	return slices.Collect(slices.Chunk(positions, width))
}

func alignOf(grid *doc.Grid, col int) doc.Align {
	if col < len(grid.Align) {
		return grid.Align[col]
	}
	return doc.Left
}

// plainTable writes a paragraph with a line for each row.
func (w *writer) plainTable(rows [][]*doc.Cell) {
	var text doc.Text
	for _, row := range rows {
		for _, cell := range row {
			if cell == nil {
				continue
			}
			for _, span := range cell.Text {
				span.Text = strings.ReplaceAll(span.Text, "\n", " ")
				text = append(text, span)
			}
			text = append(text, doc.Span{Text: " "})
		}
		text = append(text, doc.Span{Text: "\n"})
	}
	w.paragraph(text)
}

// pipeCell is a cell's Markdown.
type pipeCell struct {
	text  string
	width int
}

func (w *writer) pipeTable(grid *doc.Grid, rows [][]*doc.Cell) {
	cols := len(rows[0])
	if grid.HeaderRows == 0 {
		rows = slices.Insert(rows, 0, make([]*doc.Cell, cols))
	}
	cells := make([]pipeCell, 0, len(rows)*cols)
	for _, row := range rows {
		for _, cell := range row {
			text := ""
			if cell != nil {
				text = string(w.inline(w.splitter.split(cell.Text), inCell))
			}
			cells = append(cells, pipeCell{text, displayWidth(text)})
		}
	}
	widths := columnWidths(cells, cols)
	w.pipeRow(grid, cells[:cols], widths)
	w.pipeRow(grid, delimiterRow(grid, widths), widths)
	for row := range slices.Chunk(cells[cols:], cols) {
		w.pipeRow(grid, row, widths)
	}
}

// columnWidths returns the width to pad each column to, which is 0 in a wide table.
func columnWidths(cells []pipeCell, cols int) []int {
	widths := make([]int, cols)
	for i, cell := range cells {
		widths[i%cols] = max(widths[i%cols], cell.width, minColumnWidth)
	}
	total := len("|")
	for _, width := range widths {
		total += width + len("  |")
	}
	if total > maxPaddedWidth {
		clear(widths)
	}
	return widths
}

func delimiterRow(grid *doc.Grid, widths []int) []pipeCell {
	row := make([]pipeCell, len(widths))
	for col, width := range widths {
		width = max(width, minColumnWidth)
		left, right := "-", "-"
		if align := alignOf(grid, col); align == doc.Center {
			left, right = ":", ":"
		} else if align == doc.Right {
			right = ":"
		}
		row[col] = pipeCell{left + strings.Repeat("-", width-2) + right, width}
	}
	return row
}

func (w *writer) pipeRow(grid *doc.Grid, row []pipeCell, widths []int) {
	w.startLine()
	for col, cell := range row {
		padding, before := max(widths[col]-cell.width, 0), 0
		if align := alignOf(grid, col); align == doc.Center {
			before = padding / 2
		} else if align == doc.Right {
			before = padding
		}
		w.out = append(w.out, "| "...)
		w.out = append(w.out, strings.Repeat(" ", before)...)
		w.out = append(w.out, cell.text...)
		w.out = append(w.out, strings.Repeat(" ", padding-before+1)...)
	}
	w.out = append(w.out, "|\n"...)
}

// displayWidth counts the columns that a text takes in a terminal.
func displayWidth(text string) int {
	if countWhile(text, isPrintable) == len(text) {
		return len(text)
	}
	return uniseg.StringWidth(text)
}
