package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// slot is a cell in the making.
type slot struct {
	reach
	top, bottom int // its first and last row
	phrases     []*phrase
}

func (s *slot) isEmpty() bool { return len(s.phrases) == 0 }

func (s *slot) box() page.Rect {
	var box page.Rect
	for _, p := range s.phrases {
		box = box.Union(p.Box)
	}
	return box
}

// findCells cuts each row into cells, and then merges cells down the columns.
func (g *grid) findCells() {
	slots := make([][]*slot, len(g.rows))
	for r := range g.rows {
		slots[r] = g.cutRow(r)
	}
	for r, row := range slots {
		for _, s := range row {
			if s.top == r {
				g.mergeDown(s, slots)
			}
			if s.top == r && !s.isEmpty() {
				g.cells = append(g.cells, s)
			}
		}
	}
}

// cutRow returns a row's slot for each column. A merged cell is there once, in
// its first column; its other columns hold slots that belong to no row.
func (g *grid) cutRow(r int) []*slot {
	phrases := phrasesOf(g.rows[r])
	joined := make([]bool, g.cols()) // to the column on the left
	for _, p := range phrases {
		for c := g.reach(p); c.first < c.last; c.first++ {
			joined[c.first+1] = true
		}
	}
	var slots []*slot
	owner := make([]*slot, g.cols())
	for c := range owner {
		if !joined[c] {
			slots = append(slots, &slot{reach: reach{c, c}, top: r, bottom: r})
		}
		owner[c] = slots[len(slots)-1]
		owner[c].last = c
	}
	for _, p := range phrases {
		s := owner[g.reach(p).first]
		s.phrases = append(s.phrases, p)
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
	var merged []*slot
	for len(slots) > 0 {
		n := 1
		for n < len(slots) && g.dividers[slots[n].first-1].ruled && !crosses(g.down, g.dividers[slots[n].first-1].grow(g.em/10), y) {
			n++
		}
		if filled := filter(slots[:n], func(s *slot) bool { return !s.isEmpty() }); len(filled) > 1 || len(filled) == 1 && filled[0] != slots[0] && g.startsUnderText(filled[0], r) {
			merged = append(merged, slots[:n]...)
		} else {
			s := slices.Concat(filled, slots[:1])[0]
			s.reach = reach{slots[0].first, slots[n-1].last}
			merged = append(merged, s)
		}
		slots = slots[n:]
	}
	return merged
}

// startsUnderText reports whether a slot is in line with a value in the row above, as its second line is.
func (g *grid) startsUnderText(s *slot, r int) bool {
	return r > g.headerRows && slices.ContainsFunc(phrasesOf(g.rows[r-1]), func(p *phrase) bool {
		return g.reach(p) == s.reach && math.Abs(p.Box.X0-s.box().X0) < g.em/10
	})
}

// gapBelow is the space between a row's text and the next row's.
func (g *grid) gapBelow(r int) span {
	return span{g.rows[r][len(g.rows[r])-1].middle(), g.rows[r+1][0].middle()}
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
		if r >= g.headerRows && g.startsCell(below) && slices.ContainsFunc(run, func(o *slot) bool { return !o.isEmpty() }) {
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
		return !g.reach(p).meets(s.reach) && math.Abs(p.Baseline-s.phrases[0].Baseline) < g.em/5
	})
}
