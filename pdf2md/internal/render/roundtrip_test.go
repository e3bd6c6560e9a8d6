package render

import (
	"bytes"
	"flag"
	"os"
	"strings"
	"testing"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	goldmarkhtml "github.com/yuin/goldmark/renderer/html"
	"go.yaml.in/yaml/v3"
	"golang.org/x/net/html"
	"pgregory.net/rapid"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// TestMain seeds the property tests. To search further, pass for example
// -rapid.seed=0 -rapid.checks=1000000.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

var reader = goldmark.New(
	goldmark.WithExtensions(extension.GFM, extension.Footnote),
	goldmark.WithRendererOptions(goldmarkhtml.WithUnsafe()),
)

func checkRoundTrip(g *generator, blocks []*doc.Block) {
	opts := Options{PageBreaks: g.oneIn(2)}
	if g.oneIn(3) {
		opts.Tables = HTMLTables
	}
	markdown := Markdown(&doc.Document{Blocks: blocks, Notes: g.notes}, opts)
	var rendered bytes.Buffer
	if err := reader.Convert(markdown, &rendered); err != nil {
		g.Fatal(err)
	}
	root, err := html.Parse(&rendered)
	if err != nil {
		g.Fatal(err)
	}
	var want, got outline
	want.tree(blocks, opts)
	got.page(root, 0, "")
	if got.String() != want.String() {
		g.Fatalf("Markdown:\n%s\nreads as %q\nwant     %q", markdown, got.String(), want.String())
	}
}

func TestTextSurvivesARoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t}
		checkRoundTrip(g, []*doc.Block{paragraph(g.text(10)...)})
	})
}

func TestBlocksSurviveARoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := &generator{T: t}
		checkRoundTrip(g, g.blocks(2))
	})
}

func TestFrontMatterParses(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tricky := rapid.SampledFrom([]string{"no", "1.0", "2020-01-02", "~", "a: b", "a\n---\nb", `\x`})
		title := rapid.OneOf(rapid.String(), tricky).Draw(t, "title")
		markdown := Markdown(&doc.Document{Meta: doc.Meta{Title: title, Pages: 1}}, Options{FrontMatter: true})
		var got struct{ Title yaml.Node }
		if err := yaml.Unmarshal(markdown, &got); err != nil {
			t.Fatalf("%s: %v", markdown, err)
		}
		want := strings.TrimSpace(strings.ReplaceAll(cleanText(title), "\n", " "))
		if got.Title.Value != want || want != "" && got.Title.Tag != "!!str" || strings.ContainsFunc(want, unicode.IsControl) {
			t.Fatalf("%s has the title %s %q, want %q", markdown, got.Title.Tag, got.Title.Value, want)
		}
	})
}
