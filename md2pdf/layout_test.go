package md2pdf

import (
	"fmt"
	"regexp"
	"strings"
	"testing"
)

func TestPageSizeAndMargins(t *testing.T) {
	for _, c := range []struct {
		markdown string
		options  Options
		size     string
		left     int
	}{
		{"", Options{PageSize: "letter", Margin: "1in"}, "612 x 792", 72},
		{"", Options{PageSize: "Legal", Landscape: new(true), Margin: "1cm 36pt"}, "1008 x 612", 36},
		{"", Options{PageSize: "6x9in", Margin: "0"}, "432 x 648", 0},
		{"---\npage-size: 6x9in\nmargin: 45pt\n---\n", Options{}, "432 x 648", 45},
		{"---\npage-size: A5\nlandscape: true\n---\n", Options{PageSize: "Letter", Landscape: new(false), Margin: "tight"}, "612 x 792", 43},
	} {
		p := printText(t, c.markdown+"Text", c.options)
		has(t, p.run("pdfinfo", "PDF"), c.size)
		same(t, []int{int(p.word("Text").left + 0.5)}, c.left)
	}
}

func TestContentsAndBookmarks(t *testing.T) {
	long := "A heading that is so very long that it has to wrap onto a second line of the page"
	filler := strings.Repeat("Filler.\n\n", 40)
	p := printText(t, "# The Title\n\n## Één (1)\n\n"+filler+"### "+long+"\n\n#### Deep\n\n"+filler+"## Last\n",
		Options{TOC: new(true), TOCDepth: 2, NumberSections: new(true), Cover: new(true), Lang: "de"})
	p.wantCodes()
	pages := p.pages()
	middle, last := p.pageOf("Deep"), p.pageOf("Last")
	same(t, pages[:2], "The Title", fmt.Sprintf("Inhalt 1 Één (1) 3 1.1 %s %d 2 Last %d 2", long, middle, last))
	same(t, p.bookmarks(), "The Title:1", "Inhalt:2", "1 Één (1):3",
		fmt.Sprintf(">1.1 %s:%d", long, middle), fmt.Sprintf(">>1.1.1 Deep:%d", middle), fmt.Sprintf("2 Last:%d", last))
	has(t, p.markup(), fmt.Sprintf(`href="out.html#%d"`, last))
	has(t, string(p.data), "/Lang (de)")
}

func TestHeadersAndFooters(t *testing.T) {
	const markdown = "---\ntitle: 'A \"b\" \\ </style> {{page}}'\nauthor: [Ana, Bo]\n---\nOne\n\n<!-- pagebreak -->\n\nTwo"
	p := printText(t, markdown, Options{Header: "{{ title }} | mid | By {{author}}", Footer: `Page {{page}}\|{{pages}}{{date}}`})
	p.wantCodes("empty_field")
	same(t, p.pages()[1:], `A "b" \ </style> {{page}} mid By Ana, Bo Two Page 2|2`)
	has(t, p.pages()[0], "mid", "Page 1|2")
	if left, centre, right := p.word("A"), p.word("mid"), p.word("By"); left.left > 90 || centre.left < 270 || centre.right > 325 || right.left < 450 {
		t.Errorf("the parts are at %v, %v and %v", left, centre, right)
	}
}

func TestHeadersInFrontMatterThatOtherToolsWrite(t *testing.T) {
	const text = "\ntitle: Name\ntheme: novel\npage-numbers: false\n---\nOne\n\n<!-- pagebreak -->\n\nTwo"
	for field, want := range map[string]string{
		"header: false": "two", "header: {{page}}": "2 two", "header: true": "name two", "header:\n  image: a.png": "name two",
	} {
		p := printText(t, "---\n"+field+text, Options{Cover: new(false)})
		same(t, []string{strings.ToLower(p.pages()[1])}, want)
		if want == "name two" {
			p.wantCodes("bad_front_matter")
		} else {
			p.wantCodes()
		}
	}
}

func TestPageNumbers(t *testing.T) {
	const markdown = "# A\n\nOne\n\n# B\n\nTwo\n\n<!-- pagebreak -->\n"
	o := Options{BreakBeforeH1: new(true)}
	same(t, printText(t, markdown, o).pages(), "A One", "B Two 2")
	o.PageNumbers = new(true)
	same(t, printText(t, markdown, o).pages(), "A One 1", "B Two 2")
	o.PageNumbers = new(false)
	same(t, printText(t, markdown, o).pages(), "A One", "B Two")
}

// tooWide returns a listing, an address and two tables that no page has room for.
func tooWide() string {
	row := func(cell string, n int) string { return strings.Repeat("|"+cell, n) + "|\n" }
	return "```\n" + strings.Repeat("Q", 400) + "\n```\n\nhttps://example.com/" + strings.Repeat("J", 300) + "\n\n" +
		row("H", 9) + row("-", 9) + row("unbreakable", 9) + "\n" + row("H", 30) + row("-", 30) + row("ZZZZZZZZZZ", 30)
}

// wantClearMargins checks that no word is within an inch of a Letter sheet's sides.
func (p *printed) wantClearMargins() {
	p.t.Helper()
	for _, w := range p.words() {
		if w.right > 541 || w.left < 71 {
			p.t.Errorf("%v is in the margin", w)
		}
	}
}

func TestNothingIsCutOff(t *testing.T) {
	needBundle(t)
	var terms []string
	for i := range 60 {
		terms = append(terms, fmt.Sprintf("y_{%d}", i))
	}
	folder := folderOf(t, map[string]string{
		"huge.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="4000" height="9000"><text x="3000" y="8900" font-size="200">corner</text></svg>`,
		"doc.md":   "Normal\n\n" + tooWide() + "\n$$" + strings.Join(terms, "+") + "$$\n\n$$\\frac{1}{" + strings.Repeat("w", 90) + "}$$\n\n![](huge.svg)\n",
	})
	p := printFiles(t, folder, Options{PageSize: "Letter", Margin: "1in"}, "doc.md")
	text := p.text()
	same(t, []int{strings.Count(text, "Q"), strings.Count(text, "J"), strings.Count(text, "unbreakable"), strings.Count(text, "Z"), strings.Count(text, "w")},
		400, 300, 9, 300, 90)
	has(t, text, "59", "corner")
	p.wantClearMargins()
	// The browser's own remedy is to shrink the whole page.
	got, want := p.word("Normal"), printText(t, "Normal", Options{}).word("Normal")
	same(t, []int{int(got.right - got.left)}, int(want.right-want.left))
}

func TestPageBreaksKeepThingsTogether(t *testing.T) {
	// The spacer leaves room for a few lines at the foot of the first page.
	spaced := func(room, markdown string) *printed {
		return printText(t, `<div style="height: calc(var(--text-height) - `+room+`)">Top</div>`+"\n\n"+markdown, Options{})
	}
	same(t, []int{spaced("60pt", "## Heading\n\nIts text").pageOf("Heading")}, 2)
	same(t, []int{spaced("100pt", "Like so:\n\n```\n"+strings.Repeat("code\n", 10)+"```").pageOf("Like so:")}, 2)
	same(t, []int{spaced("40pt", "First<br>second<br>third").pageOf("First")}, 2)
	same(t, []int{spaced("80pt", "- One\n- Two\n- **Label**\n\n  "+strings.Repeat("word ", 300)+"\n- Four").pageOf("Label")}, 2)

	pages := spaced("200pt", "| Column |\n|---|\n"+strings.Repeat("| cell |\n", 60)).pages()
	for _, page := range pages {
		has(t, page, "Column cell")
	}
	same(t, []int{len(pages), strings.Count(strings.Join(pages, ""), "cell")}, 3, 60)
}

func TestHyphenatedTextCopiesAsWords(t *testing.T) {
	needBundle(t)
	const sentence = "Die offizielle Geschwindigkeitsbegrenzung beeinflusst Verkehrsteilnehmer. "
	p := printText(t, strings.Repeat(sentence, 6), Options{Theme: "academic", Lang: "de", PageSize: "80x200mm"})
	if !regexp.MustCompile(`\pL- \pL`).MatchString(p.text()) {
		t.Errorf("nothing is hyphenated in %q", p.text())
	}
	same(t, []string{strings.ReplaceAll(p.text(), "- ", "") + " "}, strings.Repeat(sentence, 6))
}

func TestLinks(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"other (1).md": "# Café\n",
		"doc.md": "[inside](#what-is-c--go)\n[other](<other (1).md#café>)\n[dead](#nowhere)\n[gone](gone.md)\n[astray](<other (1).md#no>)\n\n" +
			"<!-- pagebreak -->\n\n## What is C++ & Go?\n",
	})
	p := printFiles(t, folder, Options{}, "doc.md")
	p.wantCodes("dead_link", "dead_link", "dead_link")
	has(t, p.messages[0].Text, "line 3: ", "#nowhere")
	has(t, p.markup(), `href="out.html#2">inside`)
	has(t, p.run("pdfinfo", "-url", "PDF"), " other%20%281%29.pdf#caf%C3%A9\n")
	has(t, p.run("pdfinfo", "-dests", "PDF"), `"what-is-c--go"`)
	has(t, p.text(), "dead gone astray")
	lacks(t, string(p.data), folder, "file:", "mdbridge.invalid")
}

func TestMerge(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"1.md":         "---\ntitle: Book\n---\n# One\n\n## Usage\n\n[there](two/2.md#usage) [start](two/2.md) x[^1]\n\n[^1]: First note\n",
		"two/2.md":     "---\ntitle: Two\n---\n![](here.svg)\n\n<!-- pagebreak -->\n## Usage\n\n[back](../1.md#usage) [own](#usage) y[^1] [dead](#one)\n\n[^1]: Second note\n",
		"two/here.svg": label("Beside two"),
	})
	p := printFiles(t, folder, Options{}, "1.md", "two/2.md")
	p.wantCodes("dead_link")
	has(t, p.messages[0].Text, "2.md: line 9: ")
	same(t, p.bookmarks(), "Book:1", "One:1", ">Usage:1", "Two:2", ">Usage:3")
	has(t, p.markup(), `#3">there`, `#2">start`, `#1">back`, `#3">own`)
	same(t, []int{p.pageOf("First note"), p.pageOf("Beside two"), p.pageOf("Second note")}, 1, 2, 3)
}
