package measure

import "testing"

func TestCountWords(t *testing.T) {
	for text, want := range map[string]int{"": 0, "it's a well-known — fact\n2": 5, "中文 and かな": 5} {
		if got := countWords(text); got != want {
			t.Errorf("%q has %d words", text, got)
		}
	}
}
