package text

import (
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/sign"
)

func (r *Reader) isDingbatFont(font string) bool {
	const maxRemembered = 4096
	is, known := r.dingbatFonts[font]
	if !known {
		if len(r.dingbatFonts) == maxRemembered {
			clear(r.dingbatFonts)
		}
		is = sign.IsDingbatFont(font)
		r.dingbatFonts[font] = is
	}
	return is
}

// dingbatRune returns the picture that a dingbat font shows for r, or U+FFFD.
// Producers give the picture's code as Windows text, or in the private use area.
func dingbatRune(r rune, font string) rune {
	code, isCode := charmap.Windows1252.EncodeRune(r)
	switch {
	case r == ' ' || r == 0xF020 || r == '\t' || r == '\u00a0':
		return ' '
	case r == '•':
		return r
	case r >= 0xF020 && r <= 0xF0FF, r > ' ' && r <= 0xFF:
		return sign.Dingbat(font, byte(r))
	case isCode && r > ' ':
		return sign.Dingbat(font, code)
	case IsUnmapped(r) || unicode.IsLetter(r):
		return utf8.RuneError
	case slices.Contains([]rune("♣♦♥♠"), r) && sign.Dingbat(font, 0xA7) != utf8.RuneError:
		// It was read as if it were the Symbol font, which has the suits from this code on.
		return sign.Dingbat(font, 0xA7+byte(slices.Index([]rune("♣♦♥♠"), r)))
	default:
		return normalRune(r, font)
	}
}

// isPicture reports whether a word is one glyph of a dingbat font that has no character.
func isPicture(w *Word) bool {
	return w.Text == string(utf8.RuneError) && sign.IsDingbatFont(w.Style.Font)
}

// markIcons makes a bullet of each unknown picture that introduces some text.
func markIcons(chars []char, runs []page.Run) {
	for i := range len(chars) - 1 {
		c, next := &chars[i], &chars[i+1]
		leads := i == 0 || c.x0-chars[i-1].x1 > minSpaceEms*c.size
		if c.r == utf8.RuneError && leads && next.r != utf8.RuneError && sign.IsDingbatFont(runs[c.run].Style.Font) {
			c.r = '•'
		}
	}
}

// blankEchoes finds the spaces that InDesign draws just before it draws a
// bullet to their left, and whose ActualText is that bullet's code.
func blankEchoes(runs []page.Run) {
	const widestSpaceEms, slackEms = 0.4, 0.05
	for i := 1; i < len(runs); i++ {
		if len(runs[i].Glyphs) != 1 || len(runs[i-1].Glyphs) != 1 {
			continue
		}
		echo, bullet, em := &runs[i-1].Glyphs[0], runs[i].Glyphs[0], runs[i].Style.Size
		abuts := echo.Y == bullet.Y && math.Abs(float64(bullet.X+bullet.Advance-echo.X)) < slackEms*em
		isBullet := IsBullet(string(bullet.Rune)) && bullet.Rune == echo.Rune
		if abuts && float64(echo.Advance) < widestSpaceEms*em && (isBullet || sign.IsDingbatFont(runs[i].Style.Font)) {
			echo.Rune = ' '
		}
	}
}
