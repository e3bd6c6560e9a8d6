package epub

import (
	"cmp"
	"fmt"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/resource"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// semantics carries an element's epub:type. No HTML attribute can have this name, so no document can set it.
const semantics = "epub type"

// xhtml writes a chapter. Raw HTML may be obsolete or nested any way, and
// shops refuse a book for that, so it writes only what is valid where it stands.
type xhtml struct {
	*book
	strings.Builder
	file    string
	hasMath bool
}

// context is what the elements around a node allow.
type context struct {
	parent             string
	inlineOnly, inLink bool
}

func (x *xhtml) children(parent *html.Node, c context) {
	for _, node := range dom.Children(parent) {
		blank := node.Type == html.CommentNode || node.Type == html.TextNode && strings.Trim(node.Data, " \t\r\n") == ""
		if (c.parent == "ul" || c.parent == "ol") && node.DataAtom != atom.Li && !blank {
			x.WriteString(`<li class="task">`)
			x.node(node, context{parent: "li", inLink: c.inLink})
			x.WriteString(`</li>`)
		} else {
			x.node(node, c)
		}
	}
}

func (x *xhtml) node(node *html.Node, c context) {
	switch {
	case node.Type == html.TextNode:
		x.WriteString(textEscapes(node.Data))
	case node.Type != html.ElementNode, node.DataAtom == atom.Style, node.DataAtom == atom.Colgroup, node.DataAtom == atom.Wbr:
	case node.DataAtom == atom.Math && node.Namespace == "math":
		x.hasMath = true
		x.math(node)
	case dom.HasClass(node, "checkbox"):
		x.WriteString(export.Checkbox(node) + " ")
	default:
		x.element(node, c)
	}
}

// textEscapes leaves quotation marks legible.
func textEscapes(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(export.EscapeXML(text), "&#34;", `"`), "&#39;", "'")
}

func (x *xhtml) element(node *html.Node, c context) {
	tag := validTag(node, c)
	x.WriteString("<" + tag)
	x.attributes(node, tag)
	if dom.Among("br hr img", tag) {
		x.WriteString("/>")
		return
	}
	x.WriteString(">")
	if label := dom.Get(node, "data-label"); label != "" && dom.Among("from to cc abstract", dom.Get(node, "class")) {
		fmt.Fprintf(x, "<strong>%s:</strong> ", export.EscapeXML(label))
	}
	inlineOnly := c.inlineOnly || tag != "a" && !dom.Among(containerTags, tag)
	x.children(node, context{parent: tag, inlineOnly: inlineOnly, inLink: c.inLink || tag == "a"})
	x.WriteString("</" + tag + ">")
}

func (x *xhtml) attribute(key, value string) {
	if value != "" {
		fmt.Fprintf(x, ` %s="%s"`, key, export.EscapeXML(value))
	}
}

func (x *xhtml) attributes(node *html.Node, tag string) {
	x.attribute("id", validID(dom.Get(node, "id")))
	forPaper := func(class string) bool { return dom.Among("short lead-in word", class) }
	x.attribute("class", strings.Join(slices.DeleteFunc(strings.Fields(dom.Get(node, "class")), forPaper), " "))
	x.attribute("title", dom.Get(node, "title"))
	x.attribute("epub:type", dom.Get(node, semantics))
	if direction := strings.ToLower(dom.Get(node, "dir")); dom.Among("ltr rtl auto", direction) {
		x.attribute("dir", direction)
	}
	if language := validLanguage(dom.Get(node, "lang")); language != "" {
		x.attribute("lang", language)
		x.attribute("xml:lang", language)
	}
	if dom.Has(node, "hidden") {
		x.attribute("hidden", "hidden")
	}
	x.attribute("style", x.style(node))
	for _, key := range map[string][]string{"td": {"colspan", "rowspan"}, "th": {"colspan", "rowspan"}, "ol": {"start"}}[tag] {
		if n, err := strconv.Atoi(dom.Get(node, key)); err == nil && (n > 0 || key == "start") {
			x.attribute(key, strconv.Itoa(n))
		}
	}
	switch {
	case tag == "ol" && dom.Among("a A i I", dom.Get(node, "type")):
		x.attribute("type", dom.Get(node, "type"))
	case tag == "a" && dom.Has(node, "href"):
		x.attribute("href", x.address(node))
		if dom.HasClass(node, "footnote-number") {
			x.attribute("role", "doc-backlink")
		}
	case tag == "img":
		fmt.Fprintf(x, ` src="%s" alt="%s"`, x.addPicture(x.Pictures[node]), export.EscapeXML(dom.Get(node, "alt")))
	}
}

// style adds what obsolete attributes said to the element's own.
func (x *xhtml) style(node *html.Node) string {
	var rules []string
	align := computed.Alignment(dom.Get(node, "align"), "")
	if node.DataAtom == atom.Center {
		align = "center"
	}
	if align != "" && node.DataAtom != atom.Img && node.DataAtom != atom.Table {
		rules = append(rules, "text-align:"+align)
	}
	if color := computed.ParseColor(dom.Get(node, "color")); color != "" {
		rules = append(rules, "color:#"+string(color))
	}
	// A drawn picture has more dots than its size, and should grow with the type.
	if dom.HasClass(node, "drawn") || node.DataAtom == atom.Img && cmp.Or(dom.Get(node, "width"), dom.Get(node, "height")) != "" {
		width, _ := x.Size(node, x.Sheet.TextWidth(), x.Sheet.Height)
		rules = append(rules, fmt.Sprintf("width:%.1fem", width/x.Style.Body().Size))
	}
	if own := dom.Get(node, "style"); own != "" {
		rules = append(rules, computed.Inline(x.Relocate(x.Style.Expand(own), x.addAsset)).Declarations("direction", "unicode-bidi")...)
	}
	return strings.Join(rules, ";")
}

// address returns where a link leads, or nothing: a book can link to itself and the web, but to no file beside it.
func (x *xhtml) address(link *html.Node) string {
	if id, ok := export.Target(link); ok {
		return x.addressOf(id, x.file)
	}
	address := export.StrictAddress(dom.Get(link, "href"))
	parsed, err := url.Parse(address)
	if err != nil || parsed.Scheme == "" || parsed.Opaque+parsed.Host+parsed.Path == "" {
		x.Warn(document.CodeDeadLink, nil, "the link to %q is plain text: a book can link only to itself and the web; --merge joins chapters", resource.Unescape(dom.Get(link, "href")))
		return ""
	}
	return address
}

// addressOf returns the address of an id from a file.
func (b *book) addressOf(id, from string) string {
	home := b.homes[id]
	switch {
	case id == "top" || id == "" || home == "":
		return home
	case home == from:
		home = ""
	}
	return home + document.Fragment(validID(id))
}

// math writes MathML. KaTeX sometimes puts elements in a token, which may hold only text.
func (x *xhtml) math(node *html.Node) {
	if node.Type == html.TextNode {
		x.WriteString(textEscapes(node.Data))
		return
	}
	if node.Namespace != "math" || !isName(node.Data) {
		x.WriteString(textEscapes(dom.Text(node)))
		return
	}
	tag, attributes := node.Data, node.Attr
	if dom.Among("mi mn mo mtext", tag) && slices.ContainsFunc(dom.Children(node), func(n *html.Node) bool { return n.Namespace == "math" }) {
		tag, attributes = "mrow", nil
	}
	x.WriteString("<" + tag)
	if tag == "math" {
		x.attribute("xmlns", "http://www.w3.org/1998/Math/MathML")
	}
	for _, a := range attributes {
		if isValidInMath(tag, a) {
			x.attribute(a.Key, a.Val)
		}
	}
	x.WriteString(">")
	for child := range node.ChildNodes() {
		x.math(child)
	}
	x.WriteString("</" + tag + ">")
}
