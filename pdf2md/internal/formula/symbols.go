package formula

import (
	"strings"
	"sync"
	"unicode"
)

// class is a node's part in a formula.
type class uint8

const (
	// word is prose, or a name that only its place can make part of a formula.
	word class = iota
	// unknown is a glyph that its font does not identify.
	unknown
	variable
	number
	ordinary
	function
	large
	binary
	relation
	opening
	closing
	fence // a bar, which may open or close
	punctuation
	accent
	radical
)

type symbol struct {
	tex   string
	class class
}

// In these lists, each entry is a character and then its LaTeX, if that differs.
var symbolLists = map[class]string{
	variable: `α\alpha β\beta γ\gamma δ\delta ϵ\epsilon ε\varepsilon ζ\zeta η\eta θ\theta ϑ\vartheta ι\iota κ\kappa ϰ\varkappa
		λ\lambda μ\mu µ\mu ν\nu ξ\xi οo π\pi ϖ\varpi ρ\rho ϱ\varrho σ\sigma ς\varsigma τ\tau υ\upsilon ϕ\phi φ\varphi χ\chi ψ\psi ω\omega
		Γ\Gamma Δ\Delta ∆\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon ϒ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ` + "\u2126" + `\Omega
		ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ℓ\ell ℏ\hbar ℎh ı\imath ȷ\jmath ℘\wp ℵ\aleph ℜ\Re ℑ\Im ∅\emptyset ∞\infty`,
	ordinary: `∂\partial ∇\nabla ∀\forall ∃\exists ∄\nexists ¬\neg ⊤\top ∠\angle ∡\measuredangle △\triangle ♯\sharp ♭\flat
		…\ldots ⋯\cdots ⋮\vdots ⋱\ddots / ∕/ ⁄/ ! #\# %\% ′\prime ″\prime\prime ‴\prime\prime\prime †\dagger ‡\ddagger`,
	large: `∑\sum ∏\prod ∐\coprod ∫\int ∬\iint ∭\iiint ∮\oint ⋃\bigcup ⋂\bigcap ⋀\bigwedge ⋁\bigvee ⨁\bigoplus ⨂\bigotimes ⨀\bigodot ⨆\bigsqcup`,
	binary: `+ −- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∙\cdot ∗* * ⋆\star ∘\circ ◦\circ ∩\cap ∪\cup ∧\wedge ∨\vee ⊕\oplus ⊖\ominus
		⊗\otimes ⊙\odot ⊔\sqcup ⊓\sqcap ⊎\uplus ∖\setminus \\setminus ⋄\diamond ⋉\ltimes ⋊\rtimes`,
	relation: `= < > ≤\le ≥\ge ⩽\leqslant ⩾\geqslant ≦\leqq ≧\geqq ≠\ne ≈\approx ≡\equiv ∼\sim ≃\simeq ≅\cong ∝\propto ≪\ll ≫\gg
		≲\lesssim ≳\gtrsim ≺\prec ≻\succ ⪯\preceq ⪰\succeq ≍\asymp ≐\doteq ≜\triangleq ≔:= ∈\in ∉\notin ∋\ni ⊂\subset ⊃\supset
		⊆\subseteq ⊇\supseteq ⊊\subsetneq ⊋\supsetneq ⊑\sqsubseteq ⊥\perp ⟂\perp ⊢\vdash ⊣\dashv ⊨\models ∤\nmid ∦\nparallel
		→\to ←\leftarrow ↔\leftrightarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ↦\mapsto ↪\hookrightarrow ↑\uparrow ↓\downarrow
		⟶\longrightarrow ⟵\longleftarrow ⟹\Longrightarrow ⟸\Longleftarrow ⟺\Longleftrightarrow ⟼\longmapsto ⇀\rightharpoonup
		⇌\rightleftharpoons ↠\twoheadrightarrow ↗\nearrow ↘\searrow ⊲\lhd ⊳\rhd ` + "\ue020" + `\not`,
	opening:     `( [ {\{ ⟨\langle ` + "\u2329" + `\langle ⌊\lfloor ⌈\lceil`,
	closing:     `) ] }\} ⟩\rangle ` + "\u232a" + `\rangle ⌋\rfloor ⌉\rceil`,
	fence:       `| ∣| ∥\| ‖\|`,
	punctuation: `, ; : ∶: .`,
	radical:     `√\surd`,
	accent: `ˆ\hat ^\hat ˜\tilde ~\tilde ¯\bar ˉ\bar ˙\dot ¨\ddot ˇ\check ˘\breve ´\acute ˚\mathring` +
		" \u0300\\grave \u0301\\acute \u0302\\hat \u0303\\tilde \u0304\\bar \u0305\\bar \u0306\\breve \u0307\\dot \u0308\\ddot" +
		" \u030a\\mathring \u030c\\check \u20d7\\vec",
}

var symbols = sync.OnceValue(func() map[rune]symbol {
	table := map[rune]symbol{}
	for class, list := range symbolLists {
		for entry := range strings.FieldsSeq(list) {
			runes := []rune(entry)
			table[runes[0]] = symbol{string(runes[min(1, len(runes)-1):]), class}
		}
	}
	return table
})

// symbolOf looks a character up. Most are letters and digits, which are no symbols.
func symbolOf(r rune) (s symbol, known bool) {
	if !isLatin(r) && !isDigit(r) {
		s, known = symbols()[r]
	}
	return s, known
}

func isAccent(r rune) bool {
	s, _ := symbolOf(r)
	return s.class == accent
}

// functions are the names that LaTeX has commands for; true if they take limits.
var functions = map[string]bool{
	"sin": false, "cos": false, "tan": false, "cot": false, "sec": false, "csc": false, "arcsin": false, "arccos": false,
	"arctan": false, "sinh": false, "cosh": false, "tanh": false, "coth": false, "exp": false, "log": false, "ln": false,
	"lg": false, "arg": false, "deg": false, "dim": false, "hom": false, "ker": false, "mod": false,
	"lim": true, "max": true, "min": true, "sup": true, "inf": true, "det": true, "gcd": true, "Pr": true,
}

// ligatures are the symbols that TeX builds from two that touch.
var ligatures = map[[2]string]string{
	{"-", `\to`}: `\longrightarrow`, {`\leftarrow`, "-"}: `\longleftarrow`, {`\leftarrow`, `\to`}: `\longleftrightarrow`,
	{"=", `\Rightarrow`}: `\Longrightarrow`, {`\Leftarrow`, "="}: `\Longleftarrow`, {`\Leftarrow`, `\Rightarrow`}: `\Longleftrightarrow`,
	{`\vdash`, `\to`}: `\longmapsto`, {`\hookrightarrow`, `\to`}: `\hookrightarrow`, {`\in`, "/"}: `\notin`,
	{":", "="}: ":=", {":", `\Leftrightarrow`}: `:\Leftrightarrow`,
	{"=", `\Longrightarrow`}: `\Longrightarrow`, {"-", `\longrightarrow`}: `\longrightarrow`, {"=", ":"}: "=:", {"|", "="}: `\models`,
}

// overlays are the symbols that it builds from two in one place.
var overlays = map[[2]string]string{
	{`\sim`, "="}: `\cong`, {`\not`, "="}: `\ne`, {`\not`, `\in`}: `\notin`, {"/", `\in`}: `\notin`, {"/", "="}: `\ne`,
}

const (
	firstAlphabet = 0x1D400
	firstGreek    = 0x1D6A8
	firstDigit    = 0x1D7CE
	lastAlphabet  = 0x1D7FF
)

// alphabetOf returns the command for the Unicode maths alphabet that r is in,
// which is empty for the italic one.
func alphabetOf(r rune) (command string, ok bool) {
	const latinLetters, greekLetters = 52, 58
	switch {
	case r > lastAlphabet:
		return "", false
	case r >= firstDigit:
		return [...]string{`\mathbf`, `\mathbb`, `\mathsf`, `\mathbf`, `\mathtt`}[(r-firstDigit)/10], true
	case r >= firstGreek:
		if (r-firstGreek)/greekLetters == 1 {
			return "", true
		}
		return `\boldsymbol`, true
	case r >= firstAlphabet:
		return [...]string{
			`\mathbf`, "", `\boldsymbol`, `\mathcal`, `\mathcal`, `\mathfrak`, `\mathbb`, `\mathfrak`,
			`\mathsf`, `\mathsf`, `\mathsf`, `\mathsf`, `\mathtt`, "",
		}[(r-firstAlphabet)/latinLetters], true
	case r < 'ℂ':
		return "", false
	case strings.ContainsRune("ℂℍℕℙℚℝℤ", r):
		return `\mathbb`, true
	case strings.ContainsRune("ℬℰℱℋℐℒℳℛ", r):
		return `\mathcal`, true
	case strings.ContainsRune("ℭℌℨ", r):
		return `\mathfrak`, true
	default:
		return "", r == 'ℎ'
	}
}

// isMathOnly reports whether prose has no use for r, whatever its font.
func isMathOnly(r rune) bool {
	if r < 'ℂ' {
		return false
	}
	_, styled := alphabetOf(r)
	isOperator := r >= '∀' && r <= '⋿' // their block
	return styled || isOperator && strings.ContainsRune("∑∏∫∬∭∮⋃⋂∂∇∀∃∈∉⊂⊃⊆⊇∩∪⊕⊗", r)
}

func isLatin(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isCombining(r rune) bool { return r > unicode.MaxASCII && unicode.Is(unicode.Mn, r) }
