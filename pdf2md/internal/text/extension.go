package text

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// IsExtensionFont reports whether a font holds TeX's large symbols, which hang
// from their baseline.
func IsExtensionFont(font string) bool {
	name := strings.ToLower(font)
	for _, part := range [...]string{"cmex", "txex", "pxex", "mathextension", "math-extension", "mtex1", "mt2ex", "euex"} {
		if strings.Contains(name, part) {
			return true
		}
	}
	return name == "mtex"
}

// Adobe gave the pieces of tall delimiters private codes, from this one on.
const firstPiece = 0xF8EB

var delimiterPieces = []rune("⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭")

// nameLargeSymbols identifies the large symbols that have no Unicode, among
// chars in drawing order.
func nameLargeSymbols(chars []char, runs []page.Run) {
	for i := range chars {
		c := &chars[i]
		switch at := int(c.r - firstPiece); {
		case at >= 0 && at < len(delimiterPieces):
			c.r = delimiterPieces[at]
		case c.r == utf8.RuneError && IsExtensionFont(runs[c.run].Style.Font):
			if c.r = largeSymbol(chars, i); c.r == levelBrace {
				joinTips(chars[i:])
			}
		}
	}
}

// largeSymbol tells a glyph by its width, in Computer Modern or txfonts, and by its neighbours.
func largeSymbol(chars []char, i int) rune {
	c := &chars[i]
	isWide := func(widths ...float64) bool {
		for _, ems := range widths {
			if math.Abs((c.x1-c.x0)/c.size-ems) < 0.01 {
				return true
			}
		}
		return false
	}
	isTwinAt := func(j int) bool { return j >= 0 && j < len(chars) && chars[j].x0 == c.x0 && chars[j].x1 == c.x1 }
	stacked := isTwinAt(i-1) || isTwinAt(i+1)
	covers := i+1 < len(chars) && chars[i+1].x0 < c.x1-c.size/4 && math.Abs(chars[i+1].y-c.y) < c.size/2
	switch {
	case stacked && isWide(0.333, 0.232):
		return '∣'
	case stacked && isWide(0.556, 0.436):
		return '‖'
	case covers && isWide(0.556, 1, 1.444, 0.7, 1.05, 1.4):
		return 'ˆ'
	case isWide(0.472, 0.556, 0.39, 0.64):
		return '∮'
	case isWide(0.45, 0.622):
		return levelBrace
	default:
		return c.r
	}
}

// levelBrace stands for a brace below or above a formula.
const levelBrace = '⏟'

// joinTips makes one character of the four tips that such a brace is drawn with.
func joinTips(chars []char) {
	const tips = 4
	brace := &chars[0]
	for i := 1; i < min(tips, len(chars)) && chars[i].r == utf8.RuneError && chars[i].y == brace.y; i++ {
		brace.x1 = chars[i].x1
		chars[i].r, chars[i].trails = ignored, true
	}
}
