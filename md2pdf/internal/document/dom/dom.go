// Package dom has the few tree operations that x/net/html leaves out.
package dom

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// New returns an element. The class may be empty, and the children may be nil or have a parent.
func New(tag atom.Atom, class string, children ...*html.Node) *html.Node {
	node := &html.Node{Type: html.ElementNode, DataAtom: tag, Data: tag.String()}
	AddClass(node, class)
	Append(node, children...)
	return node
}

// NewText returns a text node.
func NewText(text string) *html.Node { return &html.Node{Type: html.TextNode, Data: text} }

// Append moves the children that are not nil to the end of parent.
func Append(parent *html.Node, children ...*html.Node) {
	for _, child := range children {
		if child != nil {
			Remove(child)
			parent.AppendChild(child)
		}
	}
}

// Remove takes a node out of its tree.
func Remove(node *html.Node) {
	if node.Parent != nil {
		node.Parent.RemoveChild(node)
	}
}

// Replace puts other nodes, such as its children, where a node is.
func Replace(old *html.Node, nodes ...*html.Node) {
	for _, node := range nodes {
		Remove(node)
		old.Parent.InsertBefore(node, old)
	}
	Remove(old)
}

// Children lists a node's children, so that the caller may move them.
func Children(node *html.Node) []*html.Node { return slices.Collect(node.ChildNodes()) }

// Content lists the children that show: no comments and no bare white space.
func Content(node *html.Node) []*html.Node {
	return slices.DeleteFunc(Children(node), func(n *html.Node) bool {
		return n.Type == html.CommentNode || n.Type == html.TextNode && strings.TrimSpace(n.Data) == ""
	})
}

// Find lists the elements under root that have one of the tags, or all of them for none.
func Find(root *html.Node, tags ...atom.Atom) []*html.Node {
	var found []*html.Node
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && (len(tags) == 0 || slices.Contains(tags, node.DataAtom)) {
			found = append(found, node)
		}
	}
	return found
}

// Text returns all the text under a node.
func Text(root *html.Node) string {
	var text strings.Builder
	for node := range root.Descendants() {
		if node.Type == html.TextNode {
			text.WriteString(node.Data)
		} else if node.DataAtom == atom.Br {
			text.WriteString("\n")
		}
	}
	return text.String()
}

// Line returns a node's text on one line.
func Line(node *html.Node) string { return strings.Join(strings.Fields(Text(node)), " ") }

// Get returns an attribute's value, or "".
func Get(node *html.Node, key string) string {
	for _, attribute := range node.Attr {
		if attribute.Key == key {
			return attribute.Val
		}
	}
	return ""
}

// Has reports whether an attribute is there, even if empty.
func Has(node *html.Node, key string) bool {
	return slices.ContainsFunc(node.Attr, func(a html.Attribute) bool { return a.Key == key })
}

// Set sets an attribute, and returns the node.
func Set(node *html.Node, key, value string) *html.Node {
	Unset(node, key)
	node.Attr = append(node.Attr, html.Attribute{Key: key, Val: value})
	return node
}

// Unset removes an attribute.
func Unset(node *html.Node, key string) {
	node.Attr = slices.DeleteFunc(node.Attr, func(a html.Attribute) bool { return a.Key == key })
}

// AddClass adds a class, unless it is empty.
func AddClass(node *html.Node, class string) {
	if class != "" {
		Set(node, "class", strings.TrimSpace(Get(node, "class")+" "+class))
	}
}

// HasClass reports whether a node is of a class.
func HasClass(node *html.Node, class string) bool {
	classes := Get(node, "class")
	return strings.Contains(classes, class) && slices.Contains(strings.Fields(classes), class)
}

// Rename gives an element another tag.
func Rename(node *html.Node, tag atom.Atom) { node.DataAtom, node.Data = tag, tag.String() }

// HeadingTags are in order of level.
var HeadingTags = []atom.Atom{atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6}

// HeadingLevel is 1 to 6 for a heading, and 0 for anything else.
func HeadingLevel(node *html.Node) int { return slices.Index(HeadingTags, node.DataAtom) + 1 }

// SectionNumber returns the span that holds a heading's number, or nil.
func SectionNumber(heading *html.Node) *html.Node {
	if first := heading.FirstChild; first != nil && HasClass(first, "section-number") {
		return first
	}
	return nil
}

// IsBlock reports whether a node is an element that starts a line of its own.
func IsBlock(node *html.Node) bool {
	const tags = "address article aside blockquote caption center dd details div dl dt figcaption figure footer" +
		" h1 h2 h3 h4 h5 h6 header hgroup hr li main nav ol p pre section summary table ul"
	return node.Type == html.ElementNode && Among(tags, node.Data)
}

// Among reports whether a name, such as a tag, is in a list whose names are separated by single spaces.
func Among(list, name string) bool {
	return name != "" && !strings.Contains(name, " ") &&
		(list == name || strings.Contains(list, " "+name+" ") || strings.HasPrefix(list, name+" ") || strings.HasSuffix(list, " "+name))
}
