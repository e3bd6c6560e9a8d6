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
