package formula

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// stroke is rules that touch, which look like one mark.
type stroke struct {
	box   page.Rect
	rules []page.Rect
}

// isOutline reports whether the stroke has the edges of a filled path, which
// unlike rules have no thickness.
func (s stroke) isOutline() bool {
	thickness := func(r page.Rect) float64 { return min(r.Width(), r.Height()) }
	return slices.ContainsFunc(s.rules, func(r page.Rect) bool { return thickness(r) < thickness(s.box)/10 })
}

// strokesOf joins the rules that lie on each other. Those that cross or meet
// another are a table's or a chart's, unless they make a bracket.
func strokesOf(rules []page.Rule, em float64) (bars, posts []stroke) {
	const maxRules = 2000 // more make a drawing, and the search is quadratic
	if len(rules) > maxRules {
		return nil, nil
	}
	var strokes []stroke
	for _, r := range rules {
		if r.Color.IsPaper() {
			continue
		}
		joined, near := stroke{r.Box, []page.Rect{r.Box}}, r.Box.Grow(em/100, em/100)
		strokes = slices.DeleteFunc(strokes, func(s stroke) bool {
			touches := s.box.Touches(near) && slices.ContainsFunc(s.rules, near.Touches)
			if touches {
				joined = stroke{joined.box.Union(s.box), append(s.rules, joined.rules...)}
			}
			return touches
		})
		strokes = append(strokes, joined)
	}
	for _, s := range strokes {
		switch {
		case s.box.Height() < 0.3*em && s.box.Width() > s.box.Height():
			bars = append(bars, s)
		case s.box.Width() < 0.6*em && s.box.Height() > 1.1*em && len(s.rules) > 1:
			posts = append(posts, s)
		}
	}
	slices.SortStableFunc(bars, func(a, b stroke) int { return cmp.Compare(a.box.Width(), b.box.Width()) })
	return bars, posts
}

// addDrawnSigns adds the delimiters and accents that KaTeX draws as paths.
func (p *pool) addDrawnSigns(posts []stroke, shapes []page.Shape) {
	for _, s := range posts {
		sign := '|'
		longest := slices.MaxFunc(s.rules, func(a, b page.Rect) int { return cmp.Compare(a.Height(), b.Height()) })
		if s.box.Width() > s.box.Height()/50 && s.box.Width() > p.sizeBeside(s.box)/5 {
			if sign = '['; longest.MidX() > s.box.MidX() {
				sign = ']'
			}
		}
		p.addDrawn(sign, s.box, s.rules...)
	}
	for _, s := range shapes {
		em := p.sizeBeside(s.Box)
		switch w, h := s.Box.Width()/em, s.Box.Height()/em; {
		case !s.Filled || em == 0:
		case h > 2.5 && w < 0.7:
			opens := p.has(func(n *node) bool {
				return n.tall && n.tex == "(" && near(n.box.Y0, s.Box.Y0, em/10) && n.box.X1 < s.Box.X0 && p.closerOf(n) == nil
			})
			p.addDrawn(map[bool]rune{false: '(', true: ')'}[opens], s.Box, s.Box)
		case h < 0.4 && near(w, 0.45, 0.1):
			p.addDrawn('\u20d7', s.Box, s.Box)
		case h < 0.4 && w > 0.55:
			p.addDrawn('ˆ', s.Box, s.Box)
		}
	}
}

func (p *pool) addDrawn(sign rune, box page.Rect, marks ...page.Rect) {
	n := &node{symbol: symbols()[sign], box: box, size: p.sizeBeside(box), sure: true, marks: marks, family: sizedFont}
	switch {
	case n.size == 0:
		return
	case n.class == accent:
		n.base = box.Y1 + n.size/2
	default:
		n.tall, n.slack, n.base = true, 0.35, box.MidY()+axisEms*n.size
	}
	*p = append(*p, n)
}

// sizeBeside is the em of the maths that touches a box, or 0.
func (p pool) sizeBeside(box page.Rect) float64 {
	return p.where(func(n *node) bool { return n.family.isMath() && n.box.Grow(0.6*n.size, 0.4*n.size).Touches(box) }).size()
}
