package markdown

import (
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"golang.org/x/text/width"
)

// cjkEmphasis reads **提醒：**出门. CommonMark wants a space outside of emphasis that
// starts or ends with punctuation, and Chinese, Japanese and Korean have none there.
func cjkEmphasis(r *reading) {
	r.inline(499, inlineFunc{"*", func(parent ast.Node, block text.Reader, pc parser.Context) ast.Node {
		line, _ := block.PeekLine()
		before := block.PrecendingCharacter()
		node := parser.NewEmphasisParser().Parse(parent, block, pc)
		if stars, ok := node.(*parser.Delimiter); ok {
			after := runeAt(line, stars.OriginalLength)
			// One star beside a bracket may well be a product or a footnote's sign.
			isWeak := stars.OriginalLength == 1 && (isASCIIPunct(before) || isASCIIPunct(after))
			if (isCJK(before) || isCJK(after)) && !isWeak && !unicode.IsSpace(before) && !unicode.IsSpace(after) {
				stars.CanOpen, stars.CanClose = true, true
			}
		}
		return node
	}})
}

func isASCIIPunct(r rune) bool { return r < utf8.RuneSelf && !isWordByte(r) }

func isCJK(r rune) bool {
	kind := width.LookupRune(r).Kind()
	isWide := kind == width.EastAsianWide || kind == width.EastAsianFullwidth || kind == width.EastAsianHalfwidth
	return isWide && !unicode.Is(unicode.So, r) // emoji are wide too
}
