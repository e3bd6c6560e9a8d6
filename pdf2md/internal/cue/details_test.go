package cue

import "testing"

func TestHasDetails(t *testing.T) {
	for want, texts := range map[bool][]string{
		true: {
			"ann@example.org", "+44 20 7946 0000", "IBAN GB29 1234 5678 9012", "VAT DE123456789", "Due 07/04/2031", "Invoice 1042", "Order #7710",
			"12 Mill Lane", "Mühlenweg 4", "3, rue du Moulin", "Fordham, OH 44101", "Fordham CB7 5NQ",
		},
		false: {
			"River Studies 17", "Vol. 21, No. 10, Oct 2018", "Chapter 3. Floods 1185", "pages 832–840", "https://doi.org/10.1000/0194893",
			"River Studies 4 (2025) 100109",
		},
	} {
		for _, text := range texts {
			if HasDetails(text) != want {
				t.Errorf("%q: want %t", text, want)
			}
		}
	}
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
