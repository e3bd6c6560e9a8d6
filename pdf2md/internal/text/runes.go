package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"github.com/mdbridge/mdbridge/pdf2md/internal/sign"
)

const (
	// ignored stands for a character that has no ink and parts no words.
	ignored = -1
	// SoftHyphen is a hyphen that only marks a break at the end of a line.
	SoftHyphen = '\u00ad'
	// Below this, every character is already in Unicode's composed form.
	firstCombining = 0x300
)

// normalRune returns the character that a reader sees.
func normalRune(r rune, font string) rune {
	switch {
	case isZeroWidth(r):
		return ignored
	case unicode.IsSpace(r):
		return ' '
	case r >= 0x80 && r < 0xA0:
		return charmap.Windows1252.DecodeByte(byte(r)) // a code that was never mapped
	case r == '\a' || r == '\b' || r == 3:
		return ignored // a layout program's marks for indents and styles
	case r < ' ' || r == 0x7F || !utf8.ValidRune(r) || r == 0xFFFE || r == 0xFFFF:
		return utf8.RuneError
	case r >= 0xF020 && r <= 0xF0FF:
		return symbolRune(byte(r), font)
	case r == '\u2010' || r == '\u2011':
		return '-'
	default:
		return horizontalForm(r)
	}
}

// isZeroWidth holds for the spaces and joiners that have no width, and the marks of direction.
func isZeroWidth(r rune) bool {
	switch r {
	case '\u200b', '\ufeff', '\u2060', '\u200e', '\u200f':
		return true
	default:
		return r >= '\u202a' && r <= '\u202e'
	}
}

// The Symbol font's characters, from code 0x20 and from code 0xA0.
const (
	symbolLow  = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"
	symbolHigh = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ 〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭"
)

// symbolRune reads a code that a producer left in the private use area. It is
// the Symbol font's or, in a font with another name, most often that of Wingdings.
func symbolRune(code byte, font string) rune {
	const symbolBullet = 0xB7
	if code == ' ' {
		return ' '
	}
	table, index := symbolLow, int(code)-0x20
	if code >= 0xA0 {
		table, index = symbolHigh, int(code)-0xA0
	}
	isSymbol := strings.Contains(font, "Symbol")
	if runes := []rune(table); index < len(runes) && (isSymbol || code == symbolBullet) {
		return runes[index]
	}
	if picture := sign.Dingbat("Wingdings", code); IsBullet(string(picture)) {
		return picture
	}
	return utf8.RuneError
}

func isHyphen(r rune) bool { return r == '-' || r == SoftHyphen }

// IsUnspaced reports whether r is of a script whose lines break between words
// that no space parts, and that is not ideographic: Thai, Lao, Khmer or Burmese.
func IsUnspaced(r rune) bool {
	return r >= 0xE00 && unicode.In(r, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar)
}

// normalWord composes accents, and spells out ligatures and presentation forms.
func normalWord(word string) string {
	isForm := func(r rune) bool {
		return r >= 0xFB00 && r <= 0xFDFF || r >= 0xFE70 && r <= 0xFEFF || r >= 0x2F00 && r <= 0x2FDF
	}
	if strings.ContainsFunc(word, isForm) {
		var spelt strings.Builder
		for _, r := range word {
			if isForm(r) {
				spelt.WriteString(norm.NFKC.String(string(r)))
			} else {
				spelt.WriteRune(r)
			}
		}
		word = spelt.String()
	}
	return norm.NFC.String(word)
}

// IsIdeographic reports whether r is of a script that has no spaces between
// words: Chinese or Japanese, with their punctuation.
func IsIdeographic(r rune) bool {
	return r >= 0x2E80 && (r < 0x3130 || r >= 0x31F0 && r < 0xA000 || r >= 0xF900 && r < 0xFB00 || r >= 0xFF00 && r < 0xFFA0 || r >= 0x20000 && r < 0x32400)
}

func isFullWidth(r rune) bool { return IsIdeographic(r) && r < 0xFF61 }

func isWidePunctuation(r rune) bool { return IsIdeographic(r) && unicode.IsPunct(r) }

func countUnmapped(chars []char) int {
	count := 0
	for i := range chars {
		if IsUnmapped(chars[i].r) {
			count++
		}
	}
	return count
}

// IsSuperior reports whether r is a digit that is raised by design, such as ².
func IsSuperior(r rune) bool {
	return r >= '²' && (r <= '³' || r == '¹' || r == '⁰' || r >= '⁴' && r <= '⁹')
}

// IsUnmapped reports whether r is a glyph that means something only in its own font.
func IsUnmapped(r rune) bool { return r == utf8.RuneError || r >= 0xE000 && r <= 0xF8FF }

func isUnknown(l *Line) bool {
	return len(l.Words) == 1 && strings.TrimFunc(l.Words[0].Text, IsUnmapped) == ""
}

// The punctuation that has a form of its own for columns, from U+FE10 and from U+FE30.
var (
	verticalStops    = []rune("，、。：；！？〖〗…")
	verticalBrackets = []rune("‥—–＿＿（）｛｝〔〕【】《》〈〉「」『』﹅﹆［］")
)

func horizontalForm(r rune) rune {
	switch {
	case r >= 0xFE10 && r <= 0xFE19:
		return verticalStops[r-0xFE10]
	case r >= 0xFE30 && r <= 0xFE48:
		return verticalBrackets[r-0xFE30]
	default:
		return r
	}
}
