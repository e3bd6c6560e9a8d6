package formula

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// family is what a font's name says about its use in formulas.
type family uint8

const (
	textFont family = iota
	// romanFont is TeX's upright font, which sets prose as well as the digits of formulas.
	romanFont
	// symbolFont has operators and Greek, and is borrowed for prose too.
	symbolFont

	// The others are for formulas alone.
	italicFont
	boldItalicFont
	uprightFont
	operatorFont // its capitals are calligraphic
	blackboardFont
	frakturFont
	scriptFont
	unicodeFont   // its variables have code points of their own
	sizedFont     // large symbols that are centred on the axis
	extensionFont // large symbols that hang from their baseline
)

// The first family with a part of the name, in lower case, is the font's. A ^ is the name's start.
var familyNames = []struct {
	family family
	parts  []string
}{
	{sizedFont, []string{"katex_size", "mathjax_size", "stixsize", "stixintegrals"}},
	{boldItalicFont, []string{"^cmmib", "txbmi", "pxbmi", "mathitalic10-bold", "_math-bolditalic", "newtxbmi"}},
	{frakturFont, []string{"^eufm", "^eufb", "_fraktur", "txmia", "pxmia"}},
	{blackboardFont, []string{"^msbm", "txsyb", "pxsyb", "_ams", "^bbm", "^dsrom", "^bbold", "mathblackboard", "pazomathblackboard"}},
	{scriptFont, []string{"^rsfs", "_script"}},
	{italicFont, []string{"^cmmi", "txmi", "pxmi", "mathitalic", "math-italic", "^mtmi", "^rmtmi", "^mt2mi", "^eurm", "mathmi", "math-letters"}},
	{operatorFont, []string{"^cmsy", "^cmbsy", "txsy", "pxsy", "mathsymbols", "math-symbols", "^mtsy", "^mt2sy", "^msam", "_caligraphic", "^eusm"}},
	{uprightFont, []string{"katex_main", "mathjax_main", "katex_sansserif", "^rtxr", "^rpxr"}},
	{unicodeFont, []string{"math"}},
	{romanFont, []string{"^cmr", "^cmbx"}},
	{symbolFont, []string{"^symbol", "standardsym", "^mt-extra", "^mtextra"}},
}

type knownFont struct {
	font   string
	family family
}

// recentFonts has the latest first. A document has few fonts, and asks about them for every word.
var recentFonts atomic.Pointer[[]knownFont]

// familyOf is the family by a font's name alone.
func familyOf(font string) family {
	const mostKept = 32
	var recent []knownFont
	if stored := recentFonts.Load(); stored != nil {
		recent = *stored
	}
	for _, known := range recent {
		if known.font == font {
			return known.family
		}
	}
	found := knownFont{font, findFamily(font)}
	recentFonts.Store(new(append([]knownFont{found}, recent[:min(len(recent), mostKept-1)]...)))
	return found.family
}

func findFamily(font string) family {
	if text.IsExtensionFont(font) {
		return extensionFont
	}
	name := "^" + strings.ToLower(font)
	for _, f := range familyNames {
		if slices.ContainsFunc(f.parts, func(part string) bool { return strings.Contains(name, part) }) {
			return f.family
		}
	}
	return textFont
}

func (f family) isMath() bool { return f >= italicFont }

// fonts is how a page uses its fonts.
type fonts struct {
	em float64 // of the body text
	// romanIsMath says that the prose is not in TeX's roman, so only formulas are.
	romanIsMath bool
	// hasMath says that some font is for formulas alone, and hasItalic that one
	// has Latin variables, so that the italics of the prose are not.
	hasMath, hasItalic bool
	// hasUpright says that formulas have digits and brackets of their own.
	hasUpright bool
	// swapsPhis says that the two forms of phi have each other's code.
	swapsPhis bool
	// drawsSigns says that roots and tall brackets are paths, as KaTeX's are.
	drawsSigns bool
}

func newFonts(body page.Style) *fonts {
	return &fonts{em: body.Size, romanIsMath: body.Font != "" && !strings.HasPrefix(strings.ToLower(body.Font), "cm")}
}

func (f *fonts) family(style *page.Style) family {
	found := familyOf(style.Font)
	if found == romanFont && f.romanIsMath && f.hasItalic {
		return uprightFont
	}
	return found
}

// phiWidths part the straight phi from the wider curly one, in ems.
var phiWidths = map[string]float64{"CMMI12": 0.61, "CMMI10": 0.625, "CMMI9": 0.64, "CMMI8": 0.665, "CMMI7": 0.715}

// isSwappedPhi reports whether a word is one form of phi with the other's code,
// as it is when the code was found from TeX's name for the glyph.
func isSwappedPhi(w *text.Word) bool {
	if w.Text != "φ" && w.Text != "ϕ" {
		return false
	}
	limit, known := phiWidths[w.Style.Font]
	return known && (w.Box.Width() > limit*w.Style.Size) != (w.Text == "φ")
}
