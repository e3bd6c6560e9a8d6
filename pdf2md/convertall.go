package pdf2md

import (
	"context"
	"path/filepath"

	"github.com/mdbridge/mdbridge/internal/batch"
)

type (
	// Batch says where results go and how a run behaves. Its fields Output,
	// FilesFrom, Report, Overwrite, SkipExisting, Strict and Jobs are the
	// command's flags; Stdin and Stdout are what "-" means; OnOutcome and
	// OnProgress follow the run. The zero value writes each result beside its
	// input, replaces nothing and uses every core.
	Batch = batch.Batch
	// Outcome is what became of one input: its Input, Output, Messages, and a
	// Status of "ok", "skipped" or "failed".
	Outcome = batch.Outcome
	// Progress counts FilesDone of Files, and PagesDone of Pages for a lone file.
	Progress = batch.Progress
	// Summary counts the inputs Converted (Warned among them), Skipped and Failed.
	Summary = batch.Summary
)

// ConvertAll converts files, folders and globs as the pdf2md command does.
// A document that fails is counted in the Summary and stops nothing. The error
// is for the run as a whole: wrong options, a cancelled context, or a stream
// or a report that cannot be written.
func ConvertAll(ctx context.Context, inputs []string, opts Options, b Batch) (Summary, error) {
	if err := opts.validate(); err != nil {
		return Summary{}, err
	}
	return batch.Run(ctx, inputs, batch.Converter{
		From:      []string{".pdf"},
		To:        ".md",
		Separator: "\n",
		Convert: func(ctx context.Context, in batch.Document) ([]byte, []Message, error) {
			_, name := filepath.Split(in.Path)
			result, err := convert(ctx, name, in.Data, opts, pace{workers: in.Workers, progress: in.Progress})
			if err != nil {
				return nil, nil, err
			}
			return result.Output, result.Messages, nil
		},
	}, b)
}
