package pdf2md

import (
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
)

// A smaller chunk would have no room for text inside a nested list.
const minChunkSize = 50

// output is a format that can be written.
type output struct {
	extension string
	// separator goes between two documents on one stream.
	separator string
	write     func(*analysis, *doc.Document, Options) []byte
}

var outputs = map[string]output{
	"":         {".md", "\n", writeMarkdown},
	ToMarkdown: {".md", "\n", writeMarkdown},
	ToText:     {".txt", "\n", writeText},
	ToJSON:     {".json", "", writeJSON},
	ToChunks:   {".jsonl", "", writeChunks},
}

func (o Options) validateOutput() error {
	switch _, known := outputs[o.To]; {
	case !known:
		return diag.Errorf(diag.Usage, "unknown output format %q; use markdown, text, json or chunks", o.To)
	case o.To != ToChunks && (o.ChunkSize != 0 || o.ChunkBy != ""):
		return diag.Errorf(diag.Usage, "--chunk-size and --chunk-by need --to chunks")
	case o.ChunkSize != 0 && o.ChunkSize < minChunkSize:
		return diag.Errorf(diag.Usage, "--chunk-size is %d; give %d characters or more, or 0 for no limit", o.ChunkSize, minChunkSize)
	case o.ChunkBy != "" && o.ChunkBy != ChunkByHeading && o.ChunkBy != ChunkByPage:
		return diag.Errorf(diag.Usage, "unknown --chunk-by %q; use heading or page", o.ChunkBy)
	}
	return nil
}

func writeMarkdown(_ *analysis, document *doc.Document, opts Options) []byte {
	return render.Markdown(document, render.Options{
		FrontMatter: !opts.NoFrontMatter, PageBreaks: opts.PageBreaks, Tables: render.TableStyle(opts.Tables),
	})
}

func writeText(_ *analysis, document *doc.Document, opts Options) []byte {
	return render.Text(document, opts.PageBreaks)
}

func writeJSON(all *analysis, document *doc.Document, _ Options) []byte {
	var pages []render.Page
	for _, p := range all.parts {
		for _, sheet := range p.file.Sheets {
			pages = append(pages, render.Page{Number: p.file.Number(sheet), Box: sheet.OnPage(sheet.Box)})
		}
	}
	return render.JSON(document, pages)
}

func writeChunks(_ *analysis, document *doc.Document, opts Options) []byte {
	return render.Chunks(document, render.ChunkOptions{
		Size: opts.ChunkSize, ByPage: opts.ChunkBy == ChunkByPage, Tables: render.TableStyle(opts.Tables),
	})
}
