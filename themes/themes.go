// Package themes holds md2pdf's built-in stylesheets. A theme is a short CSS
// file of variables and a few rules over one base; docs/themes.md describes both.
package themes

import (
	"embed"
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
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
	entries, _ := files.ReadDir(".")
	var all []Theme
	for _, entry := range entries {
		if theme, found := read(entry.Name()); found {
			all = append(all, theme)
		}
	}
	return all
}

// A theme's first line is: /* name (family): description
var heading = lazy.Pattern(`^/\* (\w+) \((\w+)\): (.*?)(?: \*/)?\r?\n`)

func read(file string) (Theme, bool) {
	css, _ := files.ReadFile(file)
	match := heading().FindStringSubmatch(string(css))
	if match == nil {
		return Theme{}, false
	}
	return Theme{Name: match[1], Family: match[2], Description: match[3], CSS: string(css)}, true
}

// Get returns the theme of that name, in any case. If there is none, the error suggests the nearest.
func Get(name string) (Theme, error) {
	if theme, found := read(strings.ToLower(name) + ".css"); found {
		return theme, nil
	}
	var names []string
	for _, theme := range All() {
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
