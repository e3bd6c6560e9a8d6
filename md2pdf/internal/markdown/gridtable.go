package markdown

import (
	"bytes"
	"slices"

	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// gridTables reads tables that are drawn with +, - and |. A rule of = ends the header.
func gridTables(r *reading) {
	r.block(290, drawnTableParser{trigger: []byte{'+'}, find: findGridTable})
}

var (
	gridBorder = lazy.Pattern(`^ {0,3}\+([-=:]+\+)+$`)
	gridRules  = lazy.Pattern(`\+([-=:]{2,}\+)+`)
)

// grid gathers a table's cells, line by line.
type grid struct {
	drawnTable
	// edges are the columns of the source in which borders run down.
	edges []int
	// open has the cells that no rule has closed yet, by their first column.
	open []*drawnCell
}

func findGridTable(reader text.Reader) *drawnTable {
	var lines []sourceLine
	whole := 0
	for line := range linesAhead(reader) {
		drawn := bytes.TrimLeft(line.text, " ")
		isBorder := gridBorder().Match(line.text)
		if !isBorder && (len(lines) == 0 || len(drawn) < 2 || drawn[0] != '|' && drawn[0] != '+') {
			break
		}
		if lines = append(lines, line); isBorder {
			whole = len(lines)
		}
	}
	const fewestLines = 3
	if whole < fewestLines {
		return nil
	}
	g := newGrid(lines[:whole])
	for _, line := range lines[:whole] {
		if !g.read(line) {
			return nil
		}
	}
	if len(g.rows) == 0 || g.hasOpenCells() {
		return nil
	}
	g.splitQueryResult()
	return &g.drawnTable
}

func newGrid(lines []sourceLine) *grid {
	g := &grid{drawnTable: drawnTable{holdsBlocks: true, lines: len(lines)}}
	for _, line := range lines {
		for _, rule := range gridRules().FindAllIndex(line.text, -1) {
			columns := columnsOf(line.text)
			for at := rule[0]; at < rule[1]; at++ {
				if line.text[at] == '+' && !slices.Contains(g.edges, columns[at]) {
					g.edges = append(g.edges, columns[at])
				}
			}
		}
	}
	slices.Sort(g.edges)
	g.open, g.alignments = make([]*drawnCell, len(g.edges)-1), make([]string, len(g.edges)-1)
	return g
}

// crossing is where a border runs through a line.
type crossing struct{ edge, at int }

// crossings forgives bars that are out of line, provided that there is one for each edge.
func (g *grid) crossings(line []byte) []crossing {
	var bars, inLine []crossing
	columns := columnsOf(line)
	for at, c := range line {
		if c == '|' && (at == 0 || line[at-1] != '\\') {
			bars = append(bars, crossing{len(bars), at})
		}
		isCorner := c == '+' && bytes.ContainsAny(line[max(at-1, 0):min(at+2, len(line))], "-=:")
		if edge, found := slices.BinarySearch(g.edges, columns[at]); found && (c == '|' || isCorner) {
			inLine = append(inLine, crossing{edge, at})
		}
	}
	if len(bars) == len(g.edges) && !g.spans(inLine, line) {
		return bars
	}
	return inLine
}

// spans reports whether crossings leave no part of the line or of the table outside them.
func (g *grid) spans(crossings []crossing, line []byte) bool {
	last := len(crossings) - 1
	return last > 0 && crossings[0].edge == 0 && len(bytes.TrimSpace(line[:crossings[0].at])) == 0 &&
		crossings[last] == crossing{len(g.edges) - 1, len(line) - 1}
}

// read adds a line, and reports whether it fits the grid.
func (g *grid) read(line sourceLine) bool {
	crossings := g.crossings(line.text)
	if !g.spans(crossings, line.text) {
		return false
	}
	startsRow := true
	for i, left := range crossings[:len(crossings)-1] {
		right := crossings[i+1]
		if drawn := line.text[left.at : right.at+1]; gridBorder().Match(drawn) {
			g.rule(drawn, left.edge, right.edge)
			continue
		}
		if g.open[left.edge] == nil {
			g.openCell(left.edge, right.edge, startsRow)
			startsRow = false
		}
		cell := g.open[left.edge]
		if cell.columns != right.edge-left.edge {
			return false
		}
		cell.lines = append(cell.lines, line.piece(left.at+1, right.at))
	}
	return true
}

func (g *grid) openCell(from, to int, startsRow bool) {
	if startsRow {
		g.rows = append(g.rows, nil)
		for _, above := range g.open {
			if above != nil {
				above.rows++
			}
		}
	}
	g.open[from] = &drawnCell{column: from, columns: to - from, rows: 1}
	g.rows[len(g.rows)-1] = append(g.rows[len(g.rows)-1], g.open[from])
}

// rule closes the cells above it. Its colons align their columns.
func (g *grid) rule(drawn []byte, from, to int) {
	clear(g.open[from:to])
	if bytes.ContainsRune(drawn, '=') && g.headerRows == 0 {
		g.headerRows = len(g.rows)
	}
	if alignment := alignmentFor(drawn[1] == ':', drawn[len(drawn)-2] == ':'); alignment != "" {
		g.alignments[from] = alignment
	}
}

func alignmentFor(left, right bool) string {
	switch {
	case left && right:
		return "center"
	case left:
		return "left"
	case right:
		return "right"
	}
	return ""
}

func (g *grid) hasOpenCells() bool {
	return slices.ContainsFunc(g.open, func(cell *drawnCell) bool { return cell != nil })
}

// splitQueryResult reads the table that a database prints: a header over one box, in which
// each line is a row. To join those lines, as Pandoc does, would part the values from their rows.
func (g *grid) splitQueryResult() {
	if g.headerRows > 0 || len(g.rows) != 2 || len(g.rows[0][0].lines) > 1 || len(g.rows[1]) != len(g.open) {
		return
	}
	box := g.rows[1]
	if len(box[0].lines) == 1 || slices.ContainsFunc(box[0].lines, sourceLine.isBlank) {
		return
	}
	g.rows, g.headerRows = g.rows[:1], 1
	for y := range box[0].lines {
		var row []*drawnCell
		for _, cell := range box {
			row = append(row, &drawnCell{column: cell.column, lines: cell.lines[min(y, len(cell.lines)):min(y+1, len(cell.lines))]})
		}
		g.rows = append(g.rows, row)
	}
}
