package render

import (
	"html"
	"slices"
	"strconv"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func (w *writer) htmlTable(grid *doc.Grid, rows [][]*doc.Cell) {
	headerRows := min(grid.HeaderRows, len(rows))
	// A cell cannot span two row groups, so such a table has only a body.
	bodyStart := headerRows
	if slices.ContainsFunc(grid.Cells, func(c doc.Cell) bool { return c.Row < headerRows && c.Row+c.RowSpan > headerRows }) {
		bodyStart = 0
	}
	freeFrom := make([]int, len(rows[0])) // for each column, the first row that no cell covers yet
	group := func(tag string, start, end int) {
		if start == end {
			return
		}
		w.line("<" + tag + ">")
		for row := start; row < end; row++ {
			w.htmlRow(grid, rows[row], row, freeFrom)
		}
		w.line("</" + tag + ">")
	}
	w.line("<table>")
	group("thead", 0, bodyStart)
	group("tbody", bodyStart, len(rows))
	w.line("</table>")
}

func (w *writer) htmlRow(grid *doc.Grid, cells []*doc.Cell, row int, freeFrom []int) {
	tag := "td"
	if row < grid.HeaderRows {
		tag = "th"
	}
	w.startLine()
	w.out = append(w.out, "<tr>"...)
	for col, cell := range cells {
		if cell == nil {
			if freeFrom[col] > row {
				continue
			}
			cell = &doc.Cell{}
		}
		for covered := col; covered < min(col+cell.ColSpan, len(cells)); covered++ {
			freeFrom[covered] = row + cell.RowSpan
		}
		w.out = append(w.out, "<"+tag+cellAttributes(cell, alignOf(grid, col))+">"...)
		w.htmlCell(cell.Text)
		w.out = append(w.out, "</"+tag+">"...)
	}
	w.out = append(w.out, "</tr>\n"...)
}

func cellAttributes(cell *doc.Cell, align doc.Align) string {
	attributes := ""
	if cell.RowSpan > 1 {
		attributes += ` rowspan="` + strconv.Itoa(cell.RowSpan) + `"`
	}
	if cell.ColSpan > 1 {
		// It has no one column to take its alignment from.
		return attributes + ` colspan="` + strconv.Itoa(cell.ColSpan) + `"`
	}
	switch align {
	case doc.Center:
		return attributes + ` align="center"`
	case doc.Right:
		return attributes + ` align="right"`
	default:
		return attributes
	}
}

func (w *writer) htmlCell(text doc.Text) {
	if slices.ContainsFunc(text, func(span doc.Span) bool { return span.Note != nil || span.Style&doc.Math != 0 }) {
		// Note marks and formulas work only in Markdown, which blank lines switch back on.
		w.out, w.gap = append(w.out, '\n'), true
		w.paragraph(text)
		w.gap = true
		w.startLine()
		return
	}
	w.tokens = nest(w.tokens[:0], w.splitter.split(text), 0)
	for i := range w.tokens {
		w.out = appendHTML(w.out, &w.tokens[i])
	}
}

func appendHTML(out []byte, t *token) []byte {
	switch t.kind {
	case openToken, closeToken:
		return appendTag(out, t)
	case codeToken:
		return append(appendHTMLText(append(out, "<code>"...), t.text), "</code>"...)
	case addressToken:
		out = appendTag(out, &token{kind: openToken, style: linked, text: addressLink(t.text)})
		return append(appendHTMLText(out, t.text), "</a>"...)
	case breakToken:
		return append(out, "<br>"...)
	case pageToken:
		return appendPageComment(out, t.page)
	default:
		return appendHTMLText(out, t.text)
	}
}

// appendHTMLText escapes text for an element's content, where quotes are harmless.
func appendHTMLText(out []byte, text string) []byte {
	for i := range len(text) {
		switch c := text[i]; c {
		case '&':
			out = append(out, "&amp;"...)
		case '<':
			out = append(out, "&lt;"...)
		case '>':
			out = append(out, "&gt;"...)
		case '{', '%', '!':
			if isRewritten(text[i:]) {
				out = append(out, "&#"+strconv.Itoa(int(c))+";"...)
			} else {
				out = append(out, c)
			}
		default:
			out = append(out, c)
		}
	}
	return out
}

// appendTag writes the HTML that opens or closes a style.
func appendTag(out []byte, t *token) []byte {
	out = append(out, '<')
	if t.kind == closeToken {
		out = append(out, '/')
	}
	out = append(out, tagName(t.style)...)
	if t.style == linked && t.kind == openToken {
		out = append(out, ` href="`+inertInAttribute.Replace(html.EscapeString(t.text))+`"`...)
	}
	return append(out, '>')
}

func tagName(style doc.Style) string {
	switch style {
	case doc.Bold:
		return "strong"
	case doc.Italic:
		return "em"
	case doc.Struck:
		return "del"
	case doc.Highlighted:
		return "mark"
	case doc.Super:
		return "sup"
	case doc.Sub:
		return "sub"
	default:
		return "a"
	}
}
