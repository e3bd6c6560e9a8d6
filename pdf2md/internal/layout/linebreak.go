package layout

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// breakAfter returns the last word of a row as it is spelt in running text, and
// what goes between it and the next row.
func (w *builder) breakAfter(r, next *row, m mode) (word, separator string) {
	last, first := &r.Words[len(r.Words)-1], &next.Words[0]
	word = last.Text
	end, start := cue.Last(word), cue.First(first.Text)
	head := word[:len(word)-len(string(end))]
	if head == "" && last.Is(text.Glued) && len(r.Words) > 1 {
		head = r.Words[len(r.Words)-2].Text
	}
	switch {
	case r.breaks && m != asHeading:
		return word, "\n"
	case last.Is(text.Math):
		return word, " "
	case end == text.SoftHyphen && head != "":
		return strings.TrimSuffix(word, string(end)), ""
	case end == '-' && head != "" && isConjunction(first.Text):
		return word, " " // as in "pre- and post-war"
	case end == '-' && head != "":
		if w.words.keepsHyphen(head, first.Text) || last.Style.Mono && !w.typewritten && w.words.counts[cue.Key(head+first.Text)] == 0 {
			return word, ""
		}
		return word[:len(word)-1], ""
	case joinsUnspaced(end, start):
		return word, ""
	case head != "" && joinsWords(last) || breaksAddress(last, first):
		return word, ""
	default:
		return word, " "
	}
}

// joinsWords reports whether a word ends in a dash or a slash, which has no space after it.
func joinsWords(w *text.Word) bool {
	end := cue.Last(w.Text)
	return end == '—' || end == '–' || end == '/' && !w.Style.Mono
}

// joinsUnspaced reports whether a line breaks in a script that has no spaces between its words.
func joinsUnspaced(end, start rune) bool {
	const sharedMarks = "“”‘’…―" // Chinese and Japanese have these in common with English
	switch {
	case text.IsIdeographic(end):
		return text.IsIdeographic(start) || unicode.IsPunct(end) || strings.ContainsRune(sharedMarks, start)
	case text.IsIdeographic(start):
		return unicode.IsPunct(start) || strings.ContainsRune(sharedMarks, end)
	default:
		return text.IsUnspaced(end) && text.IsUnspaced(start)
	}
}

func isConjunction(word string) bool {
	return slices.Contains([]string{"and", "or", "und", "oder", "bzw.", "sowie", "och", "og"}, word)
}

// breaksAddress reports whether an address or a path goes on after a line's end.
func breaksAddress(last, first *text.Word) bool {
	if last.Link != nil && first.Link != nil && last.Link.URI != "" && last.Link.URI == first.Link.URI {
		const overlap = 4
		before, after := last.Text[max(len(last.Text)-overlap, 0):], strings.TrimRight(first.Text, ".,;)]")
		return strings.Contains(last.Link.URI, before+after[:min(overlap, len(after))]) && strings.ContainsAny(last.Text+after, "/.")
	}
	end := cue.Last(last.Text)
	if !strings.ContainsRune("/._=?&:#", end) {
		return false
	}
	if isPath := last.Style.Mono && first.Style.Mono && (end == '/' || end == '_') && len(last.Text) > 1; isPath {
		return true
	}
	isAddress := cue.IsAddress(last.Text) || strings.HasSuffix(last.Text, "http:") || strings.HasSuffix(last.Text, "https:")
	return isAddress && !unicode.IsUpper(cue.First(first.Text)) && strings.ContainsAny(strings.TrimRight(first.Text, ".,)"), "/._=-")
}
