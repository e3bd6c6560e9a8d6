package ocr

import (
	"image"
	"math"
	"testing"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Whatever an engine says, it is refused, or becomes glyphs at real places.
func FuzzHOCR(f *testing.F) {
	for _, line := range []string{
		"bbox 10 10 90 30; baseline 0.01 -3; x_size 18", "bbox 10 10 30 90; textangle 90", "",
		"bbox NaN 0 Inf 1e308; baseline NaN Inf; x_size NaN", "x_size 1e300",
	} {
		for _, box := range []string{"10 10 40 30", "-1e9 -1e9 1e9 1e9", "0 0 Inf Inf"} {
			f.Add([]byte(`<p><span title="` + line + `"><span class="ocrx_word" title="bbox ` + box + `; x_wconf 96">One</span>` +
				`<span class="ocrx_word" title="bbox 50 10 90 30; x_wconf 90"><em>שלום12</em></span></span></p>`))
		}
	}
	paper := image.NewGray(image.Rect(0, 0, 100, 100))
	for i := range paper.Pix {
		paper.Pix[i] = uint8(255 * min(i%5, 1)) // upright strokes
	}
	f.Fuzz(func(t *testing.T, hocr []byte) {
		lines, err := parseHOCR(hocr, 1)
		if err != nil {
			return
		}
		s := &Scan{number: 1, box: page.Rect{X1: 100, Y1: 100}, lines: lines}
		s.measure(newPlate(paper, 1))
		typeset := Typeset([]*Scan{s})[0]
		for _, run := range typeset.Runs {
			for _, g := range run.Glyphs {
				if sum := float64(g.X + g.Y + g.Advance); math.IsNaN(sum) || math.IsInf(sum, 0) {
					t.Fatalf("a glyph is at %+v", g)
				}
			}
		}
		new(text.Reader).Read(typeset)
	})
}
