package pdf2md_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"

	"github.com/mdbridge/mdbridge/conversion"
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
	result, err := pdf2md.Convert(context.Background(), "", birds(), pdf2md.Options{To: pdf2md.ToChunks, ChunkSize: 2000})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", result.Output)
	// Output:
	// {"version":1,"index":0,"headings":["Wrens"],"pages":[1],"text":"# Wrens\n\nWrens are small brown birds that sing *very* loudly."}
}

func ExampleError() {
	_, err := pdf2md.Convert(context.Background(), "", []byte("<html>"), pdf2md.Options{})
	if failure, ok := errors.AsType[*pdf2md.Error](err); ok && failure.Code == conversion.CodeNotPDF {
		fmt.Println("this is not a PDF")
	}
	// Output: this is not a PDF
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

// This prints the last column of each table, without its header.
func ExampleRead() {
	pdf, err := os.ReadFile("../testdata/sample.pdf")
	if err != nil {
		log.Fatal(err)
	}
	document, err := pdf2md.Read(context.Background(), "sample.pdf", pdf, pdf2md.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, block := range document.Blocks {
		if block.Kind != pdf2md.BlockTable {
			continue
		}
		for _, cell := range block.Cells {
			if cell.Row >= block.HeaderRows && cell.Column == block.Columns-1 {
				fmt.Println(cell.Text)
			}
		}
	}
	// Output:
	// 1.5
	// 8.0
	// 21.5
	// 14.0
}

// Constants name the values of the options that are strings.
func ExampleOptions() {
	opts := pdf2md.Options{To: pdf2md.ToText, Tables: pdf2md.TablesNone, OCR: pdf2md.OCRAuto}
	result, err := pdf2md.Convert(context.Background(), "birds.pdf", birds(), opts)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s", result.Output)
	// Output:
	// Wrens
	//
	// Wrens are small brown birds that sing very loudly.
}
