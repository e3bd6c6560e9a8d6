package layout

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestSpaceAndIndentsPartBlocks(t *testing.T) {
	// The first two lines are of one length. The third is nearly full, and the next word is long.
	justified := []string{fullClause, "old mill, and the road to the coast is shut for one whole week", "so that all of the grain has to wait in the barns till May."}
	const sequel = "Unfortunately some of it rots."
	checkReadings(t,
		reads("space after a full line", thenProse(afterProse(body, fullSentence), 20, farms), river, fullSentence, farms),
		reads("a short last line", thenProse(prose(), 12, farms), river, farms),
		reads("an indent after full lines",
			afterProse(body, fullClause, "old mill, and the road to the coast is then shut for some weeks.").Wrap(72, 244, 300, 15, farms),
			river, fullClause+" old mill, and the road to the coast is then shut for some weeks.", farms),
		reads("an indent after one full line", afterProse(body, fullSentence).Wrap(72, 232, 300, 15, farms), river, fullSentence, farms),
		reads("an indent after a short line", afterProse(body, "Yours faithfully").Text(120, 232, body, "Ann Ford"), river, "Yours faithfully", "Ann Ford"),
		reads("a justified paragraph that stops short",
			thenLines(afterProse(body, justified...), 12, body, sequel), river, strings.Join(justified, " "), sequel),
		reads("a centred line that is complete",
			centredAt(prose(), 218, 220, body, "Printed for the friends of the river", "All rights reserved"),
			river, "Printed for the friends of the river", "All rights reserved"),
	)
}

func TestTypeAndWordingPartBlocks(t *testing.T) {
	labelled := afterProse(bold, "Aim: ").Then(body, "We ask how often the river has left its bed since 1900.")
	thenLines(labelled, 12, bold, "Method: ").Then(body, "We read the books of the parish.")
	checkReadings(t,
		reads("smaller type", thenLines(afterProse(body, fullSentence), 11, small, "Times may change in winter."), river, fullSentence, "Times may change in winter."),
		reads("bold type", thenLines(afterProse(bold, "Spring floods"), 12, body, "From March to May."), river, "# Spring floods", "From March to May."),
		reads("small letters after capitals", thenProse(afterProse(large, "RESULTS", "Spring floods"), 20, farms), river, "# RESULTS", "## Spring floods", farms),
		reads("a credit", afterProse(body, fullSentence, "Source: River Board"), river, fullSentence, "Source: River Board"),
		reads("a bold label", labelled, river, "**Aim:** We ask how often the river has left its bed since 1900.", "**Method:** We read the books of the parish."),
		reads("a bullet", afterProse(body, fullSentence, "• Bring a coat"), river, fullSentence, "- Bring a coat"),
		reads("a second term", afterProse(mono, "--flow", "--rate").Wrap(100, 244, 270, 0, farms), river, "`--flow`", "`--rate`", farms),
		reads("a listing right below text", thenLines(afterProse(body, "Then run:"), 12, mono, "sow --all"), river, "Then run:", "```\nsow --all\n```"),
		reads("a wide gap between listings", thenLines(afterProse(mono, "sow --all"), 60, mono, "reap --all"), river, "```\nsow --all\n```", "```\nreap --all\n```"),
	)
}

func TestBlocksThatStayWhole(t *testing.T) {
	checkReadings(t,
		reads("a listing with a blank line", afterProse(mono, "sow()", "", "  reap()"), river, "```\nsow()\n\n  reap()\n```"),
		reads("a caption's number and title", thenLines(afterProse(bold, "Table 2."), 14, italic, "Yields by year"), river, "**Table 2.** *Yields by year*"),
		reads("a caption's title and legend", thenLines(afterProse(bold, "Figure 2. The flow of the river at the old mill in each month"), 12, body, "Bars show the mean."),
			river, "**Figure 2. The flow of the river at the old mill in each month** Bars show the mean."),
		reads("rows with tabs keep their ends",
			afterProse(body, "Received from the keeper of the mill").Text(270, 220, body, "on the first of May").Text(72, 232, body, "Witnessed by the clerk."),
			river, "Received from the keeper of the mill on the first of May"+hardBreak+"Witnessed by the clerk."),
	)
}

func TestTagsPartAndJoinLines(t *testing.T) {
	start := func() *pagetest.Page {
		p := in(pagetest.New(), root, "H1", 0).Text(72, 120, large, "Rivers")
		return in(in(p, root, "P", 1).Wrap(72, 150, 300, 0, river), root, "P", 2)
	}
	checkReadings(t,
		reads("two elements", in(start().Text(72, 220, body, fullSentence), root, "P", 3).Text(72, 232, body, "It is free."),
			"# Rivers", river, fullSentence, "It is free."),
		reads("one element", start().Text(72, 220, body, "The gates are shut.", "No boat may pass."),
			"# Rivers", river, "The gates are shut."+hardBreak+"No boat may pass."),
	)
}
