package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// sideways is text that is read with the page turned, such as a landscape table.
type sideways struct {
	*text.Sheet
	// crossing counts the lines among it that run another way.
	crossing int
}

// IsFloat is false, since it is read after the rest of its page.
func (sideways) IsFloat() bool { return false }

// Turned column heads and axis labels are no text of their own.
var sidewaysClues = clue.NewTable("sideways text", 0,
	clue.Against(clue.Decisive, "upright text lies among it", func(s sideways) bool { return 4*s.crossing >= len(s.Lines) }),
	clue.For(clue.Decisive, "has sentences or rows of cells", sideways.hasRows),
)

func proposeSideways(p *feature.Page) (proposals []*region.Proposal) {
	const minLines = 4
	for _, turn := range [...]page.Turn{page.Upward, page.Downward} {
		var turned []*text.Line
		for _, l := range p.Lines {
			if l.Turn == turn {
				turned = append(turned, l)
			}
		}
		if len(turned) < minLines {
			continue
		}
		box := feature.Bounds(turned)
		s := sideways{withArtAround(p.Sheet, box.Grow(2*p.Em, 2*p.Em)).Turned(turn, turned), feature.Count(p.Lines, func(l *text.Line) bool { return l.Turn != turn && box.Holds(l.Box) })}
		proposals = append(proposals, &region.Proposal{Evidence: sidewaysClues.Weigh(s), Box: box, Lines: turned, Content: s})
	}
	return proposals
}

// withArtAround leaves out the art of the upright text, which would be a figure without it.
func withArtAround(sheet text.Sheet, box page.Rect) *text.Sheet {
	sheet.Rules = slices.DeleteFunc(slices.Clone(sheet.Rules), func(r page.Rule) bool { return !box.Touches(r.Box) })
	sheet.Fills = slices.DeleteFunc(slices.Clone(sheet.Fills), func(f page.Fill) bool { return !box.Touches(f.Box) })
	return &sheet
}

// hasRows reports whether many lines are sentences, or share their baseline.
func (s sideways) hasRows() bool {
	const minSentenceWords, minShare = 8, 0.4
	count := 0
	for i, l := range s.Lines {
		if len(l.Words) >= minSentenceWords || i > 0 && l.Baseline-s.Lines[i-1].Baseline < 0.2*l.Size() {
			count++
		}
	}
	return float64(count) > minShare*float64(len(s.Lines))
}
