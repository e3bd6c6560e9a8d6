package cmd

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/worker"
	"github.com/mdbridge/mdbridge/md2pdf"
)

func newMD2PDFCommand(c *console) *cobra.Command {
	var o md2pdf.Options
	command := &cobra.Command{
		Use:   "md2pdf [flags] INPUT...",
		Short: "Print Markdown as a typeset PDF, or write HTML, DOCX, EPUB or RTF",
		Long: `Print Markdown as a typeset PDF, through an installed Chromium, Chrome, Edge or Brave,
or else with the built-in engine. The built-in engine and the other formats need a
browser only for formulas and diagrams.

The flags from --theme to --lang may also be keys of the front matter. A flag wins
over the front matter, which wins over the theme; --toc=false turns a switch off.`,
		Example: `  mdbridge md2pdf notes.md                       # writes notes.pdf beside it
  mdbridge md2pdf 'docs/**/*.md' --theme academic --toc
  mdbridge md2pdf report.md --footer '{{title}} | {{page}} of {{pages}}'
  mdbridge md2pdf chapters/ --merge --cover --toc -o book.pdf
  mdbridge md2pdf report.md -o report.docx       # or --to docx`,
	}
	flags := command.Flags()
	lookFlags(flags, &o)
	flags.StringVar(&o.Dialect, "dialect", "", "the Markdown to read, by `NAME`: auto, for all that we know, or gfm,\nfor GitHub's alone (default auto)")
	flags.BoolVar(&o.HardBreaks, "hard-breaks", false, "keep single line ends, as Obsidian shows them")
	flags.BoolVar(&o.Merge, "merge", false, "join the inputs into one file, in order")
	flags.StringVar(&o.Root, "root", "", "read images and includes only under `DIR` (default: the document's\nGit repository, else the working folder, else its own)")
	flags.BoolVar(&o.AllowRemote, "allow-remote", false, "fetch images, stylesheets and fonts from the network")
	browserFlags(flags, &o)
	sizeFlag(flags, &o.MaxSize, "max-size", maxSizeHelp)

	return asConverter(command, c, func(ctx context.Context, inputs []string, b batch.Batch) (batch.Summary, error) {
		if err := settleLook(flags, &o, c.config.inForce); err != nil {
			return batch.Summary{}, err
		}
		worker.PaceCollector()
		return md2pdf.ConvertAll(ctx, inputs, o, b)
	})
}

func browserFlags(flags *pflag.FlagSet, o *md2pdf.Options) {
	flags.StringVar(&o.Engine, "engine", "", "print a PDF with this `ENGINE`: browser, builtin, or auto, which takes\na browser if one works (default auto)")
	flags.StringVar(&o.Browser, "browser", "", "print with this `PROGRAM` (default: the best one installed)")
	flags.BoolVar(&o.NoSandbox, "no-sandbox", false, "run the browser without its sandbox, as some containers need")
	flags.DurationVar(&o.Timeout, "timeout", 0, "give up on a document after this `TIME`, such as 30s (default 5m)")
}

// switchFlag adds a boolean flag that stays nil unless it is given.
func switchFlag(flags *pflag.FlagSet, value **bool, name, usage string) {
	flags.VarPF(optionalBool{value}, name, "", usage).NoOptDefVal = "true"
}

type optionalBool struct{ value **bool }

func (o optionalBool) Set(text string) error {
	value, err := strconv.ParseBool(text)
	*o.value = &value
	return err
}

func (o optionalBool) String() string { return strconv.FormatBool(*o.value != nil && **o.value) }

func (optionalBool) Type() string { return "bool" }

func (optionalBool) IsBoolFlag() bool { return true }
