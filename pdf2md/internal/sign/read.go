package sign

import (
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// Distances between a glyph and a character. The same sign in two typefaces is
// mostly within 0.1, and the same letter within 0.3.
const (
	same     = 0.03
	sure     = 0.11
	probable = 0.15
	likely   = 0.2
	unlike   = 0.3
	farOff   = 0.45
	nothing  = 0.62 // like no way to draw a letter
	minProof = 0.22 // how much nearer a sign must be, to overrule a font that is trusted
	minLead  = 0.12 // and to overrule one that is not
)

// Read returns the character that each glyph of one font shows. It changes what
// the font says only on good evidence, and gives U+FFFD for a glyph of which it
// can tell only that the font is wrong.
func Read(font Font, glyphs []*Glyph, trace Tracer) []rune {
	var named, unknown []*Glyph
	for _, g := range glyphs {
		switch {
		case font.hasTable(g.said):
		case IsUnknown(g.said):
			unknown = append(unknown, g)
		default:
			named = append(named, g)
		}
	}
	shown := map[*Glyph]rune{}
	if font.dingbats {
		readPictures(slices.Concat(named, unknown), font, shown, trace)
	} else {
		readNamed(named, font, shown, trace)
		readUnknown(unknown, shown, trace)
	}
	runes := make([]rune, len(glyphs))
	for i, g := range glyphs {
		if runes[i] = shown[g]; runes[i] == 0 {
			runes[i] = g.said
		}
	}
	return runes
}

func readPictures(glyphs []*Glyph, font Font, shown map[*Glyph]rune, trace Tracer) {
	for _, g := range glyphs {
		if !g.hasInk() {
			continue
		}
		best := g.match(pictures, trace)
		if font.zapf && best.distance > same {
			if own := g.match(zapfDingbats, trace); own.distance < same {
				best = own
			}
		}
		if best.distance < probable && g.said != '•' {
			shown[g] = best.character
		}
	}
}

// readUnknown reads glyphs that have no character, if most of them are signs.
// Otherwise they are text, in which a stroke may be a letter of any script.
func readUnknown(glyphs []*Glyph, shown map[*Glyph]rune, trace Tracer) {
	const plainlyText = 6 // more glyphs that are no signs than that are
	found := map[*Glyph]rune{}
	misses := 0
	for _, g := range glyphs {
		if !g.hasInk() {
			continue
		}
		if best, ok := g.sign(signs, sure, trace); ok {
			found[g] = best.character
		} else if misses++; misses-len(found) >= plainlyText {
			return
		}
	}
	if len(found) >= misses {
		maps.Copy(shown, found)
	}
}

func readNamed(glyphs []*Glyph, font Font, shown map[*Glyph]rune, trace Tracer) {
	isFalse := isFalseFont(glyphs, font, trace)
	if !isFalse && !font.symbols {
		return
	}
	for _, g := range glyphs {
		if !g.hasInk() {
			continue
		}
		said := g.asSaid(trace)
		if said.distance < minLead || said.character == 0 && !isFalse {
			continue
		}
		if g.isGreek(said, trace) {
			shown[g] = greekAt[g.said]
			continue
		}
		within := likely
		if said.form < unlike {
			within = sure // an italic w is much like an omega
		}
		best, ok := g.sign(signs, within, trace)
		switch {
		case ok && best.distance < said.distance-minLead:
			shown[g] = best.character
		case said.form > farOff && (isFalse || cue.IsAlphanumeric(g.said)), said.form > unlike && isFalse && !g.mayBeCapital():
			shown[g] = utf8.RuneError
		}
	}
}

// isFalseFont looks for a glyph that belies its font, until a few letters or digits have proved true.
func isFalseFont(glyphs []*Glyph, font Font, trace Tracer) bool {
	const enoughTrue = 3
	proved := 0
	for _, g := range glyphs {
		switch {
		case proved == enoughTrue && !font.symbols:
			return false
		case !g.hasInk():
		case g.belies(trace):
			return true
		case cue.IsAlphanumeric(g.said) && g.asSaid(trace).distance < sure:
			proved++
		}
	}
	return false
}

// belies reports whether the glyph alone proves that its font's characters are false.
func (g *Glyph) belies(trace Tracer) bool {
	said := g.asSaid(trace)
	if g.isGreek(said, trace) {
		return true
	}
	if said.form < unlike {
		return false
	}
	if said.character == 0 { // there is no model of it, so it may look like anything but an operator
		best, ok := g.sign(operators+greek, sure, trace)
		return ok && (isNumberedName(g.said) || unicode.IsLetter(g.said) && !unicode.IsLetter(best.character))
	}
	within := sure
	if said.form > farOff {
		within = likely
	}
	// A bar may be a bar code's.
	if best, ok := g.sign(signs, within, trace); ok && !strings.ContainsRune("|∥", best.character) {
		return best.distance < said.form-minProof
	}
	isFlat := g.shape.box.width() > 1.2*g.shape.box.height()
	return said.form > nothing && (unicode.IsLetter(g.said) && !g.mayBeCapital() || unicode.IsDigit(g.said) && isFlat)
}

// greekAt is where most symbol fonts keep their Greek letters. Those that an
// honest font may draw just like the Latin letter are left out.
var greekAt = map[rune]rune{
	'b': 'β', 'c': 'χ', 'd': 'δ', 'e': 'ε', 'f': 'φ', 'g': 'γ', 'l': 'λ', 'm': 'μ', 'p': 'π', 'q': 'θ', 'r': 'ρ', 's': 'σ',
	'D': 'Δ', 'F': 'Φ', 'G': 'Γ', 'L': 'Λ', 'P': 'Π', 'S': 'Σ', 'W': 'Ω',
}

// isGreek reports whether the glyph is plainly the Greek letter that belongs at its code.
func (g *Glyph) isGreek(said match, trace Tracer) bool {
	letter, found := greekAt[g.said]
	if !found || said.distance < probable {
		return false
	}
	greek := g.match(string(letter), trace)
	return greek.distance < likely && greek.distance < said.distance-minLead
}

// mayBeCapital allows for the many ways of script, black-letter and ornamented capitals.
func (g *Glyph) mayBeCapital() bool {
	const lowestTop, lowestFoot = 0.6, -0.25
	return g.said >= 'A' && g.said <= 'Z' && g.shape.box.y1 > lowestTop && g.shape.box.y0 > lowestFoot
}

// isNumberedName reports whether r is what comes of taking the number in a
// Linotype glyph name, such as H11002, for a code point.
func isNumberedName(r rune) bool { return r >= 0x2400 && r <= 0x243F || r >= 0x2AF9 && r <= 0x2C5F }
