package formula

import (
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// survey learns how the page uses its fonts, and returns the lines that are
// near a sign of maths. Most pages have none, and cost no more than this.
func (r *reader) survey(lines []*text.Line) []*text.Line {
	// A matrix or a nested fraction reaches this far from its line.
	const reachEms = 4
	var signs []float64
	var hasRoman bool
	for _, l := range lines {
		var style *page.Style
		var family family
		found := false
		for i := range l.Words {
			w := &l.Words[i]
			if w.Style != style {
				style, family = w.Style, r.family(w.Style)
				hasRoman = hasRoman || !style.Bold && familyOf(style.Font) == romanFont
			}
			found = r.isSign(w, family) || found
		}
		if found && l.Turn == page.Upright {
			signs = append(signs, l.Baseline)
		}
	}
	r.hasUpright = r.hasUpright || hasRoman && r.romanIsMath && r.hasItalic
	var candidates []*text.Line
	for _, l := range lines {
		for len(signs) > 0 && signs[0] < l.Baseline-reachEms*r.em {
			signs = signs[1:]
		}
		isNearSign := len(signs) > 0 && signs[0] < l.Baseline+reachEms*r.em
		isSmall := l.Size() < 0.8*r.em // a script in brackets is no equation's number
		if isNearSign && l.Turn == page.Upright && !text.RightToLeft(l.Words) && (isSmall || !isTag(l)) {
			candidates = append(candidates, l)
		}
	}
	return candidates
}

// isSign reports whether a word suggests a formula, and notes what its font is used for.
func (f *fonts) isSign(w *text.Word, family family) bool {
	if !family.isMath() {
		return !w.Style.Mono && (isEquals(*w) || !isASCII(w.Text) && strings.ContainsFunc(w.Text, isMathOnly))
	}
	// TeX takes bullets, daggers, dot leaders and the brackets of addresses from these fonts.
	if !strings.ContainsFunc(w.Text, func(r rune) bool { return !strings.ContainsRune("•◦†‡§¶∗<>{}\\|·.", r) }) {
		return false
	}
	f.swapsPhis = f.swapsPhis || isSwappedPhi(w)
	isKaTeX := strings.HasPrefix(w.Style.Font, "KaTeX")
	f.hasMath, f.drawsSigns = true, f.drawsSigns || isKaTeX
	isItalicLetter := family == italicFont && strings.ContainsFunc(w.Text, isLatin)
	f.hasItalic = f.hasItalic || isItalicLetter || family == unicodeFont && strings.ContainsFunc(w.Text, isMathOnly)
	f.hasUpright = f.hasUpright || isKaTeX || family == unicodeFont && strings.ContainsFunc(w.Text, isDigit)
	return true
}

func isEquals(w text.Word) bool { return w.Text == "=" }

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
