package formula

import (
	"cmp"
	"math"
	"slices"
	"strings"
)

const (
	// A delimiter around two rows is at least this tall; a binomial's in running text is the least.
	minMatrixEms = 0.95
	// Columns are further apart than the sides of a relation.
	minColumnGapEms = 0.6
)

var environments = map[string]string{"()": "pmatrix", "[]": "bmatrix", `\{\}`: "Bmatrix", "||": "vmatrix", `\|\|`: "Vmatrix"}

// readMatrices builds what has several rows between tall delimiters, from the innermost out.
func (p *pool) readMatrices() {
	opens := p.where(func(n *node) bool { return n.tall && n.class != closing && n.box.Height() > minMatrixEms*n.size }).sortByX()
	closers := map[*node]*node{}
	var pairs pool
	for _, open := range opens {
		if !pairs.has(func(n *node) bool { return closers[n] == open }) {
			closers[open], pairs = p.closerOf(open), append(pairs, open)
		}
	}
	for _, open := range slices.Backward(pairs) {
		// Delimiters that cross may have gone into another matrix.
		if closer := closers[open]; slices.Contains(*p, open) && (slices.Contains(*p, closer) || closer == nil && open.tex == `\{`) {
			p.addMatrix(open, closer)
		}
	}
}

// closerOf returns the delimiter of the same height that ends what open starts, or nil.
func (p pool) closerOf(open *node) *node {
	depth := 0
	for _, n := range p.where(func(n *node) bool {
		return n.tall && n.box.X0 > open.box.X0 && near(n.box.Y0, open.box.Y0, 0.2*n.size) && near(n.box.Y1, open.box.Y1, 0.2*n.size)
	}).sortByX() {
		switch {
		case depth == 0 && (open.class == fence && n.tex == open.tex || open.class == opening && n.class == closing):
			return n
		case n.class == opening:
			depth++
		case n.class == closing:
			depth--
		}
	}
	return nil
}

// enclosed returns the nodes between two delimiters. With no closer, it goes on
// to the first gap that is too wide for the conditions of cases.
func (p pool) enclosed(open, closer *node) pool {
	const maxConditionGapEms = 2.2
	inside := p.where(func(n *node) bool {
		return n != open && n != closer && n.box.MidX() > open.box.X1 && (closer == nil || n.box.MidX() < closer.box.X0) &&
			n.axis() > open.box.Y0-0.1*n.size && n.axis() < open.box.Y1+0.1*n.size
	}).sortByX()
	right := open.box.X1
	for i, n := range inside {
		gap := (n.box.X0 - right) / open.size
		if closer == nil && (gap > maxConditionGapEms || gap > minColumnGapEms && isForeign(n, inside[:i])) {
			return inside[:i]
		}
		right = max(right, n.box.X1)
	}
	return inside
}

// isForeign reports whether a node starts an equation number or the next column
// of the page, which are drawn after all the rows before them.
func isForeign(n *node, before pool) bool {
	if len(n.tokens) == 0 || len(before) == 0 {
		return false
	}
	line := n.tokens[0].line
	return isTag(line) || len(line.Words) > 6 && !slices.ContainsFunc(line.Words, isEquals) && line.Box.Width() > 15*n.size
}

func (p *pool) addMatrix(open, closer *node) {
	inside := p.enclosed(open, closer)
	rows := rowsOf(inside.copies(), math.Inf(1))
	slices.SortStableFunc(rows, func(a, b *row) int { return cmp.Compare(a.base, b.base) })
	if closer == nil {
		// The sentence's punctuation stands on the axis, between the rows.
		rows = slices.DeleteFunc(rows, func(r *row) bool { return len(r.items) == 1 && r.items[0].class == punctuation })
	}
	if len(rows) < 2 || !inside.isReadable() || slices.ContainsFunc(rows, func(r *row) bool { return !near(r.size, rows[0].size, 0.2*r.size) }) {
		return
	}
	n := &node{symbol: symbol{matrix(open, closer, rows), ordinary}, base: open.base, size: open.size, slack: open.slack, built: true}
	for _, r := range rows {
		n.own(r.items...)
	}
	p.remove(inside.where(func(o *node) bool { return len(o.tokens) == 0 || slices.Contains(n.tokens, o.tokens[0]) })...)
	if p.replace(n, open); closer != nil {
		n.own(closer)
		p.remove(closer)
	}
}

func matrix(open, closer *node, rows []*row) string {
	starts := columnStarts(rows)
	if closer == nil {
		starts = starts[:min(len(starts), 2)]
	}
	lines := make([]string, len(rows))
	for i, r := range rows {
		cells := make([]string, len(starts))
		for c, start := range starts {
			cells[c] = write(r.items.where(func(n *node) bool {
				return n.box.X0 >= start && (c+1 == len(starts) || n.box.X0 < starts[c+1])
			}), spaced)
		}
		lines[i] = strings.TrimSuffix(strings.Join(cells, " & "), " & ")
	}
	if closer == nil {
		return environment("cases", lines)
	}
	name, known := environments[open.tex+closer.tex]
	switch {
	case name == "pmatrix" && len(rows) == 2 && len(starts) == 1 && isBinomial(rows):
		return `\binom{` + lines[0] + "}{" + lines[1] + "}"
	case known:
		return environment(name, lines)
	default:
		return concat(`\left`+open.tex, environment("matrix", lines)) + `\right` + closer.tex
	}
}

// isBinomial tells one from a vector by its rows, which are not a line apart.
func isBinomial(rows []*row) bool {
	const linePitchEms = 1.22
	pitch := (rows[1].base - rows[0].base) / rows[0].size
	return !near(pitch, linePitchEms, 0.06)
}

// columnStarts returns where the columns begin: after each gap that all rows share.
func columnStarts(rows []*row) []float64 {
	var all pool
	for _, r := range rows {
		all = append(all, r.items...)
	}
	starts, right := []float64{all.sortByX()[0].box.X0}, all[0].right()
	for _, n := range all {
		if n.box.X0-right > minColumnGapEms*rows[0].size {
			starts = append(starts, n.box.X0)
		}
		right = max(right, n.right())
	}
	return starts
}

func environment(name string, lines []string) string {
	for i, line := range lines {
		if strings.HasPrefix(line, "[") {
			lines[i] = "{}" + line // or it would be the row's optional spacing
		}
	}
	return `\begin{` + name + "} " + strings.Join(lines, ` \\ `) + ` \end{` + name + "}"
}
