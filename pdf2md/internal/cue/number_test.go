package cue

import "testing"

func TestNumberAndRoman(t *testing.T) {
	for s, want := range map[string]int{"7": 7, "042": 42, "9999": 9999, "": 0, "12345": 0, "-3": 0, "1.5": 0} {
		if got := Number(s); got != want {
			t.Errorf("Number(%q) = %d, want %d", s, got, want)
		}
	}
	for s, want := range map[string]int{"i": 1, "IV": 4, "xix": 19, "XXXVIII": 38, "": 0, "Iv": 0, "iiii": 0, "xxxx": 0, "mix": 0} {
		if got := Roman(s); got != want {
			t.Errorf("Roman(%q) = %d, want %d", s, got, want)
		}
	}
}

func TestParseCounter(t *testing.T) {
	for word, want := range map[string]Counter{
		"12)":  {Format: "1)", Value: 12},
		"C.":   {Format: "A.", Value: 3},
		"(i)":  {Format: "(a)", Value: 9, Roman: 1},
		"(iv)": {Format: "(a)", Roman: 4},
		"в)":   {Format: "а)", Value: 3},
		"Γ.":   {Format: "Α.", Value: 3},
		"나.":   {Format: "가.", Value: 2},
		"（三）":  {Format: "（一）", Value: 3},
		"⑫":    {Format: "①", Value: 12},
	} {
		if got, ok := ParseCounter(word); !ok || got != want {
			t.Errorf("%q: got %+v, want %+v", word, got, want)
		}
	}
}

func TestClauses(t *testing.T) {
	check(t, func(s string) bool { _, ok := ParseClause(s); return ok },
		[]string{"4.1", "7.2.", "4.1.12"}, []string{"", "4", "4.", "4.0", "4.05", "0.5", "3.141", "1.5.2024", "A.1"})
	before, _ := ParseClause("4.1.1")
	if before.Depth() != 3 {
		t.Errorf("4.1.1 has depth %d", before.Depth())
	}
	check(t, func(s string) bool { c, _ := ParseClause(s); return c.Follows(before) },
		[]string{"4.1.2", "4.1.2."}, []string{"4.1.1", "4.1.3", "4.2", "4.2.2", "4.1.1.2"})
}

func TestIsNoteMark(t *testing.T) {
	check(t, IsNoteMark, []string{"12", "a", "(3)", "†", "**", "²"}, []string{"", "A", "ab", "2024", "%"})
}
