package markdown

import (
	"strings"
	"unicode"

	emoji "github.com/yuin/goldmark-emoji/ast"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// ordinaryText keeps two things from GitHub's own syntax: the tildes of "3~6" and
// "(~$300)", which would strike text out, and the colons of a MAC address, which would be emoji.
func ordinaryText(r *reading) {
	r.inline(490, inlineFunc{"~", keepTilde})
	r.inline(490, inlineFunc{":", keepColon})
}

// keepTilde leaves a single tilde to strike out only where it starts or ends whole words.
func keepTilde(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	before, after := block.PrecendingCharacter(), runeAt(line, 1)
	startsWord := (unicode.IsSpace(before) || strings.ContainsRune(`([*_"`, before)) && unicode.IsLetter(after)
	endsWord := (unicode.In(before, unicode.Letter, unicode.Digit) || strings.ContainsRune(".!?", before)) &&
		(unicode.IsSpace(after) || strings.ContainsRune(`.,;:!?)]*_"`, after))
	if after == '~' || startsWord || endsWord {
		return nil
	}
	return takeText(block, 1)
}

// keepColon lets no emoji start within a word.
func keepColon(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	_, followsEmoji := parent.LastChild().(*emoji.Emoji)
	if before := block.PrecendingCharacter(); followsEmoji || !isWordByte(before) && before != ':' {
		return nil
	}
	return takeText(block, 1)
}
