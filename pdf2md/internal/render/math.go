package render

import (
	"bytes"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// signNames spell the signs that Markdown would take for its own. GitHub reads a
// formula as Markdown first, which drops a backslash before a sign, and pairs asterisks.
var signNames = map[string]string{`\{`: `\lbrace`, `\}`: `\rbrace`, `\|`: `\Vert`, `\\`: `\cr`, "*": `\ast`}

// portable respells LaTeX so that it means the same to GitHub and to KaTeX.
// beforeScript says that a later formula has an underscore, which could close emphasis.
func portable(tex string, inCell, beforeScript bool) string {
	var out []byte
	textDepth := 0 // the open braces of a \text, where the names are not allowed
	for tex != "" {
		size := 1
		if tex[0] == '\\' && len(tex) > 1 {
			size = 2
		}
		sign, rest := tex[:size], tex[size:]
		name := signNames[sign]
		switch {
		case sign == "{" && (textDepth > 0 || bytes.HasSuffix(out, []byte(`\text`))):
			textDepth++
		case sign == "}" && textDepth > 0:
			textDepth--
		case sign == "|" && inCell: // it would end the cell
			name = `\vert`
		case sign == "<" && rest != "" && isLetter(rest[0]): // it could open a tag
			name = `\lt`
		case sign == "_" && len(out) > 0 && !isAlnum(out[len(out)-1]) && (beforeScript || strings.Contains(rest, "_")):
			sign = "_ " // with a space after it, it opens no emphasis
		}
		if name != "" && (textDepth == 0 || sign == "|") {
			if sign = name; rest != "" && isAlnum(rest[0]) {
				sign += " "
			}
		}
		out, tex = append(out, sign...), rest
	}
	return string(out)
}

// addMath writes the formula at tokens[i]. Readers tell one from prices by what
// touches its dollars, so it is spaced from a word where they would not.
func (d *draft) addMath(tokens []token, i int) {
	hasScript := func(t token) bool { return t.kind == mathToken && strings.Contains(t.text, "_") }
	tex := portable(tokens[i].text, d.place == inCell, slices.ContainsFunc(tokens[i+1:], hasScript))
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

// formula writes a display. Each row ends a line, since only there does GitHub
// keep its two backslashes. No reader may take a line for a list item or a quote.
func (w *writer) formula(text doc.Text) {
	w.line("$$")
	for rest, more := oneLine(text), true; more; {
		var row string
		row, rest, more = strings.Cut(rest, ` \\ `)
		row = portable(row, false, strings.Contains(rest, "_"))
		if row == "" || strings.HasPrefix(row, "- ") || strings.HasPrefix(row, "+ ") || row[0] == '>' {
			row = "{}" + row
		}
		if more {
			row += ` \\`
		}
		w.line(row)
	}
	w.line("$$")
}
