// Package table finds the tables among a page's lines, from its rules, its
// shading and the way that its text lines up.
package table

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Table is a grid of cells. Its columns are in reading order.
type Table struct {
	Box        page.Rect // on the page where it starts
	Rows, Cols int
	HeaderRows int         // 0 when the first row is data
	Align      []doc.Align // one for each column
	Cells      []Cell      // by row, then column; empty cells are absent
	// Decoration is the words that only draw the table, such as dot leaders.
	Decoration []*text.Line
}

// Cell is a table cell, which covers at least one row and one column.
type Cell struct {
	Row, Col         int
	RowSpan, ColSpan int
	Box              page.Rect
	Lines            []*text.Line // in reading order
}
