package table

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// isMarker reports whether s could mark an item, a heading or a reference.
func isMarker(s string) bool {
	return isBulletLike(s) || isCounter(s) || isCitationKey(s) || isDottedNumber(s)
}

// isBulletLike reports whether s is a few signs, or the letter that some lists use for a bullet.
func isBulletLike(s string) bool {
	const maxSigns = 3
	isAlphanumeric := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }
	return s == "o" || s != "" && !strings.ContainsFunc(s, isAlphanumeric) && utf8.RuneCountInString(s) <= maxSigns
}

// isCounter reports whether s is like "12.", "(a)" or "iv:".
func isCounter(s string) bool {
	const maxDigits, maxNumerals = 3, 5
	if len(s) < len("1.") || !strings.ContainsRune(".)]:", rune(s[len(s)-1])) {
		return false
	}
	if s[0] == '(' || s[0] == '[' {
		s = s[1:]
	}
	count := s[:len(s)-1]
	first, size := utf8.DecodeRuneInString(count)
	isLetter := size == len(count) && unicode.IsLetter(first)
	isRoman := count != "" && len(count) <= maxNumerals && strings.Trim(count, "ivxIVX") == ""
	return isLetter || isRoman || isDigits(count, maxDigits)
}

// isCitationKey reports whether s is like "[Knuth84]".
func isCitationKey(s string) bool {
	const maxLetters = 24
	return len(s) > len("[]") && s[0] == '[' && s[len(s)-1] == ']' && utf8.RuneCountInString(s) <= maxLetters+len("[]")
}

// isDottedNumber reports whether s is like "2.1", "A.3." or "B1.2".
func isDottedNumber(s string) bool {
	const maxDigits = 2
	chapter, sections, _ := strings.Cut(strings.TrimSuffix(s, "."), ".")
	if chapter != "" && 'A' <= chapter[0] && chapter[0] <= 'Z' {
		chapter = chapter[1:]
	}
	for section := range strings.SplitSeq(sections, ".") {
		if !isDigits(section, maxDigits) {
			return false
		}
	}
	return chapter == "" || isDigits(chapter, maxDigits)
}

// startsWithYear reports whether s starts with a year that is no part of a longer figure.
func startsWithYear(s string) bool {
	const digits = len("1999")
	if len(s) < digits || s[:2] != "19" && s[:2] != "20" || !isDigits(s[:digits], digits) {
		return false
	}
	return len(s) == digits || !strings.ContainsRune("0123456789.,", rune(s[digits]))
}

// isDigits reports whether s is a number of at most so many digits.
func isDigits(s string, most int) bool {
	return s != "" && len(s) <= most && !strings.ContainsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
}
