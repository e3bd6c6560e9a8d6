package cue

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
)

var streetWords = []string{"Street", "St", "Road", "Rd", "Lane", "Avenue", "Ave", "Way", "Drive", "rue", "avenue"}

var detailPattern = sync.OnceValue(func() *regexp.Regexp {
	const (
		mail      = `\w@\w`
		telephone = `\+\d[\d ()-]{6}`
		// A long number, also in groups, that is no part of a link or a range.
		serial   = `(^|[ #(:])[A-Za-z]{0,4}[-/]?(\d{6,}|\d( ?\d){6,}|\d(-?\d){5,}|\d+/\d+/\d+)($|[ ,;)]|\.( |$))`
		postcode = `[A-Z]{2},? \d{5}\b|[,·|•–-] ?\d{5} \p{Lu}|\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b`
		street   = `\d (\p{Lu}\pL+ ){1,3}(Street|St|Road|Rd|Lane|Avenue|Ave|Way|Drive)\b|(stra(ß|ss)e|str\.|weg|platz) \d|\d,? (rue|avenue) `
	)
	return regexp.MustCompile(strings.Join([]string{mail, telephone, serial, postcode, street}, "|"))
})

var citationPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)\bdoi\b|\bISSN\b|\bvol(\.|ume) ?\d|\d\pL? ?\((19|20)\d\d\)[ ,]*\d`)
})

// CitesPublication reports whether s has a DOI, an ISSN, or a journal's volume.
func CitesPublication(s string) bool { return citationPattern().MatchString(s) }

var datePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(\b\d\d?(\.|st|nd|rd|th)? )?\pL{3,}\.?( \d\d?,)? (19|20)\d\d\b`)
})

// SpeltDate returns the first thing in s that is shaped like "7 April 2031",
// "April 7, 2031" or "April 2031", in any language, or "".
func SpeltDate(s string) string { return datePattern().FindString(s) }

// HasDetails reports whether s has something by which a party is found or paid:
// an address, a telephone number, a date in figures, or an account's number.
func HasDetails(s string) bool {
	return mayHaveDetails(s) && (namesBill(s) || detailPattern().MatchString(s)) && !CitesPublication(s)
}

// mayHaveDetails spares most lines the pattern, which is slow.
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
