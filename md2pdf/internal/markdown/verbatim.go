package markdown

import (
	"fmt"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/util"
)

// verbatimRenderer writes listings, formulas and diagrams as their source,
// which is what prints if nothing typesets them.
type verbatimRenderer struct{}

func (verbatimRenderer) RegisterFuncs(registry renderer.NodeRendererFuncRegisterer) {
	for _, kind := range []ast.NodeKind{ast.KindFencedCodeBlock, kindMath, kindMathBlock} {
		registry.Register(kind, renderVerbatim)
	}
}

func renderVerbatim(w util.BufWriter, source []byte, node ast.Node, entering bool) (ast.WalkStatus, error) {
	if !entering {
		return ast.WalkContinue, nil
	}
	const formulaBlock = `<div class="math math-display" %s>%s</div>` + "\n"
	format, content := formulaBlock, ""
	switch node := node.(type) {
	case *math:
		format, content = `<span class="math" %s>%s</span>`, node.tex
		if node.display {
			format = `<span class="math math-display" %s>%s</span>`
		}
	case *mathBlock:
		content = strings.TrimSpace(string(node.Lines().Value(source)))
	case *ast.FencedCodeBlock:
		content = string(node.Lines().Value(source))
		switch name := language(node, source); name {
		case "math":
		case "mermaid":
			format = `<div class="diagram" %s><pre><code>%s</code></pre></div>` + "\n"
		default:
			format = `<pre %s><code class="language-` + name + `">%s</code></pre>` + "\n"
		}
	}
	place := `data-line="` + attribute(node, "data-line") + `"`
	if id := attribute(node, "id"); id != "" {
		place += ` id="` + html.EscapeString(id) + `"`
	}
	_, err := fmt.Fprintf(w, format, place, html.EscapeString(content))
	return ast.WalkSkipChildren, err
}

// language returns the name in a fence such as go, {r}, {.python} or js:app.js.
func language(fence *ast.FencedCodeBlock, source []byte) string {
	name := strings.TrimLeft(strings.ToLower(string(fence.Language(source))), "{.")
	rest := strings.TrimLeft(name, "abcdefghijklmnopqrstuvwxyz0123456789+#._-")
	return name[:len(name)-len(rest)]
}
