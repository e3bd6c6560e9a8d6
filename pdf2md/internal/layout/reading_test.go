package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// reading is a document and its Markdown, block by block.
type reading struct {
	name   string
	sample sample
	want   []string
}

// reads is the reading of a single page.
func reads(name string, p *pagetest.Page, want ...string) reading { return reading{name, of(p), want} }

// between is the reading of a page that has one block between river and farms.
func between(name string, p *pagetest.Page, want string) reading {
	return reads(name, p, river, want, farms)
}

func checkReadings(t *testing.T, cases ...reading) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) { c.sample.expect(t, c.want...) })
	}
}

// Each of these fills one line of the column that prose has.
const (
	fullSentence = "The ferry leaves the north bank at six and is back before noon."
	fullClause   = "When the snow melts in the hills the water rises as far as the"
)

// hardBreak is a line's end that Markdown keeps.
const hardBreak = "\\\n"

var (
	blueBody  = &page.Style{Font: "Serif", Size: 10, Color: 0x1040A0}
	sansBody  = &page.Style{Font: "Sans", Size: 10}
	lightBody = &page.Style{Font: "Serif-Light", Size: 10}
	boldMono  = &page.Style{Font: "Mono-Bold", Size: 10, Mono: true, Bold: true}
)

// afterProse returns a page with a paragraph, and some lines well below it.
func afterProse(style *page.Style, lines ...string) *pagetest.Page {
	return prose().Text(72, 220, style, lines...)
}

// thenProse draws a paragraph so far below the last text.
func thenProse(p *pagetest.Page, step float64, paragraph string) *pagetest.Page {
	return p.Wrap(72, p.Y+step, 300, 0, paragraph)
}

// thenLines draws lines at the margin, so far below the last text.
func thenLines(p *pagetest.Page, step float64, style *page.Style, lines ...string) *pagetest.Page {
	return p.Text(72, p.Y+step, style, lines...)
}

// centredAt draws lines 1.2 ems apart, with their middles at x.
func centredAt(p *pagetest.Page, x, y float64, style *page.Style, lines ...string) *pagetest.Page {
	for i, line := range lines {
		p.Text(x-pagetest.New().Text(0, 0, style, line).X/2, y+float64(i)*1.2*style.Size, style, line)
	}
	return p
}

// linkedTo makes the last line of a page a link.
func linkedTo(p *pagetest.Page, uri string) *pagetest.Page {
	p.Links = append(p.Links, page.Link{Box: rect(72, p.Y-9, p.X, p.Y+2), URI: uri})
	return p
}
