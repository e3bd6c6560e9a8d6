package markdown

import (
	"bytes"
	"strings"

	"github.com/mdbridge/mdbridge/conversion"

	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
)

// annotator adds what only the source knows, and warns of text that Markdown's rules drop.
type annotator struct{ *reading }

func (a annotator) annotate(root *ast.Document) {
	source := a.source
	_ = ast.Walk(root, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Link, *ast.Image, *ast.FencedCodeBlock, *mathBlock:
			a.markLine(node)
		case *math:
			if a.markLine(node); inTable(node) { // there a bar must be escaped, as in code
				node.tex = strings.ReplaceAll(node.tex, `\|`, "|")
			}
		case *ast.HTMLBlock:
			if leavesCommentOpen(node, source) {
				a.warn(node.Pos(), conversion.CodeTextLeftOut, "a comment is never closed, so the rest of the file is left out; end it with -->")
			}
		case *ast.Heading:
			setAttribute(node, "data-slug", Slug(typedText(node, source)))
		case *east.TableRow:
			if hasSpareCells(node, source) {
				a.warn(node.Pos(), conversion.CodeTextLeftOut, `this row has more cells than its table's header, and the rest are left out; write \| for a bar inside a cell`)
			}
		}
		return ast.WalkContinue, nil
	})
}

func hasSpareCells(row *east.TableRow, source []byte) bool {
	last := row.LastChild()
	if last == nil || last.Lines().Len() == 0 {
		return false
	}
	rest, _, _ := bytes.Cut(source[last.Lines().At(0).Stop:], []byte("\n"))
	return strings.Trim(string(rest), "| \t") != ""
}

func inTable(node ast.Node) bool {
	return node != nil && (node.Kind() == east.KindTableCell || inTable(node.Parent()))
}

func leavesCommentOpen(block *ast.HTMLBlock, source []byte) bool {
	for _, line := range block.Lines().Sliced(0, block.Lines().Len()) {
		if at := bytes.LastIndex(line.Value(source), []byte("<!--")); at >= 0 && !bytes.Contains(source[line.Start-line.Padding+at:], []byte("-->")) {
			return true
		}
	}
	return false
}
