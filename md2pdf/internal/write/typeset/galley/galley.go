package galley

import (
	"context"
	"slices"
	"strconv"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/hyphen"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// Setter sets one document.
type Setter struct {
	Document *wordproc.Document
	Theme    *theme.Theme
	Shaper   *shape.Shaper
	// Language is a tag, and Hyphenation names its patterns or is empty.
	Language, Hyphenation string
	// Width and Height are those of a page's text, and ColumnWidth that of one of its columns.
	Width, Height, ColumnWidth float64
	// CodeColumns is the length of the lines of code that are made smaller sooner than wrapped.
	CodeColumns int
	RightToLeft bool
	Root        *canvas.Tag

	ctx       context.Context
	patterns  *hyphen.Patterns
	syllables map[string][]int
	measured  map[*wordproc.Table]measures
	// text is the paragraph being set. Each paragraph reuses its buffers.
	text text
}

// Set returns the rows of the document's body.
func (s *Setter) Set(ctx context.Context, body *html.Node) ([]*Row, error) {
	s.ctx, s.measured = ctx, map[*wordproc.Table]measures{}
	f := s.newFlow(&frame{node: body, look: s.Theme.Body, width: s.Width, tag: s.Root}, 1)
	rows := f.set(s.inThemeOrder(s.Document.Blocks))
	s.text, s.measured = text{}, nil
	f.fillCover()
	return rows, ctx.Err()
}

// inThemeOrder sorts the parts of the title block, as for a letter or a memo.
func (s *Setter) inThemeOrder(blocks []wordproc.Block) []wordproc.Block {
	element := func(block wordproc.Block) *html.Node {
		if p, ok := block.(*wordproc.Paragraph); ok {
			for node := p.Element; node != nil && node.Parent != nil; node = node.Parent {
				if dom.HasClass(node.Parent, "title-block") {
					return node
				}
			}
		}
		return nil
	}
	count := 0
	for count < len(blocks) && element(blocks[count]) != nil {
		count++
	}
	slices.SortStableFunc(blocks[:count], func(a, b wordproc.Block) int {
		return s.Theme.Of(element(a), s.Theme.Body).Order - s.Theme.Of(element(b), s.Theme.Body).Order
	})
	return blocks
}

// flow gathers the rows of the body, of a cell or of a note.
type flow struct {
	*Setter
	// frames are the blocks that are open, the outermost first.
	frames []*frame
	rows   []*Row
	// scale shrinks the type of a table that is too wide.
	scale float64

	// coverFoot is the first of the rows that stand at the foot of the cover, or zero.
	coverFoot int

	// These wait for the next row.
	gap, cost float64
	newPage   bool
	anchors   []string
	// label is a note's number, for its first line.
	label string
}

func (s *Setter) newFlow(root *frame, scale float64) *flow {
	root.narrowest = min(narrowestText, root.width/4)
	return &flow{Setter: s, frames: []*frame{root}, scale: scale}
}

// set clears each block from the slice as it goes, so that a long document is not in memory twice.
func (f *flow) set(blocks []wordproc.Block) []*Row {
	for i, block := range blocks {
		if f.ctx.Err() != nil {
			break
		}
		blocks[i] = nil
		switch block := block.(type) {
		case *wordproc.Paragraph:
			f.paragraph(block)
		case *wordproc.Table:
			f.table(block)
		}
	}
	f.leave(nil)
	if last := len(f.rows) - 1; last >= 0 {
		f.rows[last].Anchors = append(f.rows[last].Anchors, f.anchors...)
	}
	return f.rows
}

// fillCover moves the rows at the cover's foot down to the bottom margin.
func (f *flow) fillCover() {
	end := f.coverFoot
	for end < len(f.rows) && f.rows[end].Region == Cover {
		end++
	}
	if f.coverFoot > 0 && end > f.coverFoot {
		f.rows[f.coverFoot].Gap += max(f.Height-Height(f.rows[:end]), 0)
	}
}

// add appends a row, and gives it the pending gap, cost, page break and anchors.
func (f *flow) add(row *Row) {
	top := f.top()
	row.Gap, row.NewPage, row.Region = f.gap*f.scale, f.newPage, top.region
	row.Anchors, row.Cost = append(f.anchors, row.Anchors...), max(row.Cost, f.cost)
	if row.Panel == nil {
		row.Panel = top.panel
	}
	if slices.ContainsFunc(f.frames, func(open *frame) bool { return open.whole && len(f.rows) > open.firstRow }) {
		row.Cost = max(row.Cost, costSplit)
	}
	if row.NewPage && row.Region != Cover {
		row.Gap = 0
	}
	f.rows = append(f.rows, row)
	f.gap, f.cost, f.newPage, f.anchors = 0, 0, false, nil
}

// note sets a footnote, with its number hanging before it.
func (s *Setter) note(note *wordproc.Note) *Note {
	const numberEms, digitEms, gapEms = 1.0, 0.55, 0.25
	look := s.Theme.Part(s.Theme.Body, ".footnotes")
	root := &frame{look: look, width: s.ColumnWidth, tag: &canvas.Tag{Role: "Note", Parent: s.Root}, inNote: true}
	label := strconv.Itoa(note.Number)
	root.indent(look.Size*max(numberEms, float64(len(label))*digitEms), s.RightToLeft)
	f := s.newFlow(root, 1)
	f.label, f.anchors = label, []string{s.anchor(note.Bookmark)}
	rows := f.set(note.Blocks)
	if len(rows) > 0 {
		rows[0].Gap = look.Size * gapEms
	}
	return &Note{Rows: rows}
}

// anchor returns the id that a bookmark stands for.
func (s *Setter) anchor(bookmark string) string {
	if id, found := s.Document.IDs[bookmark]; found {
		return id
	}
	return bookmark
}

// Running sets a part of a header or a footer within a width.
func (s *Setter) Running(words string, look *theme.Look, align string, x, width float64) []*Row {
	p := s.runningParagraph(words)
	p.Align = &align
	return s.newFlow(&frame{look: look, x: x, width: width}, 1).set([]wordproc.Block{p})
}

// RunningWidth returns the width of a part of a header or a footer on one line.
func (s *Setter) RunningWidth(words string, look *theme.Look, room float64) float64 {
	f := s.newFlow(&frame{look: look, width: room}, 1)
	_, natural := f.measureText(s.runningParagraph(words), f.top())
	return natural
}

func (s *Setter) runningParagraph(words string) *wordproc.Paragraph {
	return &wordproc.Paragraph{Style: s.Document.Styles.Get("header"), Runs: []wordproc.Run{{Text: words}}}
}
