package docx

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// token writes a letter, a number, a sign, words or a space.
func (p *part) token(token *html.Node) {
	if content := dom.Find(token); len(content) > 0 {
		p.terms(dom.Content(token))
		return
	}
	text, variant := dom.Text(token), dom.Get(token, "mathvariant")
	switch {
	case token.Data == "mspace":
		const nearlyAnEm, widestEms = 0.9, 8
		if ems, _ := computed.Points(dom.Get(token, "width"), 1); ems >= nearlyAnEm {
			p.symbol(strings.Repeat("\u2003", min(int(ems+0.5), widestEms)), "")
		} else if ems > 0 || dom.Has(token, "linebreak") {
			p.symbol("\u2009", "")
		}
	case text == "\u2061": // a function's name ends here
		if next := token.NextSibling; next != nil && !isSign(next, "([") {
			p.symbol("\u2009", "")
		}
	case token.Data == "mtext", strings.HasPrefix(text, "lim"), text == "#", isLoneBracket(token): // LibreOffice would parse these, and fail
		p.symbol(text, `<m:nor/>`)
	case variant == "" && token.Data == "mi" && utf8.RuneCountInString(text) == 1:
		p.symbol(text, "")
	default:
		p.symbol(text, variantProperties(variant))
	}
}

func variantProperties(variant string) string {
	properties, style := "", ""
	for _, script := range []string{"double-struck", "fraktur", "script", "sans-serif", "monospace"} {
		if strings.Contains(variant, script) {
			properties = `<m:scr m:val="` + script + `"/>`
		}
	}
	if strings.Contains(variant, "bold") {
		style = "b"
	}
	if strings.Contains(variant, "italic") {
		style += "i"
	}
	return properties + `<m:sty m:val="` + cmp.Or(style, "p") + `"/>`
}

func (p *part) symbol(text, properties string) {
	p.put(`<m:r>`)
	p.putIf(properties != "", `<m:rPr>`+properties+`</m:rPr>`)
	p.putf(`<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr><m:t xml:space="preserve">%s</m:t></m:r>`, export.EscapeXML(text))
}

// matrix writes any table of terms: matrices, cases, aligned lines and numbered equations.
func (p *part) matrix(table *html.Node) {
	var rows [][]*html.Node
	columns := 0
	for _, row := range dom.Content(table) {
		// KaTeX pads a numbered equation with cells that only its stylesheet understands.
		cells := slices.DeleteFunc(dom.Content(row), func(cell *html.Node) bool { return cell.FirstChild == nil && len(cell.Attr) > 0 })
		rows, columns = append(rows, cells), max(columns, len(cells))
	}
	if columns == 0 {
		return
	}
	p.put(`<m:m><m:mPr><m:plcHide m:val="1"/><m:mcs>`)
	aligns := strings.Fields(dom.Get(table, "columnalign"))
	for x := range columns {
		align := "center"
		if len(aligns) > 0 && slices.Contains([]string{"left", "right"}, aligns[min(x, len(aligns)-1)]) {
			align = aligns[min(x, len(aligns)-1)]
		}
		p.putf(`<m:mc><m:mcPr><m:count m:val="1"/><m:mcJc m:val="%s"/></m:mcPr></m:mc>`, align)
	}
	p.put(`</m:mcs></m:mPr>`)
	for _, cells := range rows {
		p.put(`<m:mr>`)
		for _, cell := range append(cells, make([]*html.Node, columns-len(cells))...) {
			p.argument("e", leftOperand(cell), cell)
		}
		p.put(`</m:mr>`)
	}
	p.put(`</m:m>`)
}

// leftOperand returns an unseen term for a formula or a cell that is empty or starts
// with a relation, or else nil. LibreOffice takes either for a mistake.
func leftOperand(cell *html.Node) *html.Node {
	if cell != nil && startsWithOperand(dom.Text(cell)) {
		return nil
	}
	return dom.NewText("\u200b")
}

func startsWithOperand(text string) bool {
	const prefixSigns = "+−±∓∑∏∫∂∇∞∀∃¬"
	first, _ := utf8.DecodeRuneInString(text)
	isRelation := unicode.Is(unicode.Sm, first) && !strings.ContainsRune(prefixSigns, first)
	return first != utf8.RuneError && !isRelation
}

// isLoneBracket finds the brackets that have no partner, as in [0, 1).
func isLoneBracket(token *html.Node) bool {
	const pairs = "()[]{}"
	if !isSign(token, pairs) {
		return false
	}
	pair, open := pairs[strings.Index(pairs, dom.Text(token))&^1:], 0
	for sibling := range token.Parent.ChildNodes() {
		if base, _, _ := scripts(sibling); isSign(base, pair[:1]) {
			open++
		} else if isSign(base, pair[1:2]) {
			open--
		}
	}
	return open != 0
}
