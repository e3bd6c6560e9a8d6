package cue

import (
	"strings"
	"unicode"
)

// IsSectionName reports whether s is a title that many documents have, such as "Introduction".
func IsSectionName(s string) bool {
	return len(s) < 40 && keySignals(s, sectionWord|contentsWord|bibliographyWord)
}

// IsBibliographyName reports whether s is a title such as "References".
func IsBibliographyName(s string) bool { return len(s) < 40 && keySignals(s, bibliographyWord) }

// IsContentsName reports whether s is a title such as "Contents".
func IsContentsName(s string) bool { return len(s) < 40 && keySignals(s, contentsWord) }

// HasYear reports whether s has a number that may be a year.
func HasYear(s string) bool {
	if Digits(s) < len("2031") {
		return false
	}
	for number := range strings.FieldsFuncSeq(s, func(r rune) bool { return !unicode.IsDigit(r) }) {
		if year := Number(number); year >= 1500 && year < 2100 {
			return true
		}
	}
	return false
}

// IsDate reports whether s is little but a month's name and a year, or a span of two such.
func IsDate(s string) bool {
	const maxOtherLetters = len("present")
	if !HasYear(s) {
		return false
	}
	months, others := 0, 0
	for word := range strings.FieldsFuncSeq(s, isNotLetter) {
		if signals(word, monthWord) {
			months++
		} else {
			others += len(word)
		}
	}
	return months > 0 && others <= maxOtherLetters
}

// HasAmount reports whether s has a sum of money: a number with a currency's
// sign, or one with two decimals after a word such as "Total".
func HasAmount(s string) bool {
	const minAmountDigits = 3 // as in 0.50
	digits := Digits(s)
	if digits == 0 {
		return false
	}
	isPriced := strings.ContainsFunc(s, func(r rune) bool { return r == '$' || r > unicode.MaxASCII && unicode.Is(unicode.Sc, r) })
	if !isPriced && (digits < minAmountDigits || !strings.ContainsAny(s, ".,")) {
		return false
	}
	named := false
	for word := range strings.FieldsSeq(s) {
		named = named || len(word) > len("of") && keySignals(word, totalWord)
		at := strings.LastIndexAny(word, ".,")
		hasCents := at > 0 && Digits(word[:at]) > 0 && len(word)-at == len(".00") && Digits(word[at:]) == 2
		if hasCents && (named || isPriced) || named && isPriced {
			return true
		}
	}
	return false
}

// IsMasthead reports whether s is a journal's label for a paper, such as "Research article".
func IsMasthead(s string) bool { return len(s) < 40 && keySignals(s, mastheadWord) }
