// Package testpdf writes small PDFs for tests.
//
//	doc := testpdf.New()
//	page := doc.Page(testpdf.Letter)
//	page.Text(72, 90, "Title", testpdf.HelveticaBold, testpdf.Size(20))
//	page.Text(72, 120, "Plain, then ").Then("italic", testpdf.HelveticaOblique)
//	pdf := doc.Bytes()
//
// Lengths are points from the top left of the sheet, before any rotation. The
// same calls give the same bytes. Misuse panics, since only tests call it.
package testpdf

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// A Document is a PDF being written.
type Document struct {
	// Info holds metadata, such as "Title", "Author" and "CreationDate".
	Info map[string]string
	// Outline holds the bookmarks.
	Outline []Bookmark
	// Catalog is raw entries for the catalog, such as "/Lang (en)".
	Catalog string

	objects []object
	pages   []*Page
	lock    *passwords
}

// A Bookmark leads to the height Y on a page.
type Bookmark struct {
	Title    string
	Page     *Page
	Y        float64
	Children []Bookmark
}

// A Ref names an object. It prints as a PDF reference, such as "7 0 R".
type Ref int

func (r Ref) String() string { return fmt.Sprintf("%d 0 R", int(r)) }

type object struct {
	body string
	// data is not nil in a stream, whose body is its dictionary's entries.
	data []byte
}

const (
	catalogRef Ref = 1
	pagesRef   Ref = 2
)

// New returns a document with no pages.
func New() *Document {
	return &Document{Info: map[string]string{}, objects: make([]object, pagesRef)}
}

// Simple returns a PDF with a Letter page for each text.
func Simple(pages ...string) []byte {
	doc := New()
	for _, text := range pages {
		doc.Page(Letter).Text(72, 200, text)
	}
	return doc.Bytes()
}

// Object adds a raw object, such as "<< /Type /OCG >>". Write its strings with
// String if the document is encrypted.
func (d *Document) Object(body string) Ref {
	d.objects = append(d.objects, object{body: body})
	return Ref(len(d.objects))
}

// Set rewrites an object, so that two can refer to each other.
func (d *Document) Set(ref Ref, body string) {
	d.objects[ref-1].body = body
}

// Stream adds a stream with these raw dictionary entries, apart from /Length.
func (d *Document) Stream(entries string, data []byte) Ref {
	d.objects = append(d.objects, object{body: entries, data: append([]byte{}, data...)})
	return Ref(len(d.objects))
}

// Bytes returns the file. The document can be changed and written again.
func (d *Document) Bytes() []byte {
	out := *d
	out.objects = slices.Clone(d.objects)

	var kids []Ref
	for _, p := range d.pages {
		p.finish(&out)
		kids = append(kids, p.Ref)
	}
	out.Set(pagesRef, fmt.Sprintf("<< /Type /Pages /Kids %v /Count %d >>", kids, len(kids)))
	if len(d.Outline) > 0 {
		root := out.Object("")
		out.Set(root, "<< /Type /Outlines "+out.bookmarks(root, d.Outline)+" >>")
		out.Catalog += " /Outlines " + root.String()
	}
	out.Set(catalogRef, fmt.Sprintf("<< /Type /Catalog /Pages %v %s >>", pagesRef, out.Catalog))

	var info strings.Builder
	for _, key := range slices.Sorted(maps.Keys(d.Info)) {
		fmt.Fprintf(&info, "/%s %s ", key, String(d.Info[key]))
	}
	return out.file(out.Object("<< " + info.String() + ">>"))
}

// bookmarks adds one level of the outline, and returns its parent's entries.
func (d *Document) bookmarks(parent Ref, level []Bookmark) string {
	if len(level) == 0 {
		return ""
	}
	refs := make([]Ref, len(level))
	for i := range refs {
		refs[i] = d.Object("")
	}
	for i, b := range level {
		entries := fmt.Sprintf("/Title %s /Parent %v /Dest %s ", String(b.Title), parent, b.Page.destination(b.Y))
		if i > 0 {
			entries += fmt.Sprintf("/Prev %v ", refs[i-1])
		}
		if i < len(refs)-1 {
			entries += fmt.Sprintf("/Next %v ", refs[i+1])
		}
		d.Set(refs[i], "<< "+entries+d.bookmarks(refs[i], b.Children)+" >>")
	}
	return fmt.Sprintf("/First %v /Last %v /Count %d", refs[0], refs[len(refs)-1], descendants(level))
}

func descendants(level []Bookmark) int {
	n := len(level)
	for _, b := range level {
		n += descendants(b.Children)
	}
	return n
}
