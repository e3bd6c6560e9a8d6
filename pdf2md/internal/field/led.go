package field

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// ledLines is a run of lines with leaders, which may be a form's.
type ledLines struct {
	*sheet
	rows   []ledRow
	bounds page.Rect
}

// ledRow is a label, its number, and what its leader leads to.
type ledRow struct {
	label  *piece
	number string
	after  []*piece
}

// Contents and financial statements have leaders too, but no blanks to fill in.
var ledClues = clue.NewTable("form", 0,
	clue.For(clue.Decisive, "its lines repeat their numbers before their blanks", func(l *ledLines) bool { return l.many(l.repeatsItsNumber) }),
	clue.Against(clue.Decisive, "its leaders run to several columns", func(l *ledLines) bool { return l.many(hasColumns) }),
	clue.Against(clue.Decisive, "its leaders run to page numbers", (*ledLines).isContents),
	clue.For(clue.Decisive, "its leaders run to boxes", func(l *ledLines) bool { return l.many(l.endsInBox) }),
	clue.For(clue.Decisive, "its leaders run to typed values", func(l *ledLines) bool { return l.many(l.endsInValue) }),
)

const (
	minLedRows = 3
	// Fewer dots are an ellipsis.
	minDots = 4
)

// findLedRuns returns the bands of a page in which lines with dot leaders follow each other.
func findLedRuns(p *feature.Page) (runs []page.Rect) {
	const maxGapEms = 12
	for _, l := range p.Lines {
		if l.Turn == page.Upright && hasDots(l) {
			runs = addMerged(runs, page.Rect{X0: p.Box.X0, Y0: l.Box.Y0, X1: p.Box.X1, Y1: l.Box.Y1}, 0, maxGapEms*p.Em)
		}
	}
	return slices.DeleteFunc(runs, func(run page.Rect) bool { return run.Height() < minLedRows*p.Em })
}

func hasDots(l *text.Line) bool {
	for i := range l.Words {
		w := &l.Words[i]
		isSpacedDot := w.Text == "." && !w.Is(text.Glued)
		if isSpacedDot || mayHaveLeader(w.Text) && (strings.Contains(w.Text, "....") || strings.Contains(w.Text, "……")) {
			return true
		}
	}
	return false
}

// newLedLines returns nil for a band with too few leaders to tell.
func newLedLines(p *feature.Page, r *ruling, band page.Rect) *ledLines {
	const contextEms = 3 // for the first line of a label that wraps
	l := &ledLines{sheet: newSheet(p, r, band.Grow(0, contextEms*p.Em))}
	for _, label := range l.pieces {
		if !label.led || !label.isLabel() {
			continue
		}
		row := ledRow{label: label}
		start := l.startOf(label)
		if l.bounds = l.bounds.Union(label.Box).Union(start.Box); isLineNumber(start.Words[0].Text) {
			row.number = start.Words[0].Text
		}
		for next := l.rightOf(label.Box); next != nil && !next.isLabel(); next = l.rightOf(next.Box) {
			if l.bounds = l.bounds.Union(next.Box); !isSign(next) {
				row.after = append(row.after, next)
			}
		}
		if label.dots >= minDots {
			l.rows = append(l.rows, row)
		}
	}
	if len(l.rows) < minLedRows || l.print == nil {
		return nil
	}
	l.takeInNeighbours()
	return l
}

// startOf returns the piece that opens a label: its number, or its first line.
func (l *ledLines) startOf(label *piece) *piece {
	first := label
	for {
		if number := l.leftOf(first.Box, anyPiece); number != nil && isLineNumber(number.text) {
			return number
		}
		above := l.above(first)
		if isLineNumber(first.Words[0].Text) || above == nil || above.led || !feature.Follows(above.Line, first.Line) {
			return first
		}
		first = above
	}
}

// takeInNeighbours widens the bounds to all that they cut, and to a last line whose label left no room for dots.
func (l *ledLines) takeInNeighbours() {
	for _, p := range l.pieces {
		isNext := isLineNumber(p.text) && math.Abs(p.Box.X0-l.bounds.X0) < 2*p.Size()
		right := l.rightOf(p.Box)
		hasLabel := right != nil && right.isLabel() && right.Size() < minValueGrowth*l.print.Size
		if isNext && hasLabel && l.rightOf(right.Box) != nil {
			l.bounds = l.bounds.Union(p.Box)
		}
	}
	for _, p := range l.pieces {
		if p.Box.OverlapY(l.bounds) > p.Size()/3 && (p.Box.OverlapX(l.bounds) > 0 || !p.isLabel() && p.Box.X0 > l.bounds.X0) {
			l.bounds = l.bounds.Union(p.Box)
		}
	}
}

func (l *ledLines) many(holds func(ledRow) bool) bool {
	const minShare = 0.35
	return feature.Count(l.rows, holds) >= minLedRows && feature.Share(l.rows, holds) > minShare
}

// repeatsItsNumber wants a blank after the number, since a chapter may start on the page with its own.
func (l *ledLines) repeatsItsNumber(row ledRow) bool {
	if len(row.after) == 0 || !endsAlike(row.after[0].text, row.number) {
		return false
	}
	echo := row.after[0].Box
	return len(row.after) > 1 || l.hasFloor(echo.MidY(), echo.Y1+echo.Height(), echo.X1+2*echo.Height())
}

// isContents reports whether each leader ends in a page's number, and those never fall.
func (l *ledLines) isContents() bool {
	last := 0
	for _, row := range l.rows {
		if len(row.after) != 1 || !cue.IsPageNumber(row.after[0].text) || cue.Number(row.after[0].text) < last {
			return false
		}
		last = cue.Number(row.after[0].text)
	}
	return true
}

func hasColumns(row ledRow) bool { return len(row.after) > 1 }

// endsInBox reports whether a leader runs to a box of its own, which is empty or holds an amount.
func (l *ledLines) endsInBox(row ledRow) bool {
	at := row.label.Box
	if len(row.after) > 0 {
		at = row.after[0].Box
	} else {
		_, wall := around(l.walls, at.X1, at.MidY(), l.box.X0, l.box.X1)
		at.X0, at.X1 = wall+at.Height(), wall+at.Height()
	}
	isShaded := slices.ContainsFunc(l.on.Fills, func(f page.Fill) bool {
		return f.Box.Holds(at) && f.Box.X0 > row.label.Box.X1 && f.Box.Height() < 3*at.Height()
	})
	if isShaded && row.number != "" && (len(row.after) == 0 || !cue.IsPageNumber(row.after[0].text)) {
		return true
	}
	cell := l.cellOf(at)
	isClosed := cell.X0 > row.label.Box.X1 && cell.X1 < l.box.X1 && cell.Height() < 4*at.Height()
	return isClosed && !l.hasFloor(at.MidY(), cell.Y1+l.slack, row.label.Box.MidX()) || isClosed && row.number != ""
}

func (l *ledLines) endsInValue(row ledRow) bool {
	return len(row.after) == 1 && row.after[0].typed && !cue.IsPageNumber(row.after[0].text) && differs(row.after[0].Style, row.label.Style)
}
