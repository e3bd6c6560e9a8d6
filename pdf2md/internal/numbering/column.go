// Package numbering proposes the numbers in a page's margin that count its
// lines, which are furniture, or its paragraphs, which are not.
package numbering

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// number is a line that is a number, or starts with one.
type number struct {
	line  *text.Line
	value int
}

func (n number) box() page.Rect { return n.line.Words[0].Box }

// column is numbers that stand below each other and count up in equal steps.
type column struct {
	on      *feature.Page
	numbers []number
	step    int
	// beside has, for each number, the lines at its height, from left to right.
	beside [][]*text.Line
	// isUsual says that it stands where other pages number their lines.
	isUsual bool
}

// findColumns returns the wanted runs of numbers, among the lines that may count.
func findColumns(p *feature.Page, mayCount func(*text.Line) bool, isWanted func(*column) bool) []*column {
	// A page with more open runs than this is a table of figures.
	const maxColumns = 64
	var columns []*column
	for _, l := range p.Lines {
		n := number{l, cue.Number(l.Words[0].Text)}
		if n.value == 0 || l.Turn != page.Upright || !mayCount(l) {
			continue
		}
		if at := slices.IndexFunc(columns, func(c *column) bool { return c.goesOnWith(n) }); at >= 0 {
			c := columns[at]
			c.step, c.numbers = n.value-c.last().value, append(c.numbers, n)
		} else if len(columns) < maxColumns {
			columns = append(columns, &column{on: p, numbers: []number{n}})
		}
	}
	columns = slices.DeleteFunc(columns, func(c *column) bool { return !isWanted(c) })
	for _, c := range columns {
		c.findBeside()
	}
	return columns
}

func (c *column) last() number { return c.numbers[len(c.numbers)-1] }

func (c *column) has(l *text.Line) bool {
	return slices.ContainsFunc(c.numbers, func(n number) bool { return n.line == l })
}

func (c *column) goesOnWith(n number) bool {
	last := c.last()
	step := n.value - last.value
	counts := step == c.step || c.step == 0 && (step == 1 || step == 5 && last.value%5 == 0)
	return counts && step > 0 && n.line.Baseline > last.line.Baseline && math.Abs(n.box().MidX()-last.box().MidX()) < n.line.Size()
}

func (c *column) findBeside() {
	c.beside = make([][]*text.Line, len(c.numbers))
	for i, n := range c.numbers {
		for l := range feature.LinesNear(c.on.Lines, n.box()) {
			if l == n.line && len(l.Words) > 1 {
				l = text.NewLine(l.Words[1:], l.Seq)
			}
			if l != n.line && l.Turn == page.Upright && l.Box.OverlapY(n.box()) > n.box().Height()/3 {
				c.beside[i] = append(c.beside[i], l)
			}
		}
		slices.SortStableFunc(c.beside[i], func(a, b *text.Line) int { return int(a.Box.X0 - b.Box.X0) })
	}
}

func (c *column) box() (box page.Rect) {
	for _, n := range c.numbers {
		box = box.Union(n.box())
	}
	return box
}

// others returns the upright lines from the column's top to its bottom that are not its numbers.
func (c *column) others() (lines []*text.Line) {
	for l := range feature.LinesNear(c.on.Lines, c.box()) {
		if l.Turn == page.Upright && !c.has(l) {
			lines = append(lines, l)
		}
	}
	return lines
}

// isCrossed reports whether other text runs through the column, which is then no margin.
func (c *column) isCrossed() bool {
	box := c.box()
	return slices.ContainsFunc(c.others(), func(l *text.Line) bool { return l.Box.OverlapX(box) > 0 })
}

func endsSentence(l *text.Line) bool { return cue.EndsSentence(l.Words[len(l.Words)-1].Text) }
