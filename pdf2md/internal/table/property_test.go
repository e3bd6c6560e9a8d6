package table

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// scatter makes a page of words and rules that line up only in part.
func scatter(random *rand.Rand) *sketch {
	words := strings.Split("Apple,12,3.5,$,|,| a |,------,. . . . .,end.....,1.,Table 1,and more of the same long text,(a),2019,• x,אב", ",")
	styles := []*page.Style{plain, plain, plain, bold, mono}
	s := &sketch{}
	rows, cols := 2+random.IntN(8), 2+random.IntN(5)
	for i := range rows * cols {
		x, y := float64(i%cols*60), float64(i/cols*14)
		if random.IntN(5) > 0 {
			s.write(x+5+float64(random.IntN(3)*random.IntN(15)), y+10+float64(random.IntN(6)/5*6), words[random.IntN(len(words))], styles[random.IntN(len(styles))])
		}
		if random.IntN(4) < rows%5 {
			s.rule(x, y, x+60, y)
		}
		if random.IntN(3) < cols%4 {
			s.rule(x, y, x, y+14)
		}
	}
	return s
}

func TestEveryGlyphHasOneOwner(t *testing.T) {
	const pages = 3000
	found := 0
	for seed := range uint64(pages) {
		tables, _ := scatter(rand.New(rand.NewPCG(seed, 0))).find(t)
		if t.Failed() {
			t.Fatalf("with seed %d", seed)
		}
		found += len(tables)
	}
	if found < pages/10 {
		t.Errorf("only %d tables were there to check", found)
	}
}

func BenchmarkFind(b *testing.B) {
	prose, plot, figures := &sketch{}, draw(ruledFruit), &sketch{}
	for i := range 100 {
		prose.write(float64(i/50*260), float64(i%50*12), "the harvest was smaller than in the year before it was", plain)
	}
	for i := range 65000 {
		x, y := float64(i%250*2), float64(100+i/250*2)
		plot.rule(x, y, x+1, y)
		plot.art.Shapes = append(plot.art.Shapes, page.Shape{Box: page.Rect{X0: x, X1: x + 1, Y0: y, Y1: y + 1}})
	}
	for i := range 50000 {
		figures.write(float64(i%100*40), float64(i/100*12), strconv.Itoa(i), plain)
	}
	for _, test := range []struct {
		name string
		*sketch
	}{{"prose", prose}, {"plot", plot}, {"figures", figures}} {
		lines := test.sorted()
		b.Run(test.name, func(b *testing.B) {
			for b.Loop() {
				resolve(lines, test.art)
			}
		})
	}
}
