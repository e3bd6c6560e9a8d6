package text

import (
	"fmt"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

// blackOut paints a black box as high as a line of body text, on a baseline.
func blackOut(p *pagetest.Page, x, baseline, width float64) {
	blackBox(p, page.Rect{X0: x, Y0: baseline - 8, X1: x + width, Y1: baseline + 2})
}

func blackBox(p *pagetest.Page, box page.Rect) {
	p.Fills, p.Blackouts = append(p.Fills, page.Fill{Box: box}), append(p.Blackouts, box)
}

func TestWhichBarsAreRedactions(t *testing.T) {
	white := *body
	white.Color = 0xFFFFFF
	rows := func(p *pagetest.Page, values ...int) {
		for i, width := range []float64{40, 120, 80} {
			y := 200 + 16*float64(i)
			blackOut(p.Text(72, y, body, "Item"), 150, y, width)
			if len(values) > 0 {
				p.Text(300, y, body, fmt.Sprint(values[i]))
			}
		}
	}
	for _, c := range []struct {
		name string
		draw func(*pagetest.Page)
		want int
	}{
		{"a column of names", func(p *pagetest.Page) { rows(p, 75, 12, 310) }, 3},
		{"one box down a column", func(p *pagetest.Page) {
			blackBox(p.Text(72, 200, body, "Item", "Item", "Item"), page.Rect{X0: 150, Y0: 191, X1: 230, Y1: 227})
			p.Text(150, 200, body, "Ann", "Bob", "Cyd")
		}, 3},
		{"a line of a paragraph", func(p *pagetest.Page) { blackOut(p.Text(72, 200, body, "Then he said"), 72, 212, 300) }, 1},
		{"bars to scale", func(p *pagetest.Page) { rows(p, 10, 30, 20) }, 0},
		{"bars on an axis", func(p *pagetest.Page) { rows(p.Rule(150, 185, 150, 240)) }, 0},
		{"bars over a zero", func(p *pagetest.Page) { rows(p.Text(147.5, 255, body, "0")) }, 0},
		{"columns", func(p *pagetest.Page) {
			blackBox(p.Text(72, 200, body, "10"), page.Rect{X0: 100, Y0: 190, X1: 130, Y1: 204})
			blackBox(p, page.Rect{X0: 140, Y0: 150, X1: 170, Y1: 204})
		}, 0},
		{"a legend's key", func(p *pagetest.Page) { blackOut(p.Text(96, 200, body, "Exports"), 72, 200, 20) }, 0},
		{"a check box", func(p *pagetest.Page) { blackOut(p.Text(72, 200, body, "Yes"), 90, 200, 10) }, 0},
		{"a thick rule", func(p *pagetest.Page) {
			blackBox(p.Text(72, 200, body, "Notes"), page.Rect{X0: 102, Y0: 195, X1: 400, Y1: 199})
		}, 0},
		{"an empty head cell", func(p *pagetest.Page) {
			blackOut(p, 72, 200, 80)
			blackOut(p.Text(156, 200, &white, "Total"), 153, 200, 80)
		}, 0},
		{"a gauge", func(p *pagetest.Page) {
			blackOut(p.Text(72, 200, body, "French").Shade(page.Rect{X0: 150, Y0: 192, X1: 250, Y1: 202}), 150, 200, 60)
		}, 0},
		{"a box far from text", func(p *pagetest.Page) { blackOut(p, 72, 400, 80) }, 0},
	} {
		p := pagetest.New().Text(72, 100, body, "The first line of the page sets the size of its text.")
		c.draw(p)
		fills := len(p.Fills)
		sheet, got := read(p), 0
		for _, line := range sheet.Lines {
			got += strings.Count(line.String(), redactionMark)
		}
		if keepsArt := len(sheet.Fills) == fills; got != c.want || keepsArt != (c.want == 0) {
			t.Errorf("%s: %d marks and %d of %d fills, want %d marks", c.name, got, len(sheet.Fills), fills, c.want)
		}
	}
}

func TestPunctuationStaysWithARedaction(t *testing.T) {
	p := pagetest.New().Text(72, 200, pagetest.Body, "Ask (")
	blackOut(p, p.X, 200, 50)
	p.Text(p.X+50, 200, pagetest.Body, "), please.")
	if lines := read(p).Lines; len(lines) != 1 || lines[0].String() != "Ask ([redacted]), please." {
		t.Errorf("got %v", lines)
	}
}
