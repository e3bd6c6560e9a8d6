package table

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Find returns a sheet's tables from top to bottom, and the lines that are in
// none. Both the given lines and the rest are sorted by baseline. Every glyph
// ends up once in a cell, in a table's decoration or in the rest, and the given
// lines are not changed.
func Find(lines []*text.Line, art page.Art) (tables []*Table, rest []*text.Line) {
	if len(lines) < 2 {
		return nil, lines
	}
	s := newSheet(lines, art)
	// The surest evidence goes first, and takes its text out of the search.
	s.findTagged()
	s.findPiped()
	s.findFramed()
	s.findStacked()
	s.findAligned()
	if len(s.tables) == 0 {
		return nil, lines
	}
	slices.SortStableFunc(s.tables, func(a, b *Table) int { return cmp.Compare(a.Box.Y0, b.Box.Y0) })
	return s.tables, s.rest(lines)
}

// sheet is the state of the search on one page.
type sheet struct {
	ruling
	art    page.Art
	em     float64 // the usual size of its text
	frames []frame
	// phrases are its text and ornaments its leaders and typed rules, each sorted by baseline.
	phrases, ornaments []*phrase
	typewritten        bool
	tables             []*Table
}

func newSheet(lines []*text.Line, art page.Art) *sheet {
	s := &sheet{art: art, em: median(lines, (*text.Line).Size), typewritten: isTypewritten(lines)}
	s.ruling = readRules(art, lines, s.em)
	s.frames = s.connected(s.em)
	s.cutPhrases(lines)
	return s
}

// free returns the phrases that no table has taken.
func (s *sheet) free() []*phrase { return filter(s.phrases, func(p *phrase) bool { return !p.taken }) }

// within returns the phrases in a box that no table has taken.
func (s *sheet) within(box page.Rect) []*phrase { return freeWithin(s.phrases, box, s.em) }

func freeWithin(phrases []*phrase, box page.Rect, em float64) []*phrase {
	// Turned text has its baseline at its foot, far below its centre.
	const maxHalfHeightEms = 8
	first, _ := slices.BinarySearchFunc(phrases, box.Y0, func(p *phrase, y float64) int { return cmp.Compare(p.Baseline, y) })
	var found []*phrase
	for _, p := range phrases[first:] {
		if p.Baseline > box.Y1+maxHalfHeightEms*em {
			break
		}
		if !p.taken && box.Holds(p.Box) {
			found = append(found, p)
		}
	}
	return found
}

// try lays out tiers as a table, and keeps the table if it is a plausible one.
func (s *sheet) try(r region) bool {
	if len(r.tiers) < 2 || !slices.ContainsFunc(r.tiers, tier.isBeside) {
		return false
	}
	g := newGrid(r)
	ok := g != nil && s.isTable(g)
	if ok {
		s.keep(newTable(g.box, g.cells, g.shownHeaderRows()), phrasesOf(r.tiers))
	}
	return ok
}

// keep takes a table's text and ornaments out of the search.
func (s *sheet) keep(t *Table, phrases []*phrase) {
	for _, p := range phrases {
		p.taken = true
	}
	for _, p := range freeWithin(s.ornaments, t.Box.Grow(0, s.em), s.em) {
		p.taken, t.Decoration = true, append(t.Decoration, p.Line)
	}
	s.tables = append(s.tables, t)
}

// rest returns the lines that no table touched, and what is left of the others.
func (s *sheet) rest(lines []*text.Line) []*text.Line {
	all := slices.Concat(s.phrases, s.ornaments)
	touched := make([]bool, len(lines))
	for _, p := range all {
		touched[p.source] = touched[p.source] || p.taken
	}
	var rest []*text.Line
	for i, line := range lines {
		if !touched[i] {
			rest = append(rest, line)
		}
	}
	for _, p := range all {
		if touched[p.source] && !p.taken {
			rest = append(rest, p.Line)
		}
	}
	slices.SortStableFunc(rest, func(a, b *text.Line) int { return cmp.Compare(a.Baseline, b.Baseline) })
	return rest
}
