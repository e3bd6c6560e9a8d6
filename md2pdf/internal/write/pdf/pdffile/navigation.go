package pdffile

import (
	"bytes"
	"fmt"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// Destination is a place that a link or a bookmark leads to.
type Destination struct {
	// Page counts from 1.
	Page int
	view string
}

var destination = lazy.Pattern(`/(\S+) (\[(\d+) 0 R [^\]]*\])`)

// Destinations returns the place of each id that the page links to.
func (f *File) Destinations() map[string]Destination {
	pageOf := map[string]int{}
	for i, n := range f.pages() {
		pageOf[strconv.Itoa(n)] = i + 1
	}
	places := map[string]Destination{}
	for _, entry := range destination().FindAllSubmatch(f.object(reference(f.object(f.catalog), "Dests")), -1) {
		// The name is escaped twice: as a PDF name, and as an address.
		fragment, _ := url.PathUnescape(strings.ReplaceAll(string(entry[1]), "#", "%"))
		if id, err := url.PathUnescape(fragment); err == nil {
			places[id] = Destination{Page: pageOf[string(entry[3])], view: string(entry[2])}
		}
	}
	return places
}

// Bookmark is an entry of the outline. It nests under the last one of a lower level.
type Bookmark struct {
	Title string
	Level int
	To    Destination
}

// SetBookmarks writes the outline. Chromium's own would take its titles from
// the printed lines, with their lost spaces and changed case.
func (f *File) SetBookmarks(bookmarks []Bookmark) {
	if len(bookmarks) == 0 {
		return
	}
	root := f.add("<</Type /Outlines>>")
	f.addBookmarks(root, bookmarks)
	f.extend(f.catalog, fmt.Sprintf("/Outlines %d 0 R", root))
}

func (f *File) addBookmarks(parent int, bookmarks []Bookmark) {
	first, last := 0, 0
	for rest := bookmarks; len(rest) > 0; {
		mark, end := rest[0], 1
		for end < len(rest) && rest[end].Level > mark.Level {
			end++
		}
		n := f.add("<</Title %s\n/Parent %d 0 R\n/Dest %s>>", Text(mark.Title), parent, mark.To.view)
		if first == 0 {
			first = n
		} else {
			f.extend(last, fmt.Sprintf("/Next %d 0 R", n))
			f.extend(n, fmt.Sprintf("/Prev %d 0 R", last))
		}
		last = n
		f.addBookmarks(n, rest[1:end])
		rest = rest[end:]
	}
	if first != 0 {
		f.extend(parent, fmt.Sprintf("/First %d 0 R\n/Last %d 0 R\n/Count %d", first, last, len(bookmarks)))
	}
}

// RelativeLinks restores the addresses that were printed as prefix plus their
// escaped form, since a browser prints only absolute ones.
func (f *File) RelativeLinks(prefix string) {
	wrapped := regexp.MustCompile(`\n/URI \(` + regexp.QuoteMeta(prefix) + `([^()]*)\)`)
	for n, object := range f.objects {
		if bytes.HasPrefix(object, []byte("<</Type /Annot\n")) {
			f.objects[n] = wrapped.ReplaceAllFunc(object, func(entry []byte) []byte {
				address, _ := url.PathUnescape(string(wrapped.FindSubmatch(entry)[1]))
				return []byte("\n/URI " + Text(address))
			})
		}
	}
}
