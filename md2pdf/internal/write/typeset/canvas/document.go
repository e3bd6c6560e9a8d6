// Package canvas writes a tagged PDF from drawing operations. Lengths are in
// points, from the top left corner of the page.
package canvas

import (
	"fmt"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/pdf/pdffile"
)

// Document is a PDF in the making.
type Document struct {
	file          *pdffile.File
	width, height float64
	pageTree      int
	pages         []*Page
	root          *Tag
	tags          []*Tag
	links         []link
	places        map[string]pdffile.Destination

	fonts     map[fontKey]*usedFont
	subsets   []*subset
	images    map[string]int
	opacities map[float64]int
	missing   []rune
	// spare is the last page's buffer, which the next one reuses.
	spare []byte
	// packing is the stream that is being compressed, or nil.
	packing *stream
}

// New returns a document whose pages have a size, and whose tags descend from a root.
func New(width, height float64, root *Tag) *Document {
	d := &Document{
		file: pdffile.New(), width: width, height: height, root: root, places: map[string]pdffile.Destination{},
		fonts: map[fontKey]*usedFont{}, images: map[string]int{}, opacities: map[float64]int{},
	}
	d.pageTree = d.file.Add(nil)
	return d
}

// Places returns where each anchor was set.
func (d *Document) Places() map[string]pdffile.Destination { return d.places }

// Missing lists the characters that were drawn as boxes, in order of appearance.
func (d *Document) Missing() []rune { return d.missing }

// Finish writes what the pages share.
func (d *Document) Finish(language string, rightToLeft bool) *pdffile.File {
	for _, s := range d.subsets {
		d.embed(s)
	}
	d.writeLinks()
	var kids []byte
	for _, page := range d.pages {
		page.write()
		kids = appendReference(kids, page.object)
	}
	d.file.Set(d.pageTree, fmt.Appendf(nil, "<</Type /Pages\n/Count %d\n/Kids [%s]>>", len(d.pages), kids))
	direction := "L2R"
	if rightToLeft {
		direction = "R2L"
	}
	d.file.ExtendCatalog(fmt.Sprintf(
		"/Pages %d 0 R\n/Dests %d 0 R\n/StructTreeRoot %d 0 R\n/MarkInfo <</Marked true>>\n/Lang %s\n/ViewerPreferences <</DisplayDocTitle true /Direction /%s>>",
		d.pageTree, d.writePlaces(), d.writeTags(), pdffile.Text(language), direction))
	d.awaitStream()
	return d.file
}

func (d *Document) writePlaces() int {
	list := []byte("<<")
	for _, name := range slices.Sorted(maps.Keys(d.places)) {
		list = fmt.Appendf(list, "%s %s\n", placeName(name), d.places[name])
	}
	return d.file.Add(append(list, ">>"...))
}

// placeName escapes an id as in an address, which is how other files link to it, and then as a PDF name.
func placeName(id string) string { return "/" + strings.ReplaceAll(url.PathEscape(id), "%", "#25") }

func appendReference(out []byte, object int) []byte {
	return append(strconv.AppendInt(out, int64(object), 10), " 0 R "...)
}
