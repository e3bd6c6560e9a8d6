package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// isCurrency reports whether a word is a currency sign, perhaps with its country, as "US$" is.
func isCurrency(word string) bool {
	const maxCountryLetters = 2
	sign, size := utf8.DecodeLastRuneInString(word)
	country := word[:len(word)-size]
	return unicode.Is(unicode.Sc, sign) && len(country) <= maxCountryLetters && strings.TrimFunc(country, unicode.IsUpper) == ""
}

// isNil reports whether a word is a dash that stands for no amount.
func isNil(word string) bool {
	isDash := func(r rune) bool { return r == '-' || r == '–' || r == '—' || r == '−' }
	isOther := func(r rune) bool { return !isDash(r) && r != '%' && !unicode.Is(unicode.Sc, r) }
	return !strings.ContainsFunc(word, isOther) && strings.ContainsFunc(word, isDash)
}

// isClosing reports whether a word only ends a figure.
func isClosing(word string) bool { return strings.Trim(word, ")%") == "" }

func endsFigure(word string) bool { return isFigure(word) || isNil(word) || isClosing(word) }

func withSigns(tiers []tier) []tier {
	signed := make([]tier, len(tiers))
	for i, t := range tiers {
		signed[i] = joinSigns(t)
	}
	return signed
}

// joinSigns puts the signs that are set apart with their figures: a currency
// with the amount after it, and a bracket, a per cent sign or a note's mark with the one before.
func joinSigns(t tier) tier {
	if !t.isSplit() && !isLeadingSign(t.phrases[0].Words[0]) {
		return t
	}
	last := t.phrases[len(t.phrases)-1]
	trails := isCurrency(last.Words[len(last.Words)-1].Text) // as in "12,50 €"
	parts := t.phrases
	if !trails && slices.ContainsFunc(parts, func(p *phrase) bool { return slices.ContainsFunc(p.Words[1:], isLeadingSign) }) {
		parts = nil
		for _, p := range t.phrases {
			parts = p.cut(parts, func(left, right *text.Word) bool {
				return isLeadingSign(*right) && (endsFigure(left.Text) || left.Is(text.Super))
			})
		}
	}
	joined := append(make([]*phrase, 0, usualItems), parts[0].withSignGlued())
	for _, p := range parts[1:] {
		switch before := &joined[len(joined)-1]; {
		case !trails && (*before).isCurrency() && p.isFigures():
			*before = (*before).followedBy(p, text.Glued)
		case (*before).isFigures() && p.closes(*before):
			*before = (*before).followedBy(p, text.Glued)
		case (*before).isFigures() && p.isMarkOf(*before):
			*before = (*before).followedBy(p, text.Glued|text.Super)
		case trails && (*before).isFigures() && p.isCurrency():
			*before = (*before).followedBy(p, 0)
		default:
			joined = append(joined, p.withSignGlued())
		}
	}
	if !slices.Equal(joined, t.phrases) {
		t.phrases = slices.Clone(joined)
	}
	return t
}

// withSignGlued closes the space that only the width of a column leaves between a currency sign and its amount.
func (p *phrase) withSignGlued() *phrase {
	if len(p.Words) != 2 || !isLeadingSign(p.Words[0]) || !p.isFigures() {
		return p
	}
	return p.part(p.Words[:1]).followedBy(p.part(p.Words[1:]), text.Glued)
}

// isLeadingSign reports whether a word is one of the currency signs that are written before amounts.
func isLeadingSign(w text.Word) bool { return w.Text == "$" || w.Text == "£" || w.Text == "¥" }

func (p *phrase) isCurrency() bool { return len(p.Words) == 1 && isCurrency(p.Words[0].Text) }

// closes reports whether a phrase is only the end of the figure before it.
func (p *phrase) closes(figure *phrase) bool {
	const maxGapEms = 2
	return len(p.Words) == 1 && p.Box.X0-figure.Box.X1 < maxGapEms*figure.Size() && isClosing(p.Words[0].Text)
}

// isMarkOf reports whether a phrase is the mark of a note on the figure before it.
func (p *phrase) isMarkOf(figure *phrase) bool {
	const maxGapEms, minRiseEms = 1.5, 0.15
	isNear, isRaised := p.Box.X0-figure.Box.X1 < maxGapEms*figure.Size(), figure.Baseline-p.Baseline > minRiseEms*figure.Size()
	return len(p.Words) == 1 && isNear && isRaised && areMarksOf([]*phrase{p}, figure)
}

func (p *phrase) followedBy(next *phrase, joint text.Marks) *phrase {
	words := slices.Concat(p.Words, next.Words)
	words[len(p.Words)].Marks |= joint
	return p.part(words)
}

// isFigures reports whether a phrase is a value, or a dash in place of one.
func (p *phrase) isFigures() bool {
	if unicode.IsLetter(p.firstRune()) && !p.Words[0].Is(text.Super) {
		return false
	}
	return p.isUpright() && (p.isValue() || p.isNil())
}

// isNil reports whether a phrase is a dash, perhaps with the signs of an amount.
func (p *phrase) isNil() bool {
	isDash := func(w text.Word) bool { return isNil(w.Text) }
	isSign := func(w text.Word) bool { return isNil(w.Text) || isClosing(w.Text) || isCurrency(w.Text) }
	return slices.ContainsFunc(p.Words, isDash) && feature.Share(p.Words, isSign) == 1
}

// isMoney reports whether a phrase is an amount with a currency sign.
func (p *phrase) isMoney() bool {
	return p.isFigures() && strings.ContainsFunc(p.String(), func(r rune) bool { return unicode.Is(unicode.Sc, r) })
}

// unmarked is the extent of a phrase without the notes' marks after it.
func (p *phrase) unmarked() span {
	last := len(p.Words) - 1
	for last > 0 && p.Words[last].Is(text.Super) {
		last--
	}
	return span{p.Box.X0, p.Box.X1 - (p.Words[len(p.Words)-1].Box.X1 - p.Words[last].Box.X1)}
}

// isPrice reports whether a phrase is an amount with two decimal places.
func (p *phrase) isPrice() bool {
	word := p.Words[0].Text
	point := len(word) - len(".00")
	return p.isAmount() && point > 0 && strings.ContainsRune(".,", rune(word[point]))
}
