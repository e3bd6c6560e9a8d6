package render

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// cleanText removes control characters, apart from the newline. Those that
// separate words become spaces.
func cleanText(s string) string {
	if isClean(s) {
		return s
	}
	return strings.Map(cleanRune, s)
}

// cleanCode is cleanText for listings, which keep their tabs.
func cleanCode(s string) string {
	if isClean(s) {
		return s
	}
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return cleanRune(r)
	}, s)
}

func cleanRune(r rune) rune {
	switch r {
	case '\n':
		return r
	case '\t', '\v', '\f', '\r', '\u0085', '\u2028', '\u2029':
		return ' '
	case '\uFEFF', '\uFFFE', '\uFFFF':
		return -1
	}
	if unicode.IsControl(r) {
		return -1
	}
	return r
}

func isKept(r rune) bool { return cleanRune(r) >= 0 }

// isClean is a quick test that s has nothing to clean.
func isClean(s string) bool {
	for {
		s = s[countWhile(s, isPrintable):]
		r, size := utf8.DecodeRuneInString(s)
		if r == utf8.RuneError || cleanRune(r) != r {
			return s == ""
		}
		s = s[size:]
	}
}

func isPrintable(c byte) bool { return ' ' <= c && c <= '~' }
func isDigit(c byte) bool     { return '0' <= c && c <= '9' }
func isLower(c byte) bool     { return 'a' <= c && c <= 'z' }
func isLetter(c byte) bool    { return isLower(c) || 'A' <= c && c <= 'Z' }
func isAlnum(c byte) bool     { return isLetter(c) || isDigit(c) }
func isPunct(c byte) bool     { return ' ' < c && c <= '~' && !isAlnum(c) }
func isSpace(c byte) bool     { return c == ' ' || c == '\n' }

func isOneOf(c byte, set string) bool { return strings.IndexByte(set, c) >= 0 }

// countWhile returns how many of the first bytes pass the test.
func countWhile[S string | []byte](s S, test func(byte) bool) int {
	n := 0
	for n < len(s) && test(s[n]) {
		n++
	}
	return n
}

// runLength returns how often the first byte repeats.
func runLength[S string | []byte](s S) int {
	return countWhile(s, func(c byte) bool { return c == s[0] })
}

// longestRun returns the length of the longest series of c in s.
func longestRun(s string, c byte) int {
	longest := 0
	for {
		i := strings.IndexByte(s, c)
		if i < 0 {
			return longest
		}
		n := runLength(s[i:])
		longest, s = max(longest, n), s[i+n:]
	}
}

// isBalanced reports whether the brackets of one kind pair up.
func isBalanced(s string, opening, closing byte) bool {
	depth := 0
	for i := 0; i < len(s) && depth >= 0; i++ {
		switch s[i] {
		case opening:
			depth++
		case closing:
			depth--
		}
	}
	return depth == 0
}
