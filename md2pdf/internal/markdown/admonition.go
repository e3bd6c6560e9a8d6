package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	// The type, then more classes and a title in quotes, or a title without them.
	admonitionLine = lazy.Pattern(`^(?:!!!|\?\?\?\+?) ?(\pL[\pL\pN_-]*)?(?:[\w -]*"(.*)"|(?: inline(?: end)?)? *$| +(.+))$`)
	tabLine        = lazy.Pattern(`^===[!+]{0,2} +["'](.+)["']$`)
)

// admonitions reads MkDocs's !!! and ??? blocks and its === tabs, whose bodies are indented.
func admonitions(r *reading) {
	r.block(660, admonitionParser{reading: r, indents: map[ast.Node]int{}})
}

type admonitionParser struct {
	interrupting
	*reading
	// indents has the width by which each block's body is indented.
	indents map[ast.Node]int
}

func (admonitionParser) Trigger() []byte { return []byte("!?=") }

func (p admonitionParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	const usualIndent, leastIndent = 4, 2
	line := restOfLine(reader)
	deeper := p.stepIn(line)
	hasBody := deeper >= leastIndent
	block := p.start(line, hasBody)
	if block == nil {
		return nil, parser.NoChildren
	}
	if p.indents[block] = pc.BlockIndent() + usualIndent; hasBody {
		p.indents[block] = pc.BlockIndent() + min(deeper, usualIndent)
	}
	reader.AdvanceToEOL()
	return block, parser.HasChildren
}

// start returns nil for a line that is only an exclamation, such as "!!! Do not touch".
func (p admonitionParser) start(line text.Segment, hasBody bool) *element {
	if match := tabLine().FindSubmatchIndex(line.Value(p.source)); match != nil && hasBody {
		return newPanel(group(line, match, 1), "")
	}
	match := admonitionLine().FindSubmatchIndex(line.Value(p.source))
	if match == nil {
		return nil
	}
	name, quoted, bare := p.text(group(line, match, 1)), group(line, match, 2), group(line, match, 3)
	switch isQuoted := quoted.Start > 0; {
	case name == "" && !isQuoted, !hasBody && (alertKind(name) == "" || !bare.IsEmpty()):
		return nil
	case !isQuoted:
		return p.newAlert(name, bare)
	}
	alert := p.newAlert(name, quoted)
	if quoted.IsEmpty() { // "" asks for no title
		alert.RemoveChildren(alert)
	}
	return alert
}

// stepIn returns how many columns further in the next line with text starts.
func (p admonitionParser) stepIn(line text.Segment) int {
	lineStart := bytes.LastIndexByte(p.source[:line.Start], '\n') + 1
	rest := bytes.TrimLeft(p.source[line.Stop:], " \t\n>")
	next := len(p.source) - len(rest)
	nextStart := bytes.LastIndexByte(p.source[:next], '\n') + 1
	own, below := p.source[lineStart:line.Start], p.source[nextStart:next]
	if len(rest) == 0 || bytes.Count(own, []byte(">")) > bytes.Count(below, []byte(">")) {
		return 0
	}
	for bytes.Count(below, []byte(">")) > bytes.Count(own, []byte(">")) { // a quotation within the body
		below = below[:bytes.LastIndexByte(below, '>')]
	}
	return columns(below) - columns(own)
}

func columns(margin []byte) (width int) {
	for _, c := range margin {
		if c == '\t' {
			width += util.TabWidth(width)
		} else {
			width++
		}
	}
	return width
}

func (p admonitionParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, _ := reader.PeekLine()
	if util.IsBlank(line) {
		reader.AdvanceToEOL()
		return parser.Continue | parser.HasChildren
	}
	position, padding := util.IndentPosition(line, reader.LineOffset(), p.indents[node])
	if position < 0 {
		return parser.Close
	}
	reader.AdvanceAndSetPadding(position, padding)
	return parser.Continue | parser.HasChildren
}
