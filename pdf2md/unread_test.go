package pdf2md

import (
	"bytes"
	"fmt"
	"image"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/testpdf"
)

const (
	notice = "The harbour will be closed to all boats on Monday,\nwhile the wall is mended and the channel is dredged."
	motto  = "Harbour Office, Quay Street, Whitby, North Yorkshire\nOpen on weekdays from nine until half past four"
)

func drawBars(p *testpdf.Page) {
	p.Text(60, 50, "Boats in the harbour")
	for i, month := range []string{"January", "February", "September", "November"} {
		p.Text(30, float64(90+40*i), month)
		p.Fill(100, float64(75+40*i), float64(60+35*i), 25, testpdf.Gray(0.2))
	}
}

func grain() image.Image {
	picture, random := image.NewGray(image.Rect(0, 0, 200, 200)), rand.New(rand.NewPCG(1, 1))
	for i := range picture.Pix {
		picture.Pix[i] = uint8(random.IntN(256))
	}
	return picture
}

// pagesNeedingOCR also checks that a conversion warns of just those files.
func pagesNeedingOCR(t *testing.T, pdf []byte) []int {
	t.Helper()
	in, err := Inspect(t.Context(), "", pdf, Options{})
	if err != nil {
		t.Fatal(err)
	}
	if warned := slices.Contains(codesOf(in.Messages), conversion.CodeNeedsOCR); warned != in.NeedsOCR {
		t.Errorf("NeedsOCR is %v, but the messages are %v", in.NeedsOCR, in.Messages)
	}
	return in.OCRPages
}

func TestWhichPicturedPagesNeedOCR(t *testing.T) {
	written := func(s string, options ...testpdf.Option) image.Image {
		return photograph(t, func(p *testpdf.Page) { p.Text(35, 200, s, options...) })
	}
	stamp := func(p *testpdf.Page) { p.Text(20, 15, "Filed on 2 May, page 1 of 1") }
	typed := func(p *testpdf.Page) { p.Text(60, 100, "Signed by the harbour master") }
	letter := func(p *testpdf.Page) {
		p.Text(35, 50, strings.Repeat("We write to say that the mooring fees for the year are now due.\n", 10), testpdf.Size(8))
	}
	screen := testpdf.Paper{Width: 400, Height: 300}
	for name, c := range map[string]struct {
		picture image.Image
		text    func(*testpdf.Page)
		paper   testpdf.Paper
		pages   int
		needs   bool
	}{
		"stamped scan":         {written(notice), stamp, card, 1, true},
		"stamped copies":       {written(notice), stamp, card, 2, true},
		"stamped slip":         {written("Exhibit seven"), stamp, card, 1, true},
		"sideways scan":        {photograph(t, func(p *testpdf.Page) { p.Text(150, 280, notice, testpdf.Angle(90)) }), stamp, card, 1, true},
		"skewed scan":          {written(notice, testpdf.Angle(3)), stamp, card, 1, true},
		"faint scan":           {written(notice, testpdf.Gray(0.7)), stamp, card, 1, true},
		"scan with a note":     {written(notice), typed, card, 1, true},
		"captioned photograph": {grain(), typed, card, 1, false},
		"numbered photograph":  {grain(), stamp, card, 1, false},
		"chart":                {photograph(t, drawBars), stamp, card, 1, false},
		"cover with a logo":    {written("Harbour Office"), typed, card, 1, false},
		"letterhead":           {written(motto), letter, card, 1, false},
		"stationery":           {written(motto), typed, card, 2, false},
		"slide":                {written(motto), typed, screen, 1, false},
	} {
		doc := testpdf.New()
		for range c.pages {
			p := doc.Page(c.paper)
			p.Image(0, 0, p.Width, p.Height, c.picture)
			c.text(p)
		}
		if got := pagesNeedingOCR(t, doc.Bytes()); c.needs && len(got) != c.pages || !c.needs && len(got) > 0 {
			t.Errorf("%s: pages %v need OCR", name, got)
		}
	}
}

func TestAScanThatIsCroppedToItsTextNeedsOCR(t *testing.T) {
	for text, needs := range map[string]bool{notice: true, "Harbour Office": false} {
		picture := photograph(t, func(p *testpdf.Page) { p.Text(30, 150, text) })
		doc := testpdf.New()
		p := doc.Page(testpdf.Letter)
		p.Image(100, 100, card.Width, card.Height, picture)
		p.Text(100, 30, "Filed on 2 May")
		if got := pagesNeedingOCR(t, doc.Bytes()); (len(got) > 0) != needs {
			t.Errorf("%q: pages %v need OCR", text, got)
		}
	}
}

func TestOCRCompletesAStampedScan(t *testing.T) {
	picture := photograph(t, func(p *testpdf.Page) { p.Text(30, 150, notice) })
	pdf := onCard(func(p *testpdf.Page) {
		p.Image(0, 0, p.Width, p.Height, picture)
		p.Text(30, 90, "Signed as Il1-O0")
	})
	got, codes := convertScan(t, pdf, Options{OCR: "auto", Images: "embed"})
	if want := "Signed as Il1-O0\n\n" + strings.ReplaceAll(notice, "\n", " ") + "\n"; got != want || slices.Contains(codes, conversion.CodeNeedsOCR) {
		t.Errorf("got %v and:\n%.400s", codes, got)
	}
}

// outlined returns the operators that draw a card's text as shapes. Ghostscript
// comes with OCRmyPDF, which other tests need.
func outlined(t *testing.T, draw func(*testpdf.Page)) string {
	t.Helper()
	gs := exec.CommandContext(t.Context(), "gs", "-q", "-sDEVICE=pdfwrite", "-dNoOutputFonts", "-dCompressPages=false", "-o", "-", "-")
	gs.Stdin = bytes.NewReader(onCard(draw))
	pdf, err := gs.Output()
	if err != nil {
		t.Fatal(err)
	}
	_, content, _ := strings.Cut(string(pdf), "stream\n")
	content, _, _ = strings.Cut(content, "endstream")
	return content
}

func TestOutlinedParagraphs(t *testing.T) {
	const typed = "This sentence is typed, and appears only once."
	with := func(shapes string) []byte {
		return onCard(func(p *testpdf.Page) { p.Raw(shapes); p.Text(30, 260, typed) })
	}
	paragraph := outlined(t, func(p *testpdf.Page) { p.Text(30, 200, notice) })
	var markers strings.Builder
	for i := range 300 {
		x, y := 30+i%50*5, 100+i/50*8
		fmt.Fprintf(&markers, "%d %d m %d %d l %d %d l f\n", x, y, x+4, y, x+2, y+4)
	}
	for name, c := range map[string]struct {
		pdf   []byte
		needs bool
	}{
		"paragraph": {with(paragraph), true},
		"capitals": {with(outlined(t, func(p *testpdf.Page) {
			p.Text(10, 200, "THE LIFT WILL BE LEFT IDLE UNTIL THE FIFTH OF MAY,\nWHILE THE FITTERS TEST IT AND REFIT THE LIGHTS.")
		})), true},
		"heading":      {with(outlined(t, func(p *testpdf.Page) { p.Text(30, 60, "Notice to the owners of boats and barges in the harbour") })), false},
		"chart":        {with(outlined(t, drawBars)), false},
		"plot markers": {with(markers.String()), false},
		"shadow":       {onCard(func(p *testpdf.Page) { p.Raw(paragraph); p.Text(30, 200, notice) }), false},
	} {
		if got := pagesNeedingOCR(t, c.pdf); (len(got) > 0) != c.needs {
			t.Errorf("%s: pages %v need OCR", name, got)
		}
	}
	got, codes := convertScan(t, with(paragraph), Options{OCR: "auto", Images: "embed"})
	if want := strings.ReplaceAll(notice, "\n", " ") + "\n\n" + typed + "\n"; got != want || slices.Contains(codes, conversion.CodeNeedsOCR) {
		t.Errorf("with OCR, got %v and:\n%.400s", codes, got)
	}
}
