package canvas

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
)

// Page takes drawing operations until it is closed.
type Page struct {
	doc            *Document
	number, object int
	content        []byte
	contentObject  int
	// resources has the objects that the content names, by the first letter of each name.
	resources map[string]int
	// marks has the tag of each piece of marked content, and open the one in hand.
	marks       []*Tag
	open        *Tag
	marked      bool
	annotations []byte

	text textState
	// fill is the colour in force, or empty if that is not known.
	fill computed.Color
}

// Rect is an upright rectangle.
type Rect struct{ X, Y, Width, Height float64 }

// AddPage starts a page.
func (d *Document) AddPage() *Page {
	p := &Page{doc: d, number: len(d.pages) + 1, object: d.file.Add(nil), resources: map[string]int{}, content: d.spare[:0]}
	d.spare = nil
	d.pages = append(d.pages, p)
	p.Transform(Matrix{1, 0, 0, -1, 0, d.height})
	return p
}

// Close ends the page's content.
func (p *Page) Close() {
	p.endMark()
	p.contentObject = p.doc.addStream("", slices.Clone(p.content))
	p.doc.spare, p.content = p.content, nil
}

func (p *Page) write() {
	object := fmt.Appendf(nil, "<</Type /Page\n/MediaBox [0 0 %s]\n/Resources <<", appendNumbers(nil, p.doc.width, p.doc.height))
	names := slices.Sorted(maps.Keys(p.resources))
	for _, kind := range [][2]string{{"F", "Font"}, {"X", "XObject"}, {"G", "ExtGState"}, {"S", "Shading"}} {
		var entries []byte
		for _, name := range names {
			if strings.HasPrefix(name, kind[0]) {
				entries = appendReference(append(entries, "/"+name+" "...), p.resources[name])
			}
		}
		if entries != nil {
			object = fmt.Appendf(object, "/%s <<%s>>", kind[1], entries)
		}
	}
	object = fmt.Appendf(object, ">>\n/Contents %d 0 R\n/Tabs /S", p.contentObject)
	if p.annotations != nil {
		object = fmt.Appendf(object, "\n/Annots [%s]", p.annotations)
	}
	p.doc.file.Set(p.object, fmt.Appendf(object, "\n/StructParents %d\n/Parent %d 0 R>>", p.number-1, p.doc.pageTree))
}

// use returns the name by which the content refers to an object of a kind.
func (p *Page) use(kind string, object int) string {
	name := kind + strconv.Itoa(object)
	p.resources[name] = object
	return "/" + name
}

// Anchor names a point, for links and bookmarks. The first point of a name counts.
func (p *Page) Anchor(name string, x, y float64) {
	if _, taken := p.doc.places[name]; !taken {
		p.doc.places[name] = pdffile.NewDestination(p.number, p.object, x, p.doc.height-y)
	}
}

// op writes an operator that is not one of text.
func (p *Page) op(operator string, operands ...float64) {
	p.endText()
	p.content = append(append(appendNumbers(p.content, operands...), operator...), '\n')
}

// appendNumbers writes numbers to the thousandth, each with a space after it.
func appendNumbers(out []byte, numbers ...float64) []byte {
	const largest, scale = 1e9, 1000
	for _, number := range numbers {
		if math.IsNaN(number) {
			number = 0
		}
		n := int64(math.Round(min(max(number, -largest), largest) * scale))
		if n < 0 {
			out, n = append(out, '-'), -n
		}
		out = strconv.AppendInt(out, n/scale, 10)
		if n %= scale; n > 0 {
			out = append(out, '.')
		}
		for place := int64(scale / 10); n > 0; n, place = n%place, place/10 {
			out = append(out, byte('0'+n/place))
		}
		out = append(out, ' ')
	}
	return out
}

func appendColor(out []byte, color computed.Color) []byte {
	c := color.RGBA()
	// Rounded up, as some readers round down on the way back.
	part := func(level uint8) float64 { return math.Ceil(float64(level)*1000/0xff) / 1000 }
	return appendNumbers(out, part(c.R), part(c.G), part(c.B))
}

func (p *Page) setFill(color computed.Color) {
	if color != p.fill || color == "" {
		p.endString()
		p.content, p.fill = append(appendColor(p.content, color), "rg\n"...), color
	}
}
