package cmd

import (
	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/diag"
)

func newRootCommand(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:   "mdbridge",
		Short: "Turn PDFs into clean Markdown, and Markdown into beautiful PDFs",
		Example: `  mdbridge pdf2md report.pdf            # writes report.md beside it
  mdbridge pdf2md archive/ -o notes/    # the whole tree, mirrored
  mdbridge md2pdf 'docs/**/*.md'`,
		Version:                    versionText(),
		Args:                       unknownCommand,
		RunE:                       func(root *cobra.Command, _ []string) error { return root.Help() },
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
	}
	root.SetIn(c.in)
	root.SetOut(c.out)
	root.SetErr(c.err)

	flags := root.PersistentFlags()
	flags.BoolVarP(&c.quiet, "quiet", "q", false, "print errors only")
	flags.BoolVarP(&c.verbose, "verbose", "v", false, "also print notes, and a line for each file")
	flags.BoolVar(&c.noColor, "no-color", false, "print no colours (as does NO_COLOR)")
	c.config.flags(flags)
	root.SetFlagErrorFunc(guessFlag)
	root.PersistentPreRunE = func(*cobra.Command, []string) error {
		if c.quiet && c.verbose {
			return diag.Errorf(diag.Usage, "--quiet and --verbose contradict each other; choose one")
		}
		return nil
	}

	root.AddCommand(
		withSettings(newPDF2MDCommand(c), c),
		newInspectCommand(c),
		newCacheCommand(c),
		withSettings(newMD2PDFCommand(c), c),
		newThemesCommand(c),
		newConfigCommand(c),
	)
	addCompletions(root, c)
	return root
}
