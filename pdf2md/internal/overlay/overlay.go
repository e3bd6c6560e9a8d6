// Package overlay draws what the layout made of a page over a picture of it.
package overlay

import (
	"cmp"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"maps"
	"slices"
	"strconv"

	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
)

// Sizes, in pixels.
const (
	legendWidth = 270
	rowHeight   = 24
	margin      = 16
	// Boxes stand off from their text, which must stay readable.
	padding = 2
)

// Red is kept for what was left out.
var (
	kindColors = map[layout.Kind]color.NRGBA{
		layout.Paragraph: rgb(0x1f6fd0), layout.Heading: rgb(0x9a27b8), layout.Item: rgb(0x1e8e3e),
		layout.Code: rgb(0x8a5a2b), layout.Table: rgb(0xe07b00), layout.Figure: rgb(0x0097a7),
		layout.Caption: rgb(0x827717), layout.Note: rgb(0xd6409f), layout.Term: rgb(0x3d2c9e), layout.Field: rgb(0x4e7a27),
		layout.Entry: rgb(0x00695c),
	}
	otherColor   = rgb(0x546e7a)
	leftOutColor = rgb(0xd92020)
	inkColor     = rgb(0x202020)
	legendColor  = rgb(0xf1f1f1)
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

func colorOf(kind layout.Kind) color.NRGBA { return cmp.Or(kindColors[kind], otherColor) }

// Draw returns the picture with the account's boxes on it and a legend beside
// it. The scale is in pixels to a point.
func Draw(picture image.Image, scale float64, account *layout.Account) *image.RGBA {
	sheet, legend := picture.Bounds(), legendOf(account)
	height := max(sheet.Dy(), 2*margin+rowHeight*len(legend))
	whole := image.NewRGBA(image.Rect(0, 0, sheet.Dx()+legendWidth, height))
	draw.Draw(whole, whole.Rect, image.NewUniform(legendColor), image.Point{}, draw.Src)
	draw.Draw(whole, sheet, picture, sheet.Min, draw.Src)

	c := canvas{RGBA: whole.SubImage(sheet).(*image.RGBA), scale: scale, face: newFace()}
	c.regions(account.Regions)
	c.omissions(account)
	c.RGBA = whole
	c.legend(sheet.Dx()+margin, legend)
	return whole
}

func (c *canvas) regions(regions []layout.Region) {
	for _, region := range regions {
		for _, cell := range region.Cells {
			c.outline(c.pixels(cell).Inset(-1), colorOf(region.Kind), 1)
		}
		c.block(c.pixels(region.Box).Inset(-padding), colorOf(region.Kind))
	}
	// Tags go last, so that no box crosses one.
	for i, region := range regions {
		label := strconv.Itoa(i + 1)
		if region.Continued {
			label = "+" + label
		}
		if region.Kind == layout.Heading {
			label += " H" + strconv.Itoa(region.Level)
		}
		c.tag(c.pixels(region.Box).Inset(-padding), label, colorOf(region.Kind))
	}
}

// omissions tags each box with its reason's letter, which the legend explains.
func (c *canvas) omissions(account *layout.Account) {
	reasons := slices.Sorted(maps.Keys(layout.OmittedGlyphs(account)))
	for _, omission := range account.Omissions {
		if omission.Box.Area() > 0 {
			box := c.pixels(omission.Box).Inset(-padding)
			c.hatch(box, leftOutColor)
			c.tag(box, letter(slices.Index(reasons, omission.Reason)), leftOutColor)
		}
	}
}

func letter(index int) string { return string(rune('a' + index)) }

// entry is a line of the legend. It has a swatch if it has a colour.
type entry struct {
	text    string
	color   color.NRGBA
	leftOut bool
}

func legendOf(account *layout.Account) []entry {
	entries := []entry{{text: fmt.Sprintf("Page %d: %d characters", account.Page, account.Glyphs)}, {}}
	kinds := map[layout.Kind]int{}
	for _, region := range account.Regions {
		kinds[region.Kind]++
	}
	if len(kinds) > 0 {
		entries = append(entries, entry{text: "Blocks"})
		for _, kind := range slices.Sorted(maps.Keys(kinds)) {
			entries = append(entries, entry{text: fmt.Sprintf("%s: %d", kind, kinds[kind]), color: colorOf(kind)})
		}
		entries = append(entries, entry{}, entry{text: "Numbers give the reading order."},
			entry{text: "+ continues an earlier block."}, entry{text: "H2 is a heading of level 2."}, entry{})
	}
	glyphs := layout.OmittedGlyphs(account)
	if len(glyphs) == 0 {
		return append(entries, entry{text: "No character was left out."})
	}
	entries = append(entries, entry{text: "Characters left out"})
	for i, reason := range slices.Sorted(maps.Keys(glyphs)) {
		entries = append(entries, entry{fmt.Sprintf("%s  %s: %d", letter(i), reason, glyphs[reason]), leftOutColor, true})
	}
	return entries
}

func (c *canvas) legend(left int, entries []entry) {
	const swatchWidth, swatchHeight, swatchGap = 24, 14, 8
	for i, e := range entries {
		at := image.Pt(left, margin+i*rowHeight)
		if e.color.A != 0 {
			paint := c.block
			if e.leftOut {
				paint = c.hatch
			}
			paint(image.Rect(0, 0, swatchWidth, swatchHeight).Add(at), e.color)
			at.X += swatchWidth + swatchGap
		}
		c.write(at, e.text, inkColor)
	}
}
