package appearance

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/themes"
)

var (
	cssComment = regexp.MustCompile(`(?s)/\*.*?\*/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`)
	variable   = regexp.MustCompile(`[{;\s]--([\w-]+)\s*:\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^;{}]*)`)
	rootRule   = regexp.MustCompile(`:root\s*\{(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^}"'])*`)
)

// New returns the settings of the base stylesheet.
func New() (Settings, error) {
	var s Settings
	// The settings are in its first rule, and the rest is long.
	first, _, _ := strings.Cut(themes.Base(), "@page")
	return s, s.readSettings(first)
}

// AddStylesheet appends CSS, and takes the settings among the variables of its :root rules.
func (s *Settings) AddStylesheet(css string) error {
	s.Stylesheets = append(slices.Clip(s.Stylesheets), css)
	return s.readSettings(css)
}

func (s *Settings) readSettings(css string) error {
	css = cssComment.ReplaceAllStringFunc(css, func(found string) string {
		if strings.HasPrefix(found, "/*") {
			return " "
		}
		return found // a string, which may hold what looks like a comment
	})
	for _, rule := range rootRule.FindAllString(css, -1) {
		for _, match := range variable.FindAllStringSubmatch(rule, -1) {
			key, value := match[1], strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(match[2]), "!important"))
			if isSetting(key, value) {
				if err := s.set(key, unquote(value)); err != nil {
					return fmt.Errorf("--%s: %w", key, err)
				}
			}
		}
	}
	return nil
}

// isSetting passes over a --header or a --footer that is no string, since many stylesheets have colours of those names.
func isSetting(key, value string) bool {
	if key == "header" || key == "footer" {
		return value == "none" || unquote(value) != value
	}
	return slices.Contains(Keys, key) || slices.Contains(themeKeys, key)
}

func unquote(value string) string {
	if len(value) < 2 || value[0] != '"' && value[0] != '\'' {
		return value
	}
	return strings.NewReplacer(`\"`, `"`, `\'`, `'`, `\\`, `\`).Replace(value[1 : len(value)-1])
}

// quote returns text as a CSS string, which also cannot end a style element.
func quote(text string) string {
	quoted := []byte{'"'}
	for _, r := range text {
		if r < ' ' || strings.ContainsRune(`"\<`, r) {
			quoted = fmt.Appendf(quoted, `\%06x`, r)
			quoted = append(quoted, ' ') // CSS drops one space after an escape
		} else {
			quoted = append(quoted, string(r)...)
		}
	}
	return string(quoted) + `"`
}
