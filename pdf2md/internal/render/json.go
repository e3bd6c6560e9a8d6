package render

import (
	"cmp"
	"math"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Page is a page that was converted.
type Page struct {
	Number int
	Box    page.Rect
}

// JSON returns the document tree as one line of JSON.
func JSON(d *doc.Document, pages []Page) []byte {
	w := &jsonWriter{notes: labelNotes(d.Notes), splitter: splitter{anchors: &anchors{document: d}, keepPages: true}}
	out := jsonDocument{
		Version:  formatVersion,
		Metadata: jsonMetadata{cleanText(d.Meta.Title), cleanText(d.Meta.Author), d.Meta.Date, d.Meta.Source, d.Meta.Pages},
		Pages:    make([]jsonPage, len(pages)),
		Blocks:   w.blocks(d.Blocks, false),
		Notes:    []jsonNote{},
	}
	for i, p := range pages {
		out.Pages[i] = jsonPage{p.Number, points(p.Box.Width()), points(p.Box.Height())}
	}
	for note := range w.notes.pending {
		out.Notes = append(out.Notes, jsonNote{w.notes.label(note), cleanText(note.Mark), w.blocks(note.Blocks, false)})
	}
	return appendJSONLine(nil, out)
}

func appendJSONLine[T jsonDocument | jsonChunk](out []byte, value T) []byte {
	line, err := diag.JSONLine(value)
	if err != nil {
		panic(err) // only a number that is not finite fails, and points lets none through
	}
	return append(out, line...)
}

// points rounds a length, so that no machine's last bits show.
func points(length float64) float64 {
	if rounded := math.Round(length*100) / 100; rounded != 0 && !math.IsNaN(rounded) && !math.IsInf(rounded, 0) {
		return rounded
	}
	return 0
}

func boxOf(r page.Rect) jsonBox {
	return jsonBox{points(r.X0), points(r.Y0), points(r.X1), points(r.Y1)}
}

// extent is the box around a block and all that it holds on its first page.
func extent(b *doc.Block) page.Rect {
	box := b.Box
	for _, child := range b.Children {
		if child.Page == b.Page {
			box = box.Union(extent(child))
		}
	}
	return box
}

type jsonWriter struct {
	notes    *noteLabels
	splitter splitter
}

func (w *jsonWriter) blocks(blocks []*doc.Block, numbered bool) []jsonBlock {
	out := []jsonBlock{}
	for _, b := range blocks {
		if !isEmpty(b) {
			out = append(out, w.block(b, numbered))
		}
	}
	return out
}

func (w *jsonWriter) block(b *doc.Block, numbered bool) jsonBlock {
	// The kinds are spelt out, so that a change to the tree cannot change them.
	out := jsonBlock{Page: b.Page, Box: boxOf(extent(b))}
	switch b.Kind {
	case doc.Heading:
		out.Kind, out.Level, out.jsonText = "heading", min(max(b.Level, 1), 6), w.text(b.Text)
		out.ID = strings.TrimPrefix(w.splitter.anchors.address(b), "#")
	case doc.List:
		out.Kind, out.Ordered, out.Blocks = "list", &b.Ordered, w.blocks(b.Children, b.Ordered)
	case doc.Item:
		out.Kind, out.Blocks = "item", w.blocks(b.Children, false)
		if numbered {
			out.Number = &b.Number
		}
		if b.Check != doc.NoBox {
			out.Checked = new(b.Check == doc.Checked)
		}
	case doc.Quote:
		out.Kind, out.Blocks = "quote", w.blocks(b.Children, false)
	case doc.Code:
		out.Kind, out.jsonText = "code", &jsonText{Text: cleanCode(strings.Join(b.Lines, "\n"))}
	case doc.Formula:
		out.Kind, out.jsonText = "formula", &jsonText{Text: cleanText(b.Text.String())}
	case doc.Figure:
		out.Kind, out.jsonText, out.Source = "image", &jsonText{Text: oneLine(b.Text)}, b.Source
	case doc.FigureText:
		out.Kind, out.jsonText = "figure_text", &jsonText{Text: oneLine(b.Text)}
	case doc.Furniture:
		out.Kind, out.jsonText = "furniture", &jsonText{Text: oneLine(b.Text)}
	case doc.Table:
		out.Kind, out.jsonTable = "table", w.table(b)
	default:
		out.Kind, out.jsonText = "paragraph", w.text(b.Text)
	}
	return out
}

func (w *jsonWriter) table(b *doc.Block) *jsonTable {
	aligns := [...]string{doc.Left: "left", doc.Center: "center", doc.Right: "right"}
	rows := cellRows(b.Grid)
	out := &jsonTable{Rows: len(rows), Columns: len(rows[0]), HeaderRows: b.Grid.HeaderRows}
	for col := range out.Columns {
		out.Align = append(out.Align, aligns[alignOf(b.Grid, col)])
	}
	for _, cell := range b.Grid.Cells {
		out.Cells = append(out.Cells, jsonCell{
			Row: cell.Row, Column: cell.Col, RowSpan: max(cell.RowSpan, 1), ColumnSpan: max(cell.ColSpan, 1),
			Page: cmp.Or(cell.Page, b.Page), Box: boxOf(cell.Box), jsonText: w.text(cell.Text),
		})
	}
	return out
}

func (w *jsonWriter) text(text doc.Text) *jsonText {
	runs := w.splitter.split(text)
	out := &jsonText{Spans: []jsonSpan{}}
	var plain strings.Builder
	var open *run // the looks of the last span, if it is text
	start := 0    // of that span in plain
	for i := range runs {
		switch r := &runs[i]; r.kind {
		case noteRun:
			out.Spans, open = append(out.Spans, jsonSpan{Kind: "note", Note: w.notes.label(r.note)}), nil
		case pageRun:
			out.Spans, open = append(out.Spans, jsonSpan{Kind: "page", Page: r.page}), nil
		default:
			if !r.isStyled() && open != nil && i+1 < len(runs) && looksAlike(open, &runs[i+1]) {
				r.style, r.link = open.style, open.link
			}
			if open == nil || !looksAlike(open, r) {
				out.Spans = append(out.Spans, spanLike(r))
				open, start = r, plain.Len()
			}
			plain.WriteString(cmp.Or(r.text, "\n"))
			out.Spans[len(out.Spans)-1].Text = plain.String()[start:]
		}
	}
	out.Text = plain.String()
	return out
}

func spanLike(r *run) jsonSpan {
	if r.style&doc.Math != 0 {
		return jsonSpan{Kind: "math", Link: r.link}
	}
	return jsonSpan{Kind: "text", Styles: styleNames(r.style), Link: r.link}
}

func looksAlike(a, b *run) bool { return a.style == b.style && a.link == b.link }

func styleNames(style doc.Style) (names []string) {
	for _, s := range [...]struct {
		style doc.Style
		name  string
	}{
		{doc.Bold, "bold"}, {doc.Italic, "italic"}, {doc.Mono, "code"},
		{doc.Struck, "strikethrough"}, {doc.Super, "superscript"}, {doc.Sub, "subscript"}, {doc.Highlighted, "highlight"},
	} {
		if style&s.style != 0 {
			names = append(names, s.name)
		}
	}
	return names
}
