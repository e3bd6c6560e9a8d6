package cmd

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/cache"
	"github.com/mdbridge/mdbridge/internal/diag"
)

const cacheVariable = "MDBRIDGE_CACHE_DIR"

func newCacheCommand(c *console) *cobra.Command {
	run := func(visit func(dir string) (cache.Usage, error), format string) func(*cobra.Command, []string) error {
		return func(*cobra.Command, []string) error {
			dir, err := cacheDir()
			if err != nil {
				return err
			}
			usage, err := visit(dir)
			if err != nil {
				return diag.Errorf(conversion.CodeCacheFailed, "cannot use the cache in %s: %w", dir, err)
			}
			_, err = fmt.Fprintf(c.out, format, diag.Printable(dir), plural(usage.Entries, "result"), byteSize(usage.Bytes))
			return err
		}
	}
	show := run(cache.Measure, "%s: %s, %s\n")
	command := &cobra.Command{
		Use:   "cache",
		Short: "Show or clear what pdf2md --cache has stored",
		Long:  "Show or clear what pdf2md --cache has stored. " + cacheVariable + " moves the cache.",
		Args:  cobra.NoArgs,
		RunE:  show,
	}
	command.AddCommand(
		&cobra.Command{Use: "show", Short: "Print the cache's folder and size", Args: cobra.NoArgs, RunE: show},
		&cobra.Command{Use: "clear", Short: "Remove every stored result", Args: cobra.NoArgs, RunE: run(cache.Clear, "%s: removed %s, %s\n")},
	)
	return command
}

func cacheDir() (string, error) {
	if dir := os.Getenv(cacheVariable); dir != "" {
		return dir, nil
	}
	dir, err := os.UserCacheDir()
	if err != nil {
		return "", diag.Errorf(diag.Usage, "there is no folder for the cache (%w); set %s", err, cacheVariable)
	}
	return filepath.Join(dir, "mdbridge"), nil
}
