// This program is given a bundle and a PDF with a table.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/md2pdf"
	"github.com/mdbridge/mdbridge/pdf2md"
)

func main() {
	ctx := context.Background()
	if err := md2pdf.UseBundle(must(os.ReadFile(os.Args[1]))); err != nil {
		log.Fatal(err)
	}
	fmt.Println(printFormulas(ctx), "documents with formulas")

	document := must(pdf2md.Read(ctx, os.Args[2], must(os.ReadFile(os.Args[2])), pdf2md.Options{}))
	for _, block := range document.Blocks {
		if block.Kind != pdf2md.BlockTable {
			continue
		}
		var heads []string
		for _, cell := range block.Cells {
			if cell.Row == 0 {
				heads = append(heads, cell.Text)
			}
		}
		fmt.Println(strings.Join(heads, " | "))
	}
}

// printFormulas prints ten documents at once, and counts those whose own formula was typeset.
func printFormulas(ctx context.Context) int32 {
	converter := must(md2pdf.NewConverter(md2pdf.Options{PageSize: md2pdf.PageA5}))
	defer converter.Close()
	var typeset atomic.Int32
	var group sync.WaitGroup
	for n := range 10 {
		group.Go(func() {
			formula := fmt.Sprintf(`x^{%d}`, 20+n)
			printed := must(converter.Convert(ctx, "", []byte("The power $"+formula+"$ grows fast.\n")))
			found := must(pdf2md.Inspect(ctx, "", printed.Output, pdf2md.Options{}))
			back := must(pdf2md.Convert(ctx, "", printed.Output, pdf2md.Options{}))
			if len(printed.Messages) == 0 && strings.Contains(fmt.Sprint(found.Fonts), "KaTeX") && strings.Contains(string(back.Output), formula) {
				typeset.Add(1)
			}
		})
	}
	group.Wait()
	return typeset.Load()
}

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
