// Package docx writes a document as a Word file: Office Open XML, ECMA-376.
// Word is strict about the order of elements, so each writer here keeps the schema's.
package docx

import (
	"fmt"
	"path"
	"slices"
	"strings"
	"time"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

const (
	schemas    = "http://schemas.openxmlformats.org/"
	relations  = schemas + "officeDocument/2006/relationships"
	namespaces = ` xmlns:w="` + schemas + `wordprocessingml/2006/main" xmlns:r="` + relations + `"` +
		` xmlns:m="` + schemas + `officeDocument/2006/math" xmlns:wp="` + schemas + `drawingml/2006/wordprocessingDrawing"` +
		` xmlns:a="` + schemas + `drawingml/2006/main" xmlns:pic="` + schemas + `drawingml/2006/picture"`
	officeType = "application/vnd.openxmlformats-officedocument."
)

// file is the package in the making.
type file struct {
	*export.Input
	doc     *wordproc.Document
	members []export.ZipEntry
	types   strings.Builder
	media   map[string]bool
	// serial numbers bookmarks and drawings.
	serial int
}

// part is one XML file of the package, with its own relationships.
type part struct {
	*file
	strings.Builder
	relations []string
	related   map[string]string
}

// Write returns the Word file.
func Write(e *export.Input) ([]byte, error) {
	f := &file{Input: e, doc: wordproc.Build(e), media: map[string]bool{}}
	main := f.newPart()
	main.attach("styles", "styles", "styles", (*part).styles)
	main.attach("numbering", "numbering", "numbering", (*part).numbering)
	main.attach("footnotes", "footnotes", "footnotes", (*part).footnotes)
	main.attach("settings", "settings", "settings", (*part).settings)
	main.attach("fontTable", "fontTable", "fonts", (*part).fontTable)
	main.put(`<w:body>`)
	main.blocks(f.doc.Blocks)
	main.section()
	main.put(`</w:body>`)
	main.save("document", "document.main", "document")

	root := f.newPart()
	root.relate(relations+"/officeDocument", "word/document.xml", false)
	root.relate(schemas+"package/2006/relationships/metadata/core-properties", "docProps/core.xml", false)
	f.add(export.XMLEntry("docProps/core.xml", f.properties()), "application/vnd.openxmlformats-package.core-properties+xml")
	return export.Zip(slices.Concat([]export.ZipEntry{f.contentTypes(), root.relationships("_rels/.rels")}, f.members))
}

func (f *file) newPart() *part { return &part{file: f, related: map[string]string{}} }

func (p *part) put(markup string) { p.WriteString(markup) }

func (p *part) putf(format string, args ...any) { fmt.Fprintf(p, format, args...) }

func (p *part) putIf(condition bool, markup string) {
	if condition {
		p.put(markup)
	}
}

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}

// attach writes another part that this one refers to, and returns the reference.
func (p *part) attach(name, kind, root string, write func(*part)) string {
	other := p.newPart()
	write(other)
	other.save(name, kind, root)
	return p.relate(relations+"/"+kind, name+".xml", false)
}

func (p *part) save(name, kind, root string) {
	p.add(export.XMLEntry("word/"+name+".xml", "<w:"+root+namespaces+">"+p.String()+"</w:"+root+">"), officeType+"wordprocessingml."+kind+"+xml")
	if len(p.relations) > 0 {
		p.members = append(p.members, p.relationships("word/_rels/"+name+".xml.rels"))
	}
}

func (f *file) add(member export.ZipEntry, contentType string) {
	f.members = append(f.members, member)
	fmt.Fprintf(&f.types, `<Override PartName="/%s" ContentType="%s"/>`, member.Name, contentType)
}

func (p *part) relate(kind, target string, external bool) string {
	if p.related[kind+target] == "" {
		id, mode := fmt.Sprint("rId", len(p.relations)+1), ""
		if external {
			mode = ` TargetMode="External"`
		}
		p.related[kind+target] = id
		p.relations = append(p.relations, fmt.Sprintf(`<Relationship Id="%s" Type="%s" Target="%s"%s/>`, id, kind, export.EscapeXML(target), mode))
	}
	return p.related[kind+target]
}

// embed stores a picture once, however often it is shown.
func (p *part) embed(image picture.Picture) string {
	name := path.Join("media", image.Name())
	if !p.media[name] {
		p.media[name] = true
		p.add(export.ZipEntry{Name: "word/" + name, Data: image.Data}, image.Kind.MediaType())
	}
	return p.relate(relations+"/image", name, false)
}

func (p *part) relationships(name string) export.ZipEntry {
	return export.XMLEntry(name, `<Relationships xmlns="`+schemas+`package/2006/relationships">`+strings.Join(p.relations, "")+`</Relationships>`)
}

func (f *file) contentTypes() export.ZipEntry {
	return export.XMLEntry("[Content_Types].xml", `<Types xmlns="`+schemas+`package/2006/content-types">`+
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`+
		`<Default Extension="xml" ContentType="application/xml"/>`+f.types.String()+`</Types>`)
}

func (f *file) properties() string {
	p, meta := f.newPart(), f.Document.Meta
	p.put(`<cp:coreProperties xmlns:cp="` + schemas + `package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"` +
		` xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">`)
	for _, property := range [][2]string{
		{"dc:title", meta.Title}, {"dc:creator", meta.Author}, {"dc:subject", meta.Subject}, {"cp:keywords", meta.Keywords}, {"dc:language", f.Document.Locale.Tag},
	} {
		if property[1] != "" {
			p.putf(`<%s>%s</%[1]s>`, property[0], export.EscapeXML(property[1]))
		}
	}
	for _, name := range []string{"created", "modified"} {
		if !f.Date.IsZero() {
			p.putf(`<dcterms:%s xsi:type="dcterms:W3CDTF">%s</dcterms:%[1]s>`, name, f.Date.UTC().Format(time.RFC3339))
		}
	}
	return p.String() + `</cp:coreProperties>`
}
