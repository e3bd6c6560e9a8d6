package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Figures further apart than this are two values. The space that groups
	// digits in thousands is narrower.
	minValueGapEms = 0.42
	// Fewer dots than this are an ellipsis, or stand for a missing value.
	minLeaderDots = 4
)

// phrase is a line, or the part of one that may lie in a single cell.
type phrase struct {
	*text.Line
	source int  // the index of the line that it was cut from
	led    bool // dots lead from it to the next phrase
	taken  bool
}

// part returns some of the phrase's words as a phrase.
func (p *phrase) part(words []text.Word) *phrase {
	if words[0].Is(text.Glued) {
		words = slices.Clone(words)
		words[0].Marks &^= text.Glued
	}
	return &phrase{Line: text.NewLine(slices.Clip(words), p.Seq), source: p.source}
}

// cut appends the parts of a phrase that is cut between the words that pass a test.
func (p *phrase) cut(parts []*phrase, isCut func(left, right *text.Word) bool) []*phrase {
	start := 0
	for i := 1; i < len(p.Words) && p.isUpright(); i++ {
		if isCut(&p.Words[i-1], &p.Words[i]) {
			parts, start = append(parts, p.part(p.Words[start:i])), i
		}
	}
	if start == 0 {
		return append(parts, p)
	}
	last := p.part(p.Words[start:])
	last.led = p.led
	return append(parts, last)
}

// cutPhrases cuts lines at leaders, at rules and between values.
func (s *sheet) cutPhrases(lines []*text.Line) {
	var tab float64 // the least gap in this line that is no space
	isCut := func(left, right *text.Word) bool {
		gap := span{left.Box.X1, right.Box.X0}
		if gap.length() > tab && !left.Style.Mono && !text.IsBullet(left.Text) && !markerPattern.MatchString(left.Text) {
			return true
		}
		if gap.length() > minValueGapEms*left.Style.Size && isFigure(left.Text) && isFigure(right.Text) {
			return true
		}
		return inOtherCells(left, right) || len(s.down) > 0 && !right.Is(text.Glued) && crosses(s.down, gap.grow(s.em/10), left.Box.MidY())
	}
	whole := make([]phrase, len(lines))
	s.phrases = make([]*phrase, 0, len(lines))
	for i, line := range lines {
		whole[i] = phrase{Line: line, source: i}
		p := &whole[i]
		tab = leastTab(line)
		for p != nil {
			var before, ornament *phrase
			if before, ornament, p = p.cutOrnament(); before != nil {
				s.phrases = before.cut(s.phrases, isCut)
			}
			if ornament != nil {
				s.ornaments = append(s.ornaments, ornament)
			}
		}
	}
	byBaseline := func(a, b *phrase) int { return cmp.Compare(a.Baseline, b.Baseline) }
	slices.SortStableFunc(s.phrases, byBaseline)
	slices.SortStableFunc(s.ornaments, byBaseline)
	s.addTypedRules()
}

// leastTab is the width from which a gap in a line is a tab. Justification
// widens all of a line's spaces alike, and a full stop's by half as much again.
func leastTab(line *text.Line) float64 {
	const minTabEms, minTabSpaces = 0.65, 2.2
	space, spaces := line.Size(), 0
	for i := 1; i < len(line.Words); i++ {
		if !line.Words[i].Is(text.Glued) {
			space, spaces = min(space, line.Words[i].Box.X0-line.Words[i-1].Box.X1), spaces+1
		}
	}
	if spaces < 2 {
		space = 0
	}
	return max(minTabEms*line.Size(), minTabSpaces*space)
}

// cutOrnament cuts a phrase around its first leader or typed rule. Any part may be nil.
func (p *phrase) cutOrnament() (before, ornament, after *phrase) {
	for i := 0; i < len(p.Words) && p.isUpright(); i++ {
		end, label := ornamentAt(p.Words, i)
		if end == i {
			continue
		}
		head, dots := slices.Clone(p.Words[:i]), slices.Clone(p.Words[i:end])
		if label != "" {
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

// ornamentAt returns the end of the ornament that starts in a word, which is
// that word's index if none does, and the text that it follows in the word.
func ornamentAt(words []text.Word, at int) (end int, label string) {
	const dotRunes = ".…·"
	word := words[at].Text
	if isTypedRule(word) {
		return at + 1, ""
	}
	if last := word[len(word)-1]; last != '.' && last < utf8.RuneSelf {
		return at, ""
	}
	dots := func(s string) int { return strings.Count(s, ".") + strings.Count(s, "·") + 3*strings.Count(s, "…") }
	label = strings.TrimRight(word, dotRunes)
	n := dots(word[len(label):])
	for end = at + 1; n > 0 && end < len(words) && strings.Trim(words[end].Text, dotRunes) == ""; end++ {
		n += dots(words[end].Text)
	}
	if n < minLeaderDots {
		return at, ""
	}
	return end, label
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

// addTypedRules counts each row of dashes as a rule.
func (s *sheet) addTypedRules() {
	drawn := len(s.across)
	for _, p := range s.ornaments {
		if isTypedRule(p.Words[0].Text) {
			s.across = append(s.across, rule{xSpan(p.Box), p.Box.MidY()})
		}
	}
	if len(s.across) > drawn {
		s.across = joinStrokes(s.across, s.em)
	}
}

func (p *phrase) isUpright() bool { return p.Turn == page.Upright }
