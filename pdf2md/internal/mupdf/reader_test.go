package mupdf

import (
	"fmt"
	"math"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

func mustOpen(t *testing.T, pdf []byte) *Reader {
	t.Helper()
	reader, err := Open(pdf)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(reader.Close)
	return reader
}

func mustRead(t *testing.T, reader *Reader, number int) *page.Page {
	t.Helper()
	p, err := reader.Page(t.Context(), number)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// drawn reads back a Letter page.
func drawn(t *testing.T, draw func(*testpdf.Page)) *page.Page {
	t.Helper()
	doc := testpdf.New()
	draw(doc.Page(testpdf.Letter))
	return mustRead(t, mustOpen(t, doc.Bytes()), 1)
}

func textOf(p *page.Page) string {
	var text strings.Builder
	for _, run := range p.Runs {
		for _, glyph := range run.Glyphs {
			text.WriteRune(glyph.Rune)
		}
	}
	return text.String()
}

// near allows for a rule's thickness.
func near(got page.Rect, x0, y0, x1, y1 float64) bool {
	return max(math.Abs(got.X0-x0), math.Abs(got.Y0-y0), math.Abs(got.X1-x1), math.Abs(got.Y1-y1)) <= 0.5
}

func TestGlyphsAndStyles(t *testing.T) {
	p := drawn(t, func(p *testpdf.Page) {
		p.Text(72, 100, "ab", testpdf.CourierBoldOblique, testpdf.Size(10), testpdf.Color{B: 1})
		p.Text(72, 120, "unseen", testpdf.Invisible)
		p.Text(900, 140, "outside")
	})
	if len(p.Runs) != 3 {
		t.Fatalf("runs: %+v", p.Runs)
	}
	if style := *p.Runs[0].Style; style.Size != 10 || style.Color != 0xff || !style.Bold || !style.Italic || !style.Mono {
		t.Errorf("style: %+v", style)
	}
	if g := p.Runs[0].Glyphs[1]; g.Rune != 'b' || !near(page.Rect{X0: float64(g.X), Y0: float64(g.Y), X1: float64(g.Advance)}, 78, 100, 6, 0) {
		t.Errorf("glyph: %+v", g)
	}
	for i, want := range []page.Visibility{page.Visible, page.Invisible, page.Clipped} {
		if p.Runs[i].Visibility != want {
			t.Errorf("run %d has visibility %d", i, p.Runs[i].Visibility)
		}
	}
}

func TestArt(t *testing.T) {
	p := drawn(t, func(p *testpdf.Page) {
		p.Line(72, 100, 300, 100)
		p.Fill(72, 120, 0.8, 50, testpdf.Gray(0))
		p.Fill(100, 200, 80, 40, testpdf.Color{G: 1})
		p.Line(72, 300, 172, 400)
		p.Image(200, 500, 60, 30, nil)
	})
	if len(p.Rules) != 2 || !near(p.Rules[0].Box, 72, 100, 300, 100) || !near(p.Rules[1].Box, 72, 120, 72.8, 170) {
		t.Errorf("rules: %v", p.Rules)
	}
	if len(p.Fills) != 1 || !near(p.Fills[0].Box, 100, 200, 180, 240) || p.Fills[0].Color != 0x00ff00 {
		t.Errorf("fills: %v", p.Fills)
	}
	if len(p.Shapes) != 1 || !near(p.Shapes[0].Box, 72, 300, 172, 400) {
		t.Errorf("shapes: %v", p.Shapes)
	}
	if len(p.Images) != 1 || !near(p.Images[0].Box, 200, 500, 260, 530) {
		t.Errorf("images: %v", p.Images)
	}
}

func TestLinksAndOutline(t *testing.T) {
	doc := testpdf.New()
	first, second := doc.Page(testpdf.Letter), doc.Page(testpdf.Letter)
	first.Link(72, 100, 50, 10, "https://example.com/")
	first.LinkTo(72, 200, 50, 10, second, 300)
	doc.Outline = []testpdf.Bookmark{{Title: "Één", Page: first, Y: 90, Children: []testpdf.Bookmark{{Title: "Two", Page: second, Y: 300}}}}
	reader := mustOpen(t, doc.Bytes())

	links := []page.Link{
		{Box: page.Rect{X0: 72, Y0: 100, X1: 122, Y1: 110}, URI: "https://example.com/"},
		{Box: page.Rect{X0: 72, Y0: 200, X1: 122, Y1: 210}, To: page.Place{Page: 2, Y: 300}},
	}
	if got := mustRead(t, reader, 1).Links; !reflect.DeepEqual(got, links) {
		t.Errorf("links: %v", got)
	}
	outline := []page.Bookmark{{Title: "Één", Depth: 1, To: page.Place{Page: 1, Y: 90}}, {Title: "Two", Depth: 2, To: page.Place{Page: 2, Y: 300}}}
	if got := reader.Outline(); !reflect.DeepEqual(got, outline) {
		t.Errorf("outline: %v", got)
	}
}

func TestRotation(t *testing.T) {
	for rotate, want := range map[int]page.Turn{0: page.Upright, 90: page.Downward, 180: page.Inverted, 270: page.Upward} {
		p := drawn(t, func(p *testpdf.Page) {
			p.Rotate = rotate
			p.Text(72, 100, "a")
		})
		if wide := p.Box.Width() > p.Box.Height(); p.Runs[0].Turn != want || wide != (rotate%180 != 0) {
			t.Errorf("rotated by %d: turn %d on %v", rotate, p.Runs[0].Turn, p.Box)
		}
	}
}

func TestCJKFontThatIsNotEmbedded(t *testing.T) {
	p := drawn(t, func(p *testpdf.Page) {
		font := p.Resource("Font", `<< /Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding /UniGB-UCS2-H
			/DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 /BaseFont /STSong-Light
			/CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >>
			/FontDescriptor << /Type /FontDescriptor /FontName /STSong-Light /Flags 6 >> >>] >>`)
		p.Raw("BT " + font + " 12 Tf 72 700 Td <4e2d6587> Tj ET")
	})
	if got := textOf(p); got != "中文" {
		t.Errorf("got %q", got)
	}
}

func TestParallelReaders(t *testing.T) {
	texts := make([]string, 20)
	for i := range texts {
		texts[i] = fmt.Sprint("Page ", i+1)
	}
	pdf := testpdf.Simple(texts...)
	var group sync.WaitGroup
	for range 4 {
		reader := mustOpen(t, pdf)
		group.Go(func() {
			for i, want := range texts {
				p, err := reader.Page(t.Context(), i+1)
				_, drawErr := reader.RenderGray(t.Context(), i+1, 20, page.Rect{})
				if got := textOf(p); got != want || err != nil || drawErr != nil {
					t.Errorf("got %q, %v, %v; want %q", got, err, drawErr, want)
				}
			}
		})
	}
	group.Wait()
}

func TestAFalseWidthThatThePenMakesUpFor(t *testing.T) {
	p := drawn(t, func(p *testpdf.Page) {
		// The em dash, of code 151, is an em wide.
		font := p.Resource("Font", `<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding
			/FirstChar 151 /LastChar 151 /Widths [400] >>`)
		p.Raw("BT " + font + ` 10 Tf 72 700 Td [(\227) -600 (\227\227)] TJ ET`)
	})
	if glyphs := p.Runs[0].Glyphs; math.Abs(float64(glyphs[0].Advance)-10) > 0.1 || math.Abs(float64(glyphs[1].Advance)-4) > 0.1 {
		t.Errorf("glyphs: %+v", glyphs)
	}
}

func TestAKeptReaderKnowsNothingOfItsLastDocument(t *testing.T) {
	// The documents' objects have the same numbers, by which MuPDF stores fonts.
	for _, font := range []testpdf.Font{testpdf.CourierBoldOblique, testpdf.Helvetica, testpdf.CourierBoldOblique} {
		doc := testpdf.New()
		doc.Page(testpdf.Letter).Text(72, 100, "words", font)
		reader, err := Open(doc.Bytes())
		if err != nil {
			t.Fatal(err)
		}
		p := mustRead(t, reader, 1)
		if got := p.Runs[0].Style.Font; textOf(p) != "words" || got != string(font) {
			t.Errorf("got %q in %s, want %s", textOf(p), got, font)
		}
		reader.Close()
	}
}
