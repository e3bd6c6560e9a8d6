// Package furniture proposes what a page carries besides its content: running
// heads and footers, page numbers, stamps and watermarks.
//
// Only what is proven may be dropped: a page number, a watermark, or wording
// that recurs on other pages. What merely looks like furniture is set aside.
package furniture

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Piece is one piece of furniture.
type Piece struct {
	Place Place
	// Proven says that nothing is lost without it.
	Proven bool
}

// IsFloat is false, since furniture owns no art.
func (Piece) IsFloat() bool { return false }

// Place is where a piece lies on its page.
type Place uint8

// The places.
const (
	Head Place = iota
	Foot
	Margin
	Watermark
)

// Edges is what stands at the edges of a document's pages.
type Edges struct{ document *document }

// ReadEdges reads each sheet by itself, on several cores. The em is the body text's.
func ReadEdges(ctx context.Context, sheets []*text.Sheet, em float64, workers int) (Edges, error) {
	d := &document{em: em, pages: make([]*leaf, len(sheets))}
	err := parallel.Each(ctx, len(sheets), workers, func(_, i int) { d.pages[i] = d.newLeaf(sheets[i], i) })
	return Edges{d}, err
}

// Propose returns the proposals for each sheet. Unlike other detectors, it needs all the pages at once.
func (e Edges) Propose() [][]*region.Proposal {
	d := e.document
	d.compareRows()
	d.countWordings()
	proposals := make([][]*region.Proposal, len(d.pages))
	for i, l := range d.pages {
		proposals[i] = slices.Concat(l.watermarks, l.head.propose(), l.foot.propose(), l.carryOvers, l.proposeMargins())
	}
	if d.isAllFurniture(proposals) {
		clear(proposals)
	}
	return proposals
}

// document is what the pages show when they are laid side by side.
type document struct {
	em    float64
	pages []*leaf
	// wordings counts the pages that have each wording at an edge or in a side margin.
	wordings map[wording]int
	// spots counts the lines of each wording at each height of a side margin.
	spots map[spot]int
	// textDepths has, for the head and the foot, how far from that edge each page's text starts, in order.
	textDepths         [2][]float64
	hasLongPageNumbers bool
	// slots are the places at an edge that hold furniture more often than not.
	slots map[slot]bool
	// met holds the identities of the recurring bands that earlier pages had.
	met map[string]bool
}

// leaf is a page's edges and margins.
type leaf struct {
	*document
	sheet      *text.Sheet
	index      int
	head, foot *edge
	// rows are the head's, and then the foot's.
	rows []*row
	// margins are the lines that lie in a side margin.
	margins []marginLine
	// watermarks and carryOvers need no other page to prove them.
	watermarks, carryOvers []*region.Proposal
	// lines are those that are no watermark.
	lines []*text.Line
	// template is worked out for the few pages that need it.
	template *bool
}

func (d *document) newLeaf(sheet *text.Sheet, index int) *leaf {
	l := &leaf{document: d, sheet: sheet, index: index, lines: sheet.Lines}
	l.findWatermarks()
	l.carryOvers = l.proposeCarryOvers()
	upright := slices.DeleteFunc(slices.Clone(l.lines), func(l *text.Line) bool { return l.Turn != page.Upright })
	upwards := slices.Clone(upright)
	slices.Reverse(upwards)
	l.head, l.foot = l.newEdge(Head, upright), l.newEdge(Foot, upwards)
	l.rows, l.margins = slices.Concat(l.head.rows, l.foot.rows), l.findMarginLines()
	return l
}

// Left and right pages may differ, so a row's twin can be two pages away.
const neighbourPages = 2

func (l *leaf) neighbours() []*leaf {
	before, after := l.pages[max(l.index-neighbourPages, 0):l.index], l.pages[l.index+1:]
	return slices.Concat(before, after[:min(neighbourPages, len(after))])
}

// isAllFurniture reports whether no text would be left. What is on every page
// is the content when there is nothing else, unless it is stamped on pictures.
func (d *document) isAllFurniture(proposals [][]*region.Proposal) bool {
	for i, l := range d.pages {
		claimed := 0
		for _, p := range proposals[i] {
			if p.Evidence.Wins() {
				claimed += len(p.Lines)
			}
		}
		if claimed < len(l.sheet.Lines) || len(l.sheet.Images) > 0 {
			return false
		}
	}
	return true
}

func propose(evidence clue.Evidence, piece Piece, lines ...*text.Line) *region.Proposal {
	return &region.Proposal{Evidence: evidence, Box: feature.Bounds(lines), Lines: lines, Content: piece}
}
