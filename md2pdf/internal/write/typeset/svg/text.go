package svg

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
)

// label is a text element while it is drawn.
type label struct {
	*artist
	at canvas.Point
	// phrases are those since the last fixed place, which are anchored together.
	phrases []phrase
	// spaced says that a space comes before the next phrase.
	spaced bool
}

type phrase struct {
	word  *shape.Word
	at    canvas.Point
	face  *shape.Face
	state state
}

func (a *artist) text(e *element, s state) {
	l := &label{artist: a}
	if e.name == "foreignObject" { // its words, on one line in its middle
		area := s.area(e)
		l.at = canvas.Point{X: area.X + area.Width/2, Y: area.Y + area.Height/2}
		s.properties["text-anchor"], s.properties["dominant-baseline"], s.properties["fill"] = "middle", "central", "currentColor"
		l.add(e.content(), s)
	} else {
		l.span(e, s)
	}
	l.flush()
}

func (l *label) span(e *element, s state) {
	first := func(name string, whole float64) float64 {
		value, _, _ := strings.Cut(strings.ReplaceAll(e.attributes[name], ",", " "), " ")
		return s.length(value, whole)
	}
	if e.attributes["x"] != "" {
		l.flush()
		l.at.X = first("x", s.width)
	}
	if e.attributes["y"] != "" {
		l.at.Y = first("y", s.height)
	}
	l.at.X, l.at.Y = l.at.X+first("dx", s.width), l.at.Y+first("dy", s.height)
	for _, child := range e.children {
		if child.name == "" {
			l.add(child.text, s)
		} else if slices.Contains([]string{"tspan", "a", "textPath"}, child.name) && child.attributes["display"] != "none" {
			l.span(child, s.within(child))
		}
	}
}

func (l *label) add(text string, s state) {
	words := strings.Join(strings.Fields(text), " ")
	if l.spaced = l.spaced || strings.TrimLeftFunc(text, unicode.IsSpace) != text; words == "" {
		return
	}
	if l.spaced && len(l.phrases) > 0 {
		words = " " + words
	}
	face := l.shaper.Face(shape.Spec{Request: typeface.Request{
		Families: cmp.Or(s.properties["font-family"], "serif"), Weight: typeface.ParseWeight(s.properties["font-weight"], typeface.Regular),
		Italic: cmp.Or(s.properties["font-style"], "normal") != "normal",
	}})
	rightToLeft := strings.ContainsFunc(words, func(r rune) bool { return unicode.In(r, unicode.Arabic, unicode.Hebrew) })
	for _, part := range phrasesOf(words, rightToLeft) {
		word := face.Shape(part.text, part.rightToLeft)
		l.phrases = append(l.phrases, phrase{word, l.at, face, s})
		l.at.X += word.Width * s.fontSize
	}
	l.spaced = strings.TrimRightFunc(text, unicode.IsSpace) != text
}

type directed struct {
	text        string
	rightToLeft bool
}

// phrasesOf returns text from left to right. Within Arabic or Hebrew, numbers and Latin words keep their own direction.
func phrasesOf(text string, rightToLeft bool) (parts []directed) {
	if !rightToLeft {
		return []directed{{text: text}}
	}
	for i, word := range slices.Backward(strings.Split(text, " ")) {
		turned := !strings.ContainsFunc(word, func(r rune) bool { return unicode.IsDigit(r) || unicode.Is(unicode.Latin, r) })
		if parts = append(parts, directed{word, turned}); i > 0 {
			parts = append(parts, directed{text: " "})
		}
	}
	return parts
}

func (l *label) flush() {
	if len(l.phrases) == 0 {
		return
	}
	back := (l.at.X - l.phrases[0].at.X) * map[string]float64{"middle": 0.5, "end": 1}[l.phrases[0].state.properties["text-anchor"]]
	for _, p := range l.phrases {
		dropEms := map[string]float64{"middle": 0.27, "central": 0.35, "hanging": 0.72, "text-before-edge": 0.9}[p.state.properties["dominant-baseline"]]
		if color, opacity := l.color("fill", p.state); color != "" && p.state.properties["visibility"] != "hidden" && p.state.fontSize > 0 {
			ink := canvas.Ink{Face: p.face, Size: p.state.fontSize, Color: color}
			l.translucent(opacity, func() { l.page.Word(p.word, p.at.X-back, p.at.Y+dropEms*ink.Size, ink) })
		}
	}
	l.phrases = nil
}
