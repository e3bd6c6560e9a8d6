package document

import (
	"strconv"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/appearance"
)

// More entries than this fill most of a page, so the text starts on the next.
const entriesBesideText = 16

// contents returns the table of contents, or nil. Whoever knows the pages fills in each .toc-page.
func (d *Document) contents(sections []section, settings *appearance.Settings, ids uniqueIDs) *html.Node {
	if !settings.TOC || len(sections) == 0 {
		return nil
	}
	title := dom.New(atom.H2, "toc-title", dom.NewText(d.Locale.Labels["contents"]))
	list := dom.New(atom.Ol, "")
	nav := dom.New(atom.Nav, "toc", dom.Set(title, "id", ids.take("contents")), list)
	entries := 0
	for _, s := range sections {
		if s.depth > settings.TOCDepth {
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
