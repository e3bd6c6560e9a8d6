// Package appearance gathers the settings of a document's appearance. The theme,
// then front matter, then the user's options set them, all under the same names.
package appearance

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Keys are the settings that front matter and options may give.
var Keys = []string{
	"page-size", "landscape", "margin", "toc", "toc-depth", "number-sections",
	"page-numbers", "cover", "break-before-h1", "header", "footer",
}

// themeKeys are the settings that only a stylesheet may give.
var themeKeys = []string{"page-number-format", "page-number-position", "plain-first-page", "code-columns"}

// Settings is the appearance that has been chosen so far.
type Settings struct {
	// Stylesheets follow the base and each other.
	Stylesheets []string

	TOC, NumberSections, Cover, BreakBeforeH1 bool
	TOCDepth                                  int
	// CodeColumns is the length of line that a listing shrinks to hold, or 0 if it keeps its size.
	CodeColumns int

	width, height float64 // points
	landscape     *bool
	margin        [4]length

	header, footer, pageNumber running
	pageNumbers                bool
	pageNumberPosition         string
	plainFirstPage             bool

	chosen []string
}

// Choose sets what the user asked for, in front matter or as an option.
func (s *Settings) Choose(key, value string) error {
	changed := *s
	if err := changed.set(key, strings.TrimSpace(value)); err != nil {
		return err
	}
	*s = changed
	s.chosen = append(slices.Clip(s.chosen), key)
	return nil
}

// Chosen reports whether the user, and not the theme, gave a setting.
func (s *Settings) Chosen(key string) bool { return slices.Contains(s.chosen, key) }

func (s *Settings) set(key, value string) (err error) {
	switches := map[string]*bool{
		"toc": &s.TOC, "number-sections": &s.NumberSections, "cover": &s.Cover, "break-before-h1": &s.BreakBeforeH1,
		"page-numbers": &s.pageNumbers, "plain-first-page": &s.plainFirstPage,
	}
	switch key {
	case "page-size":
		s.width, s.height, err = parsePageSize(value)
	case "landscape":
		s.landscape = new(bool)
		*s.landscape, err = parseSwitch(value)
	case "margin":
		s.margin, err = parseMargin(value)
	case "toc-depth":
		if s.TOCDepth, err = strconv.Atoi(value); err != nil || s.TOCDepth < 1 || s.TOCDepth > 6 {
			err = fmt.Errorf("%q is not a depth from 1 to 6", value)
		}
	case "code-columns":
		if s.CodeColumns, err = strconv.Atoi(value); err != nil || s.CodeColumns < 0 {
			err = fmt.Errorf("%q is not a number of columns, such as 80, or 0", value)
		}
	case "header":
		s.header, err = parseRunning(value)
	case "footer":
		s.footer, err = parseRunning(value)
	case "page-number-format":
		s.pageNumber, err = parseRunning(value)
	case "page-number-position":
		if s.pageNumberPosition = value; !slices.Contains(boxes[:], value) {
			err = fmt.Errorf("%q is none of %s", value, strings.Join(boxes[:], ", "))
		}
	default:
		*switches[key], err = parseSwitch(value)
	}
	return err
}

func parseSwitch(value string) (bool, error) {
	switch strings.ToLower(value) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return false, fmt.Errorf("%q is neither true nor false", value)
}
