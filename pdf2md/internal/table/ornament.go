package table

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Fewer dots than this are an ellipsis, or stand for a missing value.
const minLeaderDots = 4

// cutLeader cuts a phrase around its first leader. Any part may be nil.
func (p *phrase) cutLeader() (before, ornament, after *phrase) {
	for i := 0; i < len(p.Words) && p.isUpright(); i++ {
		end, label := leaderAt(p.Words, i)
		if end == i {
			continue
		}
		head, dots := p.Words[:i:i], p.Words[i:end]
		if label != "" {
			dots = slices.Clone(dots)
			head = append(head, cutWord(&dots[0], label))
		}
		if len(head) > 0 {
			before = p.part(head)
			before.led = true
		}
		if end < len(p.Words) {
			after = p.part(p.Words[end:])
		}
		return before, p.part(dots), after
	}
	return p, nil, nil
}

// leaderAt returns the end of the leader that starts in a word, which is
// that word's index if none does, and the text that it follows in the word.
func leaderAt(words []text.Word, at int) (end int, label string) {
	word := words[at].Text
	if last := word[len(word)-1]; last != '.' && last < utf8.RuneSelf {
		return at, ""
	}
	label, n := cutDots(word)
	for end = at + 1; n > 0 && end < len(words); end++ {
		rest, dots := cutDots(words[end].Text)
		if rest != "" {
			break
		}
		n += dots
	}
	cutShort := n == 2 && at > 0 && end == len(words) && label == "" // by a long label
	if n < minLeaderDots && !cutShort {
		return at, ""
	}
	return end, label
}

// cutDots returns a word without the dots at its end, and counts them.
func cutDots(word string) (rest string, dots int) {
	for {
		last, size := utf8.DecodeLastRuneInString(word)
		switch last {
		case '.', '·':
			dots++
		case '…':
			dots += len("...")
		default:
			return word, dots
		}
		word = word[:len(word)-size]
	}
}

// cutWord takes a label off the front of a word that ends in dots.
func cutWord(word *text.Word, label string) text.Word {
	const dotWidth = 0.55 // of a letter's, in a proportional font
	head := *word
	head.Text, word.Text = label, word.Text[len(label):]
	letters, dots := float64(utf8.RuneCountInString(label)), float64(utf8.RuneCountInString(word.Text))
	word.Glyphs = min(word.Glyphs, int32(dots))
	head.Glyphs -= word.Glyphs
	if !word.Style.Mono {
		dots *= dotWidth
	}
	head.Box.X1 = head.Box.X0 + head.Box.Width()*letters/(letters+dots)
	word.Box.X0 = head.Box.X1
	return head
}

// isTypedRule reports whether a line is a row of dashes that stands for a rule.
// In a cell that real rules make, such a row is text.
func (s *search) isTypedRule(line *text.Line) bool {
	const strokes, joints = "-−=_─═━—", " +|:│┌┬┐├┼┤└┴┘"
	const minStrokes = 5 // fewer stand for a missing value
	if first := cue.First(line.Words[0].Text); !strings.ContainsRune(strokes+joints, first) {
		return false
	}
	typed := line.String()
	return strings.Trim(typed, strokes+joints) == "" &&
		feature.Count([]rune(typed), func(r rune) bool { return strings.ContainsRune(strokes, r) }) >= minStrokes &&
		!slices.ContainsFunc(s.frames, func(f frame) bool { return len(f.down) > 2 && f.box.Holds(line.Box) })
}
