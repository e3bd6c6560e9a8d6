// Package table proposes the tables among a page's lines, from its rules, its
// shading and the way that its text lines up.
//
// Lines are cut into phrases, and phrases on one baseline make a tier. Each
// finder tries areas of tiers; an area is laid out as a grid of columns,
// rows and cells; and the grid is kept unless it is something else that lines up.
package table

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Table is a grid of cells. Its columns are in reading order.
type Table struct {
	Box        page.Rect // on the page where it starts
	Rows, Cols int
	HeaderRows int         // 0 when the first row is data
	Align      []doc.Align // one for each column
	Cells      []Cell      // by row, then column; empty cells are absent
	// Decoration is the words that only draw the table, such as dot leaders.
	Decoration []*text.Line

	extents []span // of the text in each column, on the page where it starts
}

// IsFloat is true, since text flows around a table.
func (*Table) IsFloat() bool { return true }

// IsNamedBy reports whether a line opens a table's caption.
func (*Table) IsNamedBy(line string) bool { return cue.IsTableCaption(line) }

// Cell is a table cell, which covers at least one row and one column.
type Cell struct {
	Row, Col         int
	RowSpan, ColSpan int
	Box              page.Rect    // around its text
	Lines            []*text.Line // in reading order
}

// newTable makes a table of slots, without the rows and columns in which none starts.
func newTable(box page.Rect, slots []*slot, headerRows int) *Table {
	rowAt := renumber(slots, func(s *slot) (int, int) { return s.top, s.bottom })
	colAt := renumber(slots, func(s *slot) (int, int) { return s.first, s.last })
	t := &Table{Box: box, Rows: rowAt[len(rowAt)-1], Cols: colAt[len(colAt)-1], HeaderRows: rowAt[min(headerRows, len(rowAt)-1)]}
	mirrored := 2*feature.Count(slots, func(s *slot) bool { return text.RightToLeft(s.phrases[0].Words) }) >
		feature.Count(slots, func(s *slot) bool { return !s.phrases[0].isValue() })
	t.Cells = make([]Cell, 0, len(slots))
	for _, s := range slots {
		c := Cell{Row: rowAt[s.top], Col: colAt[s.first], Box: s.box(), Lines: linesOf(s.phrases)}
		c.RowSpan, c.ColSpan = rowAt[s.bottom+1]-c.Row, colAt[s.last+1]-c.Col
		if mirrored {
			c.Col = t.Cols - c.Col - c.ColSpan
		}
		t.Cells = append(t.Cells, c)
	}
	slices.SortStableFunc(t.Cells, func(a, b Cell) int { return cmp.Or(a.Row-b.Row, a.Col-b.Col) })
	t.measureColumns(mirrored)
	return t
}

// renumber maps each index to the count of lower ones at which a slot starts.
func renumber(slots []*slot, ends func(*slot) (first, last int)) []int {
	n := 0
	for _, s := range slots {
		_, last := ends(s)
		n = max(n, last+1)
	}
	at := make([]int, n+1)
	for _, s := range slots {
		first, _ := ends(s)
		at[first+1] = 1
	}
	for i := range n {
		at[i+1] += at[i]
	}
	return at
}

// linesOf joins the phrases of a cell that share a baseline.
func linesOf(phrases []*phrase) []*text.Line {
	if len(phrases) == 1 {
		return []*text.Line{phrases[0].Line}
	}
	var lines []*text.Line
	for _, t := range regroup(nil, filter(phrases, (*phrase).isUpright)) {
		line := t.phrases[0].Line
		for _, p := range t.phrases[1:] {
			line = text.NewLine(slices.Concat(line.Words, p.Words), line.Seq)
		}
		lines = append(lines, line)
	}
	turned := filter(phrases, func(p *phrase) bool { return !p.isUpright() })
	slices.SortStableFunc(turned, func(a, b *phrase) int { return cmp.Compare(a.Words[0].Baseline, b.Words[0].Baseline) })
	for _, p := range turned {
		lines = append(lines, p.Line)
	}
	return lines
}

func (t *Table) measureColumns(mirrored bool) {
	boxes, body := make([]page.Rect, t.Cols), make([][]*text.Line, t.Cols)
	for _, c := range t.Cells {
		if c.ColSpan > 1 {
			continue
		}
		if boxes[c.Col] = boxes[c.Col].Union(c.Box); c.Row >= t.HeaderRows {
			body[c.Col] = append(body[c.Col], c.Lines...)
		}
	}
	for c, box := range boxes {
		align := alignment(body[c])
		if mirrored && align == doc.Right {
			align = doc.Left // the side on which its text starts
		}
		t.extents, t.Align = append(t.extents, xSpan(box)), append(t.Align, align)
	}
}

// alignment is the edge that most of a column's lines share.
func alignment(lines []*text.Line) doc.Align {
	const slackEms = 0.12
	sharing := func(edge func(*text.Line) float64) int {
		at := median(lines, edge)
		return feature.Count(lines, func(l *text.Line) bool { return span{at, at}.grow(slackEms * l.Size()).has(edge(l)) })
	}
	left := sharing(func(l *text.Line) float64 { return l.Box.X0 })
	centre := sharing(func(l *text.Line) float64 { return l.Box.MidX() })
	right := sharing(func(l *text.Line) float64 { return l.Box.X1 })
	amounts := feature.Share(lines, func(l *text.Line) bool { return (&phrase{Line: l}).isAmount() }) > half
	switch {
	case right >= max(left, centre) && (amounts || right > left && 2*right > len(lines)):
		return doc.Right
	case centre > left && 2*centre > len(lines):
		return doc.Center
	default:
		return doc.Left
	}
}
