package svg

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
)

const black = "000000"

// color returns the colour of the fill or the stroke, or none, and its opacity. A gradient gives its first colour.
func (a *artist) color(property string, s state) (computed.Color, float64) {
	value, opacity := s.properties[property], s.opacity*share(s.properties[property+"-opacity"], 1)
	switch {
	case strings.HasPrefix(value, "url("):
		if _, stops, strength := a.gradient(value); stops != nil {
			return stops[0].Color, opacity * strength
		}
		return "", 0
	case strings.EqualFold(value, "currentColor"):
		return cmp.Or(computed.ParseColor(s.properties["color"]), black), opacity
	case value == "" && property == "fill":
		return black, opacity
	}
	color, strength := computed.ParseTranslucent(value)
	return color, opacity * strength
}

// gradient returns a gradient merged with those that it inherits from, its stops from 0 to 1, and their mean opacity.
func (a *artist) gradient(reference string) (whole *element, stops []canvas.Stop, opacity float64) {
	const longestChain = 8
	whole = &element{attributes: map[string]string{}}
	for e, n := a.target(reference), 0; e != nil && n < longestChain; e, n = a.target(e.attributes["href"]), n+1 {
		own := whole.attributes
		whole.name, whole.attributes = cmp.Or(whole.name, e.name), maps.Clone(e.attributes)
		if maps.Copy(whole.attributes, own); !slices.ContainsFunc(whole.children, isStop) {
			whole.children = e.children
		}
	}
	offset := 0.0
	for _, stop := range whole.children {
		if isStop(stop) {
			offset, opacity = max(offset, share(stop.attributes["offset"], 0)), opacity+share(stop.attributes["stop-opacity"], 1)
			stops = append(stops, canvas.Stop{Offset: offset, Color: cmp.Or(computed.ParseColor(stop.attributes["stop-color"]), black)})
		}
	}
	if stops == nil {
		return whole, nil, 0
	}
	return whole, slices.Concat([]canvas.Stop{{Color: stops[0].Color}}, stops, []canvas.Stop{{Offset: 1, Color: stops[len(stops)-1].Color}}), opacity / float64(len(stops))
}

func isStop(e *element) bool { return e.name == "stop" }

func (a *artist) translucent(opacity float64, draw func()) {
	if opacity >= 1 {
		draw()
		return
	}
	a.page.Isolate(func() {
		a.page.SetOpacity(opacity)
		draw()
	})
}

func (s state) strokeWidth() float64 {
	return s.length(cmp.Or(s.properties["stroke-width"], "1"), s.width)
}

func (a *artist) paint(path canvas.Path, s state) {
	if color, opacity := a.color("fill", s); color != "" {
		evenOdd := s.properties["fill-rule"] == "evenodd"
		a.translucent(opacity, func() {
			if strings.HasPrefix(s.properties["fill"], "url(") {
				a.shade(path, evenOdd, s)
			} else {
				a.page.Fill(path, color, evenOdd)
			}
		})
	}
	if color, opacity := a.color("stroke", s); color != "" && s.strokeWidth() > 0 {
		stroke := canvas.Stroke{
			Color: color, Width: s.strokeWidth(),
			Cap:  slices.Index([]string{"round", "square"}, s.properties["stroke-linecap"]) + 1,
			Join: slices.Index([]string{"round", "bevel"}, s.properties["stroke-linejoin"]) + 1,
		}
		if dashes := numbers(s.properties["stroke-dasharray"]); dashes != nil && slices.Max(dashes) > 0 && slices.Min(dashes) >= 0 {
			stroke.Dashes = dashes
		}
		a.translucent(opacity, func() { a.page.Stroke(path, stroke) })
	}
}

func (a *artist) shade(path canvas.Path, evenOdd bool, s state) {
	gradient, stops, _ := a.gradient(s.properties["fill"])
	a.page.Isolate(func() {
		a.page.Clip(path, evenOdd)
		if box := bounds(path); gradient.attributes["gradientUnits"] != "userSpaceOnUse" {
			a.page.Transform(canvas.Matrix{max(box.Width, 1e-3), 0, 0, max(box.Height, 1e-3), box.X, box.Y})
			s.width, s.height = 1, 1
		}
		for _, m := range transforms(gradient.attributes["gradientTransform"]) {
			a.page.Transform(m)
		}
		at := func(name, otherwise string, whole float64) float64 {
			return s.length(cmp.Or(gradient.attributes[name], otherwise), whole)
		}
		if x, y := at("cx", "50%", s.width), at("cy", "50%", s.height); gradient.name == "radialGradient" {
			a.page.Shade([]float64{x, y, 0, x, y, max(at("r", "50%", s.width), 0)}, stops)
		} else {
			a.page.Shade([]float64{at("x1", "0", s.width), at("y1", "0", s.height), at("x2", "100%", s.width), at("y2", "0", s.height)}, stops)
		}
	})
}

// markers draws the arrowheads and the like at a path's ends.
func (a *artist) markers(path canvas.Path, s state) {
	start, end := a.target(s.properties["marker-start"]), a.target(s.properties["marker-end"])
	if start == nil && end == nil {
		return
	}
	var points []canvas.Point
	for i := range path {
		points = append(points, path[i].Used()...)
	}
	if points = slices.Compact(points); len(points) < 2 {
		return
	}
	heading := func(from, to canvas.Point) float64 { return math.Atan2(to.Y-from.Y, to.X-from.X) }
	if start != nil && start.attributes["orient"] == "auto-start-reverse" {
		a.marker(start, points[0], heading(points[1], points[0]), s)
	} else if start != nil {
		a.marker(start, points[0], heading(points[0], points[1]), s)
	}
	if last := len(points) - 1; end != nil {
		a.marker(end, points[last], heading(points[last-1], points[last]), s)
	}
}

func (a *artist) marker(e *element, at canvas.Point, angle float64, s state) {
	const defaultSize = 3
	if orient := e.attributes["orient"]; !strings.HasPrefix(orient, "auto") {
		angle = s.length(orient, 0) * math.Pi / 180
	}
	size := s.point(e, "markerWidth", "markerHeight")
	area := canvas.Rect{Width: cmp.Or(size.X, defaultSize), Height: cmp.Or(size.Y, defaultSize)}
	scale := fitted(e, viewBox(e, area), area)[0]
	if e.attributes["markerUnits"] != "userSpaceOnUse" {
		scale *= s.strokeWidth()
	}
	sin, cos := math.Sincos(angle)
	tip := s.point(e, "refX", "refY")
	s.properties = map[string]string{} // a marker inherits nothing from its path
	a.page.Isolate(func() {
		a.page.Transform(canvas.Matrix{scale * cos, scale * sin, -scale * sin, scale * cos, at.X, at.Y})
		a.page.Transform(shift(-tip.X, -tip.Y))
		a.children(e, s.within(a.root).within(e))
	})
}
