package computed

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// Color is six hexadecimal digits, or empty for none.
type Color string

// RGBA returns the colour; none is black.
func (c Color) RGBA() color.RGBA {
	n, _ := strconv.ParseUint(string(c), 16, 32)
	return color.RGBA{R: uint8(n >> 16), G: uint8(n >> 8), B: uint8(n), A: 0xff}
}

// Dark reports whether light text reads better on the colour than dark text.
func (c Color) Dark() bool {
	return c != "" && color.GrayModel.Convert(c.RGBA()).(color.Gray).Y < 0x80
}

// Color returns the colour of a variable.
func (s *Style) Color(variable string) Color { return ParseColor(s.Variable(variable)) }

// ParseColor finds the colour in a value such as "1pt solid #ccc". It reads
// names, hexadecimal, rgb() and hsl(), and mixes what is translucent with white.
func ParseColor(value string) Color {
	for _, word := range css.Words(strings.ToLower(value)) {
		if c, ok := channels(word); ok && c[3] > 0 {
			overWhite := func(part float64) float64 { return part*c[3] + 1 - c[3] }
			return rgb(overWhite(c[0]), overWhite(c[1]), overWhite(c[2]))
		}
	}
	return ""
}

// ParseTranslucent returns a colour without mixing it with white, and its opacity.
func ParseTranslucent(value string) (Color, float64) {
	c, ok := channels(strings.ToLower(value))
	if !ok {
		return "", 0
	}
	return rgb(c[0], c[1], c[2]), min(1, max(0, c[3]))
}

func rgb(red, green, blue float64) Color {
	level := func(part float64) int { return int(math.Round(255 * min(1, max(0, part)))) }
	return Color(fmt.Sprintf("%02X%02X%02X", level(red), level(green), level(blue)))
}

// channels returns red, green, blue and opacity, each from 0 to 1.
func channels(word string) ([4]float64, bool) {
	if named, ok := colornames.Map[word]; ok {
		word = fmt.Sprintf("#%02x%02x%02x", named.R, named.G, named.B)
	}
	c := [4]float64{3: 1}
	if digits, ok := strings.CutPrefix(word, "#"); ok && slices.Contains([]int{3, 4, 6, 8}, len(digits)) {
		width := (len(digits) + 3) / 4
		for i := range len(digits) / width {
			n, err := strconv.ParseUint(strings.Repeat(digits[i*width:][:width], 2/width), 16, 8)
			c[i], ok = float64(n)/255, ok && err == nil
		}
		return c, ok
	}
	parts := strings.FieldsFunc(word, func(r rune) bool { return strings.ContainsRune("(), /", r) })
	if len(parts) < 4 || len(parts) > 5 {
		return c, false
	}
	scales, known := map[string][4]float64{"rgb": {255, 255, 255, 1}, "hsl": {360, 100, 100, 1}}[strings.TrimSuffix(parts[0], "a")]
	for i, part := range parts[1:] {
		n, unit, ok := number(part)
		if c[i], known = n/scales[i], known && ok; unit == "%" {
			c[i] = n / 100
		}
	}
	if hue, saturation, light := c[0], c[1], c[2]; parts[0][0] == 'h' {
		for i, offset := range []float64{0, 8, 4} {
			k := math.Mod(offset+hue*12, 12)
			c[i] = light - saturation*min(light, 1-light)*max(-1, min(k-3, 9-k, 1))
		}
	}
	return c, known
}

func number(text string) (value float64, unit string, ok bool) {
	unit = strings.TrimLeft(text, "0123456789.")
	value, err := strconv.ParseFloat(text[:len(text)-len(unit)], 64)
	return value, unit, err == nil
}

// Pixel is CSS's pixel in points.
const Pixel = 0.75

// Points reads a length. An em and 100% are both the given size; a bare number is in pixels.
func Points(value string, size float64) (float64, bool) {
	n, unit, ok := number(strings.ToLower(strings.TrimSpace(value)))
	scale, known := map[string]float64{
		"": Pixel, "px": Pixel, "pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "em": size, "rem": size, "%": size / 100,
	}[unit]
	if !ok || !known {
		return 0, false
	}
	return n * scale, true
}

// Face is a typeface, with the kind that may stand in for it.
type Face struct {
	Name string
	// Kind is "serif", "sans-serif" or "monospace".
	Kind string
}

// StandIn names a face of the same kind that every word processor has.
func (f Face) StandIn() string {
	return map[string]string{"serif": "Times New Roman", "sans-serif": "Arial", "monospace": "Courier New"}[f.Kind]
}

// ParseFace returns the first face in a list of families, if there is one.
// A Liberation face gives way to the common one whose measures it has.
func ParseFace(families string) (Face, bool) {
	face := Face{Kind: "sans-serif"}
	for _, name := range css.List(families) {
		name = css.Unquote(name)
		switch {
		case (Face{Kind: name}).StandIn() != "":
			face.Kind = name
		case name == "inherit", name == "system-ui", strings.HasPrefix(name, "-"), strings.HasPrefix(name, "ui-"), strings.HasPrefix(name, "var("):
		case face.Name == "":
			face.Name = name
		}
	}
	if face.Name == "" || strings.HasPrefix(face.Name, "Liberation ") {
		face.Name = face.StandIn()
	}
	return face, families != "" && families != "inherit"
}
