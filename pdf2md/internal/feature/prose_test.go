package feature

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

func pageOf(style *page.Style, lines ...string) *Page {
	return &Page{Sheet: *new(text.Reader).Read(&pagetest.New().Text(72, 100, style, lines...).Page), Em: 10}
}

func TestIsProse(t *testing.T) {
	for _, c := range []struct {
		style *page.Style
		lines []string
		want  bool
	}{
		{pagetest.Small, []string{"The river rose by a yard that night."}, true},
		{pagetest.Small, []string{"The river rose by a yard that night and", "fell by morning to where it had been", "before"}, true},
		{pagetest.Body, []string{"The river rose by a yard in one night"}, true},
		{pagetest.Small, []string{"河流从狭窄的峡谷流出山区以后便散开。"}, true},
		{pagetest.Small, []string{"Figure 2: Floods", "in spring"}, true},
		{pagetest.Body, []string{"• Mend the weir"}, true},
		{pagetest.Body, []string{"Important"}, true},
		{pagetest.Small, []string{"Important"}, false}, // an answer in a survey's chart
		{pagetest.Small, []string{"Flow at the upper gauge in tons"}, false},
		{pagetest.Small, []string{"Upper gauge", "Lower gauge"}, false},
		{pagetest.Body, []string{"10 20 30 40 50 60 70 80 90 100"}, false},
	} {
		p := pageOf(c.style, c.lines...)
		for _, l := range p.Lines {
			if p.IsProse(l) != c.want {
				t.Errorf("%q: want %t", l, c.want)
			}
		}
	}
}

func TestProseShareNeedsSentencesThatRunOn(t *testing.T) {
	if got := ProseShare(pageOf(pagetest.Body, "The river rose by a yard and", "fell again by the morning").Lines); got != 1 {
		t.Errorf("a paragraph has the share %v", got)
	}
	if got := ProseShare(pageOf(pagetest.Body, "Flow at the upper gauge here", "Flow at the lower gauge here").Lines); got != 0 {
		t.Errorf("a table's stubs have the share %v", got)
	}
}

func TestIsTypewritten(t *testing.T) {
	const sentence, code = "the river rose by a yard in one night", "flow = gauge(river) + the flow of all the other brooks"
	for line, want := range map[string]bool{sentence: true, code: false} {
		if IsTypewritten(pageOf(pagetest.Mono, line, line, line).Lines) != want {
			t.Errorf("%q: want %t", line, want)
		}
	}
}

func TestMembersShareTheirFamily(t *testing.T) {
	for _, c := range []struct {
		a, b string
		want bool
	}{
		{"ArialMT", "Arial-BoldMT", true},
		{"TimesNewRomanPSMT", "TimesNewRoman,Italic", true},
		{"CMR10", "CMBX12", true},
		{"CMR10", "CMSS10", false},
		{"Calibri", "Cambria", false},
	} {
		if Family(c.a) == Family(c.b) != c.want {
			t.Errorf("%s is of %q, and %s of %q", c.a, Family(c.a), c.b, Family(c.b))
		}
	}
}
