package numbering

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// LineNumbers count the lines of a draft, a bill, a pleading or a transcript.
type LineNumbers struct{ Numbers []*text.Line }

// IsFloat is false, since numbers own no art.
func (LineNumbers) IsFloat() bool { return false }

var lineClues = clue.NewTable("line numbers", 0,
	clue.Against(clue.Decisive, "text runs through them", (*column).isCrossed),
	clue.Against(clue.Decisive, "they number the rows of a table", (*column).numbersCells),
	clue.Against(clue.Decisive, "they number a listing", (*column).numbersCode),
	clue.For(clue.Decisive, "sentences run on past them", (*column).interruptsSentences),
	clue.For(clue.Decisive, "they go down the whole page, past blank lines", (*column).isPrintedOnPaper),
)

// ProposeLineNumbers offers the numbers that count lines.
func ProposeLineNumbers(p *feature.Page) (proposals []*region.Proposal) {
	const minNumbers = 5
	for _, c := range findColumns(p, minNumbers, startsWithNumber) {
		proposal := &region.Proposal{Evidence: lineClues.Weigh(c), Box: c.box()}
		var content LineNumbers
		for _, n := range c.numbers {
			proposal.Lines, content.Numbers = append(proposal.Lines, n.line), append(content.Numbers, text.NewLine(n.line.Words[:1:1], n.line.Seq))
			if len(n.line.Words) > 1 {
				proposal.Returned = append(proposal.Returned, afterNumber(n.line))
			}
		}
		proposal.Content = content
		proposals = append(proposals, proposal)
	}
	return proposals
}

// startsWithNumber reports whether a line is one word, or has more than a space after its first.
func startsWithNumber(l *text.Line) bool {
	const minGapEms = 0.5
	return len(l.Words) == 1 || l.Words[1].Box.X0-l.Words[0].Box.X1 > minGapEms*l.Size()
}

func (c *column) numbersCells() bool {
	hasCells := func(row []*text.Line) bool {
		last := len(row) - 1
		return last > 0 && !feature.IsLong(row[last]) && (last > 1 || cue.Digits(row[last].String()) > 0)
	}
	return feature.Share(c.beside, hasCells) > 0.5
}

func (c *column) numbersCode() bool {
	isCode := func(row []*text.Line) bool {
		return len(row) > 0 && row[0].Style.Mono && !c.on.Typewritten || slices.ContainsFunc(row, feature.LooksLikeCode)
	}
	return feature.Share(c.beside, isCode) > 0.3
}

// interruptsSentences reports whether many numbers stand before the middle of a
// sentence. Those of items, paragraphs and references stand before its start.
func (c *column) interruptsSentences() bool {
	const minShare = 0.2
	interrupted := 0
	for i, row := range c.beside {
		at := slices.IndexFunc(row, feature.IsLong)
		switch {
		case c.step > 1 && at >= 0:
			interrupted++ // nothing else is numbered in fives beside prose
		case i > 0 && len(row) > 0 && c.isNextLine(i) && runsOn(c.beside[i-1], row[0]):
			interrupted++
		}
	}
	return interrupted > 1 && float64(interrupted) > minShare*float64(len(c.numbers))
}

// isNextLine reports whether no line lies between a number's and that of the one before.
func (c *column) isNextLine(i int) bool {
	above, below := c.numbers[i-1].box(), c.numbers[i].box()
	for l := range feature.LinesNear(c.on.Lines, above.Union(below)) {
		if l.Box.MidY() > above.Y1 && l.Box.MidY() < below.Y0 {
			return false
		}
	}
	return true
}

func runsOn(above []*text.Line, l *text.Line) bool {
	const minMeasureEms = 18 // a shorter line is an item that has no full stop
	return cue.ContinuesSentence(l.Words[0].Text) && slices.ContainsFunc(above, func(o *text.Line) bool {
		return o.Box.Width() > minMeasureEms*o.Size() && !endsSentence(o)
	})
}

// isPrintedOnPaper reports whether the numbers are the paper's own, as on a
// pleading: from 1, evenly down its height, whatever stands beside them.
func (c *column) isPrintedOnPaper() bool {
	const minNumbers, minHeightShare = 20, 0.6
	box := c.box()
	if len(c.numbers) < minNumbers || c.numbers[0].value != 1 || box.Height() < minHeightShare*c.on.Box.Height() {
		return false
	}
	pitch := (c.last().line.Baseline - c.numbers[0].line.Baseline) / float64(len(c.numbers)-1)
	for i, n := range c.numbers[1:] {
		if math.Abs(n.line.Baseline-c.numbers[i].line.Baseline-pitch) > pitch/4 {
			return false
		}
	}
	return feature.Count(c.beside, func(row []*text.Line) bool { return len(row) == 0 }) > 1
}
