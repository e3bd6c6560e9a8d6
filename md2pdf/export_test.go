package md2pdf

import (
	"bytes"
	"encoding/hex"
	"fmt"
	"image"
	"image/gif"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/image/bmp"

	"github.com/mdbridge/mdbridge/themes"
)

func TestPandocReadsBackTheSameDocument(t *testing.T) {
	const file = "testdata/structure.md"
	// What differs by format: blank lines, a table's padding, a book's files and ids, and its notes' way back.
	noise := regexp.MustCompile(`(?m)\[\d\.\]\(#[^)]*\)\s+|text-\d+\.xhtml[#_]|^</?div.*|\[\]\{#[^}]*\}| \{#[^}]*\}|^ *[-+|][-+=|: ]{3,}$`)
	read := func(args ...string) string {
		text := pandoc(t, append(args, "--to=gfm-raw_html")...)
		text = text[max(0, strings.LastIndex(text, "# Harbour\n")):]
		return strings.Join(strings.Fields(noise.ReplaceAllString(text, "")), " ")
	}
	want := read(file, "--from=markdown")
	has(t, want, "### Notes", "- Rope - Hemp", "3. Moor And make fast. 4. Unload 1. Fish", "| Port | Range |", "[the stores](#stores).[^2]", "[^1]: The first note.")
	for _, to := range []string{"docx", "epub"} {
		if got := read(exportFiles(t, Options{To: to}, file).save()); got != want {
			t.Errorf("%s:\n got %s\nwant %s", to, got, want)
		}
	}
}

// One book holds everything, as each run of epubcheck takes seconds.
func TestEpubcheckPassesABook(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"hostile.md": "# Hostile\n\n" + hostileMarkdown + "\n\n![old](old.svg) [gone](hostile.css)",
		"old.svg": `<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">` +
			`<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>`,
		"hostile.css": "h1 { color: var(--accent); background: url(old.svg) }",
	})
	o := Options{To: "epub", Theme: "dark", TOC: new(true), CSS: []string{filepath.Join(folder, "hostile.css")}}
	book := exportFiles(t, o, "testdata/awkward.md", "../testdata/features.md", "testdata/structure.md", filepath.Join(folder, "hostile.md"))
	out, err := exec.CommandContext(t.Context(), "java", "-XX:TieredStopAtLevel=1", "-Xss8m", "-jar", "/usr/share/java/epubcheck.jar", "--failonwarnings", book.save()).CombinedOutput()
	if err != nil {
		t.Fatalf("epubcheck, which 'make test-tools' installs: %v\n%s", err, out)
	}
}

const (
	hostileText     = "<b> & {\\rtf1 \\par} ]]> </w:t></style></title> \"q\" 漢😀"
	hostileMarkdown = "`" + hostileText + "`\n\n```\n" + hostileText + "\x1b\x07\n```\n\n\\<b> &amp; {\\\\rtf1 \x01\u009b\ufffe\n"
)

func TestHostileTextStaysText(t *testing.T) {
	markdown := "---\ntitle: '" + hostileText + "'\nauthor: \"\\e{&<\"\n---\n# `" + hostileText + "`\n\n" + hostileMarkdown
	for _, to := range exportFormats {
		file := exportText(t, markdown, Options{To: to, Header: "{{title}}", Footer: hostileText})
		lacks(t, file.source(), "\x1b", "\x01", "\x07", "\u009b", `<b> & {\rtf1`)
		text := pandoc(t, file.save(), "--to=plain", "--standalone")
		if to == "rtf" { // Pandoc cannot join the halves of a character
			has(t, file.source(), `\u28450\'3f\u-10179\'3f\u-8704\'3f`)
			text = strings.ReplaceAll(text, "\ufffd\ufffd", "😀")
		}
		if has(t, text, hostileText+"␛␇", `<b> & {\rtf1 ␁`); strings.Count(text, hostileText) < 3 {
			t.Errorf("%s lost some text:\n%s", to, text)
		}
	}
}

func TestExportsAreTheSameOnEveryRun(t *testing.T) {
	needBundle(t)
	const markdown = "# Sum $a^2$\n\n```mermaid\nsequenceDiagram\nA->>B: hello\n```\n"
	for to, drawn := range map[string][]string{
		"html": {`class="katex"`, "font-family:KaTeX_Math", "<svg"}, "docx": {"<m:sSup>", ".png"},
		"epub": {"<msup>", `properties="mathml"`, `class="drawn"`}, "rtf": {`\pngblip`},
	} {
		first := exportText(t, markdown, Options{To: to})
		first.wantCodes()
		if has(t, first.source(), drawn...); !bytes.Equal(first.data, exportText(t, markdown, Options{To: to}).data) {
			t.Errorf("two %s files differ", to)
		}
	}
}

// Documents are drawn side by side in a batch, and a long one takes several screenshots.
// A full browser, unlike the shell, paints only the tab in front, so one is preferred here.
func TestEachDrawingHasItsOwnInk(t *testing.T) {
	needBundle(t)
	const count = 12
	var markdown strings.Builder
	for i := range count {
		fmt.Fprintf(&markdown, "$$\\rule{%dem}{12em}$$\n\n", i+1)
	}
	markdown.WriteString("```mermaid\ngraph LR\n A --> B\n```\n")
	o := Options{To: "rtf", Timeout: time.Minute}
	o.Browser, _ = exec.LookPath("chromium")
	names := []string{"a", "b", "c"}
	folder := folderOf(t, map[string]string{"a.md": markdown.String(), "b.md": markdown.String(), "c.md": markdown.String()})
	if summary, err := ConvertAll(t.Context(), []string{folder}, o, Batch{Jobs: len(names), Strict: true}); err != nil || summary.Failed > 0 {
		t.Fatalf("got %+v, %v", summary, err)
	}
	for _, name := range names {
		rich, err := os.ReadFile(filepath.Join(folder, name+".rtf"))
		if err != nil {
			t.Fatal(err)
		}
		var inks []int
		for _, match := range regexp.MustCompile(`pichgoal\d+([[:xdigit:]\n]+)`).FindAllStringSubmatch(string(rich), -1) {
			data, _ := hex.DecodeString(strings.ReplaceAll(match[1], "\n", ""))
			inks = append(inks, inkOf(t, data))
		}
		if len(inks) != count+1 || slices.Contains(inks, 0) {
			t.Fatalf("the pictures have %v dark dots", inks)
		}
		for i, ink := range inks[:count] {
			if ems := math.Round(float64(ink) / float64(inks[count-1]) * count); int(ems) != i+1 {
				t.Errorf("the rule of %d ems has the ink of %v", i+1, ems)
			}
		}
	}
}

func TestExportsNeedNoBrowser(t *testing.T) {
	for _, to := range exportFormats {
		o := Options{To: to, Browser: filepath.Join(t.TempDir(), "none")}
		exportFiles(t, o, "testdata/structure.md").wantCodes()
		file := exportText(t, "Area $r^2$.\n\n```mermaid\ngraph LR\n```\n", o)
		file.wantCodes("not_drawn")
		has(t, file.source(), "$r^2$", "graph LR")
	}
}

func TestAWrongFormulaStaysAsSource(t *testing.T) {
	needBundle(t)
	for _, to := range exportFormats {
		file := exportText(t, "$a^^b$ and $c$\n", Options{To: to})
		file.wantCodes("bad_formula")
		has(t, file.source(), "$a^^b$")
		lacks(t, file.source(), "$c$")
	}
}

func TestImagesBecomeWhatEachFormatShows(t *testing.T) {
	var asGIF, asBMP strings.Builder
	dot := image.NewGray(image.Rect(0, 0, 4000, 40))
	if gif.Encode(&asGIF, dot, nil) != nil || bmp.Encode(&asBMP, dot) != nil {
		t.Fatal("cannot make the images")
	}
	folder := folderOf(t, map[string]string{
		"doc.md": "![](a.gif) ![](b.bmp) ![Broken one](c.png)", "a.gif": asGIF.String(), "b.bmp": asBMP.String(), "c.png": "no image",
	})
	for to, wanted := range map[string][]string{
		"html": {"data:image/gif;base64,", "data:image/bmp;base64,"}, "epub": {".gif", "image/png"},
		"docx": {".gif", ".png", `<wp:extent cx="457`}, "rtf": {`\pngblip\picw4000\pich40\picwgoal720`},
	} {
		file := exportFiles(t, Options{To: to, PageSize: "7x9in", Margin: "0.995in"}, filepath.Join(folder, "doc.md"))
		file.wantCodes("bad_image")
		has(t, file.source(), append(wanted, "Broken one")...)
	}
}

func TestEveryThemeGivesSoundFiles(t *testing.T) {
	for _, theme := range themes.All() {
		for _, to := range []string{"docx", "rtf"} {
			file := exportFiles(t, Options{To: to, Theme: theme.Name}, "testdata/structure.md")
			lacks(t, file.source(), "var(", "%!", `w:color w:val="D9DDE5"`, `\f-1`)
		}
	}
}

func TestAPageNeedsNoOtherFile(t *testing.T) {
	folder := folderOf(t, map[string]string{
		"doc.md":  "---\ncss: own.css\nlang: ar\n---\n![](dot.svg)\n\n[next](next.md#end)\n\n<script>alert(1)</script>",
		"own.css": `@import "more.css"; p::after { content: "</style><i>" }`, "more.css": "p { background: url(dot.svg) }",
		"dot.svg": `<svg xmlns="http://www.w3.org/2000/svg"/>`, "next.md": "# End",
	})
	page := exportFiles(t, Options{To: "html"}, filepath.Join(folder, "doc.md")).source()
	has(t, page, `lang="ar" dir="rtl"`, `background: url("data:image/svg+xml;base64,`, ` src="data:image/svg+xml`, `href="next.html#end"`, `<\/style><i>`, "@page")
	lacks(t, page, "/assets/", "/bundle/", "/fonts/", "@import", "<script", folder)
}

func TestAnExtensionThatWeDoNotWriteIsRefused(t *testing.T) {
	folder := folderOf(t, map[string]string{"doc.md": "Text"})
	inputs, b := []string{filepath.Join(folder, "doc.md")}, Batch{Output: filepath.Join(folder, "out.ODT")}
	_, err := ConvertAll(t.Context(), inputs, Options{}, b)
	has(t, fmt.Sprint(err), ".odt is none of pdf,", "--to")
	if summary, err := ConvertAll(t.Context(), inputs, Options{To: "rtf"}, b); err != nil || summary.Converted != 1 {
		t.Errorf("with a format: %+v, %v", summary, err)
	}
	if _, err := ConvertAll(t.Context(), inputs, Options{To: "rtf", Merge: true}, Batch{Output: inputs[0]}); err == nil {
		t.Error("a named format let a book replace its input")
	}
}
