package render

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// A bar would end a table's cell, and an escaped one is a double bar in LaTeX.
var barNames = strings.NewReplacer(`\\`, `\\`, `\|`, `\Vert `, "|", `\vert `)

// addMath writes the formula at tokens[i]. Readers tell one from prices by what
// touches its dollars, so it is spaced from a word where they would not.
func (d *draft) addMath(tokens []token, i int) {
	tex := tokens[i].text
	if d.place == inCell {
		tex = strings.TrimSuffix(barNames.Replace(tex), " ")
	}
	if before := d.at(len(d.text) - 1); isAlnum(before) || before == '$' {
		d.add(" ")
	}
	d.add("$" + tex + "$")
	if i+1 < len(tokens) && tokens[i+1].kind == textToken {
		next := tokens[i+1].text[0]
		isSuffix := isLower(next) && !isOneOf(tex[len(tex)-1], `/:,.-=("'`) // as in "$n$th"
		if isAlnum(next) && !isSuffix {
			d.add(" ")
		}
	}
	d.hasMath = true
}

// formula writes a display. Its LaTeX is on one line, which no reader may take
// for a list item or a quote.
func (w *writer) formula(text doc.Text) {
	tex := oneLine(text)
	if isOneOf(tex[0], "-+*") && len(tex) > 1 && tex[1] == ' ' || tex[0] == '>' {
		tex = "{}" + tex
	}
	w.line("$$")
	w.line(tex)
	w.line("$$")
}
