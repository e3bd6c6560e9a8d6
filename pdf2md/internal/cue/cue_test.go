package cue

import "testing"

func check(t *testing.T, is func(string) bool, yes, no []string) {
	t.Helper()
	for want, texts := range map[bool][]string{true: yes, false: no} {
		for _, s := range texts {
			if is(s) != want {
				t.Errorf("%q: got %v", s, !want)
			}
		}
	}
}

func TestIsCaption(t *testing.T) {
	check(t, IsCaption,
		[]string{"Figure 3. Flow", "Fig. 2 – Flow", "Table B2: Yields", "TABLE. Yields", "Tabelle 4 Erträge", "Table IV", "图 1 流量"},
		[]string{"Table 3 shows the yields", "Figure out why", "Tables 1 and 2", "Figure 2, which", "Map makers"})
}

func TestIsPageNumber(t *testing.T) {
	check(t, IsPageNumber, []string{"12", "xiv", "- 3 -", "A-11", "4/14", "Page 2 of 9"}, []string{"", "Page", "12345", "3 apples", "mix", "1 2 3"})
}

func TestEndsSentence(t *testing.T) {
	check(t, EndsSentence, []string{"It ends.", "“Does it?”", "as follows:", "结束。"}, []string{"", "and so,", "(see above)"})
}

func TestCounters(t *testing.T) {
	for _, pair := range [][2]string{{"1.", "2."}, {"(h)", "(i)"}, {"(i)", "(ii)"}, {"IV.", "V."}, {"[9]", "[10]"}, {"1、", "2、"}} {
		before, _ := ParseCounter(pair[0])
		if next, ok := ParseCounter(pair[1]); !ok || !next.Follows(before) || before.Follows(next) {
			t.Errorf("%q does not follow %q", pair[1], pair[0])
		}
	}
	check(t, func(s string) bool { _, ok := ParseCounter(s); return ok }, nil, []string{"1", "2024.", "etc.", "(1.", "1.5", "()"})
}

func TestParseSection(t *testing.T) {
	for title, want := range map[string]Section{
		"2 Rivers": {Depth: 1}, "2.3.1. Fords": {Depth: 3}, "A.2 Maps": {Depth: 2}, "Chapter Two": {Depth: 1}, "第 2 章 河流": {Depth: 1},
		"IV. Towns": {1, "I."}, "B. Mills": {1, "A."}, "（二）河流": {1, "一）"},
		"2024 in review": {}, "A river": {}, "3.14": {}, "3D maps": {},
	} {
		if got := ParseSection(title); got != want {
			t.Errorf("%q: got %+v, want %+v", title, got, want)
		}
	}
}

func TestIsContinued(t *testing.T) {
	for s, want := range map[string]bool{
		"(Continued)": true, "Continued on next page": true, "Table 2 (cont.)": true, "Tabelle 3: Ernte (Fortsetzung)": true,
		"The rain continued": false, "Table 2. Farms that continued to grow": false, "Continued growth is what all the farms hope for": false,
	} {
		if got := IsContinued(s); got != want {
			t.Errorf("IsContinued(%q) = %v", s, got)
		}
	}
}
