package table

import (
	"strings"
	"testing"
)

func TestMarkersAreToldFromWordsAndFigures(t *testing.T) {
	for want, words := range map[bool]string{
		true:  "• --> o 1. 123) (a) [é] iv: (XVIII) [Knuth84] 2.1 A.3. B1.2.10 .5",
		false: "---- a 12 1234. (ab) xxviii. [a 2.100 123.4 a.1 2..1 Word",
	} {
		for word := range strings.FieldsSeq(words) {
			if got := isMarker(word); got != want {
				t.Errorf("isMarker(%q) is %t", word, got)
			}
		}
	}
}

func TestAYearIsNoPartOfALongerFigure(t *testing.T) {
	for word, want := range map[string]bool{"1999": true, "2024/25": true, "1850": false, "199": false, "20245": false, "2024.5": false, "20ab": false} {
		if got := startsWithYear(word); got != want {
			t.Errorf("startsWithYear(%q) is %t", word, got)
		}
	}
}
