// Package manual describes a tree of commands to man and to shells. The binary
// does not import it.
package manual

import (
	"errors"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"
)

// WriteCompletions writes a script for each shell, under the name that the shell looks for.
func WriteCompletions(root *cobra.Command, folder string) error {
	if err := os.MkdirAll(folder, 0o755); err != nil {
		return err
	}
	name := root.Name()
	return errors.Join(
		root.GenBashCompletionFileV2(filepath.Join(folder, name), true),
		root.GenZshCompletionFile(filepath.Join(folder, "_"+name)),
		root.GenFishCompletionFile(filepath.Join(folder, name+".fish"), true),
		root.GenPowerShellCompletionFileWithDesc(filepath.Join(folder, name+".ps1")),
	)
}
