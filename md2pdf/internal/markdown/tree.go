package markdown

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// inlineFunc is an inline parser that needs no type of its own.
type inlineFunc struct {
	triggers string
	parse    func(parent ast.Node, block text.Reader, pc parser.Context) ast.Node
}

func (f inlineFunc) Trigger() []byte { return []byte(f.triggers) }

func (f inlineFunc) Parse(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
	return f.parse(parent, block, pc)
}

// interrupting completes a block parser whose block may follow a paragraph with no blank line.
type interrupting struct{}

func (interrupting) Close(ast.Node, text.Reader, parser.Context) {}

func (interrupting) CanInterruptParagraph() bool { return true }

func (interrupting) CanAcceptIndentedLine() bool { return false }

// paragraph looks at each paragraph before its inlines are parsed. Link definitions have the priority 100, and tables 200.
func (r *reading) paragraph(priority int, change paragraphFunc) {
	r.converter.Parser().AddOptions(parser.WithParagraphTransformers(util.Prioritized(change, priority)))
}

type paragraphFunc func(*ast.Paragraph, text.Reader, parser.Context)

func (f paragraphFunc) Transform(node *ast.Paragraph, reader text.Reader, pc parser.Context) {
	f(node, reader, pc)
}

// restOfLine returns the line on which a block may start, without white space at either end.
func restOfLine(reader text.Reader) text.Segment {
	_, segment := reader.PeekLine()
	segment.Padding = 0
	segment = segment.TrimLeftSpace(reader.Source())
	return segment.TrimRightSpace(reader.Source())
}

// takeText consumes some bytes as plain text.
func takeText(block text.Reader, length int) ast.Node {
	_, segment := block.PeekLine()
	block.Advance(length)
	return ast.NewTextSegment(segment.WithStop(segment.Start + length))
}

// rawString is text that is printed as it is, with no escapes or entities.
func rawString(value string) *ast.String {
	node := ast.NewString([]byte(value))
	node.SetRaw(true)
	return node
}

func remove(node ast.Node) { node.Parent().RemoveChild(node.Parent(), node) }

func replace(old, with ast.Node) { old.Parent().ReplaceChild(old.Parent(), old, with) }

func moveChildren(from, to ast.Node) {
	for from.FirstChild() != nil {
		to.AppendChild(to, from.FirstChild())
	}
}

func prepend(parent, child ast.Node) {
	if parent.HasChildren() {
		parent.InsertBefore(parent, parent.FirstChild(), child)
	} else {
		parent.AppendChild(parent, child)
	}
}
