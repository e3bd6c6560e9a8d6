package wordproc

import (
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// shared is what the builders of one document know in common.
type shared struct {
	*export.Input
	doc    *Document
	byID   map[string]*html.Node
	linked map[string]bool
	// notes has the notes that are placed; one that is part of another has no number.
	notes map[*html.Node]*Note
	// inner lists the notes that the note in hand refers to.
	inner []*html.Node
}

func newShared(e *export.Input, doc *Document) *shared {
	s := &shared{
		Input: e, doc: doc,
		byID: map[string]*html.Node{}, linked: map[string]bool{}, notes: map[*html.Node]*Note{},
	}
	for _, node := range dom.Find(e.Document.Body) {
		s.byID[dom.Get(node, "id")] = node
		if id, ok := export.Target(node); ok && !dom.HasClass(node, "footnote-ref") {
			s.linked[id] = true
		}
	}
	for id := range s.byID {
		doc.IDs[bookmarkName(id)] = id
	}
	return s
}

func (s *shared) style(name string) *Style { return s.doc.Styles.Get(name) }

// bookmark marks the places that links lead to, and the headings, which other files may link to.
func (b *builder) bookmark(node *html.Node) {
	if id := dom.Get(node, "id"); id != "" && (b.linked[id] || dom.HeadingLevel(node) > 0) {
		b.bookmarks = append(b.bookmarks, Run{Bookmark: bookmarkName(id)})
	}
}

// bookmarkName keeps within Word's 40 letters, digits and underscores. The first underscore hides it.
func bookmarkName(id string) string {
	name := strings.Map(func(r rune) rune {
		if r >= 'a' && r <= 'z' || r >= '0' && r <= '9' {
			return r
		}
		return '_'
	}, id)
	return fmt.Sprintf("_%.30s_%08x", name, crc32.ChecksumIEEE([]byte(id)))
}

// TopBookmark is Word's own name for the start of a document.
const TopBookmark = "_top"

func link(href string) Link {
	address, fragment, _ := strings.Cut(href, "#")
	// Only a link to a sister document has no scheme and one of our extensions.
	sister := !strings.Contains(address, ":") && (strings.HasSuffix(address, ".docx") || strings.HasSuffix(address, ".rtf"))
	switch {
	case href == "#top":
		return Link{Bookmark: TopBookmark}
	case fragment != "" && (address == "" || sister):
		return Link{Address: address, Bookmark: bookmarkName(resource.Unescape(fragment))}
	}
	return Link{Address: export.StrictAddress(href)}
}

// noteOf returns the list item that holds the note of a mark, or nil.
func (s *shared) noteOf(mark *html.Node) *html.Node {
	if id, ok := export.Target(mark); ok && s.byID[id] != nil && s.byID[id].DataAtom == atom.Li {
		return s.byID[id]
	}
	return nil
}

// noteMark places a note at its first mark; a later mark refers to that one.
// Word has no notes on notes, so such a note follows its parent, under asterisks.
func (b *builder) noteMark(content *html.Node, s scope) {
	mark := Run{Format: Format{Style: b.style("footnote reference")}}
	switch note := b.notes[content]; {
	case note != nil:
		mark.Field, mark.Text = `NOTEREF `+note.Bookmark+` \h`, strconv.Itoa(note.Number)
	case s.inNote:
		if !slices.Contains(b.inner, content) {
			b.inner = append(b.inner, content)
		}
		mark.Text = strings.Repeat("*", slices.Index(b.inner, content)+1)
	default:
		mark.Note = b.placeNote(content)
	}
	b.add(mark, s)
}

func (b *builder) placeNote(content *html.Node) *Note {
	number := len(b.doc.Notes) + 1
	note := &Note{Number: number, Bookmark: fmt.Sprint("_RefNote", number)}
	b.doc.Notes, b.notes[content] = append(b.doc.Notes, note), note
	s := scope{style: b.style("footnote text"), width: b.Sheet.TextWidth(), rightToLeft: b.Document.Locale.RightToLeft, inNote: true}
	text := &builder{shared: b.shared}
	text.children(content, s)
	for mark := "*"; len(mark) <= len(b.inner); mark += "*" { // the list may grow
		text.close()
		text.bookmarks = append(text.bookmarks, Run{Text: mark + " "})
		text.children(b.inner[len(mark)-1], s)
	}
	b.inner = nil
	note.Blocks = text.finish(s.style)
	if first, ok := note.Blocks[0].(*Paragraph); !ok || first.Style != s.style || first.Item != nil {
		note.Blocks = slices.Insert(note.Blocks, 0, Block(&Paragraph{Style: s.style}))
	}
	return note
}
