package document

import (
	"slices"
	"strings"
	"sync"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// Tags are kept, removed with their content, or replaced by their content.
// Any other name in angle brackets is text.
const (
	keptTags = "a abbr address article aside b bdi bdo big blockquote br caption center cite code col colgroup data dd del" +
		" details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hgroup hr i img input ins kbd li" +
		" mark math meter nav ol p pre progress q rp rt ruby s samp section small span strike strong style sub summary sup svg" +
		" table tbody td tfoot th thead time tr tt u ul var wbr"
	removedTags   = "applet audio base canvas embed frame frameset iframe link meta object script template title video"
	unwrappedTags = "acronym area body button fieldset form head html label legend main map nobr noscript optgroup option" +
		" picture select source textarea track"

	// A parser takes all that follows one of these for its content, up to the closing tag.
	greedyTags = "audio canvas iframe math noscript object script select style svg template textarea title video"
	// SVG's animations can set any attribute, a link's address included.
	activeForeignTags = "animate animatemotion animatetransform script set"
)

// escapeStrayTags keeps as text what only looks like HTML, such as List<String>
// or a lone <script> in a sentence, which a browser would swallow.
func escapeStrayTags(markup string) string {
	var out strings.Builder
	out.Grow(len(markup))
	lower := sync.OnceValue(func() string { return strings.ToLower(markup) })
	// closersLeft counts, for each greedy tag that was met, the closing tags that no opening one has claimed.
	closersLeft := map[string]int{}
	foreign := 0
	for tokens := html.NewTokenizer(strings.NewReader(markup)); ; {
		kind := tokens.Next()
		if kind == html.ErrorToken {
			return out.String() + html.EscapeString(string(tokens.Raw()))
		}
		if kind != html.StartTagToken && kind != html.EndTagToken && kind != html.SelfClosingTagToken {
			out.Write(tokens.Raw())
			continue
		}
		raw := string(tokens.Raw()) // a copy, as reading the name changes the token's bytes
		tag, _ := tokens.TagName()
		name := string(tag)
		isText := foreign == 0 && !dom.Among(keptTags, name) && !dom.Among(removedTags, name) && !dom.Among(unwrappedTags, name)
		if kind != html.EndTagToken && dom.Among(greedyTags, name) {
			left, counted := closersLeft[name]
			if !counted {
				left = strings.Count(lower(), "</"+name)
			}
			isText, closersLeft[name] = left == 0, max(0, left-1)
		}
		switch {
		case isText:
			tokens.NextIsNotRawText()
			raw = html.EscapeString(raw)
		case name != "svg" && name != "math":
		case kind == html.StartTagToken:
			foreign++
		case kind == html.EndTagToken:
			foreign = max(0, foreign-1)
		}
		out.WriteString(raw)
	}
}

// isActive is true of the elements that go with their content.
func isActive(element *html.Node) bool {
	if element.Namespace != "" {
		return dom.Among(activeForeignTags, strings.ToLower(element.Data))
	}
	return dom.Among(removedTags, element.Data)
}

// sanitise removes all that could run, navigate, or load something by itself, and
// any attribute that we do not know. Links and images are checked later, and
// the browser is a second wall.
func (p *part) sanitise(parent *html.Node) {
	for _, node := range dom.Children(parent) {
		if node.Type != html.ElementNode {
			continue
		}
		if isActive(node) {
			if node.DataAtom != atom.Meta && node.DataAtom != atom.Title {
				p.report(nil, diag.Warnf(conversion.CodeHTMLRemoved, "the <%s> element is left out: a document cannot run scripts or embed other pages and media", node.Data))
			}
			dom.Remove(node)
			continue
		}
		p.sanitise(node)
		if node.Namespace == "" && !dom.Among(keptTags, node.Data) {
			dom.Replace(node, dom.Children(node)...)
			continue
		}
		if name := dom.Get(node, "name"); name != "" && node.DataAtom == atom.A && !dom.Has(node, "id") {
			dom.Set(node, "id", name)
		}
		node.Attr = slices.DeleteFunc(node.Attr, func(a html.Attribute) bool { return !isKnownAttribute(node, a) })
	}
}
