// Package epub writes a document as an EPUB 3 book.
package epub

import (
	"bytes"
	"fmt"
	"mime"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
)

// All of the book is in this one folder, so a file's name is its address from any other.
const folder = "EPUB/"

const rootFile = `<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container"><rootfiles>` +
	`<rootfile full-path="` + folder + `package.opf" media-type="application/oebps-package+xml"/></rootfiles></container>`

type book struct {
	*export.Input
	items []item
	// spine names the files in the order of reading.
	spine []string
	// homes has the chapter of each id.
	homes    map[string]string
	chapters []*chapter
	// hasTitlePage says that the first chapter starts with the title.
	hasTitlePage bool
}

// item is a file in the book's manifest.
type item struct {
	name, mediaType, properties string
	data                        []byte
}

// Write returns the book.
func Write(e *export.Input) ([]byte, error) {
	b := &book{Input: e}
	b.add(item{name: "style.css", mediaType: "text/css", data: []byte(b.stylesheet())})
	if err := b.addCover(); err != nil {
		return nil, err
	}
	b.divide()
	for _, c := range b.chapters {
		b.addChapter(c)
	}
	b.addNavigation()

	files := []export.ZipEntry{
		{Name: "mimetype", Data: []byte("application/epub+zip")},
		export.XMLEntry("META-INF/container.xml", rootFile),
		export.XMLEntry(folder+"package.opf", b.packageDocument()),
	}
	for _, item := range b.items {
		files = append(files, export.ZipEntry{Name: folder + item.name, Data: item.data})
	}
	return export.Zip(files)
}

// add stores a file once, and returns its name.
func (b *book) add(file item) string {
	if !slices.ContainsFunc(b.items, func(other item) bool { return other.name == file.name }) {
		b.items = append(b.items, file)
	}
	return file.name
}

func (b *book) addPicture(image picture.Picture) string {
	if image.Kind == picture.SVG {
		image.Data = withoutDoctype(image.Data)
	}
	return b.add(item{name: "images/" + image.Name(), mediaType: image.Kind.MediaType(), data: image.Data})
}

// withoutDoctype drops a bare reference to a DTD, which drawing programs write and EPUB forbids.
func withoutDoctype(svg []byte) []byte {
	before, rest, found := bytes.Cut(svg, []byte("<!DOCTYPE"))
	end := bytes.IndexAny(rest, "[>")
	switch {
	case !found || end < 0:
		return svg
	case rest[end] == '[':
		return slices.Concat(before, []byte("<!DOCTYPE svg "), rest[end:])
	}
	return slices.Concat(before, rest[end+1:])
}

// addAsset stores a file that CSS refers to.
func (b *book) addAsset(asset resource.Asset) string {
	if image, err := picture.Read(asset.Data); err == nil {
		return b.addPicture(image)
	}
	mediaType, _, _ := mime.ParseMediaType(asset.ContentType)
	extension, isFont := strings.CutPrefix(mediaType, "font/")
	if !isFont {
		extension = "bin"
	}
	return b.add(item{name: "fonts/" + picture.Picture{Kind: picture.Kind(extension), Data: asset.Data}.Name(), mediaType: mediaType, data: asset.Data})
}

// addPage adds an XHTML file.
func (b *book) addPage(name, title, properties, body string) {
	page := fmt.Sprintf(`<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="%s" xml:lang="%[1]s" dir="%s">
<head><meta charset="utf-8"/><title>%s</title><link rel="stylesheet" type="text/css" href="style.css"/></head>
<body>
%s
</body>
</html>
`, export.EscapeXML(b.Document.Locale.Tag), b.Document.Locale.Direction(), export.EscapeXML(title), body)
	b.add(item{name: name, mediaType: "application/xhtml+xml", properties: properties, data: []byte(export.XMLDeclaration + page)})
}
