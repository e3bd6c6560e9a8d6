package text

import (
	"math"
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A downward run's origin is this far from the left of its column, and an
// upright glyph's this far from the top of its square.
const (
	columnBaselineEms = 0.2
	ideographTopEms   = 0.88
)

// The distance from one square of a column to the next.
const (
	minStepEms = 0.35
	// Rows of horizontal text are seldom as close as this.
	tightStepEms = 1.15
	// Some fonts step by their line height.
	usualStepEms = 1.5
	maxStepEms   = 2.1
)

// square is what takes one place in a column: a glyph, or a few digits side by
// side. A whole line of horizontal text counts as one square, too wide for any column.
type square struct {
	run, glyph int // where it starts
	count      int
	box        page.Rect
	size       float64
	upright    bool
	ideographs int
	isStop     bool // a comma or a full stop, which sits in a corner
	inColumn   bool
}

// readDownwards finds Chinese and Japanese columns that were set glyph by
// glyph, and makes them the downward runs that a vertical font gives.
func readDownwards(p *page.Page) {
	if !hasStackedIdeographs(p.Runs) {
		return
	}
	squares := findSquares(p.Runs)
	if markColumns(squares) {
		p.Runs = turnSquares(p.Runs, squares)
	}
}

// hasStackedIdeographs is a quick test that most pages fail: it looks for an
// upright glyph that is drawn right after an ideograph, and below it.
func hasStackedIdeographs(runs []page.Run) bool {
	var last *page.Glyph // nil unless it is an ideograph
	for i := range runs {
		run := &runs[i]
		for j := range run.Glyphs {
			g := &run.Glyphs[j]
			if last != nil && run.Turn == page.Upright {
				em := run.Style.Size
				if aside, down := math.Abs(float64(g.X-last.X)), float64(g.Y-last.Y); aside < 0.8*em && down > minStepEms*em && down < (maxStepEms+1)*em {
					return true
				}
			}
			if last = nil; IsIdeographic(g.Rune) {
				last = g
			}
		}
	}
	return false
}

// findSquares covers every glyph, in drawing order.
func findSquares(runs []page.Run) []square {
	var squares []square
	for i := range runs {
		for j, g := range runs[i].Glyphs {
			next := newSquare(&runs[i], g)
			next.run, next.glyph = i, j
			if last := len(squares) - 1; last >= 0 && (g.Advance == 0 && j > 0 || squares[last].goesOnAcross(&next)) {
				s := &squares[last]
				s.count, s.box.X1 = s.count+1, max(s.box.X1, next.box.X1)
				if g.Advance > 0 {
					s.ideographs += next.ideographs
				}
			} else {
				squares = append(squares, next)
			}
		}
	}
	return squares
}

func newSquare(run *page.Run, g page.Glyph) square {
	x, y, advance, size := float64(g.X), float64(g.Y), float64(g.Advance), run.Style.Size
	r := horizontalForm(g.Rune)
	s := square{count: 1, size: size, upright: run.Turn == page.Upright, isStop: r == '、' || r == '。' || r == '，' || r == '．'}
	if IsIdeographic(r) {
		s.ideographs = 1
	}
	switch run.Turn {
	case page.Upright:
		top := y - ideographTopEms*size
		s.box = page.Rect{X0: x, Y0: top, X1: x + advance, Y1: top + size}
	case page.Downward:
		left := x - columnBaselineEms*size
		s.box = page.Rect{X0: left, Y0: y, X1: left + size, Y1: y + advance}
	default:
	}
	return s
}

func (s *square) goesOnAcross(next *square) bool {
	const maxTrackingEms = 1.6
	gap := (next.box.X0 - s.box.X1) / s.size
	isLevel := math.Abs(next.box.Y0-s.box.Y0) < baselineSlackEms*s.size
	return s.upright && next.upright && s.isAsLarge(next) && isLevel && gap > -maxKernEms && gap < maxTrackingEms
}

func (s *square) isAsLarge(o *square) bool {
	return min(s.size, o.size) > maxRubySize*max(s.size, o.size)
}

func (s *square) fitsColumn() bool {
	const widestEms = 1.7 // three digits
	return s.box != page.Rect{} && s.ideographs <= 1 && s.box.Width() < widestEms*s.size
}

// stepTo is how far the next square lies below in the same column, in ems, or infinity.
func (s *square) stepTo(next *square) float64 {
	em, aside, least := max(s.size, next.size), 0.3, minStepEms
	if s.isStop || next.isStop { // a font without vertical forms has them moved instead
		aside, least = 0.8, 0
	}
	step := (next.box.Y0 - s.box.Y0) / em
	if !s.upright { // a turned letter is shorter than an em
		step += 1 - s.box.Height()/em
	}
	if !s.fitsColumn() || !next.fitsColumn() || !s.isAsLarge(next) || step < least || math.Abs(next.box.MidX()-s.box.MidX()) > aside*em {
		return math.Inf(1)
	}
	return step
}

// successor is the index of the next square of the same size, past any furigana, or -1.
func successor(squares []square, i int) int {
	const longestReading = 16
	for j := i + 1; j < min(i+longestReading, len(squares)); j++ {
		if squares[i].isAsLarge(&squares[j]) {
			return j
		}
	}
	return -1
}

// markColumns reports whether any upright square is in a column. A few
// ideographs above each other may be a table's cells, so the page must be
// mostly columns, or have a long and close one.
func markColumns(squares []square) bool {
	const longColumn = 8
	var glyphs, stacked int
	var hasLong bool
	lengths := make([]int, len(squares)) // of the close column that ends at each
	for i := range squares {
		s := &squares[i]
		glyphs += s.count
		if j := successor(squares, i); j >= 0 {
			step := s.stepTo(&squares[j])
			if step <= usualStepEms {
				stacked += s.ideographs
			}
			if step <= tightStepEms {
				lengths[j] = lengths[i] + s.ideographs
				hasLong = hasLong || lengths[j] >= longColumn
			}
		}
	}
	mostly := 3*stacked > glyphs
	if !mostly && !hasLong {
		return false
	}
	limit := tightStepEms
	if mostly {
		limit = maxStepEms
	}
	linkColumns(squares, limit)
	for i := range squares {
		s := &squares[i]
		s.inColumn = s.upright && (s.inColumn || mostly && s.ideographs == 1 && s.fitsColumn())
	}
	return slices.ContainsFunc(squares, func(s square) bool { return s.inColumn })
}

// linkColumns marks the squares that a chain of steps joins to an ideograph.
func linkColumns(squares []square, maxStep float64) {
	below := make([]int, len(squares))
	for i := range squares {
		s, j := &squares[i], successor(squares, i)
		if j >= 0 && s.stepTo(&squares[j]) <= maxStep {
			below[i] = j
			s.inColumn = s.inColumn || s.ideographs > 0
			squares[j].inColumn = squares[j].inColumn || s.inColumn || squares[j].ideographs > 0
		}
	}
	for i, j := range slices.Backward(below) {
		squares[i].inColumn = squares[i].inColumn || j > 0 && squares[j].inColumn
	}
}

// turnSquares returns the runs with the squares that are in columns turned downward.
func turnSquares(runs []page.Run, squares []square) []page.Run {
	var turned []page.Run
	lastRun, lastInColumn := -1, false
	for _, s := range squares {
		run, glyph := s.run, s.glyph
		for n := range s.count {
			for glyph == len(runs[run].Glyphs) {
				run, glyph = run+1, 0
			}
			if run != lastRun || s.inColumn != lastInColumn {
				part := runs[run]
				if part.Glyphs = nil; s.inColumn {
					part.Turn, part.DirX, part.DirY = page.Downward, 0, 1
				}
				turned, lastRun, lastInColumn = append(turned, part), run, s.inColumn
			}
			g, part := runs[run].Glyphs[glyph], &turned[len(turned)-1]
			if s.inColumn {
				g = s.place(g, n)
			}
			part.Glyphs, glyph = append(part.Glyphs, g), glyph+1
		}
	}
	alignStops(turned)
	return turned
}

// place moves the nth glyph of a square to its column's baseline. The first has the square's whole height.
func (s *square) place(g page.Glyph, n int) page.Glyph {
	g.X, g.Y, g.Advance = float32(s.box.MidX()-(0.5-columnBaselineEms)*s.size), float32(s.box.Y0), 0
	if n == 0 {
		g.Advance = float32(s.size)
	}
	return g
}

// alignStops moves each comma or full stop that was set in the corner of its square back into line.
func alignStops(runs []page.Run) {
	var last *page.Glyph
	for i := range runs {
		if runs[i].Turn != page.Downward {
			continue
		}
		em := float32(runs[i].Style.Size)
		for j := range runs[i].Glyphs {
			g := &runs[i].Glyphs[j]
			if last != nil && unicode.IsPunct(g.Rune) && isInCorner(g, last, em) {
				g.X, g.Y = last.X, last.Y+last.Advance
			}
			last = g
		}
	}
}

// isInCorner reports whether a glyph lies to the right of its column, less than an em below the last.
func isInCorner(g, last *page.Glyph, em float32) bool {
	return g.X > last.X+baselineSlackEms*em && g.X < last.X+em && g.Y > last.Y && g.Y < last.Y+em
}
