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
				settleRole(stars, pc)
			}
		}
		return node
	}})
}

// settleRole gives stars the role that those before them call for, so that emphasis which CommonMark reads stays as it is.
func settleRole(stars *parser.Delimiter, pc parser.Context) {
	var open []int // the lengths that wait to be closed
	for d := pc.FirstDelimiter(); d != stars; d = d.NextDelimiter {
		switch last := len(open) - 1; {
		case d.Char != '*':
		case d.CanClose && last >= 0 && (!d.CanOpen || open[last] >= d.Length):
			open = closeStars(open, d.Length)
		case d.CanOpen:
			open = append(open, d.Length)
		}
	}
	switch last := len(open) - 1; {
	case last >= 0 && open[last] == stars.Length && !stars.CanClose:
		stars.CanOpen, stars.CanClose = false, true
	case !stars.CanOpen && (last < 0 || last == 0 && open[0] < stars.Length):
		stars.CanOpen, stars.CanClose = true, false
	}
}

func closeStars(open []int, count int) []int {
	for len(open) > 0 && count >= open[len(open)-1] {
		open, count = open[:len(open)-1], count-open[len(open)-1]
	}
	if len(open) > 0 {
		open[len(open)-1] -= count
	}
	return open
}

func isASCIIPunct(r rune) bool { return r < utf8.RuneSelf && !isWordByte(r) }

func isCJK(r rune) bool {
	kind := width.LookupRune(r).Kind()
	isWide := kind == width.EastAsianWide || kind == width.EastAsianFullwidth || kind == width.EastAsianHalfwidth
	return isWide && !unicode.Is(unicode.So, r) // emoji are wide too
}
