package ocr

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var slip = testpdf.Paper{Width: 300, Height: 220}

const prose = "The harbour was quiet that morning, and the\nboats lay still behind the old stone wall while\nthe keeper walked slowly along the shore."

func drawProse(p *testpdf.Page) { p.Text(30, 80, prose, testpdf.Times, testpdf.Size(12)) }

// draw returns a small page as it is drawn, and its picture.
func draw(t *testing.T, dpi float64, content func(*testpdf.Page)) (*page.Page, Picture) {
	t.Helper()
	doc := testpdf.New()
	content(doc.Page(slip))
	reader, err := mupdf.Open(doc.Bytes())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(reader.Close)
	drawn, err := reader.Page(t.Context(), 1)
	if err != nil {
		t.Fatal(err)
	}
	gray, err := reader.RenderGray(t.Context(), 1, dpi, page.Rect{})
	if err != nil {
		t.Fatal(err)
	}
	return drawn, Picture{Number: 1, Box: drawn.Box, Gray: gray}
}

func scan(t *testing.T, picture Picture) *Scan {
	t.Helper()
	engine, err := Tesseract(t.Context(), "eng")
	if err != nil {
		t.Fatal(err)
	}
	s, err := engine.Read(t.Context(), picture)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func sheetOf(s *Scan) *text.Sheet { return new(text.Reader).Read(Typeset([]*Scan{s})[0]) }

func textOf(sheet *text.Sheet) string {
	var lines []string
	for _, l := range sheet.Lines {
		lines = append(lines, l.String())
	}
	return strings.Join(lines, "\n")
}

func find(t *testing.T, sheet *text.Sheet, s string) text.Word {
	t.Helper()
	for _, l := range sheet.Lines {
		if at := slices.IndexFunc(l.Words, func(w text.Word) bool { return w.Text == s }); at >= 0 {
			return l.Words[at]
		}
	}
	t.Fatalf("no word %q in:\n%s", s, textOf(sheet))
	return text.Word{}
}

func retone(tone func(x int, grey float64, random *rand.Rand) float64) func(*Picture) {
	return func(p *Picture) {
		random := rand.New(rand.NewPCG(1, 2))
		for i, grey := range p.Gray.Pix {
			p.Gray.Pix[i] = uint8(min(max(tone(i%p.Gray.Stride, float64(grey), random), 0), white))
		}
	}
}

func repose(by pose) func(*Picture) {
	return func(p *Picture) { p.Gray, p.Box = by.redraw(p.Gray, 1), by.turn.Rect(p.Box, p.Box) }
}

func TestPoorScansReadAsGoodOnes(t *testing.T) {
	for name, c := range map[string]struct {
		dpi     float64
		degrade func(*Picture)
	}{
		"clean":       {300, func(*Picture) {}},
		"coarse":      {100, func(*Picture) {}},
		"fine":        {700, func(*Picture) {}},
		"on its left": {300, repose(pose{turn: page.Downward})},
		"on its head": {300, repose(pose{turn: page.Inverted})},
		"skewed":      {300, repose(pose{skew: 4 * degree})},
		"both":        {300, repose(pose{page.Upward, -2 * degree})},
		"faint":       {300, retone(func(_ int, grey float64, _ *rand.Rand) float64 { return 175 + grey/4 })},
		"negative":    {300, retone(func(_ int, grey float64, _ *rand.Rand) float64 { return white - grey })},
		"shadowed":    {300, retone(func(x int, grey float64, _ *rand.Rand) float64 { return (60 + 0.75*grey) * (0.45 + float64(x)/2300) })},
		"grainy":      {300, retone(func(_ int, grey float64, r *rand.Rand) float64 { return 50 + 0.66*grey + 30*r.NormFloat64() })},
		"dusty": {300, func(p *Picture) {
			random := rand.New(rand.NewPCG(1, 2))
			for range 600 {
				at := random.IntN(len(p.Gray.Pix) - p.Gray.Stride - 1)
				clear(p.Gray.Pix[at:][:2])
				clear(p.Gray.Pix[at+p.Gray.Stride:][:2])
			}
		}},
		"edged in black": {300, func(p *Picture) {
			inside := p.Gray
			p.Gray = image.NewGray(inside.Rect)
			copyBox(p.Gray, inside, inside.Rect.Inset(40))
		}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, picture := draw(t, c.dpi, drawProse)
			c.degrade(&picture)
			s := scan(t, picture)
			sheet := sheetOf(s)
			if got := textOf(sheet); got != prose || s.Doubtful() {
				t.Fatalf("read, with doubt %v:\n%s", s.Doubtful(), got)
			}
			first := sheet.Lines[0]
			for _, l := range sheet.Lines {
				if l.Style != first.Style || math.Abs(l.Size()-12) > 1.2 || math.Abs(l.Box.X0-first.Box.X0) > 0.01 || l.Style.Bold || l.Style.Mono {
					t.Errorf("%q is %+v at %.2f; the first line is %+v at %.2f", l, *l.Style, l.Box.X0, *first.Style, first.Box.X0)
				}
			}
		})
	}
}

func drawStyles(p *testpdf.Page) {
	p.Text(30, 40, "Tides and Harbours", testpdf.TimesBold, testpdf.Size(18))
	p.Text(30, 65, "The water rises twice a day, and the ", testpdf.Times).Then("highest", testpdf.TimesBold).Then(" tide comes")
	p.Text(30, 79, "with the full moon. The function ", testpdf.Times).Then("predict_height", testpdf.Courier).Then(" gives")
	p.Text(30, 93, "its level for any harbour in the ", testpdf.Times).Then("Admiralty tables", testpdf.TimesItalic).Then(" today:")
	p.Text(45, 115, "while hour in hours:\n    print(hour, level)\n    total = 24", testpdf.Courier, testpdf.Size(10))
	p.Text(40, 165, "•  Spring tides are the strongest\n•  Neap tides are the weakest", testpdf.Times)
}

func checkStyles(t *testing.T, sheet *text.Sheet) {
	t.Helper()
	body := find(t, sheet, "water").Style
	for word, want := range map[string]page.Style{
		"water": {}, "moon.": {}, "gives": {}, "weakest": {},
		"Tides": {Bold: true}, "highest": {Bold: true}, "Admiralty": {Italic: true},
		"predict_height": {Mono: true}, "hours:": {Mono: true}, "24": {Mono: true},
	} {
		got := find(t, sheet, word).Style
		if got.Bold != want.Bold || got.Italic != want.Italic || got.Mono != want.Mono || (got.Size == body.Size) == (word == "Tides") {
			t.Errorf("%q is %+v, and the body %+v", word, *got, *body)
		}
	}
	if indent := find(t, sheet, "total").Box.X0 - find(t, sheet, "while").Box.X0; math.Abs(indent-24) > 1 {
		t.Errorf("the listing's indent is %.1f points, want 24", indent)
	}
	if got := textOf(sheet); !strings.HasSuffix(got, "\n• Spring tides are the strongest\n• Neap tides are the weakest") {
		t.Errorf("no bullets in:\n%s", got)
	}
}

func TestStylesComeFromTheInk(t *testing.T) {
	t.Parallel()
	_, picture := draw(t, 300, drawStyles)
	checkStyles(t, sheetOf(scan(t, picture)))
}

func TestRulesAndLoneCellsAreFound(t *testing.T) {
	t.Parallel()
	cells := []string{"Harbour", "Boats", "Dover", "7", "Whitby", "42"}
	_, picture := draw(t, 300, func(p *testpdf.Page) {
		for i, cell := range cells {
			x, y := float64(40+i%2*100), float64(60+i/2*20)
			p.Box(x, y, 100, 20, testpdf.Size(0.5), testpdf.Gray(0.5))
			p.Text(x+4, y+14, cell)
		}
	})
	sheet := sheetOf(scan(t, picture))
	if got := strings.Fields(textOf(sheet)); !slices.Equal(got, cells) || len(sheet.Rules) != 4+3 {
		t.Errorf("found %q and %d rules", got, len(sheet.Rules))
	}
}

func TestPicturesAndBlankPagesGiveNoText(t *testing.T) {
	t.Parallel()
	_, picture := draw(t, 200, func(*testpdf.Page) {})
	retone(func(_ int, grey float64, r *rand.Rand) float64 { return grey - 20 + 5*r.NormFloat64() })(&picture)
	if got := textOf(sheetOf(scan(t, picture))); got != "" {
		t.Errorf("a blank page has the text %q", got)
	}

	_, picture = draw(t, 200, func(p *testpdf.Page) {
		drawProse(p)
		random := rand.New(rand.NewPCG(3, 4))
		for range 400 {
			p.Fill(40+100*random.Float64(), 125+70*random.Float64(), 12*random.Float64(), 12*random.Float64(), testpdf.Gray(0.7*random.Float64()))
		}
	})
	if sheet := sheetOf(scan(t, picture)); textOf(sheet) != prose || len(sheet.Images) != 1 {
		t.Errorf("found %d pictures, and:\n%s", len(sheet.Images), textOf(sheet))
	}
}

func TestWordsLieWhereTheyAreOnASidewaysPage(t *testing.T) {
	t.Parallel()
	drawn, picture := draw(t, 300, func(p *testpdf.Page) { p.Text(100, 215, prose, testpdf.Times, testpdf.Size(10), testpdf.Angle(90)) })
	exact, scanned := new(text.Reader).Read(drawn), sheetOf(scan(t, picture))
	want, got := exact.OnPage(find(t, exact, "stone").Box), scanned.OnPage(find(t, scanned, "stone").Box)
	if !want.Grow(1, 1).Contains(got) || !got.Grow(1, 1).Contains(want) {
		t.Errorf("the word is at %v, want %v", got, want)
	}
}
