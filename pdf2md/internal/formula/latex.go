package formula

import (
	"math"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// spacing is whether the source has spaces around operators; scripts have none.
type spacing bool

const spaced, tight spacing = true, false

const (
	// Words are further apart than this, and a name from its argument is not.
	minSpaceEms = 0.21
	// A wider gap was asked for.
	minQuadEms = 0.8
)

func (r *row) tex(s spacing) string { return write(r.items, s) }

// write returns the LaTeX for the items of a row.
func write(items pool, s spacing) string {
	fitted := pairTall(items)
	tex := ""
	for i := 0; i < len(items); {
		n, end := items[i], i+1
		if i > 0 && items[i-1].gapTo(n) > minQuadEms {
			tex = strings.TrimSuffix(tex, " ") + ` \quad `
		}
		part := fitted[n] + n.tex
		switch {
		case n.class == word:
			end = phraseEnd(items, i)
			part = phrase(items, i, end)
		case n.class == fence && !n.tall && isSpacedOut(items, i):
			part = map[string]string{"|": ` \mid `, `\|`: ` \parallel `}[n.tex]
		case n.tex == `\perp` && len(items) == 1:
			part = `\bot`
		}
		if part = items[end-1].withScripts(part); s == spaced {
			part = pad(items, i, part)
		}
		if strings.HasSuffix(tex, " ") {
			part = strings.TrimPrefix(part, " ")
		}
		tex, i = concat(tex, part), end
	}
	return strings.TrimSpace(tex)
}

// pad puts spaces around an operator, as people do who write LaTeX.
func pad(items pool, i int, tex string) string {
	n := items[i]
	isSign := n.class == binary && (i == 0 || items[i-1].is(binary, relation, opening, punctuation, large))
	switch {
	case strings.HasPrefix(tex, `\text{`):
		if strings.HasSuffix(tex, " }") {
			tex += " "
		}
		if i > 0 {
			tex = " " + tex
		}
		return tex
	case n.isOperator() && !isSign, n.tex == ":" && isSpacedOut(items, i):
		return " " + tex + " "
	case i+1 < len(items) && items[i+1].is(closing, punctuation):
		return tex
	case n.class == punctuation && n.tex != ".", n.class == large, n.class == function && len(n.scripts)+len(n.under) > 0:
		return tex + " "
	case len(n.scripts) > 0 && i+1 < len(items) && items[i+1].is(variable, number, function):
		return tex + " "
	default:
		return tex
	}
}

func isSpacedOut(items pool, i int) bool {
	return i > 0 && i+1 < len(items) && items[i-1].gapTo(items[i]) > minSpaceEms && items[i].gapTo(items[i+1]) > minSpaceEms
}

// concat joins two pieces of LaTeX, with a space where a command would run into a letter.
func concat(a, b string) string {
	first, _ := utf8.DecodeRuneInString(b)
	rest := strings.TrimRightFunc(a, isLatin)
	endsInCommand := len(rest) < len(a) && strings.HasSuffix(rest, `\`)
	if endsInCommand && (unicode.IsLetter(first) || isDigit(first)) {
		return a + " " + b
	}
	return a + b
}

// pairTall returns \left and \right for the tall delimiters that pair up.
func pairTall(items pool) map[*node]string {
	var fitted map[*node]string
	var open pool
	for _, n := range items {
		var inner *node
		if len(open) > 0 {
			inner = open[len(open)-1]
		}
		switch {
		case !n.tall || !n.is(opening, closing, fence):
		case inner != nil && (n.class == closing && inner.class == opening || n.class == fence && inner.tex == n.tex):
			if fitted == nil {
				fitted = map[*node]string{}
			}
			fitted[inner], fitted[n], open = `\left`, `\right`, open[:len(open)-1]
		case n.class != closing && len(n.scripts) == 0:
			open = append(open, n)
		}
	}
	return fitted
}

// withScripts adds a node's limits and scripts to its LaTeX.
func (n *node) withScripts(tex string) string {
	under, over := n.under, n.over
	if n.class == relation && over != "" {
		tex, over = `\overset{`+over+"}{"+tex+"}", ""
	}
	sub, sup := n.splitScripts()
	under, over = concat(under, script(sub)), concat(over, script(sup))
	if primes := strings.Count(over, `\prime`); primes > 0 && len(over) == primes*len(`\prime`) {
		tex, over = tex+strings.Repeat("'", primes), ""
	}
	if under != "" {
		tex += "_" + argument(under)
	}
	if over != "" {
		tex += "^" + argument(over)
	}
	return tex
}

func script(nodes pool) string {
	tex := ""
	for _, r := range rowsOf(nodes.copies(), math.Inf(1)) {
		tex = concat(tex, r.tex(tight))
	}
	return tex
}

// argument puts braces around a script, unless it is one symbol.
func argument(tex string) string {
	if len(tex) == 1 || bareScripts()[tex] {
		return tex
	}
	return "{" + tex + "}"
}

// bareScripts are the commands that need no braces as a script.
var bareScripts = sync.OnceValue(func() map[string]bool {
	bare := map[string]bool{`\circ`: true, `\top`: true, `\dagger`: true}
	for _, s := range symbols() {
		bare[s.tex] = bare[s.tex] || s.class == variable
	}
	return bare
})

// phraseEnd returns the end of the words that start at items[i].
func phraseEnd(items pool, i int) int {
	end := i + 1
	for end < len(items) && len(items[end-1].scripts) == 0 && items[end].class == word && items[end-1].gapTo(items[end]) < minQuadEms {
		end++
	}
	return end
}

var textEscapes = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "`", "‘",
)

// phrase writes words as text, or one word as the name of a function or a constant.
func phrase(items pool, start, end int) string {
	var words strings.Builder
	for i := start; i < end; i++ {
		if i > start && items[i-1].gapTo(items[i]) > minSpaceEms/2 {
			words.WriteByte(' ')
		}
		words.WriteString(textEscapes.Replace(items[i].tex))
	}
	isSpace := func(a, b *node) bool {
		gap := a.gapTo(b)
		isThinSpace := gap > minSpaceEms/2 && words.Len() > 2*maxProductLetters && !b.is(opening, punctuation)
		return (gap > minSpaceEms || isThinSpace) && gap < minQuadEms && !a.isOperator() && !b.isOperator()
	}
	s, last := words.String(), items[end-1]
	before := start > 0 && isSpace(items[start-1], items[start])
	after := end < len(items) && len(last.scripts) == 0 && isSpace(last, items[end])
	isName := !after && !strings.ContainsFunc(s, func(r rune) bool { return !isLatin(r) })
	switch {
	case isName && len(s) > 1 && end < len(items) && items[end].is(opening, variable) && last.gapTo(items[end]) < minSpaceEms:
		return operatorName(s, last, items[end])
	case isName && !before && len(s) <= maxProductLetters:
		return `\mathrm{` + s + "}"
	}
	if before {
		s = " " + s
	}
	if after {
		s += " "
	}
	return `\text{` + s + "}"
}

// operatorName does without \operatorname, which GitHub refuses.
func operatorName(name string, last, next *node) string {
	tex := `\mathrm{` + name + "}"
	switch {
	case next.class == opening && len(last.under)+len(last.over) == 0:
		return tex
	case len(last.scripts) > 0:
		return `\mathop{` + tex + `}\nolimits`
	default:
		return `\mathop{` + tex + "}"
	}
}
