package markdown

import (
	"bytes"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

const blockIDPrefix = "block-"

// Obsidian makes ids of six characters. Shorter ones could be a power or a key, as in "x ^2" and "^C".
var blockID = lazy.Pattern(`^\^([a-z0-9][a-z0-9-]{3,})\s*$`)

// blockIDs reads the ^id at the end of a block, which wikilinks can lead to.
func blockIDs(r *reading) {
	r.inline(440, inlineFunc{"^", func(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
		line, segment := block.PeekLine()
		lines := parent.Lines()
		endsParagraph := (ast.IsParagraph(parent) || parent.Kind() == ast.KindTextBlock) && segment.Stop == lines.At(lines.Len()-1).Stop
		if !endsParagraph || !strings.ContainsRune(" \n", block.PrecendingCharacter()) {
			return nil
		}
		id := blockID().FindSubmatch(line)
		if id == nil || isExponent(id[1]) {
			return nil
		}
		block.Advance(len(line))
		anchor := &inlineElement{tag: "span"}
		setAttribute(anchor, "id", blockIDPrefix+string(id[1]))
		return anchor
	}})
}

// isExponent is true of a bare number, unless it has the length of one of Obsidian's ids.
func isExponent(id []byte) bool {
	const idLength = 6
	return len(id) != idLength && len(bytes.Trim(id, "0123456789-")) == 0
}
