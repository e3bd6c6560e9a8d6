package pdf2md_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md"
)

func ExampleConvertAll() {
	archive := makeArchive()
	defer os.RemoveAll(archive)

	summary, err := pdf2md.ConvertAll(context.Background(), []string{archive}, pdf2md.Options{}, pdf2md.Batch{
		Output: filepath.Join(archive, "notes"),
		OnOutcome: func(o pdf2md.Outcome) {
			if o.Status == "failed" {
				fmt.Println(filepath.Base(o.Input), "failed:", o.Messages[len(o.Messages)-1].Code)
			} else {
				fmt.Println("wrote", filepath.Base(o.Output))
			}
		},
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(summary.Converted, "converted,", summary.Failed, "failed")
	// Output:
	// empty.pdf failed: empty_file
	// wrote report.md
	// 1 converted, 1 failed
}

// makeArchive returns a new folder with a good PDF and an empty one.
func makeArchive() string {
	dir, err := os.MkdirTemp("", "archive")
	if err != nil {
		log.Fatal(err)
	}
	for name, pdf := range map[string][]byte{"report.pdf": testpdf.Simple("Sales rose."), "empty.pdf": nil} {
		if err := os.WriteFile(filepath.Join(dir, name), pdf, 0o644); err != nil {
			log.Fatal(err)
		}
	}
	return dir
}
