package markdown

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// newPages reads LaTeX's and Quarto's page breaks, on a line of their own.
func newPages(r *reading) {
	r.block(50, newPageParser{})
	r.render(kindNewPage, func(w util.BufWriter, _ []byte, _ ast.Node, entering bool) (_ ast.WalkStatus, err error) {
		if entering {
			_, err = w.WriteString("<!-- pagebreak -->\n")
		}
		return ast.WalkContinue, err
	})
}

var kindNewPage = ast.NewNodeKind("NewPage")

type newPage struct{ element }

func (*newPage) Kind() ast.NodeKind { return kindNewPage }

var newPageLine = lazy.Pattern(`^\s*(\\(newpage|pagebreak|clearpage|cleardoublepage)(\{\}|\[\d\])?|\{\{<\s*pagebreak\s*>\}\})\s*$`)

type newPageParser struct{ interrupting }

func (newPageParser) Trigger() []byte { return []byte(`\{`) }

func (newPageParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	if line, _ := reader.PeekLine(); !newPageLine().Match(line) {
		return nil, parser.NoChildren
	}
	reader.AdvanceToEOL()
	return &newPage{}, parser.NoChildren
}

func (newPageParser) Continue(ast.Node, text.Reader, parser.Context) parser.State {
	return parser.Close
}
