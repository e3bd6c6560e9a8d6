package typeset

import (
	"slices"
	"unicode"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// warm has other cores read the fonts that a document is likely to use, which takes longer than setting a page.
func (w *workshop) warm(library *typeface.Library, rare []rune) {
	stack := func(look *theme.Look) *typeface.Stack {
		return library.Stack(typeface.Request{Families: look.Families, Weight: look.Weight, Italic: look.Italic})
	}
	heading, body := stack(w.theme.Part(w.theme.Body, "h2")), stack(w.theme.Body)
	go heading.Warm('x')
	go func() {
		for _, r := range slices.Concat([]rune{'x'}, rare) {
			body.Warm(r)
		}
	}()
}

// rareCharacters returns the first few different ones that lie beyond Latin-1.
func rareCharacters(body *html.Node) (rare []rune) {
	const most = 16
	for node := range body.Descendants() {
		if node.Type != html.TextNode {
			continue
		}
		for _, r := range node.Data {
			if r <= unicode.MaxLatin1 || !unicode.IsGraphic(r) || unicode.In(r, unicode.Z, unicode.M) || slices.Contains(rare, r) {
				continue
			}
			if rare = append(rare, r); len(rare) == most {
				return rare
			}
		}
	}
	return rare
}
