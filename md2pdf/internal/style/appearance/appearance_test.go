package appearance

import (
	"fmt"
	"testing"
)

func chosen(t *testing.T, pairs ...string) *Settings {
	t.Helper()
	s, err := New()
	for ; err == nil && len(pairs) > 0; pairs = pairs[2:] {
		err = s.Choose(pairs[0], pairs[1])
	}
	if err != nil {
		t.Fatal(err)
	}
	return &s
}

// The right margin also takes what is left of a pixel.
func TestSheet(t *testing.T) {
	for want, pairs := range map[string][]string{
		"420 595 50 51 50 50": {"page-size", "a5"},
		"1191 842 9 18 27 18": {"page-size", "A3", "landscape", "yes", "margin", "9pt 18pt 27pt"},
		"283 142 0 1 0 0":     {"page-size", "100 x 50", "margin", "0"},
		"72 144 3 6 9 12":     {"page-size", "1in×144pt", "margin", "4px, 8px, 12px, 16px"},
	} {
		s, err := chosen(t, pairs...).Sheet()
		if got := fmt.Sprintf("%.0f %.0f %.0f %.0f %.0f %.0f", s.Width, s.Height, s.Top, s.Right, s.Bottom, s.Left); got != want || err != nil {
			t.Errorf("%v gave %s, %v; want %s", pairs, got, err, want)
		}
	}
}

func TestWrongValuesChangeNothing(t *testing.T) {
	for key, values := range map[string][]string{
		"page-size": {"B9", "6x9", "1e9x2in", "1.2.3x4in", "A4;}"}, "margin": {"20", "-1cm", "1in 1in 1in 1in 1in", "1in;}"},
		"toc": {"maybe"}, "toc-depth": {"0", "7"}, "header": {"a|b|c|d", "{{time}}"},
	} {
		for _, value := range values {
			s := chosen(t)
			if err := s.Choose(key, value); err == nil || fmt.Sprint(s) != fmt.Sprint(chosen(t)) {
				t.Errorf("%s: %q gave %v and %v", key, value, err, s)
			}
		}
	}
}

func TestSettingsComeFromRootRules(t *testing.T) {
	s := chosen(t)
	err := s.AddStylesheet(`/* :root { --toc: true } */ .card { --margin: auto } :root{--cover:true;--header: "/* a; } */ \"b\""; --own: 1}`)
	if err != nil || s.TOC || !s.Cover || s.header[1] != `/* a; } */ "b"` {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestPageNumberMakesWay(t *testing.T) {
	for footer, want := range map[string]string{
		"none": "[    {{page}} ]", "mid": "[    mid {{page}}]", "{{ page }}|": "[   {{page}}  ]", "a|b|c": "[   a b c · {{page}}]",
	} {
		s := chosen(t, "footer", footer, "page-numbers", "true")
		if got := fmt.Sprint(s.templates(s.Chosen)); got != want {
			t.Errorf("%q gave %q, want %q", footer, got, want)
		}
	}
}

func TestAColourCalledHeaderIsNoSetting(t *testing.T) {
	s := chosen(t)
	err := s.AddStylesheet(`:root { --header: "Ours" !important; --footer: "Ours"; --toc: true !important } :root { --header: #333; --footer: none }`)
	if err != nil || !s.TOC || s.header[1] != "Ours" || s.footer[1] != "" {
		t.Errorf("got %+v, %v", s, err)
	}
}
