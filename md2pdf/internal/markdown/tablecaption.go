package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// tableCaptions reads a paragraph that starts with ":" or "Table:", after a table or before one.
func tableCaptions(r *reading) {
	r.block(99, captionParser{})
	r.transform(5, func(root *ast.Document) {
		for _, c := range all[*tableCaption](root) {
			c.join()
		}
	})
}

var (
	captionMark = lazy.Pattern(`^ {0,3}(?:[Tt]able)?:[ \t]+`)
	pipeRule    = lazy.Pattern(`^[ :|-]*(-[ :]*\||\|[ :]*-)[ :|-]*$`)
	// startsBlock matches the lines that end a caption or a table with no blank line before them.
	startsBlock = lazy.Pattern("^ {0,3}(#{1,6} |```|~~~|:::|</?div|<!--)")
)

type tableCaption struct {
	element
	// follows says that the caption comes after its table.
	follows bool
	// mark and list are as typed.
	mark, list []byte
}

// join moves the caption into its table. If none follows after all, it is a paragraph again.
func (c *tableCaption) join() {
	table := c.NextSibling()
	if c.follows {
		table = c.PreviousSibling()
	}
	if !isTable(table) {
		paragraph := &element{tag: "p"}
		paragraph.AppendChild(paragraph, ast.NewString(c.mark))
		moveChildren(c, paragraph)
		paragraph.AppendChild(paragraph, ast.NewString(c.list))
		replace(c, paragraph)
		return
	}
	caption := &element{tag: "caption"}
	moveChildren(c, caption)
	remove(c)
	prepend(table, caption)
	list, _ := parseAttributes(bytes.TrimSpace(c.list))
	list.applyTo(table)
}

func isTable(node ast.Node) bool {
	switch node := node.(type) {
	case *element:
		return node.tag == "table"
	case *east.Table, *drawnTableNode:
		return true
	}
	return false
}

type captionParser struct{}

func (captionParser) Trigger() []byte { return []byte(":Tt") }

func (captionParser) Open(parent ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	mark := captionMark().Find(line)
	if mark == nil || segment.Padding > 0 || parent.Kind() == east.KindDefinitionList || util.IsBlank(line[len(mark):]) {
		return nil, parser.NoChildren
	}
	caption := &tableCaption{mark: mark}
	switch before := parent.LastChild(); {
	case lacksCaption(before):
		caption.follows = true
	case !bytes.Contains(mark, []byte("able")) && isTerm(before, reader.Source()), !tableFollows(reader):
		return nil, parser.NoChildren
	}
	caption.Lines().Append(segment.WithStart(segment.Start + len(mark)))
	reader.AdvanceToEOL()
	return caption, parser.NoChildren
}

func lacksCaption(node ast.Node) bool {
	if !isTable(node) {
		return false
	}
	caption, found := node.PreviousSibling().(*tableCaption)
	return !found || caption.follows
}

// isTerm reports whether a colon after this block starts a definition. A term is no sentence.
func isTerm(node ast.Node, source []byte) bool {
	if node == nil || !ast.IsParagraph(node) {
		return node != nil && node.Kind() == east.KindDefinitionList
	}
	words := bytes.TrimSpace(node.Lines().Value(source))
	return len(words) > 0 && !bytes.ContainsAny(words[len(words)-1:], ".:!")
}

// tableFollows looks for a table's rule in the first lines after this paragraph.
func tableFollows(reader text.Reader) bool {
	const longestCaption, linesToRule = 20, 2
	inCaption, seen := true, 0
	for _, line := range firstLines(reader, longestCaption) {
		switch {
		case line.isBlank() && seen == 0:
			inCaption = false
		case inCaption:
		case seen == linesToRule || line.isBlank():
			return false
		case gridBorder().Match(line.text), pipeRule().Match(line.text), columnDashes().Match(line.text), seen == 0 && solidDashes().Match(line.text):
			return true
		default:
			seen++
		}
	}
	return false
}

func (captionParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, segment := reader.PeekLine()
	if util.IsBlank(line) || startsBlock().Match(line) {
		return parser.Close
	}
	node.Lines().Append(segment.TrimLeftSpace(reader.Source()))
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

// Close takes the attribute list off the caption's end.
func (captionParser) Close(node ast.Node, reader text.Reader, _ parser.Context) {
	source, lines := reader.Source(), node.Lines()
	last := lines.At(lines.Len() - 1)
	last = last.TrimRightSpace(source)
	typed := last.Value(source)
	if brace := bytes.LastIndexByte(typed, '{'); brace >= 0 {
		if _, length := parseAttributes(typed[brace:]); brace+length == len(typed) {
			words := bytes.TrimRight(typed[:brace], " \t")
			node.(*tableCaption).list, last = typed[len(words):], last.WithStop(last.Start+len(words))
		}
	}
	lines.Set(lines.Len()-1, last)
}

func (captionParser) CanInterruptParagraph() bool { return false }

func (captionParser) CanAcceptIndentedLine() bool { return false }
