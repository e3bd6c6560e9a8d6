package mupdf

import (
	"context"
	"errors"
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"github.com/mdbridge/mdbridge/internal/testpdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

func redSquare(t *testing.T, rotate int) *Reader {
	t.Helper()
	doc := testpdf.New()
	sheet := doc.Page(testpdf.Letter)
	sheet.Rotate = rotate
	sheet.Fill(100, 50, 20, 20, testpdf.Color{R: 1})
	sheet.Text(72, 200, "Smooth edges")
	return mustOpen(t, doc.Bytes())
}

func TestRender(t *testing.T) {
	for _, c := range []struct {
		name      string
		rotate    int
		area      page.Rect
		size, red image.Point
	}{
		{"the whole page", 0, page.Rect{}, image.Pt(1224, 1584), image.Pt(220, 120)},
		{"a turned page", 90, page.Rect{}, image.Pt(1584, 1224), image.Pt(1464, 220)},
		{"an area", 0, page.Rect{X0: 90, Y0: 40, X1: 140, Y1: 80}, image.Pt(100, 80), image.Pt(20, 20)},
	} {
		picture, err := redSquare(t, c.rotate).Render(t.Context(), 1, 144, c.area)
		if err != nil {
			t.Fatal(err)
		}
		size, ink, paper := picture.Rect.Size(), picture.RGBAAt(c.red.X, c.red.Y), picture.RGBAAt(19, 19)
		if size != c.size || ink != (color.RGBA{255, 0, 0, 255}) || paper != (color.RGBA{255, 255, 255, 255}) {
			t.Errorf("%s: size %v, ink %v, paper %v", c.name, size, ink, paper)
		}
	}
}

func TestRenderGrayIsAntialiased(t *testing.T) {
	picture, err := redSquare(t, 0).RenderGray(t.Context(), 1, 150, page.Rect{X0: 70, Y0: 185, X1: 150, Y1: 205})
	if err != nil {
		t.Fatal(err)
	}
	if shades := slices.Compact(slices.Sorted(slices.Values(picture.Pix))); len(shades) < 16 || shades[0] != 0 {
		t.Errorf("the text has the shades %v", shades)
	}
}

func TestRenderRefusals(t *testing.T) {
	reader := redSquare(t, 0)
	if _, err := reader.Render(t.Context(), 1, 5000, page.Rect{}); !errors.Is(err, ErrTooLarge) {
		t.Errorf("5000 dpi: %v", err)
	}
	for _, dpi := range []float64{0, -72, math.NaN()} {
		if _, err := reader.RenderGray(t.Context(), 1, dpi, page.Rect{}); err == nil {
			t.Errorf("%g dpi gave a picture", dpi)
		}
	}
	if _, err := reader.Render(t.Context(), 2, 72, page.Rect{X1: 9, Y1: 9}); err == nil {
		t.Error("a missing page gave a picture")
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := reader.Render(ended, 1, 72, page.Rect{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
	if got := textOf(mustRead(t, reader, 1)); got != "Smooth edges" {
		t.Errorf("afterwards the page reads %q", got)
	}
}
