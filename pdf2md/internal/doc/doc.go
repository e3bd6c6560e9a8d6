// Package doc is the document tree, where layout analysis and the output
// formats meet. It knows the syntax of no format.
package doc

import "github.com/mdbridge/mdbridge/pdf2md/internal/page"

// Document is a converted PDF.
type Document struct {
	Meta   Meta
	Blocks []*Block
	// Notes are the footnotes that a span refers to, in order of first reference.
	Notes []*Note
}

// Meta describes the source. A string is empty when unknown.
type Meta struct {
	Title  string
	Author string
	Date   string // YYYY-MM-DD, YYYY-MM or YYYY
	Source string // the file's name
	Pages  int
}

// Kind is what a block is.
type Kind string

// The kinds of block, and the fields that each uses.
const (
	Paragraph Kind = "paragraph" // Text
	Heading   Kind = "heading"   // Text, Level
	List      Kind = "list"      // Children, all items; Ordered
	Item      Kind = "item"      // Children; Number in an ordered list; Check
	Quote     Kind = "quote"     // Children
	Code      Kind = "code"      // Lines
	Table     Kind = "table"     // Grid
	Formula   Kind = "formula"   // Text, one span of LaTeX in the Math style
	Figure    Kind = "figure"    // Text, the alternative text, which may be empty; Source
	// FigureText is a figure's labels, and Furniture is what looks like a running
	// head but is printed once. Both have Text, and a rendered page shows neither.
	FigureText Kind = "figure text"
	Furniture  Kind = "furniture"
	// PageStart marks where a page begins between blocks, at any depth but
	// never directly in a list. Inside a text, a span marks it.
	PageStart Kind = "page"
)

// Block is a part of the document that starts on a line of its own.
type Block struct {
	Kind Kind
	Page int       // where it starts, from 1
	Box  page.Rect // its part on that page

	Text     Text
	Level    int // from 1 to 6
	Children []*Block
	Ordered  bool
	Number   int
	Check    Check
	Lines    []string
	Grid     *Grid
	// Source is the address of a picture, with no character that is markup, or empty.
	Source string
}

// Check is the state of a task list's box.
type Check uint8

// The states of a list item's box.
const (
	NoBox Check = iota
	Unchecked
	Checked
)

// Grid is a table's content. Each position is covered by at most one cell.
type Grid struct {
	Rows, Cols int
	HeaderRows int     // 0 when the first row is data
	Align      []Align // one for each column
	Cells      []Cell  // by row, then column; empty cells may be absent
}

// Cell is a table cell, which covers at least one row and one column.
type Cell struct {
	Row, Col         int
	RowSpan, ColSpan int
	Text             Text
	// Page is where it starts, and Box its part there. 0 means the table's own page.
	Page int
	Box  page.Rect
}

// Align is how a column's cells line up.
type Align uint8

// The alignments.
const (
	Left Align = iota
	Center
	Right
)

// Note is a footnote.
type Note struct {
	// Mark is as printed, such as "1" or "†". Two notes may share one.
	Mark   string
	Blocks []*Block
}
