package ocr

import (
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The proportions of common text faces, in ems.
const (
	ascenderEms  = 0.71
	capitalEms   = 0.685 // and digits
	smallEms     = 0.47  // the height of an x
	ideographEms = 0.9
	monoEms      = 0.6  // the advance of a monospaced letter
	bearingEms   = 0.04 // the white at each side of a letter
)

func isTall(r rune) bool {
	return r >= 'A' && r <= 'Z' || r >= '0' && r <= '9' || strings.ContainsRune("bdfhklß", r) || r >= 'Α' && r <= 'Ω' || r >= 'А' && r <= 'Я'
}

func isSmall(r rune) bool {
	return strings.ContainsRune("acegmnopqrsuvwxyzавгежзиклмнопрстухчшыьэюяαεηικμνοπρστυω", r)
}

func standsOnLine(r rune) bool {
	return r == '.' || (isTall(r) || isSmall(r) || r == 'i' || r == 't') && !strings.ContainsRune("gpqyQруημρ", r)
}

// advanceEms is about how wide a letter is in a proportional face.
func advanceEms(r rune) float64 {
	switch {
	case strings.ContainsRune("ijl.,:;'‘’|!", r):
		return 0.27
	case strings.ContainsRune("ftrI()[]-/\\", r):
		return 0.34
	case strings.ContainsRune("scz\"“”J*", r):
		return 0.44
	case r == 'a' || r == 'e':
		return 0.48
	case r == 'w':
		return 0.72
	case strings.ContainsRune("m%@MW—", r):
		return 0.85
	case isIdeographic(r) || r >= 0x3000 && r <= 0x303F || r >= 0xFF00 && r <= 0xFF60:
		return 1
	case unicode.Is(unicode.Mn, r):
		return 0
	case unicode.IsUpper(r) || strings.ContainsRune("<>=+&#", r):
		return 0.68
	default:
		return 0.52
	}
}

// widthEms is about how wide a word is in a proportional face.
func (w *word) widthEms() float64 {
	var width float64
	for _, r := range w.letters {
		width += advanceEms(r)
	}
	return max(width, 0.2)
}

func isRightToLeft(r rune) bool {
	return r >= 0x590 && unicode.IsLetter(r) && unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Syriac, unicode.Thaana)
}

func isDiagonal(r rune) bool { return strings.ContainsRune("vwxyzAVWXYZ", r) }

func isIdeographic(r rune) bool { return text.IsIdeographic(r) || unicode.Is(unicode.Hangul, r) }

func tallEms(r rune) float64 {
	if unicode.IsLower(r) {
		return ascenderEms
	}
	return capitalEms
}
