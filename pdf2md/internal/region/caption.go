package region

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// A caption stands no further than this from its float.
	maxCaptionGapEms = 2.5
	// A longer one has text of its own, which is safe wherever it is read.
	maxCaptionLines = 4
)

// Captioned is a Content that a caption may name: a table or a figure.
type Captioned interface {
	Content
	// IsNamedBy reports whether a line opens a caption of this kind of float.
	IsNamedBy(line string) bool
}

// joinCaptions gives each float the caption or the title that stands right
// above or below it. Left alone, a short one would be read in whichever column
// it happens to lie, far from its float and in the middle of a sentence.
func (c *contest) joinCaptions() {
	for _, p := range c.Chosen {
		float, mayHaveCaption := p.Content.(Captioned)
		if !mayHaveCaption {
			continue
		}
		lines := c.rest().Lines
		caption := captionAbove(lines, p.Box, float)
		if caption == nil {
			caption = captionBelow(lines, p.Box, float)
		}
		if caption != nil && standsClear(lines, caption, p.Box) {
			p.Caption = caption
			gone := map[*text.Line]bool{}
			for _, l := range caption {
				gone[l] = true
			}
			c.page = c.page.Without(gone, nil, nil)
		}
	}
}

// captionAbove walks up from a float to the line that opens its caption.
func captionAbove(lines []*text.Line, box page.Rect, float Captioned) []*text.Line {
	var above []*text.Line
	for _, l := range slices.Backward(lines) {
		if l.Box.MidY() < box.Y0 && l.Box.OverlapX(box) > 0 && l.Turn == page.Upright {
			above = append(above, l)
		}
		if len(above) == maxCaptionLines {
			break
		}
	}
	if len(above) == 0 || box.Y0-above[0].Box.Y1 > maxCaptionGapEms*above[0].Size() {
		return nil
	}
	for i, l := range above {
		if i > 0 && !feature.Follows(l, above[i-1]) {
			break
		}
		if float.IsNamedBy(l.String()) {
			return above[:i+1]
		}
	}
	if isTitle(above, box) {
		return above[:1]
	}
	return nil
}

// isTitle reports whether the first of the lines above a float is centred on it, and belongs with none of the others.
func isTitle(above []*text.Line, box page.Rect) bool {
	title, em := above[0], above[0].Size()
	isCentred := math.Abs(title.Box.MidX()-box.MidX()) < em && title.Box.X0 > box.X0+em
	if !isCentred || cue.EndsSentence(title.String()) || cue.StartsLower(title.String()) {
		return false
	}
	return len(above) == 1 || title.Box.Y0-above[1].Box.Y1 > em/2
}

func captionBelow(lines []*text.Line, box page.Rect, float Captioned) (caption []*text.Line) {
	for _, l := range lines {
		switch {
		case l.Box.MidY() < box.Y1 || l.Box.OverlapX(box) <= 0 || l.Turn != page.Upright:
		case caption == nil && (l.Box.Y0-box.Y1 > maxCaptionGapEms*l.Size() || !float.IsNamedBy(l.String())):
			return nil
		case caption != nil && !feature.Follows(caption[len(caption)-1], l):
			return caption
		case len(caption) == maxCaptionLines:
			return nil
		default:
			caption = append(caption, l)
		}
	}
	return caption
}

// standsClear reports whether no other line lies among a float and its caption, or runs on from the caption.
func standsClear(lines, caption []*text.Line, box page.Rect) bool {
	named := feature.Bounds(caption)
	both := box.Union(named)
	return !slices.ContainsFunc(lines, func(l *text.Line) bool {
		intrudes := both.Holds(l.Box) && !box.Holds(l.Box)
		isBeside := l.Box.OverlapY(named) > l.Box.Height()/2 && l.Box.OverlapX(named) > -2*l.Size()
		return (intrudes || isBeside) && !slices.Contains(caption, l)
	})
}
