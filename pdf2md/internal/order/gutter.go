package order

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Narrower white space than this is a space between words.
const minGutterEms = 0.6

// More white space than this across a page may part one band from the next.
const minBreakEms = 1.1

// span is a stretch across the page.
type span struct{ x0, x1 float64 }

// band is items that no horizontal line can part.
type band struct {
	first, end  int // indexes into the items
	top, bottom float64
	free        []span // from left to right; the first and the last are unbounded
}

// gutter is white space that runs down through the items from first to end.
type gutter struct {
	span
	first, end int
	// breaks are where each row starts, if names on one side pair up with texts on the other.
	breaks []int
}

// split returns the items on each side of the gutter.
func (g gutter) split(items []Item) (left, right []Item) {
	return g.splitInto(make([]Item, len(items)), items)
}

// splitInto is split, in a buffer that is as long as the items.
func (g gutter) splitInto(buffer, items []Item) (left, right []Item) {
	onLeft := 0
	for i := range items {
		if g.isRightOf(&items[i]) {
			onLeft++
		}
	}
	left, right = buffer[:0:onLeft], buffer[onLeft:onLeft]
	for i := range items {
		if g.isRightOf(&items[i]) {
			left = append(left, items[i])
		} else {
			right = append(right, items[i])
		}
	}
	return left, right
}

func (g gutter) isRightOf(it *Item) bool { return it.Box.MidX() < g.x0 }

// bestGutter returns the tallest gutter that has columns on its two sides.
func (p *cutter) bestGutter(items []Item) (best gutter, found bool) {
	// Thousands of gaps are a plot's labels, which have no order to get right.
	const maxTries = 400
	bands := p.findBands(items)
	var tried []gutter
	tallest := 0.0
	for i, b := range bands {
		for _, gap := range b.free[1 : len(b.free)-1] {
			known := slices.ContainsFunc(tried, func(g gutter) bool {
				return g.first <= b.first && b.end <= g.end && gap.x0 <= g.x0 && g.x1 <= gap.x1
			})
			if known || len(tried) > maxTries {
				continue
			}
			g, first, last := p.follow(items, bands, i, gap)
			tried = append(tried, g)
			if height := bands[last].bottom - bands[first].top; height > tallest && p.judge(&g, items, bands[first:last+1]) {
				best, tallest, found = g, height, true
			}
		}
	}
	return best, found
}

// judge reports whether a gutter parts its two sides, and notes if they pair up.
func (p *cutter) judge(g *gutter, items []Item, bands []band) bool {
	left, right := p.trySplit(*g, items[g.first:g.end])
	if p.Parts != nil {
		return p.Parts(left, right)
	}
	parts := partsColumns(left, right)
	if g.breaks = p.findPairs(*g, items, bands); g.breaks != nil && !parts && g.isLevel(items) {
		return false // each name is read in the first row of its text
	}
	return parts || g.breaks != nil
}

// findBands returns the bands of some items, which hold until it is called again.
func (p *cutter) findBands(items []Item) []band {
	// Lines that are set solid overlap a little.
	slack := 0.2 * p.Em
	bands, free, taken := p.bands[:0], p.free[:0], p.taken
	for first := 0; first < len(items); {
		b := band{first: first, end: first, top: items[first].Box.Y0, bottom: items[first].Box.Y1}
		taken = taken[:0]
		for ; b.end < len(items); b.end++ {
			box := items[b.end].Box
			if belongs := b.end == first || box.Y0 < b.bottom-slack || isStaggered(box, b.bottom, taken); !belongs {
				break
			}
			b.bottom, taken = max(b.bottom, box.Y1), append(taken, span{box.X0, box.X1})
		}
		slices.SortFunc(taken, func(a, b span) int { return cmp.Compare(a.x0, b.x0) })
		edge := math.Inf(-1)
		start := len(free)
		for _, t := range taken {
			if t.x0-edge >= minGutterEms*p.Em {
				free = append(free, span{edge, t.x0})
			}
			edge = max(edge, t.x1)
		}
		free = append(free, span{edge, math.Inf(1)})
		b.free = free[start:]
		bands, first = append(bands, b), b.end
	}
	p.bands, p.free, p.taken = bands, free, taken
	return bands
}

// isStaggered reports whether a box reaches into a band beside all that is in it, as when two columns' lines alternate.
func isStaggered(box page.Rect, bottom float64, taken []span) bool {
	return box.Y0 < bottom && len(taken) == 1 && (box.X1 < taken[0].x0 || box.X0 > taken[0].x1)
}

// follow extends a gap of one band down and up, as far as it stays open.
func (p Page) follow(items []Item, bands []band, start int, gap span) (g gutter, first, last int) {
	passes := func(b band) bool {
		widest := span{}
		for _, free := range b.free {
			if shared := (span{max(free.x0, gap.x0), min(free.x1, gap.x1)}); shared.x1-shared.x0 > widest.x1-widest.x0 {
				widest = shared
			}
		}
		if widest.x1-widest.x0 < minGutterEms*p.Em {
			return false
		}
		gap = widest
		return true
	}
	first, last = start, start
	for last+1 < len(bands) && passes(bands[last+1]) {
		last++
	}
	for first > 0 && passes(bands[first-1]) {
		first--
	}
	first, last = p.trim(items, bands, first, start, last)
	first, last = p.shed(bands, first, start, last)
	return gutter{span: gap, first: bands[first].first, end: bands[last].end}, first, last
}

// trim ends a gutter where the author ended the columns: at white space across both
// columns, when all above it was drawn before all below it, or after it.
func (p Page) trim(items []Item, bands []band, first, start, last int) (int, int) {
	below := make([]drawn, last+2-first) // from each band down
	below[last+1-first] = nothingDrawn
	for i := last; i >= first; i-- {
		below[i-first] = below[i+1-first].with(items[bands[i].first:bands[i].end])
	}
	top, above := first, nothingDrawn
	for i := first; i < last; i++ {
		above = above.with(items[bands[i].first:bands[i].end])
		if !above.isApartFrom(below[i+1-first]) || bands[i+1].top-bands[i].bottom < minBreakEms*p.Em {
			continue
		}
		if i >= start {
			return top, i
		}
		top = i + 1
	}
	return top, last
}

// drawn is the stretch of the drawing order that some items take.
type drawn struct{ earliest, latest int }

var nothingDrawn = drawn{math.MaxInt, -1}

func (d drawn) with(items []Item) drawn {
	for i := range items {
		if seq := items[i].Seq; seq >= 0 {
			d = drawn{min(d.earliest, seq), max(d.latest, seq)}
		}
	}
	return d
}

func (d drawn) isApartFrom(below drawn) bool {
	return d != nothingDrawn && (d.latest <= below.earliest || d.earliest > below.latest)
}

// shed leaves out of a gutter's run a line at either end that is nearer to what
// lies beyond: the title of a wide table, or the caption of a wide figure.
func (p Page) shed(bands []band, first, start, last int) (int, int) {
	gapAbove := func(i int) float64 { return bands[i].top - bands[i-1].bottom }
	isStray := func(b band, inner, outer float64) bool {
		return b.end-b.first == 1 && b.bottom-b.top < 2*p.Em && inner > minBreakEms*p.Em && inner > 1.3*outer
	}
	if last > start && last+1 < len(bands) && isStray(bands[last], gapAbove(last), gapAbove(last+1)) {
		last--
	}
	if first < start && first > 0 && isStray(bands[first], gapAbove(first+1), gapAbove(first)) {
		first++
	}
	return first, last
}
