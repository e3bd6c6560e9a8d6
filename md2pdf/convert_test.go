package md2pdf

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/themes"
)

func TestEveryFeature(t *testing.T) {
	needBundle(t)
	p := printFiles(t, "../testdata", Options{}, "features.md")
	p.wantCodes()
	has(t, p.text(), "Reading the Tide How a small harbour", "Harbour Survey Office 14 March 2025", "made – and why “high water",
		"M2 The Moon 12.42 1.84", "Note Heights are", "One day at the gauge.", "between $400 and $900", "Clean readings",
		`fmt.Println("predicted", level)`, "Spring tide The largest", "battery 🌊", "A measurement tells", "2. The office is", "difficult")
	lacks(t, p.text(), "[!", `\sum`, "flowchart", "pagebreak", "keywords")
	has(t, strings.Join(strings.Fields(p.run("pdfinfo", "-isodates", "PDF")), " "), "Title: Reading the Tide", "Subject: How a small",
		"Author: Harbour Survey Office", "CreationDate: 2025-03-14T00:00:00Z", "Tagged: yes", "(A4)")
	has(t, string(p.data), "/Lang (en)", `/Alt (\\omega_i)`, "/Alt ([x])")
	has(t, p.run("pdfinfo", "-struct", "PDF"), "H1", "H2", "H3", "H4", " L ", "LI", "Table", "TH", "TD", "Figure", "Caption", "Formula", "Code", "BlockQuote", "Link")
	has(t, p.run("pdfinfo", "-url", "PDF"), "https://example.com/tides")

	fonts := p.run("pdffonts", "PDF")
	has(t, fonts, "Fraunces", "IBMPlexSans", "JetBrainsMono", "KaTeX_Math")
	if regexp.MustCompile(`no +(yes|no) +(yes|no) +\d+ +0\n`).MatchString(fonts) {
		t.Errorf("a font is not embedded:\n%s", fonts)
	}
}

func TestMemoHead(t *testing.T) {
	has(t, printFiles(t, "../testdata", Options{Theme: "memo"}, "letter.md").text(),
		"Memorandum To: The Secretary Estuary Sailing Club From: Harbour Survey Office The green door, Ice Plant Lane Date: 3 October 2025 Subject: Your berth")
}

func TestSameBytesWhateverCameBefore(t *testing.T) {
	needBundle(t)
	const diagram = "\n```mermaid\ngitGraph\n commit\n commit\n```\n"
	const markdown = "# Title\n\n| a | b |\n|---|---|\n| $x$ | 中文 |\n" + diagram
	fresh, err := Convert(t.Context(), "", []byte(markdown), Options{Engine: engineOf(t)})
	if err != nil {
		t.Fatal(err)
	}
	printText(t, "---\nlang: ar\ntheme: dark\n---\n<style>p{color:red}</style>\n\n$\\gdef\\x{y}$\n\n|c|\n|-|\n|日本|\n"+diagram, Options{})
	if !bytes.Equal(printText(t, markdown, Options{}).data, fresh.Output) {
		t.Error("a used tab printed other bytes than a new browser")
	}
	lacks(t, string(fresh.Output), "CreationDate")
}

func TestEncodingsGiveTheSamePDF(t *testing.T) {
	const clean = "---\ntitle: Café “déjà”\n---\n\nÜber 5 €\n\n```\na\nb\n```\n"
	encode := func(e encoding.Encoding) string {
		text, _ := e.NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
		return text
	}
	want := printText(t, clean, Options{})
	has(t, want.text(), "Café “déjà” Über 5 €")
	for name, e := range map[string]encoding.Encoding{
		"CRLF": unicode.UTF8, "mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "bare UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	} {
		if !bytes.Equal(printText(t, encode(e), Options{}).data, want.data) {
			t.Errorf("%s gives another PDF", name)
		}
	}
}

func TestSourceDateEpoch(t *testing.T) {
	t.Setenv("SOURCE_DATE_EPOCH", "86400")
	p := printText(t, "Text", Options{Footer: "{{date}}"})
	p.wantCodes()
	has(t, p.run("pdfinfo", "-isodates", "PDF"), "1970-01-02T00:00:00Z")
	has(t, p.text(), "1970-01-02")
}

func TestFormulasAndDiagrams(t *testing.T) {
	needBundle(t)
	// These headings' ids are also the global names that the libraries look for.
	p := printText(t, "## Exports\n## Module\n## Mermaid\n\n$a*b*c_1$ costs $5 and $10.\n\n$$\n\\begin{matrix} p \\\\\n- q \\end{matrix}\n$$\n\n"+
		"Bad: $\\nosuch{x}$\n\n```mermaid\ngraph TD\n A --> [[\n```\n\n```mermaid\ngraph TD\n A[Drawn]\n```\n", Options{})
	p.wantCodes("bad_formula", "bad_diagram")
	has(t, p.messages[0].Text, "line 12: ", `\nosuch`)
	has(t, p.messages[1].Text, "line 14: ")
	has(t, p.text(), "∗", "costs $5 and $10.", "−q", `$\nosuch{x}$`, "A --> [[", "Drawn")
	lacks(t, p.text(), "matrix", "A[Drawn]")
}

func TestAVectorHasItsArrow(t *testing.T) {
	needBundle(t)
	// The phantom gives both formulas one height, so only the arrow can differ.
	ink := func(tex string) int {
		p := printText(t, `$\vphantom{\vec{x}}`+tex+"$", Options{PageSize: "2x2in"})
		return inkOf(t, []byte(p.run("pdftoppm", "-png", "-r", "288", "PDF")))
	}
	if plain, vector := ink("x"), ink(`\vec{x}`); vector < plain*11/10 {
		t.Errorf("x has %d dark dots, and with its arrow %d", plain, vector)
	}
}

func TestWithoutTheBundle(t *testing.T) {
	files := bundle.Files
	bundle.Files = func() fs.FS { return embed.FS{} }
	defer func() { bundle.Files = files }()
	result, err := Convert(t.Context(), "", []byte("Typography, $x^2$\n\n```mermaid\ngraph TD\n```\n"), Options{Theme: "academic"})
	if err != nil {
		t.Fatal(err)
	}
	p := readBack(t, result.Output, result.Messages)
	p.wantCodes("not_bundled", "not_bundled")
	has(t, p.text(), "Typography, $x^2$ graph TD")
	has(t, p.run("pdffonts", "PDF"), "LiberationSerif", "LiberationMono")
}

func TestOtherScripts(t *testing.T) {
	p := printText(t, "English\n\nשלום עולם\n\nمرحبا بالعالم\n\n中文文本\n第二行 :tada: Ελληνικά\n\nUnknown \U000F1234\n", Options{})
	p.wantCodes("missing_glyph")
	has(t, p.messages[0].Text, "U+F1234")
	lacks(t, p.messages[0].Text, "中", "🎉", "م")
	has(t, p.text(), "中文文本第二行", "🎉", "Ελληνικά", "שלום עולם")
	for _, w := range p.words() {
		if strings.ContainsAny(w.text, "לب") != (w.left > 400) {
			t.Errorf("Hebrew and Arabic, and only they, belong at the right: %v", w)
		}
	}
}

func TestLongDocumentIsComplete(t *testing.T) {
	needBundle(t)
	var markdown strings.Builder
	for i := range 200 {
		fmt.Fprintf(&markdown, "## Part %d\n\n```\n%s```\n\n", i, strings.Repeat("line\n", 95))
	}
	markdown.WriteString("*The end* $\\mathfrak{z}$ ![](last.svg)\n\n```mermaid\ngraph TD\n A[Last diagram]\n```\n")
	p := printFiles(t, folderOf(t, map[string]string{"doc.md": markdown.String(), "last.svg": label("Last picture")}), Options{}, "doc.md")
	p.wantCodes()
	text := p.text()
	has(t, text[len(text)-200:], "The end", "Last picture", "Last diagram")
	has(t, p.run("pdffonts", "PDF"), "KaTeX_Fraktur", "IBMPlexSans-Italic")
	same(t, []int{strings.Count(text, "line"), strings.Count(text, "Part")}, 19000, 200)
}

func TestEveryThemePrintsAllTheText(t *testing.T) {
	needBundle(t)
	for _, theme := range themes.All() {
		t.Run(theme.Name, func(t *testing.T) {
			t.Parallel()
			p := printFiles(t, "../testdata", Options{Theme: theme.Name}, "features.md")
			p.wantCodes()
			has(t, strings.ToLower(p.text()), "reading the tide", "harbour survey office", "23.93", "gauge", "return level", "ice plant")
			for i, page := range p.pages() {
				if len(page) < 30 {
					t.Errorf("page %d is blank: %q", i+1, page)
				}
			}
			if p.pageOf("battery") <= p.pageOf("obliging") {
				t.Error("the page break did not start a page")
			}
		})
	}
}
