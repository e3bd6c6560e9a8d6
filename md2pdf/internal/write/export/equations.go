package export

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

var typedTag = lazy.Pattern(`\\tag\s*\{([^{}]*)\}`)

// numberEquations fills in the numbers that KaTeX leaves to its stylesheet.
func (e *Input) numberEquations(math *html.Node, tex string) {
	lines := strings.Split(tex, `\\`)
	for _, cell := range dom.Find(math) {
		if !dom.HasClass(cell, "mml-eqn-num") {
			continue
		}
		label, rows := "", dom.Content(cell.Parent.Parent)
		if len(rows) == 1 {
			lines = []string{tex}
		}
		if len(lines) >= len(rows) {
			if tag := typedTag().FindStringSubmatch(lines[slices.Index(rows, cell.Parent)]); tag != nil {
				label = tag[1]
			}
		}
		if label == "" {
			e.equations++
			label = strconv.Itoa(e.equations)
		}
		text := dom.New(atom.Mtext, "", dom.NewText("\u2003("+label+")"))
		text.Namespace = cell.Namespace
		dom.Append(cell, text)
	}
}

// groupOperators mends KaTeX's MathML for h_{\max}: the name and the unseen sign
// after it stand as two children, where a script or a fraction has room for one.
func groupOperators(math *html.Node) {
	const functionApplication = "\u2061"
	for _, sign := range dom.Find(math, atom.Mo) {
		name := sign.PrevSibling
		if name != nil && dom.Text(sign) == functionApplication && dom.Among("msub msup msubsup mfrac mroot munder mover munderover", sign.Parent.Data) {
			row := &html.Node{Type: html.ElementNode, Data: "mrow", Namespace: sign.Namespace}
			sign.Parent.InsertBefore(row, name)
			dom.Append(row, name, sign)
		}
	}
}
