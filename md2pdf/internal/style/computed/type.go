package computed

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/themes"
)

// Type is how one kind of text is set.
type Type struct {
	Face Face
	// Families is the CSS list that Face comes from.
	Families string
	// Size is in points, and Leading in sizes.
	Size, Leading      float64
	Bold, Italic, Caps bool
	Color, Fill        Color
	// Align is "center", "right", "justify", or empty for the start of the line.
	Align string
}

// Body returns the type of running text.
func (s *Style) Body() Type {
	t := Type{Size: 12, Leading: 1.4}
	t.setFamilies(s.Variable("--font-body"))
	t.setSize(s.Variable("--font-size"))
	t.setLeading(s.Variable("--line-height"))
	t.Color = s.Color("--ink")
	return s.Of("html", ":root", "body").Over(t)
}

// Over returns the type that the selection's rules make of an inherited one.
func (s Selection) Over(t Type) Type {
	t.setFamilies(s.Value("font-family"))
	t.setSize(s.Value("font-size"))
	t.setLeading(s.Value("line-height"))
	if weight := s.Value("font-weight"); weight != "" {
		const mediumWeight = 500
		n, _ := strconv.Atoi(weight)
		t.Bold = n > mediumWeight || strings.HasPrefix(weight, "bold")
	}
	if slant := s.Value("font-style"); slant != "" {
		t.Italic = slant != "normal"
	}
	if transform := s.Value("text-transform"); transform != "" {
		t.Caps = transform == "uppercase"
	}
	t.Color = cmp.Or(ParseColor(s.Value("color")), t.Color)
	t.Fill = ParseColor(s.Value("background", "background-color"))
	t.Align = Alignment(s.Value("text-align"), t.Align)
	return t
}

// Alignment reads a value of text-align, or of HTML's align.
func Alignment(value, inherited string) string {
	switch value = strings.ToLower(value); value {
	case "center", "right", "justify":
		return value
	case "end":
		return "right"
	case "left", "start":
		return ""
	}
	return inherited
}

func (t *Type) setFamilies(value string) {
	if face, ok := ParseFace(value); ok {
		t.Face, t.Families = face, value
	}
}

func (t *Type) setSize(value string) {
	const smallest, largest = 1, 400
	if size, ok := Points(value, t.Size); ok {
		t.Size = min(max(size, smallest), largest)
	}
}

func (t *Type) setLeading(value string) {
	if n, unit, ok := number(value); ok && unit == "" {
		t.Leading = n
	} else if points, ok := Points(value, t.Size); ok {
		t.Leading = points / t.Size
	}
	const tightest, loosest = 1, 5
	t.Leading = min(max(t.Leading, tightest), loosest)
}

// Heading returns the type of a level of heading, from 1.
func (s *Style) Heading(level int) Type {
	tag := "h" + strconv.Itoa(level)
	return s.Of(tag, tag+":not(.title)", "article "+tag).Over(s.Body())
}

// Title returns the type of a part of the title block, such as "title" or "date".
func (s *Style) Title(part string) Type {
	t := s.Body()
	t.Align = Alignment(s.Of(".title-block").Value("text-align"), "")
	if part == "title" {
		return s.Of("h1", ".title-block .title").Over(t)
	}
	return s.Of(".title-block ." + part).Over(t)
}

// CodeKinds lists what highlighting tells apart: each has a class "code-KIND".
func CodeKinds() []string {
	return []string{"comment", "keyword", "string", "number", "function", "type", "inserted", "deleted"}
}

// AlertKinds lists the alerts: each has a class "alert-KIND" and a variable "--KIND".
func AlertKinds() []string { return []string{"note", "tip", "important", "warning", "caution"} }

// LightColors returns a stylesheet that puts back the base's colours, made for white paper.
func LightColors() string {
	base := Read(themes.Base())
	var css []byte
	for _, name := range append(AlertKinds(), "paper", "ink", "muted", "accent", "heading-color", "link-color", "rule", "panel") {
		css = fmt.Appendf(css, "--%s:%s;", name, base.variables["--"+name])
	}
	for _, kind := range CodeKinds() {
		if value := base.variables["--code-"+kind]; value != "" {
			css = fmt.Appendf(css, "--code-%s:%s;", kind, value)
		}
	}
	return ":root{" + string(css) + "}\n"
}
