package appearance

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/themes"
)

// New returns the settings of the base stylesheet.
func New() (Settings, error) {
	var s Settings
	// The settings are in its first rule, and the rest is long.
	first, _, _ := strings.Cut(themes.Base(), "@page")
	err := s.readSettings(css.Rules(first))
	return s, err
}

// AddStylesheet appends CSS, and takes the settings among the variables of its :root rules.
func (s *Settings) AddStylesheet(sheet string) error {
	s.Stylesheets = append(slices.Clip(s.Stylesheets), sheet)
	return s.readSettings(css.Rules(sheet))
}

// readSettings also looks within rules such as @media print.
func (s *Settings) readSettings(rules []css.Rule) error {
	for _, rule := range rules {
		if slices.ContainsFunc(rule.Selectors, isRoot) {
			if err := s.readVariables(rule.Declarations); err != nil {
				return err
			}
		}
		if err := s.readSettings(rule.Nested); err != nil {
			return err
		}
	}
	return nil
}

func isRoot(selector string) bool { return strings.HasSuffix(selector, ":root") }

func (s *Settings) readVariables(declarations []css.Declaration) error {
	// A stylesheet that sets the size of code wants no listing shrunk, unless it also sets --code-columns.
	if slices.ContainsFunc(declarations, func(d css.Declaration) bool { return d.Property == "--code-size" }) {
		s.CodeColumns = 0
	}
	for _, d := range declarations {
		if key, isVariable := strings.CutPrefix(d.Property, "--"); isVariable && isSetting(key, d.Value) {
			if err := s.set(key, css.Unquote(d.Value)); err != nil {
				return fmt.Errorf("--%s: %w", key, err)
			}
		}
	}
	return nil
}

// isSetting passes over a --header or a --footer that is no string, since many stylesheets have colours of those names.
func isSetting(key, value string) bool {
	if key == "header" || key == "footer" {
		return value == "none" || css.Unquote(value) != value
	}
	return slices.Contains(Keys, key) || slices.Contains(themeKeys, key)
}
