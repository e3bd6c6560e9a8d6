package canvas

import (
	"fmt"
	"strconv"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
)

// Tag is an element of the structure tree. It joins the tree when something is first drawn under it.
type Tag struct {
	// Role is a standard type, such as "P".
	Role   string
	Parent *Tag
	// Alt describes a figure or a formula, and Attributes is a PDF dictionary.
	Alt, Attributes string

	object int
	page   *Page
	kids   []byte
}

// Keep puts a tag in the tree even if nothing is drawn under it, as for an empty cell.
func (p *Page) Keep(tag *Tag) {
	if tag == nil || tag.object != 0 {
		return
	}
	p.Keep(tag.Parent)
	tag.object, tag.page = p.doc.file.Add(nil), p
	if p.doc.tags = append(p.doc.tags, tag); tag.Parent != nil {
		tag.Parent.kids = appendReference(tag.Parent.kids, tag.object)
	}
}

// Mark gives what is drawn next to a tag. With nil, that is no part of the text: a rule, a fill or a running head.
func (p *Page) Mark(tag *Tag) {
	if p.marked && p.open == tag {
		return
	}
	p.endMark()
	if p.open, p.marked = tag, true; tag == nil {
		p.op("/Artifact BMC")
		return
	}
	p.Keep(tag)
	id := strconv.Itoa(len(p.marks))
	p.marks = append(p.marks, tag)
	p.op("/" + tag.Role + " <</MCID " + id + ">> BDC")
	if tag.page == p {
		tag.kids = append(append(tag.kids, id...), ' ')
	} else {
		tag.kids = fmt.Appendf(tag.kids, "<</Type /MCR /Pg %d 0 R /MCID %s>> ", p.object, id)
	}
}

func (p *Page) endMark() {
	if p.endText(); p.marked {
		p.op("EMC")
	}
}

// Target is where a link leads: to an address, or else to an anchor.
type Target struct{ Address, Anchor string }

type link struct {
	Target
	page   *Page
	area   Rect
	tag    *Tag
	object int
}

// Link makes an area lead somewhere.
func (p *Page) Link(area Rect, to Target, tag *Tag) {
	p.Keep(tag)
	p.doc.links = append(p.doc.links, link{Target: to, page: p, area: area, tag: tag})
}

// writeLinks leaves out those whose anchors were never set.
func (d *Document) writeLinks() {
	all := d.links
	d.links = nil
	for _, l := range all {
		action := "/A <</S /URI\n/URI " + pdffile.Text(l.Address) + ">>"
		if l.Address == "" {
			if _, found := d.places[l.Anchor]; !found {
				continue
			}
			action = "/Dest " + placeName(l.Anchor)
		}
		corners := appendNumbers(nil, l.area.X, d.height-l.area.Y-l.area.Height, l.area.X+l.area.Width, d.height-l.area.Y)
		if l.tag != nil {
			action += fmt.Sprintf("\n/StructParent %d", len(d.pages)+len(d.links))
		}
		l.object = d.file.Add(fmt.Appendf(nil, "<</Type /Annot\n/Subtype /Link\n/F 4\n/Border [0 0 0]\n/Rect [%s]\n%s>>", corners, action))
		if l.page.annotations = appendReference(l.page.annotations, l.object); l.tag != nil {
			l.tag.kids = fmt.Appendf(l.tag.kids, "<</Type /OBJR /Obj %d 0 R /Pg %d 0 R>> ", l.object, l.page.object)
			d.links = append(d.links, l)
		}
	}
}

// writeTags returns the object of the tree's root.
func (d *Document) writeTags() int {
	d.pages[0].Keep(d.root)
	root := d.file.Add(nil)
	for _, tag := range d.tags {
		parent := root
		if tag.Parent != nil {
			parent = tag.Parent.object
		}
		object := appendReference([]byte("<</S /"+tag.Role+" /P "), parent)
		object = appendReference(append(object, "/Pg "...), tag.page.object)
		if tag.Alt != "" {
			object = append(object, "/Alt "+pdffile.Text(tag.Alt)...)
		}
		if tag.Attributes != "" {
			object = append(object, "/A "+tag.Attributes...)
		}
		if tag.Role == "Note" {
			object = fmt.Appendf(object, "/ID (note%d)", tag.object)
		}
		d.file.Set(tag.object, append(append(append(object, "/K ["...), tag.kids...), "]>>"...))
	}
	var parents []byte
	for i, page := range d.pages {
		parents = fmt.Appendf(parents, "%d [", i)
		for _, tag := range page.marks {
			parents = appendReference(parents, tag.object)
		}
		parents = append(parents, "]\n"...)
	}
	for i, l := range d.links {
		parents = appendReference(fmt.Appendf(parents, "%d ", len(d.pages)+i), l.tag.object)
	}
	d.file.Set(root, fmt.Appendf(nil, "<</Type /StructTreeRoot\n/K %d 0 R\n/ParentTree <</Nums [%s]>>\n/ParentTreeNextKey %d>>",
		d.root.object, parents, len(d.pages)+len(d.links)))
	return root
}
