package table

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// The rules of one table start and end within this distance of each other.
	stackSlackEms = 1.2
	// A narrower rule is a fraction's bar or lies under one column.
	minStackEms = 8
	// More blank space than this between two rules parts two things.
	maxBlankEms = 3.5
)

// findStacked finds the tables that lie between horizontal rules of one width.
func (s *search) findStacked() {
	for _, stack := range stacks(s.across, s.em) {
		var bands []band
		for i, below := range stack[1:] {
			b := s.band(page.Rect{X0: below.lo, X1: below.hi, Y0: stack[i].at, Y1: below.at})
			if b.tabular || b.clear && b.keepsToColumnsOf(bands) {
				bands = append(bands, b)
				continue
			}
			s.tryBands(bands)
			bands = nil
		}
		s.tryBands(bands)
	}
}

// stacks groups rules that have the same ends, the widest stack first.
func stacks(across []rule, em float64) [][]rule {
	var found [][]rule
	for _, r := range across {
		at := slices.IndexFunc(found, func(stack []rule) bool {
			return math.Abs(stack[0].lo-r.lo) < stackSlackEms*em && math.Abs(stack[0].hi-r.hi) < stackSlackEms*em
		})
		switch {
		case r.length() < minStackEms*em:
		case at < 0:
			found = append(found, []rule{r})
		default:
			found[at] = append(found[at], r)
		}
	}
	found = slices.DeleteFunc(found, func(stack []rule) bool { return len(stack) < 2 })
	slices.SortStableFunc(found, func(a, b []rule) int { return cmp.Compare(b[0].length(), a[0].length()) })
	return found
}

// band is the space between two rules of a stack.
type band struct {
	box   page.Rect
	tiers []tier
	// clear says that it has no caption, overhang or other table, and tabular that it looks like rows too.
	clear, tabular bool
}

func (s *search) band(box page.Rect) band {
	// A lone phrase that spans more of the width than this is running text.
	const maxLoneShare = 0.7
	b := band{box: box, tiers: tiersOf(s.within(box))}
	if slices.ContainsFunc(s.tables, func(t *found) bool { return t.Box.OverlapX(box) > s.em && t.Box.OverlapY(box) > s.em }) {
		return b
	}
	b.clear = !slices.ContainsFunc(b.tiers, func(t tier) bool { return t.isApart() || t.box.X0 < box.X0-2*s.em || t.box.X1 > box.X1+2*s.em })
	top, prose, flush := box.Y0, 0, 0
	for _, t := range b.tiers {
		if !b.clear || t.box.Y0-top > maxBlankEms*s.em {
			return b
		}
		if !t.isBeside() && t.box.X0 < box.X0+2*s.em {
			if flush++; t.box.Width() > maxLoneShare*box.Width() {
				prose++
			}
		}
		top = t.box.Y1
	}
	split := feature.Count(b.tiers, tier.isBeside)
	if split == 0 { // a heading within the table, or a blank row
		const paddingEms, lineEms, maxHeadingLines = 1.6, 1.2, 2
		isLow := box.Height() < (paddingEms+lineEms*float64(min(len(b.tiers), maxHeadingLines)))*s.em
		b.tabular = isLow && prose < 2 && !slices.ContainsFunc(b.tiers, tier.isSentence)
		return b
	}
	b.tabular = box.Y1-top < maxBlankEms*s.em && (prose < 2 || 4*prose < split) && flush <= 2*split+2 && !isInColumns(b.tiers, s.em)
	return b
}

// keepsToColumnsOf reports whether a band has the columns of a header above it.
// Its cells may then be whole paragraphs, which look like the columns of a page.
func (b band) keepsToColumnsOf(above []band) bool {
	const minGutters = 3
	first := slices.IndexFunc(above, func(o band) bool { return slices.ContainsFunc(o.tiers, tier.isSplit) })
	if first < 0 {
		return false
	}
	heads, own := valleys(above[first].tiers), valleys(b.tiers)
	shared := feature.Count(own, func(g span) bool {
		return slices.ContainsFunc(heads, func(h span) bool { return h.meet(g).length() > 0 })
	})
	return shared >= minGutters && float64(shared) > most*float64(max(len(heads), len(own)))
}

func (s *search) tryBands(bands []band) {
	isLone := func(b band) bool { return !slices.ContainsFunc(b.tiers, tier.isBeside) }
	first := slices.IndexFunc(bands, func(b band) bool { return !isLone(b) })
	if first < 0 {
		return
	}
	rows := trim(bands, isLone)
	if first > 0 && len(bands[first-1].tiers) == 1 && bands[first-1].tiers[0].box.X0 > rows[0].box.X0+rows[0].box.Width()/3 {
		rows = bands[first-1 : first+len(rows)] // a header over the columns of values
	}
	r := area{box: rows[0].box.Union(rows[len(rows)-1].box), ruled: true}
	for _, b := range rows {
		r.tiers = append(r.tiers, b.tiers...)
	}
	if n := len(r.tiers) - 1; isFoot(r.tiers[:n], r.tiers[n]) {
		r.tiers, r.box.Y1 = r.tiers[:n], r.tiers[n-1].box.Y1
	}
	r = s.extend(r, func(tier) bool { return false })
	r.ruling = s.inside(r.box, s.em)
	s.try(r)
}

// isFoot reports whether a tier is a line of the page below some rows: it stands off, and under none of their cells.
func isFoot(rows []tier, t tier) bool {
	if len(rows) < 2 || t.isBeside() || t.box.Y0-boxOf(rows).Y1 < usualGap(rows)+maxLineGapEms*t.size() {
		return false
	}
	return !slices.ContainsFunc(phrasesOf(rows), func(p *phrase) bool { return sharesAxis(p.Box, t.box, t.size()/5) })
}
