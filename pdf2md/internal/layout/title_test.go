package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// twoTitles sets two lines so far apart, between two paragraphs.
func twoTitles(first heading, step float64, second heading) *pagetest.Page {
	return thenProse(thenLines(afterProse(first.style, first.text), step, second.style, second.text), 24, farms)
}

func TestHeadingInTwoParts(t *testing.T) {
	checkReadings(t,
		between("a chapter's number below its word", twoTitles(heading{large, "Chapter"}, 50, heading{pagetest.Sized(bold, 40), "2"}), "# Chapter 2"),
		between("a title below its chapter's number", twoTitles(heading{large, "Chapter 2"}, 44, heading{huge, "Floods"}), "# Chapter 2 Floods"),
		between("loosely spaced lines", twoTitles(heading{large, "Floods and Fords"}, 23, heading{large, "Of the Plain"}), "# Floods and Fords Of the Plain"),
		between("two display sizes", twoTitles(heading{pagetest.Sized(bold, 28), "Floods"}, 28, heading{huge, "Of the Plain"}), "# Floods Of the Plain"),
		between("a subtitle after a colon", twoTitles(heading{huge, "Floods:"}, 22, heading{large, "A Short History"}), "# Floods: A Short History"),
	)
}

func TestHeadingsThatStayApart(t *testing.T) {
	checkReadings(t,
		reads("each has its number", twoTitles(heading{large, "2 Floods"}, 23, heading{large, "2.1 Spring"}), river, "# 2 Floods", "## 2.1 Spring", farms),
		reads("space parts them", twoTitles(heading{large, "Floods"}, 40, heading{large, "Fords"}), river, "# Floods", "# Fords", farms),
	)
}

// titled returns a first page with a title.
func titled() *pagetest.Page { return pagetest.New().Text(72, 170, huge, "Floods of the Plain") }

// withText adds two paragraphs.
func withText(p *pagetest.Page) *pagetest.Page { return thenProse(thenProse(p, 24, river), 20, farms) }

func TestFrontMatterHasNoHeadings(t *testing.T) {
	const title = "# Floods of the Plain"
	medium := pagetest.Sized(bold, 12)
	above := func(style *page.Style, line string) *pagetest.Page {
		return withText(pagetest.New().Text(72, 125, style, line).Text(72, 170, huge, "Floods of the Plain"))
	}
	journal := pagetest.New().Text(72, 115, pagetest.Sized(bold, 24), "River Studies").Text(72, 170, large, "How the towns of the plain live with floods")
	checkReadings(t,
		reads("a label above the title", above(medium, "Open Access"), "**Open Access**", title, river, farms),
		reads("a masthead larger than the title", withText(journal), "**River Studies**", "# How the towns of the plain live with floods", river, farms),
		reads("authors", withText(thenLines(titled(), 34, medium, "Ann Ford, Ben Mill, Cy Weir")), title, "**Ann Ford, Ben Mill, Cy Weir**", river, farms),
		reads("a date", withText(thenLines(titled(), 34, medium, "March 2024")), title, "**March 2024**", river, farms),
		reads("an affiliation",
			withText(thenLines(thenLines(titled(), 44, pagetest.Sized(body, 12), "Riverton College"), 16, body, "School of Geography")),
			title, "Riverton College", "School of Geography", river, farms),
		reading{"a cover's lines", of(thenLines(titled(), 200, large, "The River Board"), withText(overleaf(fullSentence))),
			[]string{title, "**The River Board**", fullSentence, river, farms}},
	)
}

func TestHeadingsOfAFirstPage(t *testing.T) {
	const title = "# Floods of the Plain"
	long := pagetest.New().Text(72, 170, large, "How the towns of the plain have learnt", "to live with a river that floods them in", "every spring and why they would not",
		"think of moving away to the hills or to", "the coast")
	checkReadings(t,
		reads("a section right below the title",
			withText(thenLines(thenLines(titled(), 44, pagetest.Sized(body, 12), "1 Rivers"), 26, italic, "1.1 Sources")), title, "## 1 Rivers", "### 1.1 Sources", river, farms),
		reading{"a title's second line on a cover", of(thenLines(titled(), 34, huge, "And of the Coast"), withText(overleaf(fullSentence))),
			[]string{title + " And of the Coast", fullSentence, river, farms}},
		reads("a title of five lines", withText(withText(long)),
			"# How the towns of the plain have learnt to live with a river that floods them in every spring and why they would not think of moving away to the hills or to the coast",
			river, farms, river, farms),
	)
}

func TestJournalsLabelBelowTheTitleIsNoHeading(t *testing.T) {
	p := thenLines(thenLines(titled(), 44, large, "Research Article"), 40, large, "Abstract")
	of(withText(p)).expect(t, "# Floods of the Plain", "**Research Article**", "## Abstract", river, farms)
}

func TestTitleAfterItsCoverIsNoSecondHeading(t *testing.T) {
	const title = "How the plain lives with its floods"
	first := func() *pagetest.Page { return pagetest.New().Text(72, 170, huge, title) }
	of(first(), withText(first().Text(72, 204, pagetest.Sized(bold, 12), "Ann Ford, Ben Mill, Cy Weir"))).
		expect(t, "# "+title, "**"+title+"**", "**Ann Ford, Ben Mill, Cy Weir**", river, farms)
}

func TestLargeRunningHeadIsNoHeading(t *testing.T) {
	const head = "**River Board**"
	s := pagesOf(6, func(p *pagetest.Page, n int) {
		if n%2 == 0 {
			p.Text(72, 60, huge, "River Board")
		}
	})
	s.expect(t, river, head, farms, bridge, head, river, farms, head, bridge)
}
