package table

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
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
		tiers := keepOnly(g.tiers, func(p *phrase) bool {
			return column.grow(g.em/2).has(p.Box.X0) && column.grow(g.em/2).has(p.Box.X1) && column.has(p.Box.MidX())
		})
		for _, gutter := range valleys(tiers, column) {
			if len(ruled) == 0 || partsValues(tiers, gutter) {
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

// partsValues reports whether a gutter inside a ruled column runs between two
// columns, and is not a chance alignment of spaces or the indent of a list.
func partsValues(tiers []tier, gutter span) bool {
	const minRows = 3
	parted := count(tiers, func(t tier) bool {
		at := slices.IndexFunc(t.gaps(), func(gap span) bool { return gap.has(gutter.mid()) })
		return at >= 0 && (t.phrases[at+1].isValue() || !t.phrases[at].isMarker() && gutter.length() > 1.5*t.size())
	})
	return parted >= minRows && 2*parted > len(tiers)
}

// valleys returns the gutters of some tiers: the places where much less text
// lies than on both sides. Spanning cells may cross them.
func valleys(tiers []tier, within span) []span {
	type step struct {
		x     float64
		depth int
	}
	var steps []step
	for _, p := range phrasesOf(filter(tiers, tier.isSplit)) {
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
	return filter(found, func(v span) bool { return within.has(v.mid()) })
}

// cutAtGutters cuts the phrases that are two cells set close together.
func (g *grid) cutAtGutters() {
	const minGapEms, minMonoGapEms = 0.45, 0.9
	isCut := func(left, right *text.Word) bool {
		gap, least := span{left.Box.X1, right.Box.X0}, minGapEms
		if left.Style.Mono && right.Style.Mono {
			least = minMonoGapEms
		}
		if isFigure(left.Text) && isFigure(right.Text) {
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

// dropIdleGutters removes each gutter that no tier has text on both sides of,
// as between a header set left and its figures set right.
func (g *grid) dropIdleGutters() {
	for i := 0; i < len(g.dividers); i++ {
		if !g.dividers[i].ruled && !slices.ContainsFunc(g.tiers, func(t tier) bool { return g.straddles(t, i) }) {
			g.dividers = slices.Delete(g.dividers, i, i+1)
			i--
		}
	}
}

func (g *grid) straddles(t tier, divider int) bool {
	for i, p := range t.phrases[1:] {
		if g.reach(t.phrases[i]).last == divider && g.reach(p).first == divider+1 {
			return true
		}
	}
	return false
}

// reach is a range of columns.
type reach struct{ first, last int }

func (r reach) meets(o reach) bool { return r.first <= o.last && o.first <= r.last }

// reach returns the columns that a phrase lies in.
func (g *grid) reach(p *phrase) reach {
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

// joinSigns joins each currency sign that is set apart to its amount.
func joinSigns(t tier) tier {
	var joined []*phrase
	for _, p := range t.phrases {
		if last := len(joined) - 1; last >= 0 && joined[last].isCurrency() && p.isValue() && p.Turn == page.Upright {
			words := slices.Concat(joined[last].Words, p.Words)
			words[1].Marks |= text.Glued
			joined[last] = p.part(words)
		} else {
			joined = append(joined, p)
		}
	}
	t.phrases = joined
	return t
}
