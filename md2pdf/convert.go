// Package md2pdf prints Markdown as a typeset PDF, through an installed Chromium,
// Chrome, Edge or Brave or with an engine of its own, or writes it as HTML, DOCX, EPUB or RTF.
// The same input gives the same bytes.
package md2pdf

import (
	"context"
	"slices"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
)

// Convert prints one document. Its images and links are found from path, which
// is not read; an empty path means a file in the working folder. Each call may
// start a browser, so a [Converter] or [ConvertAll] is much quicker for many.
func Convert(ctx context.Context, path string, markdown []byte, opts Options) (*Result, error) {
	c, err := NewConverter(opts)
	if err != nil {
		return nil, err
	}
	defer c.Close()
	return c.Convert(ctx, path, markdown)
}

// ConvertAll prints files, folders and globs with one browser. A document that
// fails is counted in the Summary and stops nothing; the error is for the run
// as a whole, such as a wrong option.
func ConvertAll(ctx context.Context, inputs []string, opts Options, b Batch) (Summary, error) {
	if opts.To == "" {
		implied, err := formatOf(b.Output)
		if err != nil {
			return Summary{}, err
		}
		opts.To = string(implied)
	}
	p := newPrinter(opts)
	defer p.Close()
	c, err := newConverter(opts, p)
	if err != nil {
		return Summary{}, err
	}
	conv := batch.Converter{From: document.Extensions, To: c.format.extension(), Binary: c.format != asHTML && c.format != asRTF}
	conv.Convert = func(ctx context.Context, doc batch.Document) ([]byte, []Message, error) { return c.convert(ctx, doc) }
	conv.MaxSize = limit.Size(opts.MaxSize)
	if opts.Merge {
		conv.Merge = c.convert
	}
	return batch.Run(ctx, inputs, conv, b)
}

func newPrinter(o Options) *printer.Printer {
	return &printer.Printer{Browser: o.Browser, NoSandbox: o.NoSandbox, Timeout: o.timeout()}
}

// convert makes one file of its inputs.
func (c *converter) convert(ctx context.Context, inputs ...batch.Document) ([]byte, []Message, error) {
	if c.format != asPDF {
		return c.export(ctx, inputs)
	}
	file, messages, err := c.print(ctx, inputs)
	if err != nil {
		return nil, messages, err
	}
	return file.Bytes(), messages, nil
}

// distinct drops repeats, such as one warning for each use of a missing file.
func distinct(messages []Message) []Message {
	seen := map[Message]bool{}
	return slices.DeleteFunc(messages, func(m Message) bool {
		repeat := seen[m]
		seen[m] = true
		return repeat
	})
}
