package pdf2md

import (
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
)

var fruit = [][]string{{"Fruit", "Colour"}, {"Apple", "Red"}, {"Lime", "Green"}, {"Plum", "Blue"}}

const fruitTable = `| Fruit | Colour |
| ----- | ------ |
| Apple | Red    |
| Lime  | Green  |
| Plum  | Blue   |`

// boxedRows draws cells of 100 by 20 points, from a height down.
func boxedRows(p *testpdf.Page, top float64, rows ...[]string) {
	for row, cells := range rows {
		for col, cell := range cells {
			x, y := float64(72+100*col), top+float64(20*row)
			p.Box(x, y, 100, 20)
			p.Text(x+4, y+14, cell)
		}
	}
}

func TestRulesThatAreThinBoxes(t *testing.T) {
	wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		for row, cells := range fruit {
			y := float64(200 + 20*row)
			for col, cell := range cells {
				p.Text(float64(76+100*col), y+14, cell)
			}
		}
		for i := range 5 {
			p.Fill(72, float64(200+20*i), 200, 0.5, testpdf.Gray(0))
			p.Fill(float64(72+100*min(i, 2)), 200, 0.5, 80, testpdf.Gray(0))
		}
	}), Options{}, fruitTable)
}

func TestSidewaysTableIsReadUpright(t *testing.T) {
	for name, turn := range map[string]string{"upward": "0 1 -1 0 792 200", "downward": "0 -1 1 0 -300 600"} {
		t.Run(name, func(t *testing.T) {
			wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
				p.Raw("q " + turn + " cm")
				boxedRows(p, 200, fruit...)
				p.Raw("Q")
			}), Options{}, fruitTable)
		})
	}
}

func TestMergedAndLinkedCellsInEachStyle(t *testing.T) {
	pdf := onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		boxedRows(p, 200, []string{"Fruit", "Colour"}, []string{"Apple", "Red | green"})
		p.Link(74, 222, 34, 16, "https://example.org/")
		p.Box(72, 240, 200, 20)
		p.Text(76, 254, "Sold out")
		boxedRows(p, 260, []string{"Lime", "Green"})
	})
	for style, want := range map[string]string{
		"pipe": `| Fruit                         | Colour       |
| ----------------------------- | ------------ |
| [Apple](https://example.org/) | Red \| green |
| Sold out                      |              |
| Lime                          | Green        |`,
		"html": `<table>
<thead>
<tr><th>Fruit</th><th>Colour</th></tr>
</thead>
<tbody>
<tr><td><a href="https://example.org/">Apple</a></td><td>Red | green</td></tr>
<tr><td colspan="2">Sold out</td></tr>
<tr><td>Lime</td><td>Green</td></tr>
</tbody>
</table>`,
		"none": "Fruit Colour\\\n[Apple](https://example.org/) Red | green\\\nSold out\\\nLime Green",
	} {
		wantBody(t, pdf, Options{Tables: style}, want)
	}
}

func TestCaptionAndNoteStayOutsideATableOverPages(t *testing.T) {
	doc := testpdf.New()
	doc.Page(testpdf.Letter).Text(72, 200, intro)
	for i, row := range fruit[1:] {
		p := doc.Page(testpdf.Letter)
		boxedRows(p, 300, fruit[0], row)
		switch i {
		case 0:
			p.Text(72, 290, "Table 1. Fruit in season")
		case 2:
			p.Text(72, 355, "Source: the market")
		}
	}
	wantBody(t, doc.Bytes(), Options{}, "Table 1. Fruit in season\n\n"+fruitTable+"\n\nSource: the market")
}

func TestDrawnTicksAndCrossesAreValues(t *testing.T) {
	wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		boxedRows(p, 200, []string{"Fruit", "Keeps"}, []string{"Apple", ""}, []string{"Lime", ""})
		p.Raw("180 562 m 183 558 l 189 567 l S")
		p.Line(180, 245, 189, 254)
		p.Line(180, 254, 189, 245)
	}), Options{}, "| Fruit | Keeps |\n| ----- | ----- |\n| Apple | ✓     |\n| Lime  | ✗     |")
}

func TestClippedTextStaysInItsCell(t *testing.T) {
	wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
		for row, cells := range [][]string{fruit[0], fruit[2]} {
			boxedRows(p, float64(200+40*row), cells)
		}
		p.Raw("q 72 552 100 20 re W n")
		p.Text(76, 234, "Apples from the hills behind the farm")
		p.Raw("Q")
		p.Text(173, 234, "Red")
		p.Box(72, 220, 100, 20)
		p.Box(172, 220, 100, 20)
	}), Options{}, `| Fruit                 | Colour |
| --------------------- | ------ |
| Apples from the hills | Red    |
| Lime                  | Green  |`)
}

func TestSlantedHeadsAreTheHeader(t *testing.T) {
	for _, angle := range []testpdf.Angle{45, 65} {
		wantBody(t, onePage(func(_ *testpdf.Document, p *testpdf.Page) {
			for col, head := range fruit[0] {
				p.Text(float64(90+100*col), 216, head, angle)
			}
			boxedRows(p, 220, fruit[1:]...)
		}), Options{}, fruitTable)
	}
}

func TestTableGoesOnUnderAContinuedCaption(t *testing.T) {
	doc := testpdf.New()
	doc.Page(testpdf.Letter).Text(72, 200, intro)
	boxedRows(doc.Page(testpdf.Letter), 300, fruit[:3]...)
	p := doc.Page(testpdf.Letter)
	p.Text(72, 390, "Table 1. Continued")
	boxedRows(p, 400, fruit[0], fruit[3])
	wantBody(t, doc.Bytes(), Options{}, fruitTable+"\n\nTable 1. Continued")
}
