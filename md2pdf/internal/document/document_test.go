package document

import (
	"regexp"
	"strings"
	"testing"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/locale"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

// build returns a document and its bare HTML.
func build(t *testing.T, text string, settings appearance.Settings) (*Document, string) {
	t.Helper()
	fields, markdown, _ := source.Split(text)
	language, _ := locale.For("pt")
	folder := t.TempDir()
	s := Source{Path: "/notes.md", Fields: fields, Markdown: markdown, Loader: resource.Loader{Assets: resource.Assets{}, Folder: folder, Roots: []string{folder}}}
	doc, err := Build(t.Context(), []Source{s}, &settings, language, ".pdf")
	if err != nil {
		t.Fatal(err)
	}
	return doc, bareHTML(doc)
}

// bareHTML returns a document's body, without line ends and data- attributes.
func bareHTML(doc *Document) string {
	return regexp.MustCompile(` data-\w+="[^"]*"|\n`).ReplaceAllString(markupOf([]*html.Node{doc.Body}), "")
}

func TestBlocks(t *testing.T) {
	for markdown, want := range map[string]string{
		"> [!warning]\n> Mind":                             `<p class="alert-title">Aviso</p><p>Mind</p></div>`,
		"> [!NOTE] is not alone":                           `role="blockquote"><p class="alert-title">is not alone</p></div>`,
		`![a](data:image/png,x "A <b>")`:                   `<figcaption>A &lt;b&gt;</figcaption></figure>`,
		`See ![a](data:image/png,x "c")`:                   `<p>See <img`,
		"`--flag` `a b`":                                   `<code class="word">--flag</code> <code>a b</code>`,
		"- [x] Done":                                       `<li class="task"><span class="checkbox checked" role="img" aria-label="[x]"></span>Done`,
		"a\n\n<!-- pagebreak -->\n\nb":                     `<p class="page-break">b`,
		"a\n\n<!-- pagebreak -->\n\n<img src=data:,>\n\nb": `<div class="page-break"><img src="data:,"/></div><p>b`,
		"a\n\n<!-- pagebreak -->\n\n<center>b</center>":    `<center class="page-break">b`,
		"a\n\n<!-- pagebreak -->\n<style>p{}</style>\n\nb": `<p class="page-break">b`,
		"- a\n\n<!-- figure: 1 2 -->\n\n- b":               `</ul><ul>`,
		"| | |\n|-|-|\n|a|b|":                              `<table class="short"><tbody>`,
		"```go\nreturn\n```":                               `<span class="code-keyword">return</span>`,
		"# a\n# a\n# a 1":                                  `<h1 id="a">a</h1><h1 id="a-1">a</h1><h1 id="a-1-1">`,
		"Cafe\u0301":                                       "Caf\u00e9",
		"<a name=old></a>[x](#old)":                        `<a id="old"></a><a href="#old">`,
		"List<String> and <T>":                             `List&lt;String&gt; and &lt;T&gt;`,
		"the <script> tag\n\nmore":                         `the &lt;script&gt; tag</p><p>more`,
		"a <textarea> or <plaintext> b":                    `a &lt;textarea&gt; or &lt;plaintext&gt; b`,
		"<svg><circle r=1 /></svg>":                        `<svg><circle r="1"></circle></svg>`,
		"<form onclick=x>Kept</form>":                      `<article>Kept`,
		"<p onclick=x title=t>Kept":                        `<p title="t">Kept`,
	} {
		if _, got := build(t, markdown, appearance.Settings{}); !strings.Contains(got, want) {
			t.Errorf("%q gave %s, want %s", markdown, got, want)
		}
	}
}

func TestTitleAndNumbers(t *testing.T) {
	for _, c := range []struct{ markdown, title, headings string }{
		{"# Only\n## A\n#### B\n## C", "Only", "Only|1 A|1.1 B|2 C"},
		{"# A\n# B", "A", "1 A|2 B"},
		{"## A", "notes", "1 A"},
		{"## A {-}\n## B", "notes", "A|1 B"},
		{"---\ntitle: It's here\n---\n# It's *here*\n## A", "It's here", "It’s here|1 A"},
		{"---\ntitle: T\n---\n# A[^1]\n\n[^1]: x", "T", "T|1 A"},
		{"## 1. Typed\n## 2. Numbers", "notes", "1. Typed|2. Numbers"},
	} {
		doc, _ := build(t, c.markdown, appearance.Settings{NumberSections: true})
		var headings []string
		for _, heading := range doc.Headings {
			headings = append(headings, heading.Text)
		}
		if got := strings.Join(headings, "|"); doc.Meta.Title != c.title || got != c.headings {
			t.Errorf("%q gave %q and %q", c.markdown, doc.Meta.Title, got)
		}
	}
}

func TestLineEndsAddNoSpaceToChinese(t *testing.T) {
	doc, _ := build(t, "中\n文\n字\n**粗**\n[体](#top)\nand\n한\n글\n\n段", appearance.Settings{})
	if got := dom.Line(doc.Body); got != "中文字粗体 and 한 글 段" {
		t.Errorf("got %q", got)
	}
}

func TestContentsStandAtTheirMark(t *testing.T) {
	for markdown, want := range map[string]string{
		"# T\n[TOC]\n## A":              `</nav><main><article><h2 id="a">`,
		"# T\nLead\n\n[TOC]\n## A":      `<p>Lead</p><nav class="toc">`,
		"[TOC]\n## A\n## B {.unlisted}": `>A</span><span class="toc-leader"></span><span class="toc-page"></span></a></li></ol>`,
		"a\n\n[TOC]\n\nb":               `<p>a</p><p>b</p>`,
	} {
		if _, got := build(t, markdown, appearance.Settings{TOCDepth: 3}); !strings.Contains(got, want) {
			t.Errorf("%q gave %s, want %s", markdown, got, want)
		}
	}
}
