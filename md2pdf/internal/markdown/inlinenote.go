package markdown

import (
	"github.com/yuin/goldmark/ast"
	east "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// inlineNotes reads ^[a note that stands where its mark does].
func inlineNotes(r *reading) { r.inline(440, inlineFunc{"^", parseInlineNote}) }

// An exponent, as in x^[n+1], or the start of a regular expression, as in ^[a-z]+.
var exponentOrClass = lazy.Pattern(`^(\s*|[!-~]{1,3}|[\d\s+*/.,-]+|\w ?[-+*/] ?\w+|(\^|\\)\S*|[^\s/@]*(a-[fz]|A-[FZ]|[01]-9)[^/]{0,12})$`)

// nestsTooDeep reports whether brackets pile up, from an offset of a block on, before the first one closes.
// Without such a limit, each of many that never close would be searched to the block's end.
func nestsTooDeep(block ast.Node, source []byte, offset int) bool {
	const deepest = 32
	_, stop := extent(block)
	depth := 0
	for at := offset; at < stop; at++ {
		switch source[at] {
		case '\\':
			at++
		case '[':
			if depth++; depth > deepest {
				return true
			}
		case ']':
			if depth--; depth == 0 {
				return false
			}
		}
	}
	return false
}

func parseInlineNote(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if len(line) < 2 || line[1] != '[' || nestsTooDeep(parent, block.Source(), segment.Start) {
		return nil
	}
	block.Advance(len("^["))
	lines, closed := block.FindClosure('[', ']', text.FindClosureOptions{CodeSpan: true, Nesting: true, Newline: true, Advance: true})
	if !closed || block.Peek() == '(' || exponentOrClass().Match(lines.Value(block.Source())) {
		return nil
	}
	note, paragraph := east.NewFootnote(nil), ast.NewParagraph()
	note.SetPos(segment.Start)
	note.AppendChild(note, paragraph)
	paragraph.SetLines(lines)
	// At the document's end, the parser has yet to come to its text.
	root := parent.OwnerDocument()
	root.AppendChild(root, note)
	return newNoteMark(note)
}
