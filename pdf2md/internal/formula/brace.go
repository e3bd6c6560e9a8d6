package formula

import (
	"cmp"
	"slices"
)

// readBraces builds what a level brace spans, with its label, from the innermost out.
func (r *reader) readBraces() {
	braces := r.nodes.where(func(n *node) bool { return n.tex == "⏟" })
	slices.SortStableFunc(braces, func(a, b *node) int { return cmp.Compare(a.box.Width(), b.box.Width()) })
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
