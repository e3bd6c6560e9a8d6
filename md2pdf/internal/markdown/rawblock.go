package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

var rawFormat = lazy.Pattern(`^\{=(\w+)\}$`)

// rawBlocks reads Pandoc's fences for one format, such as {=html}. Those for
// another print as source, unless they only break the page.
func rawBlocks(r *reading) {
	r.transform(35, func(root *ast.Document) {
		for _, fence := range all[*ast.FencedCodeBlock](root) {
			format := rawFormat().FindSubmatch(fence.Language(r.source))
			if format == nil {
				continue
			}
			switch code := fence.Lines().Value(r.source); {
			case bytes.HasPrefix(format[1], []byte("html")):
				markup := ast.NewHTMLBlock(ast.HTMLBlockType7)
				markup.SetPos(fence.Pos())
				markup.SetLines(fence.Lines())
				replace(fence, markup)
			case newPageLine().Match(code):
				replace(fence, &newPage{})
			default:
				r.warn(fence.Pos(), conversion.CodeUnsupportedSyntax, "raw %s is printed as source; of raw blocks, only {=html} is read", format[1])
			}
		}
	})
}
