package render

import (
	"bytes"
	"testing"

	"pgregory.net/rapid"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func TestSectionsReadAsIfWrittenInTurn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t}
		d, opts := &doc.Document{}, Options{PageBreaks: g.oneIn(2)}
		for range 3 {
			d.Blocks = append(append(d.Blocks, g.blocks(1)...), &doc.Block{Kind: doc.Heading, Level: 1, Text: g.text(2)})
		}
		if g.oneIn(2) {
			d.Notes = g.notes
		}
		w, sections := newWriter(d, opts), cutSections(d.Blocks, 1)
		if len(sections) < 2 {
			t.Fatal("the blocks were not cut")
		}
		if !w.writeSections(sections) {
			if len(d.Notes) == len(g.notes) || len(w.out) > 0 {
				t.Fatalf("gave up with %d of %d notes listed, and wrote %q", len(d.Notes), len(g.notes), w.out)
			}
			return
		}
		w.footnotes()
		if want := Markdown(d, opts); !bytes.Equal(w.out, want) {
			t.Fatalf("got\n%s\nwant\n%s", w.out, want)
		}
	})
}
