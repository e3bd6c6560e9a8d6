package canvas

import (
	"fmt"
	"math"
	"strconv"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
)

// Point is a place, or a step from one to another.
type Point struct{ X, Y float64 }

// Matrix maps a point to (a·x + c·y + e, b·x + d·y + f).
type Matrix [6]float64

// Segment is a step of a path: 'm' moves and 'l' draws to its first point, 'c' is a cubic curve, and 'h' closes.
type Segment struct {
	Op     byte
	Points [3]Point
}

// Path is an outline.
type Path []Segment

// Move starts a part of the path.
func (p Path) Move(to Point) Path { return append(p, Segment{'m', [3]Point{to}}) }

// Line adds a straight line.
func (p Path) Line(to Point) Path { return append(p, Segment{'l', [3]Point{to}}) }

// Curve adds a cubic curve.
func (p Path) Curve(first, second, to Point) Path {
	return append(p, Segment{'c', [3]Point{first, second, to}})
}

// Quadratic adds a curve with one control point.
func (p Path) Quadratic(from, control, to Point) Path {
	return p.Curve(from.Towards(control, 2.0/3), to.Towards(control, 2.0/3), to)
}

// Close joins the path's end to its start.
func (p Path) Close() Path { return append(p, Segment{Op: 'h'}) }

// Towards returns the point that is some share of the way to another.
func (p Point) Towards(other Point, share float64) Point {
	return Point{p.X + (other.X-p.X)*share, p.Y + (other.Y-p.Y)*share}
}

// Used returns the points that the segment has.
func (s *Segment) Used() []Point {
	switch s.Op {
	case 'c':
		return s.Points[:]
	case 'h':
		return nil
	}
	return s.Points[:1]
}

// Inset returns the rectangle with each side moved inward.
func (r Rect) Inset(by float64) Rect {
	return Rect{r.X + by, r.Y + by, r.Width - 2*by, r.Height - 2*by}
}

// Rounded returns the outline of a rectangle whose corners are quarters of an ellipse.
func (r Rect) Rounded(radiusX, radiusY float64) Path {
	const handle = 0.5523 // how far towards the corner a quarter circle's control points lie
	x, y := min(radiusX, r.Width/2), min(radiusY, r.Height/2)
	right, bottom := r.X+r.Width, r.Y+r.Height
	const segments = 10
	path := make(Path, 0, segments).Move(Point{r.X + x, r.Y})
	for _, c := range [][3]Point{
		{{right - x, r.Y}, {right, r.Y}, {right, r.Y + y}}, {{right, bottom - y}, {right, bottom}, {right - x, bottom}},
		{{r.X + x, bottom}, {r.X, bottom}, {r.X, bottom - y}}, {{r.X, r.Y + y}, {r.X, r.Y}, {r.X + x, r.Y}},
	} {
		if path = path.Line(c[0]); x > 0 || y > 0 {
			path = path.Curve(c[0].Towards(c[1], handle), c[2].Towards(c[1], handle), c[2])
		}
	}
	return path.Close()
}

func appendPath(out []byte, path Path) []byte {
	for _, segment := range path {
		for _, point := range segment.Used() {
			out = appendNumbers(out, point.X, point.Y)
		}
		out = append(out, segment.Op, '\n')
	}
	return out
}

func (p *Page) trace(path Path, operator string, evenOdd bool) {
	p.endText()
	if evenOdd {
		operator += "*"
	}
	p.content = appendPath(p.content, path)
	p.op(operator)
}

// FillRect paints a rectangle.
func (p *Page) FillRect(r Rect, color computed.Color) {
	p.setFill(color)
	p.op("re f", r.X, r.Y, r.Width, r.Height)
}

// Fill paints the inside of a path.
func (p *Page) Fill(path Path, color computed.Color, evenOdd bool) {
	p.setFill(color)
	p.trace(path, "f", evenOdd)
}

// Stroke is how a line is drawn. Cap and Join are as PDF counts them.
type Stroke struct {
	Color     computed.Color
	Width     float64
	Dashes    []float64
	Cap, Join int
}

// Stroke draws along a path.
func (p *Page) Stroke(path Path, s Stroke) {
	p.op("q")
	p.content = fmt.Appendf(p.content, "%sRG %sw %d J %d j [%s] 0 d\n", appendColor(nil, s.Color), appendNumbers(nil, s.Width), s.Cap, s.Join, appendNumbers(nil, s.Dashes...))
	p.trace(path, "S Q", false)
}

// Isolate undoes afterwards what draw changes: the transform, the clip and the opacity.
func (p *Page) Isolate(draw func()) {
	p.op("q")
	draw()
	p.op("Q")
	p.fill = ""
}

// Transform changes the coordinates of what follows.
func (p *Page) Transform(m Matrix) {
	p.endText()
	for _, n := range m {
		if math.IsNaN(n) || math.IsInf(n, 0) {
			n = 0
		}
		p.content = append(strconv.AppendFloat(p.content, n, 'f', -1, 32), ' ') // a scale needs all its digits
	}
	p.op("cm")
}

// Clip keeps what follows within a path.
func (p *Page) Clip(path Path, evenOdd bool) {
	p.trace(path, "W", evenOdd)
	p.op("n")
}

// SetOpacity sets that of fills and strokes, from 0 to 1.
func (p *Page) SetOpacity(opacity float64) {
	if p.doc.opacities[opacity] == 0 {
		p.doc.opacities[opacity] = p.doc.file.Add(fmt.Appendf(nil, "<</ca %s/CA %[1]s>>", appendNumbers(nil, opacity)))
	}
	p.op(p.use("G", p.doc.opacities[opacity]) + " gs")
}

// Stop is a gradient's colour at some share of its length.
type Stop struct {
	Offset float64
	Color  computed.Color
}

// Shade paints all within the clip with a gradient of two stops or more, from 0 to 1. The coordinates
// are its two ends, or two circles of a centre and a radius each.
func (p *Page) Shade(coordinates []float64, stops []Stop) {
	var functions, bounds, domains []byte
	for i, stop := range stops[1:] {
		functions = fmt.Appendf(functions, "<</FunctionType 2 /Domain [0 1] /N 1 /C0 [%s] /C1 [%s]>>", appendColor(nil, stops[i].Color), appendColor(nil, stop.Color))
		if domains = append(domains, "0 1 "...); i > 0 {
			bounds = appendNumbers(bounds, stops[i].Offset)
		}
	}
	shading := p.doc.file.Add(fmt.Appendf(nil,
		"<</ShadingType %d /ColorSpace /DeviceRGB /Coords [%s] /Extend [true true] /Function <</FunctionType 3 /Domain [0 1] /Functions [%s] /Bounds [%s] /Encode [%s]>>>>",
		len(coordinates)/2, appendNumbers(nil, coordinates...), functions, bounds, domains))
	p.op(p.use("S", shading) + " sh")
}
