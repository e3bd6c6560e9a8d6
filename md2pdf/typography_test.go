package md2pdf

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/themes"
)

const terms = "The supplier confirms the order in writing, and the store checks the count against the note. "

// onOneLine reports whether the words of a text follow each other on a line.
func (p *printed) onOneLine(text string) bool {
	p.t.Helper()
	return strings.Contains(regexp.MustCompile(` +`).ReplaceAllString(p.run("pdftotext", "-layout", "PDF", "-"), " "), text)
}

func TestColumnWidths(t *testing.T) {
	const head = "| A | B | C |\n|-|-|-|\n"
	long := strings.Repeat(terms, 4)
	for row, lines := range map[string][]string{
		"| x | " + terms + " | https://example.org/projects/harbour/documentation/getting_started/on_a_server |": {"The supplier confirms the"},
		"| x | " + terms + " | " + strings.Repeat("0a1b", 30) + " |":                                             {"The supplier confirms the"},
		"| INV-2041 | 2026-02-19 | " + long + " |":                                                               {"INV-2041 2026-02-19"},
		"| 19 February 2026 | +44 20 7946 0958 | " + long + " |":                                                 {"19 February 2026 +44 20 7946 0958"},
		"| `max_connections_per_upstream_host` | 10 | " + long + " |":                                            {"max_connections_per_upstream_host"},
	} {
		p := printText(t, head+row, Options{})
		for _, line := range lines {
			if !p.onOneLine(line) {
				t.Errorf("%q is broken in:\n%s", line, p.run("pdftotext", "-layout", "PDF", "-"))
			}
		}
	}
}

func TestEightyColumnsOfCodeFit(t *testing.T) {
	line := strings.Repeat("123456789 ", 7) + "1234567890"
	markdown := "```\n" + line + "\n```\n\n- Item\n\n  ```\n  " + strings.ReplaceAll(line, "1", "x") + "\n  ```\n"
	for _, theme := range themes.All() {
		for _, size := range []string{"A4", "Letter"} {
			if strings.Contains(theme.CSS, "--columns: 2") {
				continue
			}
			if p := printText(t, markdown, Options{Theme: theme.Name, PageSize: size}); !p.onOneLine(line) || !p.onOneLine(strings.ReplaceAll(line, "1", "x")) {
				t.Errorf("code wraps in %s on %s", theme.Name, size)
			}
		}
	}
	const ownSize = "---\ncss: own.css\n---\n"
	folder := folderOf(t, map[string]string{"doc.md": ownSize + markdown, "own.css": ":root { --code-size: 12pt }"})
	if printFiles(t, folder, Options{}, "doc.md").onOneLine(line) {
		t.Error("code is smaller than the user's stylesheet says")
	}
}

func TestEquationNumbersStandClear(t *testing.T) {
	needBundle(t)
	for count := 15; count <= 27; count += 3 {
		sum := strings.Repeat("a+", count) + `\text{end}`
		for _, formula := range []string{sum + `\tag{77}`, `\begin{align}` + sum + `\tag{77}\\ b \tag{78}\end{align}`} {
			p := printText(t, "$$"+formula+"$$", Options{})
			last, number := p.word("end"), p.word("(77)")
			if number.left < last.right && number.top < (last.top+last.bottom)/2 {
				t.Errorf("%v overprints %v in %s", number, last, formula)
			}
		}
	}
}

func TestGanttDatesStandClear(t *testing.T) {
	needBundle(t)
	p := printText(t, "```mermaid\ngantt\ndateFormat YYYY-MM-DD\nDig :2025-04-01, 90d\n```", Options{})
	p.wantCodes()
	var dates []word
	for _, w := range p.words() {
		if strings.HasPrefix(w.text, "2025") {
			dates = append(dates, w)
		}
	}
	for i, date := range dates {
		if len(date.text) != len("2025-04-01") || i > 0 && date.left < dates[i-1].right {
			t.Errorf("the dates overprint: %v", dates)
		}
	}
	if len(dates) < 3 {
		t.Errorf("too few dates: %v", dates)
	}
}

func TestSmallDiagramIsAWarning(t *testing.T) {
	needBundle(t)
	markdown := "Text\n\n```mermaid\nflowchart LR\nstart"
	for i := range 14 {
		markdown += fmt.Sprintf(" --> s%d[One more step]", i)
	}
	p := printText(t, markdown+"\n```", Options{})
	p.wantCodes("small_diagram")
	has(t, p.messages[0].Text, "line 3: ")
}

func TestCodeInQuotationsAndHeadings(t *testing.T) {
	p := printText(t, "## Head `mmmm`\n\n> Prose `inline`\n>\n> ```\n> listing\n> ```\n>\n> | cell |\n> |-|\n", Options{Theme: "novel"})
	has(t, p.markup(), "<i>Prose")
	if slanted := regexp.MustCompile(`<i>(<b>)?(inline|listing|cell)`).FindString(p.markup()); slanted != "" {
		t.Errorf("%s is in italics", slanted)
	}
	p = printText(t, `<h2 style="font-size: 20pt"><code>mmmmm</code></h2>`, Options{Theme: "novel"})
	if code := p.word("mmmmm"); code.right-code.left < 5*0.6*18 {
		t.Errorf("code in a heading of 20 points is smaller than 18: %v", code)
	}
}

func TestSpaceAfterAnHTMLImage(t *testing.T) {
	const image = `<img src="a.svg" height="40">`
	for _, markup := range []string{image, `<div align="center">` + image + `</div>`} {
		folder := folderOf(t, map[string]string{"a.svg": label("Logo"), "doc.md": markup + "\n\nAfter"})
		const imageBottom = 72 + 30
		if after := printFiles(t, folder, Options{Margin: "1in"}, "doc.md").word("After"); after.top < imageBottom+10 {
			t.Errorf("%v is tight under %s", after, markup)
		}
	}
}

func TestCoverImage(t *testing.T) {
	folder := folderOf(t, map[string]string{"crest.svg": label("Crest"), "doc.md": "---\ntitle: Year\ncover-image: crest.svg\n---\nText"})
	p := printFiles(t, folder, Options{Cover: new(true)}, "doc.md")
	p.wantCodes()
	same(t, p.pages(), "Crest Year", "Text 2")
	lacks(t, printFiles(t, folder, Options{}, "doc.md").text(), "Crest")
}

func TestMissingGlyphNamesItsChapter(t *testing.T) {
	p := printFiles(t, folderOf(t, map[string]string{"1.md": "# One", "2.md": "# Two \U000F0001"}), Options{TOC: new(true)}, "1.md", "2.md")
	p.wantCodes("missing_glyph")
	has(t, p.messages[0].Text, "2.md: no font has")
}

func TestTypographyInAWordProcessor(t *testing.T) {
	needBundle(t)
	folder := folderOf(t, map[string]string{
		"crest.svg": label("Crest"),
		"doc.md":    "---\ntitle: On *frogs*\ncover-image: crest.svg\ntheme: thesis\n---\n```\n" + strings.Repeat("x", 80) + "\n```",
	})
	rtf := string(exportFiles(t, Options{To: "rtf"}, folder+"/doc.md").data)
	has(t, rtf, `\pict`)
	lacks(t, rtf, "*frogs*")
	// The theme's code is of 9.5 points, and eighty columns of 8.5 fit its page.
	if style := regexp.MustCompile(`.*Source Code;`).FindString(rtf); !strings.Contains(style, `\fs17`) {
		t.Errorf("the style of listings is %s", style)
	}
}
