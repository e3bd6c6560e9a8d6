package table

import (
	"slices"
	"sort"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Rules nearer to each other than this have no room for a cell between them.
const minCellEms = 0.8

// divider is the border between two columns: a gutter, or one rule or more.
type divider struct {
	span
	ruled bool
}

// findColumns sets the dividers, which are every rule and the gutters between the
// rules, and the reach of each phrase.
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
	if right = filter(right, (*phrase).isWorded); feature.Share(right, (*phrase).isValue) > half {
		return width > clearGutterEms || !right[0].isAmount() || right[0].firstRune() != '(' && feature.Share(left, (*phrase).isValue) < half
	}
	return width > minTextGutterEms && feature.Share(left, (*phrase).isMarker) < half
}

// valleys returns the gutters of some tiers: the places where much less text
// lies than on both sides. Spanning cells may cross them.
func valleys(tiers []tier) []span {
	starts, ends := make([]float64, 0, usualItems), make([]float64, 0, usualItems)
	for i := range tiers {
		if t := &tiers[i]; t.isBeside() {
			for _, p := range t.phrases {
				starts, ends = append(starts, p.Box.X0), append(ends, p.Box.X1)
			}
		}
	}
	slices.Sort(starts)
	slices.Sort(ends)
	var found []span
	var valley span
	depth, peak, floor := 0, 0, 0
	for len(starts) > 0 && len(ends) > 0 {
		var here span // from this edge of a phrase to the next
		if starts[0] <= ends[0] {
			here.lo, starts, depth = starts[0], starts[1:], depth+1
		} else {
			here.lo, ends, depth = ends[0], ends[1:], depth-1
		}
		if len(starts) > 0 && len(ends) > 0 {
			here.hi = min(starts[0], ends[0])
		}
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
		if !slices.ContainsFunc(g.dividers, func(d divider) bool { return !d.ruled && d.meet(gap).length() > 0 }) {
			return false
		}
		return gap.length() > least*left.Style.Size || isFigure(left.Text) && isFigure(right.Text) && !strings.HasSuffix(left.Text, ",")
	}
	parts := make([]*phrase, 0, countPhrases(g.tiers))
	for i := range g.tiers {
		start := len(parts)
		for _, p := range g.tiers[i].phrases {
			parts = p.cut(parts, isCut)
		}
		g.tiers[i].phrases = slices.Clip(parts[start:])
	}
	g.phrases = parts
}

// dropIdleGutters removes each gutter that no row has text on both sides of, as
// between a header set left and its figures set right. The narrowest goes first.
func (g *grid) dropIdleGutters() {
	for {
		for _, p := range g.phrases {
			p.reach = g.reachOf(p)
		}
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
	for _, p := range g.phrases {
		r := p.reach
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

// reachOf returns the columns that a phrase lies in.
func (g *grid) reachOf(p *phrase) reach {
	slack := min(p.Size()/3, p.Box.Width()/2)
	first := sort.Search(len(g.dividers), func(i int) bool { return g.dividers[i].lo-slack >= p.Box.X0 })
	last := sort.Search(len(g.dividers), func(i int) bool { return g.dividers[i].hi+slack >= p.Box.X1 })
	if first > last { // it lies in a gutter
		first = sort.Search(len(g.dividers), func(i int) bool { return g.dividers[i].mid() >= p.Box.MidX() })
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
