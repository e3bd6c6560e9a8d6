package text

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

const (
	// ignored stands for a character that has no ink and parts no words.
	ignored = -1
	// SoftHyphen is a hyphen that only marks a break at the end of a line.
	SoftHyphen = '\u00ad'
	// Below this, every character is already in its normal form.
	firstCombining = 0x300
)

// normalRune returns the character that a reader sees.
func normalRune(r rune, font string) rune {
	switch {
	case r == '\u200b' || r == '\ufeff' || r == '\u2060' || r == '\u200e' || r == '\u200f' || r >= '\u202a' && r <= '\u202e':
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
	case r <= 0xFF && isPictorial(font):
		return symbolRune(byte(r), font)
	default:
		return r
	}
}

func isPictorial(font string) bool {
	return strings.HasPrefix(font, "Wingdings") || strings.HasPrefix(font, "Webdings")
}

// The Symbol font's characters, from code 0x20 and from code 0xA0.
const (
	symbolLow  = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼"
	symbolHigh = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ 〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭"
)

// symbolRune reads a code of the Symbol or Wingdings font, which producers
// leave in the private use area.
func symbolRune(code byte, font string) rune {
	if code == ' ' {
		return ' '
	}
	if !isPictorial(font) {
		table, index := symbolLow, int(code)-0x20
		if code >= 0xA0 {
			table, index = symbolHigh, int(code)-0xA0
		}
		if runes := []rune(table); index < len(runes) && (strings.Contains(font, "Symbol") || code == 0xB7) {
			return runes[index]
		}
	}
	switch code {
	case 0x6F, 0x70, 0x71, 0x72, 0xA8:
		return '☐'
	case 0xFD, 0x78:
		return '☒'
	case 0xFE:
		return '☑'
	case 0xFC:
		return '✓'
	case 0xFB:
		return '✗'
	case 0xE0, 0xE8, 0xF0:
		return '→'
	case 0xA7, 0x6E:
		return '▪'
	default:
		return '•' // what the other pictures are used as
	}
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
