package sign

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Glyph is an outline, and the character that its font says it is. It keeps
// what was measured, so that a later page need not measure again.
type Glyph struct {
	said    rune
	outline func() Outline // nil once it is measured
	shape   *Shape
	nearest map[string]match // in each set of characters
}

// match is a character, and how far a glyph is from the nearest way to draw it.
type match struct {
	character rune
	distance  float64 // of form, size and place together
	form      float64
}

// unrelated is the distance from a character of which there is no model.
const unrelated = 1

// NewGlyph takes the outline as a function, since most are never needed.
func NewGlyph(said rune, outline func() Outline) *Glyph { return &Glyph{said: said, outline: outline} }

// hasInk measures the glyph, which all other methods rely on.
func (g *Glyph) hasInk() bool {
	if g.outline != nil {
		g.shape, g.outline, g.nearest = g.outline().Shape(), nil, map[string]match{}
	}
	return g.shape != nil
}

// IsUnknown reports whether a font that says r says nothing.
func IsUnknown(r rune) bool {
	return r == utf8.RuneError || unicode.IsControl(r) || r >= 0xE000 && r <= 0xF8FF
}

func (g *Glyph) match(characters string, trace Tracer) match {
	const mostLookalikes = 24 // in bytes
	best, known := g.nearest[characters]
	if known {
		return best
	}
	best = match{distance: unrelated, form: unrelated}
	for _, character := range characters {
		anywhere := g.hangs() && strings.ContainsRune(largeSigns, character)
		for _, model := range modelsOf(character, trace) {
			var place float64
			if !anywhere {
				place = g.shape.placeDistance(model)
			}
			if place > best.distance && len(characters) > mostLookalikes {
				continue // it cannot win, and in a search the form alone is not wanted
			}
			form := g.shape.formDistance(model)
			distance := form + place
			if best.form = min(best.form, form); distance < best.distance {
				best.character, best.distance = character, distance
			}
		}
	}
	g.nearest[characters] = best
	return best
}

// hangs reports whether the glyph lies below its baseline, as TeX's large signs do.
func (g *Glyph) hangs() bool {
	const highestTop, leastHeight = 0.15, 0.9
	return g.shape.box.y1 < highestTop && g.shape.box.height() > leastHeight
}

// Honest fonts draw the first character of each entry like any of the others.
var lookalikes = []string{
	"vυν", "uυ", "yγ", "xχ", "iι", "l|/", "I|/", "|/", "O○", "лΛ", "o○", "~∼˜", "^ˆ∧", "_−", "-−", "–−", "—−",
	"()", ")(", "[]", "][", "{}", "}{", "<>", "><", "«»", "»«", // mirrored in right-to-left text
	"0○•◆", "1|\\", "5Δ", "7∨γ", "8∧Λ", // Persian fonts draw their own digits
	",′´", "'′", "’′´,", "‘′`,", "\"″", "”″", "“″", ".■", "·■", "•■▶◆○□", "*★",
}

// asSaid is how far the glyph is from what its font says.
func (g *Glyph) asSaid(trace Tracer) match {
	characters := string(g.said)
	if upper := unicode.ToUpper(g.said); upper != g.said {
		characters += string(upper) // a small capital
	}
	said := string(g.said)
	if at := slices.IndexFunc(lookalikes, func(entry string) bool { return strings.HasPrefix(entry, said) }); at >= 0 {
		characters += lookalikes[at][len(said):]
	}
	return g.match(characters, trace)
}

// sign returns the nearest of some characters, unless a letter or digit is as near.
func (g *Glyph) sign(among string, within float64, trace Tracer) (match, bool) {
	const lead, smallestO = 0.02, 0.44
	best := g.match(among, trace)
	if best.distance > within {
		return best, false
	}
	isRing := best.character == '°' && g.shape.box.extent() < smallestO
	if !isRing && g.match(letters, trace).distance < best.distance+lead {
		return best, false
	}
	if best.character == '−' {
		best.character = g.dash()
	}
	return best, true
}

// dash tells the level strokes apart. A dash fills its width, and a minus has room on each side.
func (g *Glyph) dash() rune {
	const widestHyphen, narrowestEmDash, leastRoom = 0.38, 0.85, 0.03
	switch b := g.shape.box; {
	case b.width() < widestHyphen:
		return '-'
	case b.width() > narrowestEmDash:
		return '—'
	case b.x0 < leastRoom, g.said == 'e': // Elsevier's en dash has room too
		return '–'
	default:
		return '−'
	}
}
