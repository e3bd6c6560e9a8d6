package pdf2md

import (
	"fmt"
	"image"
	"image/color"
	"slices"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

func TestInspect(t *testing.T) {
	doc := report(2)
	last := doc.Page(testpdf.A4)
	last.Rotate = 90
	scan(last)
	last.Annotate(72, 72, 20, 20, "/Subtype /Text /Contents (Hello)")
	last.Annotate(72, 99, 90, 20, "/Subtype /Widget /FT /Tx /T (name)")
	last.Link(72, 130, 90, 20, "https://example.com/")
	doc.Outline = []testpdf.Bookmark{{Title: "Scan", Page: last}}
	doc.Catalog = "/StructTreeRoot << /Type /StructTreeRoot >>"
	doc.Info["ModDate"] = "D:20240229"

	in, err := Inspect(t.Context(), "-it's.pdf", doc.Bytes(), Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ got, want string }{
		{fmt.Sprint(in.Pages, in.PageSizes), "3 [{612 792 2} {842 595 1}]"},
		{fmt.Sprint(in.Fonts), "[{Helvetica 468} {Helvetica-Bold 12}]"},
		{fmt.Sprint(in.BodySize, in.HeadingSizes), "11 [{1 18 2}]"},
		{fmt.Sprint(in.Outline, in.Tagged, in.Encrypted), "[{Scan 1 3}] true false"},
		{fmt.Sprint(in.FormFields, in.Annotations, in.Images), "1 1 1"},
		{fmt.Sprintf("%+v", in.Stats), "{Pages:3 Words:120 Headings:2 Tables:0 Lists:2 Images:1}"},
		{fmt.Sprint(in.NeedsOCR, in.OCRPages, codesOf(in.Messages)), "true [3] [needs_ocr]"},
		{in.Modified, "2024-02-29"},
		{in.Command, `mdbridge pdf2md --ocr './-it'\''s.pdf'`},
	} {
		if c.got != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestDrawMarksBlocksAndOmissions(t *testing.T) {
	pdf := withPage(func(p *testpdf.Page) {
		p.Text(72, 200, "Seen text.")
		p.Text(72, 400, "Unseen text.", testpdf.Invisible)
	})
	var pages []int
	err := Draw(t.Context(), pdf, Options{Pages: "2"}, func(page int, picture image.Image) error {
		pages = append(pages, page)
		// hues says whether a row of the page has any blue, and any red.
		hues := func(points int) (blue, red bool) {
			for x := range drawnPixels * 612 / 792 {
				c := color.RGBAModel.Convert(picture.At(x, points*drawnPixels/792)).(color.RGBA)
				blue, red = blue || c.B > c.R, red || c.R > c.B
			}
			return blue, red
		}
		if got := fmt.Sprint(hues(196)) + ", " + fmt.Sprint(hues(300)) + ", " + fmt.Sprint(hues(396)); got != "true false, false false, false true" {
			t.Errorf("blue and red at the text, between, and at the hidden text: %s", got)
		}
		return nil
	})
	if err != nil || !slices.Equal(pages, []int{2}) {
		t.Errorf("drew %v: %v", pages, err)
	}
}
