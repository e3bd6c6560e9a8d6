package table

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Strokes this close side by side are one rule: a double or bevelled one.
	ruleSnapEms = 0.3
	// Strokes this close end to end are one rule: dashes, or cell borders.
	ruleGapEms = 0.35
	// A shorter rule is a tick or part of a symbol.
	minRuleEms = 0.7
	// More rules than this in one direction, or more fills, make a drawing.
	// The limit bounds the work that is done on pairs of them.
	maxMarks = 2000
)

// rule is a whole line, however many strokes drew it.
type rule struct {
	span
	at float64 // its position on the other axis
}

// ruling is rules of both directions, each sorted by position.
type ruling struct{ across, down []rule }

// readRules returns the lines that a reader sees: strokes, and edges of shading.
func readRules(strokes []page.Rule, shading []page.Fill, lines []*text.Line, em float64) ruling {
	level, edges := feature.Count(strokes, page.Rule.Horizontal), 2*len(shading)
	r := ruling{make([]rule, 0, level+edges), make([]rule, 0, len(strokes)-level+edges)}
	for _, s := range strokes {
		if !s.Horizontal() {
			r.down = append(r.down, rule{span{s.Box.Y0, s.Box.Y1}, s.Box.MidX()})
		} else {
			r.across = append(r.across, rule{xSpan(s.Box), s.Box.MidY()})
		}
	}
	r.addEdges(shading, lines, em)
	r.across = slices.DeleteFunc(joinStrokes(r.across, em), func(a rule) bool {
		return hugsText(page.Rect{X0: a.lo, X1: a.hi, Y0: a.at - em/2, Y1: a.at + em/10}, lines, em/4)
	})
	r.down = joinStrokes(r.down, em)
	r.dropCheckBoxes(em)
	return r
}

// dropCheckBoxes removes the sides of boxes that are too small to be cells.
func (r *ruling) dropCheckBoxes(em float64) {
	const maxCheckBoxEms = 1.5
	isShort := func(side rule) bool { return side.length() < maxCheckBoxEms*em }
	tops := filter(r.across, isShort)
	r.across = slices.DeleteFunc(r.across, isShort)
	r.down = slices.DeleteFunc(r.down, func(d rule) bool {
		meets := func(top rule) bool { return top.grow(ruleSnapEms * em).has(d.at) }
		return isShort(d) && slices.ContainsFunc(between(tops, d.grow(ruleSnapEms*em)), meets)
	})
}

// hugsText reports whether a box starts and ends with words of a line whose
// baseline it holds, as an underline or a highlight does.
func hugsText(box page.Rect, lines []*text.Line, slack float64) bool {
	first, _ := slices.BinarySearchFunc(lines, box.Y0, func(l *text.Line, y float64) int { return cmp.Compare(l.Baseline, y) })
	for _, line := range lines[first:] {
		if line.Baseline > box.Y1 {
			break
		}
		if line.Box.OverlapX(box) > 0 &&
			slices.ContainsFunc(line.Words, func(w text.Word) bool { return math.Abs(w.Box.X0-box.X0) < slack }) &&
			slices.ContainsFunc(line.Words, func(w text.Word) bool { return math.Abs(w.Box.X1-box.X1) < 2*slack }) {
			return true
		}
	}
	return false
}

// joinStrokes merges, in place, the strokes that lie on one line and nearly touch.
func joinStrokes(strokes []rule, em float64) []rule {
	slices.SortFunc(strokes, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	rules := strokes[:0]
	for len(strokes) > 0 {
		n := 1
		for n < len(strokes) && strokes[n].at-strokes[0].at <= ruleSnapEms*em {
			n++
		}
		at, first := (strokes[0].at+strokes[n-1].at)/2, len(rules)
		slices.SortFunc(strokes[:n], func(a, b rule) int { return cmp.Compare(a.lo, b.lo) })
		for _, s := range strokes[:n] {
			if last := len(rules) - 1; last >= first && s.lo <= rules[last].hi+ruleGapEms*em {
				rules[last].hi = max(rules[last].hi, s.hi)
			} else {
				rules = append(rules, rule{s.span, at})
			}
		}
		strokes = strokes[n:]
	}
	rules = slices.DeleteFunc(rules, func(r rule) bool { return r.length() < minRuleEms*em })
	if len(rules) > maxMarks {
		return nil
	}
	return rules
}

// between returns the rules whose positions lie in a range.
func between(rules []rule, s span) []rule {
	rules = rules[sort.Search(len(rules), func(i int) bool { return rules[i].at >= s.lo }):]
	if len(rules) == 0 || rules[0].at >= s.hi {
		return nil
	}
	return rules[:sort.Search(len(rules), func(i int) bool { return rules[i].at >= s.hi })]
}

// crosses reports whether a rule positioned in a range passes a point along it.
func crosses(rules []rule, positions span, along float64) bool {
	return slices.ContainsFunc(between(rules, positions), func(r rule) bool { return r.has(along) })
}

// inside returns the rules that run through a box or along its edge.
func (r ruling) inside(box page.Rect, em float64) ruling {
	xs, ys := xSpan(box), span{box.Y0, box.Y1}
	return ruling{
		filter(between(r.across, ys.grow(em/2)), func(a rule) bool { return a.meet(xs).length() > em/2 }),
		filter(between(r.down, xs.grow(em/2)), func(d rule) bool { return d.meet(ys).length() > em/2 }),
	}
}

// rulesUnder returns the rules at the height where they would underline a tier.
func (r ruling) rulesUnder(t tier) []rule {
	return between(r.across, span{t.baseline, t.baseline + t.size()})
}
