package export

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// IsNoteList reports whether a node is the list of notes that ends a file's text.
func IsNoteList(node *html.Node) bool {
	return dom.HasClass(node, "footnotes") && dom.Get(node, "role") == "doc-endnotes"
}

// Checkbox returns a task's box as a character.
func Checkbox(node *html.Node) string {
	if dom.HasClass(node, "checked") {
		return "☒"
	}
	return "☐"
}

// showControls makes control characters visible, the same in every format.
func (e *Input) showControls() {
	for node := range e.Document.Body.Descendants() {
		if node.Type == html.TextNode {
			node.Data = Legible(node.Data)
		}
		for i := range node.Attr {
			node.Attr[i].Val = Legible(node.Attr[i].Val)
		}
	}
}

// dropBacklinks removes the arrows that end each note on a web page.
func dropBacklinks(body *html.Node) {
	for _, link := range dom.Find(body, atom.A) {
		if dom.HasClass(link, "footnote-backref") {
			if before := link.PrevSibling; before != nil && before.Type == html.TextNode {
				before.Data = strings.TrimSuffix(before.Data, "\u00a0")
			}
			dom.Remove(link)
		}
	}
}

// orderTables puts each table's parts where a browser shows them. A second head or foot is part of the body.
func orderTables(body *html.Node) {
	ranks := map[atom.Atom]int{atom.Caption: -2, atom.Thead: -1, atom.Tfoot: 1}
	for _, table := range dom.Find(body, atom.Table) {
		parts, seen := dom.Children(table), map[atom.Atom]*html.Node{}
		for _, part := range parts {
			switch first := seen[part.DataAtom]; {
			case first == nil || ranks[part.DataAtom] == 0:
				seen[part.DataAtom] = part
			case part.DataAtom == atom.Caption:
				dom.Append(first, append([]*html.Node{dom.NewText(" ")}, dom.Children(part)...)...)
				fallthrough
			default:
				dom.Rename(part, atom.Tbody)
			}
		}
		slices.SortStableFunc(parts, func(a, b *html.Node) int { return ranks[a.DataAtom] - ranks[b.DataAtom] })
		dom.Append(table, parts...)
	}
}
