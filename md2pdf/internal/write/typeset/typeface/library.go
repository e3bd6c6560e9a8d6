package typeface

import (
	"cmp"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/bundle"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
)

// Request is the type that some text asks for.
type Request struct {
	// Families is a list as in CSS.
	Families string
	Weight   int
	Italic   bool
	// Language is a tag such as "ja", which picks among the forms of Han characters.
	Language string
}

// cut is one file of a family, which is read when a character first needs it.
type cut struct {
	family string
	weight int
	italic bool
	// These two are known only of installed fonts.
	color, narrow bool
	covers        func(rune) bool
	// load returns nil for a file that cannot be used.
	load func() *Font
}

// Library is the fonts that a document may use. Its zero value has the bundled and the installed ones.
type Library struct{ declared []*cut }

// Declare adds the @font-face rules of a stylesheet, whose files a function returns.
func (l *Library) Declare(sheet string, file func(address string) []byte) {
	for _, rule := range css.Rules(sheet) {
		if rule.Keyword != "@font-face" {
			continue
		}
		var addresses []string
		for _, source := range css.List(rule.Value("src")) {
			addresses = append(addresses, css.FirstAddress(source))
		}
		ranges := sync.OnceValue(func() css.Ranges { return css.ParseRanges(rule.Value("unicode-range")) })
		declared := &cut{
			family: strings.ToLower(css.Unquote(rule.Value("font-family"))),
			weight: ParseWeight(rule.Value("font-weight"), Regular), italic: cmp.Or(rule.Value("font-style"), "normal") != "normal",
			covers: func(r rune) bool { return ranges().Has(r) },
		}
		declared.load = sync.OnceValue(func() *Font {
			for _, address := range addresses {
				if f, err := parse(file(address)); err == nil {
					f.Weight, f.Italic = declared.weight, declared.italic
					return f
				}
			}
			return nil
		})
		l.declared = slices.Insert(l.declared, 0, declared) // the last one wins
	}
}

// ParseWeight reads a value of font-weight.
func ParseWeight(value string, inherited int) int {
	switch value {
	case "normal", "lighter":
		return Regular
	case "bold", "bolder":
		return 700
	}
	if weight, err := strconv.Atoi(value); err == nil {
		return weight
	}
	return inherited
}

// bundled has the cuts of each family that was asked for, so that each file is parsed once.
var bundled struct {
	sync.Mutex
	families map[string][]*cut
}

func bundledFamily(family string) []*cut {
	bundled.Lock()
	defer bundled.Unlock()
	cuts, known := bundled.families[family]
	if !known {
		var l Library
		l.Declare(fonts.Faces(family), bundledFile)
		if cuts = ofFamily(l.declared, family); bundled.families == nil {
			bundled.families = map[string][]*cut{}
		}
		bundled.families[family] = cuts
	}
	return cuts
}

func bundledFile(address string) []byte {
	if data, found := fonts.File(address); found {
		return data
	}
	name := strings.TrimPrefix(address, "/bundle/")
	// The most used fonts are there unpacked too.
	data, err := fs.ReadFile(bundle.Files(), strings.TrimSuffix(name, ".woff2")+".ttf")
	if err != nil {
		data, _ = fs.ReadFile(bundle.Files(), name)
	}
	return data
}

func ofFamily(cuts []*cut, family string) (found []*cut) {
	for _, c := range cuts {
		if c.family == family {
			found = append(found, c)
		}
	}
	return found
}

// standIn returns the family that every build has for a generic name, or for a face with its measures.
func standIn(family string) string {
	switch family {
	case "sans-serif", "system-ui", "ui-sans-serif", "arial", "helvetica":
		return "liberation sans"
	case "serif", "ui-serif", "times", "times new roman":
		return "liberation serif"
	case "monospace", "ui-monospace", "courier", "courier new":
		return "liberation mono"
	}
	return family
}

// Stack is the fonts of a request, in the order in which they are tried.
type Stack struct {
	Request
	families []func() []*cut
	// others has the installed fonts in order of preference, and emoji those in colour.
	others, emoji []*cut
}

// Stack returns the fonts for a request. No file is read until a character needs it.
func (l *Library) Stack(request Request) *Stack {
	s := &Stack{Request: request}
	for _, name := range append(css.List(request.Families), "sans-serif") {
		family := standIn(strings.ToLower(css.Unquote(name)))
		s.families = append(s.families, sync.OnceValue(func() []*cut {
			cuts := ofFamily(l.declared, family)
			if len(cuts) == 0 {
				cuts = slices.Clone(bundledFamily(family))
			}
			if len(cuts) == 0 {
				cuts = ofFamily(installed(), family)
			}
			slices.SortStableFunc(cuts, func(a, b *cut) int { return request.distance(a) - request.distance(b) })
			if worse := slices.IndexFunc(cuts, func(c *cut) bool { return request.distance(c) > request.distance(cuts[0]) }); worse >= 0 {
				return cuts[:worse]
			}
			return cuts
		}))
	}
	return s
}

// distance is how far a cut is from what was asked for. As in CSS, the slant counts
// most, and a bold request looks among the heavier cuts first.
func (r Request) distance(c *cut) int {
	const wrongSlant, wrongSide = 10_000, 1_000
	distance := max(c.weight-r.Weight, r.Weight-c.weight)
	isHeavier, wantsBold := c.weight > r.Weight, r.Weight >= Bold
	if c.weight != r.Weight && isHeavier != wantsBold {
		distance += wrongSide
	}
	if c.italic != r.Italic {
		distance += wrongSlant
	}
	return distance
}

// Find returns the first font that has a character, or nil. A colourful character prefers a font of emoji.
func (s *Stack) Find(r rune, colorful bool) *Font {
	if colorful {
		if f := s.findInstalled(r, true); f != nil && f.Color {
			return f
		}
	}
	for _, family := range s.families {
		if f := firstWith(family(), r); f != nil {
			return f
		}
	}
	if unicode.IsControl(r) {
		return nil
	}
	return s.findInstalled(r, false)
}

// Warm reads the fonts of some characters ahead of their use: first what shaping needs, then the outlines.
func (s *Stack) Warm(characters ...rune) {
	defer func() { _ = recover() }() // the document will meet the same fault, and report it
	var found []*Font
	for _, r := range characters {
		if f := s.Find(r, false); f != nil {
			found = append(found, f)
		}
	}
	for _, f := range found {
		f.TrueType()
	}
}

func firstWith(cuts []*cut, r rune) *Font {
	for _, c := range cuts {
		if c.covers(r) {
			if f := c.load(); f != nil && f.Has(r) {
				return f
			}
		}
	}
	return nil
}

// Expect lists the installed fonts ahead of their use, if some rare characters are likely to need them.
func Expect(rare []rune) {
	if slices.ContainsFunc(rare, IsSign) {
		installed()
	}
}

// IsSign is true of arrows, signs and ideographs, of which the bundled fonts have few.
func IsSign(r rune) bool {
	const firstArrow = 0x2190
	return r >= firstArrow
}
