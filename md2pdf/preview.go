package md2pdf

import (
	"context"
	_ "embed"
	"fmt"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
	"github.com/mdbridge/mdbridge/themes"
)

//go:embed preview.md
var previewPage string

// Preview prints a sample page in each of the named built-in themes, as one
// PDF with a bookmark for each. The options' Theme and To are not used.
func Preview(ctx context.Context, names []string, opts Options) (_ *Result, err error) {
	defer diag.Recover(&err)
	if len(names) == 0 {
		return nil, diag.Errorf(diag.Usage, "there is no theme to preview")
	}
	p := newPrinter(opts)
	defer p.Close()
	var files []*pdffile.File
	var all []Message
	for _, name := range names {
		theme, err := themes.Get(name)
		if err != nil {
			return nil, diag.Errorf(diag.Usage, "%w", err)
		}
		opts.Theme, opts.To = theme.Name, string(asPDF)
		c, err := newConverter(opts, p)
		if err != nil {
			return nil, err
		}
		file, messages, err := c.print(ctx, []batch.Document{{Data: fmt.Appendf(nil, previewPage, theme.Name, theme.Description)}})
		if err != nil {
			return nil, err
		}
		files, all = append(files, file), append(all, messages...)
	}
	album, err := pdffile.Album(files, names)
	if err != nil {
		return nil, err
	}
	album.SetMetadata(pdffile.Metadata{Title: "mdbridge themes"})
	return &Result{Output: album.Bytes(), Messages: distinct(all)}, nil
}
