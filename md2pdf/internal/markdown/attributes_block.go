package markdown

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// blockAttributes reads a list on a line of its own, as kramdown, Hugo and MkDocs
// do. It is for the block above it or, after a blank line, for the one below.
func blockAttributes(r *reading) {
	r.block(670, attributeLineParser{})
	r.transform(30, func(root *ast.Document) {
		for _, line := range all[*attributeLine](root) {
			block := line.PreviousSibling()
			if block == nil || line.HasBlankPreviousLines() && line.NextSibling() != nil {
				block = line.NextSibling()
			}
			for next, ok := block.(*attributeLine); ok; next, ok = block.(*attributeLine) {
				block = next.NextSibling()
			}
			if block != nil {
				r.applyToBlock(line, block)
			}
			remove(line)
		}
	})
}

type attributeLine struct {
	element
	attributes
	isContents bool
}

type attributeLineParser struct{ interrupting }

// In kramdown a bare word refers to a list that is defined elsewhere, or asks for the contents.
var kramdownReference = lazy.Pattern(`^\{: ?([a-z][\w-]*)(?: [.#][\w-]+)* ?\}$`)

func (attributeLineParser) Trigger() []byte { return []byte{'{'} }

func (attributeLineParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	segment := restOfLine(reader)
	line := segment.Value(reader.Source())
	node := &attributeLine{}
	if reference := kramdownReference().FindSubmatch(line); reference != nil {
		node.isContents = string(reference[1]) == "toc"
	} else if a, length := parseAttributes(line); length > 0 && length == len(line) && (a.isMeant() || line[1] == ':') {
		node.attributes = a
	} else {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

func (attributeLineParser) Continue(ast.Node, text.Reader, parser.Context) parser.State {
	return parser.Close
}

func (r *reading) applyToBlock(line *attributeLine, block ast.Node) {
	if line.isContents {
		if line.Parent().InsertBefore(line.Parent(), line, newContentsMark()); block.Kind() == ast.KindList && block.ChildCount() == 1 {
			remove(block) // its one item only holds the place
		}
		return
	}
	if block.Kind() == ast.KindTextBlock {
		block = block.Parent() // a tight item's text has no tag
	}
	if name := themeAlert(line.classes); name != "" && (ast.IsParagraph(block) || block.Kind() == ast.KindBlockquote) {
		alert := r.newAlert(name, text.Segment{})
		if replace(block, alert); ast.IsParagraph(block) {
			alert.AppendChild(alert, block)
		} else {
			moveChildren(block, alert)
		}
		block, line.classes = alert, nil
	}
	line.applyTo(block)
}

// themeAlert returns the alert that a class of a Jekyll theme means, such as "warning", "prompt-tip" or "notice--info".
func themeAlert(classes []string) string {
	for _, class := range classes {
		if name := strings.TrimPrefix(strings.TrimPrefix(class, "prompt-"), "notice--"); alertKind(name) != "" {
			return name
		}
	}
	return ""
}
