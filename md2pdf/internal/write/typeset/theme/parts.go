package theme

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// part gathers the selectors that match one element, in four tiers that stand in for CSS specificity.
type part struct {
	*html.Node
	byTag, byClass, byPlace, last []string
}

func selectorsOf(node *html.Node) tiers {
	p := &part{Node: node, byTag: []string{node.Data}}
	for class := range strings.FieldsSeq(dom.Get(node, "class")) {
		p.byClass = append(p.byClass, "."+class, node.Data+"."+class)
	}
	switch node.DataAtom {
	case atom.H1, atom.H2, atom.H3, atom.H4, atom.H5, atom.H6:
		p.heading()
	case atom.P:
		p.paragraph()
	case atom.Ul, atom.Ol, atom.Li:
		p.list()
	case atom.Tr, atom.Th, atom.Td:
		p.cell()
	case atom.Hr:
		when(&p.byTag, p.isIn(atom.Article), "article > hr")
	case atom.Pre, atom.Table:
		isQuoted := slices.ContainsFunc(slices.Collect(node.Ancestors()), func(n *html.Node) bool { return n.DataAtom == atom.Blockquote })
		when(&p.byTag, isQuoted, ":where(blockquote) :where(pre, code, kbd, samp, table)", ":where(blockquote) :where(pre, table)", ":where(blockquote "+node.Data+")")
		when(&p.byPlace, dom.HasClass(Previous(node), "listing-title"), ".listing-title + pre")
	case atom.Blockquote:
		when(&p.byClass, len(dom.Find(node, atom.Pre, atom.Table)) > 0, "blockquote:has(pre, table)")
	case atom.Nav:
		when(&p.byClass, p.has("toc") && p.isIn(atom.Article), "article > .toc")
	case atom.Span:
		when(&p.byPlace, p.has("badge"), ".missing-image.badge")
	case atom.Figure:
		when(&p.byClass, len(dom.Find(node, atom.Figcaption)) == 0, "figure:not(:has(figcaption))")
	}
	p.titleBlock()
	p.opening()
	return tiers{p.byTag, p.byClass, p.byPlace, p.last}
}

func when(list *[]string, holds bool, selectors ...string) {
	if holds {
		*list = append(*list, selectors...)
	}
}

func (p *part) isIn(tags ...atom.Atom) bool { return slices.Contains(tags, p.Parent.DataAtom) }

func (p *part) has(class string) bool { return dom.HasClass(p.Node, class) }

func sibling(node *html.Node, step func(*html.Node) *html.Node) *html.Node {
	for node = step(node); node != nil; node = step(node) {
		if node.Type == html.ElementNode {
			return node
		}
	}
	return &html.Node{}
}

// Previous returns the element before a node, or else an empty node.
func Previous(node *html.Node) *html.Node {
	return sibling(node, func(n *html.Node) *html.Node { return n.PrevSibling })
}

// Next returns the element after a node, or else an empty node.
func Next(node *html.Node) *html.Node {
	return sibling(node, func(n *html.Node) *html.Node { return n.NextSibling })
}

func isFirst(node *html.Node) bool { return Previous(node).Data == "" }

func isLast(node *html.Node) bool { return Next(node).Data == "" }

func (p *part) heading() {
	level, before := dom.HeadingLevel(p.Node), Previous(p.Node)
	when(&p.byTag, level > 1 && dom.HeadingLevel(before) > 0, ":where(h1, h2, h3, h4, h5) + :is(h2, h3, h4, h5, h6)")
	when(&p.byClass, dom.HeadingLevel(before) > 0, before.Data+" + "+p.Data)
	when(&p.byClass, !p.has("title"), p.Data+":not(.title)")
	when(&p.byClass, !p.has("title") && level <= 2, ":is(h1, h2):not(.title)")
	when(&p.byClass, p.has("toc-title"), ".toc .toc-title")
	if p.isIn(atom.Article) && level <= 2 {
		when(&p.byClass, true, "article :is(h1, h2)")
		when(&p.byPlace, !isFirst(p.Node), "article > :is(h1, h2):not(:first-child)")
		when(&p.byPlace, level == 1 && Next(p.Node).DataAtom == atom.H2, "article > h1:has(+ h2)")
	}
}

func (p *part) paragraph() {
	before, inArticle := Previous(p.Node), p.isIn(atom.Article)
	when(&p.byTag, before.DataAtom == atom.P && p.isIn(atom.Article, atom.Blockquote), ":where(article, blockquote) > p + p")
	when(&p.byTag, p.isIn(atom.Li, atom.Dd), ":is(li, dd) > p")
	when(&p.byClass, inArticle && !dom.HasClass(before, "math-display"), "article > p:not(.math-display + p)")
	when(&p.byClass, dom.HasClass(p.Parent, "alert"), ".alert > p")
	when(&p.byClass, dom.HasClass(p.Parent, "abstract") && before.DataAtom == atom.P, ".title-block .abstract > p + p")
	when(&p.byClass, dom.HasClass(p.Parent, "references"), ".references > :is(p, li)")
	when(&p.byPlace, p.has("alert-title"), ".alert > .alert-title")
	when(&p.byPlace, inArticle && isFirst(p.Node) && isFirst(p.Parent),
		"article:first-child > p:first-child", "main:first-of-type > :first-child > p:first-child")
}

func (p *part) list() {
	const manyItems = 10
	depth, inContents, nested := 0, false, false
	for outer := range p.Ancestors() {
		if outer.DataAtom == atom.Ol {
			depth++
		}
		nested = nested || outer.DataAtom == atom.Li
		if outer.DataAtom == atom.Nav && dom.HasClass(outer, "toc") {
			inContents = true
			when(&p.byPlace, p.has("toc-1") && dom.HasClass(outer, "nested"), ".toc.nested .toc-1")
		}
	}
	when(&p.byClass, inContents, ".toc "+p.Data)
	if p.DataAtom == atom.Li {
		when(&p.byTag, nested, "li li")
		return
	}
	when(&p.byClass, p.isIn(atom.Li), "li > :is(ul, ol)", "li > :is(ul, ol, p)")
	if p.DataAtom == atom.Ol && !inContents {
		when(&p.byTag, depth >= 1 && !dom.Has(p.Node, "type"), "ol ol:not([type])")
		when(&p.byTag, depth >= 2 && !dom.Has(p.Node, "type"), "ol ol ol:not([type])")
		when(&p.byClass, dom.Has(p.Node, "start") || len(dom.Content(p.Node)) >= manyItems, "ol[start]")
	}
}

func (p *part) cell() {
	if p.DataAtom != atom.Tr {
		when(&p.byClass, p.DataAtom == atom.Th && p.Parent.Parent.DataAtom == atom.Thead, "thead th")
		when(&p.byPlace, isLast(p.Node), ":is(th, td):last-child")
	}
}

// Stripe selects every second row of a table's body. The table's setter counts them.
const Stripe = "tbody tr:nth-child(even)"

func (p *part) titleBlock() {
	if p.has("title-block") {
		when(&p.byPlace, p.has("cover"), ".title-block.cover")
		when(&p.byPlace, !p.has("cover"), ".title-block:not(.cover)")
		when(&p.last, p.FirstChild != nil && dom.HasClass(p.FirstChild, "cover-image"), ".title-block.cover:has(> .cover-image)")
		return
	}
	if !dom.HasClass(p.Parent, "title-block") {
		return
	}
	when(&p.byClass, true, ".title-block "+p.Data)
	cover := dom.HasClass(p.Parent, "cover")
	for class := range strings.FieldsSeq(dom.Get(p.Node, "class")) {
		when(&p.byPlace, true, ".title-block ."+class)
		when(&p.byPlace, cover, ".cover ."+class, ".cover > ."+class)
		when(&p.byPlace, !cover, ".title-block:not(.cover) > ."+class)
		for _, group := range []string{".from, .to, .cc", ".from, .to", ".author, .date", ".author, .from", ".title, .subtitle", ".title, .subtitle, .abstract"} {
			if slices.Contains(strings.Split(group, ", "), "."+class) {
				when(&p.byPlace, true, ".title-block :is("+group+")")
				when(&p.byPlace, !cover, ".title-block:not(.cover) :is("+group+")")
			}
		}
	}
	endsLetterhead := p.has("from") || p.has("author") && !dom.HasClass(Next(p.Node), "from")
	when(&p.byPlace, endsLetterhead, ".title-block :is(.from, .author:not(:has(+ .from)))")
	when(&p.byPlace, p.has("title") && dom.Get(p.Node, "align") == "center", `.title-block .title[align="center"]`)
	when(&p.last, !cover, ".title-block:not(.cover) > *")
	when(&p.last, !cover && !isLast(p.Node) && !p.has("subtitle"), ".title-block:not(.cover) > :not(:last-child, .subtitle)")
	when(&p.last, !cover && p.has("title"), ".title-block:not(.cover) > .title")
	if !cover && !p.has("abstract") {
		when(&p.byPlace, true, ".title-block:not(.cover) > :not(.abstract)")
		when(&p.byPlace, !p.has("subtitle"), ".title-block:not(.cover) > :not(.abstract, .subtitle)")
		when(&p.byPlace, p.has("from") && dom.HasClass(Previous(p.Node), "author"), ".title-block:not(.cover) > .author + .from")
	}
}

// opening adds the selectors of a block that starts or ends the one around it.
func (p *part) opening() {
	inArticle := p.isIn(atom.Article)
	when(&p.byPlace, inArticle && isFirst(p.Node), "main > article > :first-child")
	when(&p.byPlace, inArticle && Previous(p.Node).DataAtom == atom.Hr, "article > hr + *")
	closes := isLast(p.Node) && (p.isIn(atom.Blockquote, atom.Details, atom.Td, atom.Th) || dom.HasClass(p.Parent, "alert"))
	when(&p.byPlace, closes, ":is(blockquote, .alert, details, td, th) > :last-child")
	if (inArticle || p.isIn(atom.Details)) && dom.Among("p h1 h2 h3 h4 h5 h6 ul ol dl summary", p.Data) {
		when(&p.last, true, ":is(article, .footnotes, details) > :is(p, h1, h2, h3, h4, h5, h6, ul, ol, dl, summary)")
		when(&p.last, !dom.Among("p ul ol dl", p.Data), ":is(article, .footnotes, details) > :is(h1, h2, h3, h4, h5, h6, summary)")
	}
	when(&p.byPlace, p.has("reference") && dom.HasClass(p.Parent, "references"), ".references > p.reference")
	when(&p.byPlace, p.has("own-page"), ".toc.own-page")
	when(&p.byPlace, p.has("math") && p.has("source"), ".math.source")
}
