package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

type heading struct {
	style *page.Style
	text  string
}

// sections returns a page with each title above the same paragraph.
func sections(titles ...heading) *pagetest.Page {
	p := pagetest.New()
	p.Y = 120
	for _, h := range titles {
		p.Text(72, p.Y+34, h.style, h.text).Wrap(72, p.Y+16, 300, 0, river)
	}
	return p
}

func TestHeadingDepths(t *testing.T) {
	for name, c := range map[string]struct {
		titles []heading
		want   []string
	}{
		"by size":              {[]heading{{huge, "Rivers"}, {large, "Floods"}, {bold, "Spring"}, {large, "Fords"}}, []string{"# Rivers", "## Floods", "### Spring", "## Fords"}},
		"numbered in one size": {[]heading{{bold, "1 Rivers"}, {bold, "1.1 Floods"}, {bold, "1.1.1 Spring"}, {bold, "2 Towns"}}, []string{"# 1 Rivers", "## 1.1 Floods", "### 1.1.1 Spring", "# 2 Towns"}},
		"capitals and italics": {[]heading{{body, "RIVERS"}, {italic, "Floods"}, {italic, "Fords"}}, []string{"# RIVERS", "## Floods", "## Fords"}},
		"starting mid-section": {[]heading{{bold, "Spring"}, {large, "Fords"}}, []string{"## Spring", "# Fords"}},
	} {
		t.Run(name, func(t *testing.T) {
			var want []string
			for _, heading := range c.want {
				want = append(want, heading, river)
			}
			of(sections(c.titles...)).expect(t, want...)
		})
	}
}

func TestTitleOverSeveralLines(t *testing.T) {
	p := pagetest.New().Text(72, 120, large, "Chapter 2").Text(72, 160, huge, "The River and", "Its Plain").Wrap(72, 220, 300, 0, river)
	of(p).expect(t, "# Chapter 2 The River and Its Plain", river)
}

func TestLookalikesAreNotHeadings(t *testing.T) {
	p := pagetest.New().Text(72, 120, huge, "Rivers").Text(72, 150, pagetest.Sized(bold, 12), "Ann Ford, Ben Mill, Cy Weir")
	p.Wrap(72, 180, 300, 0, river).Text(72, 240, bold, "Never swim in the gorge.").Text(72, 270, bold, "Warning").Wrap(72, 282, 300, 0, farms)
	p.Text(72, 340, bold, "Table 1: Floods by year")
	of(p).expect(t, "# Rivers", "**Ann Ford, Ben Mill, Cy Weir**", river, "**Never swim in the gorge.**", "**Warning**", farms, "**Table 1: Floods by year**")
}

func TestOutlineGivesDepthOnlyWhenItMatches(t *testing.T) {
	s := of(sections(heading{large, "Rivers"}, heading{large, "Floods"}))
	first := page.Place{Page: 1}
	s.outline = []page.Bookmark{{Title: "Rivers", Depth: 1, To: first}, {Title: "Floods", Depth: 2, To: first}}
	s.expect(t, "# Rivers", river, "## Floods", river)
	s.outline = []page.Bookmark{{Title: "Slide 1", Depth: 1, To: first}, {Title: "Scan", Depth: 1, To: first}, {Title: "Floods", Depth: 2, To: first}}
	s.expect(t, "# Rivers", river, "# Floods", river)
}

func TestLinkToHeading(t *testing.T) {
	first := prose().Text(72, 220, body, "See below.")
	first.Links = []page.Link{{Box: page.Rect{X0: 90, Y0: 210, X1: 115, Y1: 222}, To: page.Place{Page: 2, Y: 140}}}
	of(first, sections(heading{large, "Spring floods"})).expect(t, river, "See [below](#spring-floods).", "# Spring floods", river)
}

func TestContentsAreAListWithoutLeaders(t *testing.T) {
	contents := pagetest.New().Text(72, 200, body, "1 Rivers . . . . . . . . . . . . 2").Text(86, 212, body, "1.1 Floods..............2")
	of(contents, sections(heading{large, "1 Rivers"}, heading{bold, "1.1 Floods"})).expect(t,
		"- [1 Rivers 2](#1-rivers)\n  - [1.1 Floods 2](#11-floods)", "# 1 Rivers", river, "## 1.1 Floods", river)
}

func TestTitlePageHasItsTitle(t *testing.T) {
	p := pagetest.New().Text(150, 300, pagetest.Sized(bold, 28), "A History of the Plain").Text(250, 500, body, "Second edition")
	of(p).expect(t, "# A History of the Plain", "Second edition")
}

func TestATitleWithBlankLinesInItIsOneHeading(t *testing.T) {
	cover := pagetest.New().Text(72, 300, huge, "River Board").Text(72, 358, huge, "Floods and Farms")
	of(cover, prose()).expect(t, "# River Board Floods and Farms", river)
}

func TestAnExclamationIsNoHeading(t *testing.T) {
	of(prose().Text(72, 230, bold, "Thank you for your order!").Wrap(72, 246, 300, 0, farms)).expect(t, river, "**Thank you for your order!**", farms)
}
