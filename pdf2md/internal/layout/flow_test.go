package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// Two ends for fullClause: one of its very length, as in justified text, and a shorter one.
const (
	justifiedEnd = "old mill, and the road to the coast is shut for one whole day."
	raggedEnd    = "old mill, and the road to the coast is shut for some weeks."
)

func overleaf(lines ...string) *pagetest.Page { return pagetest.New().Text(72, 150, body, lines...) }

func TestParagraphGoesOnOverleaf(t *testing.T) {
	indented := pagetest.New().Wrap(72, 150, 300, 15, river).Wrap(72, 186, 300, 15, bridge)
	indented.Text(87, 222, body, "When the snow melts in the hills the water rises up to the").Text(72, 234, body, raggedEnd)
	checkReadings(t,
		reading{"in lower case", of(afterProse(body, "When the snow melts the water rises as far as"), overleaf("the old mill.")),
			[]string{river, "When the snow melts the water rises as far as the old mill."}},
		reading{"with a name, in mid-sentence", of(afterProse(body, fullClause), overleaf("Riverton road.")), []string{river, fullClause + " Riverton road."}},
		reading{"with no indent, where paragraphs have one", of(indented, overleaf("Nobody minds.")),
			[]string{river, bridge, "When the snow melts in the hills the water rises up to the " + raggedEnd + " Nobody minds."}},
		reading{"after a justified line that is full", of(afterProse(body, fullClause, justifiedEnd), overleaf("Nobody minds.")),
			[]string{river, fullClause + " " + justifiedEnd + " Nobody minds."}},
	)
}

func TestNewParagraphStartsOverleaf(t *testing.T) {
	const motto = "With thanks to all who helped us"
	checkReadings(t,
		reading{"after a short line", of(afterProse(body, motto), pagetest.New().Wrap(72, 150, 300, 0, farms)), []string{river, motto, farms}},
		reading{"with an indent", of(afterProse(body, fullSentence[:len(fullSentence)-1]), pagetest.New().Wrap(72, 150, 300, 15, farms)),
			[]string{river, fullSentence[:len(fullSentence)-1], farms}},
		reading{"as a list item", of(afterProse(body, fullClause, justifiedEnd), overleaf("• Bring a coat")),
			[]string{river, fullClause + " " + justifiedEnd, "- Bring a coat"}},
	)
}
