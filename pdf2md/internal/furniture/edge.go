package furniture

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// No head or footer has more rows than this.
const maxRows = 6

// edge is the rows at the top or the bottom of a sheet, from the outside in.
type edge struct {
	sheet *text.Sheet
	em    float64
	top   bool
	rows  []*row
	// alone says that the rows are all that the sheet has.
	alone bool
	// running counts the rows that are furniture.
	running int
}

// row is lines at one height.
type row struct {
	lines []*text.Line
	box   page.Rect
	size  float64
	text  string
	key   string
	// isNumber says that it is a page number, and numbered that it is one or has one at an end.
	isNumber, numbered bool
	// depth is the distance from the sheet's edge to the row's middle.
	depth float64
	// gap is the white space between the row and the next one inwards.
	gap float64
	// ruled says that a long rule lies in that gap.
	ruled bool
	// tabular says that it has cells, which line up with its neighbour's.
	tabular bool
}

func newEdges(sheet *text.Sheet, lines []*text.Line, em float64) (head, foot *edge) {
	upright := slices.DeleteFunc(slices.Clone(lines), func(l *text.Line) bool { return l.Turn != page.Upright })
	head, foot = &edge{sheet: sheet, em: em, top: true}, &edge{sheet: sheet, em: em}
	head.gather(upright)
	slices.Reverse(upright)
	foot.gather(upright)
	head.markTabular()
	foot.markTabular()
	for _, r := range slices.Concat(head.rows, foot.rows) {
		r.isNumber = cue.IsPageNumber(r.text)
		r.numbered = r.isNumber || r.hasNumberAtEnd()
	}
	return head, foot
}

// gather groups the outermost of the lines, which are sorted from the edge in.
func (e *edge) gather(lines []*text.Line) {
	for len(lines) > 0 && len(e.rows) < maxRows {
		r := &row{box: lines[0].Box}
		for len(lines) > 0 && (r.lines == nil || lines[0].Box.OverlapY(r.box) > 0.4*min(lines[0].Box.Height(), r.box.Height())) {
			r.lines, r.box, r.size = append(r.lines, lines[0]), r.box.Union(lines[0].Box), max(r.size, lines[0].Size())
			lines = lines[1:]
		}
		if r.depth = r.box.MidY(); !e.top {
			r.depth = e.sheet.Box.Y1 - r.depth
		}
		if r.depth > e.sheet.Box.Height()/3 {
			return
		}
		r.describe()
		r.gap, e.alone = e.sheet.Box.Height(), len(lines) == 0
		if !e.alone {
			r.gap = -r.box.OverlapY(lines[0].Box)
		}
		r.ruled = e.hasRuleInside(r)
		e.rows = append(e.rows, r)
	}
}

// markTabular finds the rows of a table that reaches the edge. A head may have a
// left and a right part in two rows, but no more than that.
func (e *edge) markTabular() {
	sharedColumns := func(i int) (count int) {
		if i < 0 || i+1 >= len(e.rows) || e.rows[i].gap > 2*e.rows[i].size || math.Abs(e.rows[i].size-e.rows[i+1].size) > 0.15*e.rows[i].size {
			return 0
		}
		for _, l := range e.rows[i+1].lines {
			if slices.ContainsFunc(e.rows[i].lines, func(o *text.Line) bool { return o.Box.OverlapX(l.Box) > 0 }) {
				count++
			}
		}
		return min(count, len(e.rows[i].lines))
	}
	for i := range e.rows {
		if n := sharedColumns(i); n > 2 || n == 2 && max(sharedColumns(i-1), sharedColumns(i+1)) >= 2 {
			e.rows[i].tabular, e.rows[i+1].tabular = true, true
		}
	}
}

func (r *row) describe() {
	slices.SortStableFunc(r.lines, func(a, b *text.Line) int { return int(a.Box.X0 - b.Box.X0) })
	parts := make([]string, len(r.lines))
	for i, l := range r.lines {
		parts[i] = l.String()
	}
	r.text = strings.Join(parts, " ")
	r.key = cue.Key(r.text)
}

func (e *edge) hasRuleInside(r *row) bool {
	reach := min(r.gap, 2*e.em)
	from, to := r.box.Y1-0.2*r.size, r.box.Y1+reach
	if !e.top {
		from, to = r.box.Y0-reach, r.box.Y0
	}
	return slices.ContainsFunc(e.sheet.Rules, func(rule page.Rule) bool {
		return rule.Box.Width() > e.sheet.Box.Width()/2 && from <= rule.Box.MidY() && rule.Box.MidY() <= to
	})
}

func (e *edge) isRunning(l *text.Line) bool {
	return slices.ContainsFunc(e.rows[:e.running], func(r *row) bool { return slices.Contains(r.lines, l) })
}

// isSetOff reports whether the row stands apart from the content.
func (r *row) isSetOff(em float64) bool { return r.gap > 0.8*em || r.ruled && r.gap > 0.4*em }

func (r *row) hasPageNumber() bool { return r.numbered }

func (r *row) hasNumberAtEnd() bool {
	numbers := 0
	for i, l := range r.lines {
		// A number close before a title is a section's.
		if cue.IsPageNumber(l.String()) && (i > 0 || r.lines[1].Box.X0-l.Box.X1 > 1.5*r.size) {
			numbers++
		}
	}
	first, last := r.lines[0].Words, r.lines[len(r.lines)-1].Words
	return numbers == 1 && len(r.lines) <= 4 && !r.tabular || endsInPageNumber(last) || endsInPageNumber(first[:min(2, len(first))])
}

// endsInPageNumber finds "Page 3", "3 of 9" or a number set off by a bar.
func endsInPageNumber(words []text.Word) bool {
	for n := 2; n <= min(4, len(words)); n++ {
		if tail := text.Join(words[len(words)-n:]); strings.ContainsAny(tail, "|Pp/·•") && cue.IsPageNumber(tail) {
			return true
		}
	}
	return false
}
