package cmd

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/spelling"
)

// unknownCommand rejects the root's arguments, with a guess at what was meant.
func unknownCommand(root *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	guesses := root.SuggestionsFor(args[0])
	switch extension := strings.ToLower(filepath.Ext(args[0])); {
	case extension == ".pdf":
		guesses = []string{"pdf2md " + args[0]}
	case extension == ".md":
		guesses = []string{"md2pdf " + args[0]}
	case args[0] == "version":
		guesses = []string{"--version"}
	}
	if len(guesses) == 0 {
		return diag.Errorf(diag.Usage, "unknown command %q", args[0])
	}
	return diag.Errorf(diag.Usage, "unknown command %q; did you mean 'mdbridge %s'?", args[0], guesses[0])
}

// guessFlag adds a near name to the error about an unknown long flag.
func guessFlag(command *cobra.Command, err error) error {
	unknown, ok := errors.AsType[*pflag.NotExistError](err)
	if !ok || unknown.GetSpecifiedShortnames() != "" {
		return err
	}
	var names []string
	command.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
	typed := unknown.GetSpecifiedName()
	if nearest := spelling.Nearest(typed, names); spelling.IsSlip(typed, nearest) {
		return diag.Errorf(diag.Usage, "%w; did you mean --%s?", err, nearest)
	}
	return err
}

// checkStrayValues finds "--ocr force" and "--toc false". An optional value needs
// its "=". Without it, the flag is simply turned on and the value becomes an input.
func checkStrayValues(flags *pflag.FlagSet, inputs []string) (err error) {
	flags.Visit(func(flag *pflag.Flag) {
		var values []string
		if flag.Value.Type() == "bool" {
			values = []string{"true", "false"}
		} else if flag.NoOptDefVal != "" {
			values = rules()[flag.Name].Choices
		}
		for _, input := range inputs {
			if !slices.Contains(values, input) {
				continue
			}
			if _, missing := os.Lstat(input); missing != nil {
				err = diag.Errorf(diag.Usage, "there is no file %q; join a value to its flag, as in --%s=%[1]s", input, flag.Name)
			}
		}
	})
	return err
}
