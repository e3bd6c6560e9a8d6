package layout

import (
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/pagetest"
)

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

func TestJapaneseJoinsWithoutSpaces(t *testing.T) {
	of(pagetest.New().Text(72, 200, body, "川は山あいの谷を出ると平野にひろがって、そこに", "シルトを残していく。")).
		expect(t, "川は山あいの谷を出ると平野にひろがって、そこにシルトを残していく。")
}
