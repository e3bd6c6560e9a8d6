// Package figure proposes charts, diagrams and pictures, with the text that only
// labels their parts.
package figure

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Figure is a drawing or a picture. Its proposal's lines are its labels.
type Figure struct {
	// Tag is the element of its picture or its labels, if that is a figure.
	Tag *page.Tag
	// Illustrates says that it is worth showing as an image, even if its text is content.
	Illustrates bool
}

// IsFloat is true, since text flows around a figure.
func (*Figure) IsFloat() bool { return true }

// IsNamedBy reports whether a line opens a figure's caption.
func (*Figure) IsNamedBy(line string) bool { return cue.IsFigureCaption(line) }

// candidate is a drawing, and the lines that would be its labels.
type candidate struct {
	*drawing
	on     *feature.Page
	labels []*text.Line
	// bounds takes in the labels.
	bounds page.Rect
}

var clues = clue.NewTable("figure", 0,
	clue.Against(clue.Decisive, "is the background of running text", (*candidate).isPanel),
	clue.Against(clue.Decisive, "is the boxes of a form", (*candidate).isForm),
	clue.Against(clue.Decisive, "is the shading of a table", (*candidate).isShading),
	clue.For(1, "is a picture, or has curves or bars", (*candidate).isDrawn),
	clue.For(4, "has a figure's caption", (*candidate).isCaptioned),
	clue.For(4, "has an axis of numbers", (*candidate).hasAxis),
	clue.Against(2, "is what a slide says", (*candidate).isSlideContent),
	clue.Against(2, "holds most of the page's words", (*candidate).holdsMostWords),
	clue.Against(2, "has a form's prompts or amounts", (*candidate).hasEntries),
	clue.Against(2, "its bars black out words", func(c *candidate) bool { return c.curves == 0 && 2*c.blackouts > c.bars }),
	clue.Against(2, "is crowded with text", (*candidate).isCrowded),
)

// Propose offers the figures among a page's art.
func Propose(p *feature.Page) (proposals []*region.Proposal) {
	if p.Scanned || len(p.Shapes)+len(p.Images) == 0 && len(p.Fills) < minBars {
		return nil
	}
	offered := map[*text.Line]bool{}
	for _, d := range findDrawings(p) {
		c := &candidate{drawing: d, on: p, bounds: d.box}
		c.gatherLabels(offered)
		evidence := clues.Weigh(c)
		if evidence.Wins() {
			for _, l := range c.labels {
				offered[l] = true
			}
		}
		content := &Figure{Tag: c.tag(), Illustrates: c.illustrates()}
		proposals = append(proposals, &region.Proposal{Evidence: evidence, Box: c.bounds, Lines: c.labels, ClaimsArt: true, Content: content})
	}
	return proposals
}

func (c *candidate) tag() *page.Tag {
	for _, image := range c.on.Images {
		if tag := image.Tag.Within("Figure"); tag != nil && c.bounds.Holds(image.Box) {
			return tag
		}
	}
	if len(c.labels) == 0 {
		return nil
	}
	return c.labels[0].Words[0].Tag.Within("Figure")
}

func (c *candidate) isPanel() bool {
	const maxProseShare = 0.16
	return coverage(slices.DeleteFunc(c.on.Within(c.box), func(l *text.Line) bool { return !isContent(c.on, l) }), c.box) > maxProseShare
}

// isForm reports whether rules make most of the drawing, and words rather than numbers label it.
func (c *candidate) isForm() bool {
	const minLabels = 8
	isRuled := c.rules > 6*c.curves && c.pictured < c.box.Area()/4
	return isRuled && len(c.labels) >= minLabels && c.wordShare() > 0.5 && !c.isCaptioned() && !c.hasAxis()
}

// isShading finds plain boxes among text that is none of their labels. A bar code has no text among it.
func (c *candidate) isShading() bool {
	if c.curves > 0 || c.pictured > 0 || len(c.labels) > 0 || c.isCaptioned() {
		return false
	}
	reachesIn := func(float page.Rect) bool { return min(float.OverlapX(c.box), float.OverlapY(c.box)) > 0 }
	return c.on.HasLineWithin(c.box) || slices.ContainsFunc(c.on.Taken, reachesIn)
}

// illustrates tells a diagram whose text is content from a form, a table or a panel.
func (c *candidate) illustrates() bool {
	const manyMarks, maxWidthShare = 8, 0.75
	switch {
	case c.isPanel():
		return false
	case c.isForm():
		return c.on.IsSlide() && c.marks > 0 || c.marks >= manyMarks && c.box.Width() < maxWidthShare*c.on.Box.Width()
	default:
		return c.curves > 0 || c.marks >= manyMarks || c.pictured > 0 || c.on.IsSlide()
	}
}

func (c *candidate) isCaptioned() bool { return c.captioned || hasCaption(c.on, c.bounds) }

func (c *candidate) isDrawn() bool {
	return c.captioned || c.pictured > c.box.Area()/4 || c.marks > 0 || c.bars >= minBars
}

func (c *candidate) isSlideContent() bool {
	return c.on.IsSlide() && slices.ContainsFunc(c.labels, isWorded)
}

func (c *candidate) holdsMostWords() bool {
	const minWords = 12
	words := feature.Count(c.labels, isWorded)
	return words >= minWords && 2*feature.Glyphs(c.labels) > feature.Glyphs(c.on.Lines)
}

// hasEntries finds the likes of "Name:" and "7,824.00". A chart's values are seldom given to the cent.
func (c *candidate) hasEntries() bool {
	const minEntries, minAmountDigits = 3, 4
	isEntry := func(w text.Word) bool {
		cents := len(w.Text) - len(".00")
		isAmount := cue.Digits(w.Text) >= minAmountDigits && strings.LastIndexAny(w.Text, ".,") == cents && cue.Letters(w.Text) == 0
		return isAmount || cue.Last(w.Text) == ':' && cue.Letters(w.Text) > 2
	}
	entries := feature.Count(c.labels, func(l *text.Line) bool { return slices.ContainsFunc(l.Words, isEntry) })
	return entries >= minEntries && 4*entries > len(c.labels)
}

func (c *candidate) isCrowded() bool {
	const maxTextShare = 0.15
	return coverage(c.labels, c.bounds) > maxTextShare
}

func (c *candidate) wordShare() float64 { return feature.Share(c.labels, isWorded) }

func isWorded(l *text.Line) bool { return cue.Letters(l.String()) > 2 }

func coverage(lines []*text.Line, box page.Rect) (share float64) {
	for _, l := range lines {
		share += l.Box.Area() / box.Area()
	}
	return share
}
