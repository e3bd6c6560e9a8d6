package docx

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// formula writes MathML as one of Word's own equations, which can be edited.
func (p *part) formula(math *html.Node) {
	display := dom.Get(math, "display") == "block"
	p.putIf(display, `<m:oMathPara>`)
	p.argument("oMath", leftOperand(math), math)
	p.putIf(display, `</m:oMathPara>`)
}

// argument wraps some terms, of which any may be nil, in an element.
func (p *part) argument(name string, terms ...*html.Node) {
	p.put(`<m:` + name + `>`)
	start := p.Len()
	p.terms(slices.DeleteFunc(slices.Clone(terms), func(n *html.Node) bool { return n == nil }))
	if p.Len() == start && name == "e" {
		p.symbol("\u200b", "") // or Word shows a box to fill in
	}
	p.put(`</m:` + name + `>`)
}

func (p *part) terms(terms []*html.Node) {
	for len(terms) > 0 {
		term := terms[0]
		if terms = terms[1:]; !isBigOperator(term) {
			p.term(term)
			continue
		}
		// MathML does not say what a sum is of, and Word must know: it is what comes before the next sign.
		end := operandEnd(terms)
		p.bigOperator(term, terms[:end])
		terms = terms[end:]
	}
}

func operandEnd(terms []*html.Node) int {
	depth := 0
	for i, term := range terms {
		switch {
		case term.Data != "mo":
		case isSign(term, "([{"):
			depth++
		case isSign(term, ")]}"):
			depth--
		case depth == 0 && i > 0 && isSign(term, "+−±,;"), depth == 0 && isSign(term, "=<>≤≥≠≈≡∼→⇒"):
			return i
		}
		if depth < 0 {
			return i
		}
	}
	return len(terms)
}

// scripts returns the base of a term, and what stands below and above it. Any may be nil.
func scripts(term *html.Node) (base, lower, upper *html.Node) {
	parts := append(dom.Content(term), nil, nil, nil)
	switch term.Data {
	case "msub", "munder":
		return parts[0], parts[1], nil
	case "msup", "mover":
		return parts[0], nil, parts[1]
	case "msubsup", "munderover":
		return parts[0], parts[1], parts[2]
	}
	return term, nil, nil
}

func isSign(node *html.Node, signs string) bool {
	return node != nil && utf8.RuneCountInString(dom.Text(node)) == 1 && strings.Contains(signs, dom.Text(node))
}

func isBigOperator(term *html.Node) bool {
	base, _, _ := scripts(term)
	return isSign(base, "∑∏∐∫∬∭∮∯∰⋀⋁⋂⋃⨀⨁⨂⨄⨆") && base.Data == "mo"
}

func (p *part) bigOperator(term *html.Node, operand []*html.Node) {
	base, lower, upper := scripts(term)
	p.putf(`<m:nary><m:naryPr><m:chr m:val="%s"/><m:limLoc m:val="%s"/>`, dom.Text(base), either(strings.HasPrefix(term.Data, "msu"), "subSup", "undOvr"))
	p.putIf(lower == nil, `<m:subHide m:val="1"/>`)
	p.putIf(upper == nil, `<m:supHide m:val="1"/>`)
	p.put(`</m:naryPr>`)
	p.argument("sub", lower)
	p.argument("sup", upper)
	p.argument("e", operand...)
	p.put(`</m:nary>`)
}

// construct writes an element with its properties, and one term in each of the named arguments.
func (p *part) construct(name, properties string, arguments []string, terms ...*html.Node) {
	p.put(`<m:` + name + `>`)
	p.putIf(properties != "", `<m:`+name+`Pr>`+properties+`</m:`+name+`Pr>`)
	for i, argument := range arguments {
		p.argument(argument, terms[i])
	}
	p.put(`</m:` + name + `>`)
}

func (p *part) term(term *html.Node) {
	content := dom.Content(term)
	parts := append(slices.Clone(content), nil, nil)
	base, lower, upper := scripts(term)
	switch tag := term.Data; {
	case term.Type == html.TextNode:
		p.symbol(term.Data, "")
	case tag == "annotation", tag == "annotation-xml":
	case tag == "mi", tag == "mn", tag == "mo", tag == "mtext", tag == "ms", tag == "mspace":
		p.token(term)
	case tag == "mfrac" && strings.Trim(dom.Get(term, "linethickness"), "pxem") == "0":
		p.construct("f", `<m:type m:val="noBar"/>`, []string{"num", "den"}, parts...)
	case tag == "mfrac":
		p.construct("f", "", []string{"num", "den"}, parts...)
	case tag == "mroot":
		p.construct("rad", "", []string{"deg", "e"}, parts[1], parts[0])
	case tag == "msub":
		p.construct("sSub", "", []string{"e", "sub"}, base, lower)
	case tag == "msup":
		p.construct("sSup", "", []string{"e", "sup"}, base, upper)
	case tag == "msubsup":
		p.construct("sSubSup", "", []string{"e", "sub", "sup"}, base, lower, upper)
	case tag == "munder", tag == "mover", tag == "munderover":
		p.stacked(term, base, lower, upper)
	case tag == "mtable":
		p.matrix(term)
	default:
		p.group(term, content)
	}
}

func (p *part) group(term *html.Node, content []*html.Node) {
	var name, before string
	isFence := func(i int) bool { return len(content) > 1 && dom.Get(content[i], "fence") == "true" }
	switch notation := dom.Get(term, "notation"); {
	case term.Data == "msqrt":
		name, before = "rad", `<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>`
	case term.Data == "mphantom":
		name, before = "phant", `<m:phantPr><m:show m:val="0"/></m:phantPr>`
	case term.Data == "menclose" && strings.Contains(notation, "strike"):
		name, before = "borderBox", `<m:borderBoxPr><m:hideTop m:val="1"/><m:hideBot m:val="1"/><m:hideLeft m:val="1"/><m:hideRight m:val="1"/><m:strikeBLTR m:val="1"/></m:borderBoxPr>`
	case term.Data == "menclose" && notation == "box":
		name = "borderBox"
	case isFence(0) || isFence(len(content)-1):
		opening, closing := "", ""
		if last := len(content) - 1; isFence(last) {
			closing, content = dom.Text(content[last]), content[:last]
		}
		if dom.Get(content[0], "fence") == "true" {
			opening, content = dom.Text(content[0]), content[1:]
		}
		name, before = "d", `<m:dPr><m:begChr m:val="`+character(opening)+`"/><m:endChr m:val="`+character(closing)+`"/></m:dPr>`
	default:
		p.terms(content)
		return
	}
	p.put(`<m:` + name + `>` + before)
	p.argument("e", content...)
	p.put(`</m:` + name + `>`)
}

// character returns the first one, as an attribute that may hold no more.
func character(text string) string {
	_, size := utf8.DecodeRuneInString(text)
	return export.EscapeXML(strings.NewReplacer("∣", "|", "∥", "‖").Replace(text[:size]))
}

// stacked writes accents, bars, braces and limits.
func (p *part) stacked(term, base, lower, upper *html.Node) {
	const spacing, combining = "^~ˉ˙¨ˇ˘ˊˋ˚→←↔", "\u0302\u0303\u0304\u0307\u0308\u030c\u0306\u0301\u0300\u030a\u20d7\u20d6\u20e1"
	mark, side, only := cmp.Or(upper, lower), either(upper != nil, "top", "bot"), []string{"e"}
	switch {
	case lower != nil && upper != nil:
		p.put(`<m:limUpp><m:e>`)
		p.construct("limLow", "", []string{"e", "lim"}, base, lower)
		p.put(`</m:e>`)
		p.argument("lim", upper)
		p.put(`</m:limUpp>`)
	case isSign(mark, "‾_¯"):
		p.construct("bar", `<m:pos m:val="`+side+`"/>`, only, base)
	case isSign(mark, "⏞⏟⏠⏡"):
		p.construct("groupChr", `<m:chr m:val="`+dom.Text(mark)+`"/><m:pos m:val="`+side+`"/><m:vertJc m:val="`+either(upper != nil, "bot", "top")+`"/>`, only, base)
	case upper != nil && dom.Get(term, "accent") == "true":
		accent, _ := utf8.DecodeRuneInString(dom.Text(upper))
		if i := slices.Index([]rune(spacing), accent); i >= 0 {
			accent = []rune(combining)[i]
		}
		p.construct("acc", `<m:chr m:val="`+character(string(accent))+`"/>`, only, base)
	default:
		p.construct(either(upper != nil, "limUpp", "limLow"), "", []string{"e", "lim"}, base, mark)
	}
}
