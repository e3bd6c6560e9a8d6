package pdffile

import (
	"bytes"
	"fmt"
	"strconv"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// These tie a page to the rest of its document.
var pageTies = lazy.Pattern(`\n/(Parent \d+ 0 R|StructParents \d+|Annots \[[^\]]*\])`)

// Album returns a PDF of each file's first page, bookmarked with its title.
// The pages lose their links and tags.
func Album(files []*File, titles []string) (*File, error) {
	album := New()
	tree := album.add("<</Type /Pages>>")
	album.ExtendCatalog(fmt.Sprintf("/Pages %d 0 R\n/PageMode /UseOutlines", tree))
	var list []byte
	var bookmarks []Bookmark
	for i, file := range files {
		pages := file.pages()
		if len(pages) == 0 {
			return nil, errUnexpected
		}
		page := album.add("null")
		album.objects[page] = album.adopt(file, pageTies().ReplaceAll(file.object(pages[0]), nil), map[int]int{})
		album.extend(page, fmt.Sprintf("/Parent %d 0 R", tree))
		list = fmt.Appendf(list, "%d 0 R ", page)
		bookmarks = append(bookmarks, Bookmark{Title: titles[i], To: Destination{view: fmt.Sprintf("[%d 0 R /Fit]", page)}})
	}
	album.extend(tree, fmt.Sprintf("/Count %d\n/Kids [%s]", len(files), list))
	album.SetBookmarks(bookmarks)
	return album, nil
}

// adopt copies all that another file's object refers to, and returns that
// object with the new numbers.
func (f *File) adopt(from *File, object []byte, numbers map[int]int) []byte {
	dictionary, _, _ := bytes.Cut(object, []byte(streamStart))
	renumbered := anyReference().ReplaceAllFunc(dictionary, func(reference []byte) []byte {
		old, _ := strconv.Atoi(string(bytes.Fields(reference)[0]))
		if numbers[old] == 0 {
			numbers[old] = f.add("null")
			copied := f.adopt(from, from.object(old), numbers)
			f.objects[numbers[old]] = copied
		}
		return fmt.Appendf(nil, "%d 0 R", numbers[old])
	})
	return append(renumbered, object[len(dictionary):]...)
}
