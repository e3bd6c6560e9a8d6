package formula

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// Fraction bars, and the middles of operators, are this far above the baseline.
	axisEms = 0.25
	// Fonts do not say how far a glyph's ink reaches, so all are given this.
	ascentEms, descentEms = 0.7, 0.2
	// Scripts and limits are smaller than this share of what they belong to.
	maxScriptSize = 0.92
	// The scripts of scripts are smaller than this share of the body text, and theirs no smaller.
	maxTinySize = 0.68
)

// node is a symbol, a word, or a structure made of nodes.
type node struct {
	symbol
	box        page.Rect
	base, size float64
	// slack is how far, in ems, its baseline may be from its row's, when it
	// was worked out and not seen.
	slack float64

	// sure says that only a formula would have it.
	sure bool
	// styled says that its plain text would read differently.
	styled bool
	// built says that it is a structure, such as a fraction.
	built bool
	// tall says that it is a delimiter that was made to fit.
	tall   bool
	tiny   bool
	family family

	// scripts are the small nodes after it; under and over are its limits.
	scripts     []*node
	under, over string

	// tokens and marks are the text and the art that it owns, its scripts aside.
	tokens []*token
	marks  []page.Rect
}

func (n *node) axis() float64 { return n.base - axisEms*n.size }

func (n *node) is(classes ...class) bool { return slices.Contains(classes, n.class) }

func (n *node) isOperator() bool { return n.class == binary || n.class == relation }

func (n *node) isSmallerThan(o *node) bool { return n.size < maxScriptSize*o.size }

// right is where the node ends with its scripts.
func (n *node) right() float64 {
	right := n.box.X1
	for _, s := range n.scripts {
		right = max(right, s.right())
	}
	return right
}

// gapTo is the space between the node and a later one, in ems.
func (n *node) gapTo(next *node) float64 { return (next.box.X0 - n.right()) / max(n.size, next.size) }

// centre gives a node a height in ems, with its middle on the axis at y.
func (n *node) centre(y, height float64) {
	n.base, n.box.Y0, n.box.Y1 = y+axisEms*n.size, y-height*n.size/2, y+height*n.size/2
}

// own makes the parts, with their scripts, part of the node.
func (n *node) own(parts ...*node) {
	for _, p := range parts {
		n.box, n.sure = n.box.Union(p.box), n.sure || p.sure
		n.tokens, n.marks = append(n.tokens, p.tokens...), append(n.marks, p.marks...)
		n.own(p.scripts...)
	}
}

// pool is the nodes that no structure owns yet.
type pool []*node

func (p pool) where(holds func(*node) bool) pool {
	var found pool
	for _, n := range p {
		if holds(n) {
			found = append(found, n)
		}
	}
	return found
}

func (p pool) has(holds func(*node) bool) bool { return slices.ContainsFunc(p, holds) }

func (p pool) hasClass(c class) bool { return p.has(func(n *node) bool { return n.class == c }) }

// eachToken visits the tokens of the nodes and of their scripts.
func (p pool) eachToken(visit func(*token)) {
	for _, n := range p {
		for _, t := range n.tokens {
			visit(t)
		}
		pool(n.scripts).eachToken(visit)
	}
}

func (p *pool) remove(parts ...*node) {
	*p = slices.DeleteFunc(*p, func(n *node) bool { return slices.Contains(parts, n) })
}

// replace puts a structure in the place of its parts.
func (p *pool) replace(whole *node, parts ...*node) {
	whole.own(parts...)
	p.remove(parts...)
	*p = append(*p, whole)
}

func (p pool) sortByX() pool {
	slices.SortStableFunc(p, func(a, b *node) int { return cmp.Compare(a.box.X0, b.box.X0) })
	return p
}

func (p pool) bounds() page.Rect {
	var box page.Rect
	for _, n := range p {
		box = box.Union(n.box).Union(pool(n.scripts).bounds())
	}
	return box
}

// size is the largest em among the nodes.
func (p pool) size() float64 {
	size := 0.0
	for _, n := range p {
		size = max(size, n.size)
	}
	return size
}

func (p pool) hasText() bool {
	return p.has(func(n *node) bool { return len(n.tokens) > 0 || pool(n.scripts).hasText() })
}

func (p pool) isReadable() bool {
	return !p.has(func(n *node) bool { return n.class == unknown || !pool(n.scripts).isReadable() })
}

func near(a, b, slack float64) bool { return math.Abs(a-b) <= slack }
