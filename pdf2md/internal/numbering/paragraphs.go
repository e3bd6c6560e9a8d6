package numbering

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// ParagraphNumbers stand in the right margin of a judgment or a commentary.
// Each is handed back at the start of its paragraph, where it cuts no sentence.
type ParagraphNumbers struct{}

// IsFloat is false, since numbers own no art.
func (ParagraphNumbers) IsFloat() bool { return false }

var paragraphClues = clue.NewTable("paragraph numbers", 0,
	clue.Against(clue.Decisive, "text runs through them", (*column).isCrossed),
	clue.For(clue.Decisive, "each follows the first line of a paragraph", (*column).followsFirstLines),
)

// ProposeParagraphNumbers offers the numbers that count paragraphs at the ends of their first lines.
func ProposeParagraphNumbers(p *feature.Page) (proposals []*region.Proposal) {
	isAtRight := func(l *text.Line) bool { return len(l.Words) == 1 && l.Box.X0 > 0.7*p.Box.X1 }
	for _, c := range findColumns(p, isAtRight, (*column).mayFollowFirstLines) {
		proposal := &region.Proposal{Evidence: paragraphClues.Weigh(c), Box: c.box(), Content: ParagraphNumbers{}}
		if !proposal.Evidence.Wins() {
			continue
		}
		for i, n := range c.numbers {
			first := c.beside[i][0]
			proposal.Lines, proposal.Returned = append(proposal.Lines, n.line, first), append(proposal.Returned, numbered(first, n))
		}
		proposals = append(proposals, proposal)
	}
	return proposals
}

// mayFollowFirstLines is a quick test that the figures of a table fail: some
// number has a line as wide as a paragraph's beside it.
func (c *column) mayFollowFirstLines() bool {
	return slices.ContainsFunc(c.numbers, func(n number) bool {
		for l := range feature.LinesNear(c.on.Lines, n.box()) {
			if c.isWide(l) {
				return true
			}
		}
		return false
	})
}

func (c *column) isWide(l *text.Line) bool {
	const minMeasureShare = 0.5 // of the page's width
	return l.Box.Width() >= minMeasureShare*c.on.Box.Width()
}

// followsFirstLines reports whether each number has just one line on its left,
// and most of those start a sentence that goes on below.
func (c *column) followsFirstLines() bool {
	wrapped := 0
	for i, row := range c.beside {
		if len(row) != 1 || row[0].Box.X1 > c.numbers[i].box().X0 || cue.StartsLower(row[0].Words[0].Text) {
			return false
		}
		if c.wraps(row[0]) {
			wrapped++
		}
	}
	return 2*wrapped > len(c.numbers)
}

func (c *column) wraps(first *text.Line) bool {
	if !c.isWide(first) {
		return false
	}
	for next := range feature.LinesNear(c.on.Lines, first.Box.Grow(0, first.Size())) {
		isNumbered := slices.ContainsFunc(c.on.Lines, func(l *text.Line) bool { return l.Box.X0 > next.Box.X1 && l.Box.OverlapY(next.Box) > l.Size()/2 })
		if next.Baseline > first.Box.Y1 && next.Box.OverlapX(first.Box) > 0 {
			return next.Box.X0 < first.Box.X0+first.Size() && next.Size() == first.Size() && !isNumbered
		}
	}
	return false
}

// numbered returns a line with a number before it, which takes no room.
func numbered(l *text.Line, n number) *text.Line {
	word := n.line.Words[0]
	word.Box, word.Baseline, word.Style, word.Tag = l.Words[0].Box, l.Baseline, l.Style, l.Words[0].Tag
	word.Box.X1 = word.Box.X0
	return text.NewLine(slices.Concat([]text.Word{word}, l.Words), l.Seq)
}
