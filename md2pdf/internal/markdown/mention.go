package markdown

import (
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// mentions marks each @key with a span, whose data-mention holds the key. Only the whole
// document can tell whether it cites a work, refers to a figure, or is somebody's name.
func mentions(r *reading) {
	r.inline(450, inlineFunc{"@", func(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
		line, segment := block.PeekLine()
		match := mention().FindSubmatch(line)
		before := block.PrecendingCharacter()
		isInAddress := isAlphabetic(before) || unicode.IsDigit(before) || strings.ContainsRune("/@", before)
		if match == nil || isInAddress {
			return nil
		}
		span := &inlineElement{tag: "span"}
		span.SetPos(segment.Start)
		span.AppendChild(span, takeText(block, len(match[0])))
		setAttribute(span, "data-mention", string(match[1])+string(match[2]))
		r.markLine(span)
		return span
	}})
}

// A key has punctuation only between its letters, unless it is in braces.
var mention = lazy.Pattern(`^@(?:\{([^\s{}]+)\}|([\pL\pN]+(?:[_:.#$%&+?/-][\pL\pN]+)*))`)
