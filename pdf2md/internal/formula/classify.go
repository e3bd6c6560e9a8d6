package formula

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A longer run of letters in the italics of the prose is a word, not a product.
const maxProductLetters = 3

// readLeaf completes a node that has only its one token.
func (f *fonts) readLeaf(n *node) {
	t := n.tokens[0]
	w := t.word
	n.symbol, n.base, n.size, n.family = symbol{t.text, word}, w.Baseline, w.Style.Size, f.family(w.Style)
	n.tiny = n.size < maxTinySize*f.em
	if n.family.isMath() || !w.Style.Mono {
		f.classify(n, t.text, w.Style)
	}
	n.box = page.Rect{X0: t.x0, X1: t.x1, Y0: n.base - ascentEms*n.size, Y1: n.base + descentEms*n.size}
}

func (f *fonts) classify(n *node, s string, style *page.Style) {
	r, marks := decompose(s)
	if f.swapsPhis && n.family == italicFont && (r == 'φ' || r == 'ϕ') {
		r = 'φ' + 'ϕ' - r
	}
	known, isSymbol := symbolOf(r)
	_, styled := alphabetOf(r)
	isGreek := known.class == variable && marks.isAccents() // or a sign like a letter, such as ∞
	isMathLetter := isLatin(r) && n.family.isMath() && n.family != uprightFont && n.family != unicodeFont
	switch {
	case text.IsSuperior(r) || r == '°':
		n.raise(r)
	case styled, isGreek, isMathLetter:
		n.symbol, n.styled = letter(r, n.family, style)
		n.sure = styled || n.family != textFont && n.family != symbolFont
		n.adorn(marks)
	case isDigit(r):
		n.class = number
	case unicode.IsLetter(r) && known.class != accent:
		f.classifyLetters(n, s, style)
	case isSymbol && (r != '\ue020' || n.family.isMath()):
		n.symbol, n.sure = known, isMathOnly(r) || n.family.isMath() && known.class != punctuation
		n.adorn(marks)
	case r == '–' && n.family == symbolFont, r == '-' && n.family == unicodeFont:
		n.symbol = symbols()['−']
	case r == utf8.RuneError || unicode.Is(unicode.Co, r) || r >= '⎛' && r <= '⏟' || len(marks) > 0 || isCombining(r):
		n.class = unknown
	}
}

// raise makes a script of a character that is raised by design.
func (n *node) raise(r rune) {
	const riseEms, scale = 0.4, 0.7
	if n.symbol = (symbol{norm.NFKC.String(string(r)), number}); r == '°' {
		n.tex = `\circ`
	}
	n.base, n.size = n.base-riseEms*n.size, scale*n.size
}

// classifyLetters reads letters in a font that sets words as well.
func (f *fonts) classifyLetters(n *node, s string, style *page.Style) {
	r, marks := decompose(s)
	single := isLatin(r) && marks.isAccents()
	isProduct := len(s) <= maxProductLetters && !strings.ContainsFunc(s, func(r rune) bool { return !isLatin(r) })
	inMath := n.family == uprightFont
	switch _, named := functions[s]; {
	case named && (!style.Italic || f.hasItalic) && !style.Bold:
		n.symbol = symbol{`\` + s, function}
	case style.Bold && (single || inMath && isProduct):
		n.symbol, n.sure, n.styled = symbol{`\mathbf{` + s + "}", variable}, inMath, inMath
		if single {
			n.tex = `\mathbf{` + string(r) + "}"
			n.adorn(marks)
		}
	case style.Italic && single && (inMath || !f.hasItalic):
		n.symbol, n.sure = symbol{string(r), variable}, inMath
		n.adorn(marks)
	case style.Italic && isProduct && (inMath || !f.hasItalic):
		n.class = variable
	case strings.ContainsFunc(s, isCombining):
		n.class = unknown
	}
}

// letter writes a variable, and reports whether its alphabet is a special one.
func letter(r rune, family family, style *page.Style) (_ symbol, styled bool) {
	command, _ := alphabetOf(r)
	if _, own := symbols()[r]; !own {
		r = plainLetter(r)
	}
	s := symbol{string(r), variable}
	if known, ok := symbols()[r]; ok {
		s.tex = known.tex
	}
	switch {
	case command != "":
	case family == boldItalicFont:
		command = `\boldsymbol`
	case !isLatin(r):
	case family == operatorFont:
		command = `\mathcal`
	case family == blackboardFont:
		command = `\mathbb`
	case family == frakturFont:
		command = `\mathfrak`
	case family == scriptFont:
		command = `\mathscr`
	case style.Bold:
		command = `\boldsymbol`
	}
	if command != "" {
		s.tex = command + "{" + s.tex + "}"
	}
	return s, command != ""
}

// plainLetter is NFKC, but for the variants of Greek letters, which that confuses.
func plainLetter(r rune) rune {
	const greekLetters, firstVariant = 58, 52
	if at := (r - firstGreek) % greekLetters; r >= firstGreek && r < firstDigit && at >= firstVariant {
		return []rune("ϵϑϰϕϱϖ")[at-firstVariant]
	}
	plain, _ := utf8.DecodeRuneInString(norm.NFKC.String(string(r)))
	return plain
}

// followers are the characters of a token after its first.
type followers string

const negation = 0x338

func decompose(s string) (rune, followers) {
	first, size := utf8.DecodeRuneInString(s)
	if first > unicode.MaxASCII && symbols()[first].tex == "" {
		s = norm.NFD.String(s)
		first, size = utf8.DecodeRuneInString(s)
	}
	return first, followers(s[size:])
}

func (f followers) isAccents() bool {
	return !strings.ContainsFunc(string(f), func(r rune) bool { return !isAccent(r) })
}

// adorn adds the marks that combine with a symbol.
func (n *node) adorn(marks followers) {
	for _, r := range marks {
		switch mark := symbols()[r]; {
		case r == negation:
			n.tex = concat(`\not`, n.tex)
		case mark.class == accent:
			n.tex, n.styled = mark.tex+"{"+n.tex+"}", true
		case !unicode.Is(unicode.Variation_Selector, r):
			n.class = unknown
		}
	}
}
