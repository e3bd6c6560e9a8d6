package testpdf

import (
	"fmt"
	"math"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// An Option is a Font, Size, Color, Mode or Angle. Text is black
// Helvetica of 11 points unless they say otherwise.
type Option interface{ apply(*style) }

type (
	// Font is one of the 14 fonts that every reader has.
	Font string
	// Size is a font's size, or a line's thickness.
	Size float64
	// Color has red, green and blue from 0 to 1.
	Color struct{ R, G, B float64 }
	// Mode is a text rendering mode.
	Mode int
	// Angle turns text anticlockwise about its start, in degrees.
	Angle float64
)

// The fonts. The text of Symbol and ZapfDingbats is their own byte codes.
const (
	Helvetica            Font = "Helvetica"
	HelveticaBold        Font = "Helvetica-Bold"
	HelveticaOblique     Font = "Helvetica-Oblique"
	HelveticaBoldOblique Font = "Helvetica-BoldOblique"
	Times                Font = "Times-Roman"
	TimesBold            Font = "Times-Bold"
	TimesItalic          Font = "Times-Italic"
	TimesBoldItalic      Font = "Times-BoldItalic"
	Courier              Font = "Courier"
	CourierBold          Font = "Courier-Bold"
	CourierOblique       Font = "Courier-Oblique"
	CourierBoldOblique   Font = "Courier-BoldOblique"
	Symbol               Font = "Symbol"
	ZapfDingbats         Font = "ZapfDingbats"
)

// The rendering modes, other than plain filling.
const (
	Stroked   Mode = 1
	FakeBold  Mode = 2 // filled and stroked
	Invisible Mode = 3
)

// Gray returns a shade from 0, black, to 1, white.
func Gray(level float64) Color { return Color{level, level, level} }

func (c Color) String() string { return numbers(c.R, c.G, c.B) }

// The distance between baselines, as a multiple of the font size.
const leadingPerSize = 1.2

type style struct {
	font                 Font
	size, angle, leading float64
	color                Color
	mode                 Mode
}

var (
	body     = style{font: Helvetica, size: 11}
	hairline = style{size: 0.5}
)

func (f Font) apply(s *style)  { s.font = f }
func (z Size) apply(s *style)  { s.size = float64(z) }
func (c Color) apply(s *style) { s.color = c }
func (m Mode) apply(s *style)  { s.mode = m }
func (a Angle) apply(s *style) { s.angle = float64(a) }

func (s style) with(options []Option) style {
	for _, o := range options {
		o.apply(&s)
	}
	return s
}

// Text is text on a page, which more can follow.
type Text struct {
	page      *Page
	style     style
	operators string
}

// Text draws text whose first baseline starts at x, y. A newline starts the
// next line. It takes the characters of Windows-1252, and the ligatures ﬁ and ﬂ.
func (p *Page) Text(x, y float64, text string, options ...Option) *Text {
	s := body.with(options)
	s.leading = leadingPerSize * s.size
	sin, cos := math.Sincos(s.angle * math.Pi / 180)
	t := &Text{page: p, style: s, operators: numbers(cos, sin, -sin, cos, x, p.Height-y) + " Tm"}
	p.content = append(p.content, t)
	return t.Then(text)
}

// Then goes on where the text ended. Its options hold for this piece alone.
func (t *Text) Then(text string, options ...Option) *Text {
	s := t.style.with(options)
	t.operators += fmt.Sprintf(" %s %s Tf %s TL %v rg %v RG 0.3 w %d Tr ",
		t.page.Resource("Font", s.font.dictionary()), numbers(s.size), numbers(s.leading), s.color, s.color, s.mode)
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		lines = append(lines, fmt.Sprintf("<%x> Tj", s.font.encode(line)))
	}
	t.operators += strings.Join(lines, " T* ")
	return t
}

// String returns the content-stream operators.
func (t *Text) String() string { return "q BT " + t.operators + " ET Q" }

func (f Font) symbolic() bool { return f == Symbol || f == ZapfDingbats }

func (f Font) dictionary() string {
	encoding := "/Encoding << /BaseEncoding /WinAnsiEncoding /Differences [1 /fi /fl] >> "
	if f.symbolic() {
		encoding = ""
	}
	return fmt.Sprintf("<< /Type /Font /Subtype /Type1 /BaseFont /%s %s>>", f, encoding)
}

func (f Font) encode(text string) string {
	if f.symbolic() {
		return text
	}
	codes, err := charmap.Windows1252.NewEncoder().String(strings.NewReplacer("ﬁ", "\x01", "ﬂ", "\x02").Replace(text))
	if err != nil {
		panic(fmt.Sprintf("testpdf: %s cannot show %q", f, text))
	}
	return codes
}
