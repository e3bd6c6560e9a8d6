package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Rules nearer to each other than this have no room for a cell between them.
const minCellEms = 0.8

// divider is the border between two columns: a gutter, or one rule or more.
type divider struct {
	span
	ruled bool
}

// findColumns sets the dividers: every rule, and the gutters between the rules.
func (g *grid) findColumns() {
	var ruled []divider
	for _, d := range between(g.down, xSpan(g.box).grow(-minCellEms*g.em)) {
		if last := len(ruled) - 1; last >= 0 && d.at-ruled[last].lo < minCellEms*g.em {
			ruled[last].hi = d.at
		} else if g.framed {
			ruled = append(ruled, divider{span{d.at, d.at}, true})
		}
	}
	from := g.box.X0 - g.em
	for _, d := range append(ruled, divider{span: span{g.box.X1 + g.em, g.box.X1 + g.em}}) {
		column := span{from, d.lo}
		tiers := keepOnly(g.tiers[max(g.headTiers-1, 0):], func(p *phrase) bool {
			return column.grow(g.em/2).has(p.Box.X0) && column.grow(g.em/2).has(p.Box.X1) && column.has(p.Box.MidX())
		})
		for _, gutter := range valleys(tiers) {
			if len(ruled) == 0 || g.partsColumns(tiers, gutter) {
				g.dividers = append(g.dividers, divider{span: gutter})
			}
		}
		if from = d.hi; d.ruled {
			g.dividers = append(g.dividers, d)
		}
	}
	g.cutAtGutters()
	g.dropIdleGutters()
}

// partsColumns reports whether a gutter between two rules parts two columns. It
// may instead be spaces that line up by chance, the indent of a list, or the
// space within values such as "12 (3%)", which have one heading.
func (g *grid) partsColumns(tiers []tier, gutter span) bool {
	const minRows, minTextGutterEms, clearGutterEms = 3, 1.0, 2.5
	var left, right []*phrase // those next to it
	crossing := 0
	for _, t := range tiers {
		before, after := t.beside(gutter.mid())
		if t.clear(gutter).length() <= 0 {
			crossing++
			continue
		}
		left, right = append(left, before...), append(right, after...)
	}
	rows, width := min(len(left), len(right)), gutter.length()/g.em
	if rows < minRows || 2*crossing > rows || 5*rows < len(tiers) {
		return false
	}
	// Dashes stand for missing values.
	if right = filter(right, (*phrase).isWorded); share(right, (*phrase).isValue) > half {
		return width > clearGutterEms || !right[0].isAmount() || right[0].firstRune() != '(' && share(left, (*phrase).isValue) < half
	}
	return width > minTextGutterEms && share(left, (*phrase).isMarker) < half
}

// valleys returns the gutters of some tiers: the places where much less text
// lies than on both sides. Spanning cells may cross them.
func valleys(tiers []tier) []span {
	type step struct {
		x     float64
		depth int
	}
	var steps []step
	for _, p := range phrasesOf(filter(tiers, tier.isBeside)) {
		steps = append(steps, step{p.Box.X0, 1}, step{p.Box.X1, -1})
	}
	slices.SortFunc(steps, func(a, b step) int { return cmp.Or(cmp.Compare(a.x, b.x), b.depth-a.depth) })
	var found []span
	var valley span
	depth, peak, floor := 0, 0, 0
	for i := 0; i+1 < len(steps); i++ {
		depth += steps[i].depth
		here := span{steps[i].x, steps[i+1].x}
		switch {
		case 2*floor < min(peak, depth):
			found, peak, floor = append(found, valley), depth, depth
		case depth > peak:
			peak, floor = depth, depth
		case depth < floor || depth == floor && here.length() > valley.length():
			floor, valley = depth, here
		}
	}
	return found
}

// cutAtGutters cuts the phrases that are two cells set close together.
func (g *grid) cutAtGutters() {
	const minGapEms, minMonoGapEms = 0.45, 0.9
	isCut := func(left, right *text.Word) bool {
		gap, least := span{left.Box.X1, right.Box.X0}, minGapEms
		if left.Style.Mono && right.Style.Mono {
			least = minMonoGapEms
		}
		if isFigure(left.Text) && isFigure(right.Text) && !strings.HasSuffix(left.Text, ",") {
			least = 0
		}
		return gap.length() > least*left.Style.Size &&
			slices.ContainsFunc(g.dividers, func(d divider) bool { return !d.ruled && d.meet(gap).length() > 0 })
	}
	for i, t := range g.tiers {
		var parts []*phrase
		for _, p := range t.phrases {
			parts = p.cut(parts, isCut)
		}
		g.tiers[i].phrases = parts
	}
}

// dropIdleGutters removes each gutter that no row has text on both sides of, as
// between a header set left and its figures set right. The narrowest goes first.
func (g *grid) dropIdleGutters() {
	for {
		used, narrowest := g.usedDividers(), -1
		for i, d := range g.dividers {
			if !d.ruled && !used[i] && (narrowest < 0 || d.length() < g.dividers[narrowest].length()) {
				narrowest = i
			}
		}
		if narrowest < 0 {
			return
		}
		g.dividers = slices.Delete(g.dividers, narrowest, narrowest+1)
	}
}

// usedDividers says of each divider whether it runs between two phrases that lie side by side.
func (g *grid) usedDividers() []bool {
	used := make([]bool, len(g.dividers))
	endsAt := make([]*phrase, g.cols()) // the last phrase to end, and to start, in each column
	startsAt := make([]*phrase, g.cols())
	for _, p := range phrasesOf(g.tiers) {
		r := g.reach(p)
		startsAt[r.first], endsAt[r.last] = p, p
		if r.first > 0 && endsAt[r.first-1] != nil && endsAt[r.first-1].Box.OverlapY(p.Box) > 0 {
			used[r.first-1] = true
		}
		if r.last < len(used) && startsAt[r.last+1] != nil && startsAt[r.last+1].Box.OverlapY(p.Box) > 0 {
			used[r.last] = true
		}
	}
	return used
}

// reach is a range of columns.
type reach struct{ first, last int }

func (r reach) meets(o reach) bool { return r.first <= o.last && o.first <= r.last }

// reach returns the columns that a phrase lies in.
func (g *grid) reach(p *phrase) reach {
	if r, isSpanning := g.spanning[p]; isSpanning {
		return r
	}
	slack := min(p.Size()/3, p.Box.Width()/2)
	first, _ := slices.BinarySearchFunc(g.dividers, p.Box.X0, func(d divider, x float64) int { return cmp.Compare(d.lo-slack, x) })
	last, _ := slices.BinarySearchFunc(g.dividers, p.Box.X1, func(d divider, x float64) int { return cmp.Compare(d.hi+slack, x) })
	if first > last { // it lies in a gutter
		first, _ = slices.BinarySearchFunc(g.dividers, p.Box.MidX(), func(d divider, x float64) int { return cmp.Compare(d.mid(), x) })
		last = first
	}
	// Text that runs past a rule has overflowed its cell.
	for c := first; c < last; c++ {
		if d := g.dividers[c]; d.ruled && crosses(g.down, d.grow(g.em/10), p.Box.MidY()) {
			last = c
		}
	}
	return reach{first, last}
}

func (g *grid) cols() int { return len(g.dividers) + 1 }

// extent is the space that some columns take, without the gutters beside them.
func (g *grid) extent(r reach) span {
	s := xSpan(g.box)
	if r.first > 0 {
		s.lo = g.dividers[r.first-1].hi
	}
	if r.last < len(g.dividers) {
		s.hi = g.dividers[r.last].lo
	}
	return s
}
