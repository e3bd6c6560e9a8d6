package cue

import (
	"strings"
	"unicode"
)

// IsField reports whether s is a short label, a colon and a value, as in "Due date: 5 March".
func IsField(s string) bool {
	const maxLabelWords, maxLabelBytes = 4, 40
	if !unicode.IsLetter(First(s)) || StartsLower(s) {
		return false
	}
	at := strings.IndexFunc(s[:min(len(s), maxLabelBytes)], func(r rune) bool { return r == ':' || r == '：' })
	if at < 0 {
		return false
	}
	label, rest := strings.TrimSpace(s[:at]), s[at:]
	hasValue := strings.HasPrefix(rest, ": ") || strings.HasPrefix(rest, "：") && rest != "："
	return hasValue && strings.Count(label, " ") < maxLabelWords && Letters(label) > 1 && !strings.ContainsAny(label, ",;(“\"")
}

// EndsInFigure reports whether the last word of s is mostly digits, with no stop after it.
func EndsInFigure(s string) bool {
	word := s[strings.LastIndexByte(s, ' ')+1:]
	return Digits(word) > Letters(word) && !strings.ContainsRune(".,;:", Last(word))
}

// IsTypedRule reports whether s is a row of dashes or the like.
func IsTypedRule(s string) bool {
	const minLength = 8
	return len(s) >= minLength && strings.ContainsRune("-=*~", First(s)) && strings.Trim(s, s[:1]+" ") == ""
}
