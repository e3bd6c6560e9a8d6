package furniture

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// stamp is a line in a side margin: a library's note, a thumb tab, a slide's
// side panel, or the running head of a page whose table is set sideways.
type stamp struct {
	*leaf
	marginLine
	// content bounds the page's upright lines, other than those that recur in a margin.
	content page.Rect
}

var stampClues = clue.NewTable("margin stamp", 0,
	clue.Against(clue.Decisive, "lies among the page's text", (*stamp).isAmongText),
	clue.Against(clue.Decisive, "opens a row of the text", (*stamp).opensRow),
	clue.For(2, "runs up or down the margin", (*stamp).isSideways),
	clue.For(2, "is on most pages", (*stamp).isOnMostPages),
)

// marginLine is a line that lies in a side margin.
type marginLine struct {
	line *text.Line
	spot spot
}

func (l *leaf) findMarginLines() (lines []marginLine) {
	const marginShare = 0.12
	inner := l.sheet.Box.Grow(-marginShare*l.sheet.Box.Width(), 0)
	for _, line := range l.lines {
		if line.Box.OverlapX(inner) <= 0 {
			lines = append(lines, marginLine{line, spotOf(line)})
		}
	}
	return lines
}

func (l *leaf) proposeMargins() (proposals []*region.Proposal) {
	var stamps []*stamp
	for _, line := range l.margins {
		if s := (stamp{leaf: l, marginLine: line}); s.isSideways() || s.isOnMostPages() {
			stamps = append(stamps, new(s))
		}
	}
	if len(stamps) == 0 {
		return nil
	}
	var content page.Rect
	for _, line := range l.lines {
		if line.Turn == page.Upright && !slices.ContainsFunc(stamps, func(s *stamp) bool { return s.line == line }) {
			content = content.Union(line.Box)
		}
	}
	for _, s := range stamps {
		s.content = content
		proposals = append(proposals, propose(stampClues.Weigh(s), Piece{Margin, l.isKnown(s.line)}, s.line))
	}
	return proposals
}

func (s *stamp) isAmongText() bool { return s.line.Box.OverlapX(s.content) >= 0 }

// opensRow finds the stub of a table or the label of a form, which many pages may share.
func (s *stamp) opensRow() bool {
	for l := range feature.LinesNear(s.lines, s.line.Box) {
		if !s.isSideways() && l != s.line && math.Abs(l.Baseline-s.line.Baseline) < 0.2*l.Size() {
			return true
		}
	}
	return false
}

func (s *stamp) isSideways() bool { return s.line.Turn == page.Upward || s.line.Turn == page.Downward }

func (s *stamp) isOnMostPages() bool {
	const minPages = 3
	return len(s.spot.key) > 2 && s.spots[s.spot] >= max(minPages, len(s.pages)/2) && cue.Digits(s.line.String()) == 0
}

var carryOverClues = clue.NewTable("carry-over note", 0,
	clue.For(clue.Decisive, "only says that the text goes on overleaf", isCarryOver),
)

func (l *leaf) proposeCarryOvers() (proposals []*region.Proposal) {
	for _, line := range l.lines {
		if isCarryOver(line) {
			proposals = append(proposals, propose(carryOverClues.Weigh(line), Piece{Foot, true}, line))
		}
	}
	return proposals
}

func isCarryOver(l *text.Line) bool {
	const maxWords = 5
	if len(l.Words) > maxWords || !strings.HasPrefix(l.Words[len(l.Words)-1].Text, "page") {
		return false
	}
	return strings.HasPrefix(strings.ToLower(strings.TrimLeft(l.Words[0].Text, "(")), "continue")
}
