// Package webpage writes a document as one HTML file that needs no other.
package webpage

import (
	"bytes"
	_ "embed"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/themes"
)

//go:embed web.css
var webCSS string

// The document is already clean. The policy is a second wall, and keeps the page from calling out.
const opening = `<!doctype html>
<html lang="%s" dir="%s">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline' data:; img-src data:; font-src data:; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
`

// Write returns the page.
func Write(e *export.Input) ([]byte, error) {
	doc := e.Document
	var page bytes.Buffer
	fmt.Fprintf(&page, opening, export.EscapeXML(doc.Locale.Tag), doc.Locale.Direction(), export.EscapeXML(e.Title()))
	for _, meta := range [][2]string{{"author", doc.Meta.Author}, {"description", doc.Meta.Subject}, {"keywords", doc.Meta.Keywords}, {"generator", "mdbridge"}} {
		if meta[1] != "" {
			fmt.Fprintf(&page, "<meta name=%q content=\"%s\">\n", meta[0], export.EscapeXML(meta[1]))
		}
	}
	writeStyles(&page, e)
	page.WriteString("</head>\n")
	adapt(doc.Body)
	e.InlineAssets(doc.Body)
	if err := html.Render(&page, doc.Body); err != nil {
		return nil, err
	}
	return append(page.Bytes(), "\n</html>\n"...), nil
}

// writeStyles makes room once, as the fonts in them are most of the page.
func writeStyles(page *bytes.Buffer, e *export.Input) {
	const roomForText = 64 << 10
	var pieces []string
	size := roomForText
	for _, sheet := range stylesheets(e) {
		if sheet != "" {
			text := export.StyleText(e.InlineCSS(sheet))
			pieces, size = append(pieces, "<style>\n", text, "</style>\n"), size+len(text)
		}
	}
	page.Grow(size)
	for _, piece := range pieces {
		page.WriteString(piece)
	}
}

// stylesheets puts the rules for screens after the theme, and before the user's own.
func stylesheets(e *export.Input) []string {
	named := e.Style.Variable("--font-body") + e.Style.Variable("--font-heading") + e.Style.Variable("--font-small")
	if e.HasCode() {
		named += e.Style.Variable("--font-code")
	}
	named += strings.Join(e.Appearance.Stylesheets[1:], "")
	scheme := ""
	if e.Style.Color("--paper").Dark() {
		scheme = "@media screen { :root { color-scheme: dark; } }\n"
	}
	return slices.Concat(
		[]string{e.Faces(named), formulaCSS(e.MathFonts), themes.Base(), e.Sheet.CSS() + e.Appearance.RunningCSS(e.Fields)},
		e.Appearance.Stylesheets[:1], []string{webCSS + scheme}, e.Appearance.Stylesheets[1:])
}

// formulaCSS returns KaTeX's stylesheet with only the fonts in use, or nothing.
func formulaCSS(fonts []string) string {
	if len(fonts) == 0 {
		return ""
	}
	sheet, _ := fs.ReadFile(bundle.Files(), "katex/katex.min.css")
	return css.ReplaceFontFaces(string(sheet), func(face css.Rule) string {
		if !slices.Contains(fonts, css.Unquote(face.Value("font-family"))) {
			return ""
		}
		for i, d := range face.Declarations {
			if d.Property == "src" { // the first is the WOFF2 file, and the bundle has no other
				face.Declarations[i].Value = "url(/bundle/katex/" + css.FirstAddress(d.Value) + ")"
			}
		}
		return face.String()
	}) + "\n"
}

// adapt takes out what served printing or messages, and lets wide tables scroll.
func adapt(body *html.Node) {
	for _, node := range dom.Find(body) {
		for _, key := range []string{"data-line", "data-place", "data-name", "data-slug"} {
			dom.Unset(node, key)
		}
		if dom.Get(node, "role") == "paragraph" {
			dom.Unset(node, "role")
		}
		if node.DataAtom == atom.Table {
			frame := dom.New(atom.Div, "table-frame")
			dom.Replace(node, frame)
			dom.Append(frame, node)
		}
	}
}
