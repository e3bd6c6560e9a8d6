package wordproc

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
	"golang.org/x/text/unicode/bidi"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

func (b *builder) inline(node *html.Node, s scope) {
	s.format = b.styled(s.format.tagged(node.DataAtom), node)
	if b.Reader.Pages && IsStyledSpan(node) {
		s.format.Span = node
	}
	switch tag := node.DataAtom; {
	case tag == atom.Br:
		b.spaced = false
		b.add(Run{Text: "\n"}, s)
	case tag == atom.Img:
		b.image(node, s)
	case tag == atom.Math && b.Reader.MathML:
		b.add(Run{Formula: node}, s)
	case dom.HasClass(node, "footnote-ref") && b.noteOf(node) != nil:
		b.noteMark(b.noteOf(node), s)
	case dom.HasClass(node, "checkbox"):
		b.checkbox(node, s)
	case tag == atom.Q:
		b.text(b.Document.Locale.Quotes[0], s)
		b.children(node, s)
		b.text(b.Document.Locale.Quotes[1], s)
	default:
		b.children(node, b.characterStyled(node, s))
	}
}

// IsStyledSpan reports whether an inline element has a look that a Format cannot describe.
func IsStyledSpan(node *html.Node) bool {
	const classes = "section-number missing-image citation cross-reference"
	firstClass, _, _ := strings.Cut(dom.Get(node, "class"), " ")
	return node.DataAtom == atom.Small || dom.Has(node, "style") || dom.Among(classes, firstClass)
}

func (b *builder) characterStyled(node *html.Node, s scope) scope {
	kind, isToken := strings.CutPrefix(dom.Get(node, "class"), "code-")
	switch tag := node.DataAtom; {
	case tag == atom.A && dom.Get(node, "href") != "":
		s.format.Link, s.format.Style = link(dom.Get(node, "href")), b.style("Hyperlink")
	case isToken && kind != "":
		s.format.Style = b.style("Code " + capital(kind))
	case s.verbatim:
	case tag == atom.Code, tag == atom.Kbd, tag == atom.Samp, tag == atom.Tt, dom.HasClass(node, "source"):
		if s.format.Style = b.style("Verbatim Char"); s.format.Link != (Link{}) {
			s.format.Color = b.style("Hyperlink").Color
		}
	case dom.HasClass(node, "missing-image"):
		s.format.Italic, s.format.Color = !b.Reader.Pages, b.Style.Color("--muted")
	}
	return s
}

func (f Format) tagged(tag atom.Atom) Format {
	switch tag {
	case atom.B, atom.Strong:
		f.Bold = true
	case atom.I, atom.Em, atom.Cite, atom.Dfn, atom.Var:
		f.Italic = true
	case atom.U, atom.Ins:
		f.Underline = true
	case atom.S, atom.Del, atom.Strike:
		f.Strike = true
	case atom.Kbd:
		f.Key = true
	case atom.Mark:
		f.Marked = true
	case atom.Sup, atom.Rt, atom.Sub:
		f.Superscript, f.Subscript = tag != atom.Sub, tag == atom.Sub
	}
	return f
}

// styled applies the colour, weight and slant that raw HTML asks for. The built-in engine reads style attributes itself.
func (b *builder) styled(f Format, node *html.Node) Format {
	if dom.Has(node, "color") {
		f.Color = cmp.Or(computed.ParseColor(dom.Get(node, "color")), f.Color)
	}
	if b.Reader.Pages || !dom.Has(node, "style") {
		return f
	}
	inherited := computed.Type{Bold: f.Bold, Italic: f.Italic, Color: f.Color}
	t := computed.Inline(dom.Get(node, "style")).Over(inherited)
	if f.Bold, f.Italic = t.Bold, t.Italic; t.Fill == "" { // the colour may be legible only on that fill
		f.Color = t.Color
	}
	return f
}

func (b *builder) image(node *html.Node, s scope) {
	const captionLines = 6
	room := b.Sheet.TextHeight()
	image := &Image{Element: node, Picture: b.Pictures[node], Description: dom.Get(node, "alt")}
	image.Width, image.Height = b.Size(node, max(s.width-s.indent, 1), max(room-captionLines*s.style.Size, room/2))
	b.add(Run{Format: Format{Link: s.format.Link}, Image: image}, s)
}

func (b *builder) checkbox(node *html.Node, s scope) {
	box := export.Checkbox(node)
	switch {
	case b.Reader.Pages:
		b.add(Run{Format: Format{Checkbox: true}, Text: box}, s)
	case b.item != nil && b.item.List.Marker == Task:
		b.add(Run{Text: box + "\t"}, s)
	default:
		b.text(box+" ", s)
	}
}

// splitDirections cuts runs where the script turns, as Word goes by a run's
// flag and not by its letters. What has no direction goes with the paragraph,
// unless it stands between letters that run the other way.
func splitDirections(runs []Run, rightToLeft bool) []Run {
	var split []Run
	for _, run := range runs {
		if run.RightToLeft = rightToLeft; !run.isText() {
			split = append(split, run)
			continue
		}
		text, start, end := run.Text, 0, 0 // end is where the last letter ends
		cut := func(at int, next bool) {
			if at > start {
				run.Text, start = text[start:at], at
				split = append(split, run)
			}
			run.RightToLeft = next
		}
		for i, r := range text {
			properties, size := bidi.LookupRune(r)
			class := properties.Class()
			if turned := class == bidi.R || class == bidi.AL; turned || class == bidi.L {
				if turned != run.RightToLeft && turned == rightToLeft {
					cut(end, turned)
				} else if turned != run.RightToLeft {
					cut(i, turned)
				}
				end = i + size
			} else if i == end && (class == bidi.NSM || class == bidi.EN) {
				end = i + size
			}
		}
		if run.RightToLeft != rightToLeft {
			cut(end, rightToLeft)
		}
		cut(len(text), rightToLeft)
	}
	return split
}
