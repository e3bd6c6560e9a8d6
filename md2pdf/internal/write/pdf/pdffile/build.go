package pdffile

import (
	"fmt"
	"slices"
)

// New returns a file with no pages, for a writer that keeps to Chromium's layout.
func New() *File {
	f := &File{objects: [][]byte{nil}}
	f.catalog, f.info = f.add("<</Type /Catalog>>"), f.add("<<>>")
	return f
}

// Add appends an object, and returns its number. One that is nil must be Set later.
func (f *File) Add(object []byte) int {
	f.objects = append(f.objects, object)
	return len(f.objects) - 1
}

// AddStream appends a stream, with further entries for its dictionary.
func (f *File) AddStream(entries string, data []byte) int { return f.Add(Stream(entries, data)) }

const streamStart, streamEnd = " stream\n", "\nendstream"

// Stream returns the object of a stream, with further entries for its dictionary.
func Stream(entries string, data []byte) []byte {
	return slices.Concat(fmt.Appendf(nil, "<<%s\n/Length %d>>%s", entries, len(data), streamStart), data, []byte(streamEnd))
}

// Set replaces an object.
func (f *File) Set(n int, object []byte) { f.objects[n] = object }

// ExtendCatalog adds entries to the catalog.
func (f *File) ExtendCatalog(entries string) { f.extend(f.catalog, entries) }

// NewDestination returns a point on a page, which is given by its count from 1 and by its object.
func NewDestination(page, object int, x, y float64) Destination {
	return Destination{Page: page, view: fmt.Sprintf("[%d 0 R /XYZ %.2f %.2f 0]", object, x, y)}
}

// String returns the destination as PDF writes it.
func (d Destination) String() string { return d.view }
