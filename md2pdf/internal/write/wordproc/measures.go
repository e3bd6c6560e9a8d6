package wordproc

import (
	"cmp"
	"math"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

// RunningShare is how much of a margin lies between the sheet's edge and a header or a footer.
const RunningShare = 0.45

// Twips returns points in twentieths, the unit of both formats.
func Twips(points float64) int { return int(math.Round(points * 20)) }

// HalfPoints returns a size of type in the unit of both formats.
func HalfPoints(points float64) int { return int(math.Round(points * 2)) }

// LineSpacing returns the leading in 240ths of single spacing, which unlike a fixed one makes room for images.
func (s *Style) LineSpacing() int { return int(math.Round(240 * max(1, s.Leading/naturalLeading))) }

// Edge is a line beside a paragraph, at some Space from its text. One without a colour is not drawn.
type Edge struct {
	// Side is "top", "left", "bottom" or "right".
	Side         string
	Color        computed.Color
	Width, Space float64
}

// Edges returns a style's lines. Those in the colour of its fill are how a word processor pads one.
func (s *Style) Edges() [4]Edge {
	const hairline, bar = 0.5, 2.0
	edges := [4]Edge{
		{"top", s.Fill, hairline, 4}, {"left", s.Fill, hairline, panelPadding - 1},
		{"bottom", cmp.Or(s.Rule, s.Fill), hairline, 4}, {"right", s.Fill, hairline, panelPadding - 1},
	}
	if s.Bar != "" {
		edges[1].Color, edges[1].Width = s.Bar, bar
	}
	return edges
}

// Indents returns where a paragraph's lines start, and how far from there its first one does.
func (p *Paragraph) Indents() (start, firstLine float64) {
	switch {
	case p.Item == nil:
		return p.Indent + p.Style.Start, p.Style.FirstLine
	case p.Item.Label == "":
		return p.Indent, 0
	}
	return p.Indent, -p.Item.List.Hanging
}

// Framing returns the style whose lines and fill a paragraph has.
func (p *Paragraph) Framing() *Style {
	if p.Frame == nil || p.Style.Fill != "" || p.Style.Rule != "" || p.Style.Bar != "" {
		return p.Style
	}
	return p.Frame
}

// Linked splits runs into the stretches that share a link, or have none.
func Linked(runs []Run) [][]Run {
	var stretches [][]Run
	for len(runs) > 0 {
		count := 1
		for count < len(runs) && runs[count].Link == runs[0].Link {
			count++
		}
		stretches, runs = append(stretches, runs[:count]), runs[count:]
	}
	return stretches
}

// SpaceBefore returns the space above a paragraph.
func (p *Paragraph) SpaceBefore() float64 { return cmp.Or(p.Before, p.Style.Before) }

// SpaceAfter returns the space below a paragraph.
func (p *Paragraph) SpaceAfter() float64 { return cmp.Or(p.After, p.Style.After) }
