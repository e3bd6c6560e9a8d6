package render

import "github.com/mdbridge/mdbridge/pdf2md/internal/doc"

func (w *writer) figure(b *doc.Block) {
	alt := oneLine(b.Text)
	w.startLine()
	w.out = append(w.out, "!["...)
	for i := range len(alt) {
		if c := alt[i]; isOneOf(c, "\\[]*_`<~$") || c == '^' && i == 0 || c == '&' && isEntity(alt[i:]) {
			w.out = append(w.out, '\\')
		}
		w.out = append(w.out, alt[i])
	}
	w.out = append(append(append(w.out, "]("...), b.Source...), ")\n"...)
}

func (w *textWriter) figure(b *doc.Block) {
	if isEmpty(b) {
		return
	}
	label := "[Image]"
	if alt := oneLine(b.Text); alt != "" {
		label = "[Image: " + alt + "]"
	}
	if b.Source != "" {
		label += " " + b.Source
	}
	w.write(label)
}

// divideFigure parts a figure from its text, when the two do not fit together.
// An address cannot be cut.
func divideFigure(b *doc.Block, fits func(*doc.Block) bool) (pieces []*doc.Block) {
	if b.Source != "" {
		pieces = append(pieces, saying(b, nil))
	}
	if isBlank(b.Text) {
		return pieces
	}
	return append(pieces, divide(&doc.Block{Kind: doc.Paragraph, Page: b.Page, Box: b.Box, Text: b.Text}, fits)...)
}
