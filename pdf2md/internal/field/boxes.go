package field

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// boxes is a frame of rules that may be a form.
type boxes struct {
	*sheet
	// cells are those with text, each with its pieces.
	cells [][]*piece
	// hasCompany says that another part of the page is a form.
	hasCompany bool
}

// A table has its labels in a row or a column of their own, and a form has each in the box of its value.
var boxClues = clue.NewTable("form", 0,
	clue.Against(clue.Decisive, "its boxes are parts of a drawing", (*boxes).isDrawing),
	clue.For(clue.Decisive, "its boxes hold a small label and a value", (*boxes).holdValues),
	clue.For(clue.Decisive, "uneven boxes have labels in their corners", (*boxes).awaitValues),
	clue.For(clue.Decisive, "boxes in a row each have a label with a colon", (*boxes).haveColons),
	clue.For(clue.Decisive, "has labelled boxes, on a page with a form", (*boxes).carriesOn),
)

// newBoxes returns nil for a frame with too few cells to tell.
func newBoxes(p *feature.Page, r *ruling, frame page.Rect) *boxes {
	const minCells, minWidthEms, minStrokes = 3, 15, 6
	box := frame.Grow(r.slack, r.slack)
	strokes := len(between(r.walls, box.X0, box.X1)) + len(between(r.floors, box.Y0, box.Y1))
	if frame.Width() < minWidthEms*p.Em || strokes < minStrokes {
		return nil
	}
	b := &boxes{sheet: newSheet(p, r, box)}
	b.cells = byCell(b.pieces)
	if len(b.cells) < minCells || b.print == nil {
		return nil
	}
	return b
}

func (b *boxes) isDrawing() bool {
	strokes := feature.Count(b.on.Shapes, func(s page.Shape) bool { return b.box.Holds(s.Box) && !b.isCheckBox(b.cellOf(s.Box)) })
	return strokes > 2*len(b.cells)
}

func (b *boxes) holdValues() bool {
	const minFilled, minShare = 3, 0.15
	filled := feature.Count(b.cells, b.isFilled)
	return filled >= minFilled && float64(filled) >= minShare*float64(len(b.cells))
}

func (b *boxes) isFilled(cell []*piece) bool {
	const maxLabelWords = 20
	at := slices.IndexFunc(cell, (*piece).isLabel)
	if at < 0 || len(cell[at].Words) > maxLabelWords {
		return false
	}
	label := cell[at]
	return slices.ContainsFunc(cell, func(p *piece) bool {
		isBeside := isLevel(p.Box, label.Box) && p.Box.X0 > label.Box.MidX() && (p.Seq != label.Seq || strings.HasSuffix(label.text, ":"))
		isAfter := p.Box.Y0 > label.Box.MidY() || isBeside
		standsOut := p.Size() > minValueGrowth*label.Size() || p.Words[0].Is(text.Entered) || p.Size() >= label.Size() && b.isLate(p)
		return p.typed && isAfter && standsOut && !isSign(p)
	})
}

func (b *boxes) isLate(p *piece) bool { return p.Seq > b.printEnd && b.isDrawnOutOfTurn(p) }

func (b *boxes) awaitValues() bool {
	const minBoxes, minShare = 6, 0.15
	waiting := slices.DeleteFunc(slices.Clone(b.cells), func(cell []*piece) bool { return !b.awaitsValue(cell) })
	if len(waiting) < minBoxes || float64(len(waiting)) < minShare*float64(len(b.cells)) {
		return false
	}
	// A single row is the header of a table that goes on overleaf.
	return slices.ContainsFunc(waiting, func(cell []*piece) bool { return cell[0].cell.Y0 >= waiting[0][0].cell.Y1 })
}

func (b *boxes) awaitsValue(cell []*piece) bool { return hasRoom(cell) && b.isUneven(cell[0].cell) }

// haveColons wants two prompts side by side, since a table may have labels with colons in its first column.
func (b *boxes) haveColons() bool {
	const minBoxes, minShare = 6, 0.1
	isPrompt := func(p *piece) bool { return p != nil && p.isLabel() && p.endsInColon() }
	prompts := feature.Count(b.cells, func(cell []*piece) bool {
		next := b.rightOf(cell[0].Box)
		return hasRoom(cell) && isPrompt(cell[0]) && isPrompt(next) && next.cell.X0 < cell[0].cell.X1+b.slack
	})
	return prompts >= minBoxes && float64(prompts) >= minShare*float64(len(b.cells))
}

func (b *boxes) carriesOn() bool {
	const minBoxes = 3
	isField := func(cell []*piece) bool { return b.isFilled(cell) || b.awaitsValue(cell) }
	return b.hasCompany && feature.Count(b.cells, isField) >= minBoxes
}

// hasRoom reports whether a cell has a label at its top or its start, and room to write after it.
func hasRoom(cell []*piece) bool {
	const maxLines = 2
	first, last := cell[0], cell[len(cell)-1]
	if len(cell) > maxLines || !first.isLabel() || !last.isLabel() || first.Box.Y0-first.cell.Y0 > first.Size() || cue.Last(last.text) == '.' {
		return false
	}
	return hasRoomBelow(first, last) || last.endsInColon() && last.cell.X1-last.Box.X1 > 4*last.Size()
}

// hasRoomBelow reports whether a cell has a line more space below its last piece than above its first.
func hasRoomBelow(first, last *piece) bool {
	return last.cell.Y1-last.Box.Y1 > first.Box.Y0-first.cell.Y0+first.Size()
}

// isUneven reports whether a cell is in no column: those above and below it have other walls.
func (b *boxes) isUneven(cell page.Rect) bool {
	_, goesDown := b.under(cell)
	return !goesDown && !b.hangsInColumn(cell) && cell.Width() < 0.9*b.box.Width()
}
