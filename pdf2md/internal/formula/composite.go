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
			return n.is(variable, number, ordinary, binary) && n.box.OverlapX(span) > 0.4*min(n.box.Width(), span.Width()) && drop > -0.15 && drop < 0.5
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

// readBraces builds what a level brace spans, with its label, from the innermost out.
func (r *reader) readBraces() {
	braces := r.nodes.where(func(n *node) bool { return n.tex == "⏟" })
	slices.SortStableFunc(braces, func(a, b *node) int { return int(a.box.Width() - b.box.Width()) })
	for _, brace := range braces {
		const depthEms = 0.3
		brace.box.Y0, brace.box.Y1 = brace.base-depthEms*brace.size, brace.base+depthEms*brace.size
		r.nodes.remove(brace)
		for _, bar := range r.bars {
			if brace.box.Contains(bar.box) {
				brace.marks = append(brace.marks, bar.rules...)
			}
		}
		if !r.nodes.addBrace(brace, below) && !r.nodes.addBrace(brace, above) {
			r.nodes = append(r.nodes, brace)
		}
	}
}

// addBrace reads a brace as having its label, if any, on the given side.
func (p *pool) addBrace(brace *node, s side) bool {
	edge := brace.box
	if edge.Y1 = edge.Y0; s == above {
		edge.Y0, edge.Y1 = brace.box.Y1, brace.box.Y1
	}
	inside, label := p.spanned(edge, -s), p.limit(brace, s)
	if len(inside) == 0 || inside.size() < maxScriptSize*brace.size || !inside.isReadable() {
		return false
	}
	n := p.wrap(map[side]string{below: `\underbrace`, above: `\overbrace`}[s], brace, inside)
	if n == nil {
		return false
	}
	n.class, n.built = ordinary, true
	p.setLimit(n, label, s)
	return true
}
