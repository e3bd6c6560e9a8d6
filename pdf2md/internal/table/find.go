package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Find returns a sheet's tables, and the lines that are in none, still sorted
// by baseline. It does not change the lines that it is given.
func Find(lines []*text.Line, art page.Art) (tables []*Table, rest []*text.Line) {
	rest = lines
	for _, f := range frames(readRules(art.Rules, 10)) {
		xs, ys := positions(f.down), positions(f.across)
		t := &Table{Box: f.box, Rows: len(ys) - 1, Cols: len(xs) - 1, HeaderRows: 1}
		if t.Rows < 2 || t.Cols < 2 {
			continue
		}
		var outside []*text.Line
		cells := make([]Cell, t.Rows*t.Cols)
		for _, line := range rest {
			row, _ := slices.BinarySearch(ys, line.Box.MidY())
			col, _ := slices.BinarySearch(xs, line.Box.MidX())
			if row == 0 || col == 0 || row > t.Rows || col > t.Cols {
				outside = append(outside, line)
				continue
			}
			c := &cells[(row-1)*t.Cols+col-1]
			*c = Cell{row - 1, col - 1, 1, 1, c.Box.Union(line.Box), append(c.Lines, line)}
		}
		t.Cells = slices.DeleteFunc(cells, func(c Cell) bool { return c.Lines == nil })
		if t.Align = make([]doc.Align, t.Cols); 2*len(t.Cells) > t.Rows*t.Cols {
			tables, rest = append(tables, t), outside
		}
	}
	return tables, rest
}

func positions(rules []rule) []float64 {
	var at []float64
	for _, r := range rules {
		at = append(at, r.at)
	}
	return slices.Compact(at)
}

// Join appends next to t when it has the same columns.
func (t *Table) Join(next *Table) (repeated []*text.Line, ok bool) {
	if next.Cols != t.Cols {
		return nil, false
	}
	for _, c := range next.Cells {
		c.Row += t.Rows
		t.Cells = append(t.Cells, c)
	}
	t.Rows += next.Rows
	return nil, true
}
