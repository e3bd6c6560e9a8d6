// Package locale knows what depends on a document's language. Each language
// is one file in data/.
package locale

import (
	"embed"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"go.yaml.in/yaml/v3"
	"golang.org/x/text/language"
)

//go:embed data/*.yaml
var files embed.FS

// Locale is one language's conventions.
type Locale struct {
	// Tag is the language, as in "pt-BR".
	Tag         string `yaml:"-"`
	RightToLeft bool   `yaml:"-"`
	// Hyphenation names the patterns, or is empty.
	Hyphenation string `yaml:"hyphenation"`
	// Quotes are the opening and closing double marks, then the single ones.
	Quotes [4]string         `yaml:"quotes"`
	Labels map[string]string `yaml:"labels"`
}

// Direction returns the value of HTML's dir attribute.
func (l Locale) Direction() string {
	if l.RightToLeft {
		return "rtl"
	}
	return "ltr"
}

var rightToLeftScripts = []string{"Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm", "Rohg"}

// english is what every other language's file changes.
var english = sync.OnceValues(func() (l Locale, err error) {
	err = l.overlay("en")
	return l, err
})

// For returns the conventions of a language, such as "de" or "pt_BR". One
// without a file has English labels and no hyphenation.
func For(name string) (Locale, error) {
	tag, err := language.Parse(name)
	if err != nil {
		return Locale{}, fmt.Errorf("%q is not a language tag such as en or pt-BR", name)
	}
	script, _ := tag.Script()
	l, err := english()
	if err != nil {
		return Locale{}, err
	}
	l.Tag, l.RightToLeft, l.Labels = tag.String(), slices.Contains(rightToLeftScripts, script.String()), maps.Clone(l.Labels)
	if l.Tag == "en" {
		return l, nil
	}
	l.Hyphenation = ""
	subtags := strings.Split(l.Tag, "-")
	for i := range subtags {
		if err := l.overlay(strings.Join(subtags[:i+1], "-")); err != nil {
			return Locale{}, err
		}
	}
	return l, nil
}

func (l *Locale) overlay(tag string) error {
	data, _ := files.ReadFile("data/" + tag + ".yaml") // most tags have none
	return yaml.Unmarshal(data, l)
}
