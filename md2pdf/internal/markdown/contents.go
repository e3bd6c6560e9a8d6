package markdown

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// ContentsMark is the class of an empty element that stands where the author wants the contents.
const ContentsMark = "contents-mark"

var contentsLine = lazy.Pattern(`(?i)^\s*(\[toc\]|\[\[_?toc_?\]\]|@\[toc\]|\$\{toc\}|\{\{toc\}\}|\\tableofcontents)\s*$`)

// contentsMarks reads [TOC] and its other spellings, alone in a paragraph.
func contentsMarks(r *reading) {
	r.paragraph(50, func(paragraph *ast.Paragraph, _ text.Reader, _ parser.Context) {
		if lines := paragraph.Lines(); lines.Len() == 1 && contentsLine().Match(lines.Value(r.source)) {
			replace(paragraph, newContentsMark())
		}
	})
}

func newContentsMark() *element {
	mark := &element{tag: "div"}
	addClass(mark, ContentsMark)
	return mark
}
