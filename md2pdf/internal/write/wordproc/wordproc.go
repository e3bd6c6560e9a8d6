// Package wordproc lays a document out as a word processor holds it: a flat run of
// styled paragraphs and tables. DOCX and RTF are two notations for it, and the built-in
// engine prints it. Lengths are in points.
package wordproc

import (
	"reflect"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
)

// Document is the text, and all that it refers to.
type Document struct {
	Blocks []Block
	Styles *Styles
	Lists  []*List
	Notes  []*Note
	// First and Others are the header and footer of the first page, and of the rest.
	First, Others Margins
	// NumberedLevels has the level of heading at each depth of the section numbers.
	// It is nil if the word processor's own numbering would give other numbers.
	NumberedLevels []int
	// ContentsLevels are the first and last level of heading in the contents, or zeros.
	ContentsLevels [2]int
	Hyphenated     bool
	// IDs has the id that each bookmark stands for.
	IDs map[string]string
}

// FirstPageDiffers reports whether the first page needs a header and a footer of its own.
func (d *Document) FirstPageDiffers() bool { return !reflect.DeepEqual(d.First, d.Others) }

// Margins is what runs above and below a page's text.
type Margins struct{ Header, Footer *Paragraph }

// Block is a *Paragraph or a *Table.
type Block interface{ block() }

func (*Paragraph) block() {}
func (*Table) block()     {}

// Paragraph is a style, the properties that override it, and text.
type Paragraph struct {
	Style *Style
	// Element is the block that it comes from, for a writer that can show how blocks nest. It may be nil.
	Element *html.Node
	// Frame is the style of the quotation or alert around a list or a heading, which lends its bar and fill.
	Frame *Style
	// Indent is added to the style's. With an Item, it is all the indent of the text.
	Indent float64
	Item   *Item
	// Align is as in computed.Type; nil leaves it to the style.
	Align *string
	// Before and After, if more than zero, replace the style's spaces.
	Before, After float64

	RightToLeft, PageBreak, KeepWithNext, KeepWhole bool
	// OpensContents and ClosesContents mark the ends of the table of contents.
	OpensContents, ClosesContents bool
	// Number is a heading's section number.
	Number string
	Runs   []Run
}

// Item places a paragraph in a list.
type Item struct {
	List *List
	// Label is the bullet or number as text. It is empty for an item's later paragraphs.
	Label string
}

// Marker is how a list marks its items.
type Marker string

// The markers. A task's box is part of its text, so its list shows none.
const (
	Bullet      Marker = "bullet"
	Task        Marker = "task"
	Decimal     Marker = "decimal"
	LowerLetter Marker = "lowerLetter"
	UpperLetter Marker = "upperLetter"
	LowerRoman  Marker = "lowerRoman"
	UpperRoman  Marker = "upperRoman"
)

// List is one list, without those nested in it.
type List struct {
	// ID counts the document's lists from 1, and Level its depth from 0.
	ID, Level int
	Marker    Marker
	Start     int
	// Opening and Closing stand around a number or a letter, as in "(a)" or "1.".
	Opening, Closing string
	// Hanging is the room for the marker.
	Hanging float64
}

// Run is one of: text, an image, a formula, a note's mark, a field, a bookmark.
type Run struct {
	Format
	// Text may hold line breaks and tabs. A field's is what shows until it is updated.
	Text  string
	Image *Image
	// Formula is a MathML element.
	Formula *html.Node
	Note    *Note
	// Field is an instruction such as "PAGE".
	Field    string
	Bookmark string
}

// Format is how a run departs from its paragraph's style.
type Format struct {
	// Style is a character style, or nil.
	Style *Style
	Link  Link
	Color computed.Color
	// Size is zero for the style's.
	Size float64
	// Span is the innermost inline element that IsStyledSpan is true of. Only the built-in engine gets it.
	Span *html.Node

	Bold, Italic, Underline, Strike, Marked, Superscript, Subscript, RightToLeft bool
	// Key is a key's name, and Checkbox a task's box.
	Key, Checkbox bool
}

// Link leads to a bookmark, to an address, or to a bookmark at an address.
type Link struct{ Address, Bookmark string }

// Image is a picture at the size that it is shown.
type Image struct {
	Picture       picture.Picture
	Width, Height float64
	Description   string
	Element       *html.Node
}

// Note is a footnote. Its first block is always a paragraph, which takes its number.
type Note struct {
	// Number counts the document's notes from 1.
	Number int
	// Bookmark is around its mark, for later marks to refer to.
	Bookmark string
	Blocks   []Block
}

// Table is a full grid: each row's cells span all the columns.
type Table struct {
	Element     *html.Node
	Widths      []float64
	Rows        []Row
	Indent      float64
	RightToLeft bool
}

// Row is a row of a table. Header rows repeat on each page.
type Row struct {
	Header bool
	// Tall says that it may break across pages.
	Tall  bool
	Cells []Cell
}

// Cell is a cell, or the part of one that reaches down into a later row. Its last block is a paragraph.
type Cell struct {
	// Element is nil for a cell that only fills the grid.
	Element         *html.Node
	Column, Columns int
	// Continues says that the cell goes on below, and Continued that it began above.
	Continues, Continued bool
	Blocks               []Block
}

// Width returns a cell's width.
func (t *Table) Width(cell Cell) float64 { return Sum(t.Widths[cell.Column:][:cell.Columns]) }

// Sum adds up some widths.
func Sum(values []float64) (total float64) {
	for _, value := range values {
		total += value
	}
	return total
}
