package formula

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// A bar overhangs what it spans by less than this; a table's rule by more.
	maxOverhangEms = 0.3
	// What belongs to a bar or an operator is within this distance of it.
	maxClearanceEms = 0.65
)

// side is above or below, as the sign of a step down the page.
type side float64

const above, below side = -1, 1

// clearance is the white space between y and a node on one side of it.
func (s side) clearance(y float64, n *node) float64 {
	if s == above {
		return y - n.box.Y1
	}
	return n.box.Y0 - y
}

// spanned returns the row of nodes that lies next to a bar, within its ends.
func (p pool) spanned(bar page.Rect, s side) pool {
	y := bar.MidY()
	column := p.where(func(n *node) bool {
		isWithinEnds, isOnSide := n.box.MidX() > bar.X0 && n.box.MidX() < bar.X1, float64(s)*(n.box.MidY()-y) > 0
		return isWithinEnds && isOnSide && s.clearance(y, n) < 4*n.size && n.class != radical
	})
	if len(column) == 0 {
		return nil
	}
	slices.SortStableFunc(column, func(a, b *node) int { return cmp.Compare(s.clearance(y, a), s.clearance(y, b)) })
	if s.clearance(y, column[0]) > maxClearanceEms*column.size() {
		return nil
	}
	found, box := pool{column[0]}, column[0].box
	for _, n := range column[1:] {
		if box.OverlapY(n.box) > 0.3*n.size {
			found, box = append(found, n), box.Union(n.box)
		}
	}
	if overhang := maxOverhangEms * found.size(); box.X0 < bar.X0-overhang || box.X1 > bar.X1+overhang || found.hasCells() {
		return nil
	}
	return found
}

// hasCells reports whether the nodes have a gap wider than a quad, as a table's row does.
func (p pool) hasCells() bool {
	right, quad := p.sortByX()[0].box.X1, 1.2*p.size()
	for _, n := range p {
		if n.box.X0-right > quad {
			return true
		}
		right = max(right, n.box.X1)
	}
	return false
}

// readBar builds the root, the fraction or the overline that a bar is part of.
func (r *reader) readBar(bar stroke) {
	under := r.nodes.spanned(bar.box, below)
	if len(under) == 0 || !under.isReadable() {
		return
	}
	em := under.size()
	signs := r.nodes.where(func(n *node) bool {
		return n.class == radical && near(n.box.X1, bar.box.X0, 0.2*em) && n.base > bar.box.Y0-0.3*em && n.base < under.bounds().Y1+0.3*em &&
			!slices.ContainsFunc(r.bars, func(o stroke) bool { // as when the root is of a fraction
				return o.box.X0 < bar.box.X0-0.05*em && o.box.X0 > n.box.MidX() && o.box.Y0 < bar.box.Y0 && o.box.Y0 > bar.box.Y0-3*em
			})
	})
	fits := under.bounds().Width() > bar.box.Width()-2*maxOverhangEms*em
	switch {
	case len(signs) > 0 || fits && r.drawsSigns && bar.isOutline():
		r.nodes.addRoot(bar, signs, under)
	case r.addFraction(bar, under), !fits:
	case r.drawsSigns && bar.box.Height() < 0.05*em && r.nodes.hasRoomBefore(under):
		r.nodes.addRoot(bar, nil, under) // KaTeX's other bars are borders, a whole pixel thick
	case r.drawsSigns && bar.box.Height() > 0.15*em:
		r.nodes.wrap(`\widehat`, &node{box: bar.box, marks: bar.rules}, under)
	case under.bounds().Y0-bar.box.Y1 < 0.3*em && !under.has(isProse):
		r.nodes.wrap(`\overline`, &node{box: bar.box, marks: bar.rules}, under)
	}
}

// hasRoomBefore reports whether a root's sign would fit before the nodes.
func (p pool) hasRoomBefore(nodes pool) bool {
	room, em := nodes.bounds(), nodes.size()
	room.X0, room.X1 = room.X0-0.6*em, room.X0-0.1*em
	return !p.has(func(n *node) bool {
		return n.size > maxTinySize*em && n.box.OverlapX(room) > 0 && n.box.OverlapY(room) > n.size/2
	})
}

func isProse(n *node) bool { return n.class == word && !n.family.isMath() }

// wrap makes the nodes the argument of a command, if they are one row.
func (p *pool) wrap(command string, sign *node, inside pool) *node {
	content := expression(inside)
	if content == nil {
		return nil
	}
	n := &node{symbol: symbol{command + "{" + content.tex(spaced) + "}", variable}, base: content.base, size: content.size, slack: content.slack, styled: true}
	if only := content.items[0]; len(content.items) == 1 && only.isOperator() {
		n.class = only.class
	}
	n.own(content.items...)
	p.remove(inside...)
	p.replace(n, sign)
	return n
}

func (p *pool) addRoot(bar stroke, signs, under pool) {
	const drawnSignEms = 0.83
	em := under.size()
	sign := &node{box: bar.box, marks: bar.rules}
	left := bar.box.X0 - drawnSignEms*em
	if len(signs) > 0 {
		left, em = signs[0].box.X0, signs[0].size
		sign.tokens, sign.sure = signs[0].tokens, true
	} else if under.bounds().Height() > 1.2*em {
		left = bar.box.X0 - em
	}
	sign.box.X0 = left
	index := p.where(func(n *node) bool {
		isOverSign := n.box.X1 > left+0.25*em && n.box.X1 < bar.box.X0
		return isOverSign && n.size < maxTinySize*em && n.base > bar.box.Y0 && n.base < under.bounds().MidY()+0.1*em
	})
	command := `\sqrt`
	if degree := expression(index); degree != nil {
		command += "[" + degree.tex(tight) + "]"
		sign.own(degree.items...)
	} else {
		index = nil
	}
	if root := p.wrap(command, sign, under); root != nil {
		root.built, root.class = true, ordinary
		p.remove(append(index, signs[:min(1, len(signs))]...)...)
	}
}

func (r *reader) addFraction(bar stroke, under pool) bool {
	over := r.nodes.spanned(bar.box, above)
	if len(over) == 0 || !over.isReadable() {
		return false
	}
	top, bottom, em := over.bounds(), under.bounds(), max(over.size(), under.size())
	centred := near(top.MidX(), bar.box.MidX(), 0.25*em) && near(bottom.MidX(), bar.box.MidX(), 0.25*em)
	if !centred || max(top.Width(), bottom.Width()) < bar.box.Width()-2*maxOverhangEms*em || r.isInLine(over) || r.isInLine(under) {
		return false
	}
	numerator, denominator := expression(over), expression(under)
	if numerator == nil || denominator == nil {
		return false
	}
	// In running text, and in scripts, the parts are a size smaller than the whole.
	const scriptScale = 0.7
	n := &node{
		symbol: symbol{`\frac{` + numerator.tex(spaced) + "}{" + denominator.tex(spaced) + "}", ordinary},
		box:    bar.box, size: max(em, min(em/scriptScale, r.em)), slack: 0.2, built: true, marks: bar.rules,
	}
	if em < maxTinySize*r.em {
		n.size = min(n.size, (em+r.em)/2) // some fonts shrink the second step less
	}
	n.base = bar.box.MidY() + axisEms*n.size
	n.own(append(numerator.items, denominator.items...)...)
	r.nodes.remove(append(over, under...)...)
	r.nodes = append(r.nodes, n)
	return true
}

// isInLine reports whether the nodes go on at either end, and not as the parts
// of the next fraction do. They are then underlined or overlined text.
func (r *reader) isInLine(part pool) bool {
	box, em := part.bounds(), part.size()
	main := part.where(func(n *node) bool { return n.size == em })[0]
	return r.nodes.has(func(n *node) bool {
		beside := near(n.base, main.base, 0.03*em) && n.size == em && !n.tall && n.box.OverlapX(box) > -0.5*em && !slices.Contains(part, n)
		return beside && !slices.ContainsFunc(r.bars, func(b stroke) bool {
			return b.box.X0 < n.box.MidX() && n.box.MidX() < b.box.X1 && math.Abs(b.box.MidY()-n.box.MidY()) < 1.2*em
		})
	})
}
