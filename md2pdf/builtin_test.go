package md2pdf

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"codeberg.org/go-fonts/liberation/liberationmonobold"

	"github.com/mdbridge/mdbridge/internal/diag"
)

// noBrowser names one that is not there, so that the engine has no help.
const noBrowser = "no-such-browser"

func TestBuiltinEngineStandsInForAMissingBrowser(t *testing.T) {
	features, err := os.ReadFile("../testdata/features.md")
	if err != nil {
		t.Fatal(err)
	}
	path := os.Getenv("PATH")
	t.Setenv("PATH", t.TempDir())
	c, err := NewConverter(Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer c.Close()
	var results []*printed
	for range 2 {
		result, err := c.Convert(t.Context(), "../testdata/features.md", features)
		if err != nil {
			t.Fatal(err)
		}
		results = append(results, readBack(t, result.Output, result.Messages))
	}
	_, err = Convert(t.Context(), "", features, Options{Browser: noBrowser})
	same(t, []diag.Code{diag.CodeOf(err)}, "no_browser")
	_, err = Convert(t.Context(), "", features, Options{Engine: "tex"})
	same(t, []diag.Code{diag.CodeOf(err)}, diag.Usage)

	t.Setenv("PATH", path)
	p := results[0]
	p.wantCodes("builtin_engine", "not_drawn")
	results[1].wantCodes("not_drawn")
	same(t, []bool{bytes.Equal(p.data, results[1].data)}, true)
	p.run("qpdf", "--check", "PDF")
	has(t, p.text(), "Reading the Tide How a small harbour", "M2 The Moon 12.42 1.84", "Note Heights are", "One day at the gauge.",
		`\sum_{i=1}`, "flowchart LR", `fmt.Println("predicted", level)`, "battery 🌊", "2 The office is", "difficult")
	has(t, strings.Join(strings.Fields(p.run("pdfinfo", "-isodates", "PDF")), " "), "Title: Reading the Tide", "CreationDate: 2025-03-14T00:00:00Z", "Tagged: yes")
	has(t, p.run("pdfinfo", "-struct", "PDF"), "H1", "H4", " L ", "LI", "Lbl", "Table", "TH", "TD", "Figure", "Caption", "Code", "BlockQuote", "Link", "Note")
	has(t, string(p.data), "/Lang (en)", "/Alt ([x])")
	if fonts := p.run("pdffonts", "PDF"); regexp.MustCompile(`TrueType +\S+ +(no|yes no|yes yes no) `).MatchString(fonts) {
		t.Errorf("a font is not an embedded subset with its text:\n%s", fonts)
	}
}

func TestBuiltinEngineHasABrowserDrawFormulas(t *testing.T) {
	needBundle(t)
	p := printText(t, "So $x^2$\n\n```mermaid\ngraph TD\nA --> B\n```\n", Options{Theme: "dark"})
	p.wantCodes()
	same(t, p.pages(), "So x^2")
	has(t, string(p.data), "/S /Formula", "/Alt ($x^2$)")
	same(t, []int{strings.Count(p.run("pdfimages", "-list", "PDF"), " rgb ")}, 2)
}

// numbered returns words that all differ, such as "w0 w1".
func numbered(prefix string, count int) string {
	words := make([]string, count)
	for i := range words {
		words[i] = fmt.Sprint(prefix, i)
	}
	return strings.Join(words, " ")
}

// wantOnce checks that each word is printed once, and within the sheet.
func (p *printed) wantOnce(words string, width, height float64) {
	p.t.Helper()
	counts := map[string]int{}
	for _, w := range p.words() {
		if counts[w.text]++; w.left < 0 || w.top < 0 || w.right > width || w.bottom > height {
			p.t.Errorf("%v is off the sheet", w)
		}
	}
	for word := range strings.FieldsSeq(words) {
		if counts[word] != 1 {
			p.t.Fatalf("%q is printed %d times", word, counts[word])
		}
	}
}

func TestBuiltinFootnotesAreOnThePageOfTheirMark(t *testing.T) {
	var text, notes strings.Builder
	for i := range 40 {
		fmt.Fprintf(&text, "%s mark%d: [^%[2]d]\n\n", strings.Repeat("word ", 20+i*7%50), i)
		fmt.Fprintf(&notes, "[^%d]: note%[1]d: %s\n", i, strings.Repeat("more ", i*11%60))
	}
	text.WriteString("| A | B |\n|-|-|\n| mark40: [^40] | " + strings.Repeat("tall ", 2000) + "|\n\n[^40]: note40:\n")
	for _, theme := range []string{"editorial", "newsroom"} {
		pages := printText(t, text.String()+notes.String(), Options{Theme: theme, PageSize: "A5"}).pages()
		for i := range 41 {
			page := slices.IndexFunc(pages, func(page string) bool { return strings.Contains(page, fmt.Sprintf("mark%d:", i)) })
			has(t, pages[page], fmt.Sprintf("note%d:", i))
		}
	}
}

func TestBuiltinSplitsWhatIsTallerThanAPage(t *testing.T) {
	note, cell, spanning, inner := numbered("n", 1500), numbered("c", 1500), numbered("s", 700), numbered("i", 700)
	markdown := "Start [^1]\n\n| Head |\n|-|\n| " + cell + " |\n\n[^1]: " + note + "\n\n" +
		"<table><tr><td rowspan=2>" + spanning + "<td>x<tr><td><table><tr><td>" + inner + "</table></table>\n\nEnd\n"
	for _, theme := range []string{"editorial", "compact"} {
		p := printText(t, markdown, Options{Theme: theme, PageSize: "6x9in"})
		p.wantOnce(strings.Join([]string{note, cell, spanning, inner, "End"}, " "), 432, 648)
		same(t, []int{p.pageOf("n0 ")}, 1)
	}
}

func TestBuiltinCutsNothingOff(t *testing.T) {
	p := printText(t, tooWide()+"\n"+strings.Repeat("> ", 60)+"deep\n", Options{PageSize: "Letter", Margin: "1in"})
	text := p.text()
	same(t, []int{strings.Count(text, "Q"), strings.Count(text, "J"), strings.Count(text, "unbreakable"), strings.Count(text, "Z"), strings.Count(text, "deep")},
		400, 300, 9, 300, 1)
	p.wantClearMargins()
}

func TestBuiltinLeavesNoLineAlone(t *testing.T) {
	var markdown strings.Builder
	for i := range 60 {
		fmt.Fprintf(&markdown, "## Heading\n\nfirst<br>%slast\n\n", strings.Repeat("middle<br>", i*5%7))
	}
	for _, page := range printText(t, markdown.String(), Options{PageSize: "A5", PageNumbers: new(false)}).pages() {
		if strings.HasPrefix(page, "last") || strings.HasSuffix(page, "first") || strings.HasSuffix(page, "Heading") {
			t.Errorf("a line is alone on %q", page)
		}
	}
}

func TestChapterInARunningHead(t *testing.T) {
	const markdown = "# One\n\n<!-- pagebreak -->\n\n## Part\n\n<!-- pagebreak -->\n\ntext\n\n# Two\n\n# Three\n\n<!-- pagebreak -->\n\nend\n"
	o := Options{Header: "[{{chapter}}]", PageNumbers: new(false), Engine: EngineBuiltin}
	same(t, printText(t, markdown, o).pages(), "[One] One", "[One] Part", "[Two] text Two Three", "[Three] end")
	o.Engine = EngineBrowser
	p := printText(t, markdown, o)
	p.wantCodes("no_chapter")
	has(t, p.pages()[1], "[] Part")
	o.To = ToRTF
	has(t, string(printText(t, markdown, o).data), "STYLEREF 1")
}

func TestBuiltinTakesVariablesAndFontsOfAStylesheet(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"doc.md": "Text", "own.ttf": string(liberationmonobold.TTF),
		"plain.css": `@font-face{font-family:Own;src:url(own.ttf)} :root{--font-body:Own;--ink:#123456}`,
		"more.css":  `:root{--ink:#123456} p{color:red} .box{float:left}`,
	})
	p := printFiles(t, folder, Options{CSS: []string{filepath.Join(folder, "plain.css")}}, "doc.md")
	p.wantCodes()
	has(t, p.markup(), "LiberationMono", "#123456")
	p = printFiles(t, folder, Options{Theme: filepath.Join(folder, "more.css")}, "doc.md")
	p.wantCodes("unused_css")
	has(t, p.messages[0].Text, `"p", ".box" in more.css`)
	has(t, p.markup(), "#123456")
}

func TestBuiltinSetsBothDirections(t *testing.T) {
	p := printText(t, "one שלום עולם two and more\n\nאחת three four שתיים ועוד מילים רבות\n", Options{})
	p.wantCodes()
	visual := func(word string) word {
		letters := []rune(word)
		slices.Reverse(letters)
		return p.word(string(letters))
	}
	for _, line := range [][]word{
		{p.word("one"), visual("עולם"), visual("שלום"), p.word("two")},
		{visual("שתיים"), p.word("three"), p.word("four"), visual("אחת")},
	} {
		if !slices.IsSortedFunc(line, func(a, b word) int { return int(a.left - b.left) }) {
			t.Errorf("not from left to right: %v", line)
		}
	}
}

// shot returns the first page at one dot to the point.
func (p *printed) shot() image.Image {
	p.t.Helper()
	page, err := png.Decode(strings.NewReader(p.run("pdftoppm", "-png", "-r", "72", "-singlefile", "PDF")))
	if err != nil {
		p.t.Fatal(err)
	}
	return page
}

func TestBuiltinDrawsSVG(t *testing.T) {
	const start = `<svg xmlns="http://www.w3.org/2000/svg" width="400pt" height="100pt" viewBox="0 0 40 10">`
	folder := folderOf(t, map[string]string{
		"a.svg": start + `<style>g .a{fill:#f00}</style><defs><path id="p" d="m0 5a5 5 0 1 1 10 0 5 5 0 01-10 0z"/>
			<linearGradient id="g"><stop offset=".4" stop-color="#00f"/><stop offset=".6" stop-color="#ff0"/></linearGradient></defs>
			<g><rect class="a" width="10" height="10" fill="#000"/></g><use href="#p" transform="translate(10)" fill="lime"/>
			<rect x="20" width="20" height="10" fill="url(#g)"/></svg>`,
		"b.svg":  start + `<filter id="f"/><text y="5" font-size="3" filter="url(#f)">Blurred</text></svg>`,
		"doc.md": "![](a.svg)\n\n![](b.svg)",
	})
	p := printFiles(t, folder, Options{Browser: noBrowser, PageSize: "400x400pt", Margin: "0"}, "doc.md")
	p.wantCodes("not_drawn")
	has(t, p.messages[0].Text, `"b.svg" uses a filter`)
	has(t, p.text(), "Blurred")
	page := p.shot()
	var colors []string
	for _, at := range [][2]int{{50, 50}, {150, 50}, {105, 5}, {220, 50}, {380, 50}} {
		r, g, b, _ := page.At(at[0], at[1]).RGBA()
		colors = append(colors, fmt.Sprintf("%x%x%x", r>>12, g>>12, b>>12))
	}
	same(t, colors, "f00", "0f0", "fff", "00f", "ff0")
}

func TestBuiltinPreviewsThemes(t *testing.T) {
	result, err := Preview(t.Context(), []string{"dark", "novel"}, Options{Engine: EngineBuiltin})
	if err != nil {
		t.Fatal(err)
	}
	p := readBack(t, result.Output, result.Messages)
	p.run("qpdf", "--check", "PDF")
	same(t, p.bookmarks(), "dark:1", "novel:2")
	has(t, p.pages()[1], "novel")
}

func TestBuiltinLosesNoWordOfTagSoup(t *testing.T) {
	const documents, wordsEach = 30, 150
	tags := strings.Fields("p div blockquote ul ol li dl dt dd table tr td th td+rowspan=3 td+colspan=2 caption thead pre code b i sup kbd mark " +
		"h1 h3 hr br details summary figure figcaption center a+href=#top div+dir=rtl div+style=padding:2em;background:pink div+style=break-before:page")
	looks := []string{"editorial", "newsroom", "notebook", "legal", "slides"}
	random := rand.New(rand.NewPCG(1, 4))
	for i := range documents {
		var soup strings.Builder
		for word := range strings.FieldsSeq(numbered("@", wordsEach)) {
			tag := strings.ReplaceAll(tags[random.IntN(len(tags))], "+", " ")
			if name, _, _ := strings.Cut(tag, " "); random.IntN(2) == 0 {
				tag = "/" + name
			}
			fmt.Fprintf(&soup, "<%s> %s. ", tag, word)
		}
		p := printText(t, "<div>"+soup.String(), Options{Theme: looks[i%len(looks)], PageSize: "A5", Cover: new(false)})
		if got := strings.Count(p.run("pdftotext", "-raw", "PDF", "-"), "@"); got < wordsEach {
			t.Errorf("%d words of %d are left of %s", got, wordsEach, soup.String())
		}
	}
}

func TestBuiltinGivesTheSameBytesOnSeveralCores(t *testing.T) {
	files := map[string]string{}
	for i := range 8 {
		files[fmt.Sprint(i, ".md")] = "# Title\n\nText with *stress*, `code`, ∗ and 中文. " + numbered("word", i*20)
	}
	folder := folderOf(t, files)
	if _, err := ConvertAll(t.Context(), []string{folder}, Options{Engine: EngineBuiltin, Theme: "academic"}, Batch{Jobs: 4}); err != nil {
		t.Fatal(err)
	}
	for name, markdown := range files {
		inBatch, err := os.ReadFile(filepath.Join(folder, strings.Replace(name, ".md", ".pdf", 1)))
		if err != nil || !bytes.Equal(inBatch, printText(t, markdown, Options{Theme: "academic"}).data) {
			t.Errorf("%s differs in a batch (%v)", name, err)
		}
	}
}
