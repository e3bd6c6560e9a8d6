package cmd

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf"
	"github.com/mdbridge/mdbridge/themes"
)

func newThemesCommand(c *console) *cobra.Command {
	command := asThemeList(c, &cobra.Command{
		Use:   "themes",
		Short: "List, show and preview md2pdf's themes",
		Example: `  mdbridge themes --family serif
  mdbridge themes preview                   # writes themes.pdf
  mdbridge themes show report > house.css   # change it, then: md2pdf --theme house.css`,
	})
	command.AddCommand(
		asThemeList(c, &cobra.Command{Use: "list", Short: "List the themes"}),
		newThemeShowCommand(c),
		newThemePreviewCommand(c),
	)
	return command
}

func asThemeList(c *console, command *cobra.Command) *cobra.Command {
	asJSON := command.Flags().Bool("json", false, "print a JSON array")
	family := familyFlag(command)
	command.Args = cobra.NoArgs
	command.RunE = func(*cobra.Command, []string) error {
		list, err := themesOf(*family)
		if err != nil {
			return err
		}
		if *asJSON {
			encoder := json.NewEncoder(c.out)
			encoder.SetIndent("", "  ")
			return encoder.Encode(list)
		}
		table := tabwriter.NewWriter(c.out, 0, 0, 2, ' ', 0)
		for _, theme := range list {
			if theme.Name == themes.Default {
				theme.Description += " (default)"
			}
			fmt.Fprintf(table, "%s\t%s\t%s\n", theme.Name, theme.Family, theme.Description)
		}
		return table.Flush()
	}
	return command
}

func familyFlag(command *cobra.Command) *string {
	return command.Flags().String("family", "", "only the themes whose text is of this `KIND`: serif, sans or mono")
}

func themesOf(family string) ([]themes.Theme, error) {
	list := slices.DeleteFunc(themes.All(), func(t themes.Theme) bool { return family != "" && t.Family != family })
	if len(list) == 0 {
		return nil, diag.Errorf(diag.Usage, "--family: %q is none of serif, sans and mono", family)
	}
	return list, nil
}

func newThemeShowCommand(c *console) *cobra.Command {
	return &cobra.Command{
		Use:   "show NAME",
		Short: "Print a theme's CSS, to change and pass to --theme",
		Long:  "Print a theme's CSS, to change and pass to --theme.\n\nThe name base prints the stylesheet under every theme, with all the variables.",
		RunE: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 {
				return diag.Errorf(diag.Usage, "name one theme; 'mdbridge themes' lists them")
			}
			theme, err := themes.Get(args[0])
			if args[0] == "base" {
				theme.CSS = themes.Base()
			} else if err != nil {
				return diag.Errorf(diag.Usage, "%w", err)
			}
			_, err = io.WriteString(c.out, theme.CSS)
			return err
		},
	}
}

func newThemePreviewCommand(c *console) *cobra.Command {
	var o md2pdf.Options
	b := batch.Batch{Stdout: c.out}
	command := &cobra.Command{Use: "preview [NAME...]", Short: "Write a PDF with a sample page of each theme"}
	command.Flags().StringVarP(&b.Output, "output", "o", "", "write to this `PATH`: a file, a folder, or - for stdout (default themes.pdf)")
	command.Flags().BoolVar(&b.Overwrite, "overwrite", false, "replace an existing themes.pdf")
	family := familyFlag(command)
	browserFlags(command.Flags(), &o)
	command.RunE = func(command *cobra.Command, names []string) error {
		list, err := themesOf(*family)
		if err != nil {
			return err
		}
		if len(names) == 0 {
			for _, theme := range list {
				names = append(names, theme.Name)
			}
		}
		result, err := md2pdf.Preview(command.Context(), names, o)
		if err != nil {
			return err
		}
		for _, message := range result.Messages {
			c.message("themes", message)
		}
		written, err := batch.Save(command.Context(), "themes.pdf", result.Output, b)
		if err == nil && written != batch.Stdio {
			c.linef("Wrote %s", written)
		}
		return err
	}
	return command
}
