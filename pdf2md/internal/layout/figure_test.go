package layout

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/sidebar"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// plot is where these tests have their drawing.
var plot = rect(150, 120, 400, 280)

// onPlot is a page with a line chart, and what draw adds.
func onPlot(draw func(p *pagetest.Page)) sample {
	return onePage(func(p *pagetest.Page) { draw(p.Plot(plot, 8)) })
}

// withTicks adds the values of a level axis below the plot.
func withTicks(p *pagetest.Page) *pagetest.Page {
	for i := range 4 {
		p.Text(160+70*float64(i), 290, small, strconv.Itoa(10*i))
	}
	return p
}

// scattered writes so many labels over the plot, in no rows or columns, and returns them from the top down.
func scattered(p *pagetest.Page, count int, label string) string {
	for i := range count {
		p.Text(160+float64(i*13%40), 130+float64(140*i/count), pagetest.Script, label)
	}
	return strings.TrimSpace(strings.Repeat(label+" ", count))
}

func TestFigureLabels(t *testing.T) {
	checkKeeping(t, []keeping{
		{"in the drawing", onPlot(func(p *pagetest.Page) { p.Text(200, 200, body, "It rose in May.") }), "‹It rose in May.› ¶"},
		{"the values of an axis", onPlot(func(p *pagetest.Page) { p.Text(200, 292, body, "1990") }), "‹1990› ¶"},
		{"a legend", onPlot(func(p *pagetest.Page) { p.Text(408, 200, body, "Upper gauge") }), "‹Upper gauge› ¶"},
		{"a turned axis title", onPlot(func(p *pagetest.Page) { p.Turned(140, 270, body, page.Upward, "Flow in tons a second") }), "‹Flow in tons a second› ¶"},
		{"a bold axis title", onPlot(func(p *pagetest.Page) { withTicks(p).Text(265, 303, bold, "Year") }), "‹0 10 20 30 Year› ¶"},
		{"the title in a chart's frame", onPlot(func(p *pagetest.Page) {
			withTicks(framed(p, rect(146, 116, 404, 296))).Text(255, 140, large, "Floods")
		}), "‹Floods 0 10 20 30› ¶"},
		{"a note on a photograph", onePage(func(p *pagetest.Page) {
			p.Text(200, 200, small, "Weir").Images = []page.Image{{Box: plot}}
		}), "‹Weir› ¶"},
	})
}

func TestTextByADrawingStays(t *testing.T) {
	checkKeeping(t, []keeping{
		{"a heading below it", onPlot(func(p *pagetest.Page) { p.Text(150, 294, pagetest.Sized(bold, 12), "1.2") }), "1.2 ¶"},
		{"a heading beside it", onPlot(func(p *pagetest.Page) { p.Text(408, 200, bold, "Mounting") }), "Mounting ¶"},
		{"a heading that it reaches around", onPlot(func(p *pagetest.Page) { p.Text(150, 275, bold, "Mounting").Wrap(150, 292, 300, 0, farms) }), "Mounting ¶ ¶"},
		{"a title over it", onPlot(func(p *pagetest.Page) { p.Text(160, 200, huge, "Floods") }), "Floods ¶"},
		{"a sentence on it", onPlot(func(p *pagetest.Page) { p.Text(160, 200, body, "The river rose by a yard in one night.") }), "The river rose by a yard in one night. ¶"},
		{"a short item beside it", onPlot(func(p *pagetest.Page) { p.Text(408, 200, body, "• Weirs") }), "Weirs ¶"},
		{"its source", onPlot(func(p *pagetest.Page) { p.Text(150, 292, small, "Source: River Board") }), "Source: River Board ¶"},
		{"a name beside a photograph", onePage(func(p *pagetest.Page) {
			p.Text(408, 200, small, "Ann Reed").Images = []page.Image{{Box: plot}}
		}), "Ann Reed ¶"},
	})
}

func TestDrawingsThatHoldContent(t *testing.T) {
	const label, wordy = "Upper mill gauge", "Gauge At The Upper Mill On The River By The Old Stone Bridge"
	// holding draws labels over a plot, on a page with more or less prose.
	holding := func(name string, count int, label string, draw func(p *pagetest.Page), want string) keeping {
		p := pagetest.New().Wrap(72, 380, 300, 0, river).Plot(plot, 8)
		draw(p)
		return keeping{name, of(p), strings.Replace(want, "…", scattered(p, count, label), 1)}
	}
	moreProse := func(p *pagetest.Page) { p.Wrap(72, 430, 300, 0, farms).Wrap(72, 480, 300, 0, bridge) }
	slide := func(p *pagetest.Page) { p.Box.Y1 = 440 }
	checkKeeping(t, []keeping{
		holding("a diagram among prose is a figure", 13, label, moreProse, "‹…› ¶ ¶ ¶"),
		holding("a poster", 13, label, func(*pagetest.Page) {}, "… ¶"),
		holding("a poster with a caption is a figure", 13, label, func(p *pagetest.Page) { p.Text(150, 300, small, "Figure 1: Gauges") }, "‹…› Figure 1: Gauges ¶"),
		holding("a form with rounded boxes", 3, "Total paid:", moreProse, "… ¶ ¶ ¶"),
		holding("a slide", 2, label, slide, "… ¶"),
		holding("a chart on a slide is a figure", 2, label, func(p *pagetest.Page) { slide(withTicks(p)) }, "‹… 0 10 20 30› ¶"),
		holding("a crowded diagram", 8, strings.ToUpper(wordy), func(p *pagetest.Page) { moreProse(p) }, "… ¶ ¶ ¶"),
	})
}

func TestFormsAndPanelsAreNoFigures(t *testing.T) {
	var prompts string
	form := onePage(func(p *pagetest.Page) {
		prompts = scattered(framed(p, plot), 8, "Name")
		for i := range 3 {
			box := rect(380, 130+20*float64(i), 396, 142+20*float64(i))
			framed(p, box)
			p.Shapes = append(p.Shapes, page.Shape{Box: box.Grow(-2, 0)}, page.Shape{Box: box.Grow(-2, 0)})
		}
	})
	statement := onePage(func(p *pagetest.Page) {
		framed(p, rect(72, 100, 400, 330))
		for i := range 5 {
			y := 110 + 26*float64(i)
			p.Text(80+9*float64(i%4), y+9, small, trees[1+i])
			p.Fills = append(p.Fills, page.Fill{Box: rect(200, y, 397, y+21)})
		}
	})
	panel := onePage(func(p *pagetest.Page) {
		p.Wrap(72, 140, 150, 0, farms).Text(72, 125, small, "Farms")
		for i := range 60 {
			x, y := 66+16*float64(i%10), 114+17*float64(i/10)
			p.Shapes = append(p.Shapes, page.Shape{Box: rect(x, y, x+16, y+17), Color: 0xCCCCCC})
		}
	})
	checkKeeping(t, []keeping{
		{"a form with crossed boxes", form, prompts + " ¶"},
		{"a page with redaction bars", statement, "Alder Birch Cedar Elm Hazel ¶"},
		{"a patterned panel", panel, "Farms ¶ ¶"},
	})
}

func TestBoxedParagraphsStayInAnyScript(t *testing.T) {
	for script, lines := range map[string][]string{
		"Chinese": {"河流从狭窄的峡谷流出山区以后便在平原上散开并且", "把一路带来的泥沙留在两岸的田地里让农民每年都有", "好收成"},
		"Thai":    {"แมนำไหลออกจากภเขาผานชองเขาแคบแลวแผกวางออกไป", "บนทราบและทงตะกอนทพดพามาไวในนาของชาวบานทกป", "จนดนด"},
		"Arabic":  {"يخرج النهر من الجبال عبر ممر ضيق ثم ينتشر في", "السهل حيث يترك الطمي الذي حمله معه من بعيد في", "الحقول"},
	} {
		s := onePage(func(p *pagetest.Page) {
			for _, y := range []float64{120, 165, 210} {
				framed(p.Shade(rect(72, y, 300, y+45)), rect(72, y, 300, y+45)).Text(100, y+12, small, lines...)
				p.Plot(rect(74, y+2, 96, y+43), 3)
			}
		})
		if omitted := s.analyze(t).Pages[0].Omissions; len(omitted) > 0 {
			t.Errorf("%s lost %v", script, omitted)
		}
	}
}

func TestSidebarsAreReadByThemselves(t *testing.T) {
	isSidebar := func(s sample) bool {
		sheet := new(text.Reader).Read(&s.pages[0].Page)
		outcome := newSurvey([]*text.Sheet{sheet}, s.opts).newPageReader(sheet).resolve(sheet, nil)
		return slices.ContainsFunc(outcome.Chosen, func(o *region.Proposal) bool { return o.Content == sidebar.Sidebar{} })
	}
	for name, c := range map[string]struct {
		draw func(p *pagetest.Page)
		want bool
	}{
		"a shaded box":      {func(p *pagetest.Page) { p.Shade(rect(60, 360, 400, 430)) }, true},
		"an outlined box":   {func(p *pagetest.Page) { framed(p, rect(60, 360, 400, 430)) }, true},
		"the page's frame":  {func(p *pagetest.Page) { framed(p, rect(30, 30, 580, 760)) }, false},
		"highlighted words": {func(p *pagetest.Page) { p.Shade(rect(70, 190, 160, 203)).Text(72, 200, body, "Mind the old weir") }, false},
		"a box that a line runs out of": {func(p *pagetest.Page) {
			p.Shade(rect(60, 180, 200, 230)).Text(72, 200, body, "Mind the weir").Text(150, 215, body, "and keep well to the left bank")
		}, false},
		"the frame of a figure": {func(p *pagetest.Page) {
			framed(p.Plot(plot, 8), plot.Grow(20, 30)).Text(160, 110, large, "Floods").Text(200, 200, small, "May")
		}, false},
	} {
		if got := isSidebar(onePage(c.draw)); got != c.want {
			t.Errorf("%s: is a sidebar: got %t, want %t", name, got, c.want)
		}
	}
}

func TestTurnedLabelsAmongTextAreNoSidewaysText(t *testing.T) {
	s := onePage(func(p *pagetest.Page) {
		for i := range 4 {
			p.Turned(150+200*float64(i/2), 500+100*float64(i%2), body, page.Upward, trees[i+1])
		}
		p.Text(220, 540, body, "Trees")
	})
	labels := slices.DeleteFunc(s.analyze(t).Pages[0].Regions, func(r Region) bool { return r.Kind != Label })
	if len(labels) != 4 {
		t.Errorf("got the labels %v, want 4", labels)
	}
}

func TestOnlyDrawingsArePictures(t *testing.T) {
	stripes := func(p *pagetest.Page) {
		p.Rule(72, 100, 300, 100)
		for i := range 6 {
			p.Shade(rect(72, 100+14*float64(i), 300, 110+14*float64(i)))
		}
	}
	for name, c := range map[string]struct {
		draw func(p *pagetest.Page)
		want int
	}{
		"a bar code":          {stripes, 1},
		"stripes behind text": {func(p *pagetest.Page) { stripes(p.Text(80, 190, large, "Floods").Rule(72, 100, 72, 200)) }, 0},
		"a poster":            {func(p *pagetest.Page) { scattered(p.Plot(plot, 8), 13, "Upper mill gauge") }, 1},
		"stripes beside a turned table": {func(p *pagetest.Page) {
			stripes(p.Text(80, 190, large, "Floods").Rule(72, 100, 72, 200))
			for i := range 4 {
				p.Turned(450+12*float64(i/2), 600+100*float64(i%2), body, page.Upward, trees[i+1])
			}
		}, 0},
	} {
		s := onePage(c.draw)
		s.opts.Pictures = true
		if got := len(s.analyze(t).Pictures); got != c.want {
			t.Errorf("%s: got %d pictures, want %d", name, got, c.want)
		}
	}
}
