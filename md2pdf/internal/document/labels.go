package document

import (
	"strconv"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// labelled is a figure, table, listing, equation or section that @fig:a or @fig-a can refer to.
type labelled struct {
	node *html.Node
	// number is empty for a section that has none.
	number string
}

var (
	labelPattern = lazy.Pattern(`^([Ff]ig|[Tt]bl|[Ee]q|[Ss]ec|[Ll]st)[:-].`)
	// labelKinds leads to the names of the locale's labels.
	labelKinds = map[string]string{"fig": "figure", "tbl": "table", "eq": "equation", "sec": "section", "lst": "listing"}
)

// labelKind returns such as "figure", or "" for an id that is no label.
func labelKind(id string) string {
	if id == "" {
		return ""
	}
	if match := labelPattern().FindStringSubmatch(id); match != nil {
		return labelKinds[lowerFirst(match[1])]
	}
	return ""
}

// numberer counts each kind through the whole document.
type numberer struct {
	labels map[string]string
	counts map[string]int
	byID   map[string]labelled
}

// number numbers what is labelled under a node. The figures within a figure are its panels: 1a, 1b.
func (n numberer) number(parent *html.Node, figure string) {
	for _, node := range dom.Children(parent) {
		id, inner := dom.Get(node, "id"), figure
		switch kind := labelKind(id); {
		case kind == "section" && dom.HeadingLevel(node) > 0:
			number := ""
			if span := dom.SectionNumber(node); span != nil {
				number = dom.Text(span)
			}
			n.byID[id] = labelled{node, number}
		case kind == "", kind == "section", dom.HeadingLevel(node) > 0, node.Namespace != "":
		case kind == "equation":
			if dom.Has(node, "data-number") {
				n.byID[id] = labelled{node, dom.Get(node, "data-number")}
			}
		case kind == "figure" && figure != "":
			const letters = 26
			letter := string(rune('a' + n.counts[figure]%letters))
			n.counts[figure]++
			n.byID[id] = labelled{node, figure + letter}
			labelCaption(captionOf(node, kind), "("+letter+")", " ")
		case dom.IsBlock(node):
			n.counts[kind]++
			number := strconv.Itoa(n.counts[kind])
			n.byID[id] = labelled{node, number}
			labelCaption(captionOf(node, kind), n.labels[kind]+"\u00a0"+number, ": ")
			if kind == "figure" {
				inner = number
			}
		}
		n.number(node, inner)
	}
}

func labelCaption(caption *html.Node, label, separator string) {
	if len(dom.Content(caption)) > 0 {
		label += separator
	}
	caption.InsertBefore(dom.New(atom.Span, "caption-label", dom.NewText(label)), caption.FirstChild)
}

// captionOf finds or makes a block's caption. In Quarto's ::: blocks it is the last paragraph.
func captionOf(block *html.Node, kind string) *html.Node {
	content := dom.Content(block)
	for _, node := range content {
		if node.DataAtom == atom.Figcaption || node.DataAtom == atom.Caption {
			return node
		}
	}
	caption := dom.New(atom.Figcaption, "")
	if last := len(content) - 1; block.DataAtom == atom.Div && last > 0 && content[last].DataAtom == atom.P && len(dom.Find(content[last], atom.Img)) == 0 {
		dom.Append(caption, dom.Children(content[last])...)
		dom.Remove(content[last])
	}
	tables := dom.Find(block, atom.Table)
	switch {
	case block.DataAtom == atom.Table:
		dom.Rename(caption, atom.Caption)
		block.InsertBefore(caption, block.FirstChild)
	case kind == "table" && len(tables) == 1:
		own := captionOf(tables[0], kind)
		dom.Append(own, dom.Children(caption)...)
		return own
	case block.DataAtom == atom.Div, block.DataAtom == atom.Figure:
		if dom.Append(block, caption); kind == "figure" {
			dom.Rename(block, atom.Figure)
		}
	default:
		return titleAbove(block)
	}
	return caption
}

// titleAbove finds or makes the title of a listing.
func titleAbove(block *html.Node) *html.Node {
	title := block.PrevSibling
	for title != nil && title.Type != html.ElementNode {
		title = title.PrevSibling
	}
	if title == nil || !dom.HasClass(title, "listing-title") {
		title = dom.New(atom.P, "listing-title lead-in")
		block.Parent.InsertBefore(title, block)
	}
	return title
}
