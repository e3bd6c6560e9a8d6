// Package sign tells which character a glyph is by its outline, for fonts that
// do not say or say it falsely.
package sign

import "math"

// Point is in ems from a glyph's origin, with Y upwards.
type Point struct{ X, Y float32 }

// Outline is a glyph's closed contours, with their curves flattened.
type Outline [][]Point

const (
	gridSide   = 6
	directions = 8
)

// Shape is what outlines are compared by: a directional element feature, as in
// classic OCR. It counts how much edge runs each way in each part of the glyph,
// which depends little on the weight of the strokes.
type Shape struct {
	edges [gridSide * gridSide * directions]float32 // of unit length
	box   box
	holes int
	parts int
}

type box struct{ x0, y0, x1, y1 float64 }

func (b box) width() float64  { return b.x1 - b.x0 }
func (b box) height() float64 { return b.y1 - b.y0 }
func (b box) extent() float64 { return max(b.width(), b.height()) }
func (b box) middle() float64 { return (b.y0 + b.y1) / 2 }

func (o Outline) bounds() box {
	b := box{math.Inf(1), math.Inf(1), math.Inf(-1), math.Inf(-1)}
	for _, contour := range o {
		for _, p := range contour {
			x, y := float64(p.X), float64(p.Y)
			b = box{min(b.x0, x), min(b.y0, y), max(b.x1, x), max(b.y1, y)}
		}
	}
	return b
}

// area is positive for a contour that runs anticlockwise.
func area(contour []Point) float64 {
	var twice float64
	for i, a := range contour {
		b := contour[(i+1)%len(contour)]
		twice += float64(a.X)*float64(b.Y) - float64(b.X)*float64(a.Y)
	}
	return twice / 2
}

// Shape measures the outline. It returns nil for a glyph with no ink.
func (o Outline) Shape() *Shape {
	const minInk, maxEms = 1e-5, 100
	var ink float64
	for _, contour := range o {
		ink += area(contour)
	}
	s := &Shape{box: o.bounds()}
	if !(math.Abs(ink) > minInk && s.box.extent() < maxEms) {
		return nil
	}
	place := s.box.toUnitSquare()
	for _, contour := range o {
		if share := area(contour) / ink; share > 0 {
			s.parts++
		} else if share < 0 {
			s.holes++
		}
		for i, from := range contour {
			to := contour[(i+1)%len(contour)]
			if ink < 0 { // TrueType and PostScript go round opposite ways
				from, to = to, from
			}
			s.addEdge(place(from), place(to))
		}
	}
	var sum float32
	for _, length := range s.edges {
		sum += length
	}
	for i, length := range s.edges {
		s.edges[i] = float32(math.Sqrt(float64(length / sum)))
	}
	return s
}

type spot struct{ x, y float64 }

// toUnitSquare maps a glyph's points into the unit square. Its short side is
// stretched only part of the way, so that a dash stays flat.
func (b box) toUnitSquare() func(Point) spot {
	midX, midY := (b.x0+b.x1)/2, b.middle()
	across, up := math.Sqrt(b.width()*b.extent()), math.Sqrt(b.height()*b.extent())
	return func(p Point) spot { return spot{0.5 + (float64(p.X)-midX)/across, 0.5 + (float64(p.Y)-midY)/up} }
}

// addEdge shares an edge among the nearest cells and directions.
func (s *Shape) addEdge(from, to spot) {
	x0, y0, x1, y1 := from.x, from.y, to.x, to.y
	length := math.Hypot(x1-x0, y1-y0)
	if length == 0 {
		return
	}
	heading, turned := split((math.Atan2(y1-y0, x1-x0)/(2*math.Pi) + 1) * directions)
	before, after := heading%directions, (heading+1)%directions
	steps := math.Ceil(length * gridSide * 2)
	for step := 0.5; step < steps; step++ {
		col, right := cell(x0 + (x1-x0)*step/steps)
		row, up := cell(y0 + (y1-y0)*step/steps)
		for corner, share := range [...]float64{(1 - right) * (1 - up), right * (1 - up), (1 - right) * up, right * up} {
			at := ((row+corner/2)*gridSide + col + corner%2) * directions
			share *= length / steps
			s.edges[at+before] += float32(share * (1 - turned))
			s.edges[at+after] += float32(share * turned)
		}
	}
}

// cell returns the grid line below a coordinate, and how far it lies towards the next.
func cell(at float64) (int, float64) {
	const inside = 1e-9
	return split(min(max(at*gridSide-0.5, 0), gridSide-1-inside))
}

func split(v float64) (int, float64) { return int(v), v - math.Floor(v) }

// formDistance is 0 for the same form at any size and place, and about 1 for unrelated forms.
func (s *Shape) formDistance(o *Shape) float64 {
	const perContour, mostContours = 0.025, 2
	var cosine float32
	for i := range s.edges {
		cosine += s.edges[i] * o.edges[i]
	}
	differ := max(s.holes-o.holes, o.holes-s.holes) + max(s.parts-o.parts, o.parts-s.parts)
	return 1 - float64(cosine) + perContour*float64(min(differ, mostContours))
}

// placeDistance weighs size and height, which alone tell a degree from an o,
// or a prime from a comma.
func (s *Shape) placeDistance(o *Shape) float64 {
	const (
		freeSize, perSize = 0.1, 0.2  // of the logarithm of the ratio
		freeRise, perRise = 0.05, 0.5 // in ems
	)
	size := math.Abs(math.Log(s.box.extent() / o.box.extent()))
	rise := math.Abs(s.box.middle() - o.box.middle())
	return perSize*max(size-freeSize, 0) + perRise*max(rise-freeRise, 0)
}

func (o Outline) moved(move func(Point) Point) Outline {
	moved := make(Outline, len(o))
	for i, contour := range o {
		moved[i] = make([]Point, len(contour))
		for j, p := range contour {
			moved[i][j] = move(p)
		}
	}
	return moved
}
