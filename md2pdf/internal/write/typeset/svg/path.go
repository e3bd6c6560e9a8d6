package svg

import (
	"math"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
)

// scanner reads numbers that may run together, as in "1.5.5-2".
type scanner struct {
	rest   string
	failed bool
}

func (s *scanner) skip() { s.rest = strings.TrimLeft(s.rest, " ,\t\r\n") }

func (s *scanner) number() float64 {
	s.skip()
	end := 0
	take := func(set string, most int) {
		for ; end < len(s.rest) && most != 0 && strings.IndexByte(set, s.rest[end]) >= 0; most-- {
			end++
		}
	}
	const digits = "0123456789"
	take("+-", 1)
	take(digits, -1)
	take(".", 1)
	take(digits, -1)
	if end+1 < len(s.rest) && s.rest[end]|0x20 == 'e' && strings.IndexByte("+-"+digits, s.rest[end+1]) >= 0 {
		end += 2
		take(digits, -1)
	}
	value, err := strconv.ParseFloat(s.rest[:end], 64)
	if s.rest = s.rest[end:]; err != nil {
		s.failed = true
		return 0
	}
	return value
}

func (s *scanner) flag() bool {
	if s.skip(); s.rest == "" {
		s.failed = true
		return false
	}
	set := s.rest[0] == '1'
	s.rest = s.rest[1:]
	return set
}

// numbers reads a list, whose lengths may be in pixels.
func numbers(list string) (values []float64) {
	for s := (scanner{rest: strings.ReplaceAll(list, "px", " ")}); ; {
		value := s.number()
		if s.failed {
			return values
		}
		values = append(values, value)
	}
}

// parsePath reads path data up to its first mistake.
func parsePath(data string) (path canvas.Path) {
	s := scanner{rest: data}
	var at, start, control canvas.Point
	var command, previous byte
	for s.skip(); s.rest != ""; s.skip() {
		if letter := s.rest[0] | 0x20; letter >= 'a' && letter <= 'z' {
			command, s.rest = s.rest[0], s.rest[1:]
		} else if previous == 'z' {
			break
		}
		kind, origin, from, before := command|0x20, canvas.Point{}, at, path
		if kind == command {
			origin = at
		}
		point := func() canvas.Point { return canvas.Point{X: origin.X + s.number(), Y: origin.Y + s.number()} }
		mirrored := func(after string) canvas.Point {
			if strings.IndexByte(after, previous) < 0 {
				return from
			}
			return control.Towards(from, 2)
		}
		switch kind {
		case 'm':
			at = point()
			path, start, command = path.Move(at), at, command-1 // further points are lines
		case 'l':
			at = point()
			path = path.Line(at)
		case 'h':
			at.X = origin.X + s.number()
			path = path.Line(at)
		case 'v':
			at.Y = origin.Y + s.number()
			path = path.Line(at)
		case 'c', 's':
			first := mirrored("cs")
			if kind == 'c' {
				first = point()
			}
			control, at = point(), point()
			path = path.Curve(first, control, at)
		case 'q', 't':
			if control = mirrored("qt"); kind == 'q' {
				control = point()
			}
			at = point()
			path = path.Quadratic(from, control, at)
		case 'a':
			a := arc{radiusX: math.Abs(s.number()), radiusY: math.Abs(s.number()), turn: s.number() * math.Pi / 180, large: s.flag(), clockwise: s.flag()}
			at = point()
			path = a.appendTo(path, from, at)
		case 'z':
			path, at = path.Close(), start
		default:
			s.failed = true
		}
		if previous = kind; s.failed || path[0].Op != 'm' {
			return before
		}
	}
	return path
}

type arc struct {
	radiusX, radiusY, turn float64
	large, clockwise       bool
}

// appendTo finds the arc's centre in a space where it is part of a unit circle, and adds a curve for each quarter.
func (a arc) appendTo(path canvas.Path, from, to canvas.Point) canvas.Path {
	if a.radiusX == 0 || a.radiusY == 0 || from == to {
		return path.Line(to)
	}
	sin, cos := math.Sincos(a.turn)
	halfX, halfY := (from.X-to.X)/2, (from.Y-to.Y)/2
	x, y := (cos*halfX+sin*halfY)/a.radiusX, (cos*halfY-sin*halfX)/a.radiusY
	if reach := math.Hypot(x, y); reach > 1 {
		a.radiusX, a.radiusY, x, y = a.radiusX*reach, a.radiusY*reach, x/reach, y/reach
	}
	offset := math.Sqrt(max(1/(x*x+y*y)-1, 0))
	if a.large == a.clockwise {
		offset = -offset
	}
	centreX, centreY := offset*y, -offset*x
	angle := math.Atan2(y-centreY, x-centreX)
	sweep := math.Atan2(-y-centreY, -x-centreX) - angle
	if a.clockwise && sweep < 0 {
		sweep += 2 * math.Pi
	} else if !a.clockwise && sweep > 0 {
		sweep -= 2 * math.Pi
	}
	if math.IsNaN(sweep) {
		return path.Line(to)
	}
	on := func(angle, tangent float64) canvas.Point {
		s, c := math.Sincos(angle)
		x, y := (centreX+c-tangent*s)*a.radiusX, (centreY+s+tangent*c)*a.radiusY
		return canvas.Point{X: cos*x - sin*y + from.X - halfX, Y: sin*x + cos*y + from.Y - halfY}
	}
	parts := max(math.Ceil(math.Abs(sweep)/(math.Pi/2)), 1)
	step := sweep / parts
	handle := 4.0 / 3 * math.Tan(step/4)
	for range int(parts) {
		path = path.Curve(on(angle, handle), on(angle+step, -handle), on(angle+step, 0))
		angle += step
	}
	return path
}

// transforms reads a list such as "translate(1 2) rotate(30)", the outermost first.
func transforms(list string) (matrices []canvas.Matrix) {
	for call := range strings.SplitSeq(strings.ReplaceAll(list, "deg", ""), ")") {
		name, arguments, _ := strings.Cut(call, "(")
		given := numbers(arguments)
		if len(given) == 0 {
			continue
		}
		var n canvas.Matrix
		copy(n[:], given)
		sin, cos := math.Sincos(n[0] * math.Pi / 180)
		switch strings.Trim(name, " ,\t\r\n") {
		case "matrix":
			matrices = append(matrices, n)
		case "translate":
			matrices = append(matrices, shift(n[0], n[1]))
		case "scale":
			matrices = append(matrices, canvas.Matrix{n[0], 0, 0, given[len(given)-1], 0, 0})
		case "rotate":
			matrices = append(matrices, canvas.Matrix{cos, sin, -sin, cos, n[1], n[2]}, shift(-n[1], -n[2]))
		case "skewX":
			matrices = append(matrices, canvas.Matrix{1, 0, sin / cos, 1, 0, 0})
		case "skewY":
			matrices = append(matrices, canvas.Matrix{1, sin / cos, 0, 1, 0, 0})
		}
	}
	return matrices
}

func shift(x, y float64) canvas.Matrix { return canvas.Matrix{1, 0, 0, 1, x, y} }

// bounds returns the rectangle around a path's points.
func bounds(path canvas.Path) canvas.Rect {
	low, high := path[0].Points[0], path[0].Points[0]
	for i := range path {
		for _, p := range path[i].Used() {
			low, high = canvas.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, canvas.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
		}
	}
	return canvas.Rect{X: low.X, Y: low.Y, Width: high.X - low.X, Height: high.Y - low.Y}
}
