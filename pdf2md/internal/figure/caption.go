package figure

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// gatherByCaptions makes one figure of the drawings that lie between a figure's
// caption and the running text above it, however far apart they are.
func gatherByCaptions(drawings []*drawing, lines []*text.Line, prose map[*text.Line]bool, tables []page.Rect, sheet page.Rect, em float64) []*drawing {
	// A caption stands this close to its figure.
	const maxCaptionGapEms = 4
	for _, caption := range lines {
		if !prose[caption] || !cue.IsFigureCaption(caption.String()) {
			continue
		}
		room := page.Rect{X0: caption.Box.X0 - em, X1: caption.Box.X1 + em, Y1: caption.Box.Y0}
		lower := func(box page.Rect) {
			if box.Y1 < room.Y1 && box.OverlapX(caption.Box) > 0 {
				room.Y0 = max(room.Y0, box.Y1)
			}
		}
		for _, l := range lines {
			if prose[l] || l.Style.Bold && l.Size() > 1.05*em {
				lower(l.Box)
			}
		}
		for _, table := range tables {
			lower(table)
		}
		isPart := func(d *drawing) bool { return room.Holds(d.box) && d.box.Y1 < room.Y1+em && !d.isHeadOf(sheet, em) }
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

// isHeadOf reports whether a drawing is a running head's rule or logo.
func (d *drawing) isHeadOf(sheet page.Rect, em float64) bool {
	const headShare = 0.12
	return d.box.Y1 < headShare*sheet.Height() && (d.box.Width() > sheet.Width()/2 || d.box.Y1 < headShare*sheet.Height()/2) && d.box.Height() < minFigureEms*em
}
