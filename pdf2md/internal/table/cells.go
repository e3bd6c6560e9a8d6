package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// slot is a cell in the making.
type slot struct {
	reach
	top, bottom int // its first and last row
	phrases     []*phrase
}

func (s *slot) isEmpty() bool { return len(s.phrases) == 0 }

func (s *slot) hasText() bool { return len(s.phrases) > 0 }

func (s *slot) box() page.Rect { return boundsOf(s.phrases) }

// findCells cuts each row into cells, and then merges cells down the columns.
func (g *grid) findCells() {
	slots := make([][]*slot, len(g.rows))
	g.cells = make([]*slot, 0, len(g.phrases))
	for r := range g.rows {
		slots[r] = g.cutRow(r)
	}
	for r, row := range slots {
		for _, s := range row {
			if s.top == r {
				g.mergeDown(s, slots)
			}
			if s.top == r && s.hasText() {
				g.cells = append(g.cells, s)
			}
		}
	}
}

// cutRow returns a row's slots from left to right. Columns that a phrase runs across share one.
func (g *grid) cutRow(r int) []*slot {
	phrases := phrasesOf(g.rows[r])
	joined := make([]bool, g.cols()) // to the column on the left
	for _, p := range phrases {
		for c := p.reach.first; c < p.reach.last; c++ {
			joined[c+1] = true
		}
	}
	columns, slots := make([]slot, g.cols()), make([]*slot, 0, g.cols())
	for c := range columns {
		if !joined[c] {
			columns[c] = slot{reach: reach{c, c}, top: r, bottom: r}
			slots = append(slots, &columns[c])
		}
		slots[len(slots)-1].last = c
	}
	for i, p := range phrases {
		c := p.reach.first
		for joined[c] {
			c--
		}
		if s := &columns[c]; s.isEmpty() {
			s.phrases = phrases[i : i+1 : i+1]
		} else {
			s.phrases = append(s.phrases, p)
		}
	}
	if r < g.headerRows || !g.knowsHeader() { // else only the header is boxed
		slots = g.mergeBoxed(slots, r)
	}
	if r+1 < g.headerRows {
		slots = g.widenHeadings(slots, r)
	}
	return slots
}

// mergeBoxed merges the slots that share a ruled box, if only one of them has text.
func (g *grid) mergeBoxed(slots []*slot, r int) []*slot {
	y := boxOf(g.rows[r]).MidY()
	lacksRuleBefore := func(s *slot) bool {
		d := g.dividers[s.first-1]
		return d.ruled && !crosses(g.down, d.grow(g.em/10), y)
	}
	merged := slots[:0]
	for len(slots) > 0 {
		n := 1
		for n < len(slots) && lacksRuleBefore(slots[n]) {
			n++
		}
		boxed := slots[:n]
		main := boxed[max(slices.IndexFunc(boxed, (*slot).hasText), 0)]
		if feature.Count(boxed, (*slot).hasText) > 1 || main != boxed[0] && g.startsUnderText(main, r) {
			merged = append(merged, boxed...)
		} else {
			main.reach = reach{boxed[0].first, boxed[n-1].last}
			merged = append(merged, main)
		}
		slots = slots[n:]
	}
	return merged
}

// startsUnderText reports whether a slot is in line with a value in the row above, as its second line is.
func (g *grid) startsUnderText(s *slot, r int) bool {
	return r > g.headerRows && slices.ContainsFunc(phrasesOf(g.rows[r-1]), func(p *phrase) bool {
		return p.reach == s.reach && math.Abs(p.Box.X0-s.box().X0) < g.em/10
	})
}

// gapBelow is the space between a row's text and the next row's.
func (g *grid) gapBelow(r int) span {
	return span{g.rows[r].last().middle(), g.rows[r+1][0].middle()}
}

// mergeDown merges into a slot those below it that are the same cell.
func (g *grid) mergeDown(s *slot, slots [][]*slot) {
	if g.statement && s.isEmpty() {
		return // a heading stays in the row of the years
	}
	run := []*slot{s}
	for r := s.top; r+1 < len(slots) && r+1 != g.headerRows; r++ {
		gap := g.gapBelow(r)
		at := slices.IndexFunc(slots[r+1], func(o *slot) bool { return o.reach == s.reach })
		// In the body, only a rule that stops short of a cell shows that it is merged.
		if at < 0 || crosses(g.across, gap, g.extent(s.reach).mid()) || r >= g.headerRows && (!g.framed || len(between(g.across, gap)) == 0) {
			break
		}
		below := slots[r+1][at]
		if r >= g.headerRows && g.startsCell(below) && slices.ContainsFunc(run, (*slot).hasText) {
			break
		}
		run = append(run, below)
	}
	for _, below := range run[1:] {
		s.phrases, s.bottom, below.top = append(s.phrases, below.phrases...), below.bottom, -1
	}
}

// startsCell reports whether a slot's text is a label or value of its own row.
func (g *grid) startsCell(s *slot) bool {
	if s.isEmpty() || s.phrases[0].startsSmall() || s.phrases[0].startsWithBullet() && len(s.phrases[0].Words) > 1 {
		return false
	}
	return slices.ContainsFunc(phrasesOf(g.rows[s.top]), func(p *phrase) bool {
		return !p.reach.meets(s.reach) && math.Abs(p.Baseline-s.phrases[0].Baseline) < g.em/5
	})
}
