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
	clue.For(clue.Decisive, "other pages number their lines there", func(c *column) bool { return c.isUsual }),
	clue.Against(clue.Decisive, "they number the rows of a table", (*column).numbersCells),
	clue.Against(clue.Decisive, "they number a listing", (*column).numbersCode),
	clue.For(clue.Decisive, "sentences run on past them", (*column).interruptsSentences),
	clue.For(clue.Decisive, "they go down the whole page, past blank lines or questions", (*column).isPrintedOnPaper),
)

// Margins are where a document prints its line numbers. They settle the pages
// that would not tell by themselves: a title page, a table, a last few lines.
type Margins []margin

type margin struct{ middle, size float64 }

func (m margin) holds(n number) bool {
	return math.Abs(n.box().MidX()-m.middle) < m.size && math.Abs(n.line.Words[0].Style.Size-m.size) < 0.1*m.size
}

// FindMargins returns the places where a good share of the sheets number their lines.
func FindMargins(sheets []*text.Sheet, em float64, typewritten bool) (usual Margins) {
	var found Margins
	var pages []int
	for _, sheet := range sheets {
		for _, c := range usual.findColumns(&feature.Page{Sheet: *sheet, Em: em, Typewritten: typewritten}) {
			if !lineClues.Weigh(c).Wins() {
				continue
			}
			n := c.last()
			if at := slices.IndexFunc(found, func(m margin) bool { return m.holds(n) }); at >= 0 {
				pages[at]++
			} else {
				found, pages = append(found, margin{n.box().MidX(), n.line.Words[0].Style.Size}), append(pages, 1)
			}
		}
	}
	for i, m := range found {
		if 3*pages[i] > len(sheets) {
			usual = append(usual, m)
		}
	}
	return usual
}

// findColumns returns the runs of numbers that may count a page's lines.
func (m Margins) findColumns(p *feature.Page) []*column {
	const minNumbers = 5
	columns := findColumns(p, startsWithNumber, func(c *column) bool {
		c.isUsual = len(c.numbers) > 1 && slices.ContainsFunc(m, func(m margin) bool { return m.holds(c.last()) })
		return c.isUsual || len(c.numbers) >= minNumbers
	})
	// The numbers of a second column of text are no cells beside the first one's.
	for _, c := range columns {
		for i, row := range c.beside {
			if feature.Count(row, feature.IsLong) > 0 {
				c.beside[i] = slices.DeleteFunc(row, func(l *text.Line) bool {
					return len(l.Words) == 1 && slices.ContainsFunc(columns, func(o *column) bool { return o.has(l) })
				})
			}
		}
	}
	return columns
}

// Propose offers the numbers that count lines.
func (m Margins) Propose(p *feature.Page) (proposals []*region.Proposal) {
	for _, c := range m.findColumns(p) {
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
		switch {
		case c.step > 1 && slices.ContainsFunc(row, feature.IsLong):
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
	// In capitals, only a full stop shows that these are sentences.
	goesOn := cue.ContinuesSentence(l.Words[0].Text) || cue.AllCaps(l.String()) && endsSentence(l)
	return goesOn && slices.ContainsFunc(above, func(o *text.Line) bool {
		return o.Box.Width() > minMeasureEms*o.Size() && !endsSentence(o)
	})
}

// isPrintedOnPaper reports whether the numbers are the paper's own, as on a
// pleading: evenly down its height, whatever stands beside them. The first may
// have been taken for the page's number.
func (c *column) isPrintedOnPaper() bool {
	const minNumbers, minHeightShare = 20, 0.6
	box := c.box()
	if len(c.numbers) < minNumbers || c.numbers[0].value > 2 || box.Height() < minHeightShare*c.on.Box.Height() {
		return false
	}
	pitch := (c.last().line.Baseline - c.numbers[0].line.Baseline) / float64(len(c.numbers)-1)
	for i, n := range c.numbers[1:] {
		if math.Abs(n.line.Baseline-c.numbers[i].line.Baseline-pitch) > pitch/4 {
			return false
		}
	}
	isSpoken := func(row []*text.Line) bool {
		return len(row) > 0 && slices.Contains([]string{"Q", "Q.", "Q:"}, row[0].Words[0].Text)
	}
	return feature.Count(c.beside, func(row []*text.Line) bool { return len(row) == 0 || isSpoken(row) }) > 1
}

// afterNumber returns a copy of a line without its first word.
func afterNumber(l *text.Line) *text.Line {
	words := slices.Clone(l.Words[1:])
	words[0].Marks &^= text.Glued
	return text.NewLine(words, l.Seq)
}
