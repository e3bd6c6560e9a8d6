package epub

import (
	_ "embed"
	"fmt"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

//go:embed book.css
var bookCSS string

// stylesheet has the theme's faces and colours but not its rules, which are
// made for paper and a recent browser. The user's own CSS follows in full.
func (b *book) stylesheet() string {
	_, rules, _ := strings.Cut(bookCSS, "*/")
	css := rules + b.themeRules() + strings.Join(b.Appearance.Stylesheets[1:], "\n")
	for _, style := range dom.Find(b.Document.Body, atom.Style) {
		css += "\n" + dom.Text(style)
	}
	css = b.Style.Expand(css)
	named := css
	if !b.HasCode() {
		named = strings.Replace(css, b.Style.Variable("--font-code"), "", 1)
	}
	return b.Relocate(b.Faces(named)+css, b.addAsset)
}

func (b *book) themeRules() string {
	var css []byte
	body := b.Style.Body()
	rule := func(selector string, t computed.Type) {
		const largest = 2.2 // of the text's size, for a small screen
		weight, slant := "normal", "normal"
		if t.Bold {
			weight = "bold"
		}
		if t.Italic {
			slant = "italic"
		}
		css = fmt.Appendf(css, "%s { font-family: %s; font-size: %.2fem; font-weight: %s; font-style: %s;", selector, t.Families, min(t.Size/body.Size, largest), weight, slant)
		if t.Align != "" {
			css = fmt.Appendf(css, " text-align: %s;", t.Align)
		}
		if isHue(t.Color) {
			css = fmt.Appendf(css, " color: #%s;", t.Color)
		}
		css = append(css, " }\n"...)
	}
	for level := 1; level <= 6; level++ {
		rule(fmt.Sprint("h", level), b.Style.Heading(level))
	}
	for _, part := range []string{"title", "subtitle", "author", "date"} {
		rule(".title-block ."+part, b.Style.Title(part))
	}
	rule("blockquote", b.Style.Of("blockquote").Over(body))
	for _, kind := range computed.AlertKinds() {
		css = fmt.Appendf(css, ".alert-%s { border-color: var(--%[1]s); }\n", kind)
	}
	for _, kind := range computed.CodeKinds() {
		if color := b.Style.Of(".code-" + kind).Over(computed.Type{}).Color; color != "" {
			css = fmt.Appendf(css, ".code-%s { color: #%s; }\n", kind, color)
		}
	}
	return string(css)
}

// isHue tells a colour from a black or a grey, which would vanish on a reader's black page.
func isHue(color computed.Color) bool {
	const leastSpread = 48
	c := color.RGBA()
	return max(c.R, c.G, c.B)-min(c.R, c.G, c.B) >= leastSpread
}
