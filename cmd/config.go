package cmd

import (
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
)

func newConfigCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "config",
		Short: "Print the settings in force, and where each came from",
		Long: `Print the settings in force, and where each came from.

A flag wins over front matter. Then come the preset, the nearest ` + settings.ProjectName + `
from the working folder upwards, and your personal file.`,
		Example: `  mdbridge config init              # writes a commented ` + settings.ProjectName + `
  mdbridge config --preset paper
  mdbridge md2pdf --theme report --toc --save-preset house`,
		Args: cobra.NoArgs,
	}
	presetName := presetFlag(command)
	command.RunE = func(command *cobra.Command, _ []string) error {
		return c.showSettings(command.Context(), schemaOf(command.Root()), *presetName)
	}
	command.AddCommand(newConfigInitCommand(c))
	return command
}

func (c *console) showSettings(ctx context.Context, schema settings.Schema, presetName string) error {
	stack, err := c.config.load(schema)
	if err != nil {
		return err
	}
	preset, err := stack.Preset(presetName)
	if err != nil {
		return err
	}
	presets, err := stack.Presets()
	if err != nil {
		return err
	}
	var page strings.Builder
	table := tabwriter.NewWriter(&page, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "# Personal file: %s\n", fileName(stack.Personal, c.config.sources.Personal))
	fmt.Fprintf(table, "# Project's file: %s\n", fileName(stack.Project, ""))
	fmt.Fprintf(table, "# Presets: %s\n", diag.Printable(strings.Join(slices.Sorted(maps.Keys(presets)), ", ")))
	for _, command := range schema.Commands() {
		resolved := stack.Resolve(command, nil, preset)
		if err := check(ctx, resolved); err != nil {
			return err
		}
		writeSection(table, command, resolved)
	}
	if err = table.Flush(); err == nil {
		_, err = io.WriteString(c.out, page.String())
	}
	return err
}

// check returns the usage error that a converter would give for these settings.
// It also tries those that have no effect until another flag is given.
func check(ctx context.Context, resolved []settings.Setting) error {
	inForce := active(nil, slices.Clone(resolved))
	for _, s := range resolved {
		if s.IsIdle(resolved) {
			if err := trial(ctx, s); err != nil {
				return objection(s, err)
			}
		}
	}
	return blame(ctx, inForce, trial(ctx, inForce...))
}

func writeSection(w io.Writer, command string, resolved []settings.Setting) {
	if len(resolved) == 0 {
		fmt.Fprintf(w, "\n%s:  # nothing is set\n", command)
		return
	}
	fmt.Fprintf(w, "\n%s:\n", command)
	for _, s := range resolved {
		note := source(s.Origin)
		if s.IsIdle(resolved) {
			note += fmt.Sprintf("; only with --%s %s", s.Needs, strings.Join(s.NeedsValues, " or "))
		}
		fmt.Fprintf(w, "  %s\t# %s\n", diag.Printable(s.Line()), diag.Printable(note))
	}
}

func source(o settings.Origin) string {
	if o.Preset == "" {
		return o.Place()
	}
	return "preset " + o.Preset + ", " + o.Place()
}

func fileName(file *settings.File, wouldBe string) string {
	switch {
	case file != nil:
		return diag.Printable(file.Path)
	case wouldBe != "":
		return "none (its place is " + diag.Printable(wouldBe) + ")"
	}
	return "none"
}

func newConfigInitCommand(c *console) *cobra.Command {
	command := &cobra.Command{Use: "init", Short: "Write a commented " + settings.ProjectName + " in the working folder", Args: cobra.NoArgs}
	personal := command.Flags().Bool("personal", false, "write your personal file instead")
	command.RunE = func(command *cobra.Command, _ []string) error {
		path := settings.ProjectName
		if *personal {
			path = c.config.sources.Personal
		}
		if err := needPersonal(path); err != nil {
			return err
		}
		if _, err := os.Lstat(path); err == nil {
			return diag.Errorf(diag.Usage, "%s exists; edit it, or remove it first", path)
		}
		written, err := batch.WriteChosen(path, settings.Starter(schemaOf(command.Root()), *personal), false)
		if err == nil {
			c.linef("Wrote %s", written)
		}
		return err
	}
	return command
}
