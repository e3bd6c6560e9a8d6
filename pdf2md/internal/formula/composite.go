package formula

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// placeAccents puts each accent that stands alone on what lies below it.
func (p *pool) placeAccents() {
	for _, mark := range p.where(func(n *node) bool { return n.class == accent }) {
		span := mark.box
		if span.Width() == 0 {
			span.X0, span.X1 = span.X0-mark.size/2, span.X0
		}
		under := p.where(func(n *node) bool {
			drop := (n.base - mark.base) / mark.size
			isCovered := n.box.OverlapX(span) > 0.4*min(n.box.Width(), span.Width())
			return isCovered && drop > -0.15 && drop < 0.5 && n.is(variable, number, ordinary, binary)
		})
		command := mark.tex
		if span.Width() > 0.7*mark.size && (command == `\hat` || command == `\tilde`) {
			command = `\wide` + command[1:]
		}
		source := *mark
		source.box = page.Rect{}
		if len(under) > 0 && p.wrap(command, &source, under) != nil || len(mark.tokens) == 0 {
			p.remove(mark)
		} else {
			mark.symbol = symbol{mark.tokens[0].text, word}
		}
	}
}

// joinOverlays makes one symbol of two that were drawn in one place.
func (p *pool) joinOverlays() {
	for _, top := range p.where(func(n *node) bool { return n.tex == `\sim` || n.tex == `\not` || n.tex == "/" }) {
		for _, n := range *p {
			if n == top || n.class != relation || n.box.OverlapX(top.box) < top.box.Width()/2 || !near(n.base, top.base, 0.4*n.size) {
				continue
			}
			tex, known := overlays[[2]string{top.tex, n.tex}]
			if !known && top.tex == `\not` {
				tex, known = concat(top.tex, n.tex), true
			}
			if known {
				n.tex = tex
				n.own(top)
				p.remove(top)
				break
			}
		}
	}
}

// joinLigatures makes one symbol of those that touch, such as the parts of a long arrow.
func (p *pool) joinLigatures() {
	parts := p.where(func(n *node) bool { return n.isOperator() || n.tex == ":" || n.tex == "/" || n.tex == "|" }).sortByX()
	for i, n := range slices.Backward(parts) {
		for _, next := range parts[i+1:] {
			if !near(n.base, next.base, baselineSlackEms*n.size) || n.gapTo(next) > 0.05 || n.tex == "|" && n.gapTo(next) > -0.05 {
				continue
			}
			if tex, ok := ligatures[[2]string{n.tex, next.tex}]; ok && slices.Contains(*p, next) {
				n.symbol = symbol{tex, relation}
				n.own(next)
				p.remove(next)
				break
			}
		}
	}
}

// joinFallingDots makes an ellipsis of three dots that go down, or down and to the right.
func (p *pool) joinFallingDots() {
	const maxWords = 12 // a longer line has sentences or dot leaders
	dots := p.where(func(n *node) bool { return n.tex == "." && len(n.tokens[0].line.Words) <= maxWords })
	next := func(dot *node) *node {
		at := slices.IndexFunc(dots, func(n *node) bool {
			across, down := (n.box.X0-dot.box.X0)/dot.size, (n.base-dot.base)/dot.size
			return across > -0.05 && across < 0.5 && down > 0.2 && down < 0.45
		})
		if at < 0 {
			return nil
		}
		return dots[at]
	}
	for _, top := range slices.Clone(dots) {
		middle := next(top)
		if middle == nil || !slices.Contains(dots, top) {
			continue
		}
		if low := next(middle); low != nil {
			n := &node{symbol: symbols()['⋮'], base: low.base, size: low.size, slack: 0.15}
			if low.box.X0 > top.box.X1 {
				n.symbol = symbols()['⋱']
			}
			p.replace(n, top, middle, low)
			dots.remove(top, middle, low)
		}
	}
}
