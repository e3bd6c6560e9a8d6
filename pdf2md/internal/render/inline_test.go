package render

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

func plain(text string) doc.Span                   { return doc.Span{Text: text} }
func styled(style doc.Style, text string) doc.Span { return doc.Span{Text: text, Style: style} }
func bold(text string) doc.Span                    { return styled(doc.Bold, text) }
func italic(text string) doc.Span                  { return styled(doc.Italic, text) }
func mono(text string) doc.Span                    { return styled(doc.Mono, text) }
func link(text, uri string) doc.Span               { return doc.Span{Text: text, URI: uri} }

func paragraph(spans ...doc.Span) *doc.Block { return &doc.Block{Kind: doc.Paragraph, Text: spans} }

func checkBlocks(t *testing.T, opts Options, want string, blocks ...*doc.Block) {
	t.Helper()
	if got := string(Markdown(&doc.Document{Blocks: blocks}, opts)); got != want+"\n" {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestHarmlessTextStaysAsItIs(t *testing.T) {
	for _, text := range []string{
		"snake_case and other_long_name", "2 * 3 * 4", "char *p", "5* hotel", "see [1] and [2, 3]", "a[i][j]",
		"a < b > c", "x<5", "a <- b", "AT&T; R&D", "C# and F#", "#hashtag", "a | b", "~5 to ~6", "$5 and $10",
		"US$5 or US$10", "5$ or 6 $",
		"df$a + df$b", "$HOME/$USER", "-5 degrees", "1.5 litres", "1990s.", `C:\Users\me`, "Hello!", "one ` tick",
		"Name: ______", "10:30:15", "std::vector::size", "+44 20", "=", "john_doe@example.org",
		"See https://example.org/a_b_/~c?d=1&e=2.", "(www.example.org/_a_b)", "https://example.org/A_(b)",
	} {
		checkBlocks(t, Options{}, text, paragraph(plain(text)))
	}
}

func TestMarkupInTextIsEscaped(t *testing.T) {
	for _, want := range []string{
		`\*a\*`, `2\*3\*4`, `\_\_init\_\_`, `\# a`, `\> a`, `\- a`, `\+ a`, `\* a`, `1\. a`, `12\) a`, `\---`,
		`\<b>`, `a \</b>`, `\<div`, `\&amp;`, `\&#35;`, `\~a\~`, `\~\~\~`, `a\[^1]`, `[a\](b)`, `\[1]: a`, `\[x] a`,
		"\\`a\\`", `\$x\$`, `\$n\$th`, `\$\$ x \$\$`, `\:smile:`, `\[!NOTE]`,
	} {
		checkBlocks(t, Options{}, want, paragraph(plain(strings.ReplaceAll(want, `\`, ""))))
	}
}

func TestInlines(t *testing.T) {
	const site = "https://example.org"
	for _, test := range []struct {
		want string
		text doc.Text
	}{
		{"a **b** c", doc.Text{plain(" a"), bold(" b "), plain(" c ")}},
		{"**a b**", doc.Text{bold("a"), plain(" "), bold("b")}},
		{"un*believ*able", doc.Text{plain("un"), italic("believ"), plain("able")}},
		{"**a *b* c**", doc.Text{bold("a "), styled(doc.Bold|doc.Italic, "b"), bold(" c")}},
		{"***a** b*", doc.Text{styled(doc.Bold|doc.Italic, "a"), italic(" b")}},
		{"**a***b*", doc.Text{bold("a"), italic("b")}},
		{"**Note:** a", doc.Text{bold("Note: "), plain("a")}},
		{"这是**重点**内容", doc.Text{plain("这是"), bold("重点"), plain("内容")}},
		{"<strong>注意：</strong>内容", doc.Text{bold("注意："), plain("内容")}},
		{"**a** 5*", doc.Text{bold("a"), plain(" 5*")}},
		{`**5\***`, doc.Text{bold("5*")}},
		{"~~a~~ x<sup>2</sup> H<sub>2</sub>", doc.Text{
			styled(doc.Struck, "a"), plain(" x"), styled(doc.Super, "2"), plain(" H"), styled(doc.Sub, "2"),
		}},
		{"`a *b*` `c`", doc.Text{mono("a "), mono("*b*"), plain(" "), mono("c")}},
		{"`` `a` ``", doc.Text{mono("`a`")}},
		{"[a **b** c](" + site + ")", doc.Text{link("a ", site), {Text: "b", Style: doc.Bold, URI: site}, link(" c", site)}},
		{"[[1]](" + site + "/a%20b)", doc.Text{link("[1]", site+"/a b")}},
		{`a\![b](` + site + ")", doc.Text{plain("a!"), link("b", site)}},
		{"at " + site + ".", doc.Text{plain("at "), {Text: site, Style: doc.Mono, URI: site + "/"}, plain(".")}},
		{"me@example.org", doc.Text{link("me@example.org", "mailto:me@example.org")}},
		{"**www.example.org**", doc.Text{bold("www.example.org")}},
		{"见<" + site + ">。", doc.Text{plain("见" + site + "。")}},
		{"a b c", doc.Text{link("a ", " JavaScript:alert(1)"), link("b ", "java\tscript:x"), link("c", "file:///etc")}},
		{"[a](javascript&amp;colon;x)", doc.Text{link("a", "javascript&colon;x")}},
		{"a\\\n\\- b\\\n\\===", doc.Text{plain("a \n - b\n===\n")}},
		{`a\![\^](` + site + ")", doc.Text{plain("a!"), link("^", site)}},
		{`\\ m@e.org\<b>`, doc.Text{plain(`\ m@e.org<b>`)}},
		{"`abc`", doc.Text{mono("a"), bold("\x01"), mono("b"), {Text: "c", Style: doc.Mono, URI: "data:x"}}},
		{"a<code>m@e.org</code>", doc.Text{plain("a"), mono("m@e.org")}},
		{`a\\*`, doc.Text{plain(`a\*`)}},
		{"ab c[0m\uFFFD", doc.Text{plain("a\x00b\tc\x1b[0m\u009b\xff")}},
	} {
		checkBlocks(t, Options{}, test.want, paragraph(test.text...))
	}
}
