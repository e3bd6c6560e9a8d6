package cmd

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"image"
	"image/png"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// errLocked brings up the prompt. If no password comes, the file is described as it is.
var errLocked = diag.Errorf(batch.NeedsPassword, "locked")

// An inspector is the inspect command's flags.
type inspector struct {
	*console
	opts                    pdf2md.Options
	asJSON, draw, overwrite bool
	folder, passwordFile    string
	// writing is held while a temporary file exists.
	writing sync.Mutex
}

func newInspectCommand(c *console) *cobra.Command {
	in := &inspector{console: c}
	command := &cobra.Command{
		Use:   "inspect [flags] INPUT...",
		Short: "Tell what a PDF is, and how well it will convert",
		Long: `Tell what a PDF is, how well it will convert, and the command to run.

With --draw, write each page as a PNG with the converter's guesses on it: blocks
by kind, their reading order, table cells, and what is left out and why.`,
		Example: `  mdbridge inspect report.pdf
  mdbridge inspect archive/ --json | jq -r 'select(.needs_ocr).file'
  mdbridge inspect report.pdf --draw --pages 3    # writes report_pages/report-003.png`,
		Args: cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, inputs []string) error { return in.run(command.Context(), inputs) },
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.BoolVar(&in.asJSON, "json", false, "print one JSON object a line")
	flags.StringVar(&in.opts.Pages, "pages", "", "read only the pages in `LIST`, as in 1-3,7,10-")
	flags.StringVar(&in.passwordFile, "password-file", "", passwordFileHelp)
	flags.BoolVar(&in.draw, "draw", false, "draw the layout on each page, and print the pictures' names")
	flags.StringVarP(&in.folder, "output", "o", "", "draw into this `FOLDER` (default: NAME_pages beside the input)")
	flags.BoolVar(&in.overwrite, "overwrite", false, "replace existing pictures")
	command.MarkFlagsMutuallyExclusive("json", "draw")
	return command
}

func (in *inspector) run(ctx context.Context, inputs []string) (err error) {
	switch {
	case !in.draw && (in.folder != "" || in.overwrite):
		return diag.Errorf(diag.Usage, "-o and --overwrite need --draw; to save the description, redirect stdout")
	case in.folder == batch.Stdio:
		return diag.Errorf(diag.Usage, "pictures cannot go to stdout; name a folder with -o")
	}
	if err := in.opts.Validate(); err != nil {
		return err
	}
	view := &batchView{console: in.console}
	b := batch.Batch{Output: batch.Stdio, Stdin: in.in, Stdout: in.out, OnOutcome: view.messages}
	if in.opts.Password, err = in.password(in.passwordFile, &b); err != nil {
		return err
	}
	converter := batch.Converter{From: []string{".pdf"}, Convert: in.inspect}
	if in.draw {
		b.Jobs = 1 // so that numbered names follow the inputs' order
	} else if !in.asJSON {
		converter.Separator = "\n"
	}
	summary, err := batch.Run(ctx, inputs, converter, b)
	in.writing.Lock() // a cancelled run does not wait for its converter
	defer in.writing.Unlock()
	if err == nil && summary.Failed > 0 {
		return errReported
	}
	return err
}

func (in *inspector) inspect(ctx context.Context, doc batch.Document) (out []byte, _ []diag.Message, err error) {
	opts := in.opts
	var found *pdf2md.Inspection
	err = doc.Unlock(opts.Password, func(password string) (err error) {
		if opts.Password = password; in.draw {
			out, err = in.drawPages(ctx, doc, opts)
		} else if found, err = pdf2md.Inspect(ctx, doc.Path, doc.Data, opts); err == nil && found.NeedsPassword {
			err = errLocked
		}
		return err
	})
	switch {
	case in.draw, err != nil && !errors.Is(err, errLocked):
		return out, nil, err
	case in.asJSON:
		var line bytes.Buffer
		encoder := json.NewEncoder(&line)
		encoder.SetEscapeHTML(false)
		err = encoder.Encode(found)
		return line.Bytes(), nil, err
	}
	return describe(found, in.verbose), nil, nil
}

// drawPages writes the pictures, and returns their names, one a line.
func (in *inspector) drawPages(ctx context.Context, doc batch.Document, opts pdf2md.Options) (names []byte, err error) {
	dir, name := filepath.Split(doc.Path)
	if name = strings.TrimSuffix(name, filepath.Ext(name)); name == "" {
		name = "stdin"
	}
	folder := in.folder
	if folder == "" {
		folder = dir + name + "_pages"
	}
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	err = pdf2md.Draw(ctx, doc.Data, opts, func(page int, picture image.Image) error {
		var file bytes.Buffer
		if err := encoder.Encode(&file, picture); err != nil {
			return err
		}
		in.writing.Lock()
		defer in.writing.Unlock()
		if err := ctx.Err(); err != nil {
			return err
		}
		path, err := batch.WriteChosen(filepath.Join(folder, fmt.Sprintf("%s-%03d.png", name, page)), file.Bytes(), in.overwrite)
		names = append(names, diag.Printable(path)+"\n"...)
		return err
	})
	return names, err
}
