package pdf2md

import (
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md/internal/render"
)

// Options are a user's choices. The zero value gives good Markdown.
type Options struct {
	// Pages selects pages, as in "1-3,7,10-". Empty means all.
	Pages string
	// PageBreaks puts <!-- page N --> where each page starts.
	PageBreaks bool
	// KeepFurniture keeps running heads, footers and page numbers.
	KeepFurniture bool
	// NoFrontMatter omits the YAML front matter.
	NoFrontMatter bool
	// FigureText keeps the text in charts and diagrams, such as axis labels.
	FigureText bool
	// Tables is how tables are written: "pipe" (or empty) for GFM tables, "html"
	// to keep merged cells, or "none" for plain lines.
	Tables string
}

func (o Options) validate() error {
	switch render.TableStyle(o.Tables) {
	case "", render.PipeTables, render.HTMLTables, render.NoTables:
	default:
		return diag.Errorf(diag.Usage, "unknown table style %q; use pipe, html or none", o.Tables)
	}
	_, err := parsePages(o.Pages)
	return err
}

// Result is one converted document.
type Result struct {
	// Output is the Markdown.
	Output []byte
	// Messages holds the warnings, and notes on what was left out.
	Messages []Message
}

// Message is a warning or a note, with a stable code.
type Message = diag.Message

// Error is a failure with a stable code; find it with errors.As.
type Error = diag.Error
