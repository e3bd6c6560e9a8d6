package markdown

import (
	"bytes"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

var (
	kindMath      = ast.NewNodeKind("Math")
	kindMathBlock = ast.NewNodeKind("MathBlock")
	doubleDollar  = []byte("$$")
)

// math is a formula within a paragraph.
type math struct {
	ast.BaseInline
	tex     string
	display bool
}

func (*math) Kind() ast.NodeKind { return kindMath }

func (m *math) Dump(source []byte, level int) { ast.DumpHelper(m, source, level, nil, nil) }

// mathParser reads $…$, $$…$$ and GitHub's $`…`$. Prices stay prices by
// Pandoc's rule: no space inside the dollars, and no digit after them.
type mathParser struct{}

func (mathParser) Trigger() []byte { return []byte{'$'} }

func (mathParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	closer := "$"
	switch {
	case bytes.HasPrefix(line, doubleDollar):
		closer = "$$"
	case bytes.HasPrefix(line, []byte("$`")):
		closer = "`$"
	case len(line) < 2 || util.IsSpace(line[1]) || isWordByte(block.PrecendingCharacter()):
		return nil // as in "5$ each" and "US$5"
	}
	block.Advance(len(closer))
	tex, ok := readUntil(block, closer)
	switch {
	case !ok, util.IsBlank(tex):
		return nil
	case closer == "$" && !isFormula(tex, block.Peek()):
		return nil
	case closer == "$$" && block.Peek() == '$':
		return nil
	}
	return &math{tex: string(tex), display: closer == "$$"}
}

func isWordByte(r rune) bool { return r < 0x80 && util.IsAlphaNumeric(byte(r)) }

// isFormula judges the text between two single dollars, and the byte after
// them. It tells "$n$th" from "$5-$10", "$HOME/$USER" and "($) or ($)".
func isFormula(tex []byte, next byte) bool {
	last := tex[len(tex)-1:]
	switch {
	case util.IsSpace(last[0]), bytes.ContainsAny(last, "(/"), tex[0] == ')', bytes.ContainsRune(tex, '`'):
		return false
	case next >= 'a' && next <= 'z':
		return !bytes.ContainsAny(last, `:,.-="'`)
	}
	return !isWordByte(rune(next))
}

// readUntil consumes the paragraph through the next closer that is not escaped.
func readUntil(block text.Reader, closer string) ([]byte, bool) {
	var read []byte
	for line, _ := block.PeekLine(); line != nil; line, _ = block.PeekLine() {
		for i := 0; i < len(line); i++ {
			if line[i] == '\\' {
				i++
			} else if bytes.HasPrefix(line[i:], []byte(closer)) {
				block.Advance(i + len(closer))
				return append(read, line[:i]...), true
			}
		}
		read = append(read, line...)
		block.AdvanceLine()
	}
	return nil, false
}

// mathBlock is a formula on lines of its own, which may look like lists or headings.
type mathBlock struct {
	ast.BaseBlock
}

func (*mathBlock) Kind() ast.NodeKind { return kindMathBlock }

func (*mathBlock) IsRaw() bool { return true }

func (m *mathBlock) Dump(source []byte, level int) { ast.DumpHelper(m, source, level, nil, nil) }

type mathBlockParser struct{ interrupting }

func (mathBlockParser) Trigger() []byte { return []byte{'$'} }

// Open starts a block only if a later line ends with the closing dollars, so
// that a stray pair does not swallow the document.
func (mathBlockParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	offset := pc.BlockOffset()
	if offset < 0 || !bytes.HasPrefix(line[offset:], doubleDollar) {
		return nil, parser.NoChildren
	}
	start := segment.Start - segment.Padding + offset + len(doubleDollar)
	inside, after, closed := bytes.Cut(reader.Source()[start:], doubleDollar)
	after, _, _ = bytes.Cut(after, []byte("\n"))
	if !closed || !bytes.ContainsRune(inside, '\n') || !util.IsBlank(after) || closesFormula(pc, reader.Source()) {
		return nil, parser.NoChildren
	}
	node := &mathBlock{}
	node.Lines().Append(text.NewSegment(start, segment.Stop))
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

// closesFormula reports whether the open paragraph has begun a formula for these dollars to end.
func closesFormula(pc parser.Context, source []byte) bool {
	open := pc.LastOpenedBlock().Node
	return ast.IsParagraph(open) && bytes.Count(open.Lines().Value(source), doubleDollar)%2 == 1
}

func (mathBlockParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, segment := reader.PeekLine()
	reader.AdvanceToEOL()
	if end := bytes.Index(line, doubleDollar); end >= 0 {
		node.Lines().Append(segment.WithStop(segment.Start - segment.Padding + end))
		return parser.Close
	}
	node.Lines().Append(segment)
	return parser.Continue | parser.NoChildren
}
