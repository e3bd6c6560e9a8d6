package md2pdf

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

const dialectsSample = "../testdata/dialects.md"

var (
	dialectsText = []string{
		"Notes from the Tide Gauge", "By (1) and (2)", "A flood, given a storm", "before breakfast. The log has", "Why twice a day?",
		"cleaned on the third.", "Wet steps", "Hold the rail", "Before you start", "install.sh", "Run the setup file.", "By boat",
		"Every page of Notes from", "depth - datum", "a == b, x[[1]], 50%%, [3], 2^10, @harbour, 3c:de:1f:cd:07:9e,", "10~15", "<source> <target>",
		"At high water.", "(2019, p. 4)", "(see Berg 2021)", "The gauges", "new paint", "eight in winter", "Lima, Ana. 2019.",
	}
	dialectsLitter = []string{
		"+++", "import", "[TOC]", "eq:range", "**", "bucket", "[!", "![[", "^cleaned", "!!!", ":::", "=== ", "{{", "{:", "{#", "TabItem", "ANCHOR",
		"@lima", "@eq", "@fig", "@tbl", "^[", "newpage",
	}
)

func TestEveryDialect(t *testing.T) {
	needBundle(t)
	p := printFiles(t, "../testdata", Options{}, "dialects.md")
	p.wantCodes("unsupported_syntax")
	has(t, p.text(), dialectsText...)
	lacks(t, p.text(), dialectsLitter...)
	lacks(t, p.text(), `\`)
}

func TestEveryDialectInEveryFormat(t *testing.T) {
	needBundle(t)
	for _, format := range exportFormats {
		t.Run(format, func(t *testing.T) {
			output := filepath.Join(t.TempDir(), "out."+format)
			if summary, err := ConvertAll(t.Context(), []string{dialectsSample}, Options{}, Batch{Output: output}); err != nil || summary.Converted != 1 {
				t.Fatal(summary, err)
			}
			text := strings.Join(strings.Fields(pandoc(t, "--standalone", "--to=plain", output)), " ")
			has(t, text, dialectsText...)
			lacks(t, text, dialectsLitter...)
		})
	}
}

func TestAnOperatorInAScriptIsOneElement(t *testing.T) {
	needBundle(t)
	book := exportText(t, `$h_{\max}$`, Options{To: "epub"}).parts()
	has(t, book["EPUB/text-001.xhtml"], "<msub><mi>h</mi><mrow><mi>max</mi>")
}

// htmlOf converts files of a new folder to one page, and returns its main text with the warnings.
func htmlOf(t *testing.T, files map[string]string, o Options, inputs ...string) (text string, warnings []string) {
	t.Helper()
	t.Chdir(folderOf(t, files))
	var page strings.Builder
	o.To = "html"
	b := Batch{Output: "-", Stdout: &page, OnOutcome: func(outcome Outcome) {
		for _, m := range outcome.Messages {
			warnings = append(warnings, m.Text)
		}
	}}
	if _, err := ConvertAll(t.Context(), inputs, o, b); err != nil {
		t.Fatal(err)
	}
	_, text, _ = strings.Cut(page.String(), "<main>")
	return text, warnings
}

func TestDialectAndHardBreaks(t *testing.T) {
	files := map[string]string{"a.md": "+++\na = 1\n+++\n\n==b== %%c%%\nd"}
	text, _ := htmlOf(t, files, Options{Dialect: "gfm", HardBreaks: true}, "a.md")
	has(t, text, "+++", "==b== %%c%%<br/>")
	text, _ = htmlOf(t, files, Options{}, "a.md")
	lacks(t, text, "+++", "==", "%%", "<br")
	if _, err := Convert(t.Context(), "", nil, Options{Dialect: "mine"}); err == nil || !strings.Contains(err.Error(), "--dialect") {
		t.Errorf("got %v", err)
	}
}

func TestSummaryOrdersABook(t *testing.T) {
	files := map[string]string{
		"front.md": "@0", "src/README.md": "@1", "src/z.md": "@2", "src/b c/d.md": "@3", "src/a.md": "@4", "src/b.md": "@5",
		"src/SUMMARY.md": "# Summary\n\n[Z](z.md)\n\n- [D](b%20c/d.md)\n  - [A](./a.md)\n- [Draft]()\n- [Lost](lost.md)",
	}
	for want, inputs := range map[string][]string{"012345": {"front.md", "src"}, "234": {"src/SUMMARY.md"}} {
		text, warnings := htmlOf(t, files, Options{Merge: true}, inputs...)
		order := ""
		for _, rest := range strings.Split(text, "@")[1:] {
			order += rest[:1]
		}
		if order != want || strings.Contains(text, "Summary") || len(warnings) != 1 || !strings.Contains(warnings[0], `"lost.md" is left out`) {
			t.Errorf("%v gave the order %s and %v", inputs, order, warnings)
		}
	}
	text, _ := htmlOf(t, map[string]string{"a.md": "A", "summary.md": "In short, see [a](a.md)."}, Options{Merge: true}, ".")
	has(t, text, "In short")
}

func TestAddressesOfASite(t *testing.T) {
	text, warnings := htmlOf(t, map[string]string{
		"docs/a.md":       "[1](b.html#end) [2](../b/#end) [3](/c/) [4](c/index.html) [5](b) ![](/i.svg) ![](@site/static/i.svg)",
		"docs/b.md":       "## End",
		"docs/c/index.md": "C",
		"static/i.svg":    label("I"),
	}, Options{Merge: true}, "docs/a.md", "docs/b.md")
	has(t, text, `"#end">1<`, `"#end">2<`, `"c/index.html">3<`, `"c/index.html">4<`, `"#part-1">5<`)
	same(t, warnings)
}

func BenchmarkFootnotes(b *testing.B) {
	for _, count := range []int{2_000, 20_000} {
		var text, notes strings.Builder
		for n := range count {
			fmt.Fprintf(&text, "A claim.[^%d]\n\n", n)
			fmt.Fprintf(&notes, "[^%d]: Its source.\n", n)
		}
		for _, format := range exportFormats {
			b.Run(fmt.Sprint(format, "/", count), func(b *testing.B) {
				for b.Loop() {
					if _, err := Convert(b.Context(), "", []byte(text.String()+notes.String()), Options{To: format}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
