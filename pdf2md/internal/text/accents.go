package text

import (
	"math"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

const (
	vectorArrow = 0x20D7
	negation    = 0x338
)

// combining returns the combining form of an accent that TeX draws as a glyph
// of its own, or 0.
func combining(r rune) rune {
	switch r {
	case '`':
		return 0x300
	case '´':
		return 0x301
	case 'ˆ', '^':
		return 0x302
	case '˜', '~':
		return 0x303
	case '¯', 'ˉ':
		return 0x304
	case '˘':
		return 0x306
	case '˙':
		return 0x307
	case '¨':
		return 0x308
	case '˚':
		return 0x30A
	case '˝':
		return 0x30B
	case 'ˇ':
		return 0x30C
	case '¸':
		return 0x327
	case '˛':
		return 0x328
	case vectorArrow:
		return vectorArrow
	default:
		return 0
	}
}

func isAccent(r rune) bool { return r >= '^' && (r > 'z' || r < 'a') && combining(r) != 0 }

// placeAccents puts each accent that is drawn over a letter after that letter,
// in its combining form.
func placeAccents(chars []char) {
	for i := 0; i < len(chars); i++ {
		accent := chars[i]
		if !isAccent(accent.r) {
			continue
		}
		switch {
		case i+1 < len(chars) && covers(accent, chars[i+1]):
			chars[i] = chars[i+1]
			chars[i].spaced = accent.spaced
			i++
		case i > 0 && covers(accent, chars[i-1]):
		default:
			continue
		}
		base := &chars[i-1]
		if base.r == 'ı' {
			base.r = 'i' // its dot gave way to the accent
		}
		chars[i] = *base
		chars[i].r, chars[i].trails, chars[i].spaced = combining(accent.r), true, false
	}
}

func covers(accent, letter char) bool {
	middle := (accent.x0 + accent.x1) / 2
	return cue.IsAlphanumeric(letter.r) && !isAccent(letter.r) && letter.x0 < middle && middle < letter.x1 && !accent.trails
}

// mayLead reports whether r is a mark with no width that TeX draws before its base.
func mayLead(r rune) bool {
	return r >= 0x300 && r <= 0x30C || r == negation || r == vectorArrow || r == utf8.RuneError
}

// bears reports whether the mark that was drawn before c lies on it: a stroke at
// the start of a relation, or an accent over a letter.
func (c *char) bears(mark *char) bool {
	along := (mark.x0 - c.x0) / c.size
	switch {
	case math.Abs(mark.y-c.y) > c.size:
		return false
	case mark.r == negation:
		return math.Abs(along) < 0.1 && !cue.IsAlphanumeric(c.r)
	case mark.r == utf8.RuneError:
		return math.Abs(along) < 0.1 && (c.r == '→' || c.r == '−') // the bar of "maps to"
	default:
		return along > 0.2 && mark.x0 < c.x1+maxKernEms*c.size
	}
}

// trail puts a mark after its base, or makes one character of the two.
func trail(base, mark char) (char, char) {
	r := mark.r
	if r == utf8.RuneError {
		if r = ignored; base.r == '→' {
			base.r = '↦'
		} else {
			base.r = '⊢'
		}
	}
	base.spaced = base.spaced || mark.spaced
	mark = base
	mark.r, mark.trails, mark.spaced = r, true, false
	return base, mark
}
