package md2pdf

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/browser"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/printer"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset"
)

// builtin is the built-in engine of a run.
type builtin struct {
	typeset.Typesetter
	// announced says that the run has already warned that it found no browser.
	announced atomic.Bool
	// checkTempFolder looks once. Some browsers start without that folder, and only then cannot print.
	checkTempFolder func() error
}

func (c *converter) checkEngine() error {
	c.builtin = &builtin{checkTempFolder: sync.OnceValue(browser.CheckTempFolder)}
	switch c.Engine = strings.ToLower(cmp.Or(c.Engine, EngineAuto)); c.Engine {
	case EngineAuto, EngineBrowser, EngineBuiltin:
		return nil
	}
	return fmt.Errorf("--engine: %q is none of auto, browser and builtin", c.Engine)
}

// print makes one PDF of its inputs.
func (c *converter) print(ctx context.Context, inputs []batch.Document) (*pdffile.File, []Message, error) {
	if c.Engine != EngineBuiltin {
		c.printer.Start()
	}
	d := &draft{converter: c}
	job, err := d.prepare(ctx, inputs)
	if err != nil {
		return nil, d.messages, err
	}
	engine := d.printWithBrowser
	if d.wantsBuiltin(ctx) {
		engine = d.typeset
	}
	file, err := engine(ctx, job)
	if err == nil {
		file.SetMetadata(c.metadata(job.Document.Meta))
	}
	return file, distinct(d.messages), err
}

// wantsBuiltin waits for the browser if the choice depends on it. A browser that --browser names has no fallback.
func (d *draft) wantsBuiltin(ctx context.Context) bool {
	if d.Engine != EngineAuto || d.Browser != "" {
		return d.Engine == EngineBuiltin
	}
	failure := cmp.Or(d.builtin.checkTempFolder(), d.printer.Ready(ctx))
	if failure == nil || ctx.Err() != nil {
		return false
	}
	if !d.builtin.announced.Swap(true) {
		d.messages = append(d.messages, diag.Warnf(conversion.CodeBuiltinEngine, "printed with the built-in engine (--engine builtin chooses it without this line): %v", failure))
	}
	return true
}

func (d *draft) printWithBrowser(ctx context.Context, job printer.Job) (*pdffile.File, error) {
	file, messages, err := d.printer.Print(ctx, job)
	if d.messages = append(d.messages, messages...); job.Appearance.Shows(appearance.Chapter) {
		d.messages = append(d.messages, diag.Warnf(conversion.CodeNoChapter, "{{chapter}} is left blank, as a browser cannot print it; use --engine builtin"))
	}
	return file, err
}

func (d *draft) typeset(ctx context.Context, job printer.Job) (*pdffile.File, error) {
	e := &export.Input{Job: job, FrontMatter: d.first.Fields}
	d.keepVariables(e)
	file, err := limit.Within(ctx, d.timeout(), func(ctx context.Context) (*pdffile.File, error) {
		return d.builtin.Print(ctx, e, d.printer)
	})
	d.messages = append(d.messages, e.Messages...)
	return file, err
}
