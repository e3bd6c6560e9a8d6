package figure

import (
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// label is a line in or near a drawing.
type label struct {
	*text.Line
	of *candidate
	// reach is the drawing with the labels that are nearer to it.
	reach  page.Rect
	inside bool
}

var labelClues = clue.NewTable("figure label", 0,
	clue.Against(clue.Decisive, "is part of a paragraph or a listing", (*label).isContent),
	clue.Against(clue.Decisive, "is a title over the drawing", (*label).isTitle),
	clue.Against(clue.Decisive, "is a heading beside the drawing", (*label).isHeading),
	clue.Against(clue.Decisive, "is the heading of a paragraph", (*label).headsParagraph),
	clue.Against(clue.Decisive, "is text on or beside a photograph", (*label).isByPicture),
	clue.For(1, "lies in the drawing", func(l *label) bool { return l.inside }),
	clue.For(1, "is an axis title", (*label).isAxisTitle),
	clue.For(1, "is a tick's value", (*label).isTickValue),
	clue.For(1, "is a legend's entry", (*label).isLegendEntry),
)

// gatherLabels finds the labels in a drawing, and then ring by ring around it:
// ticks lie beside a chart, and the axis titles and the legend beside those.
func (c *candidate) gatherLabels(offered map[*text.Line]bool) {
	const rings = 3
	taken := map[*text.Line]bool{}
	for ring := 0; ring <= rings && (ring == 0 || !c.isLogo()); ring++ {
		l, before := label{of: c, reach: c.bounds}, len(c.labels)
		for _, l.Line = range c.on.Lines {
			l.inside = c.box.Holds(l.Box)
			isInReach := l.inside || ring > 0 && l.isNear()
			if isInReach && !taken[l.Line] && !offered[l.Line] && labelClues.Weigh(&l).Wins() {
				c.labels, c.bounds, taken[l.Line] = append(c.labels, l.Line), c.bounds.Union(l.Box), true
			}
		}
		if ring > 0 && len(c.labels) == before {
			break
		}
	}
}

// isLogo reports whether a drawing is a few shapes, which have no labels whatever stands beside them.
func (c *candidate) isLogo() bool {
	const manyShapes, someLabels = 30, 3
	return !c.captioned && c.rules+c.bars < 2 && c.marks < manyShapes && len(c.labels) < someLabels && !c.isPicture()
}

func (l *label) isNear() bool {
	const reachEms, overhangEms = 1.6, 3
	em := l.of.on.Em
	reach := reachEms * min(l.Size(), em)
	return l.reach.Grow(reach, reach).Touches(l.Box) && (l.isAlongside() || l.reach.Grow(overhangEms*em, overhangEms*em).Contains(l.Box))
}

func (l *label) isAlongside() bool { return l.Box.OverlapY(l.reach) > l.Box.Height()/2 }

// ems is the line's size, as a multiple of the body text's.
func (l *label) ems() float64 { return l.Size() / l.of.on.Em }

func (l *label) isContent() bool { return isContent(l.of.on, l.Line) }

// isContent reports whether a line is to be read wherever it lies.
func isContent(p *feature.Page, l *text.Line) bool {
	isListing := l.Style.Mono && (feature.IsLong(l) || l.Size() > 0.75*p.Em && cue.Letters(l.String()) > 1)
	return p.IsProse(l) || isListing && l.Turn == page.Upright
}

// isTitle allows larger labels on a drawing of many parts than on an ornament.
func (l *label) isTitle() bool {
	const manyParts = 20
	return l.inside && (l.ems() >= 2 || l.ems() >= 1.35 && l.of.marks <= manyParts) && !l.namesChart()
}

// namesChart finds the title that a spreadsheet centres in the frame of its chart, above the values.
func (l *label) namesChart() bool {
	const minValues = 4
	frame, em := l.of.box, l.Size()
	isFramed := frame.Grow(-em/4, -em/4).Contains(l.Box) && math.Abs(l.Box.MidX()-frame.MidX()) < em
	isValue := func(o *text.Line) bool { return !isWorded(o) && cue.Digits(o.Words[0].Text) > 0 && o.Size() < em }
	return isFramed && l.ems() < 2.5 && feature.Count(l.of.on.Within(frame), isValue) >= minValues
}

func (l *label) isHeading() bool {
	standsOut := l.Style.Bold && l.ems() >= 0.92 && l.Turn == page.Upright && isWorded(l.Line)
	return !l.inside && (l.ems() > 1.1 || standsOut && !l.isUnderTicks())
}

// headsParagraph finds a heading that a drawing reaches around, or that is in plain type.
func (l *label) headsParagraph() bool {
	p, em := l.of.on, l.Size()
	if l.ems() < 0.92 || l.Turn != page.Upright || !isWorded(l.Line) {
		return false
	}
	for next := range feature.LinesNear(p.Lines, l.Box.Grow(0, 2*em)) {
		isBelow := next.Baseline > l.Box.Y1 && math.Abs(next.Box.X0-l.Box.X0) < em/2
		if isBelow && p.IsProse(next) && feature.IsLong(next) && !cue.IsCaption(next.String()) && !cue.IsCredit(next.String()) {
			return true
		}
	}
	return false
}

// isByPicture spares all but small notes on a photograph, and the letter of a panel beside it.
func (l *label) isByPicture() bool {
	const maxNoteWords = 5
	if !l.of.isPicture() {
		return false
	}
	if l.inside {
		return l.ems() >= 0.9 || len(l.Words) > maxNoteWords
	}
	return cue.Letters(l.String()) != 1
}

func (l *label) isAxisTitle() bool { return l.Turn != page.Upright || l.isUnderTicks() }

// isUnderTicks reports whether a line is centred right below the values of an axis.
func (l *label) isUnderTicks() bool {
	const minTicks = 3
	isTick := func(o *text.Line) bool {
		return !isWorded(o) && o.Baseline < l.Box.Y0 && l.Box.Y0-o.Box.Y1 < l.Size()
	}
	return math.Abs(l.Box.MidX()-l.of.box.MidX()) < l.of.box.Width()/10 && feature.Count(l.of.labels, isTick) >= minTicks
}

func (l *label) isTickValue() bool { return !isWorded(l.Line) }

func (l *label) isLegendEntry() bool {
	const maxSmallWords, maxWords = 7, 4
	isShort := l.ems() < 0.92 && len(l.Words) <= maxSmallWords || l.isAlongside() && len(l.Words) <= maxWords
	return isShort && !cue.EndsSentence(l.String())
}
