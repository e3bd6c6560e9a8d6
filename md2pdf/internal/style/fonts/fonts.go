// Package fonts declares the typefaces that travel in the binary.
package fonts

import (
	"fmt"
	"io/fs"
	"path"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationmonobold"
	"codeberg.org/go-fonts/liberation/liberationmonobolditalic"
	"codeberg.org/go-fonts/liberation/liberationmonoitalic"
	"codeberg.org/go-fonts/liberation/liberationmonoregular"
	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansbolditalic"
	"codeberg.org/go-fonts/liberation/liberationsansitalic"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"codeberg.org/go-fonts/liberation/liberationserifbolditalic"
	"codeberg.org/go-fonts/liberation/liberationserifitalic"
	"codeberg.org/go-fonts/liberation/liberationserifregular"

	"github.com/mdbridge/mdbridge/internal/bundle"
)

type face struct {
	family string
	weight int
	style  string
	data   *[]byte
}

// The Liberation faces are in every build. They stand in for the bundled
// ones, and supply the letters and signs that those lack.
var fallbacks = []face{
	{"Liberation Sans", 400, "normal", &liberationsansregular.TTF},
	{"Liberation Sans", 400, "italic", &liberationsansitalic.TTF},
	{"Liberation Sans", 700, "normal", &liberationsansbold.TTF},
	{"Liberation Sans", 700, "italic", &liberationsansbolditalic.TTF},
	{"Liberation Serif", 400, "normal", &liberationserifregular.TTF},
	{"Liberation Serif", 400, "italic", &liberationserifitalic.TTF},
	{"Liberation Serif", 700, "normal", &liberationserifbold.TTF},
	{"Liberation Serif", 700, "italic", &liberationserifbolditalic.TTF},
	{"Liberation Mono", 400, "normal", &liberationmonoregular.TTF},
	{"Liberation Mono", 400, "italic", &liberationmonoitalic.TTF},
	{"Liberation Mono", 700, "normal", &liberationmonobold.TTF},
	{"Liberation Mono", 700, "italic", &liberationmonobolditalic.TTF},
}

func (f face) address() string {
	return fmt.Sprintf("/fonts/%s-%d-%s.ttf", strings.ReplaceAll(f.family, " ", ""), f.weight, f.style)
}

// Faces returns the @font-face rules of the families that css names. Their
// files are under /bundle/, or else known to File.
func Faces(css string) string {
	css = strings.ToLower(css)
	var rules []byte
	for _, f := range fallbacks {
		if strings.Contains(css, strings.ToLower(f.family)) {
			rules = fmt.Appendf(rules, "@font-face{font-family:%q;font-weight:%d;font-style:%s;src:url(%s)}\n", f.family, f.weight, f.style, f.address())
		}
	}
	sheets, _ := fs.Glob(bundle.Files(), "fonts/*.css")
	for _, sheet := range sheets {
		if family := strings.TrimSuffix(path.Base(sheet), ".css"); strings.Contains(css, strings.ToLower(family)) {
			faces, _ := fs.ReadFile(bundle.Files(), sheet)
			rules = append(rules, faces...)
		}
	}
	return string(rules)
}

// File returns the fallback font at an address that Faces gave.
func File(address string) ([]byte, bool) {
	for _, f := range fallbacks {
		if f.address() == address {
			return *f.data, true
		}
	}
	return nil, false
}
