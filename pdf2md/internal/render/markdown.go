// Package render writes the document tree in an output format, and is the only
// code that knows a format's syntax.
//
// Running text goes through stages, of which the first two know no format:
//
//	spans → runs (cleaned, merged) → tokens (well nested) → delimiters chosen → escaped
package render

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// Options are the choices about Markdown output.
type Options struct {
	// FrontMatter starts the output with the metadata as YAML.
	FrontMatter bool
	// PageBreaks puts <!-- page N --> where each page starts.
	PageBreaks bool
	// Tables is how tables are written; empty means PipeTables.
	Tables TableStyle
}

// TableStyle is a way to write tables.
type TableStyle string

// The table styles.
const (
	// PipeTables are GFM tables. A merged cell's text is at its top left position.
	PipeTables TableStyle = "pipe"
	// HTMLTables keep merged cells exactly.
	HTMLTables TableStyle = "html"
	// NoTables writes each row as a plain line.
	NoTables TableStyle = "none"
)

// Markdown returns the document as GitHub Flavored Markdown.
func Markdown(d *doc.Document, opts Options) []byte {
	w := newWriter(d, opts)
	if opts.FrontMatter {
		w.out = appendFrontMatter(w.out, d.Meta)
	}
	if !w.writeSections(cutSections(d.Blocks, sectionBlocks)) {
		w.writeBody(d.Blocks)
	}
	w.footnotes()
	w.finishPages()
	return w.out
}

// writer holds the state of one rendering.
type writer struct {
	lines
	opts     Options
	notes    *noteLabels
	splitter splitter

	// Buffers that each text reuses.
	tokens  []token
	draft   draft
	escaped []byte
}

func newWriter(d *doc.Document, opts Options) *writer {
	return &writer{opts: opts, notes: labelNotes(d.Notes), splitter: splitter{anchors: &anchors{document: d}, keepPages: opts.PageBreaks}}
}

// writeBody writes top-level blocks, and the comments of the pages after them.
func (w *writer) writeBody(blocks []*doc.Block) {
	w.out = slices.Grow(w.out, estimateSize(blocks))
	w.blocks(blocks, false)
	w.finishPages()
}

// estimateSize guesses the output's length, to spare the copying of a growing buffer.
func estimateSize(blocks []*doc.Block) int {
	const markupBytes = 8 // around a typical span or line
	const cellBytes = 24
	size := 0
	for _, b := range blocks {
		for i := range b.Text {
			size += len(b.Text[i].Text) + markupBytes
		}
		for _, line := range b.Lines {
			size += len(line) + markupBytes
		}
		if b.Grid != nil {
			size += len(b.Grid.Cells) * cellBytes
		}
		size += estimateSize(b.Children)
	}
	return size
}

// blocks writes siblings, with a blank line between them unless they are tight.
func (w *writer) blocks(blocks []*doc.Block, tight bool) {
	var previous *doc.Block
	otherMarker := false
	for _, b := range blocks {
		if isEmpty(b) {
			w.keepPagesOf(b)
			continue
		}
		if !tight && (previous != nil || len(w.containers) == 0) {
			w.gap = true
		}
		if b.Kind == doc.List {
			// Only a change of marker keeps two neighbouring lists apart.
			neighbours := previous != nil && previous.Kind == doc.List && previous.Ordered == b.Ordered
			otherMarker = w.list(b, neighbours && !otherMarker)
		} else {
			w.block(b)
		}
		previous = b
	}
}

func (w *writer) block(b *doc.Block) {
	switch b.Kind {
	case doc.Heading:
		w.heading(b)
	case doc.Quote:
		w.push(container{marker: "> ", indent: "> "})
		w.blocks(b.Children, false)
		w.pop()
	case doc.Code:
		w.code(b.Lines)
	case doc.Formula:
		w.formula(b.Text)
	case doc.Table:
		w.table(b.Grid)
	case doc.Figure:
		w.figure(b)
	case doc.FigureText, doc.Furniture:
		w.comment(b)
	default:
		w.paragraph(b.Text)
	}
}

func (w *writer) paragraph(text doc.Text) {
	runs := w.splitter.split(text)
	// A line that starts with a comment would be raw HTML to its end.
	for len(runs) > 0 && runs[0].kind == pageRun {
		w.pages = append(w.pages, runs[0].page)
		runs = runs[1:]
	}
	if len(runs) > 0 {
		w.writeLines(w.inline(runs, inParagraph))
	}
}

func (w *writer) heading(b *doc.Block) {
	w.keepPagesIn(b.Text)
	runs := w.splitter.splitLine(b.Text)
	w.startLine()
	w.out = append(w.out, "######"[:min(max(b.Level, 1), 6)]...)
	w.out = append(w.out, ' ')
	w.out = append(w.out, w.inline(runs, inHeading)...)
	w.out = append(w.out, '\n')
}

func (w *writer) code(lines []string) {
	const shortestFence = 3
	longest := 0
	cleaned := make([]string, len(lines))
	for i, line := range lines {
		cleaned[i] = cleanCode(line)
		longest = max(longest, longestRun(cleaned[i], '`'))
	}
	fence := strings.Repeat("`", max(shortestFence, longest+1))
	w.line(fence + fenceInfo(cleaned))
	for _, text := range cleaned {
		for line := range strings.SplitSeq(text, "\n") {
			w.line(strings.TrimRight(line, " \t"))
		}
	}
	w.line(fence)
}

// isEmpty reports whether a block shows nothing.
func isEmpty(b *doc.Block) bool {
	switch b.Kind {
	case doc.Code:
		return len(b.Lines) == 0
	case doc.Table:
		return b.Grid == nil || !hasText(b.Grid)
	case doc.Item:
		return b.Check == doc.NoBox && firstShown(b.Children) == nil
	default:
		return b.Source == "" && isBlank(b.Text) && firstShown(b.Children) == nil
	}
}

// firstShown returns the first block that is not empty, or nil.
func firstShown(blocks []*doc.Block) *doc.Block {
	for _, b := range blocks {
		if !isEmpty(b) {
			return b
		}
	}
	return nil
}

// keepPagesOf queues the page starts in a block that is not written.
func (w *writer) keepPagesOf(b *doc.Block) {
	if b.Kind == doc.PageStart && w.opts.PageBreaks {
		w.pages = append(w.pages, b.Page)
	}
	w.keepPagesIn(b.Text)
	for _, child := range b.Children {
		w.keepPagesOf(child)
	}
	if b.Grid != nil {
		for _, cell := range b.Grid.Cells {
			w.keepPagesIn(cell.Text)
		}
	}
}

func (w *writer) keepPagesIn(text doc.Text) {
	for i := range text {
		if text[i].PageStart != 0 && w.opts.PageBreaks {
			w.pages = append(w.pages, text[i].PageStart)
		}
	}
}
