package figure

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// gatherByCaptions makes one figure of the drawings that lie between a figure's
// caption and the running text above it, however far apart they are.
func gatherByCaptions(p *feature.Page, drawings []*drawing) []*drawing {
	// A caption stands this close to its figure.
	const maxCaptionGapEms = 4
	if len(drawings) == 0 {
		return nil
	}
	em := p.Em
	for _, caption := range p.Lines {
		if caption.Turn != page.Upright || !cue.IsFigureCaption(caption.String()) {
			continue
		}
		room := page.Rect{X0: caption.Box.X0 - em, X1: caption.Box.X1 + em, Y1: caption.Box.Y0}
		lower := func(box page.Rect) {
			if box.Y1 < room.Y1 && box.OverlapX(caption.Box) > 0 {
				room.Y0 = max(room.Y0, box.Y1)
			}
		}
		for _, l := range p.Lines {
			if isContent(p, l) || l.Style.Bold && l.Size() > 1.05*em {
				lower(l.Box)
			}
		}
		for _, taken := range p.Taken {
			lower(taken)
		}
		isPart := func(d *drawing) bool { return room.Holds(d.box) && d.box.Y1 < room.Y1+em && !d.isHeadOf(p.Box, em) }
		whole := drawing{captioned: true}
		for _, d := range drawings {
			if isPart(d) {
				whole.add(d)
			}
		}
		if (whole.marks > 1 || whole.pictured > 0) && room.Y1-whole.box.Y1 < maxCaptionGapEms*em {
			drawings = append(slices.DeleteFunc(drawings, isPart), &whole)
		}
	}
	return drawings
}

// hasCaption reports whether a figure's caption stands right below or above a box.
func hasCaption(p *feature.Page, box page.Rect) bool {
	const maxGapEms = 2
	for l := range feature.LinesNear(p.Lines, box.Grow(0, maxGapEms*p.Em)) {
		if l.Box.OverlapX(box) > 0 && cue.IsFigureCaption(l.String()) {
			return true
		}
	}
	return false
}

// isHeadOf reports whether a drawing is a running head's rule or logo.
func (d *drawing) isHeadOf(paper page.Rect, em float64) bool {
	const headShare = 0.12
	return d.box.Y1 < headShare*paper.Height() && (d.box.Width() > paper.Width()/2 || d.box.Y1 < headShare*paper.Height()/2) && d.box.Height() < minFigureEms*em
}
