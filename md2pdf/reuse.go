package md2pdf

import (
	"context"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// Converter converts many documents with the same options and one browser,
// which starts when a document first needs it. Many goroutines may use it at
// once; each then has a tab of its own, so a server should limit their number.
type Converter struct {
	shared *converter
	closed atomic.Bool
}

// NewConverter checks the options, and reads the stylesheets that they name.
// A mistake in them is an [*Error] with the code "usage".
func NewConverter(opts Options) (_ *Converter, err error) {
	defer diag.Recover(&err)
	shared, err := newConverter(opts, newPrinter(opts))
	if err != nil {
		return nil, err
	}
	return &Converter{shared: shared}, nil
}

// Convert converts one document. Its images and links are found from path,
// which is not read; an empty path means a file in the working folder.
func (c *Converter) Convert(ctx context.Context, path string, markdown []byte) (_ *Result, err error) {
	defer diag.Recover(&err)
	if c.closed.Load() {
		return nil, diag.Errorf(diag.Usage, "this Converter is closed")
	}
	output, messages, err := c.shared.convert(ctx, batch.Document{Path: path, Data: markdown})
	if err != nil {
		return nil, err
	}
	return &Result{Output: output, Messages: messages}, nil
}

// Close ends the browser, and fails the documents that it is still printing.
// It may be called more than once. The error is always nil.
func (c *Converter) Close() error {
	c.closed.Store(true)
	c.shared.printer.Close()
	return nil
}
