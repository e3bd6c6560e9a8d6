// Package region is where the detectors' proposals compete for a page's lines.
// A detector removes nothing: what no proposal wins is plain text.
package region

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Detector offers regions of a page. It may offer one whose evidence falls
// short, with just a box, so that inspect --explain can show why.
type Detector func(*feature.Page) []*Proposal

// Proposal says that some lines are something other than plain text.
type Proposal struct {
	Evidence clue.Evidence
	Box      page.Rect
	// Lines are those of the page that it claims.
	Lines []*text.Line
	// Returned is what it hands back of them, as plain text.
	Returned []*text.Line
	// ClaimsArt says that it rests on what is drawn in its box, which may turn out to be a table's.
	ClaimsArt bool
	Content   Content
	// Caption holds the lines that name a float, once Resolve has chosen it.
	Caption []*text.Line

	madeOn *feature.Page
}

// Content is what a detector made of the lines, such as a table.
type Content interface {
	// IsFloat reports whether text flows around it, and the art in its box is its own.
	IsFloat() bool
}

// Outcome is what became of a page's lines.
type Outcome struct {
	Chosen []*Proposal
	// Refused proposals had too little evidence, or lost to another.
	Refused []*Proposal
	// Plain lines are in no region, and are sorted by baseline.
	Plain []*text.Line
}

// Fixed returns a detector whose proposals were made beforehand. It offers
// those whose lines are all still on the page.
func Fixed(proposals []*Proposal) Detector {
	asked := false
	return func(p *feature.Page) []*Proposal {
		if !asked {
			asked = true
			return proposals
		}
		isGone := func(l *text.Line) bool { return !slices.Contains(p.Lines, l) }
		return slices.DeleteFunc(slices.Clone(proposals), func(o *Proposal) bool { return !o.Evidence.Wins() || slices.ContainsFunc(o.Lines, isGone) })
	}
}
