// Package attachment finds the files that are embedded in a PDF, and puts those
// of a portfolio in the order in which a viewer lists them.
package attachment

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
)

// File is an embedded file.
type File struct {
	// Name includes the folders of a portfolio, as in "bids/roof.pdf".
	Name        string
	Description string
	// Size is in bytes, as the PDF states it, or 0.
	Size int
	// Page is the one that it is pinned to, or 0.
	Page int

	spec   mupdf.Object
	stream int
}

// Read unpacks the file, with any reader of the PDF that holds it.
func (f File) Read(reader *mupdf.Reader) ([]byte, error) {
	if f.stream == 0 {
		return nil, errors.New("the portfolio names it, but does not hold it")
	}
	data, err := reader.Stream(f.stream)
	if err != nil {
		return nil, fmt.Errorf("it cannot be unpacked (%w); get another copy", err)
	}
	return data, nil
}

// Members returns the files of a portfolio, or none for another PDF.
func Members(reader *mupdf.Reader) []File {
	if catalog := reader.Catalog(); catalog.Get("Collection").Exists() {
		return named(catalog)
	}
	return nil
}

// All returns the files of the whole document, and then those pinned to its pages.
func All(reader *mupdf.Reader) []File {
	files := named(reader.Catalog())
	for number := 1; number <= reader.Pages(); number++ {
		annotations := reader.PageObject(number).Get("Annots")
		for i := range annotations.Len {
			if pin := annotations.At(i); pin.Get("Subtype").Text == "FileAttachment" {
				file := describe(pin.Get("FS"), "")
				file.Page = number
				files = append(files, file)
			}
		}
	}
	return files
}

// named returns the files in the catalog's tree of names.
func named(catalog mupdf.Object) []File {
	collection := catalog.Get("Collection")
	folders := folderPaths(collection.Get("Folders"))
	var files []File
	kids := func(node mupdf.Object) []mupdf.Object { return items(node.Get("Kids")) }
	for node := range walk(catalog.Get("Names").Get("EmbeddedFiles"), kids) {
		pairs := node.Get("Names")
		for i := 0; i+1 < pairs.Len; i += 2 {
			folder, key := splitKey(pairs.At(i).Text)
			file := describe(pairs.At(i+1), key)
			file.Name = folders[folder] + file.Name
			files = append(files, file)
		}
	}
	sortAsListed(files, collection)
	return files
}

func describe(spec mupdf.Object, key string) File {
	name := cmp.Or(oneLine(spec.Get("UF")), oneLine(spec.Get("F")), oneLine(spec), strings.TrimSpace(key), "unnamed")
	file := File{Name: name, Description: oneLine(spec.Get("Desc")), spec: spec}
	if stream := streamOf(spec); stream.IsStream {
		file.stream, file.Size = stream.ID, max(int(stream.Get("Params").Get("Size").Number), 0)
	}
	return file
}

func streamOf(spec mupdf.Object) mupdf.Object {
	if stream := spec.Get("EF").Get("UF"); stream.IsStream {
		return stream
	}
	return spec.Get("EF").Get("F")
}

func oneLine(text mupdf.Object) string { return strings.Join(strings.Fields(text.Text), " ") }

func items(array mupdf.Object) []mupdf.Object {
	all := make([]mupdf.Object, array.Len)
	for i := range all {
		all[i] = array.At(i)
	}
	return all
}

// walk yields the nodes of a tree, each before those below it. It ends even if
// the tree has loops, and uses no stack however deep it is.
func walk(root mupdf.Object, below func(mupdf.Object) []mupdf.Object) iter.Seq[mupdf.Object] {
	return func(yield func(mupdf.Object) bool) {
		seen := map[mupdf.Object]bool{}
		for pending := []mupdf.Object{root}; len(pending) > 0; {
			node := pending[len(pending)-1]
			if pending = pending[:len(pending)-1]; !node.Exists() || seen[node] {
				continue
			}
			if seen[node] = true; !yield(node) {
				return
			}
			for _, next := range slices.Backward(below(node)) {
				pending = append(pending, next)
			}
		}
	}
}
