package md2pdf

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/source"
	"github.com/mdbridge/mdbridge/themes"
)

// stylesheet is CSS, and the absolute path of its file unless it is built in.
type stylesheet struct {
	path, css string
}

func (c *converter) readStylesheets() error {
	if c.Theme != "" {
		theme, err := findTheme(c.Theme, readStylesheet)
		if err != nil {
			return fmt.Errorf("--theme: %w", err)
		}
		c.theme = &theme
	}
	for _, name := range c.CSS {
		sheet, err := readStylesheet(name)
		if err != nil {
			return fmt.Errorf("--css: %w", err)
		}
		c.css = append(c.css, sheet)
	}
	return nil
}

// findTheme takes a name with a dot or a slash for a file, and any other for a built-in theme.
func findTheme(name string, read func(string) (stylesheet, error)) (stylesheet, error) {
	if strings.ContainsAny(name, `./\`) {
		return read(name)
	}
	theme, err := themes.Get(name)
	return stylesheet{css: theme.CSS}, err
}

func readStylesheet(name string) (stylesheet, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return stylesheet{}, err
	}
	path, err := filepath.Abs(name)
	if err != nil {
		return stylesheet{}, err
	}
	return decodeStylesheet(path, data)
}

func decodeStylesheet(path string, data []byte) (stylesheet, error) {
	css, _, err := source.Decode(data)
	if err != nil {
		return stylesheet{}, fmt.Errorf("%s is not a stylesheet", filepath.Base(path))
	}
	return stylesheet{path: path, css: css}, nil
}

// givenStylesheets returns those of the options and their defaults, in the order in which they apply.
func (c *converter) givenStylesheets() []stylesheet {
	var theme []stylesheet
	if c.theme != nil {
		theme = append(theme, *c.theme)
	} else if c.defaults.theme != nil {
		theme = append(theme, *c.defaults.theme)
	}
	return slices.Concat(theme, c.defaults.css, c.css)
}
