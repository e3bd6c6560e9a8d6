package markdown

import (
	"slices"

	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// simpleTables reads Pandoc's simple and multiline tables, whose columns are marked by runs of dashes.
func simpleTables(r *reading) {
	r.block(190, drawnTableParser{trigger: []byte{'-'}, find: findRuledTable})
	r.block(490, drawnTableParser{find: findSimpleTable})
}

var (
	columnDashes = lazy.Pattern(`^ {0,3}-{2,}( +-+)* +-{2,}$`)
	solidDashes  = lazy.Pattern(`^ {0,3}-{5,}$`)
	unspaced     = lazy.Pattern(`[^ \t]+`)
)

func isDashes(line sourceLine) bool {
	return columnDashes().Match(line.text) || solidDashes().Match(line.text)
}

// findSimpleTable reads a header, the dashes, and a row for each line up to a blank one.
func findSimpleTable(reader text.Reader) *drawnTable {
	const opening = 3
	if lines := firstLines(reader, opening); len(lines) < opening || !columnDashes().Match(lines[1].text) {
		return nil
	}
	var lines []sourceLine
	closed := 0
	for line := range linesAhead(reader) {
		if len(lines) > 1 && isDashes(line) {
			closed = 1
		}
		if line.isBlank() || closed > 0 || len(lines) > 1 && startsBlock().Match(line.text) {
			break
		}
		lines = append(lines, line)
	}
	if len(lines) < opening {
		return nil
	}
	return dashedTable(lines[:1], lines[1], lines[2:], len(lines)+closed)
}

// findRuledTable reads a table between two lines of dashes. Its header, if any, is under a solid one.
func findRuledTable(reader text.Reader) *drawnTable {
	var lines []sourceLine
	dashes := -1
	for line := range linesAhead(reader) {
		switch last := len(lines) - 1; {
		case last < 0 && !isDashes(line):
			return nil
		case line.isBlank() && (dashes < 0 || last == dashes || lines[last].isBlank()):
			return nil
		case dashes < 0 && columnDashes().Match(line.text):
			dashes = len(lines)
		case last >= 0 && isDashes(line):
			// Rules between the parts of a text are shorter than a table's.
			if dashes < 0 || last == dashes || min(len(line.text), len(lines[0].text)) < len(lines[dashes].text)/2 {
				return nil
			}
			return dashedTable(lines[min(1, dashes):dashes], lines[dashes], lines[dashes+1:], len(lines)+1)
		}
		lines = append(lines, line)
	}
	return nil
}

// dashedTable returns nil for what is prose around a rule: its words run across the gaps between the dashes.
func dashedTable(header []sourceLine, dashes sourceLine, body []sourceLine, lines int) *drawnTable {
	columns := dashedColumns(unspaced().FindAllIndex(dashes.text, -1))
	table := &drawnTable{lines: lines, headerRows: min(len(header), 1)}
	var rows [][]sourceLine
	if len(header) > 0 {
		rows = append(rows, header)
	}
	isMultiline := slices.ContainsFunc(body, sourceLine.isBlank)
	for i, line := range body {
		switch {
		case line.isBlank():
		case isMultiline && i > 0 && !body[i-1].isBlank():
			rows[len(rows)-1] = append(rows[len(rows)-1], line)
		default:
			rows = append(rows, []sourceLine{line})
		}
	}
	if len(rows) == 0 {
		return nil
	}
	for _, row := range rows {
		cells := make([]*drawnCell, len(columns))
		for x := range cells {
			cells[x] = &drawnCell{column: x}
		}
		for _, line := range row {
			if !columns.cut(line, cells) {
				return nil
			}
		}
		table.rows = append(table.rows, cells)
	}
	table.alignments = columns.alignments(rows[0][0], table.rows[0])
	return table
}

// dashedColumns has the start and the end of each run of dashes.
type dashedColumns [][]int

// cut deals a line's words out to the cells, and reports whether each word keeps to one column.
func (c dashedColumns) cut(line sourceLine, cells []*drawnCell) bool {
	places := columnsOf(line.text)
	words := unspaced().FindAllIndex(line.text, -1)
	for x := range c {
		count := 0
		for count < len(words) && (x == len(c)-1 || places[words[count][1]] <= c[x+1][0]) {
			count++
		}
		if count < len(words) && places[words[count][0]] < c[x][1] {
			return false
		}
		if count > 0 && count < len(words) {
			end, next := words[count-1][1], words[count][0]
			if overruns, isOneSpace := places[end] > c[x][1], next == end+1; overruns && isOneSpace {
				return false // the words of one phrase
			}
		}
		if count > 0 {
			cells[x].lines = append(cells[x].lines, line.piece(words[0][0], words[count-1][1]))
		}
		words = words[count:]
	}
	return true
}

// alignments go by where the first line's text stands over the dashes.
func (c dashedColumns) alignments(first sourceLine, cells []*drawnCell) []string {
	alignments, places := make([]string, len(c)), columnsOf(first.text)
	for x, cell := range cells {
		if len(cell.lines) == 0 || cell.lines[0].start > first.start+len(first.text) {
			continue
		}
		from := cell.lines[0].start - first.start
		if roomBefore := places[from] > c[x][0]; roomBefore {
			alignments[x] = alignmentFor(places[from+len(cell.lines[0].text)] < c[x][1], true)
		}
	}
	return alignments
}
