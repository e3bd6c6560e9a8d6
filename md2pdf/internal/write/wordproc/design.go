package wordproc

import (
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

// designer makes the styles from a theme.
type designer struct {
	*Styles
	css  *computed.Style
	body computed.Type
	// gap is between paragraphs, and blockGap around tables, listings and the like.
	width, gap, blockGap float64
}

// NewStyles returns the styles of a theme, for text of some width.
func NewStyles(css *computed.Style, width float64) *Styles {
	d := designer{Styles: &Styles{byName: map[string]*Style{}}, css: css, body: css.Body(), width: width}
	d.body.Fill = ""
	d.gap, d.blockGap = d.length("--paragraph-space"), max(d.length("--block-space")*0.8, panelPadding)
	d.addText()
	d.addHeadings()
	d.addBlocks()
	d.addNotesContentsAndMargins()
	d.addCharacters()
	d.Table = TableStyle{
		Rule: css.Color("--rule"), HeaderRule: css.Color("--ink"), HeaderFill: d.Get("Table Heading").Fill,
		Grid: strings.Contains(css.Of("td").Value("border"), "solid"),
	}
	d.Get("Table Heading").Fill = ""
	return d.Styles
}

func (d designer) length(variable string) float64 {
	points, _ := computed.Points(d.css.Variable(variable), d.body.Size)
	return min(points, d.width/4)
}

func (d designer) addText() {
	d.add("Normal", "", func(s *Style) { s.Type = d.body })
	d.add("Body Text", "Normal", func(s *Style) { s.Type, s.After = d.css.Of("p").Over(d.body), d.gap })
	d.add("Body Text First Indent", "Body Text", func(s *Style) { s.FirstLine = d.length("--paragraph-indent") })
	for _, kind := range []string{"List Bullet", "List Number", "List Continue"} {
		for level := range listStyles {
			d.add(ListStyle(kind, level), "Body Text", func(s *Style) {
				if s.After = d.body.Size * 0.25; kind == "List Continue" {
					s.Start = ListStep * float64(level+1)
				}
			})
		}
	}
	d.add("*Definition Term", "Normal", func(s *Style) { s.Bold, s.KeepWithNext, s.Before = true, true, d.body.Size*0.4 })
	d.add("Bibliography", "Normal", func(s *Style) { s.Start, s.FirstLine, s.After = ListStep, -ListStep, d.body.Size*0.4 })
	d.add("*Definition", "Body Text", func(s *Style) { s.Start, s.After = ListStep, max(d.gap, d.body.Size*0.4) })
}

func (d designer) addHeadings() {
	for level := 1; level <= 6; level++ {
		d.add(fmt.Sprint("heading ", level), "Normal", func(s *Style) {
			s.Type, s.Outline, s.KeepWithNext = d.css.Heading(level), level, true
			s.Before, s.After = s.Size*1.2, s.Size*0.4
			tag := fmt.Sprint("h", level)
			s.Rule = computed.ParseColor(d.css.Of(tag, tag+":not(.title)").Value("border-bottom"))
		})
	}
	for _, name := range []string{"Title", "Subtitle", "*Author", "Date", "*Abstract"} {
		d.add(name, "Normal", func(s *Style) {
			if s.Type = d.css.Title(strings.ToLower(s.Name)); s.Name == "Title" || s.Name == "Subtitle" {
				s.After = s.Size * 0.4
			}
		})
	}
	d.add("*Abstract Title", "Abstract", func(s *Style) { s.Bold, s.KeepWithNext, s.Before = true, true, d.body.Size*1.5 })
}

func (d designer) addBlocks() {
	spaced := func(s *Style) { s.Before, s.After = d.blockGap, d.blockGap }
	d.add("Quote", "Body Text", func(s *Style) {
		quote := d.css.Of("blockquote")
		s.Type, s.Start, s.End = quote.Over(s.Type), ListStep*0.7, ListStep
		s.Bar, s.After = computed.ParseColor(quote.Value("border", "border-color", "border-left", "border-inline-start")), max(d.gap, d.body.Size*0.4)
	})
	d.add("*Alert", "Body Text", func(s *Style) {
		s.Fill, s.Start, s.End, s.After = d.css.Of(".alert").Over(s.Type).Fill, panelPadding+1, panelPadding, d.body.Size*0.25
	})
	for _, kind := range computed.AlertKinds() {
		d.add("*Alert "+capital(kind), "Alert", func(s *Style) { s.Bar = d.css.Color("--" + kind) })
	}
	d.add("HTML Preformatted", "Normal", func(s *Style) {
		if s.Type = d.css.Of("pre").Over(d.body); s.Fill != "" {
			s.Start, s.End = panelPadding, panelPadding
		}
		s.Leading = min(s.Leading, 1.35)
		spaced(s)
	})
	// Pandoc and other converters know a listing by this name.
	d.add("*Source Code", "HTML Preformatted", nil)
	d.add("*Figure", "Normal", func(s *Style) { s.Align, s.Leading = "center", naturalLeading; spaced(s) })
	d.add("*Formula", "Figure", func(s *Style) { s.Before, s.After = d.blockGap/2, d.blockGap*0.8 })
	d.add("caption", "Normal", func(s *Style) {
		s.Align = "center"
		s.Type, s.After = d.css.Of("figcaption").Over(s.Type), d.blockGap
	})
	d.add("*Table Text", "Normal", func(s *Style) { s.Type = d.css.Of("table").Over(d.body); s.Leading, s.Fill = naturalLeading, "" })
	d.add("*Table Heading", "Table Text", func(s *Style) { s.Type = d.css.Of("th", "thead th").Over(s.Type); s.Leading = naturalLeading })
	d.add("*Spacer", "Normal", func(s *Style) { s.Size, s.Leading = 2, naturalLeading })
	d.add("*Horizontal Line", "Spacer", func(s *Style) { s.Rule, s.Before, s.After = d.css.Color("--rule"), d.blockGap, d.blockGap*1.5 })
}

func (d designer) addNotesContentsAndMargins() {
	d.add("footnote text", "Normal", func(s *Style) { s.Size, s.Leading, s.After = d.body.Size*0.86, naturalLeading, 2 })
	d.add("TOC Heading", "Normal", func(s *Style) {
		s.Type, s.KeepWithNext = d.css.Heading(2), true
		s.After = s.Size * 0.5
	})
	for level := range 6 {
		d.add(fmt.Sprint("toc ", level+1), "Normal", func(s *Style) {
			s.Start, s.After, s.Leading = float64(level)*d.body.Size*1.4, d.body.Size*0.3, naturalLeading
			s.Tabs = []Tab{{At: d.width, Dotted: true}}
		})
	}
	for _, name := range []string{"header", "footer"} {
		d.add(name, "Normal", func(s *Style) {
			s.Face, _ = computed.ParseFace(d.css.Variable("--font-small"))
			s.Size, s.Leading, s.Color = min(d.body.Size*0.8, 11), naturalLeading, d.css.Color("--muted")
			s.Tabs = []Tab{{At: d.width / 2, Centre: true}, {At: d.width}}
		})
	}
}

func (d designer) addCharacters() {
	d.add("Hyperlink", "", func(s *Style) { s.Character, s.Underline, s.Color = true, true, d.css.Color("--link-color") })
	d.add("footnote reference", "", func(s *Style) { s.Character, s.Superscript = true, true })
	// It has no size, which could not suit both a heading and a note.
	d.add("HTML Code", "", func(s *Style) { s.Character, s.Face = true, d.Get("Source Code").Face })
	d.add("*Verbatim Char", "HTML Code", nil)
	for _, kind := range computed.CodeKinds() {
		d.add("*Code "+capital(kind), "", func(s *Style) {
			t := d.css.Of(".code-"+kind, "pre span[class]").Over(computed.Type{})
			s.Character, s.Color, s.Italic = true, t.Color, t.Italic
		})
	}
}

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }
