package galley

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/typeface"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// As in the base stylesheet and in browsers.
const (
	scriptSize, superscriptRise, subscriptDrop = 0.72, 0.38, 0.2
	markColor, markStrength                    = "FFD21F", 0.38
	underlineStrength                          = 0.45
)

func (f *flow) pen(look *theme.Look, tag *canvas.Tag) *Pen {
	return f.penOf(look, shape.Spec{Request: typeface.Request{Weight: look.Weight, Italic: look.Italic}}, tag)
}

func (f *flow) penOf(look *theme.Look, spec shape.Spec, tag *canvas.Tag) *Pen {
	spec.Families, spec.Language, spec.Figures = look.Families, f.Language, look.Figures
	return &Pen{Ink: canvas.Ink{Face: f.Shaper.Face(spec), Size: look.Size * f.scale, Color: look.Color}, Tag: tag}
}

// role is what a run's character style says that it is.
type role struct {
	code, noteMark bool
	// token is the class of a highlighted word, or empty.
	token string
}

func roleOf(format wordproc.Format) role {
	if format.Style == nil {
		return role{}
	}
	r := role{code: format.Style.Name == "Verbatim Char", noteMark: format.Style.Superscript}
	if kind, isToken := strings.CutPrefix(format.Style.Name, "Code "); isToken {
		r.token = ".code-" + strings.ToLower(kind)
	}
	return r
}

// lookOf returns the look of a run within a block's.
func (t *text) lookOf(format wordproc.Format, r role) *theme.Look {
	look := t.frame.look
	part := func(holds bool, selectors ...string) {
		if holds {
			look = t.Theme.Part(look, selectors...)
		}
	}
	isLink := format.Link != wordproc.Link{}
	part(format.Bold, "strong")
	part(format.Italic, "em")
	part(format.Strike, "del")
	part(isLink && !t.inContents, "a[href]")
	part(r.token != "", r.token, "pre span[class]")
	part(r.code && format.Key, "kbd")
	part(r.code && !format.Key && t.inHeading, "code", ":is(h1, h2, h3, h4, h5, h6) :is(code, kbd, samp, tt)")
	part(r.code && !format.Key && !t.inHeading && (isLink || t.plainCode), "code")
	part(r.code && !format.Key && !isLink && !t.plainCode, "code", ":not(pre) > code")
	return look
}

// runPen returns the pen of a run, and the padding at each of its ends.
func (t *text) runPen(format wordproc.Format) (pen *Pen, padding float64) {
	r, block := roleOf(format), t.frame.look
	look := t.lookOf(format, r)
	spec := shape.Spec{Verbatim: t.verbatim || r.code}
	// Emphasis within italics turns upright, and a theme may underline it instead.
	spec.Weight, spec.Italic = look.Weight, look.Italic != (format.Italic && !(look.Underline && !block.Underline && format.Link == wordproc.Link{}))
	spec.Italic = spec.Italic && (!r.code || format.Italic)
	pen = t.penOf(look, spec, t.base.Tag)
	pen.Color, pen.Strike = cmp.Or(format.Color, look.Color), format.Strike
	if t.onFill && format.Link != (wordproc.Link{}) {
		pen.Color = block.Color
	}
	paper := cmp.Or(t.Theme.Paper, "FFFFFF")
	switch {
	case format.Superscript, r.noteMark:
		pen.Size, pen.Rise = pen.Size*scriptSize, pen.Size*superscriptRise
	case format.Subscript:
		pen.Size, pen.Rise = pen.Size*scriptSize, -pen.Size*subscriptDrop
	}
	if r.code {
		pen.Fill, pen.Radius, padding = look.Fill, look.Radius, look.Inset(theme.Start)*t.scale
		if look.Border[theme.Start].Width > 0 {
			pen.Outline = look.Border[theme.Start].Color
		}
	}
	if format.Marked {
		pen.Fill = Mix(markColor, paper, markStrength)
	}
	if format.Underline || look.Underline {
		pen.Underline = pen.Color
	}
	if format.Link != (wordproc.Link{}) {
		t.link(pen, canvas.Target{Address: format.Link.Address, Anchor: t.anchor(format.Link.Bookmark)})
		if look.Underline {
			pen.Underline = Mix(pen.Color, paper, underlineStrength)
		}
	} else {
		t.lastLink = nil
	}
	if r.code && pen.Tag != nil {
		pen.Tag = &canvas.Tag{Role: "Code", Parent: pen.Tag}
	}
	return pen, padding
}

// link has the runs of one link share a tag.
func (t *text) link(pen *Pen, to canvas.Target) {
	if pen.Link = to; t.lastLink != nil && t.lastLink.Link == to {
		pen.Tag = t.lastLink.Tag
	} else if pen.Tag != nil {
		pen.Tag = &canvas.Tag{Role: "Link", Parent: pen.Tag}
	}
	t.lastLink = new(*pen)
}

// Mix returns a colour at some strength, over another.
func Mix(color, paper computed.Color, strength float64) computed.Color {
	a, b := color.RGBA(), paper.RGBA()
	part := func(a, b uint8) uint8 { return uint8(float64(a)*strength + float64(b)*(1-strength)) }
	return computed.Color(fmt.Sprintf("%02X%02X%02X", part(a.R, b.R), part(a.G, b.G), part(a.B, b.B)))
}
