package render

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func words(text string) *doc.Block { return paragraph(plain(text)) }

func heading(text string) *doc.Block {
	return &doc.Block{Kind: doc.Heading, Level: 2, Text: doc.Text{plain(text)}}
}

func item(blocks ...*doc.Block) *doc.Block { return &doc.Block{Kind: doc.Item, Children: blocks} }

func bullets(items ...*doc.Block) *doc.Block { return &doc.Block{Kind: doc.List, Children: items} }

func numbered(first int, items ...*doc.Block) *doc.Block {
	for i := range items {
		items[i].Number = first + i
	}
	return &doc.Block{Kind: doc.List, Ordered: true, Children: items}
}

func pageStart(page int) *doc.Block { return &doc.Block{Kind: doc.PageStart, Page: page} }

func TestBlocks(t *testing.T) {
	checkBlocks(t, Options{}, "## C#\n\n## 1. Item \\#", heading("C#"), heading("1. Item\n#"), heading(" "))
	checkBlocks(t, Options{}, "> a\n>\n> ````\n> ```\n>\n> \tb\n> ````", &doc.Block{
		Kind: doc.Quote, Children: []*doc.Block{words("a"), {Kind: doc.Code, Lines: []string{"```", "", "\tb\x07"}}},
	})
}

func TestLists(t *testing.T) {
	a, b := words("a"), words("b")
	checkBlocks(t, Options{}, "9. a\n   - b\n10. a\n    1. b",
		numbered(9, item(a, bullets(item(b))), item(a, numbered(1, item(b)))))
	checkBlocks(t, Options{}, "- a\n\n  b\n\n- a", bullets(item(a, b), item(a)))
	checkBlocks(t, Options{}, "- a\n\n* b\n\n- a", bullets(item(a)), pageStart(2), bullets(item(b)), bullets(item(a)))

	jump := numbered(1, item(a), item(b))
	jump.Children[1].Number = 5
	checkBlocks(t, Options{}, "1. a\n5) b", jump)

	tasks := bullets(item(a), item(b))
	tasks.Children[0].Check, tasks.Children[1].Check = doc.Checked, doc.Unchecked
	checkBlocks(t, Options{}, "- [x] a\n- [ ] b", tasks)
	checkBlocks(t, Options{}, "- [&#120;](#a)\n- ## \\[x]", bullets(item(paragraph(link("x", "#a"))), item(heading("[x]"))))
}

func TestPageBreaks(t *testing.T) {
	blocks := []*doc.Block{
		pageStart(1),
		paragraph(bold("a "), doc.Span{PageStart: 2}, bold("b")),
		bullets(item(words("c")), item(pageStart(3), words("d"))),
		paragraph(doc.Span{PageStart: 4}, plain("e")),
		pageStart(5),
	}
	checkBlocks(t, Options{}, "**a b**\n\n- c\n- d\n\ne", blocks...)
	checkBlocks(t, Options{PageBreaks: true}, "<!-- page 1 -->\n\n**a <!-- page 2 -->b**\n\n"+
		"- c\n  <!-- page 3 -->\n- d\n\n<!-- page 4 -->\n\ne\n\n<!-- page 5 -->", blocks...)
}

func TestLinksToHeadings(t *testing.T) {
	headings := []*doc.Block{heading("Q&A: Größe"), heading("A"), heading("A 1"), heading("A")}
	var links doc.Text
	for _, target := range append(headings, heading("absent")) {
		links = append(links, doc.Span{Text: "x ", Target: target})
	}
	checkBlocks(t, Options{}, "## Q&A: Größe\n\n## A\n\n## A 1\n\n## A\n\n[x](#qa-größe) [x](#a) [x](#a-1) [x](#a-2) x",
		append(headings, paragraph(links...))...)
}

func TestFootnotes(t *testing.T) {
	var text doc.Text
	for _, mark := range []string{"7", "1", "1", "†"} {
		note := &doc.Note{Mark: mark, Blocks: []*doc.Block{words("n")}}
		text = append(text, plain(" a"), doc.Span{Text: mark, Style: doc.Super, Note: note})
	}
	text[1].Note.Blocks = []*doc.Block{words("one"), words("two")}
	checkBlocks(t, Options{}, "a[^7] a[^1] a[^1-2] a[^note-1]\n\n"+
		"[^7]: one\n\n    two\n\n[^1]: n\n\n[^1-2]: n\n\n[^note-1]: n", paragraph(text...))
}

func TestFrontMatter(t *testing.T) {
	d := &doc.Document{Meta: doc.Meta{Title: `A: "b"`, Date: "2020", Pages: 3}, Blocks: []*doc.Block{words("a")}}
	want := "---\ntitle: \"A: \\\"b\\\"\"\ndate: \"2020\"\npages: 3\n---\n\na\n"
	if got := string(Markdown(d, Options{FrontMatter: true})); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	checkBlocks(t, Options{FrontMatter: true}, "a", words("a"))
}

// BenchmarkMarkdown renders about as much text as a manual of 1,200 pages holds.
func BenchmarkMarkdown(b *testing.B) {
	prose := strings.Repeat("The function returns a value (see section 2.1), or fails: it’s up to you. ", 2)
	d := &doc.Document{}
	for range 4000 {
		title := heading("Reading the data")
		d.Blocks = append(d.Blocks, title,
			paragraph(plain(prose), mono("read_table(x)"), plain(prose), italic("in full "), doc.Span{Text: "here", Target: title}),
			bullets(item(paragraph(bold("Note: "), plain(prose))), item(words("a[i] * 2 at https://example.org/a_b"))),
			&doc.Block{Kind: doc.Code, Lines: []string{"x <- read_table(file, header = TRUE)", "  summary(x)"}},
			table(1, []string{"Name", "Value"}, []string{"a rather long name of a thing", "1,024.50"}),
		)
	}
	b.ReportAllocs()
	for b.Loop() {
		b.SetBytes(int64(len(Markdown(d, Options{}))))
	}
}
