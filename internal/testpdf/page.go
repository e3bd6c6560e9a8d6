package testpdf

import (
	"fmt"
	"image"
	"image/color"
	"strings"
)

// Paper is the size of a page.
type Paper struct{ Width, Height float64 }

// The usual sizes.
var (
	Letter = Paper{612, 792}
	A4     = Paper{595, 842}
)

// A Page is drawn in the order of the calls.
type Page struct {
	Paper
	// Ref is the page's object.
	Ref Ref
	// Rotate turns the page clockwise for display, by a multiple of 90 degrees.
	Rotate int
	// Entries is raw entries for the page's dictionary, such as a /CropBox.
	Entries string

	doc         *Document
	content     []fmt.Stringer
	resources   []resource
	annotations []Ref
}

type resource struct{ kind, name, value string }

type operators string

func (o operators) String() string { return string(o) }

// Page adds a page.
func (d *Document) Page(paper Paper) *Page {
	p := &Page{Paper: paper, Ref: d.Object(""), doc: d}
	d.pages = append(d.pages, p)
	return p
}

// Raw adds content-stream operators. Their origin is PDF's own: bottom left.
func (p *Page) Raw(content string) {
	p.content = append(p.content, operators(content))
}

// Resource returns the name, slash included, by which Raw operators can use a
// raw value of a kind such as "Font", "XObject" or "ExtGState".
func (p *Page) Resource(kind, value string) string {
	for _, r := range p.resources {
		if r.kind == kind && r.value == value {
			return r.name
		}
	}
	name := fmt.Sprintf("/R%d", len(p.resources))
	p.resources = append(p.resources, resource{kind, name, value})
	return name
}

// Line strokes a line. It takes a Color, and a Size for its thickness.
func (p *Page) Line(x0, y0, x1, y1 float64, options ...Option) {
	s := hairline.with(options)
	p.Raw(fmt.Sprintf("q %v RG %s w %s m %s l S Q", s.color, numbers(s.size), numbers(x0, p.Height-y0), numbers(x1, p.Height-y1)))
}

// Box strokes a rectangle's edge, with the options of Line.
func (p *Page) Box(x, y, width, height float64, options ...Option) {
	s := hairline.with(options)
	p.Raw(fmt.Sprintf("q %v RG %s w %s re S Q", s.color, numbers(s.size), numbers(x, p.Height-y-height, width, height)))
}

// Fill paints a rectangle.
func (p *Page) Fill(x, y, width, height float64, c Color) {
	p.Raw(fmt.Sprintf("q %v rg %s re f Q", c, numbers(x, p.Height-y-height, width, height)))
}

// Image draws a picture over a rectangle. A nil picture is a grey chequer.
func (p *Page) Image(x, y, width, height float64, picture image.Image) {
	if picture == nil {
		picture = chequer()
	}
	bounds := picture.Bounds()
	var pixels []byte
	for row := bounds.Min.Y; row < bounds.Max.Y; row++ {
		for column := bounds.Min.X; column < bounds.Max.X; column++ {
			r, g, b, _ := picture.At(column, row).RGBA()
			pixels = append(pixels, byte(r>>8), byte(g>>8), byte(b>>8))
		}
	}
	ref := p.doc.Stream(fmt.Sprintf("/Subtype /Image /Width %d /Height %d /ColorSpace /DeviceRGB /BitsPerComponent 8", bounds.Dx(), bounds.Dy()), pixels)
	p.Raw(fmt.Sprintf("q %s cm %s Do Q", numbers(width, 0, 0, height, x, p.Height-y-height), p.Resource("XObject", ref.String())))
}

func chequer() image.Image {
	const side = 16
	picture := image.NewGray(image.Rect(0, 0, side, side))
	for i := range side * side {
		picture.SetGray(i%side, i/side, color.Gray{Y: byte(160 + (i+i/side)%2*60)})
	}
	return picture
}

// Link makes a rectangle a link to an address.
func (p *Page) Link(x, y, width, height float64, uri string) {
	p.Annotate(x, y, width, height, fmt.Sprintf("/Subtype /Link /Border [0 0 0] /A << /S /URI /URI <%x> >>", uri))
}

// LinkTo makes a rectangle a link to the height targetY on a page.
func (p *Page) LinkTo(x, y, width, height float64, target *Page, targetY float64) {
	p.Annotate(x, y, width, height, "/Subtype /Link /Border [0 0 0] /Dest "+target.destination(targetY))
}

// Annotate adds an annotation with these raw entries, apart from /Rect.
func (p *Page) Annotate(x, y, width, height float64, entries string) Ref {
	ref := p.doc.Object(fmt.Sprintf("<< /Type /Annot /Rect [%s] %s >>", numbers(x, p.Height-y-height, x+width, p.Height-y), entries))
	p.annotations = append(p.annotations, ref)
	return ref
}

func (p *Page) destination(y float64) string {
	return fmt.Sprintf("[%v /XYZ 0 %s null]", p.Ref, numbers(p.Height-y))
}

// finish writes the page's objects into out.
func (p *Page) finish(out *Document) {
	var content []byte
	for _, piece := range p.content {
		content = fmt.Appendln(content, piece)
	}
	var kinds []string
	named := map[string]string{}
	for _, r := range p.resources {
		if named[r.kind] == "" {
			kinds = append(kinds, r.kind)
		}
		named[r.kind] += r.name + " " + r.value + " "
	}
	var resources strings.Builder
	for _, kind := range kinds {
		fmt.Fprintf(&resources, "/%s << %s>> ", kind, named[kind])
	}
	out.Set(p.Ref, fmt.Sprintf("<< /Type /Page /Parent %v /MediaBox [0 0 %s] /Rotate %d /Resources << %s>> /Contents %v /Annots %v %s >>",
		pagesRef, numbers(p.Width, p.Height), p.Rotate, resources.String(), out.Stream("", content), p.annotations, p.Entries))
}
