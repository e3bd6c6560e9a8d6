package svg

import (
	"cmp"
	"encoding/base64"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
)

// artist draws one image.
type artist struct {
	*Image
	page   *canvas.Page
	shaper *shape.Shaper
	// budget counts down the elements that may yet be drawn, as references can multiply them.
	budget int
}

// state is what an element inherits.
type state struct {
	properties map[string]string
	// width and height are the viewport's, which percentages refer to.
	width, height     float64
	fontSize, opacity float64
	depth             int
}

func isInherited(property string) bool {
	kind, _, _ := strings.Cut(property, "-")
	return slices.Contains([]string{"fill", "stroke", "font", "marker", "color", "visibility", "text", "dominant", "space"}, kind)
}

// Draw draws the image over an area. Its natural size is in CSS pixels.
func (image *Image) Draw(page *canvas.Page, shaper *shape.Shaper, area canvas.Rect, width, height float64) {
	const mostElements, defaultFontSize = 1_000_000, 16
	a := &artist{Image: image, page: page, shaper: shaper, budget: mostElements}
	page.Isolate(func() {
		page.Clip(area.Rounded(0, 0), false)
		page.Transform(canvas.Matrix{area.Width / width, 0, 0, area.Height / height, area.X, area.Y})
		s := state{properties: map[string]string{}, fontSize: defaultFontSize, opacity: 1}.within(image.root)
		a.viewport(image.root, canvas.Rect{Width: width, Height: height}, s)
	})
}

func (s state) within(e *element) state {
	s.depth++
	s.properties = maps.Clone(s.properties)
	for property, value := range e.attributes {
		if isInherited(property) && value != "inherit" {
			s.properties[property] = value
		}
	}
	s.fontSize = cmp.Or(s.length(e.attributes["font-size"], s.fontSize), s.fontSize)
	s.opacity *= share(e.attributes["opacity"], 1)
	return s
}

// length reads a length in pixels; 100% is the whole.
func (s state) length(value string, whole float64) float64 {
	reader := scanner{rest: value}
	number := reader.number()
	if reader.rest == "%" {
		return number / 100 * whole
	}
	points, known := computed.Points("1"+reader.rest, s.fontSize*computed.Pixel)
	if !known {
		return number
	}
	return number * points / computed.Pixel
}

// share reads a number or a percentage from 0 to 1.
func share(value string, otherwise float64) float64 {
	if len(numbers(value)) == 0 {
		return otherwise
	}
	return min(max(state{}.length(value, 1), 0), 1)
}

func (s state) point(e *element, x, y string) canvas.Point {
	return canvas.Point{X: s.length(e.attributes[x], s.width), Y: s.length(e.attributes[y], s.height)}
}

// area returns an element's rectangle, which without a size fills the viewport.
func (s state) area(e *element) canvas.Rect {
	corner, size := s.point(e, "x", "y"), s.point(e, "width", "height")
	return canvas.Rect{X: corner.X, Y: corner.Y, Width: cmp.Or(size.X, s.width), Height: cmp.Or(size.Y, s.height)}
}

// fitted returns the matrix that puts a box into an area, as an element's preserveAspectRatio asks.
func fitted(e *element, box, area canvas.Rect) canvas.Matrix {
	manner := e.attributes["preserveAspectRatio"]
	scaleX, scaleY := area.Width/box.Width, area.Height/box.Height
	if strings.Contains(manner, "slice") {
		scaleX, scaleY = max(scaleX, scaleY), max(scaleX, scaleY)
	} else if manner != "none" {
		scaleX, scaleY = min(scaleX, scaleY), min(scaleX, scaleY)
	}
	side := func(axis string) float64 {
		if strings.Contains(manner, axis+"Min") {
			return 0
		} else if strings.Contains(manner, axis+"Max") {
			return 1
		}
		return 0.5
	}
	return canvas.Matrix{
		scaleX, 0, 0, scaleY,
		area.X - box.X*scaleX + side("x")*(area.Width-box.Width*scaleX), area.Y - box.Y*scaleY + side("Y")*(area.Height-box.Height*scaleY),
	}
}

func viewBox(e *element, area canvas.Rect) canvas.Rect {
	if n := numbers(e.attributes["viewBox"]); len(n) == 4 && n[2] > 0 && n[3] > 0 {
		return canvas.Rect{X: n[0], Y: n[1], Width: n[2], Height: n[3]}
	}
	return canvas.Rect{Width: area.Width, Height: area.Height}
}

func (a *artist) viewport(e *element, area canvas.Rect, s state) {
	box := viewBox(e, area)
	s.width, s.height = box.Width, box.Height
	a.page.Isolate(func() {
		a.page.Transform(fitted(e, box, area))
		a.children(e, s)
	})
}

func (a *artist) children(parent *element, s state) {
	for _, child := range parent.children {
		a.element(child, s)
	}
}

func (a *artist) element(e *element, outer state) {
	if a.budget--; e.name == "" || a.budget < 0 || outer.depth > deepest || e.attributes["display"] == "none" {
		return
	}
	s := outer.within(e)
	matrices, clip := transforms(e.attributes["transform"]), a.target(e.attributes["clip-path"])
	if matrices == nil && clip == nil {
		a.content(e, s)
		return
	}
	a.page.Isolate(func() {
		for _, m := range matrices {
			a.page.Transform(m)
		}
		if outline := a.clipPath(clip, s); outline != nil {
			a.page.Clip(outline, false)
		}
		a.content(e, s)
	})
}

func (a *artist) content(e *element, s state) {
	switch e.name {
	case "g", "a":
		a.children(e, s)
	case "svg":
		a.viewport(e, s.area(e), s)
	case "switch":
		a.choice(e, s)
	case "use":
		a.use(e, s)
	case "text", "foreignObject":
		a.text(e, s)
	case "image":
		a.picture(e, s)
	default:
		if path := outline(e, s); len(path) > 1 && s.properties["visibility"] != "hidden" {
			a.paint(path, s)
			a.markers(path, s)
		}
	}
}

// choice draws the first alternative that needs no HTML, or else the first that does.
func (a *artist) choice(e *element, s state) {
	isHTML := func(child *element) bool { return child.name == "foreignObject" }
	chosen := slices.IndexFunc(e.children, func(child *element) bool {
		return child.name != "" && !isHTML(child) && child.attributes["requiredFeatures"] == ""
	})
	if chosen < 0 {
		chosen = slices.IndexFunc(e.children, isHTML)
	}
	if chosen >= 0 {
		a.element(e.children[chosen], s)
	}
}

func (a *artist) use(e *element, s state) {
	used, area := a.target(e.attributes["href"]), s.area(e)
	switch {
	case used == nil:
	case used.name == "symbol":
		a.viewport(used, area, s.within(used))
	default:
		a.page.Isolate(func() {
			a.page.Transform(shift(area.X, area.Y))
			a.element(used, s)
		})
	}
}

// picture draws a PNG or a JPEG that the file holds. As in a browser, an image loads no other file.
func (a *artist) picture(e *element, s state) {
	_, encoded, _ := strings.Cut(e.attributes["href"], ";base64,")
	data, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(encoded), ""))
	natural, known := canvas.Measure(data)
	if err != nil || !known {
		return
	}
	s.width, s.height = natural.Width, natural.Height
	a.page.Isolate(func() {
		a.page.Transform(fitted(e, natural, s.area(e)))
		if a.page.Image(canvas.Image{Data: data}, natural) != nil {
			a.Beyond = "a damaged picture"
		}
	})
}

// outline returns the path of a shape, or nil for any other element.
func outline(e *element, s state) (path canvas.Path) {
	radii := s.point(e, "rx", "ry")
	radii = canvas.Point{X: cmp.Or(radii.X, radii.Y), Y: cmp.Or(radii.Y, radii.X)}
	switch e.name {
	case "path":
		return parsePath(e.attributes["d"])
	case "polyline":
		return parsePath("M" + e.attributes["points"])
	case "polygon":
		return parsePath("M" + e.attributes["points"] + "z")
	case "line":
		return path.Move(s.point(e, "x1", "y1")).Line(s.point(e, "x2", "y2"))
	case "rect":
		if size := s.point(e, "width", "height"); size.X > 0 && size.Y > 0 {
			return s.area(e).Rounded(radii.X, radii.Y)
		}
	case "circle":
		radii.X = s.length(e.attributes["r"], math.Hypot(s.width, s.height)/math.Sqrt2)
		radii.Y = radii.X
		fallthrough
	case "ellipse":
		if centre := s.point(e, "cx", "cy"); radii.X > 0 {
			return canvas.Rect{X: centre.X - radii.X, Y: centre.Y - radii.Y, Width: 2 * radii.X, Height: 2 * radii.Y}.Rounded(radii.X, radii.Y)
		}
	}
	return nil
}

// clipPath joins the shapes of a clip, which may be nil.
func (a *artist) clipPath(clip *element, s state) (path canvas.Path) {
	if clip == nil || clip.attributes["clipPathUnits"] == "objectBoundingBox" {
		return nil
	}
	for _, child := range clip.children {
		part := outline(cmp.Or(a.target(child.attributes["href"]), child), s)
		for _, m := range slices.Backward(transforms(clip.attributes["transform"] + child.attributes["transform"])) {
			for i := range part {
				for j, p := range part[i].Points {
					part[i].Points[j] = canvas.Point{X: m[0]*p.X + m[2]*p.Y + m[4], Y: m[1]*p.X + m[3]*p.Y + m[5]}
				}
			}
		}
		path = append(path, part...)
	}
	return path
}
