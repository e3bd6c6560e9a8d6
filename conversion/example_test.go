package conversion_test

import (
	"context"
	"errors"
	"fmt"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/md2pdf"
)

// Errors and warnings both have a code, which a program compares with the constants.
func ExampleCode() {
	ctx, opts := context.Background(), md2pdf.Options{To: md2pdf.ToHTML}

	_, err := md2pdf.Convert(ctx, "", []byte("%PDF-1.7\n\x00"), opts)
	if failure, ok := errors.AsType[*conversion.Error](err); ok && failure.Code == conversion.CodeNotMarkdown {
		fmt.Println("the first document is not Markdown")
	}

	result, err := md2pdf.Convert(ctx, "", []byte("See [the budget](#budget)."), opts)
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, message := range result.Messages {
		if message.Level == conversion.LevelWarning && message.Code == conversion.CodeDeadLink {
			fmt.Println("the second has a dead link")
		}
	}
	// Output:
	// the first document is not Markdown
	// the second has a dead link
}
