package markdown

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// texMath reads what TeX and MathJax take for formulas without dollars: \( \),
// \[ \], an environment such as \begin{align}, \ce{} and \eqref{}.
func texMath(r *reading) {
	r.block(650, texBlockParser{closers: map[ast.Node]string{}})
	r.inline(150, inlineFunc{`\`, parseTeXMath})
}

// An opener with no end must not cost a search of the whole text.
const maxLookahead = 16 << 10

var (
	mathEnvironment = lazy.Pattern(`^\\begin\{((?:equation|align|alignat|flalign|gather|multline|eqnarray|[pbBvV]?matrix)\*?|displaymath|aligned|gathered|split|cases|array|CD)\}`)
	bareCommand     = lazy.Pattern(`^\\(?:(?:eq)?ref\{[^{}\s]+\}|(?:ce|pu)\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})+\})`)
	texSign         = lazy.Pattern(`\\[a-zA-Z]|[^\s\\]\^[^\s]|_\{`)
	operatorSign    = lazy.Pattern(`[^\s\\-]\s*[=+<>_]\s*[^\s+]`)
	// What follows a bracket that is escaped for another reason, as in \[^1], \[!note], \[[a]] or \[x].
	escapedBracket = lazy.Pattern(`^([\^!\[]|[^\[(\\]*\])`)
	proseWords     = lazy.Pattern(`\pL{4,}|\pL{2,} \pL{2,}`)
)

// texOpening returns the length of the delimiter that starts a line, and the one that ends its formula.
// An environment's delimiters are part of its TeX, so their length counts as 0.
func texOpening(line []byte) (length int, closer string) {
	switch {
	case bytes.HasPrefix(line, []byte(`\(`)):
		return 2, `\)`
	case bytes.HasPrefix(line, []byte(`\[`)):
		return 2, `\]`
	case bytes.HasPrefix(line, []byte(`\begin{`)):
		if name := mathEnvironment().FindSubmatch(line); name != nil {
			return 0, `\end{` + string(name[1]) + `}`
		}
	}
	return 0, ""
}

// indexOfCloser skips the \\ that ends a row, whose second half would pass for the start of \] or \).
func indexOfCloser(tex []byte, closer string) int {
	for i := 0; i < len(tex); i++ {
		if tex[i] == '\\' {
			if bytes.HasPrefix(tex[i:], []byte(closer)) {
				return i
			}
			i++
		}
	}
	return -1
}

func parseTeXMath(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
	line, _ := block.PeekLine()
	length, closer := texOpening(line)
	if closer == "" {
		if len(line) < 2 || !isLetter(line[1]) {
			return nil
		}
		command := bareCommand().Find(line)
		if command == nil {
			return nil
		}
		block.Advance(len(command))
		return &math{tex: string(command)}
	}
	before := block.PrecendingCharacter()
	block.Advance(length)
	tex, closed := readTeX(block, closer)
	switch {
	case !closed:
		return nil
	case length == 0:
		return &math{tex: tex + closer, display: true}
	case before == ']', closer == `\]` && (pc.IsInLinkLabel() || block.Peek() == '('), !isTeX(tex, closer, before):
		return nil // the backslashes keep brackets from being a link
	}
	return &math{tex: tex, display: closer == `\]`}
}

func readTeX(block text.Reader, closer string) (string, bool) {
	var read []byte
	for line, _ := block.PeekLine(); line != nil && len(read) < maxLookahead; line, _ = block.PeekLine() {
		if end := indexOfCloser(line[:min(len(line), maxLookahead)], closer); end >= 0 {
			block.Advance(end + len(closer))
			return string(append(read, line[:end]...)), true
		}
		read = append(read, line...)
		block.AdvanceLine()
	}
	return "", false
}

// isTeX tells a formula from text in escaped brackets, such as \[3\], \(see above\) or file\(s\).
func isTeX(tex, closer string, before rune) bool {
	trimmed := strings.TrimSpace(tex)
	isPadded := tex != "" && unicode.IsSpace(rune(tex[0])) && unicode.IsSpace(rune(tex[len(tex)-1]))
	isProse := proseWords().MatchString(tex) || strings.ContainsFunc(tex, isCJK) || strings.Contains(tex, `\_`)
	opensAgain := strings.Contains(tex, `\[`) && !strings.Contains(tex, `\\[`)
	switch {
	case trimmed == "", closer == `\]` && escapedBracket().MatchString(tex), opensAgain:
		return false
	case texSign().MatchString(tex), operatorSign().MatchString(tex) && (isPadded || !isProse):
		return true
	case closer == `\]`:
		return isPadded && !isProse && strings.ContainsAny(tex, "(|/*")
	}
	return isPadded && !strings.Contains(trimmed, " ") || !isProse && !isWordByte(before)
}

// texBlockParser reads a formula on lines of its own, which may look like lists or headings.
type texBlockParser struct {
	interrupting
	closers map[ast.Node]string
}

func (texBlockParser) Trigger() []byte { return []byte{'\\'} }

func (p texBlockParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	source, line := reader.Source(), restOfLine(reader)
	length, closer := texOpening(line.Value(source))
	if closer == "" || closer == `\)` {
		return nil, parser.NoChildren
	}
	start := line.Start + length
	ahead := source[start:min(len(source), start+maxLookahead)]
	end := indexOfCloser(ahead, closer)
	if end < 0 {
		return nil, parser.NoChildren
	}
	tex, endsOnThisLine := string(ahead[:end]), start+end < line.Stop
	after, _, _ := bytes.Cut(ahead[end+len(closer):], []byte("\n"))
	standsAlone := start == line.Stop && !strings.Contains(tex, `\[`+"\n") && strings.TrimSpace(tex) != ""
	isPaddedTerm := strings.HasPrefix(tex, " ") && strings.HasSuffix(tex, " ") && strings.TrimSpace(tex) != "" && !proseWords().MatchString(tex)
	isFormula := length == 0 || standsAlone || endsOnThisLine && isPaddedTerm || !strings.Contains(tex, "\n\n") && isTeX(tex, closer, ' ')
	if !isFormula || !util.IsBlank(after) || closesFormula(pc, source) || isWithinTeX(pc, source) {
		return nil, parser.NoChildren
	}
	node := &mathBlock{}
	if _, whole := reader.PeekLine(); endsOnThisLine {
		node.Lines().Append(text.NewSegment(start, line.Stop-length))
	} else {
		node.Lines().Append(text.NewSegment(start, whole.Stop))
		p.closers[node] = closer
	}
	reader.AdvanceToEOL()
	return node, parser.NoChildren
}

// isWithinTeX reports whether the open paragraph has begun a formula that an environment is part of.
func isWithinTeX(pc parser.Context, source []byte) bool {
	open := pc.LastOpenedBlock().Node
	if !ast.IsParagraph(open) {
		return false
	}
	words := open.Lines().Value(source)
	isOpen := func(opener, closer string) bool {
		return bytes.Count(words, []byte(opener)) > bytes.Count(words, []byte(closer))
	}
	endsInOpenDollar := bytes.HasSuffix(bytes.TrimSpace(words), []byte("$")) && bytes.Count(words, []byte("$"))%2 == 1
	return isOpen(`\[`, `\]`) || isOpen(`\(`, `\)`) || isOpen(`\begin{`, `\end{`) || endsInOpenDollar
}

func (p texBlockParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	closer := p.closers[node]
	if closer == "" {
		return parser.Close
	}
	line, segment := reader.PeekLine()
	reader.AdvanceToEOL()
	end := indexOfCloser(line, closer)
	if end < 0 {
		node.Lines().Append(segment)
		return parser.Continue | parser.NoChildren
	}
	if closer != `\]` {
		end += len(closer)
	}
	node.Lines().Append(segment.WithStop(segment.Start - segment.Padding + end))
	return parser.Close
}
