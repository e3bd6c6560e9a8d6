package pdf2md

import (
	"context"
	"encoding/json"
)

// Document is a document as a tree. It has what --to json writes, and
// docs/formats.md describes both. Lengths are in points.
type Document struct {
	Metadata Metadata `json:"metadata"`
	// Pages are those that were converted.
	Pages []Page `json:"pages"`
	// Blocks are the content, in reading order.
	Blocks []Block `json:"blocks"`
	Notes  []Note  `json:"notes"`

	// Assets and Messages are as in a [Result].
	Assets   []Asset   `json:"-"`
	Messages []Message `json:"-"`
}

// Metadata is what is known of a document. Its Pages counts those of the file.
type Metadata struct {
	Title  string `json:"title"`
	Author string `json:"author"`
	Date   string `json:"date"`
	Source string `json:"source"`
	Pages  int    `json:"pages"`
}

// Page is a page's number, from 1, and its size as a viewer shows it.
type Page struct {
	Number int     `json:"number"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// BlockKind says what a block is. Later releases may add kinds.
type BlockKind string

// The kinds of block.
const (
	BlockParagraph  BlockKind = "paragraph"
	BlockHeading    BlockKind = "heading"
	BlockList       BlockKind = "list"
	BlockItem       BlockKind = "item"
	BlockQuote      BlockKind = "quote"
	BlockCode       BlockKind = "code"
	BlockFormula    BlockKind = "formula"
	BlockImage      BlockKind = "image"
	BlockTable      BlockKind = "table"
	BlockFigureText BlockKind = "figure_text"
	BlockFurniture  BlockKind = "furniture"
)

// Block is a piece of content. The fields that its kind lacks are zero.
type Block struct {
	Kind BlockKind `json:"kind"`
	// Page is where it starts, and Box its left, top, right and bottom there.
	Page int        `json:"page"`
	Box  [4]float64 `json:"box"`

	// Text has no markup. That of a formula is LaTeX, and that of an image its alternative text.
	Text string `json:"text"`
	// Spans are the Text of a paragraph or a heading, split where its style changes.
	Spans []Span `json:"spans"`
	// Blocks are a list's items, or what an item or a quotation holds.
	Blocks []Block `json:"blocks"`

	// Level is a heading's depth from 1 to 6, and ID the one that GitHub gives it.
	Level int    `json:"level"`
	ID    string `json:"id"`
	// Ordered says that a list's items have a Number.
	Ordered bool `json:"ordered"`
	Number  int  `json:"number"`
	// Checked is nil unless an item has a check box.
	Checked *bool `json:"checked"`
	// Source is an image's address, if [Options.Images] gives it one.
	Source string `json:"src"`

	// Rows and Columns are a table's size, and Align has "left", "center" or "right" for each column.
	Rows       int      `json:"rows"`
	Columns    int      `json:"columns"`
	HeaderRows int      `json:"header_rows"`
	Align      []string `json:"align"`
	// Cells are a table's cells. Empty ones may be absent.
	Cells []Cell `json:"cells"`
}

// Cell is a cell of a table. Its Row and Column count from 0.
type Cell struct {
	Row        int        `json:"row"`
	Column     int        `json:"column"`
	RowSpan    int        `json:"row_span"`
	ColumnSpan int        `json:"column_span"`
	Page       int        `json:"page"`
	Box        [4]float64 `json:"box"`
	Text       string     `json:"text"`
	Spans      []Span     `json:"spans"`
}

// SpanKind says what a span is. Later releases may add kinds.
type SpanKind string

// The kinds of span.
const (
	SpanText SpanKind = "text"
	// SpanMath is a formula, whose text is LaTeX.
	SpanMath SpanKind = "math"
	// SpanNote is the mark of a footnote, and SpanPage the place where a page begins. They have no text.
	SpanNote SpanKind = "note"
	SpanPage SpanKind = "page"
)

// Span is a stretch of text in one style.
type Span struct {
	Kind SpanKind `json:"kind"`
	Text string   `json:"text"`
	// Styles are among "bold", "italic", "code", "strikethrough", "superscript", "subscript" and "highlight".
	Styles []string `json:"styles"`
	// Link is an address, or "#" and a heading's ID.
	Link string `json:"link"`
	// Note is the ID of the note that it marks, and Page the number of the page that begins.
	Note string `json:"note"`
	Page int    `json:"page"`
}

// Note is a footnote. Its Mark is the one that was printed, and its ID is unique.
type Note struct {
	ID     string  `json:"id"`
	Mark   string  `json:"mark"`
	Blocks []Block `json:"blocks"`
}

// Read is like [Convert], but returns the document as a tree. It ignores [Options.To] and the options for chunks.
func Read(ctx context.Context, name string, pdf []byte, opts Options) (*Document, error) {
	opts.To, opts.ChunkSize, opts.ChunkBy = ToJSON, 0, ""
	result, err := Convert(ctx, name, pdf, opts)
	if err != nil {
		return nil, err
	}
	// Decoding our own JSON keeps the two the same, and lets the cache serve both.
	document := &Document{Assets: result.Assets, Messages: result.Messages}
	if err := json.Unmarshal(result.Output, document); err != nil {
		return nil, err
	}
	return document, nil
}
