package pdf2md

import (
	"context"
	"errors"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

var card = testpdf.Paper{Width: 320, Height: 300}

func drawTides(p *testpdf.Page, options ...testpdf.Option) {
	write := func(x, y float64, s string, own ...testpdf.Option) { p.Text(x, y, s, append(own, options...)...) }
	write(30, 50, "Tides and Harbours", testpdf.TimesBold, testpdf.Size(18))
	write(30, 75, "The water rises twice a day, and the highest tide of\nthe month comes soon after the full moon has set.", testpdf.Times)
	write(40, 112, "•  Spring tides are the strongest\n•  Neap tides are the weakest", testpdf.Times)
	write(45, 152, "while hour in hours:\n    print(hour, level)", testpdf.Courier, testpdf.Size(10))
	for i, cell := range []string{"Harbour", "Boats", "Dover", "17", "Whitby", "42"} {
		x, y := float64(40+i%2*100), float64(190+i/2*20)
		if len(options) == 0 {
			p.Box(x, y, 100, 20)
		}
		write(x+5, y+14, cell, testpdf.Times)
	}
}

func onCard(draw func(*testpdf.Page)) []byte {
	doc := testpdf.New()
	draw(doc.Page(card))
	return doc.Bytes()
}

func photograph(t *testing.T, draw func(*testpdf.Page)) image.Image {
	t.Helper()
	reader, err := mupdf.Open(onCard(draw))
	if err != nil {
		t.Fatal(err)
	}
	defer reader.Close()
	picture, err := reader.RenderGray(t.Context(), 1, 300, page.Rect{})
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func convertScan(t *testing.T, pdf []byte, opts Options) (markdown string, codes []diag.Code) {
	t.Helper()
	opts.NoFrontMatter = true
	result := mustConvert(t, pdf, opts)
	return string(result.Output), codesOf(result.Messages)
}

func TestAScanConvertsAsItsOriginalDoes(t *testing.T) {
	tides := func(p *testpdf.Page) { drawTides(p) }
	want, _ := convertScan(t, onCard(tides), Options{})
	for _, part := range []string{"# Tides", "\n- Neap", "\n    print(", "| Dover"} {
		if !strings.Contains(want, part) {
			t.Fatalf("the original lacks %q:\n%s", part, want)
		}
	}
	picture := photograph(t, tides)
	scanned := func(p *testpdf.Page) { p.Image(0, 0, card.Width, card.Height, picture) }
	locked := testpdf.New()
	locked.Encrypt("secret", "owner")
	scanned(locked.Page(card))

	for name, c := range map[string]struct {
		pdf  []byte
		opts Options
		used bool
	}{
		"scan":   {onCard(scanned), Options{OCR: "auto"}, true},
		"locked": {locked.Bytes(), Options{OCR: "auto", Password: "secret"}, true},
		"layer":  {onCard(func(p *testpdf.Page) { scanned(p); drawTides(p, testpdf.Invisible) }), Options{OCR: "auto"}, false},
		"wrong layer": {
			onCard(func(p *testpdf.Page) { scanned(p); p.Text(30, 50, "Nonsense", testpdf.Invisible) }), Options{OCR: "force"}, true,
		},
		"text": {onCard(tides), Options{OCR: "auto"}, false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if got, codes := convertScan(t, c.pdf, c.opts); got != want || slices.Contains(codes, "ocr_used") != c.used {
				t.Errorf("got %v and:\n%s\nwant:\n%s", codes, got, want)
			}
		})
	}
}

func TestOCRAddsToThePagesOwnText(t *testing.T) {
	const pictured, typed = "Boats may not anchor here", "This sentence is typed, and appears once."
	picture := photograph(t, func(p *testpdf.Page) { p.Text(40, 120, pictured, testpdf.Size(18)) })
	page := func(size float64) []byte {
		return onCard(func(p *testpdf.Page) {
			p.Image(0, 300-300*size, 320*size, 300*size, picture)
			p.Text(20, 60, typed)
		})
	}
	for name, c := range map[string]struct {
		pdf  []byte
		mode string
		read int
	}{
		"stamped scan":      {page(1), "auto", 1},
		"picture":           {page(0.6), "auto", 0},
		"picture, if asked": {page(0.6), "images", 1},
	} {
		if got, _ := convertScan(t, c.pdf, Options{OCR: c.mode}); strings.Count(got, typed) != 1 || strings.Count(got, pictured) != c.read {
			t.Errorf("%s:\n%s", name, got)
		}
	}
}

func TestOCRReadsAFontWithNoUnicodeMap(t *testing.T) {
	const typed, unmapped = "This line is in a font that says what its letters are.", "Boats may not anchor here"
	for _, other := range []string{"", typed} {
		doc := testpdf.New()
		p := doc.Page(card)
		toUnicode := doc.Stream("", []byte("1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfrange <21> <7e> <e021> endbfrange"))
		font := p.Resource("Font", "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode "+toUnicode.String()+" >>")
		p.Text(30, 60, other)
		p.Raw("BT " + font + " 11 Tf 30 200 Td (" + unmapped + ") Tj ET")
		if _, err := Convert(t.Context(), "", doc.Bytes(), Options{}); other == "" && (diag.CodeOf(err) != conversion.CodeNeedsOCR || !strings.Contains(err.Error(), "--ocr")) {
			t.Errorf("without OCR, got %v", err)
		}
		got, codes := convertScan(t, doc.Bytes(), Options{OCR: "auto"})
		if want := strings.TrimSpace(other+"\n\n"+unmapped) + "\n"; got != want || !slices.Equal(codes, []diag.Code{"ocr_used"}) {
			t.Errorf("got %v and:\n%s", codes, got)
		}
	}
}

func TestCancelledOCRIsNoFailureOfTheFile(t *testing.T) {
	picture := photograph(t, func(p *testpdf.Page) { drawTides(p) })
	doc := testpdf.New()
	for range 3 {
		doc.Page(card).Image(0, 0, card.Width, card.Height, picture)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	heard := 0
	_, err := convert(ctx, "", doc.Bytes(), Options{OCR: "auto"}, source.Pace{Workers: 1, Progress: func(int, int) {
		if heard++; heard == 3+1 { // all are read, and one is recognised
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAnInterruptedBatchLeavesNoScratch(t *testing.T) {
	input, scratch := filepath.Join(t.TempDir(), "a.pdf"), t.TempDir()
	if err := os.WriteFile(input, onCard(func(p *testpdf.Page) { drawTides(p) }), 0o600); err != nil {
		t.Fatal(err)
	}
	t.Setenv("TMPDIR", scratch)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	go func() {
		for ; ctx.Err() == nil; time.Sleep(time.Millisecond) {
			if files, _ := filepath.Glob(filepath.Join(scratch, "*", "*")); len(files) > 0 {
				cancel()
			}
		}
	}()
	_, err := ConvertAll(ctx, []string{input}, Options{OCR: "force", OCREngine: "ocrmypdf"}, Batch{})
	if left, _ := os.ReadDir(scratch); !errors.Is(err, context.Canceled) || len(left) > 0 {
		t.Errorf("got %v, and left %v", err, left)
	}
}
