package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

// drawnElsewhere names the fences that another tool would draw or run. Each prints as its source.
var drawnElsewhere = map[string]string{
	"plantuml": "PlantUML", "puml": "PlantUML", "uml": "PlantUML", "graphviz": "Graphviz", "d2": "D2", "ditaa": "ditaa",
	"tikz": "TikZ", "vega": "Vega", "vega-lite": "Vega-Lite", "wavedrom": "WaveDrom", "dataview": "Dataview", "dataviewjs": "Dataview",
	"sequence": "js-sequence", "flow": "flowchart.js",
}

var (
	texEnvironment = lazy.Pattern(`^\\begin\{([a-zA-Z]+\*?)\}`)
	texCommand     = lazy.Pattern(`^\\(?:[a-zA-Z]{3,}\*?(?:\[[^\]]*\])?\{.*\}|maketitle|noindent|centering|(?:big|med|small)skip|[hv]fill|appendix|listof(?:figures|tables))$`)
)

// unprintable warns of syntax that we know and cannot print, and keeps its source legible.
func unprintable(r *reading) {
	r.block(680, rawTeXParser{reading: r, ends: map[ast.Node]int{}})
	r.transform(40, func(root *ast.Document) {
		for _, fence := range all[*ast.FencedCodeBlock](root) {
			name := drawnElsewhere[language(fence, r.source)]
			if code := fence.Lines().Value(r.source); name == "flowchart.js" && !bytes.Contains(code, []byte("=>start")) {
				continue // Flow is also a language
			}
			if name != "" {
				r.warn(fence.Pos(), conversion.CodeUnsupportedSyntax, "%s is printed as source; use a picture of it, or Mermaid", name)
			}
		}
	})
}

// rawTeXParser makes a listing of a LaTeX environment or command that is no formula.
type rawTeXParser struct {
	interrupting
	*reading
	// ends has the offset at which each listing ends.
	ends map[ast.Node]int
}

func (rawTeXParser) Trigger() []byte { return []byte{'\\'} }

func (p rawTeXParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line := restOfLine(reader)
	end := p.endOfTeX(line)
	if end < 0 || closesFormula(pc, p.source) || isWithinTeX(pc, p.source) {
		return nil, parser.NoChildren
	}
	p.warn(line.Start, conversion.CodeUnsupportedSyntax, "raw LaTeX is printed as source; only formulas are typeset")
	listing := ast.NewCodeBlock()
	p.ends[listing] = end
	p.Continue(listing, reader, pc)
	return listing, parser.NoChildren
}

// endOfTeX returns where the LaTeX that starts a line ends, or -1.
func (p rawTeXParser) endOfTeX(line text.Segment) int {
	first := line.Value(p.source)
	if _, closer := texOpening(first); closer != "" || bareCommand().Match(first) {
		return -1
	}
	if name := texEnvironment().FindSubmatch(first); name != nil {
		ahead := p.source[line.Start:min(len(p.source), line.Start+maxLookahead)]
		if at := bytes.Index(ahead, []byte(`\end{`+string(name[1])+`}`)); at >= 0 {
			return line.Start + at + 1
		}
	}
	if texCommand().Match(first) {
		return line.Stop
	}
	return -1
}

func (p rawTeXParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	_, line := reader.PeekLine()
	if line.Start >= p.ends[node] {
		next := restOfLine(reader)
		if !strings.HasPrefix(p.text(next), `\`) || p.endOfTeX(next) < 0 {
			return parser.Close
		}
		p.ends[node] = p.endOfTeX(next) // a run of commands is one listing, with one warning
	}
	node.Lines().Append(line)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}
