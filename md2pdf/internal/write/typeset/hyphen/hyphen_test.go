package hyphen

import (
	"slices"
	"testing"
)

func TestBreaks(t *testing.T) {
	// The patterns are .un1, a1b, 2bl and n1d; "cabana" is an exception.
	patterns := parse(`})(this, [ [[0, 0, 1], [0, 1], [2]], { ".": { u: { n: 0 } }, a: [{ b: 1 }], b: { l: 2 }, n: { d: 1 } }, { cabana: [3] } ]);`)
	for word, want := range map[string][]int{
		"unlabelled": {2, 4}, "“Unlabelled”,": {5, 7}, "stables": nil, "cabana": {3}, "islands": nil,
		"UNLABELLED": nil, "un-labelled": nil, "unlabelled/x": nil, "undo": nil,
	} {
		if got := patterns.Breaks(word); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", word, got, want)
		}
	}
}
