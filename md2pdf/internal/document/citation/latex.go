package citation

import (
	"html"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	latexAccents = map[string]string{
		"`": "\u0300", "'": "\u0301", "^": "\u0302", "~": "\u0303", "=": "\u0304", "u": "\u0306", ".": "\u0307", `"`: "\u0308",
		"r": "\u030a", "H": "\u030b", "v": "\u030c", "d": "\u0323", "c": "\u0327", "k": "\u0328", "b": "\u0331",
	}
	latexSymbols = pairs(`ss ß ae æ AE Æ oe œ OE Œ o ø O Ø aa å AA Å l ł L Ł i ı j ȷ dh ð DH Ð th þ TH Þ dj đ DJ Đ
		ldots … dots … textellipsis … textendash – textemdash — textquoteright ’ textquoteleft ‘ textquotesingle ’
		textquotedblleft “ textquotedblright ” S § P ¶ pounds £ euro € copyright © textregistered ® texttrademark ™
		textdegree ° textunderscore _ textbackslash \ textasciitilde ~ textbar | textless &lt; textgreater &gt; slash /
		TeX TeX LaTeX LaTeX BibTeX BibTeX times × pm ± sim ∼ approx ≈ le ≤ leq ≤ ge ≥ geq ≥ to → rightarrow → infty ∞ cdot · ell ℓ
		alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π
		rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`)
	// These set their argument in a tag.
	latexTags = pairs(`emph i textit i textsl i mkbibemph i textbf b texttt code textsuperscript sup textsubscript sub`)
	// These act on the rest of their group.
	latexSwitches = pairs(`em i it i itshape i sl i bf b bfseries b tt code sc span rm span sf span relax span protect span`)

	latexCommand = lazy.Pattern(`^(?s)([A-Za-z]+)\s*|^(.)`)
	// Tags hold none of these, so they may be replaced in the finished HTML.
	latexLigatures = strings.NewReplacer("---", "—", "--", "–", "``", "“", "&#39;&#39;", "”", "`", "‘", "&#39;", "’")
	withDots       = strings.NewReplacer("ı", "i", "ȷ", "j")
)

func pairs(list string) map[string]string {
	table := map[string]string{}
	for words := strings.Fields(list); len(words) >= 2; words = words[2:] {
		table[words[0]] = words[1]
	}
	return table
}

// fromLaTeX reads the little LaTeX that bibliographies hold. Of a command that
// it does not know it keeps the argument, or else the name.
func fromLaTeX(source string) string {
	l := latex{rest: source}
	var markup strings.Builder
	for l.rest != "" {
		markup.WriteString(l.item())
	}
	words := strings.FieldsFunc(markup.String(), func(r rune) bool { return r <= ' ' })
	return norm.NFC.String(latexLigatures.Replace(strings.Join(words, " ")))
}

type latex struct {
	rest   string
	inMath bool
}

// item reads a character, a group, or a command with its argument.
func (l *latex) item() string {
	if l.rest == "" {
		return ""
	}
	_, size := utf8.DecodeRuneInString(l.rest)
	sign := l.rest[:size]
	switch l.rest = l.rest[size:]; {
	case sign == "{":
		inside := l.restOfGroup()
		l.rest = strings.TrimPrefix(l.rest, "}")
		return inside
	case sign == "}":
		return ""
	case sign == `\`:
		return l.command()
	case sign == "~":
		return "\u00a0"
	case sign == "$" && (l.inMath || strings.Contains(l.rest, "$")):
		l.inMath = !l.inMath
		return ""
	case sign == "^" && l.inMath:
		return tagged("sup", l.item())
	case sign == "_" && l.inMath:
		return tagged("sub", l.item())
	}
	return html.EscapeString(sign)
}

func (l *latex) restOfGroup() string {
	var markup strings.Builder
	for l.rest != "" && l.rest[0] != '}' {
		markup.WriteString(l.item())
	}
	return markup.String()
}

func (l *latex) command() string {
	match := latexCommand().FindStringSubmatch(l.rest)
	if match == nil {
		return ""
	}
	name := match[1] + match[2]
	switch l.rest = l.rest[len(match[0]):]; {
	case latexAccents[name] != "":
		if letter := withDots.Replace(l.item()); letter != "" {
			return letter + latexAccents[name]
		}
		return html.EscapeString(name)
	case latexSymbols[name] != "":
		return latexSymbols[name]
	case latexTags[name] != "":
		return tagged(latexTags[name], l.item())
	case latexSwitches[name] != "":
		return tagged(latexSwitches[name], l.restOfGroup())
	case name == "url" && strings.HasPrefix(l.rest, "{"):
		var address string
		address, l.rest, _ = strings.Cut(l.rest[1:], "}")
		return strings.ReplaceAll(html.EscapeString(unescapeURL.Replace(address)), "-", "&#45;") // so that two make no dash
	case name == "enquote", name == "mkbibquote":
		return "“" + l.item() + "”"
	case name == "noopsort":
		l.item()
		return ""
	case name == "-", name == "/", name == "@":
		return ""
	case name == `\`, name == ",", name == ";":
		return " "
	case match[1] != "" && strings.HasPrefix(l.rest, "{") && !strings.HasPrefix(l.rest, "{}"):
		return l.item()
	}
	return html.EscapeString(match[0])
}

func tagged(name, markup string) string { return around("<"+name+">", markup, "</"+name+">") }
