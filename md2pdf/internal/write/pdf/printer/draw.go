package printer

import (
	"bytes"
	"context"
	"encoding/json"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/fonts"
	"github.com/mdbridge/mdbridge/themes"
)

// Sketch is the markup of a formula, a diagram or an image.
type Sketch struct {
	HTML string `json:"html"`
	// Raster asks for a PNG in place of markup.
	Raster bool `json:"raster"`
}

// Drawing is what the browser made of a sketch. Its measures are in CSS pixels.
type Drawing struct {
	// Done is false for a sketch with a mistake, which a warning describes.
	Done bool `json:"done"`
	// HTML is the sketch's new content, and Fonts names the formula fonts in it.
	HTML  string   `json:"html"`
	Fonts []string `json:"fonts"`

	PNG    []byte  `json:"-"`
	Top    float64 `json:"top"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	// Depth is how far it reaches below the baseline.
	Depth float64 `json:"depth"`
}

// board is the argument of the page script's draw.
type board struct {
	Lang      string   `json:"lang"`
	Styles    []string `json:"styles"`
	TextWidth float64  `json:"textWidth"`
	Sketches  []Sketch `json:"sketches"`
}

// Draw typesets sketches in a document's style, for a format other than PDF.
func (p *Printer) Draw(ctx context.Context, job Job, sketches []Sketch) ([]Drawing, []diag.Message, error) {
	sheets := slices.Concat([]string{themes.Base(), job.Sheet.CSS()}, job.Appearance.Stylesheets)
	b := board{
		Lang: job.Document.Locale.Tag, TextWidth: job.Sheet.TextWidth(), Sketches: sketches,
		Styles: append([]string{fonts.Faces(strings.Join(sheets, ""))}, sheets...),
	}
	var result struct {
		Drawings []Drawing `json:"drawings"`
		Problems []problem `json:"problems"`
	}
	err := p.inTab(ctx, job, func(ctx context.Context, t *tab) error {
		reply, err := call(ctx, t, "draw", b)
		if err != nil {
			return err
		}
		if err := json.Unmarshal(reply, &result); err != nil {
			return err
		}
		return t.photograph(ctx, result.Drawings)
	})
	return result.Drawings, warnings(result.Problems), err
}

const (
	// That is 288 dots to the inch, which prints sharply.
	dotsPerPixel = 3
	// One screenshot takes in this many pixels' height of drawings, as each has a fixed cost.
	stripHeight = 1500
)

// photograph fills in the PNG of each drawing that has a size. They stand one below another.
func (t *tab) photograph(ctx context.Context, drawings []Drawing) error {
	var waiting []*Drawing
	for i := range drawings {
		if drawings[i].Width > 0 {
			waiting = append(waiting, &drawings[i])
		}
	}
	for len(waiting) > 0 {
		strip, count := waiting[0].box(), 1
		for ; count < len(waiting) && strip.Union(waiting[count].box()).Dy() <= stripHeight; count++ {
			strip = strip.Union(waiting[count].box())
		}
		data, err := t.Screenshot(ctx, strip.Min.Y, strip.Dx(), strip.Dy(), dotsPerPixel)
		if err != nil {
			return err
		}
		shot, err := png.Decode(bytes.NewReader(data))
		if err != nil {
			return err
		}
		for _, d := range waiting[:count] {
			d.trim(shot, strip.Min)
			if d.PNG, err = crop(shot, d.box().Sub(strip.Min)); err != nil {
				return err
			}
		}
		waiting = waiting[count:]
	}
	return nil
}

func (d *Drawing) box() image.Rectangle {
	return image.Rect(0, 0, int(math.Round(d.Width)), int(math.Round(d.Height))).Add(image.Pt(0, int(math.Round(d.Top))))
}

// trim takes the blank rows from under a formula, as some programs stand every picture on the baseline.
func (d *Drawing) trim(shot image.Image, origin image.Point) {
	for ; d.Depth >= 1 && d.Height > 1; d.Depth, d.Height = d.Depth-1, d.Height-1 {
		corner := d.box().Max.Sub(origin).Mul(dotsPerPixel)
		for i := range corner.X * dotsPerPixel {
			if color.GrayModel.Convert(shot.At(i/dotsPerPixel, corner.Y-1-i%dotsPerPixel)) != (color.Gray{Y: 0xff}) {
				return
			}
		}
	}
}

func crop(shot image.Image, box image.Rectangle) ([]byte, error) {
	part := image.NewRGBA(image.Rectangle{Max: box.Size().Mul(dotsPerPixel)})
	draw.Draw(part, part.Bounds(), shot, box.Min.Mul(dotsPerPixel), draw.Src)
	var file bytes.Buffer
	err := png.Encode(&file, part)
	return file.Bytes(), err
}
