package table

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Figures further apart than this are two values. The space that groups digits
// in thousands is narrower.
const minValueGapEms = 0.42

// phrase is a line, or the part of one that may lie in a single cell.
type phrase struct {
	*text.Line
	source int  // the index of the line that it was cut from
	led    bool // dots lead from it to the next phrase
	taken  bool
	table  *found // the one that it ends up in
	// reach is the columns that it lies in, in the grid that is being laid out.
	reach reach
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

// cutPhrases cuts lines at leaders, tabs, rules and cells' tags, and between
// values. It sets the ornaments aside.
func (s *search) cutPhrases(lines []*text.Line) {
	var tab float64 // the least gap in this line that is no space
	isCut := func(left, right *text.Word) bool {
		gap := span{left.Box.X1, right.Box.X0}
		if gap.length() > tab && !left.Style.Mono && !text.IsBullet(left.Text) && !isMarker(left.Text) {
			return true
		}
		if gap.length() > minValueGapEms*left.Style.Size && isValueWord(left.Text) && isValueWord(right.Text) {
			return true
		}
		isRuled := len(s.down) > 0 && !right.Is(text.Glued) && crosses(s.down, gap.grow(s.em/10), left.Box.MidY())
		return isRuled || right.Is(text.AfterClip) || inOtherCells(left, right)
	}
	whole, stroked := make([]phrase, len(lines)), len(s.across)
	s.phrases = make([]*phrase, 0, len(lines))
	for i, line := range lines {
		whole[i] = phrase{Line: line, source: i}
		p := &whole[i]
		if s.isTypedRule(line) {
			s.ornaments, s.across = append(s.ornaments, p), append(s.across, rule{xSpan(p.Box), p.Box.MidY()})
			continue
		}
		if line.Turn == page.Slanted {
			p.Line = atItsFoot(line)
		}
		tab = leastTab(line)
		for p != nil {
			var before, ornament *phrase
			if before, ornament, p = p.cutLeader(); before != nil {
				s.phrases = before.cut(s.phrases, isCut)
			}
			if ornament != nil {
				s.ornaments = append(s.ornaments, ornament)
			}
		}
	}
	slices.SortStableFunc(s.ornaments, byBaseline)
	if len(s.across) > stroked {
		s.across = joinStrokes(s.across, s.em)
	}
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

// partClippedCells opens a gutter after each text that is cut off where the next cell starts.
func (s *search) partClippedCells() {
	const maxCellsPerRow = 64
	for i, next := range s.phrases {
		if !next.Words[0].Is(text.AfterClip) {
			continue
		}
		edge := next.Box.X0 - next.Size()/2
		for _, p := range s.phrases[max(i-maxCellsPerRow, 0):min(i+maxCellsPerRow, len(s.phrases))] {
			if p.Baseline == next.Baseline && xSpan(p.Box).has(edge) {
				p.Line = new(*p.Line)
				p.Box.X1 = edge
			}
		}
	}
}

// atItsFoot narrows a slanted line's box to its lower end, which is over the column that it heads.
func atItsFoot(line *text.Line) *text.Line {
	foot, box := *line, line.Box
	// A word's baseline is measured across the slant, so it is further from the origin when the line rises.
	if rises := line.Words[0].Baseline > box.MidY()*box.Width()/math.Hypot(box.Width(), box.Height()); rises {
		foot.Box.X1 = min(box.X1, box.X0+line.Size())
	} else {
		foot.Box.X0 = max(box.X0, box.X1-line.Size())
	}
	return &foot
}

func (p *phrase) isUpright() bool { return p.Turn == page.Upright }

func byBaseline(a, b *phrase) int { return cmp.Compare(a.Baseline, b.Baseline) }

func boundsOf(phrases []*phrase) (box page.Rect) {
	for _, p := range phrases {
		box = box.Union(p.Box)
	}
	return box
}
