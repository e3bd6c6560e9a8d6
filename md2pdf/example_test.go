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
	result, err := md2pdf.Convert(context.Background(), "minutes.md", markdown, md2pdf.Options{PageSize: "Letter", TOC: new(true)})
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

func ExampleConverter() {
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

func ExampleUseBundle() {
	// A program may also embed the file.
	archive, err := os.ReadFile("mdbridge_0.1.0_bundle.zip")
	if err != nil {
		log.Fatal(err)
	}
	if err := md2pdf.UseBundle(archive); err != nil {
		log.Fatal(err)
	}
}
