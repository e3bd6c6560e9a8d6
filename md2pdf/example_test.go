package md2pdf_test

import (
	"context"
	"fmt"
	"log"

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
