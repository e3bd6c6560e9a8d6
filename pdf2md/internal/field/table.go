package field

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/table"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// takeTables finds the tables inside a form: heads side by side, over cells that have
// no labels of their own, and columns within one box. The finder of tables lays each out.
func (s *sheet) takeTables() (parts []Part) {
	for _, g := range [...]grid{{s, s.hasLabel, 1}, {s, s.hasField, 2}} {
		for _, p := range slices.Clone(s.pieces) {
			if p.typed || !slices.Contains(s.near(p.Box), p) || !g.isHead(p.cell) {
				continue
			}
			if box, found := g.tableFrom(p.cell); found {
				parts = append(parts, s.takeTable(s.within(box), s.rulesOf(box, p.cell.Y1))...)
			}
		}
	}
	for _, cell := range byCell(s.pieces) {
		if hasColumnsOfText(cell) {
			parts = append(parts, s.takeTable(cell, nil)...)
		}
	}
	return parts
}

// grid is a way to look for ruled tables. Values that are set like labels make
// a table only if there are several rows of them.
type grid struct {
	*sheet
	// endsBody reports whether a cell is no table's.
	endsBody func(cell page.Rect) bool
	minRows  int
}

func hasColumnsOfText(cell []*piece) bool {
	const minRows, minColumns = 3, 3
	if slices.ContainsFunc(cell, func(p *piece) bool { return p.led || isBoxGlyph(p.text) }) {
		return false
	}
	return feature.Count(rowsOf(cell), func(row []*piece) bool {
		return len(row) >= minColumns && cue.Digits(row[len(row)-1].text) > 0 && !slices.ContainsFunc(row, (*piece).endsInColon)
	}) >= minRows-1 && len(cell) >= minRows*minColumns
}

// under returns the cell below another, if it lies between the same walls.
func (s *sheet) under(cell page.Rect) (below page.Rect, found bool) {
	y := cell.Y1 + s.print.Size/2
	below = s.cellAt(cell.MidX(), y, s.box)
	return below, y < s.box.Y1-s.slack && s.sharesWalls(cell, below)
}

// hangsInColumn reports whether the cell above another lies between the same walls.
func (s *sheet) hangsInColumn(cell page.Rect) bool {
	y := cell.Y0 - s.print.Size/2
	return y > s.box.Y0+s.slack && s.sharesWalls(cell, s.cellAt(cell.MidX(), y, s.box))
}

func (g grid) isHead(cell page.Rect) bool {
	held := g.within(cell)
	isNamed := slices.ContainsFunc(held, func(p *piece) bool { return cue.Letters(p.text) > 0 })
	if !isNamed || slices.ContainsFunc(held, func(p *piece) bool { return p.typed || p.led }) || g.minRows > 1 && g.hasField(cell) {
		return false
	}
	below, found := g.under(cell)
	return found && !g.endsBody(below) && !g.isCheckBox(below)
}

// hasField reports whether a cell has a label together with a value, or with the place for one.
func (s *sheet) hasField(cell page.Rect) bool {
	held := s.within(cell)
	at := slices.IndexFunc(held, (*piece).isLabel)
	return at >= 0 && slices.ContainsFunc(held, func(p *piece) bool { return p.typed || p.led || isSign(p) || p.endsInColon() })
}

// hasLabel reports whether a cell has printed words: in the labels' type, in bold, or before a value.
func (s *sheet) hasLabel(cell page.Rect) bool {
	held := s.within(cell)
	return slices.ContainsFunc(held, func(p *piece) bool {
		return p.isLabel() && (!differs(p.Style, s.print) || p.Style.Bold || p.Style != held[len(held)-1].Style)
	})
}

// headsFrom returns the heads that stand in a row with the first, and the box of that row.
func (g grid) headsFrom(first page.Rect) (heads []page.Rect, box page.Rect) {
	y := first.Y1 - g.print.Size/2
	heads, box = []page.Rect{first}, first
	take := func(x float64) bool {
		cell := g.cellAt(x, y, g.box)
		_, goesOn := g.under(cell)
		goesOn = goesOn || g.spansBoxes(cell)
		isFilled := slices.ContainsFunc(g.within(cell), func(p *piece) bool { return p.typed })
		if x < g.box.X0+g.slack || x > g.box.X1-g.slack || !goesOn || isFilled || math.Abs(cell.Y1-first.Y1) > g.slack {
			return false
		}
		if box = box.Union(cell); g.isHead(cell) {
			heads = append(heads, cell)
		}
		return true
	}
	for grows := true; grows; {
		grows = take(box.X1+2*g.slack) || take(box.X0-2*g.slack)
	}
	return heads, box
}

// spansBoxes reports whether a cell is the head of several columns of check boxes.
func (g grid) spansBoxes(cell page.Rect) bool {
	below := g.cellAt(cell.X0+2*g.slack, cell.Y1+g.print.Size/2, g.box)
	below.X1 = cell.X1
	held := g.within(below)
	return len(held) > 1 && !slices.ContainsFunc(held, func(p *piece) bool { return !isBoxGlyph(p.text) })
}

// tableFrom returns the box of the table that has a head, down to its last row with a value.
func (g grid) tableFrom(first page.Rect) (box page.Rect, found bool) {
	heads, box := g.headsFrom(first)
	if len(heads) < 2 {
		return box, false
	}
	end := g.endOf(heads)
	var filled []page.Rect
	rows := map[float64]bool{}
	for _, head := range heads {
		for cell, goesOn := g.under(head); goesOn && cell.Y1 < end+g.slack; cell, goesOn = g.under(cell) {
			if slices.ContainsFunc(g.within(cell), isEntry) {
				filled, rows[cell.Y1], box.Y1 = append(filled, cell), true, max(box.Y1, cell.Y1)
			}
		}
	}
	if start, hasStub := g.stubOf(page.Rect{X0: box.X0, Y0: first.Y1, X1: box.X1, Y1: end}); hasStub {
		box.X0, box.Y1 = start, end
	}
	const maxWaitingShare = 0.8
	isBlankForm := g.minRows > 1 && feature.Share(filled, func(cell page.Rect) bool { return hasRoom(g.within(cell)) }) > maxWaitingShare
	return box, len(rows) >= g.minRows && !isBlankForm
}

// endOf returns where the first of some columns ends, or where half of them have come to a label.
func (g grid) endOf(heads []page.Rect) float64 {
	end, labelled := g.box.Y1, make([]float64, len(heads))
	for i, cell := range heads {
		labelled[i] = end
		for below, goesOn := g.under(cell); goesOn; below, goesOn = g.under(cell) {
			if g.hasField(below) {
				break
			}
			if g.endsBody(below) {
				labelled[i] = min(labelled[i], cell.Y1)
			}
			cell = below
		}
		end = min(end, cell.Y1)
	}
	slices.Sort(labelled)
	return min(end, labelled[len(labelled)/2])
}

func isEntry(p *piece) bool { return !isSign(p) && !isTick(p.text) && !isBoxGlyph(p.text) }

// stubOf returns where the labels start that stand before a table's rows, outside its rules.
func (s *sheet) stubOf(body page.Rect) (start float64, found bool) {
	beside := s.cellAt(body.X0-2*s.slack, body.MidY(), s.box)
	labels := feature.Count(s.within(page.Rect{X0: beside.X0, Y0: body.Y0, X1: body.X0, Y1: body.Y1}), (*piece).isLabel)
	rows := feature.Count(between(s.floors, body.Y0+s.slack, body.Y1+s.slack), func(f stroke) bool { return f.passes(body.X0 + s.print.Size) })
	return beside.X0, labels > 1 && 2*labels > rows
}

func (s *sheet) takeTable(held []*piece, rules []page.Rule) (parts []Part) {
	inner := &feature.Page{Sheet: text.Sheet{Number: s.on.Number, Box: s.on.Box}, Em: s.on.Em, Typewritten: true}
	inner.Rules = rules
	pieces := map[*text.Line][]*piece{}
	for _, row := range rowsOf(held) {
		for len(row) > 0 {
			n := 1
			for rules != nil && n < len(row) && s.isOneCell(row[n-1], row[n]) {
				n++
			}
			l := cellLine(row[:n])
			inner.Lines, pieces[l], row = append(inner.Lines, l), row[:n], row[n:]
		}
	}
	text.SortByBaseline(inner.Lines)
	for _, proposal := range table.Propose(inner) {
		if !proposal.Evidence.Wins() || len(proposal.Returned) > 0 {
			continue
		}
		for _, l := range proposal.Lines {
			s.remove(pieces[l]...)
		}
		parts = append(parts, Part{Box: feature.Bounds(proposal.Lines), Table: proposal})
	}
	return parts
}

// isOneCell reports whether two neighbours are like a number and its label, or a sign
// and its value. Two labels or two values may be in columns that have no wall.
func (s *sheet) isOneCell(a, b *piece) bool {
	isAlike := a.isLabel() && b.isLabel() || a.typed && b.typed
	return !isAlike && !s.hasWall(a.Box.MidX(), b.Box.MidX(), b.Box.MidY())
}

// cellLine makes one line of the pieces of a cell that are level, with no gap like a column's between them.
func cellLine(row []*piece) *text.Line {
	var words []text.Word
	for i, p := range row {
		if i > 0 {
			words[len(words)-1].Box.X1 = max(words[len(words)-1].Box.X1, p.Box.X0-p.Size()/4)
		}
		if p.typed {
			words = append(words, plain(p.Words)...)
		} else {
			words = append(words, p.Words...)
		}
	}
	return text.NewLine(words, row[0].Seq)
}

// rulesOf returns the lines in a box, cut to it, and a frame around them.
func (s *sheet) rulesOf(box page.Rect, headEnd float64) (rules []page.Rule) {
	const halfWidth = 0.25
	add := func(strokes []stroke, box page.Rect, turn func(page.Rect) page.Rect) {
		edges := []stroke{{box.Y0, box.X0, box.X1}, {box.Y1, box.X0, box.X1}}
		for _, line := range append(edges, between(strokes, box.Y0+2*s.slack, box.Y1-2*s.slack)...) {
			if from, to := max(line.from, box.X0), min(line.to, box.X1); to-from > 2*s.slack {
				rules = append(rules, page.Rule{Box: turn(page.Rect{X0: from, Y0: line.at - halfWidth, X1: to, Y1: line.at + halfWidth})})
			}
		}
	}
	floors := slices.Clone(between(s.floors, box.Y0, box.Y1))
	for i := range floors {
		if f := &floors[i]; min(f.to, box.X1)-max(f.from, box.X0) > box.Width()/3 && f.at > headEnd-s.slack {
			f.from = box.X0 // it parts the labels before the table too
		}
	}
	add(floors, box, func(r page.Rect) page.Rect { return r })
	add(s.walls, transposed(box), transposed)
	return rules
}
