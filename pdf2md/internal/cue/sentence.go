// Package cue reads what the wording of a line says about its role: that it
// ends a sentence, opens a caption, or starts with a number.
package cue

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// First returns the first character of s.
func First(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

// Last returns the last character of s.
func Last(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// Stop returns the last character of s, closing quotes and brackets aside.
func Stop(s string) rune {
	for {
		r, size := utf8.DecodeLastRuneInString(s)
		if !mayFollowStop(r) {
			return r
		}
		s = s[:len(s)-size]
	}
}

func mayFollowStop(r rune) bool {
	switch r {
	case '"', '\'', '”', '’', '»', ')', ']', '）', '」', '』', ' ':
		return true
	default:
		return false
	}
}

// EndsSentence reports whether s ends in a full stop, a colon or the like.
func EndsSentence(s string) bool {
	switch Stop(s) {
	case '.', '!', '?', ':', '…', '。', '！', '？', '：', '؟':
		return true
	default:
		return false
	}
}

// StartsLower reports whether s starts with a small letter, as the middle of a
// sentence does.
func StartsLower(s string) bool {
	for _, r := range s {
		switch r {
		case '(', '[', '"', '\'', '“', '‘':
		default:
			return unicode.IsLower(r)
		}
	}
	return false
}

// IsAlphanumeric reports whether r is a letter or a digit.
func IsAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// Letters counts the letters of s.
func Letters(s string) int {
	count := 0
	for _, r := range s {
		if unicode.IsLetter(r) {
			count++
		}
	}
	return count
}

// AllCaps reports whether s has several capitals and no small letter.
func AllCaps(s string) bool {
	capitals := 0
	for _, r := range s {
		if unicode.IsLower(r) {
			return false
		}
		if unicode.IsUpper(r) {
			capitals++
		}
	}
	return capitals > 2
}

// Key keeps only the letters of s, in lower case, for comparing two wordings.
func Key(s string) string {
	const usualLength = 128
	return string(appendKey(make([]byte, 0, usualLength), s))
}

func appendKey(key []byte, s string) []byte {
	for _, r := range s {
		switch {
		case r >= 'a' && r <= 'z':
			key = append(key, byte(r))
		case unicode.IsLetter(r):
			key = utf8.AppendRune(key, unicode.ToLower(r))
		}
	}
	return key
}

// IsAddress reports whether a word is a web or mail address.
func IsAddress(word string) bool {
	return strings.Contains(word, "://") || strings.HasPrefix(word, "www.") || isMailAddress(word)
}

func isMailAddress(word string) bool {
	name, host, found := strings.Cut(word, "@")
	host, _, _ = strings.Cut(host, " ")
	return found && name != "" && strings.ContainsAny(host, ".-")
}

// ContinuesSentence reports whether a line that starts so may be mid-sentence.
// Many scripts have no capitals to tell by.
func ContinuesSentence(start string) bool {
	if first := First(start); first > unicode.MaxASCII && unicode.Is(unicode.Lo, first) {
		return true
	}
	return StartsLower(start) && !strings.Contains(start, "@") && !strings.HasPrefix(start, "www.")
}

// Digits counts the digits of s.
func Digits(s string) int {
	count := 0
	for _, r := range s {
		if unicode.IsDigit(r) {
			count++
		}
	}
	return count
}
