package region

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A detector that keeps losing is asked no more often than this, which bounds the work on a page.
const maxAskings = 6

// Resolve picks the strongest proposals that do not overlap. A detector that
// loses some lines to another is asked again about what is left, so a table
// that had taken in a footer becomes the same table without it.
func Resolve(p *feature.Page, detectors ...Detector) Outcome {
	c := &contest{page: p, detectors: detectors, asked: make([]int, len(detectors)), claimed: map[*text.Line]bool{}}
	for i := range detectors {
		c.ask(i)
	}
	for len(c.waiting) > 0 {
		best := c.waiting[0]
		c.waiting = c.waiting[1:]
		if !c.overlaps(best.Proposal) {
			c.choose(best.Proposal)
			continue
		}
		c.Refused = append(c.Refused, best.Proposal)
		if c.asked[best.detector] < maxAskings {
			c.ask(best.detector)
		}
	}
	c.joinCaptions()
	c.Plain = c.rest().Lines
	return c.Outcome
}

type contest struct {
	Outcome
	detectors []Detector
	asked     []int
	// waiting has the strongest offer first.
	waiting []offer
	claimed map[*text.Line]bool

	// page lacks the lines of Chosen[:shown]. Those of later regions are taken out when it is next needed.
	page  *feature.Page
	shown int
}

type offer struct {
	*Proposal
	detector int
}

// ask replaces a detector's offers. A certain one cannot lose, so it is chosen
// at once, and later detectors are spared its lines.
func (c *contest) ask(detector int) {
	c.waiting = slices.DeleteFunc(c.waiting, func(o offer) bool { return o.detector == detector })
	c.asked[detector]++
	shown := c.rest()
	for _, p := range c.detectors[detector](shown) {
		switch p.madeOn = shown; {
		case !p.Evidence.Wins():
			c.Refused = append(c.Refused, p)
		case p.Evidence.IsCertain() && !c.overlaps(p):
			c.choose(p)
		default:
			c.waiting = append(c.waiting, offer{p, detector})
		}
	}
	slices.SortStableFunc(c.waiting, func(a, b offer) int { return cmp.Compare(b.strength(), a.strength()) })
}

// strength ranks a proposal. One with no text, such as a picture in a table's cell, displaces nothing.
func (p *Proposal) strength() float64 {
	if len(p.Lines) == 0 {
		return 0
	}
	return p.Evidence.Score
}

func (c *contest) overlaps(p *Proposal) bool {
	if slices.ContainsFunc(p.Lines, func(l *text.Line) bool { return c.claimed[l] }) {
		return true
	}
	return p.ClaimsArt && slices.ContainsFunc(c.Chosen, func(o *Proposal) bool {
		return o.Content.IsFloat() && !o.ClaimsArt && (o.Box.Holds(p.Box) || p.Box.Holds(o.Box)) && !slices.Contains(p.madeOn.Taken, o.Box)
	})
}

func (c *contest) choose(p *Proposal) {
	c.Chosen = append(c.Chosen, p)
	for _, l := range p.Lines {
		c.claimed[l] = true
	}
}

// rest returns the page without all that has been chosen.
func (c *contest) rest() *feature.Page {
	if c.shown == len(c.Chosen) {
		return c.page
	}
	var returned []*text.Line
	var taken []page.Rect
	for _, p := range c.Chosen[c.shown:] {
		if returned = append(returned, p.Returned...); p.Content.IsFloat() {
			taken = append(taken, p.Box)
		}
	}
	c.page, c.shown = c.page.Without(c.claimed, returned, taken), len(c.Chosen)
	return c.page
}
