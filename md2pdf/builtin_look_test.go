package md2pdf

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

// near checks a distance in points.
func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	const tolerance = 1
	if math.Abs(got-want) > tolerance {
		t.Errorf("%s is %.1f, want %.1f", what, got, want)
	}
}

// colorAt returns a pixel's colour as in CSS, without the #.
func colorAt(page image.Image, x, y float64) string {
	r, g, b, _ := page.At(int(x), int(y)).RGBA()
	return fmt.Sprintf("%02x%02x%02x", r>>8, g>>8, b>>8)
}

// darkRows lists the rows of pixels that are darker than a panel at some x, between two heights.
func darkRows(page image.Image, x, top, bottom float64) (rows []float64) {
	const lightestRule = "e8"
	for y := top; y < bottom; y++ {
		if colorAt(page, x, y) < lightestRule {
			rows = append(rows, y)
		}
	}
	return rows
}

func TestBuiltinSpacesBlocksAsTheBrowser(t *testing.T) {
	for _, c := range []struct{ name, theme, markdown string }{
		{"a nested list", "academic", "1. upper\n   - lower\n"},
		{"contents within the text", "editorial", "upper\n\n[TOC]\n\n## lower\n\n## Other\n"},
		{"a title with a computed leading", "notebook", "---\ntitle: upper\nsubtitle: lower\n---\n"},
		{"a memo's head", "memo", "---\nto: upper\ncc: lower\n---\n"},
		{"a date beside its author", "compact", "---\ntitle: T\nauthor: upper\ndate: lower\n---\n"},
		{"a definition beside its term", "resume", "upper\n: lower\n\nA longer term\n: text\n"},
		{"a margin within a border", "editorial", `<div style="border:1pt solid"><p style="margin-bottom:20pt">upper</p></div>` + "\n\nlower\n"},
		{"spaced words", "novel", `<p style="word-spacing:1em">upper lower</p>`},
		{"a table's caption", "editorial", "| lower |\n|-|\n| x |\n\nTable: upper\n"},
	} {
		t.Run(c.name, func(t *testing.T) {
			var across, down [2]float64
			for i, engine := range []string{EngineBuiltin, EngineBrowser} {
				p := printText(t, c.markdown, Options{Theme: c.theme, Engine: engine})
				upper, lower := p.word("upper"), p.word("lower")
				across[i], down[i] = lower.left-upper.left, lower.bottom-upper.bottom
			}
			near(t, "the step across", across[0], across[1])
			near(t, "the step down", down[0], down[1])
		})
	}
}

func TestBuiltinStylesSpans(t *testing.T) {
	p := printText(t, "## Head\n\nplain <small>small</small> <span style='font-size:2em;background:#0f0'>large</span>\n\n"+
		"<p style='font-style:italic'>slanted</p>\n", Options{TOC: new(true), NumberSections: new(true)})
	height := func(text string) float64 { return p.word(text).bottom - p.word(text).top }
	near(t, "small type", height("small"), 0.83*height("plain"))
	near(t, "large type", height("large"), 2*height("plain"))
	large := p.word("large")
	same(t, []string{colorAt(p.shot(), large.right-1, large.top+4)}, "00ff00")
	has(t, p.markup(), "<i>slanted</i>")
	// The first number is that in the contents.
	if gap, space := p.word("Head").left-p.word("1").right, p.word("small").left-p.word("plain").right; gap < 2*space {
		t.Errorf("a section's number is only %.1f from its title", gap)
	}
}

func TestBuiltinLinksShowInADarkTitleBlock(t *testing.T) {
	for _, theme := range []string{"corporate", "whitepaper"} {
		markup := printText(t, "---\ntitle: '[Linked](https://example.com)'\n---\n", Options{Theme: theme}).markup()
		same(t, regexp.MustCompile(`#[0-9a-f]{6}`).FindAllString(markup, 1), "#ffffff")
	}
}

func TestBuiltinRulesATableOverItsFills(t *testing.T) {
	p := printText(t, "| Head |\n|-|\n| cell |\n", Options{Theme: "report", Cover: new(false), TOC: new(false)})
	head := p.word("Head")
	if darkRows(p.shot(), head.right+50, 0, head.top) == nil {
		t.Error("no rule shows above the header")
	}
}

func TestBuiltinSignsAndNoteNumbers(t *testing.T) {
	p := printText(t, "- one[^1]\n  - two\n\ntext\n\n- [x] done\n- [ ] open\n\n[^1]: note\n", Options{})
	has(t, p.text(), "• one", "◦ two", "☒ done", "☐ open", "1 note")
	lacks(t, p.run("pdffonts", "PDF"), "Liberation")
	words := p.words()
	if number, note := words[len(words)-2], p.word("note"); number.bottom > note.bottom-2 {
		t.Errorf("the number %v is not raised before %v", number, note)
	}
}

func TestBuiltinWrapsCodeUnderItsOwnIndent(t *testing.T) {
	p := printText(t, "```\nouter\n        inner "+strings.Repeat("x", 100)+"\n```\n", Options{PageSize: "A4"})
	same(t, []int{strings.Count(p.text(), "x")}, 100)
	for _, w := range p.words() {
		if strings.HasPrefix(w.text, "x") && w.left <= p.word("inner").left {
			t.Errorf("%v starts to the left of its line", w)
		}
	}
}

func TestBuiltinAvoidsMisleadingBreaks(t *testing.T) {
	var markdown strings.Builder
	for _, phrase := range []string{"3-dimensional", "`a = 1`", "<https://a.bc-de.fg/hi>"} {
		for count := range 30 {
			fmt.Fprintf(&markdown, "%s%s %s\n\n", strings.Repeat("an ", count), phrase, strings.Repeat("an ", 30))
		}
	}
	text := printText(t, markdown.String(), Options{}).run("pdftotext", "-raw", "PDF", "-")
	same(t, regexp.MustCompile(`(?m)(3-| a| =|bc-)$`).FindAllString(text, -1))
}

func TestBuiltinEndsNoPageInAHyphen(t *testing.T) {
	words := strings.Fields("most of us now and then misunderstand what an organisation has to say of its own responsibilities")
	random := rand.New(rand.NewPCG(1, 2))
	var markdown strings.Builder
	for range 8000 {
		markdown.WriteString(words[random.IntN(len(words))] + " ")
	}
	p := printText(t, markdown.String(), Options{Theme: "academic", PageSize: "A5", PageNumbers: new(false)})
	text := p.run("pdftotext", "-raw", "PDF", "-")
	has(t, text, "-\n")
	lacks(t, text, "-\n\f", "-\f")
}

func TestBuiltinBlendsInWhatABrowserDraws(t *testing.T) {
	needBundle(t)
	p := printText(t, "```mermaid\ngraph LR\nA --> B\n```\n", Options{Theme: "notebook", PageSize: "200x200pt", Margin: "0"})
	page := p.shot()
	for x := range 200 {
		if colorAt(page, float64(x), 3) == "ffffff" {
			t.Fatal("the diagram is on white, and not on the theme's paper")
		}
	}
	const picturePadding = 1.5 // a pixel above the formula, and one below
	var steps [2]float64
	for i, engine := range []string{EngineBrowser, EngineBuiltin} {
		p = printText(t, "above\n\n$$\\sum_{i=1}^n x$$\n\nbelow\n", Options{Engine: engine})
		steps[i] = p.word("below").bottom - p.word("above").bottom
	}
	near(t, "the step across a formula", steps[1], steps[0]+picturePadding)
	has(t, p.run("pdffonts", "PDF"), "Type 3") // the stretched TeX is in no font of the text
}
