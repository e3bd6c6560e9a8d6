package document

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// mention is an @key, with what its author typed around it within brackets.
type mention struct {
	node           *html.Node
	key            string
	prefix, suffix []*html.Node
	// short says that a hyphen comes first, to leave out the author or the word "Figure".
	short bool
}

// mentionGroup is "[see @a, p. 4; @b]", a bare "@a", or "@a [p. 4]".
type mentionGroup struct {
	mentions  []mention
	bracketed bool
	// nodes are the siblings that it spans, brackets included.
	nodes []*html.Node
}

// withTitleBlock puts the title block before the parts, as one of its own, since an abstract may cite.
func withTitleBlock(title *html.Node, parts []*part) []*part {
	if title == nil {
		return parts
	}
	front := *parts[0]
	front.article = title
	return append([]*part{&front}, parts...)
}

func isMention(node *html.Node) bool {
	return node.DataAtom == atom.Span && dom.Has(node, "data-mention")
}

// mentionGroups lists the groups in reading order. In a link's text, an @ starts a name.
func mentionGroups(parent *html.Node) []mentionGroup {
	if parent.DataAtom == atom.A || parent.DataAtom == atom.Code {
		return nil
	}
	var starts map[*html.Node]mentionGroup
	for child := range parent.ChildNodes() {
		if isMention(child) {
			starts = groupSiblings(splitAtSigns(parent))
			break
		}
	}
	var groups []mentionGroup
	for node := parent.FirstChild; node != nil; node = node.NextSibling {
		if group, found := starts[node]; found {
			groups, node = append(groups, group), group.nodes[len(group.nodes)-1]
		} else {
			groups = append(groups, mentionGroups(node)...)
		}
	}
	return groups
}

var signOrWords = lazy.Pattern(`[\[\];]|[^\[\];]+`)

// splitAtSigns gives each bracket and semicolon a text node of its own, and returns the children.
func splitAtSigns(parent *html.Node) []*html.Node {
	for _, node := range dom.Children(parent) {
		if node.Type == html.TextNode && len(node.Data) > 1 && strings.ContainsAny(node.Data, "[];") {
			var pieces []*html.Node
			for _, piece := range signOrWords().FindAllString(node.Data, -1) {
				pieces = append(pieces, dom.NewText(piece))
			}
			dom.Replace(node, pieces...)
		}
	}
	return dom.Children(parent)
}

func isSign(node *html.Node, sign string) bool {
	return node.Type == html.TextNode && node.Data == sign
}

// groupSiblings returns the groups by their first node. One may lie within another.
func groupSiblings(nodes []*html.Node) map[*html.Node]mentionGroup {
	groups := map[*html.Node]mentionGroup{}
	open := -1
	for i, node := range nodes {
		switch {
		case isMention(node):
			groups[node] = mentionGroup{mentions: []mention{{node: node, key: dom.Get(node, "data-mention")}}, nodes: nodes[i : i+1]}
		case isSign(node, "["):
			open = i
		case isSign(node, "]") && open >= 0:
			inside := nodes[open+1 : i]
			if mentions := readMentions(inside); mentions != nil {
				groups[nodes[open]] = mentionGroup{mentions: mentions, bracketed: true, nodes: nodes[open : i+1]}
			} else if bare := open - 2; bare >= 0 && isMention(nodes[bare]) && isSign(nodes[open-1], " ") && !slices.ContainsFunc(inside, isMention) {
				located := groups[nodes[bare]]
				located.mentions[0].suffix, located.nodes = inside, nodes[bare:i+1]
				groups[nodes[bare]] = located
			}
			open = -1
		}
	}
	return groups
}

// readMentions returns nil unless each part between semicolons has a key.
func readMentions(nodes []*html.Node) []mention {
	var mentions []mention
	for len(nodes) > 0 {
		end := slices.IndexFunc(nodes, func(n *html.Node) bool { return isSign(n, ";") })
		if end < 0 {
			end = len(nodes)
		}
		at := slices.IndexFunc(nodes[:end], isMention)
		if at < 0 {
			return nil
		}
		m := mention{node: nodes[at], key: dom.Get(nodes[at], "data-mention"), prefix: nodes[:at], suffix: nodes[at+1 : end]}
		m.short = at > 0 && nodes[at-1].Type == html.TextNode && strings.HasSuffix(nodes[at-1].Data, "-")
		mentions, nodes = append(mentions, m), nodes[min(end+1, len(nodes)):]
	}
	return mentions
}

// before returns the HTML before the key.
func (m mention) before() string {
	markup := markupOf(m.prefix)
	if m.short {
		markup = strings.TrimSuffix(markup, "-")
	}
	return strings.TrimSpace(markup)
}

func markupOf(nodes []*html.Node) string {
	var markup strings.Builder
	for _, node := range nodes {
		_ = html.Render(&markup, node) // a Builder takes all
	}
	return markup.String()
}

// replaceWith puts other nodes in the group's place.
func (g mentionGroup) replaceWith(nodes ...*html.Node) {
	for _, node := range g.nodes[1:] {
		dom.Remove(node)
	}
	dom.Replace(g.nodes[0], nodes...)
}
