package roundtrip

import (
	"bytes"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/md2pdf"
	"github.com/mdbridge/mdbridge/pdf2md"
)

const samplePath = "../../testdata/sample.md"

func TestPrintedMarkdownComesBackWithItsStructure(t *testing.T) {
	source, err := os.ReadFile(samplePath)
	if err != nil {
		t.Fatal(err)
	}
	want := structure(source)
	var trials []md2pdf.Options
	for _, theme := range []string{"editorial", "academic", "github", "corporate", "compact"} {
		trials = append(trials, md2pdf.Options{Theme: theme, Engine: md2pdf.EngineBrowser}, md2pdf.Options{Theme: theme, Engine: md2pdf.EngineBuiltin})
	}
	for _, options := range trials {
		t.Run(options.Theme+"/"+options.Engine, func(t *testing.T) {
			t.Parallel()
			printed, err := md2pdf.Convert(t.Context(), samplePath, source, options)
			if err != nil {
				t.Fatal(err)
			}
			for name, pdf := range map[string][]byte{"tagged": printed.Output, "untagged": untagged(t, printed.Output)} {
				// A running head that is on one page only would stay as a comment.
				back, err := pdf2md.Convert(t.Context(), "", pdf, pdf2md.Options{NoFrontMatter: true, NoComments: true})
				if err != nil {
					t.Fatal(err)
				}
				if got := structure(back.Output); got != want {
					t.Errorf("%s: got\n%s\nwant\n%s", name, got, want)
				}
			}
		})
	}
}

func TestFormulasAndTasksComeBackFromEitherEngine(t *testing.T) {
	const source = "The speed $\\omega_i$ of each wave is known, and so the height of the water follows.\n\n" +
		"$$\nh = A_i \\cos\\omega_i t \\tag{1}\n$$\n\n- [x] Fix the gauge\n- [ ] Publish the table\n"
	for _, engine := range []string{md2pdf.EngineBrowser, md2pdf.EngineBuiltin} {
		t.Run(engine, func(t *testing.T) {
			t.Parallel()
			printed, err := md2pdf.Convert(t.Context(), "", []byte(source), md2pdf.Options{Engine: engine})
			if err != nil {
				t.Fatal(err)
			}
			back, err := pdf2md.Convert(t.Context(), "", printed.Output, pdf2md.Options{NoFrontMatter: true, Images: pdf2md.ImagesEmbed})
			if err != nil {
				t.Fatal(err)
			}
			if string(back.Output) != source {
				t.Errorf("got\n%s\nwant\n%s", back.Output, source)
			}
		})
	}
}

func TestAParagraphThatEndsWithANoteIsNoEntryOfTheContents(t *testing.T) {
	const source = "# Tides\n\nThe table is a prediction.[^1]\n\n## Moon\n\nOne.\n\n## Sun\n\nTwo.\n\n## Wind\n\nThree.\n\n[^1]: No promise.\n"
	printed, err := md2pdf.Convert(t.Context(), "", []byte(source), md2pdf.Options{Engine: md2pdf.EngineBuiltin, TOC: new(true)})
	if err != nil {
		t.Fatal(err)
	}
	back, err := pdf2md.Convert(t.Context(), "", printed.Output, pdf2md.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if !bytes.Contains(back.Output, []byte("\n\nThe table is a prediction.[^1]\n")) {
		t.Errorf("got\n%s", back.Output)
	}
}

// untagged hides the structure tree and the bookmarks, and moves no byte.
func untagged(t *testing.T, pdf []byte) []byte {
	t.Helper()
	for _, key := range []string{"/StructTreeRoot", "/Outlines"} {
		if !bytes.Contains(pdf, []byte(key)) {
			t.Fatalf("the PDF has no %s to hide", key)
		}
		pdf = bytes.ReplaceAll(pdf, []byte(key), []byte(key[:len(key)-1]+"X"))
	}
	return pdf
}

// A theme may number the headings and curl the quotes.
var themed = regexp.MustCompile(`^[0-9.]+ |['’]`)

// structure lists a document's blocks with their nesting and their words.
func structure(markdown []byte) string {
	var outline strings.Builder
	var walk func(n ast.Node, depth int)
	walk = func(n ast.Node, depth int) {
		kind := n.Kind().String()
		switch n := n.(type) {
		case *ast.Heading:
			kind += fmt.Sprint(n.Level)
		case *ast.List:
			kind += fmt.Sprint(" from ", n.Start)
		case *ast.FencedCodeBlock:
			kind += fmt.Sprintf(" %q", n.Lines().Value(markdown))
		}
		fmt.Fprintf(&outline, "%*s%s %s\n", 2*depth, "", kind, themed.ReplaceAllString(words(n, markdown), ""))
		for child := n.FirstChild(); child != nil && child.Type() == ast.TypeBlock; child = child.NextSibling() {
			walk(child, depth+1)
		}
	}
	walk(goldmark.New(goldmark.WithExtensions(extension.GFM, extension.Footnote)).Parser().Parse(text.NewReader(markdown)), 0)
	return outline.String()
}

// words returns the text of a node's inline children, with a sign for each link and note.
func words(n ast.Node, markdown []byte) string {
	var all strings.Builder
	for child := n.FirstChild(); child != nil && child.Type() == ast.TypeInline; child = child.NextSibling() {
		switch child := child.(type) {
		case *ast.Text:
			all.Write(child.Value(markdown))
		case *ast.Emphasis:
			all.WriteString(words(child, markdown)) // a theme may set a whole quotation in italics
		default:
			fmt.Fprintf(&all, "%s(%s)", child.Kind(), words(child, markdown))
		}
	}
	return all.String()
}
