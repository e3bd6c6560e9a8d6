// Package pagetest makes up pages for the tests of the heuristics.
//
// Every letter is half an em wide and a space 0.3, or 0.6 each when monospaced.
package pagetest

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// The styles that most tests need.
var (
	Body   = &page.Style{Font: "Serif", Size: 10}
	Bold   = &page.Style{Font: "Serif-Bold", Size: 10, Bold: true}
	Italic = &page.Style{Font: "Serif-Italic", Size: 10, Italic: true}
	Mono   = &page.Style{Font: "Mono", Size: 10, Mono: true}
	Small  = Sized(Body, 8)
	Script = Sized(Body, 6)
)

// Sized returns a style in another size.
func Sized(style *page.Style, size float64) *page.Style {
	sized := *style
	sized.Size = size
	return &sized
}

// Page is a US Letter page that is drawn in the order of the calls.
type Page struct {
	page.Page
	// Tag and Visibility apply to the text that follows.
	Tag        *page.Tag
	Visibility page.Visibility
	// X and Y are where the last text ended.
	X, Y float64
}

// New returns an empty first page.
func New() *Page { return &Page{Page: page.Page{Number: 1, Box: page.Rect{X1: 612, Y1: 792}}} }

// Text draws lines 1.2 ems apart, the first with its baseline at y.
func (p *Page) Text(x, y float64, style *page.Style, lines ...string) *Page {
	for i, line := range lines {
		p.Turned(x, y+float64(i)*1.2*style.Size, style, page.Upright, line)
	}
	return p
}

// Then draws text right after the last.
func (p *Page) Then(style *page.Style, text string) *Page { return p.Text(p.X, p.Y, style, text) }

// Shifted draws a script right after the last text, raised by rise.
func (p *Page) Shifted(rise float64, text string) *Page {
	y := p.Y
	p.Text(p.X, y-rise, Script, text).Y = y
	return p
}

// Turned draws a line in any direction; a slanted one rises at 45 degrees.
func (p *Page) Turned(x, y float64, style *page.Style, turn page.Turn, text string) *Page {
	direction := [...][2]float64{{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {0.707, -0.707}}[turn]
	run := page.Run{Style: style, Tag: p.Tag, Turn: turn, DirX: direction[0], DirY: direction[1], Visibility: p.Visibility}
	for _, r := range text {
		advance := 0.5 * style.Size
		switch {
		case style.Mono:
			advance = 0.6 * style.Size
		case r == ' ':
			advance = 0.3 * style.Size
		case r >= 0x2E80 && r < 0xA000:
			advance = style.Size
		}
		run.Glyphs = append(run.Glyphs, page.Glyph{X: float32(x), Y: float32(y), Advance: float32(advance), Rune: r})
		x, y = x+advance*run.DirX, y+advance*run.DirY
	}
	p.Runs, p.X, p.Y = append(p.Runs, run), x, y
	return p
}

// Wrap draws a paragraph of body text, ragged within the width, with its first
// line indented.
func (p *Page) Wrap(x, y, width, indent float64, paragraph string) *Page {
	left := x + indent
	for word := range strings.FieldsSeq(paragraph) {
		if left+5*float64(len([]rune(word))) > x+width {
			left, y = x, y+12
		}
		left = p.Text(left, y, Body, word+" ").X
	}
	return p
}

// Rule draws a thin black line.
func (p *Page) Rule(x0, y0, x1, y1 float64) *Page {
	p.Rules = append(p.Rules, page.Rule{Box: page.Rect{X0: x0, Y0: y0, X1: x1, Y1: y1}.Grow(0.25, 0.25)})
	return p
}

// Shade paints a light grey box.
func (p *Page) Shade(box page.Rect) *Page {
	p.Fills = append(p.Fills, page.Fill{Box: box, Color: 0xDDDDDD})
	return p
}

// Plot draws two axes and a zigzag line that fill a box.
func (p *Page) Plot(box page.Rect, segments int) *Page {
	p.Rule(box.X0, box.Y0, box.X0, box.Y1).Rule(box.X0, box.Y1, box.X1, box.Y1)
	step := box.Width() / float64(segments)
	for i := range segments {
		x := box.X0 + float64(i)*step
		p.Shapes = append(p.Shapes, page.Shape{Box: page.Rect{X0: x, Y0: box.Y0, X1: x + step, Y1: box.Y1}})
	}
	return p
}
