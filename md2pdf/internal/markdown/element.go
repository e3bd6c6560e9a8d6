package markdown

import (
	"fmt"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"
)

var (
	kindElement       = ast.NewNodeKind("Element")
	kindInlineElement = ast.NewNodeKind("InlineElement")
)

// element is a block that is written as an HTML tag with its attributes and
// children, so that a construct needs no node or renderer of its own.
type element struct {
	ast.BaseBlock
	tag string
}

func (*element) Kind() ast.NodeKind { return kindElement }

func (e *element) Dump(source []byte, level int) { ast.DumpHelper(e, source, level, nil, nil) }

// inlineElement is an element within a paragraph.
type inlineElement struct {
	ast.BaseInline
	tag string
}

func (*inlineElement) Kind() ast.NodeKind { return kindInlineElement }

func (e *inlineElement) Dump(source []byte, level int) { ast.DumpHelper(e, source, level, nil, nil) }

func renderElement(w util.BufWriter, _ []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	var tag, lineEnd string
	switch node := node.(type) {
	case *element:
		tag, lineEnd = node.tag, "\n"
	case *inlineElement:
		tag = node.tag
	}
	if !entering {
		_, err := fmt.Fprintf(w, "</%s>%s", tag, lineEnd)
		return ast.WalkContinue, err
	}
	_, _ = w.WriteString("<" + tag)
	html.RenderAttributes(w, node, nil)
	return ast.WalkContinue, w.WriteByte('>')
}

// attribute returns a node's HTML attribute, or "".
func attribute(node ast.Node, name string) string {
	value, _ := node.AttributeString(name)
	text, _ := value.([]byte)
	return string(text)
}

func setAttribute(node ast.Node, name, value string) { node.SetAttributeString(name, []byte(value)) }

func addClass(node ast.Node, class string) {
	if others := attribute(node, "class"); others != "" {
		class = others + " " + class
	}
	setAttribute(node, "class", class)
}
