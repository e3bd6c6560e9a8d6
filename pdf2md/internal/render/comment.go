package render

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func isComment(b *doc.Block) bool { return b.Kind == doc.FigureText || b.Kind == doc.Furniture }

// comment writes text that a search finds, and a rendered page does not show.
func (w *writer) comment(b *doc.Block) {
	label := "figure"
	if b.Kind == doc.Furniture {
		label = "furniture"
	}
	w.line("<!-- " + label + ": " + partHyphens(oneLine(b.Text)) + " -->")
}

// partHyphens puts a space between two hyphens. Each way to open or close a
// comment has a pair of them, and XML allows none inside one.
func partHyphens(text string) string {
	for strings.Contains(text, "--") {
		text = strings.ReplaceAll(text, "--", "- -")
	}
	return text
}
