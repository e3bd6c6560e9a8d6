package table

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Rules that come this near to each other are meant to meet.
const ruleReachEms = 0.35

// frame is rules of both directions that are connected to each other.
type frame struct {
	ruling
	box page.Rect
}

// connected returns the frames that the rules make, the largest first.
func (r ruling) connected(em float64) []frame {
	if len(r.down) == 0 {
		return nil
	}
	parent := make([]int, len(r.across)+len(r.down))
	for i := range parent {
		parent[i] = i
	}
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	for i, a := range r.across {
		for j, d := range r.down {
			if a.grow(ruleReachEms*em).has(d.at) && d.grow(ruleReachEms*em).has(a.at) {
				parent[root(len(r.across)+j)] = root(i)
			}
		}
	}
	frames := make([]frame, len(parent))
	for i, a := range r.across {
		f := &frames[root(i)]
		f.across, f.box = append(f.across, a), f.box.Union(page.Rect{X0: a.lo, X1: a.hi, Y0: a.at, Y1: a.at})
	}
	for j, d := range r.down {
		f := &frames[root(len(r.across)+j)]
		f.down, f.box = append(f.down, d), f.box.Union(page.Rect{X0: d.at, X1: d.at, Y0: d.lo, Y1: d.hi})
	}
	frames = slices.DeleteFunc(frames, func(f frame) bool { return f.across == nil || f.down == nil })
	slices.SortStableFunc(frames, func(a, b frame) int { return cmp.Compare(b.box.Area(), a.box.Area()) })
	return frames
}

// findFramed finds the tables that have rules between their columns.
func (s *search) findFramed() {
	for _, f := range s.frames {
		inner := between(f.down, xSpan(f.box).grow(-s.em))
		if len(inner) == 0 {
			continue
		}
		for _, part := range f.parts(tiersOf(s.within(f.box)), inner) {
			r := area{tiers: part, box: f.around(part), framed: true}
			r.ruling = f.inside(r.box, s.em)
			s.try(s.withStub(s.extendFramed(r, f)))
		}
	}
}

// parts returns the tiers of each table in a frame, without the titles and
// notes that share the frame with them.
func (f frame) parts(tiers []tier, inner []rule) [][]tier {
	isDivided := func(t tier) bool {
		return slices.ContainsFunc(inner, func(d rule) bool { return d.has(t.middle()) })
	}
	isOutside := func(t tier) bool {
		return !isDivided(t) && (!t.isSplit() || t.isApart() || t.phrases[0].isMarker() && len(t.phrases) == 2)
	}
	var parts [][]tier
	for len(tiers) > 0 {
		n := 1
		for n < len(tiers) && (isDivided(tiers[n]) || !tiers[n].isApart()) {
			n++
		}
		if part := trim(tiers[:n], isOutside); slices.ContainsFunc(part, isDivided) {
			parts = append(parts, part)
		}
		tiers = tiers[n:]
	}
	return parts
}

// trim drops the items at both ends that pass a test.
func trim[T any](items []T, drop func(T) bool) []T {
	for len(items) > 0 && drop(items[0]) {
		items = items[1:]
	}
	for len(items) > 0 && drop(items[len(items)-1]) {
		items = items[:len(items)-1]
	}
	return items
}

// around is the frame's box, less what holds other text above or below the tiers.
func (f frame) around(tiers []tier) page.Rect {
	box := f.box
	if above := between(f.across, span{box.Y0, tiers[0].box.MidY()}); len(above) > 0 {
		box.Y0 = min(above[len(above)-1].at, tiers[0].box.Y0)
	}
	last := tiers[len(tiers)-1]
	if below := between(f.across, span{last.middle(), box.Y1}); len(below) > 0 {
		box.Y1 = max(below[0].at, last.baseline)
	}
	return box
}

// extendFramed adds the rows that go on above or below a frame, as where only
// the header or only the body has rules between its columns.
func (s *search) extendFramed(r area, f frame) area {
	inOtherFrame := func(t tier) bool {
		return slices.ContainsFunc(s.frames, func(o frame) bool {
			return o.box != f.box && o.box.Holds(t.box) && !o.box.Contains(f.box) && o.box.Height() > 3*s.em && len(o.down) > 2
		})
	}
	wide := s.extend(r, inOtherFrame)
	if items := s.itemsBelow(r, inOtherFrame); len(r.tiers)+len(items) > len(wide.tiers) {
		wide.tiers, wide.box, wide.headTiers = slices.Concat(r.tiers, items), r.box.Union(boxOf(items)), len(r.tiers)
	}
	if len(wide.tiers) > len(r.tiers) {
		wide.ruling = s.inside(wide.box, s.em)
	}
	return wide
}

// withStub adds the labels that stand outside a frame, to the left of its rows.
func (s *search) withStub(r area) area {
	const maxStubEms, maxGapEms, minRows = 15, 3, 3
	stub := s.within(page.Rect{X0: r.box.X0 - maxStubEms*s.em, X1: r.box.X0, Y0: r.box.Y0, Y1: r.box.Y1})
	labelsFigures := func(p *phrase) bool {
		return !p.isLong() && !p.isValue() && slices.ContainsFunc(r.tiers, func(t tier) bool {
			return t.phrases[0].isValue() && t.box.OverlapY(p.Box) > p.Size()/2
		})
	}
	box := boundsOf(stub)
	if len(stub) < minRows || box.X1 < r.box.X0-maxGapEms*s.em || feature.Share(stub, labelsFigures) < nearlyAll || !isAligned(stub, s.em) {
		return r
	}
	phrases := slices.Concat(stub, phrasesOf(r.tiers))
	slices.SortStableFunc(phrases, byBaseline)
	r.tiers, r.box = tiersOf(phrases), r.box.Union(box)
	return r
}
