package furniture

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// numberLine is a line in a row of content.
type numberLine struct {
	row  *row
	line *text.Line
}

var numberClues = clue.NewTable("page number", 0,
	clue.For(clue.Decisive, "says which page of how many", numberLine.hasTotal),
	clue.For(clue.Decisive, "is in step with other pages", func(f numberLine) bool { return f.row.counted > 0 }),
)

// proposePageNumbers offers the page numbers in rows that are otherwise kept, such as a letterhead.
func proposePageNumbers(rows []*row) (proposals []*region.Proposal) {
	for _, r := range rows {
		for _, l := range r.lines {
			if isSpeltOutNumber(l) {
				proposals = append(proposals, propose(numberClues.Weigh(numberLine{r, l}), Piece{r.edge.place, r.counted > 0}, l))
			}
		}
	}
	return proposals
}

// isSpeltOutNumber reports whether a line is like "Page 3" or "Seite 1 von 2".
func isSpeltOutNumber(l *text.Line) bool {
	const maxWords = 5
	return len(l.Words) <= maxWords && cue.Letters(l.Words[0].Text) > 2 && cue.Roman(l.Words[0].Text) == 0 && cue.IsPageNumber(inDigits(l.String()))
}

func (f numberLine) hasTotal() bool {
	s := f.line.String()
	return len(strings.FieldsFunc(s, isNotDigit)) == 2 && !strings.ContainsAny(s, "-–")
}
