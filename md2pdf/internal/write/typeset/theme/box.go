package theme

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
)

// The sides of a box. In text that runs from right to left, Start is on the right.
const (
	Top = iota
	End
	Bottom
	Start
)

// Box is the space and the lines around a block.
type Box struct {
	Margin, Padding [4]float64
	Border          [4]Border
	Fill            computed.Color
	Radius          float64
	// Ruling is the distance between the lines of ruled paper, or zero.
	Ruling float64
}

// Border is a line along one side. One of no width is not drawn.
type Border struct {
	Width float64
	Color computed.Color
	// Style is "solid", "double", "dashed" or "dotted".
	Style string
}

// Inset returns the distance from a box's edge to its text.
func (b *Box) Inset(side int) float64 { return b.Border[side].Width + b.Padding[side] }

// Shows reports whether there is anything to paint.
func (b *Box) Shows() bool {
	return b.Fill != "" || b.Ruling > 0 || slices.ContainsFunc(b.Border[:], func(side Border) bool { return side.Width > 0 })
}

// Turned returns the box for text that runs from right to left, with Start and End as left and right again.
func (b Box) Turned() Box {
	b.Margin[Start], b.Margin[End] = b.Margin[End], b.Margin[Start]
	b.Padding[Start], b.Padding[End] = b.Padding[End], b.Padding[Start]
	b.Border[Start], b.Border[End] = b.Border[End], b.Border[Start]
	return b
}

// sidesOf returns the sides that the end of a property's name, such as "-block", stands for.
func sidesOf(suffix string) []int {
	switch suffix {
	case "":
		return []int{Top, End, Bottom, Start}
	case "-block":
		return []int{Top, Bottom}
	case "-inline":
		return []int{Start, End}
	case "-top":
		return []int{Top}
	case "-bottom":
		return []int{Bottom}
	case "-left", "-inline-start":
		return []int{Start}
	case "-right", "-inline-end":
		return []int{End}
	}
	return nil
}

func (l *Look) setBox(property, value string) {
	switch kind, _, _ := strings.Cut(property, "-"); {
	case property == "background", property == "background-color":
		l.Fill, l.ruled = computed.ParseColor(value), strings.Contains(value, "stroke-dasharray") // the notebook's picture of lines
	case property == "border-radius":
		l.Radius, _ = l.length(value, l.Size)
	case kind == "margin":
		l.Centred = l.Centred || strings.HasSuffix(value, "auto")
		l.setSides(&l.Margin, sidesOf(property[len(kind):]), value)
	case kind == "padding":
		l.setSides(&l.Padding, sidesOf(property[len(kind):]), value)
	case kind == "border":
		l.setBorder(property[len(kind):], value)
	}
}

// setSides gives a side with no value of its own that of the opposite side.
func (l *Look) setSides(lengths *[4]float64, sides []int, value string) {
	words := css.Words(value)
	for i, side := range sides {
		for i >= len(words) && i > 0 {
			i = max(i-2, 0)
		}
		if i < len(words) {
			lengths[side], _ = l.length(words[i], l.Size)
		}
	}
}

func (l *Look) setBorder(suffix, value string) {
	suffix, onlyColor := strings.CutSuffix(suffix, "-color")
	suffix, onlyWidth := strings.CutSuffix(suffix, "-width")
	suffix, onlyStyle := strings.CutSuffix(suffix, "-style")
	given := l.border(value)
	for _, side := range sidesOf(suffix) {
		switch border := &l.Border[side]; {
		case onlyColor:
			border.Color = given.Color
		case onlyWidth:
			border.Width = given.Width
		case onlyStyle:
			border.Style = given.Style
		default:
			*border = given
		}
	}
}

func (l *Look) border(value string) Border {
	border := Border{Color: cmp.Or(computed.ParseColor(value), l.Color)}
	for _, word := range css.Words(value) {
		if width, ok := l.length(word, l.Size); ok {
			border.Width = width
		} else if slices.Contains([]string{"solid", "double", "dashed", "dotted"}, word) {
			border.Style = word
		}
	}
	return border
}

// length reads a length that is not negative, or one step of arithmetic on such.
func (l *Look) length(value string, em float64) (float64, bool) {
	const chEms, longest = 0.6, 14_400
	function, arguments, isCall := strings.Cut(strings.TrimSuffix(value, ")"), "(")
	switch {
	case isCall:
		return l.calculate(function, arguments, em)
	case strings.HasSuffix(value, "rem"):
		em = l.rem
	case strings.HasSuffix(value, "ch"):
		value, em = strings.TrimSuffix(value, "ch")+"em", em*chEms
	}
	points, ok := computed.Points(value, em)
	return min(points, longest), ok
}

func (l *Look) calculate(function, arguments string, em float64) (float64, bool) {
	terms := css.Words(arguments)
	if function != "calc" {
		terms = slices.Insert(css.List(arguments), min(1, len(terms)), function)
	}
	if len(terms) != 3 {
		return 0, false
	}
	if _, err := strconv.ParseFloat(terms[0], 64); err == nil && terms[1] == "*" {
		terms[0], terms[2] = terms[2], terms[0] // the factor goes last
	}
	left, leftOK := l.length(terms[0], em)
	right, rightOK := l.length(terms[2], em)
	factor, _ := strconv.ParseFloat(terms[2], 64)
	result, known := map[string]float64{
		"+": left + right, "-": left - right, "*": left * factor, "min": min(left, right), "max": max(left, right),
	}[terms[1]]
	return max(result, 0), known && leftOK && rightOK
}
