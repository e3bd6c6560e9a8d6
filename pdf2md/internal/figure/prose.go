package figure

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// findProse returns the lines that are to be read wherever they lie: captions,
// credits, listings, items and sentences, each with the lines that it runs over.
func findProse(lines []*text.Line, em float64) map[*text.Line]bool {
	// The next line of a paragraph is among the next few by baseline.
	const lookAhead = 12
	prose := map[*text.Line]bool{}
	for i, l := range lines {
		if l.Turn != page.Upright {
			continue
		}
		s := l.String()
		isLong := l.Box.Width() > 13*l.Size() && cue.Letters(s) > len(s)/4
		isBodySize := math.Abs(l.Size()-em) < 0.07*em
		_, counted := cue.ParseCounter(l.Words[0].Text)
		isSentence := isLong && (l.Size() > 0.93*em && l.Size() < 1.25*em && len(l.Words) > 6 || cue.EndsSentence(s) && !cue.AllCaps(s))
		isListing := l.Style.Mono && (isLong || l.Size() > 0.75*em && cue.Letters(s) > 1)
		isItem := len(l.Words) > 2 && (counted && l.Size() > 0.75*em || isBodySize && text.IsBullet(l.Words[0].Text))
		if cue.IsCaption(s) || cue.IsCredit(s) || cue.IsAlert(s) || isSentence || isListing || isItem {
			prose[l] = true
		}
		for _, next := range lines[i+1 : min(i+1+lookAhead, len(lines))] {
			if !runsOn(l, next) {
				continue
			}
			if prose[l] || isLong && !cue.AllCaps(s) && len(l.Words) > 4 && next.Box.Width() > 13*l.Size() && math.Abs(next.Box.X0-l.Box.X0) < 2*l.Size() {
				prose[l], prose[next] = true, true
			}
		}
	}
	// A paragraph's first line may be in pieces, none of which looks like prose.
	for i, l := range slices.Backward(lines) {
		for _, next := range lines[max(i-2, 0):min(i+1+lookAhead, len(lines))] {
			if prose[next] && next.Style == l.Style && math.Abs(l.Size()-em) < 0.07*em && l.Turn == page.Upright && leadsInto(l, next) {
				prose[l] = true
			}
		}
	}
	return prose
}

// leadsInto reports whether l lies right above next, or right beside it.
func leadsInto(l, next *text.Line) bool {
	em := l.Size()
	if pitch := next.Baseline - l.Baseline; math.Abs(pitch) > 0.3*em {
		return pitch > 0 && pitch < 1.45*em && next.Box.Grow(em, 2*em).Contains(l.Box) && !cue.IsCaption(next.String()) && !cue.IsCredit(next.String())
	}
	return l.Box.OverlapX(next.Box) > -2*em
}

// runsOn reports whether next could be the following line of l's paragraph.
func runsOn(l, next *text.Line) bool {
	em := l.Size()
	pitch := next.Baseline - l.Baseline
	if next.Turn != page.Upright || pitch > 1.6*em || math.Abs(next.Size()-em) > 0.15*em {
		return false
	}
	if pitch < 0.3*em {
		return -l.Box.OverlapX(next.Box) < 3*em && len(l.Words) <= 3
	}
	return math.Abs(next.Box.X0-l.Box.X0) < 2.5*em || math.Abs(next.Box.MidX()-l.Box.MidX()) < em
}
