package document

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

var pageBreak = lazy.Pattern(`(?i)^\s*page[ -]?break\s*$`)

func isPageBreak(node *html.Node) bool {
	return node.Type == html.CommentNode && pageBreak().MatchString(node.Data)
}

// markPageBreaks marks the block after each <!-- pagebreak -->. An element of
// its own would make a blank page next to another break.
func markPageBreaks(article *html.Node) {
	for _, node := range slices.Collect(article.Descendants()) {
		if isPageBreak(node) && (node.Parent == article || node.Parent.DataAtom == atom.Div) {
			wrapLooseContent(node)
		}
	}
	pending := false
	for node := range article.Descendants() {
		switch {
		case isPageBreak(node):
			pending = true
		case pending && dom.IsBlock(node):
			dom.AddClass(node, "page-break")
			pending = false
		}
	}
}

// wrapLooseContent makes a block of the text and images, such as a bare <img>, that follow a break.
func wrapLooseContent(mark *html.Node) {
	var loose []*html.Node
	for node := mark.NextSibling; node != nil && !dom.IsBlock(node) && !isPageBreak(node); node = node.NextSibling {
		loose = append(loose, node)
	}
	if slices.ContainsFunc(loose, shows) {
		block := dom.New(atom.Div, "", loose...)
		mark.Parent.InsertBefore(block, mark.NextSibling)
	}
}

func shows(node *html.Node) bool {
	if node.Type == html.TextNode {
		return strings.TrimSpace(node.Data) != ""
	}
	return node.DataAtom == atom.Img || node.DataAtom == atom.Svg || node.DataAtom != atom.Style && slices.ContainsFunc(dom.Children(node), shows)
}
