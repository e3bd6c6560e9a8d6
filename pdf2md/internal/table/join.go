package table

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// sequel is a table that may be the rest of the one before it.
type sequel struct{ before, next *Table }

var restClues = clue.NewTable("rest of a table", -1,
	clue.Against(clue.Decisive, "has another number of columns", func(s sequel) bool { return s.next.Cols != s.before.Cols }),
	clue.For(clue.Decisive, "repeats the header", func(s sequel) bool { return s.before.repeatedRows(s.next) > 0 }),
	clue.Against(clue.Decisive, "its columns lie elsewhere", func(s sequel) bool { return !s.before.linesUpWith(s.next) }),
	clue.Against(clue.Decisive, "has a header of its own", func(s sequel) bool { return s.next.hasOwnHeader(s.before) }),
)

// WeighSequel weighs whether next continues t. The caller has found next first
// on the following page or column, with nothing between the two.
func (t *Table) WeighSequel(next *Table) clue.Evidence { return restClues.Weigh(sequel{t, next}) }

// Join appends a table that continues t. It returns the lines of next's repeated header, which it leaves out.
func (t *Table) Join(next *Table) (repeated []*text.Line) {
	skipped := t.repeatedRows(next)
	offset := t.Rows - skipped
	cells := next.Cells
	for ; len(cells) > 0 && cells[0].Row < skipped; cells = cells[1:] {
		repeated = append(repeated, cells[0].Lines...)
	}
	if broken := filter(cells, func(c Cell) bool { return c.Row == skipped }); t.mendRow(broken) {
		cells, offset = cells[len(broken):], offset-1
	}
	for _, c := range cells {
		c.Row += offset
		t.Cells = append(t.Cells, c)
	}
	t.Rows = next.Rows + offset
	t.Decoration = append(t.Decoration, next.Decoration...)
	return repeated
}

func (t *Table) row(r int) []Cell {
	first, _ := slices.BinarySearchFunc(t.Cells, r, func(c Cell, r int) int { return c.Row - r })
	end, _ := slices.BinarySearchFunc(t.Cells, r+1, func(c Cell, r int) int { return c.Row - r })
	return t.Cells[first:end]
}

func (c Cell) start() *phrase { return &phrase{Line: c.Lines[0]} }

// letters is a cell's text without its spaces, which change where it wraps.
func (c Cell) letters() string {
	var all strings.Builder
	for _, line := range c.Lines {
		for i := range line.Words {
			all.WriteString(line.Words[i].Text)
		}
	}
	return all.String()
}

// repeatedRows counts the rows of t's header if next starts with them, and is 0 otherwise.
func (t *Table) repeatedRows(next *Table) int {
	rows := max(t.HeaderRows, 1)
	for r := range rows {
		if !slices.EqualFunc(t.row(r), next.row(r), func(a, b Cell) bool { return a.letters() == b.letters() }) {
			return 0
		}
	}
	return rows
}

// linesUpWith reports whether the columns of two tables overlap, where they are
// or once the tables are moved to the same margin.
func (t *Table) linesUpWith(next *Table) bool {
	overlap := func(shift float64) bool {
		return slices.EqualFunc(t.extents, next.extents, func(a, b span) bool {
			return a.length() == 0 || b.length() == 0 || a.meet(span{b.lo - shift, b.hi - shift}).length() > 0
		})
	}
	return overlap(0) || overlap(next.Box.X0-t.Box.X0)
}

// hasOwnHeader reports whether t starts with a row that stands out from its
// last row and from the last row before it: in bold, or as words over figures.
func (t *Table) hasOwnHeader(before *Table) bool {
	shareOf := func(cells []Cell, test func(*phrase) bool) float64 {
		return feature.Share(cells, func(c Cell) bool { return test(c.start()) })
	}
	top, bottom, last := t.row(0), t.row(t.Rows-1), before.row(before.Rows-1)
	bold := shareOf(top, (*phrase).isBold) == 1 && shareOf(bottom, (*phrase).isBold) < 1
	words := shareOf(top, (*phrase).isAmount) == 0 && min(shareOf(bottom, (*phrase).isAmount), shareOf(last, (*phrase).isAmount)) >= half
	return len(top) > 1 && 2*len(top) > t.Cols && (bold || words)
}

// mendRow adds cells to t's last row if they are the rest of it: they have no
// label of their own, and go on in the middle of a sentence.
func (t *Table) mendRow(rest []Cell) bool {
	last := t.row(t.Rows - 1)
	above := func(c Cell) int { return slices.IndexFunc(last, func(o Cell) bool { return o.Col == c.Col }) }
	if len(rest) == 0 || rest[0].Col == 0 ||
		slices.ContainsFunc(rest, func(c Cell) bool { return above(c) < 0 || c.RowSpan > 1 || c.start().isValue() }) ||
		!slices.ContainsFunc(rest, func(c Cell) bool { return c.start().startsSmall() }) {
		return false
	}
	for _, c := range rest {
		last[above(c)].Lines = append(last[above(c)].Lines, c.Lines...)
	}
	return true
}

// joinParts makes one table of two that were found apart, though one goes on right below the other.
func (s *search) joinParts() {
	for i := 0; i < len(s.tables); i++ {
		upper := s.tables[i]
		at := slices.IndexFunc(s.tables, func(lower *found) bool { return s.goesOnIn(upper, lower) })
		if at < 0 {
			continue
		}
		lower := s.tables[at]
		upper.Join(lower.Table)
		upper.Box, upper.parts = upper.Box.Union(lower.Box), append(upper.parts, lower.parts...)
		s.tables, i = slices.Delete(s.tables, at, at+1), -1
	}
}

func (s *search) goesOnIn(upper, lower *found) bool {
	gap := page.Rect{X0: upper.Box.X0, X1: upper.Box.X1, Y0: upper.Box.Y1, Y1: lower.Box.Y0}
	isInLine := upper.Box.OverlapX(lower.Box) > nearlyAll*upper.Box.Width()
	isNext := isInLine && lower.Box.Y0 > upper.Box.MidY() && gap.Height() < maxRowGapEms*s.em
	return isNext && lower.open && len(s.within(gap)) == 0 && upper.repeatedRows(lower.Table) == 0 && upper.WeighSequel(lower.Table).Wins()
}
