package table

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// spanHeadings widens the reach of each heading that is centred over several in the tier below.
func (g *grid) spanHeadings(header []tier) {
	for i := 1; i < len(header); i++ {
		for _, p := range header[i-1].phrases {
			if r, isCentred := g.centredOver(p, header[i-1], header[i]); isCentred {
				p.reach = r
			}
		}
	}
}

// centredOver returns the most columns that a heading is in the middle of,
// among those that are nearer to it than to the other headings of its tier.
func (g *grid) centredOver(p *phrase, own, below tier) (reach, bool) {
	const slackEms = 1.5
	distance := func(a, b *phrase) float64 { return math.Abs(a.Box.MidX() - b.Box.MidX()) }
	under := filter(below.phrases, func(q *phrase) bool {
		isNearer := func(o *phrase) bool { return o.reach.first > 0 && distance(o, q) < distance(p, q) }
		return q.reach.first > 0 && !slices.ContainsFunc(own.phrases, isNearer)
	})
	isOverOne := slices.ContainsFunc(under, func(q *phrase) bool { return sharesAxis(p.Box, q.Box, g.em/2) && !q.isYear() })
	if g.framed || p.reach.first == 0 || isOverOne || own.baseline > below.baseline-minLeadingEms*p.Size() {
		return reach{}, false
	}
	for n := len(under); n > 1; n-- {
		for i := 0; i+n <= len(under); i++ {
			first, last := under[i], under[i+n-1]
			if math.Abs(first.Box.Union(last.Box).MidX()-p.Box.MidX()) < slackEms*g.em {
				return reach{min(first.reach.first, p.reach.first), max(last.reach.last, p.reach.last)}, true
			}
		}
	}
	return reach{}, false
}

// sharesAxis reports whether two boxes are flush left, flush right or centred on each other.
func sharesAxis(a, b page.Rect, slack float64) bool {
	return min(math.Abs(a.X0-b.X0), math.Abs(a.X1-b.X1), math.Abs(a.MidX()-b.MidX())) < slack
}

// widen returns the columns that a heading stands for, within those that are
// free: those of the short rule under it.
func (g *grid) widen(s *slot, free reach, gap span) reach {
	centre := s.box().MidX()
	for _, under := range between(g.across, gap) {
		r := s.reach
		for r.first > 0 && under.has(g.extent(reach{r.first - 1, r.first - 1}).mid()) {
			r.first--
		}
		for r.last+1 < g.cols() && under.has(g.extent(reach{r.last + 1, r.last + 1}).mid()) {
			r.last++
		}
		if under.has(centre) && r.first >= free.first && r.last <= free.last {
			return r
		}
	}
	return s.reach
}

// widenHeadings lets the headings of a row take the empty columns that they stand for.
func (g *grid) widenHeadings(slots []*slot, r int) []*slot {
	filled := filter(slots, (*slot).hasText)
	for i, s := range filled {
		free := reach{min(s.first, 1), g.cols() - 1}
		if i > 0 {
			free.first = filled[i-1].last + 1
		}
		if i+1 < len(filled) {
			free.last = filled[i+1].first - 1
		}
		for c, d := range g.dividers {
			if d.ruled && c < s.first {
				free.first = max(free.first, c+1)
			} else if d.ruled && c >= s.last {
				free.last = min(free.last, c)
			}
		}
		s.reach = g.widen(s, free, g.gapBelow(r))
	}
	return slices.DeleteFunc(slots, func(s *slot) bool {
		return s.isEmpty() && slices.ContainsFunc(filled, func(f *slot) bool { return f.meets(s.reach) })
	})
}
