package cmd

import (
	"cmp"

	"github.com/spf13/pflag"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/settings"
	"github.com/mdbridge/mdbridge/md2pdf"
)

const lookAnnotation = "look"

// lookFlags adds the flags of appearance, and --to. A settings file gives only their
// defaults: the front matter overrides those, and the extension of -o overrides a saved --to.
func lookFlags(to *pflag.FlagSet, o *md2pdf.Options) {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.StringVar(&o.To, "to", "", "write this `FORMAT`: pdf, html, docx, epub or rtf\n(default: by the extension of -o, else pdf)")
	flags.StringVar(&o.Theme, "theme", "", "a theme's `NAME` from 'mdbridge themes', or a CSS file (default editorial)")
	flags.StringArrayVar(&o.CSS, "css", nil, "apply this `FILE` after the theme; may be repeated")
	flags.StringVar(&o.PageSize, "page-size", "", "the page's `SIZE`: A4, Letter, Legal, A5, A3, or as in 6x9in")
	switchFlag(flags, &o.Landscape, "landscape", "turn the page on its side")
	flags.StringVar(&o.Margin, "margin", "", "the margins' `SIZE`: tight, normal, loose, or one to four CSS lengths")
	switchFlag(flags, &o.TOC, "toc", "add a table of contents")
	flags.IntVar(&o.TOCDepth, "toc-depth", 0, "list `N` levels of headings in the contents (default 3)")
	switchFlag(flags, &o.NumberSections, "number-sections", "number the headings")
	switchFlag(flags, &o.PageNumbers, "page-numbers", "number every page (most themes start on page 2)")
	switchFlag(flags, &o.Cover, "cover", "give the title a page of its own")
	switchFlag(flags, &o.BreakBeforeH1, "break-before-h1", "start a page at each first-level heading")
	flags.StringVar(&o.Header, "header", "", "`TEXT` atop each page: 'left|centre|right', with {{title}}, {{author}},\n{{date}}, {{chapter}}, {{page}} and {{pages}}; or none")
	flags.StringVar(&o.Footer, "footer", "", "`TEXT` at the foot of each page, as for --header")
	flags.StringVar(&o.Lang, "lang", "", "the language's `TAG`, such as de or pt-BR (default en)")
	flags.VisitAll(func(flag *pflag.Flag) { flag.Annotations = map[string][]string{lookAnnotation: {}} })
	to.AddFlagSet(flags)
}

func isLook(flag *pflag.Flag) bool { return flag.Annotations[lookAnnotation] != nil }

// settleLook completes the options. Settings of appearance become their
// Defaults, since as flags they would win over the front matter.
func settleLook(flags *pflag.FlagSet, o *md2pdf.Options, inForce []settings.Setting) error {
	o.Defaults = &md2pdf.Options{}
	defaults := pflag.NewFlagSet("", pflag.ContinueOnError)
	lookFlags(defaults, o.Defaults)
	for _, s := range inForce {
		if isLook(s.Flag) {
			if err := set(s, defaults.Lookup(s.Name)); err != nil {
				return err
			}
		}
	}
	return cmp.Or(finishLook(flags, o), finishLook(defaults, o.Defaults))
}

// finishLook handles a flag that was set to zero or to "", which Options would read as unset.
func finishLook(flags *pflag.FlagSet, o *md2pdf.Options) error {
	if flags.Changed("toc-depth") && o.TOCDepth == 0 {
		return diag.Errorf(diag.Usage, "--toc-depth: 0 is not a depth from 1 to 6")
	}
	for name, text := range map[string]*string{"header": &o.Header, "footer": &o.Footer} {
		if flags.Changed(name) && *text == "" {
			*text = "none"
		}
	}
	return nil
}
