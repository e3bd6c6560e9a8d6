package document

import (
	"slices"
	"strconv"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

// More entries than this fill most of a page, so the text starts on the next.
const entriesBesideText = 16

// placeContents puts the contents where the author marked a place for them
// within the text. Otherwise it returns them, or nil, to stand before the text.
func (d *Document) placeContents(main *html.Node, sections []section, settings *appearance.Settings, ids uniqueIDs) *html.Node {
	marks := slices.DeleteFunc(dom.Find(main, atom.Div), func(div *html.Node) bool { return !dom.HasClass(div, markdown.ContentsMark) })
	defer func() {
		for _, mark := range marks {
			dom.Remove(mark)
		}
	}()
	if wanted := settings.TOC || len(marks) > 0 && !settings.Chosen("toc"); !wanted || len(sections) == 0 {
		return nil
	}
	settings.TOC = true // the writers go by this
	contents := d.contents(sections, settings, ids)
	// In a book, a chapter's mark is no place for the contents of the whole.
	if len(marks) == 0 || main.FirstChild != main.LastChild || dom.Content(main.FirstChild)[0] == marks[0] {
		return contents
	}
	d.ContentsInText = true
	dom.Replace(marks[0], contents)
	return nil
}

// contents returns the table of contents. Whoever knows the pages fills in each .toc-page.
func (d *Document) contents(sections []section, settings *appearance.Settings, ids uniqueIDs) *html.Node {
	title := dom.New(atom.H2, "toc-title", dom.NewText(d.Locale.Labels["contents"]))
	list := dom.New(atom.Ol, "")
	nav := dom.New(atom.Nav, "toc", dom.Set(title, "id", ids.take("contents")), list)
	entries := 0
	for _, s := range sections {
		if s.depth > settings.TOCDepth || dom.HasClass(s.node, "unlisted") || dom.HasClass(s.node, "no_toc") {
			continue
		}
		link := dom.New(atom.A, "",
			dom.New(atom.Span, "toc-text", copyInlines(s.node)...), dom.New(atom.Span, "toc-leader"), dom.New(atom.Span, "toc-page"))
		dom.Append(list, dom.New(atom.Li, "toc-"+strconv.Itoa(s.depth), dom.Set(link, "href", Fragment(dom.Get(s.node, "id")))))
		if entries++; s.depth > 1 && !dom.HasClass(nav, "nested") {
			dom.AddClass(nav, "nested")
		}
	}
	if settings.Cover || settings.BreakBeforeH1 || entries > entriesBesideText {
		dom.AddClass(nav, "own-page")
	}
	return nav
}
