package manual

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// WritePages writes a gzipped man page for the command and for each visible one under it.
func WritePages(command *cobra.Command, folder string) error {
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // only a wrong level fails
	_, err := io.WriteString(packer, page(command))
	errs := []error{
		err, packer.Close(), os.MkdirAll(folder, 0o755),
		os.WriteFile(filepath.Join(folder, pageName(command)+".1.gz"), packed.Bytes(), 0o644),
	}
	for _, child := range children(command) {
		errs = append(errs, WritePages(child, folder))
	}
	return errors.Join(errs...)
}

// page writes roff itself. Cobra's generator reads help as Markdown, which eats
// a glob's stars, and shows --theme NAME as --theme="". A page has no date, so
// that every build makes the same one.
func page(command *cobra.Command) string {
	command.InitDefaultHelpFlag()
	command.InitDefaultVersionFlag()
	var page strings.Builder
	section := func(title, body string) {
		if body != "" {
			fmt.Fprintf(&page, ".SH %s\n%s\n", title, strings.TrimSpace(body))
		}
	}
	// No hyphenation or justification, which spoil flags and paths.
	fmt.Fprintf(&page, ".TH %s 1 \"\" %s \"User Commands\"\n.nh\n.ad l\n", strings.ToUpper(pageName(command)), command.Root().Name())
	section("NAME", roff(pageName(command)+" - "+command.Short))
	section("SYNOPSIS", roff(command.UseLine()))
	section("DESCRIPTION", prose(command.Long))
	section("COMMANDS", commandList(children(command)))
	section("OPTIONS", flagList(command.NonInheritedFlags())+flagList(command.InheritedFlags()))
	section("EXAMPLES", verbatim(command.Example))
	if command.HasParent() {
		section("SEE ALSO", ".BR "+roff(pageName(command.Parent()))+" (1)")
	}
	return page.String()
}

func pageName(command *cobra.Command) string {
	return strings.ReplaceAll(command.CommandPath(), " ", "-")
}

func children(command *cobra.Command) []*cobra.Command {
	return slices.DeleteFunc(slices.Clone(command.Commands()), func(c *cobra.Command) bool { return !c.IsAvailableCommand() })
}

func commandList(commands []*cobra.Command) string {
	var list strings.Builder
	for _, command := range commands {
		fmt.Fprintf(&list, ".TP\n.BR %s (1)\n%s\n", roff(pageName(command)), roff(command.Short))
	}
	return list.String()
}

func flagList(flags *pflag.FlagSet) string {
	var list strings.Builder
	flags.VisitAll(func(flag *pflag.Flag) {
		// The line that --help prints, as only pflag knows when to show a default.
		var alone pflag.FlagSet
		alone.AddFlag(flag)
		if name, usage, ok := strings.Cut(strings.TrimSpace(alone.FlagUsages()), "  "); ok {
			fmt.Fprintf(&list, ".TP\n.B %s\n%s\n", roff(name), roff(strings.Join(strings.Fields(usage), " ")))
		}
	})
	return list.String()
}

// prose refills paragraphs, but for those with an indented line.
func prose(text string) string {
	var paragraphs []string
	for paragraph := range strings.SplitSeq(text, "\n\n") {
		if strings.Contains("\n"+paragraph, "\n ") {
			paragraphs = append(paragraphs, verbatim(paragraph))
		} else {
			paragraphs = append(paragraphs, roff(paragraph))
		}
	}
	return strings.Join(paragraphs, "\n.PP\n")
}

func verbatim(text string) string {
	if text == "" {
		return ""
	}
	return ".nf\n" + roff(text) + "\n.fi"
}

// Left alone, roff would print dashes and quotes that a shell does not take,
// and read a line that starts with a full stop as a request.
var escapes = strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, `"`, `\(dq`, "`", `\(ga`, "~", `\(ti`, "^", `\(ha`, "\n.", "\n\\&.")

func roff(text string) string { return escapes.Replace("\n" + text)[1:] }
