package document

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/diag"
	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/citation"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// citer turns a document's mentions of works into citations.
type citer struct {
	bibliography
	list    *citation.List
	entries map[string]*citation.Entry
	// ids has the id of each key's entry in the reference list.
	ids    map[string]string
	warned map[string]bool
}

// cite writes the citations, and adds the list of the works that they name.
func (d *Document) cite(parts []*part, ids uniqueIDs) {
	first := parts[0]
	if first.Syntax.OnlyGFM {
		return
	}
	c := citer{bibliography: readBibliography(parts), entries: map[string]*citation.Entry{}, ids: map[string]string{}, warned: map[string]bool{}}
	groups := make([][]mentionGroup, len(parts))
	var keys []string
	for i, p := range parts {
		groups[i] = mentionGroups(p.article)
		for _, group := range groups[i] {
			for _, m := range group.mentions {
				c.check(p, group, m)
				keys = append(keys, m.key)
			}
		}
	}
	works := c.worksOf(append(keys, c.uncited(first)...), ids)
	if len(works) == 0 {
		return
	}
	style := first.citationStyle()
	c.list = citation.NewList(works, style, citation.Terms{Language: d.Locale.Tag, And: d.Locale.Labels["and"], NoDate: d.Locale.Labels["no-date"]})
	for _, entry := range c.list.Entries {
		c.entries[entry.Key] = entry
	}
	listed := first.Fields.Get("suppress-bibliography") != "true"
	for _, group := range slices.Concat(groups...) {
		c.write(group, listed && first.Fields.Get("link-citations") != "false")
	}
	if listed {
		d.placeReferences(parts, c.references(style), ids)
	}
}

// Most keys hold a year, and few people's names do.
var keyWithYear = lazy.Pattern(`\pL.*(1[5-9]|20)\d\d`)

// check warns of a key that is unknown, unless it may well be a name.
func (c citer) check(p *part, group mentionGroup, m mention) {
	if _, known := c.works[m.key]; known || c.unread || c.warned[m.key] || labelKind(m.key) != "" {
		return
	}
	switch hasYear := keyWithYear().MatchString(m.key); {
	case c.named && (group.bracketed || hasYear):
		c.warned[m.key] = true
		p.report(m.node, diag.Warnf(conversion.CodeUnknownCitation, "@%s is printed as typed: the bibliography has no such key", m.key))
	case group.bracketed && hasYear && len(c.warned) == 0:
		c.warned[m.key] = true
		p.report(m.node, diag.Warnf(conversion.CodeUnknownCitation, `citations such as @%s are printed as typed: name a file under "bibliography" in the front matter`, m.key))
	}
}

// uncited returns the keys that "nocite" adds to the list; @* stands for all.
func (c citer) uncited(p *part) []string {
	var keys []string
	for _, key := range strings.FieldsFunc(p.Fields.Get("nocite"), func(r rune) bool { return strings.ContainsRune("@,;[] \t\n", r) }) {
		if key == "*" {
			return c.keys
		}
		if _, known := c.works[key]; !known && c.named && !c.unread {
			p.report(nil, diag.Warnf(conversion.CodeUnknownCitation, `@%s in "nocite" is left out: the bibliography has no such key`, key))
		}
		keys = append(keys, key)
	}
	return keys
}

// worksOf returns each known work once, and gives it an id.
func (c citer) worksOf(keys []string, ids uniqueIDs) []citation.Work {
	var works []citation.Work
	for _, key := range keys {
		if work, known := c.works[key]; known && c.ids[key] == "" {
			works, c.ids[key] = append(works, work), ids.take("ref-"+key)
		}
	}
	return works
}

// write leaves a group as typed if it names no work.
func (c citer) write(group mentionGroup, linked bool) {
	var cites []citation.Cite
	for _, m := range group.mentions {
		cite := citation.Cite{Entry: c.entries[m.key], Prefix: m.before(), Suffix: strings.TrimRight(markupOf(m.suffix), " \n"), OmitAuthor: m.short}
		if linked {
			cite.Address = Fragment(c.ids[m.key])
		}
		if cite.Entry == nil {
			cite.Typed = markupOf([]*html.Node{m.node})
		}
		// As in Pandoc, a comma comes before a page.
		if page := strings.TrimSpace(cite.Suffix); page != "" && !strings.HasPrefix(page, ",") && (!group.bracketed || locator().MatchString(page)) {
			cite.Suffix = ", " + page
		}
		cites = append(cites, cite)
	}
	switch {
	case !slices.ContainsFunc(cites, func(c citation.Cite) bool { return c.Entry != nil }):
	case group.bracketed:
		group.replaceWith(fromMarkup(atom.Span, "citation", c.list.Parenthetical(cites)))
	default:
		group.replaceWith(fromMarkup(atom.Span, "citation", c.list.Narrative(cites)))
	}
}

var locator = lazy.Pattern(`^(\pL{1,5}\.|§+)?[\s\x{a0}]*\d`)

// fromMarkup takes HTML that is checked already, or that the citation package wrote.
func fromMarkup(tag atom.Atom, class, markup string) *html.Node {
	parent := dom.New(tag, class)
	nodes, err := html.ParseFragment(strings.NewReader(markup), parent)
	if err != nil {
		nodes = []*html.Node{dom.NewText(markup)}
	}
	dom.Append(parent, nodes...)
	return parent
}

func (c citer) references(style citation.Style) *html.Node {
	listTag, entryTag := atom.Div, atom.P
	if style == citation.Numeric {
		listTag, entryTag = atom.Ol, atom.Li
	}
	list := dom.New(listTag, "references")
	for _, entry := range c.list.Entries {
		dom.Append(list, dom.Set(fromMarkup(entryTag, "reference", c.list.Reference(entry)), "id", c.ids[entry.Key]))
	}
	return list
}

// placeReferences puts the list in the element whose id is "refs", or else at the
// end, before the notes. There it gets a heading, unless the text ends in one.
func (d *Document) placeReferences(parts []*part, list *html.Node, ids uniqueIDs) {
	topLevel := len(dom.HeadingTags) + 1
	for _, p := range parts {
		for _, node := range dom.Find(p.article) {
			if level := dom.HeadingLevel(node); level > 0 && !dom.HasClass(node, "title") {
				topLevel = min(topLevel, level)
			} else if node.DataAtom == atom.Div && dom.Get(node, "id") == "refs" {
				dom.Append(node, list)
				return
			}
		}
	}
	article := parts[len(parts)-1].article
	var notes *html.Node
	blocks := dom.Content(article)
	if last := len(blocks) - 1; last >= 0 && dom.HasClass(blocks[last], "footnotes") {
		notes, blocks = blocks[last], blocks[:last]
	}
	if last := len(blocks) - 1; last >= 0 && dom.HeadingLevel(blocks[last]) > 0 {
		dom.AddClass(blocks[last], "unnumbered")
	} else {
		tag := atom.H2
		if topLevel <= len(dom.HeadingTags) {
			tag = dom.HeadingTags[topLevel-1]
		}
		title := cmp.Or(parts[0].Fields.Get("reference-section-title"), d.Locale.Labels["references"])
		article.InsertBefore(dom.Set(dom.New(tag, "unnumbered", dom.NewText(title)), "id", ids.take("references")), notes)
	}
	article.InsertBefore(list, notes)
}
