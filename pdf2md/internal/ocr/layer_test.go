package ocr

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// roughen makes a page's text a layer as engines write them: invisible, in one
// font, skewed, with a size for each run and a baseline for each word.
func roughen(p *page.Page, skew float64) {
	random := rand.New(rand.NewPCG(5, 6))
	for i := range p.Runs {
		run := &p.Runs[i]
		run.Visibility, run.Style = page.Invisible, &page.Style{Font: "Layer", Size: run.Style.Size * (0.9 + 0.2*random.Float64())}
		run.DirY, run.DirX = math.Sincos(skew)
		shift := 0.0
		for j, g := range run.Glyphs {
			if g.Rune == ' ' {
				shift = random.Float64() - 0.5
			}
			x, y := rotate(float64(g.X), float64(g.Y)+shift, skew, p.Box)
			run.Glyphs[j].X, run.Glyphs[j].Y = float32(x), float32(y)
		}
	}
}

func TestALayerBecomesLevelAndOfOneSize(t *testing.T) {
	drawn, _ := draw(t, 72, drawProse)
	roughen(drawn, 3*degree)
	sheet := sheetOf(FromLayer(drawn, nil))
	if got := textOf(sheet); got != prose {
		t.Fatalf("read:\n%s", got)
	}
	first := sheet.Lines[0]
	for _, l := range sheet.Lines {
		for _, w := range l.Words {
			if w.Style != first.Style || w.Baseline != l.Baseline || l.Box.X0 != first.Box.X0 {
				t.Errorf("%q is %+v at %v, in a line at %v", w.Text, *w.Style, w.Baseline, l.Box)
			}
		}
	}
}

func TestALayerTakesItsStylesFromThePicture(t *testing.T) {
	drawn, picture := draw(t, 300, drawStyles)
	roughen(drawn, 0)
	checkStyles(t, sheetOf(FromLayer(drawn, picture.Gray)))
}

func TestStretchesFollowTheEvidenceAtACost(t *testing.T) {
	got := stretches([]float64{-3, 0.5, -3, 4, -0.5, 4, 0}, 1)
	if want := []bool{false, false, false, true, true, true, true}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSnapKeepsDistinctValuesApart(t *testing.T) {
	values := []float64{9.9, 10, 10.1, 12, 10.9, 10.9}
	var samples []sample
	for i, v := range values {
		samples = append(samples, sample{value: v, weight: 1, set: func(v float64) { values[i] = math.Round(10*v) / 10 }})
	}
	samples[5].slack = 1
	snap(samples, 0.3)
	if want := []float64{10, 10, 10, 12, 10.9, 10}; !slices.Equal(values, want) {
		t.Errorf("got %v, want %v", values, want)
	}
}

func TestAnyLayerKeepsItsLetters(t *testing.T) {
	_, picture := draw(t, 100, drawStyles)
	random := rand.New(rand.NewPCG(7, 8))
	number := func() float32 { return []float32{0, 5, 6, -40, 300, 1e6}[random.IntN(6)] * random.Float32() }
	for round := range 100 {
		p, want := &page.Page{Number: 1, Box: picture.Box}, 0
		for range 1 + random.IntN(20) {
			run := page.Run{Visibility: page.Invisible, Style: &page.Style{Size: math.Abs(float64(number()))}}
			run.DirY, run.DirX = math.Sincos(float64(random.IntN(9)) * 45 * degree)
			x, y := number(), number()
			for i := range random.IntN(8) {
				run.Glyphs = append(run.Glyphs, page.Glyph{X: x + 5*float32(i), Y: y, Advance: number(), Rune: []rune("aiM1字א")[random.IntN(6)]})
			}
			p.Runs, want = append(p.Runs, run), want+len(run.Glyphs)
		}
		FromLayer(p, picture.Gray)
		if got := sheetOf(FromLayer(p, nil)).Glyphs; got != want {
			t.Fatalf("round %d: %d of %d letters are left", round, got, want)
		}
	}
}
