package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestBibliographyIsAListOfWholeEntries(t *testing.T) {
	const (
		ford = "Ford, A. and Mill, B. (1998). The silt of the lower plain and its uses. River Studies, 12, 33-48."
		weir = "Weir, C. (2004). Floods and fords of the northern hills in old maps. Riverton: College Press."
	)
	references := func() *pagetest.Page { return afterProse(large, "References") }
	numbered := thenLines(references(), 20, body,
		"1. Ford A, Mill B. The silt of the lower plain. River Studies. 1998;",
		"12. Second series.",
		"2. Weir C. Floods and fords.",
		"Riverton: College Press; 2004.")
	checkReadings(t,
		reads("by author and year", references().Wrap(87, 240, 285, -15, ford).Wrap(87, 264, 285, -15, weir), river, "# References", "- "+ford+"\n- "+weir),
		reads("numbered", numbered, river, "# References",
			"1. Ford A, Mill B. The silt of the lower plain. River Studies. 1998; 12. Second series.\n2. Weir C. Floods and fords. Riverton: College Press; 2004."),
		reads("not prose that cites nothing", thenProse(thenProse(references(), 20, farms), 20, bridge), river, "# References", farms, bridge),
	)
}
