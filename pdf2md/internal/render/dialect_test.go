package render

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/mdbridge/mdbridge/md2pdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// dialectFragments are whole constructs of md2pdf's other dialects, and their parts.
var dialectFragments = slices.Concat(strings.Fields(`== ==a== %% %%a%% [[ ]] [[a]] [[#a|b]] ![[a.png]] [TOC] [[toc]] { } {#a} {.a} {-} {:toc} {width=1}
	\( \) \[ \] \(x^2\) \[a=b\] \begin{align} \end{align} \ce{H} \eqref{a} \newpage \vspace{1} ^ ^a^ ^[ ^abcd ~(a)~ H~2~O
	@a [@a] @fig:a ::: :::tip /// +++ +--+ {{ }} {{site.a}} {/*a*/} <source> <Tabs> </Tabs> **中：**文 *「中」* ： 「`),
	[]string{
		"!!! note", "??? tip", `=== "a"`, "{% if a %}", "{{< a >}}", "{{% a %}}", "{{#include a}}", `--8<-- "a"`, "<<< ./a/b", "^[a note]",
		"import A from 'a'", "[!tip] a", "Table: a", ": a", "#. a", "-- --", "{: .a }", "\n", "\n", " ", " ",
	})

// Whether goldmark finds an address right after a sign depends on which parsers look at that sign.
var mailLink = regexp.MustCompile(`<a href="mailto:[^"]*">(.*?)</a>`)

// printed returns the body of md2pdf's HTML, and its warnings.
func printed(t *testing.T, markdown []byte, dialect string) string {
	t.Helper()
	result, err := md2pdf.Convert(t.Context(), "", markdown, md2pdf.Options{To: "html", Theme: "github", Dialect: dialect})
	if err != nil {
		t.Fatal(err)
	}
	_, body, _ := strings.Cut(string(result.Output), "<body")
	body = mailLink.ReplaceAllString(body, "$1")
	for _, m := range result.Messages {
		body += m.Text
	}
	return body
}

// Paragraphs such as "a) One" and "b) Two" are left to read as the list that they are.
var letteredItem = regexp.MustCompile(`(?m)^[-\d.>\[\] ]*(\(?[a-zA-Z]+|\(\d+)[.)] `)

// The round trips show that GitHub's Markdown reads our text as it is, and this that our full reader finds no more in it.
func TestNoDialectFindsSyntaxInText(t *testing.T) { checkDialects(t, dialectFragments) }

// Beside Chinese, our reader pairs stars that GitHub's leaves alone.
func TestStarsBesideChineseKeepTheirRoles(t *testing.T) {
	checkDialects(t, strings.Fields("* ** *** *a **a 中 。 「 〈 ꀀ ; a"))
}

func checkDialects(t *testing.T, more []string) {
	t.Helper()
	// A conversion costs far more than its text, so each one gets many.
	const textsInADocument = 50
	var texts [][]byte
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t, more: more}
		opts := Options{}
		if g.oneIn(3) {
			opts.Tables = HTMLTables
		}
		if markdown := Markdown(&doc.Document{Blocks: g.blocks(2), Notes: g.notes}, opts); !letteredItem.Match(markdown) {
			texts = append(texts, markdown)
		}
	})
	for some := range slices.Chunk(texts, textsInADocument) {
		markdown := bytes.Join(some, []byte("\nNext\n\n"))
		if got, want := firstDifference(printed(t, markdown, "auto"), printed(t, markdown, "gfm")); got != want {
			t.Errorf("a text reads as\n%s\nand should as\n%s", got, want)
		}
	}
}

func TestStarsThatCouldPairWronglyBesideChinese(t *testing.T) {
	for want, text := range map[string]doc.Text{
		`\*\*a;**中**`:       {plain("**a;"), styled(doc.Bold, "中")},
		`**a;**b**`:         {plain("**a;"), styled(doc.Bold, "b")},
		`\*\*a [**中**](/b)`: {plain("**a "), {Text: "中", Style: doc.Bold, URI: "/b"}},
	} {
		checkBlocks(t, Options{}, want, paragraph(text...))
	}
}

func TestOnlyWhatWouldBeMisreadIsEscaped(t *testing.T) {
	for text, want := range map[string]string{
		"a == b, x[[1]], [[2, 3]], 50%%, 2^10, x^2+y^2, @name, {a, b}, {x=1}, a{b}, C:\\dir, 3~6": "",
		"(a) First":             "",
		"==a== [[Note]] m^2^":   `\==a== \[[Note]] m\^2^`,
		"{% if %} [@key] %%a%%": `\{% if %} [\@key] \%%a\%%`,
		"Table: costs":          `Table\: costs`,
		"www.e.org/{{site.a}}":  `[www.e.org/\{{site.a}}](http://www.e.org/\{{site.a}})`,
		":::tip":                `\:::tip`,
	} {
		if want == "" {
			want = text
		}
		checkBlocks(t, Options{}, want, words(text))
	}
}

// GitHub's Markdown finds an emoji in "a:b:", where the full reader rightly does not.
func isEmoji(r rune) bool { return unicode.Is(unicode.So, r) }

func firstDifference(a, b string) (lineOfA, lineOfB string) {
	linesA, linesB := strings.Split(a+"\n", "\n"), strings.Split(b+"\n", "\n")
	for i := range min(len(linesA), len(linesB)) {
		if lineOfA, lineOfB = linesA[i], linesB[i]; lineOfA != lineOfB && !strings.ContainsFunc(lineOfB, isEmoji) {
			return lineOfA, lineOfB
		}
	}
	return "", ""
}

func TestAListingThatShowsAnIncludeIsVerbatim(t *testing.T) {
	markdown := Markdown(&doc.Document{Blocks: []*doc.Block{{Kind: doc.Code, Lines: []string{"{{#include dialect_test.go}}"}}}}, Options{})
	if got := printed(t, markdown, "auto"); !strings.Contains(got, "{{#include dialect_test.go}}") || strings.Contains(got, "package") {
		t.Errorf("%s reads as %s", markdown, got)
	}
}
