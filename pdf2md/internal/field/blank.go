package field

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Filled is a line whose blanks were typed over. It is handed back with each value in the place of its blank.
type Filled struct {
	// Blanks are the underscores and dots that were left out.
	Blanks []*text.Line
}

// IsFloat is false, since the line stays a part of the text.
func (*Filled) IsFloat() bool { return false }

// answer is a line that lies over a blank.
type answer struct {
	value, label *text.Line
	blank        page.Rect
	// isRule says that the blank is drawn, and not a word of the label's line.
	isRule bool
}

var answerClues = clue.NewTable("filled blank", 0,
	clue.For(clue.Decisive, "is typed over underscores or dots", func(a answer) bool { return !a.isRule }),
	clue.Against(clue.Decisive, "the rule only underlines it", answer.isUnderlined),
	clue.For(clue.Decisive, "is typed on the rule after a label", answer.isOtherHand),
)

func (a answer) isUnderlined() bool {
	const minSpareEms = 1.5
	return a.blank.Width() < a.value.Box.Width()+minSpareEms*a.value.Size() || a.value.Words[0].Link != nil
}

func (a answer) isOtherHand() bool {
	value, label := a.value.Style, a.label.Style
	isOtherType := value.Mono != label.Mono || value.Color != label.Color || !isOneFamily(value, label)
	isRaised := a.label.Baseline-a.value.Baseline > a.label.Size()/10
	isWord := cue.Letters(a.value.String())+cue.Digits(a.value.String()) > 1 // a lone letter on a line labels an arrow
	return isOtherType && isRaised && isWord || strings.HasSuffix(a.label.String(), ":") && (isOtherType || isRaised)
}

// ProposeFilled offers the lines with blanks on which something was typed.
func ProposeFilled(p *feature.Page) (proposals []*region.Proposal) {
	taken := map[*text.Line]bool{}
	for i, l := range p.Lines {
		if l.Turn != page.Upright || !hasLineAtItsHeight(p.Lines, i) || taken[l] {
			continue
		}
		rule, hasRule := ruleAfter(p, l)
		if !hasRule && !hasLeader(l.Words) || text.RightToLeft(l.Words) {
			continue
		}
		words := joinBlanks(partLeaders(l.Words))
		if hasRule {
			words = append(words, text.Word{Text: "___", Box: rule, Style: l.Style})
		}
		if proposal := fill(p, l, words, taken); proposal != nil {
			proposals = append(proposals, proposal)
		}
	}
	return proposals
}

// hasLineAtItsHeight is a quick test that something could be typed on one of some lines that are sorted by baseline.
func hasLineAtItsHeight(lines []*text.Line, i int) bool {
	return i > 0 && isTypedHeight(lines[i-1], lines[i]) || i+1 < len(lines) && isTypedHeight(lines[i+1], lines[i])
}

// isTypedHeight reports whether a value's baseline is near enough to a line's to be on its blanks.
func isTypedHeight(value, l *text.Line) bool {
	const maxRiseEms, maxDropEms = 0.75, 0.35
	rise := (l.Baseline - value.Baseline) / l.Size()
	return rise < maxRiseEms && rise > -maxDropEms
}

func isBlank(w text.Word) bool { return len(w.Text) > 2 && isFiller(w.Text) && mayHaveLeader(w.Text) }

// joinBlanks makes one word of the blanks that follow each other.
func joinBlanks(words []text.Word) []text.Word {
	joined := make([]text.Word, 0, len(words))
	for _, w := range words {
		if last := len(joined) - 1; last >= 0 && isBlank(joined[last]) && isFiller(w.Text) && !w.Is(text.Glued) {
			joined[last].Box.X1, joined[last].Glyphs = w.Box.X1, joined[last].Glyphs+w.Glyphs
		} else {
			joined = append(joined, w)
		}
	}
	return joined
}

// ruleAfter returns the blank that a rule makes right after a line, on its baseline.
func ruleAfter(p *feature.Page, l *text.Line) (blank page.Rect, found bool) {
	const maxWords, maxGapEms, minBlankEms, maxPageRules = 8, 6, 4, 200
	if len(l.Words) > maxWords || len(p.Rules) > maxPageRules || feature.IsLong(l) && cue.Last(l.Words[len(l.Words)-1].Text) != ':' {
		return blank, false
	}
	em := l.Size()
	for i := range p.Rules {
		r := &p.Rules[i]
		drop, gap := r.Box.MidY()-l.Baseline, r.Box.X0-l.Box.X1
		if drop < -em/10 || drop > 0.4*em || gap < -em/4 || gap > maxGapEms*em || r.Box.Width() < minBlankEms*em {
			continue
		}
		isGrid := slices.ContainsFunc(p.Rules, func(other page.Rule) bool { return other != *r && other.Box.Touches(r.Box.Grow(em/10, em/10)) })
		isNext := !slices.ContainsFunc(p.Within(page.Rect{X0: l.Box.X1, Y0: l.Box.Y0, X1: r.Box.X0, Y1: l.Box.Y1}), func(other *text.Line) bool { return other != l })
		return page.Rect{X0: r.Box.X0, Y0: l.Box.Y0, X1: r.Box.X1, Y1: l.Box.Y1}, !isGrid && isNext && cue.Letters(l.String()) > 2
	}
	return blank, false
}

// fill returns nil if none of a line's blanks has an answer.
func fill(p *feature.Page, l *text.Line, words []text.Word, taken map[*text.Line]bool) *region.Proposal {
	content := &Filled{}
	proposal := &region.Proposal{Box: l.Box, Lines: []*text.Line{l}, Content: content}
	typed := make([][]text.Word, len(words))
	for _, w := range words {
		if !isBlank(w) {
			continue
		}
		for _, value := range linesOver(p, l, w.Box) {
			if evidence := answerClues.Weigh(answer{value, l, w.Box, w.Glyphs == 0}); evidence.Wins() && !taken[value] {
				proposal.Evidence, proposal.Lines, taken[value] = evidence, append(proposal.Lines, value), true
				shareOut(value, words, typed)
			}
		}
	}
	if len(proposal.Lines) == 1 {
		return nil
	}
	var filled []text.Word
	for i, w := range words {
		isDrawn := isBlank(w) && w.Glyphs == 0
		switch {
		case typed[i] != nil:
			inSentence := i+1 < len(words) && !endsField(filled, words[i+1])
			filled = append(filled, setInBlank(typed[i], l, w.Box, inSentence)...)
			if i > 0 && w.Is(text.Glued) && strings.ContainsRune("/-(", cue.Last(words[i-1].Text)) {
				filled[len(filled)-len(typed[i])].Marks |= text.Glued
			}
			if !isDrawn {
				content.Blanks = append(content.Blanks, text.NewLine(words[i:i+1], l.Seq))
			}
		case !isDrawn:
			filled = append(filled, w)
		}
	}
	taken[l], proposal.Returned = true, []*text.Line{text.NewLine(filled, l.Seq)}
	return proposal
}

// shareOut gives each word of a value to the blank that most of it lies on, as the parts of a date do.
func shareOut(value *text.Line, words []text.Word, typed [][]text.Word) {
	for _, part := range value.Words {
		best := slices.IndexFunc(words, isBlank)
		for i, w := range words {
			if isBlank(w) && w.Box.OverlapX(part.Box) > words[best].Box.OverlapX(part.Box) {
				best = i
			}
		}
		typed[best] = append(typed[best], part)
	}
}

// endsField reports whether a blank has a label of its own, and the next word starts another.
func endsField(before []text.Word, next text.Word) bool {
	return len(before) > 0 && strings.HasSuffix(before[len(before)-1].Text, ":") && unicode.IsUpper(cue.First(next.Text))
}

// linesOver returns, from left to right, the lines that start on a blank of l.
func linesOver(p *feature.Page, l *text.Line, blank page.Rect) (over []*text.Line) {
	for other := range feature.LinesNear(p.Lines, l.Box.Grow(0, l.Size())) {
		isOn := other.Box.X0 > blank.X0-l.Size() && other.Box.OverlapX(blank) > min(other.Box.Width(), blank.Width())/2
		if other != l && other.Turn == page.Upright && isOn && isTypedHeight(other, l) && !isFiller(other.String()) {
			over = append(over, other)
		}
	}
	slices.SortStableFunc(over, func(a, b *text.Line) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
	return over
}

// setInBlank gives typed words the type and the baseline of a line, from the start of
// its blank. In a sentence they fill the blank, so that they leave no gap like a tab.
func setInBlank(typed []text.Word, l *text.Line, blank page.Rect, inSentence bool) []text.Word {
	style := *l.Style
	style.Bold, style.Italic = false, false
	start := typed[0].Box.X0
	scale := blank.Width() / max(typed[len(typed)-1].Box.X1-start, l.Size()/10)
	if !inSentence {
		scale = min(scale, 1)
	}
	for i := range typed {
		w := &typed[i]
		w.Box = page.Rect{X0: blank.X0 + scale*(w.Box.X0-start), Y0: l.Box.Y0, X1: blank.X0 + scale*(w.Box.X1-start), Y1: l.Box.Y1}
		w.Style, w.Baseline, w.Tag, w.Marks = &style, l.Baseline, l.Words[0].Tag, w.Marks&^(text.Underlined|text.Overprinted)|text.Entered
	}
	return typed
}
