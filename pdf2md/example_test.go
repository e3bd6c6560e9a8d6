package pdf2md_test

import (
	"context"
	"errors"
	"fmt"
	"log"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// birds stands in for os.ReadFile("birds.pdf").
func birds() []byte {
	doc := testpdf.New()
	page := doc.Page(testpdf.Letter)
	page.Text(72, 150, "Wrens", testpdf.HelveticaBold, testpdf.Size(20))
	page.Text(72, 190, "Wrens are small brown birds that sing ").Then("very", testpdf.HelveticaOblique).Then(" loudly.")
	return doc.Bytes()
}

func ExampleConvert() {
	result, err := pdf2md.Convert(context.Background(), "birds.pdf", birds(), pdf2md.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", result.Output)
	// Output:
	// ---
	// title: "Wrens"
	// pages: 1
	// source: "birds.pdf"
	// ---
	//
	// # Wrens
	//
	// Wrens are small brown birds that sing *very* loudly.
}

func ExampleConvert_chunks() {
	result, err := pdf2md.Convert(context.Background(), "", birds(), pdf2md.Options{To: "chunks", ChunkSize: 2000})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", result.Output)
	// Output:
	// {"version":1,"index":0,"headings":["Wrens"],"pages":[1],"text":"# Wrens\n\nWrens are small brown birds that sing *very* loudly."}
}

func ExampleError() {
	_, err := pdf2md.Convert(context.Background(), "", []byte("<html>"), pdf2md.Options{})
	if failure, ok := errors.AsType[*pdf2md.Error](err); ok {
		fmt.Println(failure.Code)
	}
	// Output: not_pdf
}

func ExampleInspect() {
	found, err := pdf2md.Inspect(context.Background(), "birds.pdf", birds(), pdf2md.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(found.Pages, "page in", found.Fonts[0].Name, "at", found.BodySize, "pt; needs OCR:", found.NeedsOCR)
	fmt.Println(found.Command)
	// Output:
	// 1 page in Helvetica at 11 pt; needs OCR: false
	// mdbridge pdf2md birds.pdf
}

func ExampleRead() {
	doc := testpdf.New()
	page := doc.Page(testpdf.Letter)
	for i, row := range [][2]string{{"Bird", "Grams"}, {"Wren", "10"}, {"Robin", "18"}, {"Jay", "170"}} {
		y := 150 + 18*float64(i)
		font := testpdf.Helvetica
		if i == 0 {
			font = testpdf.HelveticaBold
		}
		page.Text(72, y, row[0], font)
		page.Text(200, y, row[1], font)
	}

	document, err := pdf2md.Read(context.Background(), "weights.pdf", doc.Bytes(), pdf2md.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, block := range document.Blocks {
		for _, cell := range block.Cells {
			if cell.Row >= block.HeaderRows && cell.Column == 1 {
				fmt.Println(cell.Text)
			}
		}
	}
	// Output:
	// 10
	// 18
	// 170
}
