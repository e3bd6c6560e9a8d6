package feature

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// LooksLikeCode reports whether a line has the signs of a program, whatever its font.
func LooksLikeCode(l *text.Line) bool {
	for i := range l.Words {
		word := l.Words[i].Text
		isCall := strings.Index(word, "(") > 1 && !strings.Contains(word, "(s)") && cue.Digits(word) == 0
		if isCall || strings.ContainsAny(word, "={}←") || strings.Contains(word, "::") || strings.Contains(word, "</") || strings.Contains(word, "->") {
			return true
		}
	}
	return strings.HasPrefix(l.Words[0].Text, "#") || strings.HasPrefix(l.Words[0].Text, "//") || l.Words[0].Text == "$"
}

// IsMostlyCode reports whether many of the monospaced lines look like code.
func IsMostlyCode(lines []*text.Line) bool {
	const minShare = 0.25
	return float64(Count(lines, func(l *text.Line) bool { return isMono(l) && LooksLikeCode(l) })) > minShare*float64(Count(lines, isMono))
}

// IsTypewritten reports whether a page sets even its prose or its captions in a
// monospaced font, as one typed page of a printed report does.
func IsTypewritten(lines []*text.Line) bool {
	const minMonoShare, minSentences = 0.9, 3
	if Share(lines, isMono) < minMonoShare || IsMostlyCode(lines) {
		return false
	}
	isSentence := func(l *text.Line) bool {
		const minWords = 8
		return Count(l.Words, func(w text.Word) bool { return cue.Letters(w.Text) > 0 }) >= minWords && !strings.ContainsAny(l.String(), "#=/*{}<>[]_$|")
	}
	if slices.ContainsFunc(lines, func(l *text.Line) bool { return !isMono(l) && isSentence(l) }) {
		return false
	}
	return Count(lines, isSentence) >= minSentences || slices.ContainsFunc(lines, func(l *text.Line) bool { return isMono(l) && cue.IsCaption(l.String()) })
}

func isMono(l *text.Line) bool { return l.Style.Mono }
