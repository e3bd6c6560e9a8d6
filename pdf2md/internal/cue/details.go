package cue

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// detail is the pattern of one kind of detail. Patterns are slow, so each has a
// quick test for a part that every match has.
type detail struct {
	mayMatch func(string) bool
	pattern  func() *regexp.Regexp
}

var details = []detail{
	{func(s string) bool { return strings.Contains(s, "@") }, lazy.Pattern(`\w@\w`)},
	{hasDigitAfter("+"), lazy.Pattern(`\+\d[\d ()-]{6}`)},
	// A long number, also in groups, that is no part of a link or a range.
	{mayHaveSerial, lazy.Pattern(`(^|[ #(:])[A-Za-z]{0,4}[-/]?(\d{6,}|\d( ?\d){6,}|\d(-?\d){5,}|\d+/\d+/\d+)($|[ ,;)]|\.( |$))`)},
	{mayHavePostcode, lazy.Pattern(`[A-Z]{2},? \d{5}\b|[,·|•–-] ?\d{5} \p{Lu}|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b`)},
	{mayHaveStreet, lazy.Pattern(`\d (\p{Lu}\pL+ ){1,3}(Street|St|Road|Rd|Lane|Avenue|Ave|Way|Drive)\b|\d,? (rue|avenue) `)},
	{hasDigitAfter("straße ", "strasse ", "str. ", "weg ", "platz "), lazy.Pattern(`(stra(ß|ss)e|str\.|weg|platz) \d`)},
}

// hasDigitAfter makes a test for a digit right after one of the words.
func hasDigitAfter(words ...string) func(string) bool {
	return func(s string) bool {
		for i := range len(s) {
			if isDigit(s[i]) && slices.ContainsFunc(words, func(word string) bool { return strings.HasSuffix(s[:i], word) }) {
				return true
			}
		}
		return false
	}
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }

// longestNumber counts the digits of the longest number in s, which may have one of the joiners between any two.
func longestNumber(s, joiners string) (longest int) {
	digits := 0
	for i := range len(s) {
		switch {
		case isDigit(s[i]):
			digits++
			longest = max(longest, digits)
		case digits > 0 && (!isDigit(s[i-1]) || strings.IndexByte(joiners, s[i]) < 0):
			digits = 0
		}
	}
	return longest
}

func mayHaveSerial(s string) bool {
	return longestNumber(s, " -") >= len("123456") || strings.Count(s, "/") >= 2 && longestNumber(s, "/") >= len("123")
}

func mayHavePostcode(s string) bool {
	for i := 1; i+1 < len(s); i++ {
		if s[i-1] == ' ' && isDigit(s[i]) && s[i+1] >= 'A' && s[i+1] <= 'Z' { // as in "LS1 4AB"
			return true
		}
	}
	return longestNumber(s, "") >= len("12345")
}

func mayHaveStreet(s string) bool {
	number := strings.IndexAny(s, "0123456789")
	if number < 0 {
		return false
	}
	for word := range strings.SplitSeq(s[number:], " ") {
		rest := strings.TrimLeftFunc(word, func(r rune) bool { return r <= unicode.MaxASCII && unicode.IsLetter(r) })
		switch strings.TrimSuffix(word, rest) {
		case "Street", "St", "Road", "Rd", "Lane", "Avenue", "Ave", "Way", "Drive", "rue", "avenue":
			return true
		}
	}
	return false
}

var citationPattern = lazy.Pattern(`(?i)\bdoi\b|\bISSN\b|\bvol(\.|ume) ?\d|\d\pL? ?\((19|20)\d\d\)[ ,]*\d`)

// CitesPublication reports whether s has a DOI, an ISSN, or a journal's volume.
func CitesPublication(s string) bool {
	lower := strings.ToLower(s)
	mayMatch := slices.ContainsFunc([]string{"doi", "issn", "vol", "(19", "(20"}, func(part string) bool { return strings.Contains(lower, part) })
	return mayMatch && citationPattern().MatchString(s)
}

var datePattern = lazy.Pattern(`(\b\d\d?(\.|st|nd|rd|th)? )?\pL{3,}\.?( \d\d?,)? (19|20)\d\d\b`)

// SpeltDate returns the first thing in s that is shaped like "7 April 2031",
// "April 7, 2031" or "April 2031", in any language, or "".
func SpeltDate(s string) string { return datePattern().FindString(s) }

// HasDetails reports whether s has something by which a party is found or paid:
// an address, a telephone number, a date in figures, or an account's number.
func HasDetails(s string) bool {
	isFound := func(d detail) bool { return d.mayMatch(s) && d.pattern().MatchString(s) }
	return (namesBill(s) || slices.ContainsFunc(details, isFound)) && !CitesPublication(s)
}

// namesBill finds the like of "Invoice 1042". A shorter number after "No." is a journal's issue.
func namesBill(s string) bool {
	const minDigits = 4
	if Digits(s) < minDigits {
		return false
	}
	before := ""
	for word := range strings.FieldsSeq(s) {
		if Digits(word) >= minDigits && (EndsInSerialLabel(before) || First(word) == '#') {
			return true
		}
		before = word
	}
	return false
}
