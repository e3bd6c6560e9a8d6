package layout

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/table"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Kind is the role of a block on its page.
type Kind string

// The kinds.
const (
	Paragraph Kind = "paragraph"
	Heading   Kind = "heading"
	Item      Kind = "item"
	Code      Kind = "code"
	Table     Kind = "table"
	Figure    Kind = "figure"
	Formula   Kind = "formula"
	Caption   Kind = "caption"
	Note      Kind = "note"
	// Field is a label of a printed form, with its value.
	Field Kind = "field"
	// Term is what a definition defines.
	Term Kind = "term"
	// Entry is a line of a table of contents.
	Entry Kind = "entry"
	// Label is furniture or a figure's text that the user asked to keep, or a
	// line that runs in another direction.
	Label Kind = "label"
	// aside is likely furniture, which is only a comment.
	aside Kind = "aside"
)

// block is rows that belong together, or a table or a figure.
type block struct {
	kind    Kind
	rows    []*row
	sheet   *text.Sheet
	account *Account
	col     *column

	// box and glyphs describe its part in the column where it starts.
	box    page.Rect
	glyphs int
	// rest is the blocks that were joined to it from later columns.
	rest []*block
	// above and below are the white space to its neighbours in the column.
	above, below float64
	// cutFrom is the row before it, if nothing but its marker parts it from that.
	cutFrom *row

	table *tablePart // nil for any other kind
	level int        // of a heading
	// tag is the element where it starts, in a document with sound tags.
	tag *page.Tag
	// depth is how many lists the tags put it in.
	depth int

	// built is its content, which links may lead to before it is complete.
	built *doc.Block
	// picture is nil for a figure that illustrates nothing, such as a logo.
	picture *Picture
	// comment holds a figure's labels or an aside's words, and may be nil.
	comment *doc.Block
	// why is nil unless it is to be explained.
	why *Why

	footer   bool // it lies among the page's footnotes
	quoted   bool
	complete bool // built is filled in
	// isChart says that a figure has labels, unlike a picture behind a title.
	isChart bool
	// inForm says that it is a field or a title of a printed form.
	inForm bool
	// pictured says that it lies within a figure.
	pictured bool
	// tagged says that the document's tags gave the block its kind.
	tagged bool
}

// tablePart is what one column holds of a table. The first part's Table grows to be the whole.
type tablePart struct {
	*table.Table
	// boxes are those of the part's own cells.
	boxes []page.Rect
	// firstRow is where the part starts in the whole.
	firstRow int
}

func (b *block) first() *row { return b.rows[0] }

func (b *block) last() *row { return b.rows[len(b.rows)-1] }

func (b *block) add(r *row) {
	b.rows, b.box, b.glyphs = append(b.rows, r), b.box.Union(r.Box), b.glyphs+r.Glyphs()
}

// absorb makes next the rest of the block.
func (b *block) absorb(next *block) {
	b.rows, b.rest = append(b.rows, next.rows...), append(append(b.rest, next), next.rest...)
}

// String returns the block's words, with no repair of hyphens.
func (b *block) String() string {
	if len(b.rows) == 1 {
		return b.rows[0].text
	}
	lines := make([]string, len(b.rows))
	for i, r := range b.rows {
		lines[i] = r.text
	}
	return strings.Join(lines, " ")
}

// indent is how far the block's leftmost row is from its column's margin.
func (b *block) indent() float64 { return b.box.X0 - b.col.origin }

func (b *block) endsSentence() bool { return b.last().endsSentence }

// isText reports whether the block is running text, which may break anywhere.
func (b *block) isText() bool { return b.kind == Paragraph || b.kind == Item }

// isApart reports whether the block stands outside the text, and so ends no list.
func (b *block) isApart() bool { return b.kind == Figure || b.kind == aside }

// isOrnament reports whether the block is a picture with no text, such as a logo.
func (b *block) isOrnament() bool { return b.kind == Figure && !b.isChart }

func ofKind(blocks []*block, kind Kind) (chosen []*block) {
	for _, b := range blocks {
		if b.kind == kind {
			chosen = append(chosen, b)
		}
	}
	return chosen
}

// column is a stretch of a page that is read from top to bottom.
type column struct {
	left, right float64
	// origin is the margin from which indents are measured, so that those of
	// different columns and pages compare.
	origin float64
	aside  bool
	// outer is the column around a framed box, and nil outside one.
	outer *column
	frame page.Rect
}

func (c *column) width() float64 { return c.right - c.left }

func (c *column) isFramed() bool { return c.outer != nil }

// main is the column of the page that c is, or is in.
func (c *column) main() *column {
	if c.outer != nil {
		return c.outer
	}
	return c
}
