package render

import (
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// Text returns the document as plain text: a line for each paragraph, tabs
// between a table's cells, and the notes at the end. With pageBreaks, a form
// feed parts the pages.
func Text(d *doc.Document, pageBreaks bool) []byte {
	w := &textWriter{notes: labelNotes(d.Notes), splitter: splitter{keepPages: pageBreaks}}
	w.blocks(d.Blocks, false)
	for note := range w.notes.pending {
		w.gap = true
		w.inside("["+w.notes.label(note)+"] ", note.Blocks, false)
	}
	return append(w.out, w.takeFeeds()...)
}

type textWriter struct {
	lines
	notes    *noteLabels
	splitter splitter
	begun    bool // the first page has started
	feeds    int  // form feeds that wait for the next line
}

func (w *textWriter) blocks(blocks []*doc.Block, tight bool) {
	for _, b := range blocks {
		if b.Kind == doc.PageStart && w.splitter.keepPages {
			w.startPage()
		}
		if isComment(b) {
			continue
		}
		w.gap = w.gap || !tight && !isEmpty(b) && w.started == len(w.containers)
		switch b.Kind {
		case doc.List:
			w.list(b)
		case doc.Quote:
			w.inside("    ", b.Children, tight)
		case doc.Code:
			w.write(cleanCode(strings.Join(b.Lines, "\n")))
		case doc.Formula:
			w.write("$" + w.plain(w.splitter.split(b.Text)) + "$")
		case doc.Table:
			w.table(b)
		case doc.Figure:
			w.figure(b)
		default:
			w.write(w.plain(w.splitter.split(b.Text)))
		}
	}
}

func (w *textWriter) inside(marker string, blocks []*doc.Block, tight bool) {
	w.push(container{marker: marker, indent: strings.Repeat(" ", len(marker))})
	w.blocks(blocks, tight)
	w.pop()
}

func (w *textWriter) list(list *doc.Block) {
	boxes := [...]string{doc.Unchecked: "[ ] ", doc.Checked: "[x] "}
	for _, item := range list.Children {
		marker := "- "
		if list.Ordered {
			marker = strconv.Itoa(item.Number) + ". "
		}
		w.inside(marker+boxes[item.Check], item.Children, true)
	}
}

func (w *textWriter) table(b *doc.Block) {
	if isEmpty(b) {
		return
	}
	for _, row := range cellRows(b.Grid) {
		cells := make([]string, len(row))
		for i, cell := range row {
			if cell != nil {
				cells[i] = strings.ReplaceAll(w.plain(w.splitter.split(cell.Text)), "\n", " ")
			}
		}
		w.write(strings.Join(cells, "\t"))
	}
}

func (w *textWriter) plain(runs []run) string {
	var text strings.Builder
	for _, r := range runs {
		switch r.kind {
		case noteRun:
			text.WriteString("[" + w.notes.label(r.note) + "]")
		case breakRun:
			text.WriteByte('\n')
		case pageRun:
			w.startPage()
			text.WriteString(w.takeFeeds())
		default:
			if r.style&doc.Math != 0 {
				r.text = "$" + r.text + "$"
			}
			text.WriteString(r.text)
		}
	}
	return text.String()
}

func (w *textWriter) write(text string) {
	for line := range strings.Lines(text) {
		w.line(w.takeFeeds() + strings.TrimSuffix(line, "\n"))
	}
}

func (w *textWriter) startPage() {
	if w.begun {
		w.feeds++
	}
	w.begun = true
}

func (w *textWriter) takeFeeds() string {
	feeds := strings.Repeat("\f", w.feeds)
	w.feeds = 0
	return feeds
}
