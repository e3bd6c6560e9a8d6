package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
)

// setAsideMarginCaptions takes out of the search each narrow caption that
// stands beside rows of cells, where it would pass for a column.
func (s *search) setAsideMarginCaptions() {
	const minWords, maxWidthEms = 3, 14
	for i, first := range s.phrases {
		if len(first.Words) < minWords || first.Box.Width() > maxWidthEms*s.em || !first.startsCapital() || !first.isTableCaption() {
			continue
		}
		caption := paragraphFrom(s.phrases[i:])
		box := boundsOf(caption)
		beside := filter(s.phrases, func(p *phrase) bool { return p.Box.OverlapY(box) > 0 && p.Box.OverlapX(box) < 0 })
		if len(caption) == 1 || box.Width() > maxWidthEms*s.em || !slices.ContainsFunc(tiersOf(beside), tier.isSplit) {
			continue
		}
		s.take(caption)
		s.marginCaptions = append(s.marginCaptions, box)
	}
}

// paragraphFrom returns the first of some phrases, and those that go on flush below it.
func paragraphFrom(phrases []*phrase) []*phrase {
	lines := []*phrase{phrases[0]}
	for _, p := range phrases[1:] {
		last := lines[len(lines)-1]
		if p.Box.Y0 > last.Box.MidY() && math.Abs(p.Box.X0-last.Box.X0) < last.Size()/2 && feature.Follows(last.Line, p.Line) {
			if p.isCaption() {
				return lines[:1] // a list of tables
			}
			lines = append(lines, p)
		}
	}
	return lines
}
