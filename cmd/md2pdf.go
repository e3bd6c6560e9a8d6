package cmd

import (
	"context"
	"strconv"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf"
)

func newMD2PDFCommand(c *console) *cobra.Command {
	var o md2pdf.Options
	command := &cobra.Command{
		Use:   "md2pdf [flags] INPUT...",
		Short: "Print Markdown as a typeset PDF",
		Long: `Print Markdown as a typeset PDF, through an installed Chromium, Chrome, Edge or Brave.

The flags from --theme to --lang may also be keys of the front matter. A flag wins
over the front matter, and that over the theme; --toc=false turns a switch off.`,
		Example: `  mdbridge md2pdf notes.md                       # writes notes.pdf beside it
  mdbridge md2pdf 'docs/**/*.md' --theme academic --toc
  mdbridge md2pdf report.md --footer '{{title}} | {{page}} of {{pages}}'
  mdbridge md2pdf chapters/ --merge --cover --toc -o book.pdf`,
	}
	flags := command.Flags()
	flags.StringVar(&o.Theme, "theme", "", "a theme's `NAME` from 'mdbridge themes', or a CSS file (default editorial)")
	flags.StringArrayVar(&o.CSS, "css", nil, "apply this `FILE` after the theme; may be repeated")
	flags.StringVar(&o.PageSize, "page-size", "", "the sheet's `SIZE`: A4, Letter, Legal, A5, A3, or as in 6x9in")
	switchFlag(flags, &o.Landscape, "landscape", "turn the sheet on its side")
	flags.StringVar(&o.Margin, "margin", "", "the margins' `SIZE`: tight, normal, loose, or one to four CSS lengths")
	switchFlag(flags, &o.TOC, "toc", "add a table of contents")
	flags.IntVar(&o.TOCDepth, "toc-depth", 0, "list `N` levels of headings in the contents (default 3)")
	switchFlag(flags, &o.NumberSections, "number-sections", "number the headings")
	switchFlag(flags, &o.PageNumbers, "page-numbers", "number every page (most themes start on page 2)")
	switchFlag(flags, &o.Cover, "cover", "give the title a page of its own")
	switchFlag(flags, &o.BreakBeforeH1, "break-before-h1", "start a page at each first-level heading")
	flags.StringVar(&o.Header, "header", "", "`TEXT` atop each page: 'left|centre|right', with {{title}}, {{author}},\n{{date}}, {{page}} and {{pages}}; or none")
	flags.StringVar(&o.Footer, "footer", "", "`TEXT` at the foot of each page, as for --header")
	flags.StringVar(&o.Lang, "lang", "", "the language's `TAG`, such as de or pt-BR (default en)")
	flags.BoolVar(&o.Merge, "merge", false, "join the inputs into one PDF, in order")
	flags.StringVar(&o.Root, "root", "", "read images only under `DIR` (default: the document's Git repository,\nelse the working folder, else its own)")
	flags.BoolVar(&o.AllowRemote, "allow-remote", false, "fetch images, stylesheets and fonts from the network")
	browserFlags(flags, &o)

	return asConverter(command, c, func(ctx context.Context, inputs []string, b batch.Batch) (batch.Summary, error) {
		if flags.Changed("toc-depth") && o.TOCDepth == 0 {
			return batch.Summary{}, diag.Errorf(diag.Usage, "--toc-depth: 0 is not a depth from 1 to 6")
		}
		for name, text := range map[string]*string{"header": &o.Header, "footer": &o.Footer} {
			if flags.Changed(name) && *text == "" {
				*text = "none"
			}
		}
		return md2pdf.ConvertAll(ctx, inputs, o, b)
	})
}

func browserFlags(flags *pflag.FlagSet, o *md2pdf.Options) {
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
