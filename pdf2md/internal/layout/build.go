package layout

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/table"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// builder makes the document tree.
type builder struct {
	*survey
	document doc.Document
	notes    map[place]*note
	built    map[*note]*doc.Note
	targets  targets
	// pending is the pages whose start is yet to be marked.
	pending  []*Account
	inNote   bool
	comments comments
	// hasBoxes says that some text has a form's box.
	hasBoxes bool
	// spare is buffers for the next text.
	spare spans
	// link is the last that was met, and linkTarget the heading that it leads to.
	link       *page.Link
	linkTarget *doc.Block
}

func (s *survey) newBuilder(blocks []*block, notes map[place]*note, sheets []*text.Sheet, pages []*Account) *builder {
	return &builder{survey: s, notes: notes, built: map[*note]*doc.Note{}, targets: newTargets(blocks), pending: pages, comments: newComments(sheets)}
}

func (w *builder) build(blocks []*block) *doc.Document {
	w.document.Blocks = w.tree(blocks)
	for _, rest := range w.pending {
		w.document.Blocks = append(w.document.Blocks, &doc.Block{Kind: doc.PageStart, Page: rest.Page})
	}
	if w.hasBoxes {
		w.document.Blocks = listBoxes(w.document.Blocks)
	}
	w.document.Blocks = w.comments.quoteRest(w.document.Blocks)
	return &w.document
}

// tree nests the blocks in lists and quotes.
func (w *builder) tree(blocks []*block) []*doc.Block {
	var n nest
	for i, b := range blocks {
		b.enter()
		var starts []*doc.Block
		for _, number := range w.pagesBegun(b.sheet.Number) {
			starts = append(starts, &doc.Block{Kind: doc.PageStart, Page: number})
		}
		if !b.isApart() {
			n.add(b, starts, w.block(b))
			continue
		}
		goesOn := n.goesOnAfter(blocks[i+1:])
		for _, content := range [...]*doc.Block{w.figure(b), b.comment} {
			if content != nil && goesOn {
				n.append(append(starts, content)...)
			} else {
				n.add(b, starts, content)
			}
			starts = nil
		}
	}
	return n.root.Children
}

// pagesBegun returns the pages up to the given one that have no mark yet.
func (w *builder) pagesBegun(upTo int) (numbers []int) {
	for !w.inNote && len(w.pending) > 0 && w.pending[0].Page <= upTo {
		numbers, w.pending = append(numbers, w.pending[0].Page), w.pending[1:]
	}
	return numbers
}

// block returns a block's content. It is not for a figure or an aside.
func (w *builder) block(b *block) *doc.Block {
	out := b.built
	if b.complete {
		return out
	}
	if out == nil {
		out = &doc.Block{}
	}
	out.Kind, out.Page, out.Box = doc.Paragraph, b.sheet.Number, b.sheet.OnPage(b.box)
	switch b.kind {
	case Table:
		out.Kind, out.Grid = doc.Table, w.grid(b)
	case Formula:
		out.Kind, out.Text = doc.Formula, doc.Text{{Text: b.String(), Style: doc.Math}}
	case Code:
		out.Kind, out.Lines = doc.Code, listing(b)
	case Heading:
		out.Kind, out.Level, out.Text = doc.Heading, b.level, w.text(b.rows, 0, asHeading)
	case Item:
		out.Text = w.text(b.rows, markerWords(b), asProse)
	case Entry:
		out.Text = w.entry(b)
	case Note:
		skip := 0
		if w.inNote {
			_, skip, _ = noteStart(b.first())
		}
		out.Text = w.text(b.rows, skip, asProse)
	default:
		out.Text = w.text(b.rows, 0, asProse)
	}
	return out
}

// entry links all of an entry of the contents to its heading.
func (w *builder) entry(b *block) doc.Text {
	entry := w.text(b.rows, 0, asProse)
	if target := w.targets.named(b); target != nil {
		for i := range entry {
			entry[i].Target = target
		}
	}
	return entry
}

func (w *builder) grid(b *block) *doc.Grid {
	t := b.table
	grid := &doc.Grid{Rows: t.Rows, Cols: t.Cols, HeaderRows: t.HeaderRows, Align: t.Align}
	grid.Cells = slices.Grow(grid.Cells, len(t.Cells))
	for _, cell := range t.Cells {
		mode := asCell
		if cell.Row < t.HeaderRows {
			mode = asHeading
		}
		sheet := b.sheetOfRow(cell.Row)
		grid.Cells = append(grid.Cells, doc.Cell{
			Row: cell.Row, Col: cell.Col, RowSpan: cell.RowSpan, ColSpan: cell.ColSpan,
			Page: sheet.Number, Box: sheet.OnPage(cell.Box), Text: w.text(w.cellRows(b, cell, sheet.Number), 0, mode),
		})
	}
	return grid
}

// sheetOfRow returns where a row of a table lies.
func (b *block) sheetOfRow(row int) *text.Sheet {
	sheet := b.sheet
	for _, part := range b.rest {
		if row >= part.table.firstRow {
			sheet = part.sheet
		}
	}
	return sheet
}

func (w *builder) cellRows(b *block, cell table.Cell, number int) []*row {
	rows := w.newRows(cell.Lines, b.col)
	for i := range rows {
		rows[i].page = number
		if i > 0 && rows[i].marker != nil && rows[i].marker.sure {
			rows[i-1].breaks = true
		}
	}
	return rows
}

// footnote returns the note that a word on a page refers to, or nil.
func (w *builder) footnote(word *text.Word, onPage int) *doc.Note {
	if !word.Is(text.Super) || w.inNote {
		return nil
	}
	mark := referenceOf(word)
	n := cmp.Or(w.notes[place{onPage, mark}], w.notes[place{anyPage, mark}])
	if n == nil {
		return nil
	}
	if w.built[n] == nil {
		w.inNote = true
		w.built[n] = &doc.Note{Mark: n.mark, Blocks: w.tree(slices.Clone(n.blocks))}
		w.inNote = false
		w.document.Notes = append(w.document.Notes, w.built[n])
	}
	return w.built[n]
}
