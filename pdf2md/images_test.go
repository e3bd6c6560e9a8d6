package pdf2md

import (
	"encoding/base64"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// outputOf returns the output with each image's name cut down to its page.
func outputOf(t *testing.T, pdf []byte, opts Options) string {
	t.Helper()
	opts.NoFrontMatter = true
	return regexp.MustCompile(`in_assets/page-0*(\d+)-\w+\.\w+`).ReplaceAllString(string(mustConvert(t, pdf, opts).Output), "p$1")
}

func TestWhichPicturesAreKept(t *testing.T) {
	doc := testpdf.New()
	for i, draw := range []func(*testpdf.Page){
		func(p *testpdf.Page) { p.Image(72, 300, 30, 30, quarters()) },
		func(p *testpdf.Page) { p.Image(0, 300, 612, 300, quarters()) },
		func(p *testpdf.Page) { p.Image(72, 300, 8, 8, quarters()); p.Image(72, 400, 400, 6, quarters()) },
		func(p *testpdf.Page) { p.Image(60, 185, 300, 45, quarters()) },
	} {
		p := doc.Page(testpdf.Letter)
		p.Image(480, 30, 60, 60, nil) // a logo
		draw(p)
		p.Text(72, 200, []string{"A small one.", "A wide one.", "Specks.", "A background lies behind these words,\nand behind all of the line after them."}[i])
	}
	want := "A small one.\n\n![](p1)\n\nA wide one.\n\n![](p2)\n\nSpecks.\n\nA background lies behind these words, and behind all of the line after them.\n"
	if got := outputOf(t, doc.Bytes(), Options{Images: "extract"}); got != want {
		t.Errorf("got:\n%s", got)
	}
	counted, plain := mustConvert(t, doc.Bytes(), Options{Stats: true}), mustConvert(t, doc.Bytes(), Options{})
	if counted.Stats.Images != 2 || string(counted.Output) != string(plain.Output) || strings.Contains(string(plain.Output), "![") {
		t.Errorf("without --images, counted %d in:\n%s", counted.Stats.Images, counted.Output)
	}
}

func captioned() []byte {
	return onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		barChart(p, 200)
		p.Text(100, 380, "Figure 1. Yields [t] rose.")
	})
}

func TestFigureInEachFormat(t *testing.T) {
	for to, want := range map[string]string{
		"markdown": "\n\n![Figure 1. Yields \\[t\\] rose.](p1)\n\n<!-- figure: 2001 2002 2003 2004 2005 2006 -->\n\nFigure 1. Yields [t] rose.\n",
		"text":     "\n\n[Image: Figure 1. Yields [t] rose.] p1\n\n",
		"json":     `"src":"p1","text":"Figure 1. Yields [t] rose."}`,
		"chunks":   `\n\n![Figure 1. Yields \\[t\\] rose.](p1)\n\n`,
	} {
		if got := outputOf(t, captioned(), Options{Images: "extract", To: to}); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q:\n%s", to, want, got)
		}
	}
	if got := outputOf(t, captioned(), Options{Images: "extract", To: "chunks", ChunkSize: 50}); !strings.Contains(got, `"text":"![](p1)"`) {
		t.Errorf("a small chunk cut the image:\n%s", got)
	}
}

func TestEmbedHoldsWhatExtractWrites(t *testing.T) {
	extracted, embedded := mustConvert(t, captioned(), Options{Images: "extract"}), mustConvert(t, captioned(), Options{Images: "embed"})
	address := "](data:image/png;base64," + base64.StdEncoding.EncodeToString(extracted.Assets[0].Data) + ")"
	if !strings.Contains(string(embedded.Output), address) || embedded.Assets != nil {
		t.Errorf("got %d assets and:\n%.300s", len(embedded.Assets), embedded.Output)
	}
}

// described returns a tagged page whose figure has this alternative text.
func described(alt string, draw func(*testpdf.Page)) []byte {
	return onePage(func(doc *testpdf.Document, p *testpdf.Page) {
		root := doc.Object("")
		figure := doc.Object(fmt.Sprintf("<< /S /Figure /P %v /Pg %v /K 0 /Alt %s >>", root, p.Ref, testpdf.String(alt)))
		doc.Set(root, fmt.Sprintf("<< /Type /StructTreeRoot /K [%v] /ParentTree << /Nums [0 [%[1]v]] >> >>", figure))
		doc.Catalog, p.Entries = "/MarkInfo << /Marked true >> /StructTreeRoot "+root.String(), "/StructParents 0"
		p.Raw("/Figure << /MCID 0 >> BDC")
		draw(p)
		p.Raw("EMC")
	})
}

func TestAlternativeTextNeedsNoFlag(t *testing.T) {
	photo := func(p *testpdf.Page) { p.Image(72, 200, 200, 100, nil) }
	square := func(p *testpdf.Page) { p.Fill(72, 200, 80, 80, testpdf.Color{R: 1}) }
	for _, draw := range []func(*testpdf.Page){photo, square, func(p *testpdf.Page) { barChart(p, 200) }} {
		wantBody(t, described("A wren\non a <twig>", draw), Options{NoComments: true}, `![A wren on a \<twig>]()`)
	}
	for _, alt := range []string{"IMG_0042.JPG", `C:\Users\ann\wren`, "Picture 3", "https://example.com/w", "A bird\n\nDescription automatically generated", " "} {
		wantBody(t, described(alt, photo), Options{}, "")
	}
}

func TestPictureDoesNotEndAList(t *testing.T) {
	pdf := onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		p.Text(72, 200, "1. Open the lid.")
		p.Image(72, 215, 200, 100, nil)
		p.Text(72, 340, "2. Pour the tea.")
	})
	if got := outputOf(t, pdf, Options{Images: "extract"}); !strings.HasSuffix(got, "1. Open the lid.\n\n   ![](p1)\n\n2. Pour the tea.\n") {
		t.Errorf("got:\n%s", got)
	}
}

func TestImagesAreTheSameAtAnyPaceAndFromTheCache(t *testing.T) {
	doc := testpdf.New()
	for i := range 4 {
		p := doc.Page(testpdf.Letter)
		p.Text(72, 150, fmt.Sprintf("Here is chart %c, which shows the harvest.", 'A'+i))
		barChart(p, float64(200+50*i))
	}
	opts := Options{Images: "extract", CacheDir: t.TempDir()}
	first, err := convert(t.Context(), "in.pdf", doc.Bytes(), opts, source.Pace{Workers: 1})
	if err != nil || len(first.Assets) == 0 {
		t.Fatal(first, err)
	}
	cached := mustConvert(t, doc.Bytes(), opts)
	parallel, err := convert(t.Context(), "in.pdf", doc.Bytes(), Options{Images: "extract"}, source.Pace{Workers: 4})
	if err != nil || !reflect.DeepEqual(parallel, first) {
		t.Errorf("four workers gave another result, or %v", err)
	}
	if codes := codesOf(cached.Messages); codes[len(codes)-1] != conversion.CodeCached || !reflect.DeepEqual(cached.Assets, first.Assets) {
		t.Errorf("the cache gave %v and %d assets", codes, len(cached.Assets))
	}
}

// Tables, formulas and forms all look at rules, and none may try each pair.
func TestPlotOfManyRulesAndCurvesIsOneImage(t *testing.T) {
	pdf := onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		p.Text(72, 170, "Here x = 1 throughout.")
		var paths strings.Builder
		for i := range 65_000 {
			x, y := 80+1.6*float64(i%260), 200+1.4*float64(i/260)
			fmt.Fprintf(&paths, "%.1f %.1f m %.1f %.1f l S\n", x, y, x+9*float64(min(i%3, 1)), y+9*float64(1-i%3%2))
		}
		p.Raw("0.1 w " + paths.String())
	})
	if got, want := outputOf(t, pdf, Options{Images: "extract", ImageDPI: 10}), "Here x = 1 throughout.\n\n![](p1)\n"; !strings.HasSuffix(got, want) {
		t.Errorf("got:\n%s", got)
	}
}

func TestOnlyAPictureThatMayBeAScanNeedsOCR(t *testing.T) {
	photo := func(p *testpdf.Page) { p.Image(72, 200, 400, 200, quarters()) }
	for name, c := range map[string]struct {
		draw  func(*testpdf.Page)
		opts  Options
		warns bool
	}{
		"extracted":        {photo, Options{Images: "extract"}, false},
		"embedded":         {photo, Options{Images: "embed"}, false},
		"left out":         {photo, Options{}, true},
		"all that is read": {photo, Options{Images: "extract", Pages: "2"}, true},
		"filling the page": {scan, Options{Images: "extract"}, true},
		"after OCR":        {func(p *testpdf.Page) { p.Image(0, 0, p.Width, p.Height, quarters()) }, Options{Images: "extract", OCR: "auto", OCRDPI: 70}, false},
	} {
		messages := mustConvert(t, withPage(c.draw), c.opts).Messages
		if slices.Contains(codesOf(messages), conversion.CodeNeedsOCR) != c.warns {
			t.Errorf("%s: got %v", name, messages)
		}
	}
}
