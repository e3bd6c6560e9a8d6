package galley

import (
	"cmp"
	"fmt"
	"strings"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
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

// raise makes a pen write superscripts.
func (p *Pen) raise() { p.Size, p.Rise = p.Size*scriptSize, p.Size*superscriptRise }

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

// spanLook returns the look of an inline element within those around it, and the innermost of their boxes that shows.
func (t *text) spanLook(node *html.Node) (*theme.Look, theme.Box) {
	if node == nil || node == t.frame.node || dom.IsBlock(node) {
		return t.frame.look, theme.Box{}
	}
	look, box := t.spanLook(node.Parent)
	if !wordproc.IsStyledSpan(node) {
		return look, box
	}
	if look = t.Theme.Of(node, look); look.Shows() {
		box = look.Box
	}
	return look, box
}

// linkSelectors returns the selectors of a link, some kinds of which have no underline.
func linkSelectors(span *html.Node) []string {
	switch {
	case span == nil:
	case dom.HasClass(span, "citation"):
		return []string{"a[href]", ".citation a[href]"}
	case dom.HasClass(span, "cross-reference"):
		return []string{"a[href]", "a.cross-reference[href]"}
	case dom.HasClass(span, "badge"):
		return []string{"a[href]", "a[href]:has(> .missing-image.badge)"}
	}
	return []string{"a[href]"}
}

// lookOf returns the look of a run within that of its block or span.
func (t *text) lookOf(format wordproc.Format, r role, look *theme.Look) *theme.Look {
	part := func(holds bool, selectors ...string) {
		if holds {
			look = t.Theme.Part(look, selectors...)
		}
	}
	isLink := format.Link != wordproc.Link{}
	part(format.Bold, "strong")
	part(format.Italic, "em")
	part(format.Strike, "del")
	if isLink && !t.inContents {
		look = t.Theme.Part(look, linkSelectors(format.Span)...)
	}
	part(r.token != "", r.token, "pre span[class]")
	part(r.code && format.Key, "kbd")
	part(r.code && !format.Key && t.inHeading, "code", ":is(h1, h2, h3, h4, h5, h6) :is(code, kbd, samp, tt)")
	part(r.code && !format.Key && !t.inHeading && (isLink || t.plainCode), "code")
	part(r.code && !format.Key && !isLink && !t.plainCode, "code", ":not(pre) > code")
	return look
}

// runPen returns the pen of a run, and the padding at each of its ends.
func (t *text) runPen(format wordproc.Format) (pen *Pen, padding float64) {
	r, isLink := roleOf(format), format.Link != wordproc.Link{}
	outer, box := t.spanLook(format.Span)
	look := t.lookOf(format, r, outer)
	spec := shape.Spec{Verbatim: t.verbatim || r.code}
	spec.Weight, spec.Italic = look.Weight, look.Italic && !r.code
	if underlinesEmphasis := look.Underline && !outer.Underline && !isLink; format.Italic && !underlinesEmphasis {
		spec.Italic = !look.Italic // emphasis within italics turns upright
	}
	pen = t.penOf(look, spec, t.base.Tag)
	pen.Color, pen.Strike = cmp.Or(format.Color, look.Color), format.Strike
	if hasOwnColor := outer.Color != t.frame.look.Color && format.Color == ""; isLink && (t.plainLinks || hasOwnColor) {
		pen.Color = outer.Color
	}
	switch {
	case format.Superscript, r.noteMark:
		pen.raise()
	case format.Subscript:
		pen.Size, pen.Rise = pen.Size*scriptSize, -pen.Size*subscriptDrop
	}
	if r.code {
		box = look.Box
	}
	pen.Fill, pen.Radius, pen.Outline = box.Fill, box.Radius, box.Border[theme.Start]
	if r.code || isOneRun(format.Span) {
		padding = min(box.Inset(theme.Start)*t.scale, pen.Size)
	}
	if format.Marked {
		pen.Fill = Mix(markColor, t.Theme.Paper, markStrength)
	}
	if format.Underline || look.Underline {
		pen.Underline = pen.Color
	}
	if isLink {
		t.link(pen, canvas.Target{Address: format.Link.Address, Anchor: t.anchor(format.Link.Bookmark)})
		if look.Underline {
			pen.Underline = Mix(pen.Color, t.Theme.Paper, underlineStrength)
		}
	} else {
		t.lastLink = nil
	}
	if r.code && pen.Tag != nil {
		pen.Tag = &canvas.Tag{Role: "Code", Parent: pen.Tag}
	}
	return pen, padding
}

// isOneRun is true of a span with nothing but text in it.
func isOneRun(span *html.Node) bool {
	return span != nil && span.FirstChild != nil && span.FirstChild == span.LastChild && span.FirstChild.Type == html.TextNode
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
