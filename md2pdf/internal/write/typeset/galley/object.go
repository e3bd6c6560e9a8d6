package galley

import (
	"cmp"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

func (t *text) image(image *wordproc.Image, pen *Pen) {
	// A tall picture leaves room for a heading and a caption; xHeight is about half of any face's em.
	const spareLines, xHeight = 6, 0.5
	object, scale, role, alt := &Object{Kind: Picture, Image: image}, 1.0, "Figure", image.Description
	isDisplay := dom.HasClass(image.Element.Parent, "math-display")
	if dom.HasClass(image.Element.Parent, "math") {
		object.Kind, scale, role = Formula, pen.Size/t.Theme.Body.Size, "Formula"
		if alt = "$" + alt + "$"; isDisplay {
			alt = "$" + alt + "$"
		}
	} else if inFigure := t.frame.is(atom.Figure); inFigure || dom.HasClass(image.Element.Parent, "diagram") {
		look := t.Theme.Part(t.frame.look, "figure img")
		if object.Backing, pen.Radius = look.Fill, look.Radius; inFigure {
			scale = max(look.Zoom, 1)
		}
	}
	room := max(t.Height-spareLines*t.Theme.Body.Size, t.Height/2)
	if t.frame.region == Cover {
		room = t.Height * wordproc.CoverImageShare
	}
	scale = min(scale, t.frame.width/image.Width, room/image.Height)
	height := image.Height * scale
	if object.Below = max(height-xHeight*pen.Size, 0) / 2; object.Kind == Formula && !isDisplay {
		object.Below = image.Picture.Depth * image.Height / image.Picture.Height * scale
	}
	object.Above = height - object.Below
	if pen.Tag != nil {
		pen.Tag = &canvas.Tag{Role: role, Parent: pen.Tag, Alt: alt}
	}
	pen.Underline = ""
	t.add(objectStandIn, span{pen: pen, object: object, width: image.Width * scale})
}

func (t *text) checkbox(run wordproc.Run) Piece {
	const sideEms, dropEms = 0.85, 0.08
	object, label, color := &Object{Kind: Sign, Sign: run.Text}, "[ ]", t.Theme.Style.Color("--muted")
	if run.Text != EmptyBox {
		label, color = "[x]", t.Theme.Style.Color("--accent")
	}
	pen := &Pen{Ink: t.base.Ink, Radius: t.Theme.Part(t.frame.look, ".checkbox").Radius}
	if pen.Color = cmp.Or(color, pen.Color); t.base.Tag != nil {
		pen.Tag = &canvas.Tag{Role: "Span", Parent: t.base.Tag, Alt: label}
	}
	object.Above, object.Below = (sideEms-dropEms)*pen.Size, dropEms*pen.Size
	return Piece{Pen: pen, Object: object, Width: sideEms * pen.Size}
}
