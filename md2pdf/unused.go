package md2pdf

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// keepVariables cuts the user's stylesheets down to their variables and fonts,
// which are all that the built-in engine applies, and warns once of the rest.
func (d *draft) keepVariables(e *export.Input) {
	var losses []string
	for i, sheet := range d.sheets {
		if sheet.path == "" {
			continue
		}
		kept, unused := splitRules(e.WithImports(e.Appearance.Stylesheets[i]))
		if e.Appearance.Stylesheets[i] = kept; len(unused) > 0 {
			losses = append(losses, listSome(unused)+" in "+filepath.Base(sheet.path))
		}
	}
	for _, style := range dom.Find(e.Document.Body, atom.Style) {
		if style.Namespace == "" && strings.TrimSpace(dom.Text(style)) != "" {
			losses = append(losses, "the document's <style>")
			break
		}
	}
	if len(losses) > 0 {
		e.Warn(conversion.CodeUnusedCSS, nil, "the built-in engine takes only a stylesheet's variables and fonts, so it did not use %s; --engine browser does", strings.Join(losses, ", nor "))
	}
}

// splitRules returns the variables and the fonts of a stylesheet, and the names of its other rules.
func splitRules(sheet string) (kept string, unused []string) {
	for _, rule := range css.Rules(sheet) {
		name := rule.Keyword + strings.Join(rule.Selectors, ", ")
		if name == ":root" {
			count := len(rule.Declarations)
			rule.Declarations = slices.DeleteFunc(rule.Declarations, func(d css.Declaration) bool { return !strings.HasPrefix(d.Property, "--") })
			if kept += rule.String(); count == len(rule.Declarations) {
				continue
			}
		}
		if name == "@font-face" {
			kept += rule.String()
		} else if !slices.Contains(unused, name) {
			unused = append(unused, name)
		}
	}
	return kept, unused
}

func listSome(rules []string) string {
	const mostShown = 4
	list := `the rules for "` + strings.Join(rules[:min(len(rules), mostShown)], `", "`) + `"`
	if len(rules) > mostShown {
		list += fmt.Sprintf(" and %d more", len(rules)-mostShown)
	}
	return list
}
