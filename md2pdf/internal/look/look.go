// Package look gathers the settings of a document's appearance. The theme,
// then front matter, then the user's options set them, all under the same names.
package look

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

// These only a stylesheet gives.
var themeKeys = []string{"page-number-format", "page-number-position", "plain-first-page"}

// Look is the sum of the settings.
type Look struct {
	// Stylesheets follow the base and each other.
	Stylesheets []string

	TOC, NumberSections, Cover, BreakBeforeH1 bool
	TOCDepth                                  int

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
func (l *Look) Choose(key, value string) error {
	changed := *l
	if err := changed.set(key, strings.TrimSpace(value)); err != nil {
		return err
	}
	*l = changed
	l.chosen = append(slices.Clip(l.chosen), key)
	return nil
}

// Chosen reports whether the user, and not the theme, gave a setting.
func (l *Look) Chosen(key string) bool { return slices.Contains(l.chosen, key) }

func (l *Look) set(key, value string) (err error) {
	switches := map[string]*bool{
		"toc": &l.TOC, "number-sections": &l.NumberSections, "cover": &l.Cover, "break-before-h1": &l.BreakBeforeH1,
		"page-numbers": &l.pageNumbers, "plain-first-page": &l.plainFirstPage,
	}
	switch key {
	case "page-size":
		l.width, l.height, err = parsePageSize(value)
	case "landscape":
		l.landscape = new(bool)
		*l.landscape, err = parseSwitch(value)
	case "margin":
		l.margin, err = parseMargin(value)
	case "toc-depth":
		if l.TOCDepth, err = strconv.Atoi(value); err != nil || l.TOCDepth < 1 || l.TOCDepth > 6 {
			err = fmt.Errorf("%q is not a depth from 1 to 6", value)
		}
	case "header":
		l.header, err = parseRunning(value)
	case "footer":
		l.footer, err = parseRunning(value)
	case "page-number-format":
		l.pageNumber, err = parseRunning(value)
	case "page-number-position":
		if l.pageNumberPosition = value; !slices.Contains(boxes[:], value) {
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
