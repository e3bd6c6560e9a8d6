package table

import (
	"slices"
	"sort"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Propose offers a page's tables. Every glyph of a proposal's lines is once in
// a cell, in the table's decoration or in what it returns.
func Propose(p *feature.Page) []*region.Proposal {
	if len(p.Lines) < 2 {
		return nil
	}
	s := newSearch(p)
	// The surest evidence goes first, and takes its text out of the search.
	s.findTagged()
	s.setAsideMarginCaptions()
	s.findPiped()
	s.findStatements()
	s.findFramed()
	s.findStacked()
	s.findAligned()
	s.joinParts()
	return append(s.proposals(p.Lines), s.refused...)
}

// search is the state of the search on one page.
type search struct {
	ruling
	art     page.Art
	em      float64 // the usual size of its text
	frames  []frame
	shading []page.Fill
	// phrases are its text and ornaments its leaders and typed rules, each sorted by baseline.
	phrases, ornaments []*phrase
	marginCaptions     []page.Rect
	typewritten        bool
	tables             []*found
	refused            []*region.Proposal
	// tiers and panes hold the phrases that are not taken. Each is nil until it is needed.
	tiers []tier
	panes [][]tier
}

// found is a table, and the phrases and ornaments that it is made of.
type found struct {
	*Table
	evidence clue.Evidence
	parts    []*phrase
	// open says that neither a header nor a frame marks its start.
	open bool
}

func newSearch(p *feature.Page) *search {
	lines, art := p.Lines, p.Art
	s := &search{art: art, em: median(lines, (*text.Line).Size), typewritten: p.Typewritten}
	strokes, shading := sortPaint(art, s.em)
	s.shading, s.ruling = shading, readRules(strokes, shading, lines, s.em)
	s.frames = s.connected(s.em)
	s.cutPhrases(lines)
	s.readSymbols(lines)
	slices.SortStableFunc(s.phrases, byBaseline)
	s.partClippedCells()
	return s
}

// freeTiers returns the text that no table has taken.
func (s *search) freeTiers() []tier {
	if s.tiers == nil {
		s.tiers = regroup(nil, slices.DeleteFunc(slices.Clone(s.phrases), func(p *phrase) bool { return p.taken }))
	}
	return s.tiers
}

// freePanes returns the same text, cut into the page's columns.
func (s *search) freePanes() [][]tier {
	if s.panes == nil {
		s.panes = panes(s.freeTiers(), s.em)
	}
	return s.panes
}

// take removes phrases from the search.
func (s *search) take(phrases []*phrase) {
	for _, p := range phrases {
		p.taken = true
	}
	s.tiers, s.panes = nil, nil
}

// within returns the phrases in a box that no table has taken.
func (s *search) within(box page.Rect) []*phrase { return freeWithin(s.phrases, box, s.em) }

func freeWithin(phrases []*phrase, box page.Rect, em float64) []*phrase {
	// Turned text has its baseline at its foot, far below its centre.
	const maxHalfHeightEms = 8
	first := sort.Search(len(phrases), func(i int) bool { return phrases[i].Baseline >= box.Y0 })
	end := sort.Search(len(phrases), func(i int) bool { return phrases[i].Baseline > box.Y1+maxHalfHeightEms*em })
	return filter(phrases[first:max(first, end)], func(p *phrase) bool { return !p.taken && box.Holds(p.Box) })
}

// try lays out tiers as a table, and keeps the table if it is a plausible one.
func (s *search) try(r area) bool {
	if len(r.tiers) < 2 || !slices.ContainsFunc(r.tiers, tier.isBeside) {
		return false
	}
	g := newGrid(r)
	if g == nil {
		return false
	}
	evidence := clues.Weigh(&candidate{grid: g, search: s})
	if !evidence.Wins() {
		s.refused = append(s.refused, &region.Proposal{Evidence: evidence, Box: g.box})
		return false
	}
	kept := s.keep(newTable(g.box, g.cells, g.shownHeaderRows()), phrasesOf(r.tiers), evidence)
	kept.open = !g.framed && !g.hasHeader() && g.headTiers == 0
	return true
}

// keep takes a table's text and ornaments out of the search.
func (s *search) keep(t *Table, phrases []*phrase, evidence clue.Evidence) *found {
	ornaments := freeWithin(s.ornaments, t.Box.Grow(0, s.em), s.em)
	for _, p := range ornaments {
		t.Decoration = append(t.Decoration, p.Line)
	}
	parts := slices.Concat(phrases, ornaments)
	s.take(parts)
	kept := &found{Table: t, evidence: evidence, parts: parts}
	s.tables = append(s.tables, kept)
	return kept
}

// proposals claims for each table the lines that it has a part of, and returns their other parts.
func (s *search) proposals(lines []*text.Line) []*region.Proposal {
	proposals := make([]*region.Proposal, len(s.tables))
	for i, t := range s.tables {
		p := &region.Proposal{Evidence: t.evidence, Box: t.Box, Content: t.Table}
		touched := make([]bool, len(lines))
		for _, part := range t.parts {
			if part.table = t; part.source != drawn && !touched[part.source] {
				p.Lines, touched[part.source] = append(p.Lines, lines[part.source]), true
			}
		}
		for _, part := range slices.Concat(s.phrases, s.ornaments) {
			if part.source != drawn && touched[part.source] && part.table != t {
				p.Returned = append(p.Returned, part.Line)
			}
		}
		proposals[i] = p
	}
	return proposals
}
