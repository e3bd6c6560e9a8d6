package field

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

func isLeaderSign(r rune) bool { return r == '.' || r == '_' || r == '…' || r == '·' }

// A shorter run of dots is an ellipsis, and one of underscores part of a name.
var leaderRun = lazy.Pattern(`[.·]{4,}|_{3,}|…[….]+`)

func mayHaveLeader(word string) bool {
	// This runs on every word. A leader has three bytes or more, so a look at every third finds it.
	for i := 2; i < len(word); i += 3 {
		if c := word[i]; c == '.' || c == '_' || c >= utf8.RuneSelf {
			return slices.ContainsFunc([]string{"....", "___", "……", "····"}, func(leader string) bool { return strings.Contains(word, leader) })
		}
	}
	return false
}

func hasLeader(words []text.Word) bool {
	for i := range words {
		if mayHaveLeader(words[i].Text) {
			return true
		}
	}
	return false
}

func isFiller(word string) bool {
	return !strings.ContainsFunc(word, func(r rune) bool { return !isLeaderSign(r) })
}

// isLeaderAt reports whether a word only leads the eye, or marks a blank.
func isLeaderAt(words []text.Word, i int) bool {
	w := &words[i]
	if !isFiller(w.Text) {
		return false
	}
	isFullStop := w.Text == "." && w.Is(text.Glued) && (i+1 == len(words) || !isFiller(words[i+1].Text))
	isDot := utf8.RuneCountInString(w.Text) == 1 && w.Text != "."
	return !isFullStop && !isDot && (w.Text != "..." || i+1 == len(words))
}

// partLeaders makes a word of each leader that is a part of one, as in "Name:_____,".
func partLeaders(words []text.Word) []text.Word {
	isMixed := func(w text.Word) bool { return firstPartEnd(w) < len(w.Text) }
	if !hasLeader(words) || !slices.ContainsFunc(words, isMixed) {
		return words
	}
	parted := make([]text.Word, 0, len(words))
	for _, w := range words {
		for w.Text != "" {
			var first text.Word
			first, w = splitWord(w, firstPartEnd(w))
			parted = append(parted, first)
		}
	}
	return parted
}

// firstPartEnd is the byte at which a word's first leader starts, or ends if the word starts with it.
func firstPartEnd(w text.Word) int {
	// Most words have no dot or nothing else, and the pattern is slow.
	if w.Is(text.Math) || !strings.ContainsFunc(w.Text, isLeaderSign) || strings.Trim(w.Text, ".") == "" {
		return len(w.Text)
	}
	if at := leaderRun().FindStringIndex(w.Text); at != nil {
		return cmp.Or(at[0], at[1])
	}
	return len(w.Text)
}

// splitWord cuts a word at a byte, and shares its width between the parts.
func splitWord(w text.Word, at int) (first, rest text.Word) {
	first, rest = w, w
	first.Text, rest.Text = w.Text[:at], w.Text[at:]
	if rest.Text == "" {
		return first, rest
	}
	first.Glyphs = min(int32(utf8.RuneCountInString(first.Text)), w.Glyphs)
	first.Box.X1 = w.Box.X0 + w.Box.Width()*roughWidth(first.Text)/roughWidth(w.Text)
	rest.Glyphs, rest.Box.X0, rest.Marks = w.Glyphs-first.Glyphs, first.Box.X1, w.Marks|text.Glued
	return first, rest
}

// roughWidth counts a dot as half a letter.
func roughWidth(s string) float64 {
	return float64(utf8.RuneCountInString(s)) - float64(strings.Count(s, "."))/2
}
