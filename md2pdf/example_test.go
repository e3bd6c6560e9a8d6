package md2pdf_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/mdbridge/mdbridge/md2pdf"
)

func Example() {
	markdown := []byte("# Minutes\n\nSee [the budget](#budget).\n")
	result, err := md2pdf.Convert(context.Background(), "minutes.md", markdown, md2pdf.Options{PageSize: md2pdf.PageLetter, TOC: new(true)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s\n", result.Output[:8])
	for _, message := range result.Messages {
		fmt.Println(message.Code, message.Text)
	}
	// Output:
	// %PDF-1.7
	// dead_link line 3: the link to "#budget" is printed as plain text: no heading has that id
}

// One browser prints all the documents, and Close ends it.
func ExampleNewConverter() {
	converter, err := md2pdf.NewConverter(md2pdf.Options{Theme: "academic", PageSize: md2pdf.PageA5})
	if err != nil {
		log.Fatal(err)
	}
	defer converter.Close()
	for _, note := range []string{"# Monday", "# Tuesday"} {
		result, err := converter.Convert(context.Background(), "", []byte(note))
		if err != nil {
			log.Print(err)
			continue
		}
		fmt.Printf("%s\n", result.Output[:4])
	}
	// Output:
	// %PDF
	// %PDF
}

// The built-in engine needs no browser. Constants name the values of the options that are strings.
func ExampleOptions() {
	opts := md2pdf.Options{To: md2pdf.ToPDF, Engine: md2pdf.EngineBuiltin, PageSize: md2pdf.PageA5, Margin: md2pdf.MarginTight}
	result, err := md2pdf.Convert(context.Background(), "", []byte("# Minutes"), opts)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s, with %d warnings\n", result.Output[:4], len(result.Messages))
	// Output: %PDF, with 0 warnings
}

// Each release has the bundle as a file. A program may read it, as here, or embed it.
func ExampleUseBundle() {
	archive, err := os.ReadFile("mdbridge_0.1.0_bundle.zip")
	if err != nil {
		log.Fatal(err)
	}
	if err := md2pdf.UseBundle(archive); err != nil {
		log.Fatal(err)
	}
}
