package text

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/bidi"
)

func isRightToLeft(r rune) bool {
	inBlock := r >= 0x590 && (r < 0x900 || r >= 0xFB1D && r < 0xFE00 || r >= 0xFE70 && r < 0xFF00)
	return inBlock && !unicode.IsDigit(r)
}

// reverseClusters puts a right-to-left word in logical order. The letters of a
// ligature, and a letter's vowel marks, are in that order already.
func reverseClusters(chars []char) []char {
	reversed := make([]char, 0, len(chars))
	for end := len(chars); end > 0; {
		start := end - 1
		for start > 0 && chars[start].trails {
			start--
		}
		reversed, end = append(reversed, chars[start:end]...), start
	}
	return reversed
}

// direction is -1 for a right-to-left word, 1 for a word of other letters, and
// 0 for digits and punctuation.
func direction(w *Word) int {
	for _, r := range w.Text {
		if isRightToLeft(r) {
			return -1
		}
		if unicode.IsLetter(r) {
			return 1
		}
	}
	return 0
}

// RightToLeft reports whether the words start and end in a right-to-left script
// or, when their ends differ, are mostly in one.
func RightToLeft(words []Word) bool {
	if d := direction(&words[0]); d != 0 && d == direction(&words[len(words)-1]) {
		return d < 0
	}
	balance := 0
	for i := range words {
		balance += direction(&words[i]) * int(words[i].Glyphs)
	}
	return balance < 0
}

// Logical returns words that stand from left to right in the order in which
// they are read. Text with no right-to-left word is returned as it is.
func Logical(words []Word) []Word {
	if !hasRightToLeft(words) {
		return words
	}
	words = splitPunctuation(words)
	levels := embeddingLevels(words)
	order := make([]int, len(words))
	for i := range order {
		order[i] = i
	}
	// Unicode's reordering is its own inverse: reverse the runs, deepest first.
	for level := 2; level >= 1; level-- {
		for start := 0; start < len(order); start++ {
			end := start
			for end < len(order) && levels[order[end]] >= level {
				end++
			}
			slices.Reverse(order[start:end])
			start = end
		}
	}
	logical := make([]Word, len(words))
	for i, from := range order {
		logical[i] = words[from]
		logical[i].Marks &^= Glued
		if i > 0 && words[seam(order[i-1], from, levels)].Is(Glued) {
			logical[i].Marks |= Glued
		}
		if levels[from] == 1 && direction(&words[from]) == 0 {
			logical[i].Text = bidi.ReverseString(words[from].Text) // and mirrors brackets
		}
	}
	return logical
}

func hasRightToLeft(words []Word) bool {
	for i := range words {
		if s := words[i].Text; s != "" && !isLatinLetter(s[0]) && direction(&words[i]) < 0 {
			return true
		}
	}
	return false
}

func isLatinLetter(b byte) bool { return b >= 'a' && b <= 'z' || b >= 'A' && b <= 'Z' }

// seam is the word, in visual order, whose left edge stands for the gap
// between two words that are read one after the other.
func seam(before, after int, levels []int) int {
	left, right := min(before, after), max(before, after)
	if levels[left] > levels[right] {
		return right // the gap is at the outer word, since the inner run was reversed
	}
	return left + 1
}

// embeddingLevels gives 0 to left-to-right text, 1 to right-to-left text, and 2
// to numbers and left-to-right text inside that.
func embeddingLevels(words []Word) []int {
	base := 1
	if RightToLeft(words) {
		base = -1
	}
	nearest := func(i, step int) int {
		for ; i >= 0 && i < len(words); i += step {
			if d := direction(&words[i]); d != 0 {
				return d
			}
		}
		return base
	}
	levels := make([]int, len(words))
	for i := range words {
		d := nearest(i, -1)
		if d != nearest(i, 1) {
			d = base
		}
		switch {
		case d > 0 && base > 0:
		case d > 0 || strings.ContainsFunc(words[i].Text, unicode.IsDigit):
			levels[i] = 2
		default:
			levels[i] = 1
		}
	}
	return levels
}

// splitPunctuation parts the punctuation at the edges of numbers and
// left-to-right words from them, since it follows the surrounding direction.
func splitPunctuation(words []Word) []Word {
	isEdge := func(r rune) bool { return unicode.IsPunct(r) && r != '%' }
	var split []Word
	for _, w := range words {
		core := strings.TrimFunc(w.Text, isEdge)
		if core == "" || direction(&w) < 0 {
			split = append(split, w)
			continue
		}
		start := strings.Index(w.Text, core)
		for _, part := range []string{w.Text[:start], core, w.Text[start+len(core):]} {
			if part != "" {
				w.Text = part
				split = append(split, w)
				w.Marks, w.Glyphs = w.Marks|Glued, 0
			}
		}
	}
	return split
}
