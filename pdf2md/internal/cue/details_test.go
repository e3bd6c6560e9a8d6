package cue

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestHasDetails(t *testing.T) {
	check(t, HasDetails,
		[]string{
			"ann@example.org", "+44 20 7946 0000", "IBAN GB29 1234 5678 9012", "VAT DE123456789", "Due 07/04/2031", "Invoice 1042", "Order #7710",
			"12 Mill Lane", "Mühlenweg 4", "3, rue du Moulin", "Fordham, OH 44101", "Fordham CB7 5NQ",
		},
		[]string{
			"River Studies 17", "Vol. 21, No. 10, Oct 2018", "Chapter 3. Floods 1185", "pages 832–840", "https://doi.org/10.1000/0194893",
			"River Studies 4 (2025) 100109",
		})
}

func TestCitesPublication(t *testing.T) {
	for text, want := range map[string]bool{
		"DOI 10.1000/182": true, "ISSN 1234-5679": true, "Volume 7, Issue 3": true, "River Studies 47S (2016)77–85": true,
		"Doing the accounts": false, "Mill Ltd (2016)": false, "Volume discounts": false,
	} {
		if CitesPublication(text) != want {
			t.Errorf("%q: want %t", text, want)
		}
	}
}

func TestSpeltDate(t *testing.T) {
	for text, want := range map[string]string{
		"Paid 7. März 2031 by": "7. März 2031", "Paid April 7, 2031": "April 7, 2031", "Pay for April 2031": "April 2031", "Page 7 of 2031": "",
	} {
		if got := SpeltDate(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestQuickTestsPassEveryMatch(t *testing.T) {
	parts := []string{
		" ", " ", " ", "1", "4", "12", "345", "67890", "-", "/", ",", ".", "(", ")", "+", "@", "A", "LS", "AB", "Mill", "é",
		"St", "Street", "Ave", "rue", "weg", "str.", "straße", "platz",
	}
	random := rand.New(rand.NewPCG(1, 2))
	matches := make([]int, len(details))
	for range 20000 {
		samples := []string{"a@b", "+44 20 79", "1-2-3-4-5-6", "1/2/3", "LS1 4AB", "OH 44101", "12 Mill St", "3 rue ", "weg 4"}
		s := samples[random.IntN(len(samples))]
		for range random.IntN(4) {
			at := random.IntN(len(s) + 1)
			s = s[:at] + parts[random.IntN(len(parts))] + s[min(at+random.IntN(2), len(s)):]
		}
		for i, d := range details {
			if !d.pattern().MatchString(s) {
				continue
			}
			if matches[i]++; !d.mayMatch(s) {
				t.Fatalf("%q matches %s, and fails its quick test", s, d.pattern())
			}
		}
	}
	if i := slices.Index(matches, 0); i >= 0 {
		t.Errorf("nothing matched %s", details[i].pattern())
	}
}

func TestNoWordIsTooLongToSignal(t *testing.T) {
	for word, r := range roles() {
		if !signals(strings.ToUpper(word), r) {
			t.Errorf("%q signals nothing", word)
		}
	}
}
