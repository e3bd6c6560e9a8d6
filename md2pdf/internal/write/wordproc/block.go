package wordproc

import (
	"cmp"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

func (b *builder) block(node *html.Node, s scope) {
	b.close()
	if b.startsPage(node) && len(b.blocks) > 0 {
		b.pageBreak = true
	}
	b.bookmark(node)
	s = b.within(s, node)
	start := len(b.blocks)
	b.blockContent(node, s)
	b.close()
	if last := b.last(); last != nil && len(b.blocks) > start {
		last.KeepWithNext = last.KeepWithNext || dom.HasClass(node, "lead-in") || node.DataAtom == atom.Caption
		last.KeepWhole = last.KeepWhole || dom.HasClass(node, "short")
	}
	if after := computed.Inline(dom.Get(node, "style")).Value("break-after", "page-break-after"); after == "page" || after == "always" {
		b.pageBreak = true
	}
}

func (b *builder) startsPage(node *html.Node) bool {
	before := computed.Inline(dom.Get(node, "style")).Value("break-before", "page-break-before")
	isChapter := node.DataAtom == atom.H1 && b.Appearance.BreakBeforeH1 && !dom.HasClass(node, "title") && node.PrevSibling != nil
	isPart := node.DataAtom == atom.Article && node.Parent.DataAtom == atom.Main && node.PrevSibling != nil
	return isChapter || isPart || dom.HasClass(node, "page-break") || before == "page" || before == "always"
}

// within applies the attributes of a block or a cell.
func (b *builder) within(s scope, node *html.Node) scope {
	align := cmp.Or(computed.Inline(dom.Get(node, "style")).Value("text-align"), dom.Get(node, "align"))
	if node.DataAtom == atom.Center {
		align = "center"
	}
	if node.DataAtom == atom.Table {
		s.align = nil
	} else if align != "" {
		s.align = new(computed.Alignment(align, ""))
	}
	if direction := strings.ToLower(dom.Get(node, "dir")); direction == "rtl" || direction == "ltr" {
		s.rightToLeft = direction == "rtl"
	}
	s.element, s.format = node, b.styled(s.format, node)
	return s
}

func (b *builder) blockContent(node *html.Node, s scope) {
	switch tag := node.DataAtom; {
	case dom.HeadingLevel(node) > 0:
		b.heading(node, s)
	case dom.HasClass(node, "title-block") && node.Parent == b.Document.Body:
		b.titleBlock(node, s)
	case isContents(node):
		b.contents(node, s)
	case export.IsNoteList(node):
		// The notes are taken where their marks are.
	case tag == atom.Ul, tag == atom.Ol:
		b.list(node, s)
	case tag == atom.Table:
		b.table(node, s)
	case tag == atom.Blockquote:
		b.framed(node, b.style("Quote"), s)
	case b.alertStyle(node) != nil:
		b.framed(node, b.alertStyle(node), s)
	case dom.HasClass(node, "alert-title") && s.frame != nil && !b.Reader.Pages:
		s.format.Bold, s.format.Color = true, s.frame.Bar
		b.children(node, s)
		b.paragraph(s).KeepWithNext = true
	case tag == atom.Summary:
		s.format.Bold = true
		b.children(node, s)
		b.paragraph(s).KeepWithNext = true
	case tag == atom.Hr:
		b.paragraph(b.restyled(s, "Horizontal Line"))
	case tag == atom.Pre, dom.HasClass(node, "math-display") && dom.HasClass(node, "source"):
		s.verbatim, s.align = true, nil
		b.children(node, b.restyled(s, "Source Code"))
	case tag == atom.Figcaption, tag == atom.Caption:
		if figure := b.last(); tag == atom.Figcaption && figure != nil && figure.Style.Name == "Figure" {
			figure.KeepWithNext, figure.After = true, figure.Style.After/2
		}
		b.children(node, b.restyled(s, "caption"))
	default:
		b.children(node, b.restyled(s, b.plainStyle(node, s)))
	}
}

func isContents(node *html.Node) bool {
	hasTitle := node.FirstChild != nil && dom.HasClass(node.FirstChild, "toc-title")
	return node.DataAtom == atom.Nav && hasTitle && node.LastChild.DataAtom == atom.Ol
}

// plainStyle names the style of a block that differs from its parent in nothing else. An empty name keeps the parent's.
func (b *builder) plainStyle(node *html.Node, s scope) string {
	switch tag := node.DataAtom; {
	case dom.HasClass(node, "math-display"):
		return "Formula"
	case tag == atom.Figure && s.width == b.Sheet.TextWidth(), dom.HasClass(node, "diagram"):
		return "Figure"
	case tag == atom.P && dom.HasClass(node, "reference"):
		return "Bibliography"
	case tag == atom.Dt:
		return "Definition Term"
	case tag == atom.Dd:
		return "Definition"
	case tag == atom.P && s.style.Name == "Body Text" && s.align == nil && b.style("Body Text First Indent").FirstLine > 0:
		if last := b.last(); last != nil && strings.HasPrefix(last.Style.Name, "Body Text") {
			return "Body Text First Indent"
		}
	}
	return ""
}

// restyled changes the style, and keeps the text in line with a quotation or definition around it.
func (b *builder) restyled(s scope, name string) scope {
	if name == "" {
		return s
	}
	if s.style == s.frame || s.style.Name == "Definition" {
		s.indent += s.style.Start
	}
	s.style = b.style(name)
	return s
}

func (b *builder) alertStyle(node *html.Node) *Style {
	for _, kind := range computed.AlertKinds() {
		if dom.HasClass(node, "alert-"+kind) {
			return b.style("Alert " + capital(kind))
		}
	}
	return nil
}

// framed sets a quotation or an alert, apart from what is around it.
func (b *builder) framed(node *html.Node, style *Style, s scope) {
	s = b.restyled(s, style.Name)
	s.frame = style
	b.gap = b.blockGap()
	b.children(node, s)
	b.close()
	b.gap = b.blockGap()
}

func (b *builder) blockGap() float64 { return b.style("Figure").Before }
