package table

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

func TestDrawnSymbolsAreValues(t *testing.T) {
	const rising, falling = page.BottomLeft | page.TopRight, page.TopLeft | page.BottomRight
	box := page.Rect{X0: 70, X1: 78, Y0: 64, Y1: 72}
	for _, test := range []struct {
		name, sign string
		shapes     []page.Shape
	}{
		{"a tick", "✓", []page.Shape{{Box: box, Corners: page.TopRight}}},
		{"a tick of two strokes", "✓", []page.Shape{
			{Box: page.Rect{X0: 70, X1: 73, Y0: 68, Y1: 72}, Corners: falling}, {Box: page.Rect{X0: 73, X1: 78, Y0: 64, Y1: 72}, Corners: rising},
		}},
		{"a tick on a badge", "✓", []page.Shape{{Box: box, Filled: true}, {Box: box.Grow(-2, -2), Corners: page.TopRight}}},
		{"a cross", "✗", []page.Shape{{Box: box, Corners: rising}, {Box: box, Corners: falling}}},
		{"a dot", "●", []page.Shape{{Box: box, Filled: true}}},
		{"a ring", "○", []page.Shape{{Box: box}}},
		{"a stroke", "", []page.Shape{{Box: box, Corners: falling}}},
	} {
		t.Run(test.name, func(t *testing.T) {
			s := draw(`
				*Fruit       Keeps     Use
				 Apple                 Pies
				 Lime        No        Drinks`)
			s.art.Shapes = test.shapes
			tables, _ := resolve(s.sorted(), s.art)
			if got, want := show(tables...), "Fruit|Keeps|Use\nApple|"+test.sign+"|Pies\nLime|No|Drinks"; got != want {
				t.Errorf("found\n%s\nwant\n%s", got, want)
			}
		})
	}
}
