package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestMonospacedLinesThatAreNoListing(t *testing.T) {
	const path = "/usr/share/rivers/gauges/north-bank/readings.csv"
	checkReadings(t,
		reads("a heading", opening(pagetest.Sized(boldMono, 16), "sow"), river, "# `sow`", farms),
		reads("a term", afterProse(mono, "--flow").Wrap(100, 232, 270, 0, farms), river, "`--flow`", farms),
		reads("the start of a sentence", thenLines(afterProse(mono, path), 12, body, "holds the readings."), river, "`"+path+"` holds the readings."),
		reads("a mail address", afterProse(mono, "ann@example.org"), river, "`ann@example.org`"),
	)
}

func TestListingWithASecondFont(t *testing.T) {
	// The layout corrects these two styles, so no other test may share them.
	proven, unproven := &page.Style{Font: "Typed", Size: 10, Mono: true}, &page.Style{Font: "Typed", Size: 9}
	checkReadings(t,
		reads("quotes from the text's font", afterProse(mono, "sow(").Then(body, `"`).Then(mono, "oats").Then(body, `"`).Then(mono, ")"),
			river, "```\nsow(\"oats\")\n```"),
		reading{"a font that only another page shows to be monospaced",
			of(afterProse(proven, "sow --all --deep"), pagetest.New().Wrap(72, 150, 300, 0, farms).Text(72, 220, unproven, "reap")),
			[]string{river, "```\nsow --all --deep\n```", farms, "```\nreap\n```"}},
	)
}
