package table

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// Strokes this close side by side are one rule: a double or bevelled one.
	ruleSnapEms = 0.3
	// Strokes this close end to end are one rule: dashes, or cell borders.
	ruleGapEms = 0.35
	// A shorter rule is a tick or part of a symbol.
	minRuleEms = 0.7
	// A page with more rules than this in one direction is a drawing.
	maxRules = 1500
)

// span is an interval along one axis.
type span struct{ lo, hi float64 }

// rule is a whole line, however many strokes drew it.
type rule struct {
	span
	at float64 // its position on the other axis
}

// ruling is rules of both directions, each sorted by position.
type ruling struct{ across, down []rule }

func readRules(strokes []page.Rule, em float64) ruling {
	var r ruling
	for _, s := range strokes {
		if s.Horizontal() {
			r.across = append(r.across, rule{span{s.Box.X0, s.Box.X1}, s.Box.MidY()})
		} else {
			r.down = append(r.down, rule{span{s.Box.Y0, s.Box.Y1}, s.Box.MidX()})
		}
	}
	return ruling{joinStrokes(r.across, em), joinStrokes(r.down, em)}
}

// joinStrokes merges the strokes that lie on one line and nearly touch.
func joinStrokes(strokes []rule, em float64) []rule {
	slices.SortFunc(strokes, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	var rules []rule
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
	rules = slices.DeleteFunc(rules, func(r rule) bool { return r.hi-r.lo < minRuleEms*em })
	if len(rules) > maxRules {
		return nil
	}
	return rules
}

// frame is rules that are connected to each other.
type frame struct {
	ruling
	box page.Rect
}

func frames(r ruling) []frame {
	const reach = 3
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
			if d.at >= a.lo-reach && d.at <= a.hi+reach && a.at >= d.lo-reach && a.at <= d.hi+reach {
				parent[root(len(r.across)+j)] = root(i)
			}
		}
	}
	found := make([]frame, len(parent))
	for i, a := range r.across {
		f := &found[root(i)]
		f.across, f.box = append(f.across, a), f.box.Union(page.Rect{X0: a.lo, X1: a.hi, Y0: a.at, Y1: a.at})
	}
	for j, d := range r.down {
		f := &found[root(len(r.across)+j)]
		f.down = append(f.down, d)
	}
	return slices.DeleteFunc(found, func(f frame) bool { return f.across == nil || f.down == nil })
}
