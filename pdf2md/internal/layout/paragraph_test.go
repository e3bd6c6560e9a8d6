package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestParagraphsArePartedBySpaceIndentOrShortLine(t *testing.T) {
	for name, gap := range map[string]struct{ pitch, indent float64 }{"space": {16, 0}, "indent": {12, 15}, "short line": {12, 0}} {
		t.Run(name, func(t *testing.T) {
			p := pagetest.New().Wrap(72, 150, 300, gap.indent, river)
			of(p.Wrap(72, p.Y+gap.pitch, 300, gap.indent, farms)).expect(t, river, farms)
		})
	}
}

func TestLooseAndTightSpacingKeepParagraphsWhole(t *testing.T) {
	for _, pitch := range []float64{9.5, 24} {
		p := pagetest.New()
		for i, line := range []string{"The first line of it runs to the margin and", "the second line does the very same before", "the third ends."} {
			p.Text(72, 200+float64(i)*pitch, body, line)
		}
		of(p).expect(t, "The first line of it runs to the margin and the second line does the very same before the third ends.")
	}
}

func TestAddressKeepsItsLines(t *testing.T) {
	of(prose().Text(72, 220, body, "Acme, Inc.", "12 Mill Lane", "Riverton")).expect(t, river, "Acme, Inc.\\\n12 Mill Lane\\\nRiverton")
}

func TestParagraphRunsOverColumnsAndPages(t *testing.T) {
	a, b := halves(farms, "only half")
	c, d := halves(bridge, "there on")
	first := pagetest.New().Wrap(72, 150, 200, 0, river)
	first.Wrap(72, first.Y+18, 200, 0, a).Wrap(300, 150, 200, 0, b)
	first.Wrap(300, first.Y+18, 200, 0, c)
	s := of(first, pagetest.New().Wrap(72, 150, 200, 0, d))
	s.expect(t, river, farms, bridge)
	s.pageBreaks = true
	s.expect(t, "<!-- page 1 -->", river, farms, c+"<!-- page 2 -->"+d)
}

func TestParagraphRunsPastFigure(t *testing.T) {
	a, b := halves(river, "hundred")
	p := pagetest.New().Wrap(72, 150, 300, 0, a).Plot(page.Rect{X0: 100, Y0: 200, X1: 300, Y1: 300}, 8)
	p.Text(72, 330, small, "Figure 1. The flow by month").Wrap(72, 360, 300, 0, b)
	of(p).expect(t, river, "Figure 1. The flow by month")
}

func TestHyphens(t *testing.T) {
	const known = "We say that a hand-made net and any network will do the job here."
	for _, c := range []struct{ head, tail, want string }{
		{"con-", "verter", "converter"},
		{"net-", "work", "network"},
		{"hand-", "made", "hand-made"},
		{"self-", "timed", "self-timed"},
		{"anti-", "Roman", "anti-Roman"},
		{"1990-", "95", "1990-95"},
		{"pre-", "and", "pre- and"},
		{"soft\u00ad", "ware", "software"},
		{"https://example.org/", "docs/a.html", "https://example.org/docs/a.html"},
	} {
		const before = "This line is as long as the others are and it ends in "
		p := pagetest.New().Text(72, 150, body, known).Text(72, 180, body, before+c.head, c.tail+" at last.")
		of(p).expect(t, known, before+c.want+" at last.")
	}
}

func TestChineseJoinsWithoutSpaces(t *testing.T) {
	of(pagetest.New().Text(72, 200, body, "河流从山间的峡谷流出之后便在平原上散开并且", "留下泥沙。")).expect(t, "河流从山间的峡谷流出之后便在平原上散开并且留下泥沙。")
}

func TestJapaneseJoinsWithoutSpaces(t *testing.T) {
	of(pagetest.New().Text(72, 200, body, "川は山あいの谷を出ると平野にひろがって、そこに", "シルトを残していく。")).
		expect(t, "川は山あいの谷を出ると平野にひろがって、そこにシルトを残していく。")
}

func TestInlineStyles(t *testing.T) {
	p := prose().Text(72, 220, body, "A ").Then(bold, "very bold").Then(body, ", ").Then(italic, "slanted").Then(body, " ").Then(mono, "x := 1")
	p.Then(body, " 1").Shifted(4, "st").Then(body, " CO").Shifted(-2, "2").Then(body, " ")
	from := p.X
	p.Then(body, "wrong").Rule(from, 217, p.X, 217).Then(body, " word.")
	of(p).expect(t, river, "A **very bold**, *slanted* `x := 1` 1<sup>st</sup> CO<sub>2</sub> ~~wrong~~ word.")
}

func TestWrappedLinkIsOneLink(t *testing.T) {
	p := pagetest.New().Text(72, 200, body, "For all of the details you should read the", "manual first.")
	p.Links = []page.Link{
		{Box: page.Rect{X0: 248, Y0: 190, X1: 270, Y1: 202}, URI: "https://example.org/"},
		{Box: page.Rect{X0: 72, Y0: 203, X1: 102, Y1: 214}, URI: "https://example.org/"},
	}
	of(p).expect(t, "For all of the details you should read [the manual](https://example.org/) first.")
}

func TestQuotes(t *testing.T) {
	barred := prose().Wrap(86, 220, 280, 0, farms).Rule(74, 210, 74, 250)
	of(barred).expect(t, river, "> "+farms)
	of(prose().Wrap(97, 220, 250, 0, farms)).expect(t, river, "> "+farms)
}

func TestDefinitions(t *testing.T) {
	p := prose().Text(72, 220, mono, "--flow").Wrap(130, 220, 240, 0, farms)
	p.Text(72, 280, bold, "Crossing").Wrap(95, 292, 270, 0, bridge)
	of(p).expect(t, river, "`--flow`", farms, "**Crossing**", bridge)
}

func TestQuotedTermsWithShortDefinitions(t *testing.T) {
	p := prose()
	for i, name := range []string{"low", "high"} {
		y := 220 + 15*float64(i)
		p.Text(72, y, body, "‘").Then(mono, name).Then(body, "’").Text(120, y, body, "How "+name+" the water may stand before the gates move")
	}
	of(p).expect(t, river, "‘`low`’", "How low the water may stand before the gates move", "‘`high`’", "How high the water may stand before the gates move")
}

func TestListingKeepsIndentsAndBlankLines(t *testing.T) {
	p := prose().Text(90, 220, mono, "if dry {", "    wait(1)   // days", "", "    sow()", "}").Wrap(72, 300, 300, 0, farms)
	of(p).expect(t, river, "```\nif dry {\n    wait(1)   // days\n\n    sow()\n}\n```", farms)
}

func TestListingRejoinsWrappedLineAndNextPage(t *testing.T) {
	first := prose().Text(90, 220, mono, "run --with␣", "  ↪→all")
	of(first, pagetest.New().Text(90, 150, mono, "stop")).expect(t, river, "```\nrun --with all\nstop\n```")
}

func TestTypewrittenDocumentIsNotCode(t *testing.T) {
	of(pagetest.New().Text(72, 200, mono, "This report was typed on a machine and", "is all in one face.")).expect(t, "This report was typed on a machine and is all in one face.")
}
