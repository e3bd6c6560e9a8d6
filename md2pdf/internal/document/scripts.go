package document

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/locale"
)

// A list turns as a whole, so that its markers stay in line.
const turnedTags = "blockquote dd details div dl dt figure h1 h2 h3 h4 h5 h6 hr ol p pre section table ul"

// setDirections turns the blocks whose script runs against their surroundings,
// such as an Arabic paragraph in an English document.
func setDirections(parent *html.Node, rightToLeft bool) {
	for node := range parent.ChildNodes() {
		if node.Type != html.ElementNode || node.DataAtom == atom.Pre || dom.Has(node, "dir") {
			continue
		}
		inner := rightToLeft
		if dom.Among(turnedTags, node.Data) && runsAgainst(dom.Text(node), rightToLeft) {
			inner = !inner
			dom.Set(node, "dir", locale.Locale{RightToLeft: inner}.Direction())
		}
		setDirections(node, inner)
	}
}

// runsAgainst counts letters, since a sentence may well start with a foreign name.
// Right-to-left text is often full of Latin terms, and the reverse is rare.
func runsAgainst(text string, rightToLeft bool) bool {
	left, right := 0, 0
	for _, r := range text {
		switch properties, _ := bidi.LookupRune(r); properties.Class() {
		case bidi.L:
			left++
		case bidi.R, bidi.AL:
			right++
		}
	}
	if rightToLeft {
		return right == 0 && left > 0
	}
	return right > left
}

// isUnspaced is true of ideographs, kana and their punctuation. Korean has spaces.
func isUnspaced(r rune) bool {
	return r >= 0x3001 && r <= 0x30ff || r >= 0x3400 && r <= 0x9fff || r >= 0xff01 && r <= 0xff60 || r >= 0x20000 && r <= 0x3ffff
}

// tidyText drops the line ends within Chinese and Japanese text, which would
// print as spaces, and joins loose accents to their letters, so that a search finds them.
func tidyText(parent *html.Node) {
	for node := range parent.ChildNodes() {
		if node.Type == html.TextNode {
			node.Data = norm.NFC.String(node.Data)
			joinUnspacedLines(node)
		} else if node.DataAtom != atom.Pre {
			tidyText(node)
		}
	}
}

func joinUnspacedLines(text *html.Node) {
	if !strings.Contains(text.Data, "\n") {
		return
	}
	lines := strings.Split(text.Data, "\n")
	for i, line := range lines[:len(lines)-1] {
		before, after := line, lines[i+1]
		if i == 0 && before == "" {
			before = inlineText(text.PrevSibling)
		}
		if i+2 == len(lines) && after == "" {
			after = inlineText(text.NextSibling)
		}
		last, _ := utf8.DecodeLastRuneInString(before)
		if first, _ := utf8.DecodeRuneInString(after); !isUnspaced(last) || !isUnspaced(first) {
			lines[i] += "\n"
		}
	}
	text.Data = strings.Join(lines, "")
}

// inlineText returns the text of a link, an emphasis or the like. The node may be nil.
func inlineText(node *html.Node) string {
	if node == nil || !dom.Among("a b del em i mark span strong", node.Data) {
		return ""
	}
	return dom.Text(node)
}
