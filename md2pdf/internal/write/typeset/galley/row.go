// Package galley sets paragraphs and tables as one long column of rows, which is yet to be cut into pages.
package galley

import (
	"math"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// What it costs to end a page before a row. A page that is left wholly empty costs 100.
const (
	// A hyphenated word goes on overleaf.
	costBrokenWord = 0.5
	// A list's first or last item is left alone.
	costLoneItem = 4
	// A short listing, quotation or table is split, or a block is parted from its introduction.
	costSplit = 25
	// One line of a paragraph is left alone.
	costLoneLine = 200
	// A heading or a table's header is parted from what follows.
	costStranded = 1000
	// A box's padding is parted from its text, or a cell from the rows that it spans.
	costTorn = 10_000
)

// Row is a line of text, a row of a table, or a box's padding. Its places count from the column's left edge.
type Row struct {
	// Gap is the space above it, which the top of a page drops.
	Gap, Height float64
	// Cost is that of ending a page before it.
	Cost    float64
	NewPage bool
	Region  Region
	// Panel is the innermost box with a fill or a border that it is in.
	Panel *Panel

	Baseline float64
	Pieces   []Piece
	Cells    []Cell
	// Header is the rows that come again above it at the top of a page.
	Header []*Row

	Notes   []*Note
	Anchors []string
}

// Region is a part of the document with a layout of its own.
type Region uint8

// The regions.
const (
	// Text is set in the theme's columns.
	Text Region = iota
	// Front is the title and the contents, across the page.
	Front
	Cover
)

// Panel is a box that is painted behind its rows. Its Start is on the left.
type Panel struct {
	theme.Box
	Parent   *Panel
	X, Width float64
	// Above and Below are the padding that it gets again where a page cuts it.
	Above, Below float64
	// IsTable has its borders painted over the fills of its cells.
	IsTable bool
}

// Note is a footnote, at the width of a column.
type Note struct{ Rows []*Row }

// Cell is a table's cell, or the part of one that is on a page.
type Cell struct {
	theme.Box
	X, Width float64
	// Reach is how far it goes on below its row, and Drop how far its text is below its padding.
	Reach, Drop float64
	Rows        []*Row
	Tag         *canvas.Tag
}

// Piece is a word, a space or an object on a line.
type Piece struct {
	X, Width float64
	Pen      *Pen
	// Word is nil for an object, and for the padding of code.
	Word   *shape.Word
	Object *Object
}

// Pen is how a run of text is painted.
type Pen struct {
	canvas.Ink
	// Rise lifts it from the baseline.
	Rise            float64
	Underline, Fill computed.Color
	Outline         theme.Border
	Strike          bool
	Radius          float64
	Link            canvas.Target
	Tag             *canvas.Tag
}

// ObjectKind is what stands in a line in place of text.
type ObjectKind uint8

// The kinds of object.
const (
	Picture ObjectKind = iota
	Formula
	// Sign is a bullet or a task's box. It is drawn, as the fonts' own are too small or missing.
	Sign
	// Leader is the dots that lead to a PageNumber, which is that of the page that its pen links to.
	Leader
	PageNumber
)

// EmptyBox is the sign of a task that is not done.
const EmptyBox = "☐"

// Object is something other than text, which reaches above the baseline and below it.
type Object struct {
	Kind         ObjectKind
	Above, Below float64
	Image        *wordproc.Image
	// Sign is the character that a sign copies out as.
	Sign string
	// Backing is painted behind a picture.
	Backing computed.Color
}

// Height returns that of some rows, with the gaps between them.
func Height(rows []*Row) (height float64) {
	for i, row := range rows {
		if height += row.Height; i > 0 {
			height += row.Gap
		}
	}
	return height
}

// Cut returns the padding that the boxes around two rows need at the foot and at the head of a page that ends between them.
func Cut(before, after *Row) (below, above float64) {
	for panel := before.Panel; panel != nil; panel = panel.Parent {
		if after.IsIn(panel) {
			below, above = below+panel.Below, above+panel.Above
		}
	}
	return below, above
}

// ends returns the left and the right end of a line's pieces.
func (r *Row) ends() (left, right float64) {
	left, right = math.Inf(1), math.Inf(-1)
	for _, piece := range r.Pieces {
		left, right = min(left, piece.X), max(right, piece.X+piece.Width)
	}
	return left, right
}

// IsIn reports whether a row lies within a box.
func (r *Row) IsIn(box *Panel) bool {
	for panel := r.Panel; panel != nil; panel = panel.Parent {
		if panel == box {
			return true
		}
	}
	return false
}
