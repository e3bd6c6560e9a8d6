package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// opening sets lines between two paragraphs, close to the second, as a heading stands.
func opening(style *page.Style, lines ...string) *pagetest.Page {
	return thenProse(afterProse(style, lines...), 18, farms)
}

// midway sets a line halfway between two paragraphs.
func midway(style *page.Style, line string) *pagetest.Page {
	return thenProse(thenLines(prose(), 26, style, line), 26, farms)
}

func TestTypeAndPlaceMakeAHeading(t *testing.T) {
	underlined := afterProse(body, "2 Spring floods")
	underlined.Rule(72, 221.5, underlined.X, 221.5)
	checkReadings(t,
		between("numbered and a little larger", opening(pagetest.Sized(body, 11), "2 Spring floods"), "# 2 Spring floods"),
		between("clearly larger", opening(pagetest.Sized(body, 12), "Spring floods"), "# Spring floods"),
		between("in display type, despite its stop", opening(pagetest.Sized(body, 20), "Water wins."), "# Water wins."),
		between("bold at the size of the text", opening(bold, "Spring floods"), "# Spring floods"),
		between("italic at the size of the text", opening(italic, "Spring floods"), "# Spring floods"),
		between("numbered and in capitals", opening(body, "2 SPRING FLOODS"), "# 2 SPRING FLOODS"),
		between("numbered and coloured", opening(blueBody, "2 Spring floods"), "# 2 Spring floods"),
		between("numbered and in another family", opening(sansBody, "2 Spring floods"), "# 2 Spring floods"),
		between("numbered and underlined", thenProse(underlined, 18, farms), "# 2 Spring floods"),
		between("plain, with a subsection's number", opening(body, "2.1 Spring floods"), "# 2.1 Spring floods"),
		between("a section's usual name, evenly spaced", midway(italic, "Methods"), "# Methods"),
		reads("much larger, above mere words",
			thenLines(thenLines(prose(), 30, pagetest.Sized(body, 14), "Crops"), 28, pagetest.Sized(body, 14), "Herds"),
			river, "# Crops", "# Herds"),
	)
}

func TestHeadingsVouchForOthersInTheirStyle(t *testing.T) {
	checkReadings(t,
		reads("a light font that only titles have",
			sections(heading{lightBody, "Floods"}, heading{lightBody, "Fords"}, heading{lightBody, "Mills"}),
			"# Floods", river, "# Fords", river, "# Mills", river),
		reads("an unnumbered one after a numbered one",
			sections(heading{blueBody, "1 Floods"}, heading{blueBody, "Further reading"}),
			"# 1 Floods", river, "# Further reading", river),
		reads("one with a colon after two without",
			sections(heading{bold, "Floods"}, heading{bold, "Fords"}, heading{bold, "What to bring:"}),
			"# Floods", river, "# Fords", river, "# What to bring:", river),
	)
}

func TestWordingShowsThatABoldLineIsNoHeading(t *testing.T) {
	for name, line := range map[string]string{
		"a formula":           "Flow = width by depth by speed",
		"a date":              "14 March 2024",
		"a total":             "Total amount due 120.00",
		"a telephone number":  "Order by telephone on +44 20 7946 0000",
		"a street":            "Meet at 12 Mill Lane",
		"a sentence":          "Never swim in the gorge.",
		"a lead-in":           "Bear this in mind:",
		"a start in mid-text": "continued from the front",
		"a remark":            "(Translated from the Dutch)",
		"a call-out's label":  "Warning",
		"a long plea":         "Do not go in if it is up to the top of the red post or over it",
	} {
		t.Run(name, func(t *testing.T) { of(opening(bold, line)).expect(t, river, "**"+line+"**", farms) })
	}
}

func TestShapeShowsThatALineIsNoHeading(t *testing.T) {
	checkReadings(t,
		between("smaller than the text", midway(pagetest.Sized(bold, 9), "Advertisement"), "**Advertisement**"),
		between("small print", opening(pagetest.Sized(bold, 7), "Story by Ann Ford"), "**Story by Ann Ford**"),
		between("a link", thenProse(linkedTo(afterProse(bold, "Join our tour"), "https://example.org/"), 18, farms),
			"[**Join our tour**](https://example.org/)"),
		between("a paragraph's last words", thenProse(thenLines(prose(), 12, bold, "Entry is free"), 24, farms), "**Entry is free**"),
		between("a standfirst",
			opening(pagetest.Sized(bold, 12), "How a small town on the plain learnt to live with", "a river that comes in at the door each spring and", "why no one there would think of moving away"),
			"**How a small town on the plain learnt to live with a river that comes in at the door each spring and why no one there would think of moving away**"),
		between("a pull quote of three lines", opening(bold, "Nobody remembers anything resembling", "yesterday’s extraordinary flooding", "throughout Riverton"),
			"**Nobody remembers anything resembling yesterday’s extraordinary flooding throughout Riverton**"),
		between("partly bold", thenProse(afterProse(body, "With ").Then(bold, "Ann Ford of Riverton"), 18, farms), "With **Ann Ford of Riverton**"),
		between("parted by a tab", thenProse(afterProse(bold, "Signed for the board").Text(190, 220, bold, "Ann Ford"), 18, farms),
			"**Signed for the board Ann Ford**"),
		between("a signature", opening(bold, "Ann Ford", "Head of Works"), "**Ann Ford"+hardBreak+"Head of Works**"),
		reads("quantities in the type of the text",
			sections(heading{body, "2 cups of flour"}, heading{body, "3 large eggs"}, heading{body, "1 pint of milk"}),
			"2 cups of flour", river, "3 large eggs", river, "1 pint of milk", river),
	)
}

func TestNeighboursShowThatALineIsNoHeading(t *testing.T) {
	tagged := in(pagetest.New(), root, "H1", 0).Text(72, 120, large, "Rivers")
	in(tagged, root, "P", 1).Wrap(72, 150, 300, 0, river)
	in(tagged, root, "P", 2).Text(72, 220, bold, "Entry is free")
	in(tagged, root, "P", 3).Wrap(72, 238, 300, 0, farms)

	margin := pagetest.New().Wrap(180, 150, 300, 0, river).Wrap(180, 192, 300, 0, farms)
	margin.Text(60, 156, pagetest.Sized(bold, 9), "Silt").Text(60, 170, pagetest.Sized(body, 9), "It is a fine", "mud or sand.")

	table := centredAt(prose(), 222, 220, bold, "Yields by year")
	for i, cells := range [][3]string{{"Year", "Oats", "Rye"}, {"2021", "14", "12"}, {"2022", "17", "11"}} {
		y := 242 + 16*float64(i)
		table.Rule(72, y-12, 372, y-12).Text(76, y, body, cells[0]).Text(200, y, body, cells[1]).Text(330, y, body, cells[2])
	}
	table.Rule(72, 278, 372, 278)

	checkReadings(t,
		reads("the tags call it a paragraph", tagged, "# Rivers", river, "**Entry is free**", farms),
		reads("a term above its definition", afterProse(bold, "Crossing").Wrap(95, 232, 270, 0, bridge), river, "**Crossing**", bridge),
		reads("the first of two options", afterProse(boldMono, "--flow", "--rate").Wrap(100, 244, 270, 0, farms),
			river, "**`--flow`**", "**`--rate`**", farms),
		reads("a name above its address", thenLines(afterProse(bold, "Acme Mills"), 13, body, "12 Mill Lane", "Riverton"),
			river, "**Acme Mills**", "12 Mill Lane"+hardBreak+"Riverton"),
		reads("a note in the margin", margin, river, farms, "**Silt**", "It is a fine mud or sand."),
		reads("a table's title", table, river, "**Yields by year**", "| Year | Oats | Rye |\n| ---- | ---: | --: |\n| 2021 |   14 |  12 |\n| 2022 |   17 |  11 |"),
		reads("the steps of a list", thenLines(afterProse(bold, "1. Plough the field"), 18, bold, "2. Sow the oats"),
			river, "1. **Plough the field**\n2. **Sow the oats**"),
		reads("a caption's second line", thenProse(thenLines(afterProse(body, "Table 1: Floods by year"), 18, bold, "Depths in metres"), 24, farms),
			river, "Table 1: Floods by year", "**Depths in metres**", farms),
	)
}

func TestHeadingsThatAreStated(t *testing.T) {
	tagged := in(pagetest.New(), root, "H1", 0).Text(72, 130, body, "Spring floods")
	bookmarked := of(midway(body, "Spring floods"))
	bookmarked.outline = []page.Bookmark{{Title: "Spring floods", Depth: 1, To: page.Place{Page: 1}}}
	title := pagetest.New().Text(72, 150, pagetest.Sized(body, 13), "How the towns of the plain have learnt to live", "with a river that floods them in every spring")
	checkReadings(t,
		reads("by the tags", in(tagged, root, "P", 1).Wrap(72, 150, 300, 0, river), "# Spring floods", river),
		reading{"by a bookmark", bookmarked, []string{river, "# Spring floods", farms}},
		reads("by being the first page's largest text", thenProse(thenProse(title, 30, river), 20, farms),
			"# How the towns of the plain have learnt to live with a river that floods them in every spring", river, farms),
	)
}
