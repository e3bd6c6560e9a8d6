package measure

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
)

func TestCommentsHaveNoWords(t *testing.T) {
	var d doc.Document
	for _, kind := range []doc.Kind{doc.Furniture, doc.Paragraph, doc.FigureText} {
		d.Blocks = append(d.Blocks, &doc.Block{Kind: kind, Text: doc.Text{{Text: "two words"}}})
	}
	if got := Stats(&layout.Result{Document: &d}).Words; got != 2 {
		t.Errorf("got %d words, want 2", got)
	}
}

func TestCountWords(t *testing.T) {
	for text, want := range map[string]int{"": 0, "it's a well-known — fact\n2": 5, "中文 and かな": 5} {
		if got := countWords(text); got != want {
			t.Errorf("%q has %d words", text, got)
		}
	}
}
