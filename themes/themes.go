// Package themes holds md2pdf's built-in stylesheets. A theme is a short CSS
// file of variables and a few rules over one base; docs/themes.md describes both.
package themes

import (
	"embed"
	"fmt"
	"regexp"
	"strings"

	"github.com/mdbridge/mdbridge/internal/spelling"
)

// Default names the theme of a document that asks for none.
const Default = "editorial"

//go:embed *.css base/*.css
var files embed.FS

// Theme is one built-in look.
type Theme struct {
	Name string `json:"name"`
	// Family is the kind of its text face: "serif", "sans" or "mono".
	Family      string `json:"family"`
	Description string `json:"description"`
	// CSS is the theme's file, without the base.
	CSS string `json:"-"`
}

// All returns the themes in order of name.
func All() []Theme {
	// A theme's first line is: /* name (family): description
	heading := regexp.MustCompile(`^/\* (\w+) \((\w+)\): (.*?)(?: \*/)?\r?\n`)
	entries, _ := files.ReadDir(".")
	var all []Theme
	for _, entry := range entries {
		css, _ := files.ReadFile(entry.Name())
		if match := heading.FindStringSubmatch(string(css)); match != nil {
			all = append(all, Theme{Name: match[1], Family: match[2], Description: match[3], CSS: string(css)})
		}
	}
	return all
}

// Get returns the theme of that name, in any case. If there is none, the error suggests the nearest.
func Get(name string) (Theme, error) {
	var names []string
	for _, theme := range All() {
		if strings.EqualFold(theme.Name, name) {
			return theme, nil
		}
		names = append(names, theme.Name)
	}
	return Theme{}, fmt.Errorf("there is no theme %q; did you mean %q? 'mdbridge themes' lists them", name, spelling.Nearest(name, names))
}

// Base returns the stylesheet that comes before every theme.
func Base() string {
	var base strings.Builder
	for _, part := range []string{"variables", "text", "blocks", "parts"} {
		css, _ := files.ReadFile("base/" + part + ".css")
		base.Write(css)
	}
	return base.String()
}
