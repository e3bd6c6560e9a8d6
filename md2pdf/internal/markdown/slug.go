package markdown

import (
	"html"
	"strings"
	"unicode"

	emoji "github.com/yuin/goldmark-emoji/ast"
	"github.com/yuin/goldmark/ast"
)

// Slug returns the id that GitHub gives a heading, before repeats are numbered.
func Slug(heading string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == ' ':
			return '-'
		case r == '-', unicode.In(r, unicode.Letter, unicode.Mark, unicode.Nd, unicode.Nl, unicode.Pc):
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

var typedDashes = strings.NewReplacer(enDash, "--", emDash, "---")

// typedText returns a heading's text as GitHub sees it: with no smart dashes,
// and with emoji codes as their names.
func typedText(parent ast.Node, source []byte) string {
	var text strings.Builder
	for node := parent.FirstChild(); node != nil; node = node.NextSibling() {
		switch node := node.(type) {
		case *ast.Text:
			if value := string(node.Value(source)); node.IsRaw() {
				text.WriteString(value)
			} else {
				text.WriteString(html.UnescapeString(value))
			}
		case *ast.String:
			text.WriteString(typedDashes.Replace(html.UnescapeString(string(node.Value))))
		case *ast.AutoLink:
			text.Write(node.Label(source))
		case *emoji.Emoji:
			text.Write(node.ShortName)
		case *math:
			text.WriteString(node.tex)
		case *ast.Image:
		default:
			text.WriteString(typedText(node, source))
		}
	}
	return text.String()
}
