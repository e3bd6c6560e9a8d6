package epub

import (
	"bytes"
	"cmp"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"strings"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationserifbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
)

// The measures of a cover that we make, in dots.
const (
	coverWidth, coverHeight = 1200, 1800
	coverMargin             = 110
	coverLeading            = 1.2
)

// addCover makes a cover if the front matter names none, as a book without one is a blank on the shelf.
func (b *book) addCover() error {
	cover := b.Cover
	if cover == nil && b.Appearance.Chosen("cover") && !b.Appearance.Cover {
		return nil
	}
	if cover == nil {
		made, err := b.makeCover()
		if err != nil {
			return err
		}
		cover = &made
	}
	name := b.addPicture(*cover)
	for i := range b.items {
		if b.items[i].name == name {
			b.items[i].properties = "cover-image"
		}
	}
	b.addPage("cover.xhtml", b.Title(), "", fmt.Sprintf(`<div class="cover-page" epub:type="cover"><img src="%s" alt="%s"/></div>`, name, export.EscapeXML(b.Title())))
	b.spine = append(b.spine, "cover.xhtml")
	return nil
}

// coverLine is a centred line of text.
type coverLine struct {
	text           string
	face           font.Face
	size, baseline int
}

// makeCover sets the title, subtitle and author in white on the theme's accent.
func (b *book) makeCover() (picture.Picture, error) {
	kind, file := b.Style.Title("title").Face.Kind, liberationsansbold.TTF
	if kind == "serif" {
		file = liberationserifbold.TTF
	}
	typeface, err := opentype.Parse(file)
	if err != nil {
		return picture.Picture{}, err
	}
	var lines []coverLine
	for _, field := range []struct {
		text              string
		size, top, height int
	}{{b.Title(), 130, 330, 620}, {b.Document.Meta.Subtitle, 56, 1000, 340}, {b.Document.Meta.Author, 64, 1450, 240}} {
		set, err := setLines(typeface, export.Legible(field.text), field.size, field.top, field.height)
		if err != nil {
			return picture.Picture{}, err
		}
		lines = append(lines, set...)
	}
	ground := b.Style.Color("--accent")
	if !ground.Dark() {
		ground = "333333"
	}
	const firstHebrew, firstLatinAdditional = 0x590, 0x1e00
	for _, line := range lines {
		// A PNG is what every reader shows, but past Cyrillic we lack the letters or cannot join them.
		if strings.ContainsFunc(line.text, func(r rune) bool {
			_, ok := line.face.GlyphAdvance(r)
			return !ok || r >= firstHebrew && r < firstLatinAdditional
		}) {
			return vectorCover(lines, ground, kind), nil
		}
	}
	return rasterCover(lines, ground)
}

// setLines wraps text, in smaller type until it fits a height. Even the smallest may have to cut it short.
func setLines(typeface *opentype.Font, text string, size, top, height int) ([]coverLine, error) {
	const smallest = 30
	for ; ; size = size * 9 / 10 {
		face, err := opentype.NewFace(typeface, &opentype.FaceOptions{Size: float64(size), DPI: 72})
		if err != nil {
			return nil, err
		}
		step := int(float64(size) * coverLeading)
		texts, broken := wrap(text, face, size)
		if size > smallest && (broken || len(texts)*step > height) {
			continue
		}
		var lines []coverLine
		for i, text := range texts[:min(len(texts), height/step)] {
			lines = append(lines, coverLine{text: text, face: face, size: size, baseline: top + size + i*step})
		}
		return lines, nil
	}
}

// wrap also reports whether it had to break a word, in a script that has spaces.
func wrap(text string, face font.Face, size int) (lines []string, broken bool) {
	const firstIdeograph = 0x2e80
	for rest := []rune(strings.Join(strings.Fields(text), " ")); len(rest) > 0; {
		end, space := 0, 0
		for width := 0; end < len(rest); end++ {
			advance, known := face.GlyphAdvance(rest[end])
			if !known && rest[end] >= firstIdeograph {
				advance = fixed.I(size)
			}
			if rest[end] == ' ' {
				space = end
			}
			if width += advance.Ceil(); width > coverWidth-2*coverMargin {
				broken = broken || space == 0 && rest[end] < firstIdeograph
				end = cmp.Or(space, end)
				break
			}
		}
		lines, rest = append(lines, strings.TrimSpace(string(rest[:end]))), rest[end:]
	}
	return lines, broken
}

func rasterCover(lines []coverLine, ground computed.Color) (picture.Picture, error) {
	mask := image.NewAlpha(image.Rect(0, 0, coverWidth, coverHeight))
	for _, line := range lines {
		pen := font.Drawer{Dst: mask, Src: image.Opaque, Face: line.face}
		pen.Dot = fixed.Point26_6{X: (fixed.I(coverWidth) - pen.MeasureString(line.text)) / 2, Y: fixed.I(line.baseline)}
		pen.DrawString(line.text)
	}
	// The mask's values index a ramp from the ground to white.
	ramp, from := make(color.Palette, 256), ground.RGBA()
	for i := range ramp {
		lighten := func(part uint8) uint8 { return part + uint8(int(255-part)*i/255) }
		ramp[i] = color.RGBA{R: lighten(from.R), G: lighten(from.G), B: lighten(from.B), A: 0xff}
	}
	var file bytes.Buffer
	err := png.Encode(&file, &image.Paletted{Pix: mask.Pix, Stride: mask.Stride, Rect: mask.Rect, Palette: ramp})
	return picture.Picture{Kind: picture.PNG, Data: file.Bytes()}, err
}

func vectorCover(lines []coverLine, ground computed.Color, family string) picture.Picture {
	svg := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d">`+
		`<rect width="%[1]d" height="%[2]d" fill="#%[3]s"/><g fill="#fff" font-family="%[4]s" font-weight="bold" text-anchor="middle">`, coverWidth, coverHeight, ground, family)
	for _, line := range lines {
		svg = fmt.Appendf(svg, `<text x="%d" y="%d" font-size="%d">%s</text>`, coverWidth/2, line.baseline, line.size, export.EscapeXML(line.text))
	}
	return picture.Picture{Kind: picture.SVG, Data: append(svg, "</g></svg>"...)}
}
