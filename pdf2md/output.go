package pdf2md

import (
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
)

// A smaller chunk would have no room for text inside a nested list.
const minChunkSize = 50

// output is a format that can be written.
type output struct {
	extension string
	// separator goes between two documents on one stream.
	separator string
	write     func(*source.File, *layout.Result, Options) []byte
}

var outputs = map[string]output{
	"":         {".md", "\n", writeMarkdown},
	"markdown": {".md", "\n", writeMarkdown},
	"text":     {".txt", "\n", writeText},
	"json":     {".json", "", writeJSON},
	"chunks":   {".jsonl", "", writeChunks},
}

func (o Options) validateOutput() error {
	switch _, known := outputs[o.To]; {
	case !known:
		return diag.Errorf(diag.Usage, "unknown output format %q; use markdown, text, json or chunks", o.To)
	case o.To != "chunks" && (o.ChunkSize != 0 || o.ChunkBy != ""):
		return diag.Errorf(diag.Usage, "--chunk-size and --chunk-by need --to chunks")
	case o.ChunkSize != 0 && o.ChunkSize < minChunkSize:
		return diag.Errorf(diag.Usage, "--chunk-size is %d; give %d characters or more, or 0 for no limit", o.ChunkSize, minChunkSize)
	case o.ChunkBy != "" && o.ChunkBy != "heading" && o.ChunkBy != "page":
		return diag.Errorf(diag.Usage, "unknown --chunk-by %q; use heading or page", o.ChunkBy)
	}
	return nil
}

func writeMarkdown(_ *source.File, laid *layout.Result, opts Options) []byte {
	return render.Markdown(laid.Document, render.Options{
		FrontMatter: !opts.NoFrontMatter, PageBreaks: opts.PageBreaks, Tables: render.TableStyle(opts.Tables),
	})
}

func writeText(_ *source.File, laid *layout.Result, opts Options) []byte {
	return render.Text(laid.Document, opts.PageBreaks)
}

func writeJSON(file *source.File, laid *layout.Result, _ Options) []byte {
	pages := make([]render.Page, len(file.Sheets))
	for i, sheet := range file.Sheets {
		pages[i] = render.Page{Number: sheet.Number, Box: sheet.OnPage(sheet.Box)}
	}
	return render.JSON(laid.Document, pages)
}

func writeChunks(_ *source.File, laid *layout.Result, opts Options) []byte {
	return render.Chunks(laid.Document, render.ChunkOptions{
		Size: opts.ChunkSize, ByPage: opts.ChunkBy == "page", Tables: render.TableStyle(opts.Tables),
	})
}
