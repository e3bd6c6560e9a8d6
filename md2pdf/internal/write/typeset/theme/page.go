package theme

import (
	"strings"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// coverRule stands for "@page cover", as the reader of CSS keeps only a rule's keyword.
const coverRule = "@cover"

// pageRules reads the @page rules that start a line, as those of the built-in stylesheets do.
func pageRules(sheet string) (rules []css.Rule) {
	for _, rest := range strings.Split(sheet, "\n@page")[1:] {
		depth := 0
		end := strings.IndexFunc(rest, func(r rune) bool {
			switch r {
			case '{':
				depth++
			case '}':
				depth--
			}
			return r == '}' && depth == 0
		})
		rules = append(rules, css.Rules(strings.Replace("@page"+rest[:end+1], "@page cover", coverRule, 1))...)
	}
	return rules
}

// Margin returns the look of a place in the margins, such as "@top-center". An empty name gives the sheet's own.
func (t *Theme) Margin(place string, cover bool) *Look {
	key := lookKey{selectors: "@page" + place}
	if cover {
		key.selectors = coverRule + place
	}
	if look := t.looks[key]; look != nil {
		return look
	}
	parent := t.Body
	if place != "" {
		parent = t.Margin("", cover)
	}
	var declarations []css.Declaration
	for _, rule := range t.pageRules {
		if rule.Keyword == coverRule && !cover {
			continue
		}
		if place == "" {
			declarations = append(declarations, rule.Declarations...)
		}
		for _, nested := range rule.Nested {
			if nested.Keyword == place {
				declarations = append(declarations, nested.Declarations...)
			}
		}
	}
	t.looks[key] = parent.derive(declarations)
	return t.looks[key]
}

// Legible returns a cover's look, in white if its ink would be lost on it. A theme of
// the user's own has a cover's colour as a variable, but that of its text as a rule.
func (t *Theme) Legible(cover *html.Node, look *Look) *Look {
	if !t.Margin("", true).Fill.Dark() || !look.Color.Dark() {
		return look
	}
	return t.look(t.Body, selectorsOf(cover), "color:#fff;--heading-color:#fff;--muted:#ddd;--link-color:#fff")
}
