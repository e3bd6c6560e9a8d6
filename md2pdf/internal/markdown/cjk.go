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
	var open []opener
	for d := pc.FirstDelimiter(); d != stars; d = d.NextDelimiter {
		if d.Char == '*' {
			open = pairStars(open, d)
		}
	}
	switch last := len(open) - 1; {
	case last >= 0 && open[last].left == stars.Length && !stars.CanClose:
		stars.CanOpen, stars.CanClose = false, true
	case !stars.CanOpen && (last < 0 || last == 0 && open[0].left < stars.Length):
		stars.CanOpen, stars.CanClose = true, false
	}
}

// opener is stars of which some are left to be closed.
type opener struct {
	*parser.Delimiter
	left int
}

// pairStars closes what CommonMark lets some stars close, and opens with the rest.
func pairStars(open []opener, d *parser.Delimiter) []opener {
	left := d.Length
	for i := len(open) - 1; i >= 0 && left > 0 && d.CanClose; i-- {
		if open[i].CalcComsumption(d) == 0 {
			continue // the rule of three
		}
		paired := min(left, open[i].left)
		left, open[i].left = left-paired, open[i].left-paired
		if open = open[:i+1]; open[i].left == 0 {
			open = open[:i]
		}
	}
	if left > 0 && d.CanOpen {
		open = append(open, opener{d, left})
	}
	return open
}

func isASCIIPunct(r rune) bool { return r < utf8.RuneSelf && !isWordByte(r) }

func isCJK(r rune) bool {
	kind := width.LookupRune(r).Kind()
	isWide := kind == width.EastAsianWide || kind == width.EastAsianFullwidth || kind == width.EastAsianHalfwidth
	return isWide && !unicode.Is(unicode.So, r) // emoji are wide too
}
