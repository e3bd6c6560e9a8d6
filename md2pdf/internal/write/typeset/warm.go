package typeset

import (
	"iter"
	"slices"
	"unicode"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// Expect has another core read the theme and the fonts of a run's first document, while its Markdown is parsed.
func (t *Typesetter) Expect(sheet appearance.Sheet, stylesheets []string, markdown string) {
	sheets := allSheets(sheet, stylesheets)
	if hasFonts(sheets) {
		return
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.expected != nil {
		return
	}
	t.expected = make(chan struct{})
	go func() {
		defer close(t.expected)
		defer func() { _ = recover() }() // the document will meet the same fault, and report it
		t.leave(newWorkshop(sheets, sheet.TextWidth(), &typeface.Library{}, rareCharacters(slices.Values([]string{markdown}))))
	}()
}

// awaitExpected waits for the workshop that Expect is making, if any.
func (t *Typesetter) awaitExpected() {
	t.mu.Lock()
	expected := t.expected
	t.mu.Unlock()
	if expected != nil {
		<-expected
	}
}

// warm has other cores read the fonts that a document is likely to use, which takes longer than setting a page.
func (w *workshop) warm(library *typeface.Library, rare []rune) {
	stack := func(look *theme.Look) *typeface.Stack {
		return library.Stack(typeface.Request{Families: look.Families, Weight: look.Weight, Italic: look.Italic})
	}
	// Letters and signs come from different files, so neither waits for the other.
	letters, signs := []rune{'x'}, []rune{}
	for _, r := range rare {
		if typeface.IsSign(r) {
			signs = append(signs, r)
		} else {
			letters = append(letters, r)
		}
	}
	go stack(w.theme.Part(w.theme.Body, "h2")).Warm('x')
	go stack(w.theme.Body).Warm(letters...)
	go stack(w.theme.Body).Warm(signs...)
}

// texts yields those of a tree.
func texts(root *html.Node) iter.Seq[string] {
	return func(yield func(string) bool) {
		for node := range root.Descendants() {
			if node.Type == html.TextNode && !yield(node.Data) {
				return
			}
		}
	}
}

// rareCharacters returns the first few different ones that lie beyond Latin-1.
func rareCharacters(texts iter.Seq[string]) (rare []rune) {
	const most = 16
	for text := range texts {
		for _, r := range text {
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
