// Package formula finds the mathematics among a page's lines, and writes it as LaTeX.
package formula

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Find returns the displayed formulas, each a line of one Math word, and the
// other lines.
func Find(lines []*text.Line, _ page.Art, _ page.Style) (displays, rest []*text.Line) {
	if !slices.ContainsFunc(lines, isEquation) {
		return nil, lines
	}
	for _, l := range lines {
		if !isEquation(l) {
			rest = append(rest, l)
			continue
		}
		word := text.Word{Text: l.String(), Box: l.Box, Baseline: l.Baseline, Style: l.Style, Glyphs: int32(l.Glyphs()), Marks: text.Math}
		displays = append(displays, text.NewLine([]text.Word{word}, l.Seq))
	}
	return displays, rest
}

// isEquation reports whether a line equates italic letters and numbers.
func isEquation(l *text.Line) bool {
	for i := range l.Words {
		w := &l.Words[i]
		isVariable := w.Style.Italic && len(w.Text) == 1 && w.Text >= "a" && w.Text <= "z"
		if w.Is(text.Super|text.Sub) || !isVariable && strings.Trim(w.Text, "0123456789=+()") != "" {
			return false
		}
	}
	return l.Words[0].Style.Italic && strings.Contains(l.String(), "=")
}
