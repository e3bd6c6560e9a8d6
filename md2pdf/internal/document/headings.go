package document

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

// uniqueIDs numbers repeats as GitHub does: a, a-1, a-2.
type uniqueIDs map[string]int

func (u uniqueIDs) take(wanted string) string {
	id := wanted
	for _, taken := u[id]; taken; _, taken = u[id] {
		u[wanted]++
		id = wanted + "-" + strconv.Itoa(u[wanted])
	}
	u[id] = 0
	return id
}

// assignIDs gives each heading an id, and keeps all ids apart from other parts'.
func (p *part) assignIDs(all uniqueIDs) {
	p.ids = map[string]string{}
	own := uniqueIDs{}
	for _, node := range dom.Find(p.article) {
		id := dom.Get(node, "id")
		if id == "" && dom.HeadingLevel(node) > 0 {
			id = cmp.Or(dom.Get(node, "data-slug"), markdown.Slug(dom.Line(node)), "section")
			id = own.take(id)
		}
		if id == "" || node.Namespace != "" { // a drawing refers to its own ids
			continue
		}
		unique := all.take(id)
		dom.Set(node, "id", unique)
		if p.ids[id] == "" {
			p.ids[id] = unique
		}
	}
	if p.Label != "" {
		p.ids[""] = all.take("part")
		dom.Set(p.article, "id", p.ids[""])
		dom.Set(p.article, "data-place", p.place(nil))
	}
}

// section is a heading with its depth in the outline.
type section struct {
	node  *html.Node
	depth int
}

var typedNumber = lazy.Pattern(`^(\d+(\.\d+)*\.?|[IVX]+\.|[A-Z](\.\d+)+|(?i:chapter|part|section|article) \w+[.:]?)(\s|$)`)

// Up to one heading in three may start with a number by chance, as "2024 in review" does.
const sectionsPerTypedNumber = 3

// outline finds the sections, and numbers them if asked to. A level that the
// author skipped adds no depth.
func outline(main *html.Node, settings *appearance.Settings) []section {
	var sections []section
	var open []int
	typed := 0
	for _, node := range dom.Find(main, dom.HeadingTags...) {
		if dom.HasClass(node, "title") || dom.Line(node) == "" {
			continue
		}
		for len(open) > 0 && open[len(open)-1] >= dom.HeadingLevel(node) {
			open = open[:len(open)-1]
		}
		open = append(open, dom.HeadingLevel(node))
		sections = append(sections, section{node, len(open)})
		if typedNumber().MatchString(dom.Line(node)) {
			typed++
		}
	}
	// A theme does not number what its author has numbered.
	if settings.NumberSections && (settings.Chosen("number-sections") || typed*sectionsPerTypedNumber <= len(sections)) {
		number(sections)
	}
	return sections
}

func number(sections []section) {
	const deepest = 4
	var counts [6]int
	for _, s := range sections {
		if dom.HasClass(s.node, "unnumbered") {
			continue
		}
		counts[s.depth-1]++
		clear(counts[s.depth:])
		if s.depth > deepest {
			continue
		}
		var figures []string
		for _, count := range counts[:s.depth] {
			figures = append(figures, strconv.Itoa(count))
		}
		s.node.InsertBefore(dom.NewText(" "), s.node.FirstChild)
		s.node.InsertBefore(dom.New(atom.Span, "section-number", dom.NewText(strings.Join(figures, "."))), s.node.FirstChild)
	}
}

func listHeadings(body *html.Node, sections []section) []Heading {
	depths := map[*html.Node]int{}
	for _, s := range sections {
		depths[s.node] = s.depth
	}
	var headings []Heading
	for _, node := range dom.Find(body, dom.HeadingTags...) {
		if dom.HasClass(node, "toc-title") {
			depths[node] = 1
		}
		if text := headingText(node); text != "" {
			headings = append(headings, Heading{Depth: depths[node], ID: dom.Get(node, "id"), Text: text})
		}
	}
	return headings
}

// headingText leaves out note marks, which would read as part of the last word.
func headingText(heading *html.Node) string {
	return dom.Line(dom.New(atom.Span, "", copyInlines(heading)...))
}

// copyInlines copies a heading's content, without its links, marks, images and ids.
func copyInlines(parent *html.Node) []*html.Node {
	var copies []*html.Node
	for node := range parent.ChildNodes() {
		switch {
		case node.DataAtom == atom.Img, node.Namespace != "", dom.HasClass(node, "footnote-ref"):
		case node.DataAtom == atom.A:
			copies = append(copies, copyInlines(node)...)
		default:
			twin := &html.Node{Type: node.Type, DataAtom: node.DataAtom, Data: node.Data, Attr: slices.Clone(node.Attr)}
			dom.Unset(twin, "id")
			dom.Append(twin, copyInlines(node)...)
			copies = append(copies, twin)
		}
	}
	return copies
}
