package layout

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

func TestBandsOfColumns(t *testing.T) {
	p := pagetest.New().Text(200, 120, huge, "Life on the River")
	// Drawn from right to left, so that only the geometry tells the order.
	p.Wrap(400, 160, 140, 0, bridge).Wrap(236, 160, 140, 0, farms).Wrap(72, 160, 140, 0, river)
	p.Wrap(72, 280, 468, 0, bridge).Wrap(72, 330, 220, 0, farms).Wrap(320, 330, 220, 0, river).Text(303, 740, body, "7")
	of(p).expect(t, "# Life on the River", river, farms, bridge, bridge, farms, river)
}

func TestMarginNoteFollowsMainText(t *testing.T) {
	p := pagetest.New().Text(60, 162, small, "Silt is fine", "mud or sand.").Wrap(180, 150, 300, 0, river).Wrap(180, 192, 300, 0, farms)
	of(p).expect(t, river, farms, "Silt is fine mud or sand.")
}

func TestPullQuoteDoesNotCutItsParagraph(t *testing.T) {
	a, b := halves(river, "hundred")
	p := pagetest.New().Wrap(72, 150, 300, 0, a).Shade(page.Rect{X0: 72, Y0: 190, X1: 372, Y1: 240}).Text(90, 218, italic, "Water always wins.")
	of(p.Wrap(72, 260, 300, 0, b)).expect(t, river, "*Water always wins.*")
}

func TestChartLabelsGoIntoAComment(t *testing.T) {
	p := prose().Plot(page.Rect{X0: 120, Y0: 230, X1: 320, Y1: 330}, 8).Text(104, 236, small, "90").Text(200, 342, small, "May")
	s := of(p.Turned(96, 300, small, page.Upward, "Flow").Text(72, 370, small, "Figure 2: The flow"))
	s.expect(t, river, "<!-- figure: 90 Flow May -->", "Figure 2: The flow")
	s.opts.NoComments = true
	s.expect(t, river, "Figure 2: The flow")
	s.opts.FigureText = true
	s.expect(t, river, "90", "Flow", "May", "Figure 2: The flow")
}

func TestTextIsKeptAtEdgeOnShadingAndBesideLogo(t *testing.T) {
	p := pagetest.New().Wrap(4, 10, 300, 0, river).Shade(page.Rect{X0: 60, Y0: 180, X1: 400, Y1: 240}).Wrap(72, 200, 300, 0, farms)
	p.Text(72, 300, body, "42").Text(130, 420, body, "Mill Lane").Wrap(72, 764, 300, 0, bridge)
	for range 6 {
		p.Shapes = append(p.Shapes, page.Shape{Box: page.Rect{X0: 72, Y0: 400, X1: 122, Y1: 450}, Filled: true})
	}
	of(p).expect(t, river, farms, "42", "Mill Lane", bridge)
}

func TestRunningHeadsAndPageNumbers(t *testing.T) {
	var s sample
	for i, paragraph := range []string{river, farms, bridge, river} {
		p := pagetest.New().Text(72, 90, body, "A History of the Plain").Wrap(72, 130, 300, 0, paragraph)
		s.pages = append(s.pages, p.Text(280, 690, body, fmt.Sprintf("Page %d of 4", i+1)))
	}
	s.expect(t, river, farms, bridge, river)
	s.pages, s.opts.KeepFurniture = s.pages[:2], true
	s.expect(t, "A History of the Plain", river, "Page 1 of 4", "A History of the Plain", farms, "Page 2 of 4")
}

func TestFurnitureOfASinglePage(t *testing.T) {
	p := prose().Text(72, 50, small, "River Studies").Text(520, 50, small, "17").Turned(30, 500, body, page.Upward, "Preprint of May")
	of(p.Turned(150, 600, pagetest.Sized(bold, 60), page.Slanted, "DRAFT")).
		expect(t, "<!-- furniture: River Studies 17 -->", river, "<!-- furniture: Preprint of May -->")
}

func TestLineNumbersAreLeftOut(t *testing.T) {
	const text = river + " " + farms + " " + bridge + " " + river + " " + farms
	p := pagetest.New().Wrap(90, 150, 300, 0, text)
	for i, last := 0, p.Y; 150+12*float64(i) <= last; i++ {
		p.Text(55, 150+12*float64(i), small, strconv.Itoa(i+1))
	}
	of(p).expect(t, text)
}

func TestSidewaysTextIsReadUpright(t *testing.T) {
	lines := []string{"This part of the page was set on its side so", "that it would fit in the space and the reader", "has to turn the book to make out what all the", "words on it say."}
	const want = "This part of the page was set on its side so that it would fit in the space and the reader has to turn the book to make out what all the words on it say."
	alone, mixed := pagetest.New(), prose().Wrap(72, 200, 300, 0, farms)
	for i, line := range lines {
		alone.Turned(200+12*float64(i), 600, body, page.Upward, line)
		mixed.Turned(200+12*float64(i), 600, body, page.Upward, line)
	}
	of(alone).expect(t, want)
	of(mixed).expect(t, river, farms, want)
}

func BenchmarkPageOfProse(b *testing.B) {
	s := of(sections(heading{large, "Rivers"}, heading{bold, "Floods"}, heading{bold, "Fords"}, heading{large, "Towns"}))
	for b.Loop() {
		s.analyze(b)
	}
}

func TestPlotOfManyPathsIsOneFigure(t *testing.T) {
	regions := of(prose().Plot(page.Rect{X0: 72, Y0: 300, X1: 500, Y1: 600}, 65000)).analyze(t).Pages[0].Regions
	if len(regions) != 2 || regions[1].Kind != Figure {
		t.Errorf("got the regions %v, want a paragraph and a figure", regions)
	}
}

func TestTableRowsAtTheEdgeAreNotFurniture(t *testing.T) {
	var s sample
	for number := range 4 {
		p := pagetest.New().Wrap(72, 400, 300, 0, river)
		for i := range 3 {
			y := 50 + 14*float64(i)
			p.Text(72, y, body, "Gauge").Text(200, y, body, strconv.Itoa(number+i+1)).Text(300, y, body, "dry")
		}
		s.pages = append(s.pages, p)
	}
	for _, account := range s.analyze(t).Pages {
		if len(account.Omissions) > 0 {
			t.Errorf("page %d lost %v", account.Page, account.Omissions)
		}
	}
}

func TestShadedListingAndFramedNoteAreNotFigures(t *testing.T) {
	p := prose().Rule(72, 210, 400, 210)
	for i, line := range []string{"all: run", "", "clean:", "", "", "check:", "", "done:"} {
		y := 210 + 12*float64(i)
		p.Shade(page.Rect{X0: 72, Y0: y, X1: 400, Y1: y + 12}).Text(74, y+9, mono, line)
	}
	p.Rule(72, 400, 400, 400).Rule(72, 460, 400, 460).Rule(72, 400, 72, 460).Rule(400, 400, 400, 460).Text(110, 432, body, "Mind the weir")
	for i := range 6 {
		p.Shapes = append(p.Shapes, page.Shape{Box: page.Rect{X0: 76, Y0: 418, X1: 100, Y1: 442}.Grow(-2*float64(i), -2*float64(i))})
	}
	of(p).expect(t, river, "```\nall: run\n\nclean:\n\n\ncheck:\n\ndone:\n```", "Mind the weir")
}

func TestTextThatIsOnEveryPageAloneIsKept(t *testing.T) {
	const slogan = "Keep the river clean."
	of(pagetest.New().Text(72, 60, body, slogan), pagetest.New().Text(72, 60, body, slogan)).expect(t, slogan, slogan)
}

func TestProseAmongManyDrawingsIsKept(t *testing.T) {
	p := prose().Wrap(72, 220, 300, 0, farms)
	for i := range 600 {
		x, y := 60+12*float64(i%30), 130+7*float64(i/30)
		p.Shapes = append(p.Shapes, page.Shape{Box: page.Rect{X0: x, Y0: y, X1: x + 14, Y1: y + 9}, Color: 0xEEEEEE})
	}
	of(p).expect(t, river, farms)
}

func TestFigureAcrossColumnsEndsTheirBand(t *testing.T) {
	p := pagetest.New().Wrap(320, 150, 220, 0, farms).Wrap(320, 400, 220, 0, river)
	p.Wrap(72, 150, 220, 0, river).Wrap(72, 400, 220, 0, bridge).Plot(page.Rect{X0: 72, Y0: 230, X1: 540, Y1: 370}, 8)
	of(p).expect(t, river, farms, bridge, river)
}
