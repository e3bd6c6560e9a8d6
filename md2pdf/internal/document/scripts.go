package document

import (
	"regexp"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
	"golang.org/x/text/unicode/bidi"
	"golang.org/x/text/unicode/norm"

	"github.com/mdbridge/mdbridge/md2pdf/internal/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/locale"
)

// setDirections turns the blocks whose script runs against their surroundings,
// such as an Arabic paragraph in an English document.
func setDirections(parent *html.Node, rightToLeft bool) {
	for node := range parent.ChildNodes() {
		if node.Type != html.ElementNode || node.DataAtom == atom.Pre || dom.Has(node, "dir") {
			continue
		}
		inner := rightToLeft
		if dom.Among(blockTags, node.Data) && node.DataAtom != atom.Li && runsAgainst(dom.Text(node), rightToLeft) {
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

// Ideographs, kana and their punctuation. Korean has spaces.
const wide = `([\x{3001}-\x{30ff}\x{3400}-\x{9fff}\x{ff01}-\x{ff60}\x{20000}-\x{3ffff}])`

var wideBreak = regexp.MustCompile(wide + `\n` + wide)

// tidyText drops the line ends within Chinese and Japanese text, which would
// print as spaces, and joins loose accents to their letters, so that a search finds them.
func tidyText(parent *html.Node) {
	for node := range parent.ChildNodes() {
		if node.Type == html.TextNode {
			node.Data = wideBreak.ReplaceAllString(norm.NFC.String(node.Data), "$1$2")
		} else if node.DataAtom != atom.Pre {
			tidyText(node)
		}
	}
}
