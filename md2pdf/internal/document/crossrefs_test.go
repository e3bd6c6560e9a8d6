package document

import (
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
)

const labelledThings = "# One\n\n# Two {#sec:two}\n\n# Notes {#sec-notes -}\n\n![Hill](data:,){#fig:a}\n\n![Dale](data:,){#fig-b}\n\n" +
	"| a |\n|---|\n\n: Yield {#tbl:a}\n\n"

func TestCrossReferences(t *testing.T) {
	wantInPapers(t, labelledThings, map[string]string{
		"": "Figure 1: Hill Figure 2: Dale Table 1: Yield",
		"@Fig:a, @fig-b, @tbl:a, @sec:two and @sec-notes.":            "Figure 1, Figure 2, Table 1, Section 2 and Notes.",
		"[@fig:a; @fig-b] [-@fig:a] [Fig @fig-b] Fig. @fig:a":         "Figure 1, Figure 2 1 Fig 2 Fig. 1",
		"$$ a \\label{a} $$\n\n$$ b $$ {#eq:b}\n\n@eq:b, Eq. (@eq:b)": "Equation 2, Eq. (2)",
		"[compare @fig:a]": `[compare <a class="cross-reference" href="#fig:a">Figure 1</a>]`,
		"@fig:lost":        "dead_link: line 16: @fig:lost is printed as typed",
		"::: {#fig-c}\n![L](data:,){#fig-l}\n\n![R](data:,){#fig-r}\n\nBoth\n:::\n\n@fig-r": "(a) L (b) R Figure 3: Both Figure 3b",
		"::: {#tbl-c}\n| a |\n|---|\n\nSums\n:::":                                           `<caption><span class="caption-label">Table 2: </span>Sums</caption>`,
		"```{#lst:a .go caption=\"Main\"}\nx\n```\n\n@lst:a":                                "Listing 1: Main x Listing 1",
	})
}

func TestChaptersCountOnAndKeepTheirOwnLabels(t *testing.T) {
	got := paper(t, markdown.Syntax{}, "![A](data:,){#fig:a}\n\n@fig:a @fig:b", "![A](data:,){#fig:a}\n\n![B](data:,){#fig:b}\n\n@fig:a")
	if !strings.HasPrefix(got, "Figure 1: A Figure 1 Figure 3 Figure 2: A Figure 3: B Figure 2\n") {
		t.Error(got)
	}
}
