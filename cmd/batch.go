package cmd

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
)

// batchHelp ends the long help of each converter.
const batchHelp = `An input is a file, a folder, a quoted glob (** crosses folders), or - for stdin.
Each result goes beside its input, and stdin goes to stdout. A name that is taken
gets a number: a_1, a_2.

The exit status is 0 if all converted, 1 if a file failed, 2 for wrong usage, and
130 if interrupted.`

// convertAll is a library's ConvertAll, with its options bound.
type convertAll func(ctx context.Context, inputs []string, b batch.Batch) (batch.Summary, error)

// asConverter gives a command what both converters share: the batch flags and
// their help, the progress bar, the messages and the summary. Call it after
// adding the command's own flags, so that help lists those first.
func asConverter(command *cobra.Command, c *console, convert convertAll) *cobra.Command {
	b := batch.Batch{Stdin: c.in, Stdout: c.out}
	var noProgress bool

	flags := command.Flags()
	flags.SortFlags = false
	flags.StringVarP(&b.Output, "output", "o", "", "write to this `PATH`: a file, a folder, or - for stdout")
	flags.BoolVar(&b.Overwrite, "overwrite", false, "replace existing outputs")
	flags.BoolVar(&b.SkipExisting, "skip-existing", false, "skip inputs whose output exists, to resume a run")
	flags.StringVar(&b.FilesFrom, "files-from", "", "read more inputs from `FILE`, one a line (- for stdin)")
	flags.StringVar(&b.RelativeTo, "relative-to", "", "keep each input's path below `DIR` in the output folder")
	flags.IntVarP(&b.Jobs, "jobs", "j", 0, "use `N` cores, for up to N files at once (default: all)")
	flags.StringVar(&b.Report, "report", "", "write each file's outcome to `FILE` as JSON lines")
	flags.BoolVar(&b.Strict, "strict", false, "fail a file that has a warning")
	flags.BoolVarP(&b.Watch, "watch", "w", false, "convert again whenever an input changes, until Ctrl-C")
	flags.BoolVar(&noProgress, "no-progress", false, "draw no progress bar")

	command.Long += "\n\n" + batchHelp
	command.Args = cobra.ArbitraryArgs
	command.RunE = func(command *cobra.Command, inputs []string) error {
		if err := checkStrayValues(flags, inputs); err != nil {
			return err
		}
		view := &batchView{console: c, bar: progressBar{w: c.err}}
		b.OnOutcome = view.outcome
		if b.Watch {
			view.watch(&b)
		} else if c.terminal && !c.quiet && !noProgress && (!usesStdout(inputs, b) || c.outIsFile()) {
			b.OnProgress = view.bar.update
		}
		ctx := batch.WithFences(command.Context(), c.config.fences())
		summary, err := convert(ctx, inputs, b)
		view.bar.erase()
		switch {
		case err != nil && ctx.Err() != nil:
			view.interrupted(summary)
			return err
		case err != nil && slices.Contains(view.last.Messages, diag.FromError(err)):
			return errReported
		case err != nil:
			return err
		}
		view.summarise(summary)
		if summary.Failed > 0 {
			return errReported
		}
		return nil
	}
	return command
}

func usesStdout(inputs []string, b batch.Batch) bool {
	return b.Output == batch.Stdio || b.Report == batch.Stdio || b.Output == "" && slices.Contains(inputs, batch.Stdio)
}
