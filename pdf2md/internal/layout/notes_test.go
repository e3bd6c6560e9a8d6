package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func footnote(p *pagetest.Page, y float64, mark string, lines ...string) *pagetest.Page {
	p.X, p.Y = 72, y
	p.Shifted(3, mark).Then(small, lines[0])
	return p.Text(72, y+9.6, small, lines[1:]...)
}

func TestFootnoteIsLinkedAndLeavesParagraphWhole(t *testing.T) {
	a, b := halves(farms, "that they")
	first := prose().Shifted(4, "1").Wrap(72, 600, 300, 0, a).Rule(72, 660, 150, 660)
	footnote(first, 672, "1", "Measured from the spring in the hills to the place where the river", "meets the sea.")
	of(first, pagetest.New().Wrap(72, 150, 300, 0, b)).expect(t, river+"[^1]", farms,
		"[^1]: Measured from the spring in the hills to the place where the river meets the sea.")
}

func TestFootnoteRunsOnToNextPage(t *testing.T) {
	first := footnote(prose().Shifted(4, "2").Rule(72, 660, 150, 660), 672, "2", "It is a long way from")
	second := pagetest.New().Wrap(72, 150, 300, 0, farms).Rule(72, 660, 150, 660).Text(72, 672, small, "here to there.")
	of(first, second).expect(t, river+"[^2]", farms, "[^2]: It is a long way from here to there.")
}

func TestNoteWithNoMarkInTextIsKept(t *testing.T) {
	of(footnote(prose().Rule(72, 660, 150, 660), 672, "3", " Nobody refers to this.")).expect(t, river, "<sup>3</sup> Nobody refers to this.")
}

func TestEndnotesAreLinked(t *testing.T) {
	last := pagetest.New().Wrap(72, 150, 300, 0, farms).Shifted(4, "2").Text(72, 230, small, "1. By the map.", "2. In a good year.")
	of(prose().Shifted(4, "1"), last).expect(t, river+"[^1]", farms+"[^2]", "[^1]: By the map.", "[^2]: In a good year.")
}

func TestNotesInTheTypeOfTheTextAboveAKeptFooter(t *testing.T) {
	p := prose().Shifted(4, "1").Rule(72, 660, 200, 660)
	p.Text(72, 684, pagetest.Script, "1").Text(78, 688, body, "As measured at the weir.").Text(72, 770, body, "Weir House, 12 Mill Lane")
	of(p).expect(t, river+"[^1]", "Weir House, 12 Mill Lane", "[^1]: As measured at the weir.")
}
