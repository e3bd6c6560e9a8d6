package cmd

import (
	"path/filepath"
	"strings"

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
	root.MarkFlagsMutuallyExclusive("quiet", "verbose")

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

// unknownCommand rejects the root's arguments, with a guess at what was meant.
func unknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	guesses := root.SuggestionsFor(args[0])
	switch strings.ToLower(filepath.Ext(args[0])) {
	case ".pdf":
		guesses = []string{"pdf2md " + args[0]}
	case ".md":
		guesses = []string{"md2pdf " + args[0]}
	}
	if len(guesses) == 0 {
		return diag.Errorf(diag.Usage, "unknown command %q", args[0])
	}
	return diag.Errorf(diag.Usage, "unknown command %q; did you mean 'mdbridge %s'?", args[0], guesses[0])
}
