package markdown

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// marks reads ==highlighted text==, but not "a == b", "a==b" or "==>".
func marks(r *reading) {
	r.inline(500, inlineFunc{"=", func(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
		line, segment := block.PeekLine()
		before := block.PrecendingCharacter()
		if !bytes.HasPrefix(line, []byte("==")) || before == '=' {
			return nil
		}
		after := runeAt(line, len("=="))
		opens := !unicode.IsSpace(after) && !strings.ContainsRune("=>,.;)", after) && mayPrecedeMark(before, after)
		closes := !unicode.IsSpace(before) && before != '<' && after != '=' && after != '>' && !isWordByte(after)
		if !opens && !closes {
			return nil
		}
		return pushDelimiter(parser.NewDelimiter(opens, closes, len("=="), '=', markDelimiter{}), segment, block, pc)
	}})
}

func mayPrecedeMark(before, after rune) bool {
	isQuote := before == '"' || before == '\''
	return before >= utf8.RuneSelf || unicode.IsSpace(before) || strings.ContainsRune("([*_~>/:-", before) || isQuote && unicode.IsLetter(after)
}

// runeAt returns a space for the end of a line.
func runeAt(line []byte, offset int) rune {
	if offset >= len(line) {
		return ' '
	}
	r, _ := utf8.DecodeRune(line[offset:])
	return r
}

func pushDelimiter(d *parser.Delimiter, line text.Segment, block text.Reader, pc parser.Context) ast.Node {
	d.Segment = line.WithStop(line.Start + d.OriginalLength)
	block.Advance(d.OriginalLength)
	pc.PushDelimiter(d)
	return d
}

type markDelimiter struct{}

func (markDelimiter) IsDelimiter(c byte) bool { return c == '=' }

func (markDelimiter) CanOpenCloser(opener, closer *parser.Delimiter) bool {
	return opener.Char == closer.Char
}

func (markDelimiter) OnMatch(int) ast.Node { return &inlineElement{tag: "mark"} }
