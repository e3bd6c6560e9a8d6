package pdf2md

import (
	"strings"
	"testing"
)

func bookOf(t *testing.T, style, body string) []byte {
	t.Helper()
	return archive(t, "mimetype", "application/epub+zip",
		"META-INF/container.xml", `<container><rootfiles><rootfile full-path="book.opf"/></rootfiles></container>`,
		"book.opf", `<package><metadata/><manifest><item id="a" href="a.xhtml"/></manifest><spine><itemref idref="a"/></spine></package>`,
		"a.xhtml", `<html><head><style>`+style+`</style></head><body>`+body+`</body></html>`)
}

func TestAnEPUBKeepsItsOwnBlocks(t *testing.T) {
	for name, c := range map[string]struct{ body, want string }{
		"paragraphs with no space": {"<p>One went</p><p>Two stayed</p><p>Three left</p>", "One went\n\nTwo stayed\n\nThree left"},
		"loose text":               {"<div>One went<p>Two stayed</p>Three left</div><div>Four</div>", "One went\n\nTwo stayed\n\nThree left\n\nFour"},
		"numbered items":           {`<ol start="5"><li>Five</li><li>Six</li></ol>`, "5. Five\n6. Six"},
		"lists one after another":  {`<ul><li>Ash</li></ul><ol style="margin-left:3em"><li>One</li><li>Two</li></ol>`, "- Ash\n\n1. One\n2. Two"},
		"lettered items":           {`<ol type="a"><li>Ash</li><li>Beech</li></ol>`, "- a. Ash\n- b. Beech"},
	} {
		output := string(mustConvert(t, bookOf(t, "p{margin:0}", "<h1>Title</h1>"+c.body), Options{NoFrontMatter: true}).Output)
		if got := strings.TrimSpace(strings.TrimPrefix(output, "# Title")); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}

// This fails when MuPDF's hyphenation patterns, which have no notices, are linked after all.
func TestAnEPUBIsNotHyphenated(t *testing.T) {
	reader, err := open(t.Context(), bookOf(t, "p{hyphens:auto}", `<p lang="en">`+strings.Repeat("internationalization is hard ", 40)+"</p>"), "")
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	p, err := reader.Page(t.Context(), 1)
	if err != nil || len(p.Runs) == 0 {
		t.Fatalf("got %v, %v", p, err)
	}
	for _, run := range p.Runs {
		for _, glyph := range run.Glyphs {
			if glyph.Rune != ' ' && (glyph.Rune < 'a' || glyph.Rune > 'z') {
				t.Fatalf("the page has %q", glyph.Rune)
			}
		}
	}
}

func TestAnEPUBOfParagraphsAloneKeepsThem(t *testing.T) {
	first := strings.Repeat("the river runs on and on ", 12) + "to the"
	output := mustConvert(t, bookOf(t, "p{margin:0;text-align:justify}", "<p>"+first+"</p><p>sea is far</p>"), Options{NoFrontMatter: true}).Output
	if got, want := string(output), first+"\n\nsea is far\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
