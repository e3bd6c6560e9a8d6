package epub

import (
	"cmp"
	"fmt"
	"slices"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// chapter is one file of the text.
type chapter struct {
	name, title string
	body        *html.Node
}

// divide starts a chapter at each top section and each merged file. What comes before the first stays with the title.
func (b *book) divide() {
	tops := map[string]document.Heading{}
	for _, heading := range b.Document.Headings {
		if heading.Depth == 1 {
			tops[heading.ID] = heading
		}
	}
	notes := takeNotes(b.Document.Body)
	b.open("")
	for _, node := range dom.Children(b.Document.Body) {
		switch node.DataAtom {
		case atom.Nav: // the navigation document takes its place
		case atom.Main:
			for i, article := range dom.Children(node) {
				b.divideArticle(article, tops, i > 0 || b.Appearance.Cover || b.Appearance.TOC)
			}
		default:
			b.append(node)
			b.hasTitlePage = true
		}
	}
	b.placeNotes(notes)
	b.homes = map[string]string{"top": b.chapters[0].name}
	for _, c := range b.chapters {
		for _, node := range dom.Find(c.body) {
			b.homes[dom.Get(node, "id")] = c.name
		}
	}
}

func (b *book) divideArticle(article *html.Node, tops map[string]document.Heading, apart bool) {
	if apart {
		b.open("")
	}
	id := dom.Get(article, "id")
	for _, node := range dom.Children(article) {
		if heading, isTop := tops[dom.Get(node, "id")]; isTop {
			b.open(heading.Text)
		}
		if b.append(node); id != "" && node.Type == html.ElementNode {
			node.Parent.InsertBefore(dom.Set(dom.New(atom.Div, ""), "id", id), node)
			id = ""
		}
	}
}

// open starts a chapter, unless the last one has nothing yet.
func (b *book) open(title string) {
	if n := len(b.chapters); n == 0 || b.chapters[n-1].hasContent() {
		b.chapters = append(b.chapters, &chapter{name: fmt.Sprintf("text-%03d.xhtml", n+1), body: dom.New(atom.Body, "")})
	}
	b.chapters[len(b.chapters)-1].title = cmp.Or(title, b.Title())
}

func (c *chapter) hasContent() bool {
	return slices.ContainsFunc(dom.Content(c.body), func(node *html.Node) bool { return node.DataAtom != atom.Style })
}

func (b *book) append(node *html.Node) { dom.Append(b.chapters[len(b.chapters)-1].body, node) }

// takeNotes removes the lists of notes, and returns each note by its id.
func takeNotes(body *html.Node) map[string]*html.Node {
	notes := map[string]*html.Node{}
	for _, list := range dom.Find(body, atom.Div) {
		if export.IsNoteList(list) {
			for _, note := range dom.Find(list, atom.Li) {
				if note.Parent.Parent == list {
					notes[dom.Get(note, "id")] = note
				}
			}
			dom.Remove(list)
		}
	}
	return notes
}

// placeNotes ends each chapter with the notes that it is the first to refer
// to. A reader shows them as pop-ups, or else there, with a way back.
func (b *book) placeNotes(notes map[string]*html.Node) {
	for _, c := range b.chapters {
		section := dom.Set(dom.New(atom.Section, "footnotes"), semantics, "footnotes")
		for marks := dom.Find(c.body, atom.A); len(marks) > 0; marks = marks[1:] {
			id, _ := export.Target(marks[0])
			note := notes[id]
			if note == nil || !dom.HasClass(marks[0], "footnote-ref") {
				continue
			}
			if asReference(marks[0]); note.DataAtom == atom.Li {
				marks = append(marks, dom.Find(note, atom.A)...)
				dom.Append(section, asAside(note, marks[0]))
			}
		}
		if section.FirstChild != nil {
			dom.Append(c.body, section)
		}
	}
}

// asReference turns a mark inside out, so that the link holds the raised number and is all of the mark.
func asReference(mark *html.Node) {
	if raised := mark.Parent; raised.DataAtom == atom.Sup && raised.FirstChild == raised.LastChild {
		dom.Replace(raised, dom.Set(mark, "id", dom.Get(raised, "id")))
		dom.Append(mark, dom.New(atom.Sup, "", dom.Children(mark)...))
	}
	dom.Set(mark, semantics, "noteref")
}

func asAside(note, mark *html.Node) *html.Node {
	dom.Rename(note, atom.Aside)
	opening := note
	if content := dom.Content(note); len(content) > 0 && content[0].DataAtom == atom.P {
		opening = content[0]
	}
	number := dom.New(atom.A, "footnote-number", dom.NewText(dom.Text(mark)+"."))
	opening.InsertBefore(dom.NewText(" "), opening.FirstChild)
	opening.InsertBefore(dom.Set(number, "href", document.Fragment(dom.Get(mark, "id"))), opening.FirstChild)
	return dom.Set(note, semantics, "footnote")
}

func (b *book) addChapter(c *chapter) {
	x := &xhtml{book: b, file: c.name}
	x.children(c.body, context{})
	properties := ""
	if x.hasMath {
		properties = "mathml"
	}
	b.addPage(c.name, c.title, properties, x.String())
	b.spine = append(b.spine, c.name)
}
