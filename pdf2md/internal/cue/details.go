package cue

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

var streetWords = []string{"Street", "St", "Road", "Rd", "Lane", "Avenue", "Ave", "Way", "Drive", "rue", "avenue"}

// detail is the pattern of one kind of detail. Patterns are slow, so each has a
// quick test that every match passes.
type detail struct {
	mayMatch func(string) bool
	pattern  func() *regexp.Regexp
}

var details = []detail{
	{containsOneOf("@"), lazy.Pattern(`\w@\w`)},
	{containsOneOf("+"), lazy.Pattern(`\+\d[\d ()-]{6}`)},
	// A long number, also in groups, that is no part of a link or a range.
	{mayHaveSerial, lazy.Pattern(`(^|[ #(:])[A-Za-z]{0,4}[-/]?(\d{6,}|\d( ?\d){6,}|\d(-?\d){5,}|\d+/\d+/\d+)($|[ ,;)]|\.( |$))`)},
	{mayHavePostcode, lazy.Pattern(`[A-Z]{2},? \d{5}\b|[,·|•–-] ?\d{5} \p{Lu}|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b`)},
	{containsOneOf(streetWords...), lazy.Pattern(`\d (\p{Lu}\pL+ ){1,3}(Street|St|Road|Rd|Lane|Avenue|Ave|Way|Drive)\b|\d,? (rue|avenue) `)},
	{containsOneOf("stra", "str.", "weg ", "platz "), lazy.Pattern(`(stra(ß|ss)e|str\.|weg|platz) \d`)},
}

func containsOneOf(parts ...string) func(string) bool {
	return func(s string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(s, part) })
	}
}

func mayHaveSerial(s string) bool {
	return Digits(s) >= len("123456") || strings.Count(s, "/") >= 2
}

func mayHavePostcode(s string) bool {
	for word := range strings.SplitSeq(s, " ") {
		isBritish := len(word) >= len("4AB") && unicode.IsDigit(First(word)) && unicode.IsUpper(First(word[1:]))
		if isBritish || Digits(word) >= len("12345") {
			return true
		}
	}
	return false
}

var citationPattern = lazy.Pattern(`(?i)\bdoi\b|\bISSN\b|\bvol(\.|ume) ?\d|\d\pL? ?\((19|20)\d\d\)[ ,]*\d`)

// CitesPublication reports whether s has a DOI, an ISSN, or a journal's volume.
func CitesPublication(s string) bool { return citationPattern().MatchString(s) }

var datePattern = lazy.Pattern(`(\b\d\d?(\.|st|nd|rd|th)? )?\pL{3,}\.?( \d\d?,)? (19|20)\d\d\b`)

// SpeltDate returns the first thing in s that is shaped like "7 April 2031",
// "April 7, 2031" or "April 2031", in any language, or "".
func SpeltDate(s string) string { return datePattern().FindString(s) }

// HasDetails reports whether s has something by which a party is found or paid:
// an address, a telephone number, a date in figures, or an account's number.
func HasDetails(s string) bool {
	isFound := func(d detail) bool { return d.mayMatch(s) && d.pattern().MatchString(s) }
	return mayHaveDetails(s) && (namesBill(s) || slices.ContainsFunc(details, isFound)) && !CitesPublication(s)
}

// mayHaveDetails spares most lines the search for each kind.
func mayHaveDetails(s string) bool {
	const minSerialDigits = 3
	run, longest := 0, 0 // of digits, with at most one sign between two
	var last rune
	for _, r := range s {
		switch {
		case r == '@':
			return true
		case unicode.IsDigit(r):
			run++
			longest = max(longest, run)
		case !unicode.IsDigit(last) || !strings.ContainsRune(" -/()", r):
			run = 0
		}
		last = r
	}
	if longest == 0 || longest >= minSerialDigits {
		return longest > 0
	}
	isStreetOrCode := func(word string) bool {
		word = strings.TrimRight(word, ",.")
		return slices.Contains(streetWords, word) || len(word) == len("4AB") && Digits(word) == 1 || strings.Contains(word, "str") ||
			strings.HasSuffix(word, "weg") || strings.HasSuffix(word, "platz")
	}
	return slices.ContainsFunc(strings.Fields(s), isStreetOrCode)
}

// namesBill finds the like of "Invoice 1042". A shorter number after "No." is a journal's issue.
func namesBill(s string) bool {
	const minDigits = 4
	before := ""
	for word := range strings.FieldsSeq(s) {
		if Digits(word) >= minDigits && (EndsInSerialLabel(before) || First(word) == '#') {
			return true
		}
		before = word
	}
	return false
}
