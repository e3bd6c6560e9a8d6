//go:build release

package cmd

import "github.com/spf13/cobra"

// Root returns the commands, for internal/release to describe. The build tag
// keeps it out of the names that other programs may rely on.
func Root() *cobra.Command { return newRootCommand(systemConsole()) }
