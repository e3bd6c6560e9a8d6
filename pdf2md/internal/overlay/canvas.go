package overlay

import (
	"image"
	"image/color"
	"image/draw"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// The lettering, in pixels.
const (
	fontSize  = 13
	baseline  = 12
	tagHeight = 15
)

// canvas has the strokes that an overlay is made of.
type canvas struct {
	*image.RGBA
	scale float64
	face  font.Face
}

func newFace() font.Face {
	parsed, err := opentype.Parse(gomedium.TTF)
	if err != nil {
		panic(err) // the font is compiled in
	}
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: fontSize, DPI: 72, Hinting: font.HintingFull})
	if err != nil {
		panic(err)
	}
	return face
}

// pixels keeps a box that is off the page at the nearest edge, so that it shows.
func (c *canvas) pixels(r page.Rect) image.Rectangle {
	within := func(points float64, limit int) int {
		return int(math.Round(min(max(points*c.scale, 0), float64(limit))))
	}
	size := c.Rect.Max
	return image.Rect(within(r.X0, size.X), within(r.Y0, size.Y), within(r.X1, size.X), within(r.Y1, size.Y))
}

func (c *canvas) fill(box image.Rectangle, ink color.Color) {
	draw.Draw(c.RGBA, box, image.NewUniform(ink), image.Point{}, draw.Over)
}

func (c *canvas) outline(b image.Rectangle, ink color.NRGBA, width int) {
	c.fill(image.Rect(b.Min.X, b.Min.Y, b.Max.X, b.Min.Y+width), ink)
	c.fill(image.Rect(b.Min.X, b.Max.Y-width, b.Max.X, b.Max.Y), ink)
	c.fill(image.Rect(b.Min.X, b.Min.Y, b.Min.X+width, b.Max.Y), ink)
	c.fill(image.Rect(b.Max.X-width, b.Min.Y, b.Max.X, b.Max.Y), ink)
}

func (c *canvas) block(box image.Rectangle, ink color.NRGBA) {
	c.outline(box, ink, 1)
	ink.A = 0x1c
	c.fill(box, ink)
}

// hatch strikes a box through, which tells it from a block without colour.
func (c *canvas) hatch(box image.Rectangle, ink color.NRGBA) {
	const pitch = 7
	c.outline(box, ink, 1)
	box = box.Intersect(c.Rect)
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X + (pitch-(box.Min.X+y)%pitch)%pitch; x < box.Max.X; x += pitch {
			c.Set(x, y, ink)
		}
	}
}

// tag puts a label left of a box's top corner, or as near as the page allows.
func (c *canvas) tag(box image.Rectangle, label string, ink color.NRGBA) {
	width := font.MeasureString(c.face, label).Ceil() + 2*padding
	at := image.Pt(max(box.Min.X-width, 0), max(min(box.Min.Y, c.Rect.Max.Y-tagHeight), 0))
	c.fill(image.Rect(0, 0, width, tagHeight).Add(at), ink)
	c.write(at.Add(image.Pt(padding, 0)), label, color.White)
}

func (c *canvas) write(topLeft image.Point, text string, ink color.Color) {
	pen := font.Drawer{Dst: c.RGBA, Src: image.NewUniform(ink), Face: c.face, Dot: fixed.P(topLeft.X, topLeft.Y+baseline)}
	pen.DrawString(text)
}
