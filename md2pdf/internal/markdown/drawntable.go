package markdown

import (
	"strconv"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// drawnTable is a table whose columns are lined up in the source, as Pandoc's grid and simple tables are.
type drawnTable struct {
	rows       [][]*drawnCell
	headerRows int
	// alignments has HTML's word for each column, or "".
	alignments []string
	// holdsBlocks says that a cell may hold paragraphs, lists and listings.
	holdsBlocks bool
	// lines counts the lines of source.
	lines int
}

type drawnCell struct {
	lines                 []sourceLine
	column, columns, rows int
}

// drawnTableParser reads a whole table ahead, and then passes over its lines.
type drawnTableParser struct {
	trigger []byte
	// find returns the table that starts at the reader's line, or nil.
	find func(text.Reader) *drawnTable
}

func (p drawnTableParser) Trigger() []byte { return p.trigger }

func (p drawnTableParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	table := p.find(reader)
	if table == nil {
		return nil, parser.NoChildren
	}
	node := &drawnTableNode{element: element{tag: "table"}, table: table, linesLeft: table.lines - 1}
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

type drawnTableNode struct {
	element
	table     *drawnTable
	linesLeft int
}

func (drawnTableParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	open := node.(*drawnTableNode)
	if open.linesLeft == 0 {
		return parser.Close
	}
	open.linesLeft--
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

func (drawnTableParser) Close(node ast.Node, reader text.Reader, _ parser.Context) {
	table := node.(*drawnTableNode).table.node(reader.Source())
	table.SetPos(node.Pos())
	table.SetBlankPreviousLines(node.HasBlankPreviousLines())
	replace(node, table)
}

func (drawnTableParser) CanInterruptParagraph() bool { return false }

// CanAcceptIndentedLine allows for a header that is centred over its column.
func (drawnTableParser) CanAcceptIndentedLine() bool { return true }

func (t *drawnTable) node(source []byte) *element {
	table := &element{tag: "table"}
	var group *element
	for y, cells := range t.rows {
		groupTag, cellTag := "tbody", "td"
		if y < t.headerRows {
			groupTag, cellTag = "thead", "th"
		}
		if group == nil || group.tag != groupTag {
			group = &element{tag: groupTag}
			table.AppendChild(table, group)
		}
		row := &element{tag: "tr"}
		group.AppendChild(group, row)
		for _, cell := range cells {
			row.AppendChild(row, t.cellNode(cell, cellTag, source))
		}
	}
	return table
}

func (t *drawnTable) cellNode(cell *drawnCell, tag string, source []byte) *element {
	node := &element{tag: tag}
	if alignment := t.alignments[cell.column]; alignment != "" {
		setAttribute(node, "align", alignment)
	}
	if cell.columns > 1 {
		setAttribute(node, "colspan", strconv.Itoa(cell.columns))
	}
	if cell.rows > 1 {
		setAttribute(node, "rowspan", strconv.Itoa(cell.rows))
	}
	var filled []sourceLine
	for _, line := range cell.lines {
		if !line.isBlank() {
			filled = append(filled, line)
		}
	}
	// On a line of its own, "-" or "> 5" is a value.
	if t.holdsBlocks && len(filled) > 1 {
		margin := filled[0].indent()
		for _, line := range filled {
			margin = min(margin, line.indent())
		}
		appendBlocks(node, cutOut(cell.lines, margin, source), source)
	} else if len(filled) > 0 {
		lines := cutOut(filled, len(source), source)
		last := lines.At(lines.Len() - 1)
		lines.Set(lines.Len()-1, last.TrimRightSpace(source))
		node.SetLines(lines)
	}
	return node
}

// cutOut returns a cell's lines, less an indent of up to margin. Goldmark's nodes can only
// point into the source, so the space or the border after each line becomes a line end there.
func cutOut(lines []sourceLine, margin int, source []byte) *text.Segments {
	segments := text.NewSegments()
	for _, line := range lines {
		stop := line.start + len(line.text)
		if stop < len(source) {
			source[stop] = '\n'
			stop++
		}
		segments.Append(text.NewSegment(line.start+min(margin, line.indent()), stop))
	}
	return segments
}

// appendBlocks finds the blocks in a cell, and leaves their text to the document's own
// parser, which knows its notes and links.
func appendBlocks(cell *element, lines *text.Segments, source []byte) {
	root := parser.NewParser(parser.WithBlockParsers(parser.DefaultBlockParsers()...)).Parse(text.NewBlockReader(source, lines))
	for _, words := range all[*ast.Text](root) {
		remove(words)
	}
	if root.ChildCount() == 1 && ast.IsParagraph(root.FirstChild()) {
		cell.SetLines(root.FirstChild().Lines())
		return
	}
	moveChildren(root, cell)
}
