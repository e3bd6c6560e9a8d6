package table

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// isFigure reports whether a word is a number, perhaps with signs or a short unit.
func isFigure(word string) bool {
	const maxUnitLetters = 1
	digits, letters := 0, 0
	for _, r := range word {
		switch {
		case unicode.IsDigit(r):
			digits++
		case unicode.IsLetter(r):
			if letters++; digits == 0 || letters > maxUnitLetters {
				return false
			}
		}
	}
	return digits > 0
}

// isValueWord reports whether a word is a figure, a tick or a cross.
func isValueWord(word string) bool {
	return isFigure(word) || isTick(word)
}

func isTick(word string) bool {
	return word == "✓" || word == "✔" || word == "✗" || word == "✘"
}

// isSymbol reports whether a phrase is one tick, cross or dot.
func (p *phrase) isSymbol() bool {
	return len(p.Words) == 1 && (isTick(p.Words[0].Text) || p.Words[0].Text == "●" || p.Words[0].Text == "○")
}

// isValue reports whether a phrase is figures and signs, note marks aside.
func (p *phrase) isValue() bool {
	figures := 0
	for i := range p.Words {
		switch w := &p.Words[i]; {
		case w.Is(text.Super):
		case isFigure(w.Text):
			figures++
		case strings.ContainsFunc(w.Text, unicode.IsLetter):
			return false
		}
	}
	return figures > 0
}

// isQuantity reports whether a phrase is a value, or a range such as "2 to 5".
func (p *phrase) isQuantity() bool {
	const rangeWords = 3
	return p.isValue() || len(p.Words) == rangeWords && isFigure(p.Words[0].Text) && isFigure(p.Words[2].Text)
}

// isAmount reports whether a phrase is a value that would not head a column.
func (p *phrase) isAmount() bool { return p.isValue() && !p.isYear() }

// isYear reports whether a phrase starts with a year.
func (p *phrase) isYear() bool { return startsWithYear(p.Words[0].Text) }

func (p *phrase) isWorded() bool {
	return slices.ContainsFunc(p.Words, func(w text.Word) bool { return strings.ContainsFunc(w.Text, cue.IsAlphanumeric) })
}

func (p *phrase) opening() string { return text.Join(p.Words[:min(len(p.Words), 4)]) }

func (p *phrase) isCaption() bool { return cue.IsCaption(p.opening()) }

func (p *phrase) isTableCaption() bool { return cue.IsTableCaption(p.opening()) }

// isMarker reports whether a phrase could number an item, a heading or a reference.
func (p *phrase) isMarker() bool { return len(p.Words) <= 3 && isMarker(p.String()) }

// isSectionNumber reports whether a phrase is like "3", "2.1", "IV" or "Appendix B".
func (p *phrase) isSectionNumber() bool {
	const maxWords, maxFigures = 2, 3
	number := strings.TrimRight(p.Words[len(p.Words)-1].Text, ".:")
	title, isChapter := cue.Chapter(p.String())
	isNumber := len(number) == 1 || len(number) <= maxFigures && isFigure(number) || cue.Roman(number) > 0 || isMarker(number)
	return p.isMarker() || isChapter && title == "" || len(p.Words) <= maxWords && isNumber
}

func (p *phrase) isBold() bool {
	return p.Style.Bold || p.Words[0].Is(text.Overprinted)
}

func (p *phrase) isMono() bool { return p.Style.Mono }

// isMath reports whether a phrase has a relation's sign or a mathematical font.
func (p *phrase) isMath() bool {
	for i := range p.Words {
		w := &p.Words[i]
		isNewStyle := i == 0 || w.Style != p.Words[i-1].Style
		if isNewStyle && isMathFont(w.Style.Font) || strings.ContainsFunc(w.Text, isMathSign) {
			return true
		}
	}
	return false
}

func isMathFont(font string) bool {
	return slices.ContainsFunc([]string{"CMEX", "CMMI", "CMSY", "Math"}, func(part string) bool { return strings.Contains(font, part) })
}

func isMathSign(r rune) bool {
	return r == '=' || r > unicode.MaxASCII && strings.ContainsRune("⇒⇔∑∫→↦", r)
}

func (p *phrase) firstRune() rune { return cue.First(p.Words[0].Text) }

func (p *phrase) lastRune() rune { return cue.Last(p.Words[len(p.Words)-1].Text) }

func (p *phrase) startsWithBullet() bool { return text.IsBullet(p.Words[0].Text) }

func (p *phrase) startsSmall() bool { return unicode.IsLower(p.firstRune()) }

func (p *phrase) startsCapital() bool { return unicode.IsUpper(p.firstRune()) }

func (p *phrase) isLong() bool { return feature.IsLong(p.Line) }
