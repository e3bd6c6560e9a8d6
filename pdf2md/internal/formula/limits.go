package formula

import (
	"slices"
	"strings"
)

// placeLimits gives operators and relations the small text that is centred below and above them.
func (p *pool) placeLimits() {
	takesLimits := func(n *node) bool {
		return n.class == large || n.class == function && functions[strings.TrimPrefix(n.tex, `\`)] || n.class == relation && n.sure
	}
	for _, op := range p.where(takesLimits).sortByX() {
		if !slices.Contains(*p, op) {
			continue // it is in the limit of another
		}
		bare := *op // as it is before a limit widens it
		if op.class != relation {
			p.setLimit(op, p.limit(op, below), below)
		}
		p.setLimit(op, p.limit(&bare, above), above)
	}
}

// setLimit gives an operator the nodes as a limit, if they are one row.
func (p *pool) setLimit(op *node, limit pool, s side) {
	content := expression(limit)
	switch {
	case content == nil:
		return
	case s == below:
		op.under = content.tex(tight)
	default:
		op.over = content.tex(tight)
	}
	op.built = true
	op.own(content.items...)
	p.remove(limit...)
}

// limit returns the widest run of small nodes that is centred on one side of an operator.
func (p pool) limit(op *node, s side) pool {
	const maxGapEms, maxOffsetEms, maxSize = 0.35, 0.2, 0.84
	edge, reach := op.box.Y1, maxClearanceEms
	if s == above {
		edge = op.box.Y0
	}
	if op.class == relation {
		edge, reach = op.base-0.45*op.size, 0.2
	}
	band := p.where(func(n *node) bool {
		gap := s.clearance(edge, n) / op.size
		isNear := gap > -0.3 && gap < reach && near(n.box.MidX(), op.box.MidX(), 6*op.size+op.box.Width()/2)
		return isNear && n.size < maxSize*op.size && n.class != unknown
	}).sortByX()
	var best pool
	for i, first := range band {
		right := first.box.X1
		for j := i; j < len(band) && band[j].box.X0-right < maxGapEms*op.size; j++ {
			right = max(right, band[j].box.X1)
			if j+1-i > len(best) && near((first.box.X0+right)/2, op.box.MidX(), maxOffsetEms*op.size) {
				best = band[i : j+1]
			}
		}
	}
	if len(best) == 0 || p.has(func(n *node) bool { return n.tex != op.tex && !n.isSmallerThan(op) && n.isBaseOf(best[0]) }) {
		return nil
	}
	return slices.Clone(best)
}

// isBaseOf reports whether a small node sits where the node's script would.
func (n *node) isBaseOf(small *node) bool {
	return n.class != large && !n.tall && !n.isOperator() && near(n.box.X1, small.box.X0, 0.1*n.size) && near(n.base, small.base, 0.45*n.size)
}
