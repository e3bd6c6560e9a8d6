package formula

import (
	"math"
	"slices"
	"strings"
)

const (
	// Baselines closer than this are one.
	baselineSlackEms = 0.12
	// A script starts within this distance of what it follows.
	maxScriptGapEms = 0.3
	// Its baseline is within these distances of its row's.
	maxRiseEms, maxDropEms = 0.8, 0.5
	// Not even the script of a tall node is further than this from its row's baseline.
	maxShiftEms = 3
)

// row is nodes on one baseline, each with its scripts.
type row struct {
	items      pool
	base, size float64
	// slack is that of its nodes, until one has a baseline that was seen.
	slack float64
}

func (r *row) last() *node { return r.items[len(r.items)-1] }

// copies returns nodes that can be given scripts without a change to these.
func (p pool) copies() pool {
	copies := make(pool, len(p))
	for i, n := range p {
		copies[i] = new(*n)
		copies[i].scripts, copies[i].tokens, copies[i].marks = slices.Clip(n.scripts), slices.Clip(n.tokens), slices.Clip(n.marks)
	}
	return copies
}

// expression returns the one row that the nodes make, or nil.
func expression(nodes pool) *row {
	nodes = nodes.copies()
	nodes.readMatrices()
	if rows := rowsOf(nodes, math.Inf(1)); len(rows) == 1 {
		return rows[0]
	}
	return nil
}

// rowsOf reads the nodes from left to right, and adds each to the row that it
// fits best, across a gap of up to the given ems.
func rowsOf(nodes pool, maxGap float64) []*row {
	var rows []*row
	for _, n := range nodes.sortByX() {
		var best *row
		lowest, asScript := math.Inf(1), false
		for _, r := range rows {
			if math.Abs(n.base-r.base) > maxShiftEms*r.size {
				continue
			}
			if cost, script := r.fit(n, maxGap); cost < lowest {
				best, lowest, asScript = r, cost, script
			}
		}
		switch {
		case best == nil:
			rows = append(rows, &row{items: pool{n}, base: n.base, size: n.size, slack: n.slack})
		case asScript:
			best.last().scripts = append(best.last().scripts, n)
		default:
			best.add(n)
		}
	}
	return rows
}

// fit returns the cost of adding a node to the row, which is infinite if it
// does not belong, and whether it would be a script.
func (r *row) fit(n *node, maxGap float64) (cost float64, script bool) {
	drop := (n.base - r.base) / r.size
	last := r.last()
	gap := last.gapTo(n)
	shift := math.Abs(drop)
	if n.slack+r.slack > 0 {
		shift = math.Abs(n.axis()-(r.base-axisEms*r.size)) / max(r.size, n.size)
	}
	small := n.size < maxScriptSize*r.size || n.tiny && last.tiny && math.Abs(drop) < maxDropEms && gap > -maxScriptGapEms
	level := shift <= max(baselineSlackEms, n.slack, r.slack)
	inReach := drop > -maxRiseEms && drop < maxDropEms || last.reaches(n)
	isShifted := math.Abs(drop) > 0.06 && (n.slack == 0 || !level)
	isScriptOfScript := len(last.scripts) > 0 && n.size < maxTinySize*r.size
	isOffTallNode := last.slack > 0 && !level
	switch {
	case n.isPrime() && gap < maxScriptGapEms && inReach && !last.isPrime():
		return shift, true
	case small && gap < maxScriptGapEms && inReach && (isShifted || isScriptOfScript || isOffTallNode):
		return shift + max(gap, 0), true
	case level && (gap < maxGap || sharesLine(last, n)) && n.size < 2*r.size:
		return shift + min(max(gap, 0), 1)/2, false
	default:
		return math.Inf(1), false
	}
}

// reaches reports whether a script that is far from the baseline may be the
// node's all the same: the node is tall, or has a script that leads there.
func (n *node) reaches(script *node) bool {
	const maxGrowthEms = 1.5
	touches := func(o *node) bool { return near(script.box.X0, o.box.X1, 0.1*n.size) }
	switch {
	case (n.slack > 0 || n.built) && script.box.Grow(0, 0.1*n.size).OverlapY(n.box) > 0:
		return true
	case n.class == closing && n.family == unicodeFont:
		// These fonts have many sizes of each bracket, of heights that we do not know.
		return touches(n) && n.widthEms() > 0.5 && near(script.base, n.base, maxGrowthEms*n.size)
	default:
		return pool(n.scripts).has(func(s *node) bool {
			return script.isSmallerThan(s) && touches(s) && near(script.base, s.base, maxDropEms*s.size)
		})
	}
}

func (n *node) isPrime() bool { return strings.HasPrefix(n.tex, `\prime`) }

func sharesLine(a, b *node) bool {
	return len(a.tokens) == 1 && len(b.tokens) == 1 && a.tokens[0].index+1 == b.tokens[0].index && a.tokens[0].line == b.tokens[0].line
}

func (r *row) add(n *node) {
	if n.slack == 0 && (r.slack > 0 || !n.isSmallerThan(r.last())) || n.slack < r.slack {
		r.base, r.size, r.slack = n.base, n.size, n.slack
	}
	r.items = append(r.items, n)
	r.joinDots()
}

// joinDots makes an ellipsis of three dots at the row's end.
func (r *row) joinDots() {
	const dots = 3
	if len(r.items) < dots {
		return
	}
	run := r.items[len(r.items)-dots:]
	var tex string
	switch run[0].tex {
	case ".":
		tex = `\ldots`
	case `\cdot`:
		tex = `\cdots`
	default:
		return
	}
	if !run.has(func(n *node) bool { return n.tex != run[0].tex || n.family != run[0].family || len(n.scripts) > 0 }) {
		run[0].own(run[1:]...)
		run[0].symbol, r.items = symbol{tex, ordinary}, r.items[:len(r.items)-dots+1]
	}
}

// splitScripts parts a node's scripts into the lower and the upper. The script
// of a script goes with the nearest one before it.
func (n *node) splitScripts() (sub, sup pool) {
	size := pool(n.scripts).size()
	for _, s := range n.scripts {
		raised := s.base < n.base || s.isPrime() && s.base < n.base+0.05*n.size
		if s.size < maxScriptSize*size && len(sub)+len(sup) > 0 {
			if a, b := distance(sup, s), distance(sub, s); min(a, b) < 0.6*n.size {
				raised = a < b
			}
		}
		if raised {
			sup = append(sup, s)
		} else {
			sub = append(sub, s)
		}
	}
	return sub, sup
}

func distance(before pool, n *node) float64 {
	least := math.Inf(1)
	for _, b := range before {
		least = min(least, math.Abs(n.box.X0-b.box.X1)+math.Abs(n.base-b.base))
	}
	return least
}
