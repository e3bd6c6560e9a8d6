package cmd

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/limit"
	"github.com/mdbridge/mdbridge/pdf2md"
)

// errLocked makes the batch ask for a password. If none is given, the file is described as locked.
var errLocked = diag.Errorf(batch.NeedsPassword, "locked")

// An inspector is the inspect command's flags.
type inspector struct {
	*console
	opts                             pdf2md.Options
	asJSON, draw, explain, overwrite bool
	folder, passwordFile             string
	memory                           *limit.Size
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
by kind, their reading order, table cells, and what is left out and why.

With --explain, print each block and each piece that is left out, with the clues
for and against its kind, and the runner-up.`,
		Example: `  mdbridge inspect report.pdf
  mdbridge inspect archive/ --json | jq -r 'select(.needs_ocr).file'
  mdbridge inspect report.pdf --draw --pages 3    # writes report_pages/report-003.png
  mdbridge inspect report.pdf --explain --pages 3`,
		Args: cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, inputs []string) error { return in.run(command.Context(), inputs) },
	}
	flags := command.Flags()
	flags.SortFlags = false
	flags.BoolVar(&in.asJSON, "json", false, "print one JSON object a line")
	flags.StringVar(&in.opts.Pages, "pages", "", "read only the pages in `LIST`, as in 1-3,7,10-")
	flags.StringVar(&in.passwordFile, "password-file", "", passwordFileHelp)
	flags.BoolVar(&in.explain, "explain", false, "print the clues behind each block")
	flags.BoolVar(&in.draw, "draw", false, "draw the layout on each page, and print the pictures' names")
	flags.StringVarP(&in.folder, "output", "o", "", "draw into this `FOLDER` (default: NAME_pages beside the input)")
	flags.BoolVar(&in.overwrite, "overwrite", false, "replace existing pictures")
	in.memory = limitFlags(flags, &in.opts, "--draw")
	return command
}

func (in *inspector) run(ctx context.Context, inputs []string) (err error) {
	switch {
	case in.draw && in.asJSON:
		return diag.Errorf(diag.Usage, "--draw and --json contradict each other; choose one")
	case in.draw && in.explain:
		return diag.Errorf(diag.Usage, "--draw and --explain contradict each other; choose one")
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
	converter := batch.Converter{From: []string{".pdf"}, Convert: in.inspect, ReadsLate: true, MaxSize: limit.Size(in.opts.MaxSize)}
	if in.draw {
		b.Jobs = 1 // so that numbered names follow the inputs' order
	} else if !in.asJSON {
		converter.Separator = "\n"
	}
	ctx, wait := in.withWorkers(ctx, *in.memory)
	defer wait()
	summary, err := batch.Run(ctx, inputs, converter, b)
	in.writing.Lock() // a cancelled run does not wait for its converter
	defer in.writing.Unlock()
	if err == nil && summary.Failed > 0 {
		return errReported
	}
	return err
}

func (in *inspector) inspect(ctx context.Context, doc batch.Document) ([]byte, []diag.Message, error) {
	request := inspection{Path: doc.Path, Input: doc.Input(), Options: in.opts, JSON: in.asJSON, Draw: in.draw, Explain: in.explain, Verbose: in.verbose}
	allowed := limit.DefaultTime
	if in.draw {
		allowed = limit.DefaultSlowTime
	}
	request.Options.Timeout = cmp.Or(in.opts.Timeout, allowed)
	var found description
	var names []byte
	err := doc.Unlock(in.opts.Password, func(password string) (err error) {
		request.Options.Password = password
		found, err = limit.Within(ctx, request.Options.Timeout, func(ctx context.Context) (description, error) {
			return inspectionTask.Run(ctx, request, in.saver(ctx, doc.Path, &names))
		})
		if err == nil && found.Locked {
			return errLocked
		}
		return err
	})
	if errors.Is(err, errLocked) {
		err = nil
	}
	return append(found.Text, names...), nil, err
}

// saver returns a function that writes an input's drawings, and adds a line to names for each.
func (in *inspector) saver(ctx context.Context, input string, names *[]byte) func(drawing) error {
	dir, name := filepath.Split(input)
	if name = strings.TrimSuffix(name, filepath.Ext(name)); name == "" {
		name = "stdin"
	}
	folder, lastPage := cmp.Or(in.folder, dir+name+"_pages"), 0
	return func(d drawing) error {
		in.writing.Lock()
		defer in.writing.Unlock()
		// After a worker's death, the next draws the same pages again.
		if ctx.Err() != nil || d.Page <= lastPage {
			return ctx.Err()
		}
		path, err := batch.WriteChosen(filepath.Join(folder, fmt.Sprintf("%s-%03d.png", name, d.Page)), d.PNG, in.overwrite)
		*names, lastPage = append(*names, diag.Printable(path)+"\n"...), d.Page
		return err
	}
}
