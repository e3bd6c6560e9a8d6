package document

import (
	"slices"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

var aside = lazy.Pattern(`^ (figure|furniture): `)

// removeAsides drops the comments in which pdf2md keeps a figure's labels or a
// running head. An HTML file would otherwise carry them.
func removeAsides(article *html.Node) {
	for _, node := range slices.Collect(article.Descendants()) {
		if node.Type == html.CommentNode && aside().MatchString(node.Data) {
			dom.Remove(node)
		}
	}
}
