// Package sidebar proposes the shaded and outlined boxes whose lines are read together.
package sidebar

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Sidebar is text in a box.
type Sidebar struct{}

// IsFloat is false, since a box owns no art.
func (Sidebar) IsFloat() bool { return false }

// A box changes only the order of reading, so it wins by less than any other region.
var clues = clue.NewTable("sidebar", -0.25,
	clue.Against(clue.Decisive, "covers most of the page", (*box).coversPage),
	clue.Against(clue.Decisive, "overlaps a table or a figure", (*box).overlapsFloat),
	clue.Against(clue.Decisive, "text runs across its edge", (*box).cutsText),
	clue.Against(clue.Decisive, "only highlights words", (*box).isHighlight),
)

// box is a candidate, and the lines in it.
type box struct {
	page.Rect
	on    *feature.Page
	lines []*text.Line
}

// Propose offers the outermost boxes that hold whole lines.
func Propose(p *feature.Page) (proposals []*region.Proposal) {
	boxes := append(shadedBoxes(p.Fills, p.Em), outlinedBoxes(p.Rules, p.Em)...)
	if len(boxes) > maxBoxes {
		return nil
	}
	slices.SortStableFunc(boxes, func(a, b page.Rect) int { return cmp.Compare(b.Area(), a.Area()) })
	offered := map[*text.Line]bool{}
	for _, rect := range boxes {
		b := &box{rect, p, slices.DeleteFunc(p.Within(rect), func(l *text.Line) bool { return offered[l] || l.Turn != page.Upright })}
		if len(b.lines) == 0 {
			continue
		}
		if evidence := clues.Weigh(b); evidence.Wins() {
			proposals = append(proposals, &region.Proposal{Evidence: evidence, Box: rect, Lines: b.lines, Content: Sidebar{}})
			for _, l := range b.lines {
				offered[l] = true
			}
		}
	}
	return proposals
}

func (b *box) coversPage() bool { return b.Area() > 0.55*b.on.Box.Area() }

func (b *box) overlapsFloat() bool {
	return slices.ContainsFunc(b.on.Taken, func(float page.Rect) bool { return b.Holds(float) || float.Holds(b.Rect) })
}

func (b *box) cutsText() bool {
	em := b.on.Em
	return feature.Bounds(b.lines).X0 < b.X0-em/2 || slices.ContainsFunc(b.on.Lines, func(l *text.Line) bool {
		return l.Turn == page.Upright && !b.Holds(l.Box) && l.Box.OverlapY(b.Rect) > l.Box.Height()/2 && l.Box.OverlapX(b.Rect) > -em/2
	})
}

func (b *box) isHighlight() bool {
	em, words := b.on.Em, feature.Bounds(b.lines)
	return b.Height() < min(1.7*words.Height(), 2*em) && b.Width() < words.Width()+2*em
}
