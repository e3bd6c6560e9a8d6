package formula

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// token is a part of a word: a symbol, a number or a run of letters.
type token struct {
	line   *text.Line
	word   *text.Word
	text   string
	x0, x1 float64
	glyphs int32
	// index is its place among all the tokens, which are in their lines' order.
	index int
}

// split appends a word's tokens, and shares out its width and its glyphs among them.
func (f *fonts) split(tokens []token, line *text.Line, w *text.Word) []token {
	family := f.family(w.Style)
	if w.Style.Mono && !family.isMath() || tokenLength(w.Text, family) == len(w.Text) {
		return append(tokens, token{line: line, word: w, text: w.Text, x0: w.Box.X0, x1: w.Box.X1, glyphs: w.Glyphs})
	}
	total, left := width(w.Text), w.Glyphs
	x := w.Box.X0
	for rest := w.Text; rest != ""; {
		n := tokenLength(rest, family)
		t := token{line: line, word: w, text: rest[:n], x0: x}
		x += w.Box.Width() * width(t.text) / max(total, 0.01)
		t.x1, t.glyphs = x, min(int32(utf8.RuneCountInString(t.text)), left) //nolint:gosec // a word is short
		tokens, rest, left = append(tokens, t), rest[n:], left-t.glyphs
	}
	last := &tokens[len(tokens)-1]
	last.x1, last.glyphs = w.Box.X1, last.glyphs+left
	return tokens
}

// width estimates the width of text in ems.
func width(s string) (ems float64) {
	for _, r := range s {
		switch {
		case isCombining(r):
		case strings.ContainsRune(".,;:!|∣′·⋅il", r):
			ems += 0.28
		case strings.ContainsRune("()[]⟨⟩‖∥jt𝑖𝑗𝑡", r):
			ems += 0.39
		case unicode.IsUpper(r) || unicode.IsSymbol(r) || r == 'm' || r == '𝑚':
			ems += 0.77
		default:
			ems += 0.5
		}
	}
	return ems
}

// tokenLength returns how many bytes of s make its first token.
func tokenLength(s string, family family) int {
	first, n := utf8.DecodeRuneInString(s)
	isPart := func(r rune) bool {
		if r < utf8.RuneSelf {
			return isLatin(r)
		}
		_, styled := alphabetOf(r)
		return unicode.IsLetter(r) && !styled && !isAccent(r) && (family == textFont || symbols()[r].class != variable)
	}
	spells := isPart(first) && (family < italicFont || family == uprightFont || family == unicodeFont)
	for n < len(s) {
		r, size := utf8.DecodeRuneInString(s[n:])
		decimal := r == '.' && n+1 < len(s) && isDigit(rune(s[n+1]))
		if continues := isCombining(r) || spells && isPart(r) || isDigit(first) && (isDigit(r) || decimal); !continues {
			break
		}
		n += size
	}
	return n
}
