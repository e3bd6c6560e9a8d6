package document

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// crossReference numbers what is labelled, and turns @fig:a into a link that says
// "Figure 1". The mentions that are left after this are plain text.
func (d *Document) crossReference(parts []*part) {
	if parts[0].Syntax.OnlyGFM {
		return
	}
	n := numberer{labels: d.Locale.Labels, counts: map[string]int{}, byID: map[string]labelled{}}
	for _, p := range parts {
		n.number(p.article, "")
	}
	for _, p := range parts {
		r := referrer{part: p, numberer: n}
		for _, group := range mentionGroups(p.article) {
			r.dropBrackets(group)
		}
		for _, node := range dom.Find(p.article, atom.Span) {
			if isMention(node) {
				dom.Replace(node, r.reference(node)...)
			}
		}
	}
}

type referrer struct {
	*part
	numberer
}

// target prefers the label in the same file, since chapters may use one twice.
func (r referrer) target(key string) (labelled, bool) {
	for _, id := range []string{r.ids[key], r.ids[lowerFirst(key)], key, lowerFirst(key)} {
		if target, found := r.byID[id]; found {
			return target, true
		}
	}
	return labelled{}, false
}

func lowerFirst(key string) string {
	first := min(len(key), 1)
	return strings.ToLower(key[:first]) + key[first:]
}

// dropBrackets makes "@fig:a, @fig:b" of "[@fig:a; @fig:b]". Brackets that hold more than references stay.
func (r referrer) dropBrackets(group mentionGroup) {
	saysMore := func(m mention) bool {
		_, found := r.target(m.key)
		prefix := m.before()
		isLabel := !strings.Contains(prefix, " ") && r.endsInLabel(prefix+" ", labelKind(m.key))
		return !found || prefix != "" && !isLabel
	}
	if !group.bracketed || slices.ContainsFunc(group.mentions, saysMore) {
		return
	}
	dom.Remove(group.nodes[0])
	dom.Remove(group.nodes[len(group.nodes)-1])
	for _, node := range group.nodes {
		if isSign(node, ";") {
			node.Data = ","
		}
	}
	for _, m := range group.mentions {
		if m.short {
			m.node.PrevSibling.Data = strings.TrimSuffix(m.node.PrevSibling.Data, "-")
			dom.Set(m.node, "data-short", "")
		}
	}
}

// reference returns what takes the place of a mention.
func (r referrer) reference(mention *html.Node) []*html.Node {
	key := dom.Get(mention, "data-mention")
	kind := labelKind(key)
	target, found := r.target(key)
	isLinkText := slices.ContainsFunc(slices.Collect(mention.Ancestors()), func(n *html.Node) bool { return n.DataAtom == atom.A })
	if !found {
		// @sec-team may be a name, in a document that has no labels.
		mayBeName := !strings.Contains(key, ":") && len(r.byID) == 0 && kind != "figure" && kind != "table"
		if kind != "" && !isLinkText && !mayBeName {
			r.report(mention, diag.Warnf(CodeDeadLink, "@%s is printed as typed: no %s has the label {#%[1]s}", key, kind))
		}
		return dom.Children(mention)
	}
	words := r.labels[kind] + "\u00a0" + target.number
	before := mention.PrevSibling
	switch {
	case target.number == "":
		words = headingText(target.node)
	case dom.Has(mention, "data-short"), before != nil && before.Type == html.TextNode && r.endsInLabel(before.Data, kind):
		words = target.number
	}
	if isLinkText {
		return []*html.Node{dom.NewText(words)}
	}
	return []*html.Node{dom.Set(dom.New(atom.A, "cross-reference", dom.NewText(words)), "href", Fragment(dom.Get(target.node, "id")))}
}

var (
	lastWord = lazy.Pattern(`(\pL+)\.?[\s\x{a0}~]+\(?$`)
	// The words that authors put before a number themselves, besides the locale's.
	typedLabels = map[string]string{
		"figure": "fig figs figure figures abb", "table": "tab tbl table tables", "equation": "eq eqs eqn equation equations gl",
		"section": "sec sect section sections chapter appendix", "listing": "lst listing listings",
	}
)

// endsInLabel finds "Fig. " and its like, after which a reference is only a number.
func (r referrer) endsInLabel(text, kind string) bool {
	match := lastWord().FindStringSubmatch(text)
	return match != nil && (dom.Among(typedLabels[kind], strings.ToLower(match[1])) || strings.EqualFold(match[1], r.labels[kind]))
}
