package pdf2md_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md"
)

var update = flag.Bool("update", false, "rewrite the golden files; then read the diff")

func TestGoldenDocuments(t *testing.T) {
	sample, err := os.ReadFile("../testdata/sample.pdf")
	if err != nil {
		t.Fatal(err)
	}
	for name, pdf := range map[string][]byte{"sample": sample, "paper": paper(), "ledger": ledger()} {
		t.Run(name, func(t *testing.T) {
			result, err := pdf2md.Convert(t.Context(), name+".pdf", pdf, pdf2md.Options{PageBreaks: true})
			if err != nil {
				t.Fatal(err)
			}
			golden := filepath.Join("testdata", name+".golden.md")
			if *update {
				if err := os.WriteFile(golden, result.Output, 0o644); err != nil {
					t.Fatal(err)
				}
			}
			if want, err := os.ReadFile(golden); err != nil || string(want) != string(result.Output) {
				t.Errorf("the result differs from %s (%v):\n%s", golden, err, result.Output)
			}
		})
	}
}

// paper has two columns, running heads, a footnote, and a second page.
func paper() []byte {
	doc := testpdf.New()
	doc.Info = map[string]string{"Title": "Silt: a first look", "Author": "River Survey", "CreationDate": "D:20240131120000Z"}
	body := []testpdf.Option{testpdf.Times, testpdf.Size(10)}
	heading := []testpdf.Option{testpdf.TimesBold, testpdf.Size(12)}
	first, second := doc.Page(testpdf.Letter), doc.Page(testpdf.Letter)
	for i, p := range []*testpdf.Page{first, second} {
		p.Text(72, 45, "Journal of Slow Water", testpdf.TimesItalic, testpdf.Size(9))
		p.Text(303, 755, strconv.Itoa(i+1), body...)
	}
	first.Text(220, 110, "Silt: A First Look", testpdf.TimesBold, testpdf.Size(22))
	first.Text(72, 160, "1 Introduction", heading...)
	first.Text(72, 180, "A river carries far more of the land to the sea than\n"+
		"anyone on its banks would guess. Most of it is trans-\nported in a few days of flood, when nobody can safely\n"+
		"take a sample.", body...)
	first.Text(128, 212, "1", testpdf.Times, testpdf.Size(6))
	first.Text(84, 228, "We fixed a row of bottles to the pier of a bridge,", body...)
	first.Text(72, 240, "so that each one filled as the water rose to meet it, and", body...)
	first.Line(72, 690, 150, 690)
	first.Text(72, 699, "1", testpdf.Times, testpdf.Size(5))
	first.Text(75, 702, "Or wants to, in that weather.", testpdf.Times, testpdf.Size(8))
	first.Text(320, 160, "weighed what had settled in them a week later.", body...)
	first.Text(320, 190, "1.1 Method", heading...)
	first.Text(320, 210, "Each bottle was treated in the same three steps:", body...)
	first.Text(330, 228, "1.  Pour off the clear water.\n2.  Dry the rest at 105 degrees.\n3.  Weigh it twice.", body...)
	first.Text(320, 274, "The weights of 2 * 3 bottles in <row> were lost, which", body...)
	second.Text(72, 100, "leaves eighteen, and they all tell the same story about\nthe first hour of a flood.", body...)
	second.Text(72, 145, "2 Results", heading...)
	second.Text(72, 165, "The load grows with the cube of the speed, as in:", body...)
	second.Text(90, 185, "for b in bottles:\n    load += b.speed ** 3", testpdf.Courier, testpdf.Size(9))
	return doc.Bytes()
}

// ledger has a ruled table over two pages, and the same on a page turned sideways.
func ledger() []byte {
	doc := testpdf.New()
	grid := func(p *testpdf.Page, rows [][3]string) {
		for i, row := range append([][3]string{{"Month", "Gauge | site", "Tonnes"}}, rows...) {
			font, y := testpdf.Helvetica, 140+20*float64(i)
			if i == 0 {
				font = testpdf.HelveticaBold
			}
			for j, cell := range row {
				p.Box(72+150*float64(j), y, 150, 20)
				p.Text(78+150*float64(j), y+14, cell, font)
			}
		}
	}
	for page := range 2 {
		p := doc.Page(testpdf.Letter)
		if page == 0 {
			p.Text(72, 110, "Loads by month", testpdf.HelveticaBold, testpdf.Size(18))
		}
		var rows [][3]string
		for i := 3 * page; i < 3*page+3; i++ {
			rows = append(rows, [3]string{fmt.Sprintf("2024-%02d", i+1), "Old bridge", strconv.Itoa(900 + 70*i*i)})
		}
		grid(p, rows)
	}
	turned := doc.Page(testpdf.Letter)
	turned.Rotate = 90
	turned.Text(72, 110, "Loads by year", testpdf.HelveticaBold, testpdf.Size(18))
	grid(turned, [][3]string{{"2022", "Ford", "8100"}, {"2023", "Ford", "12400"}})
	return doc.Bytes()
}
