package document

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/markdown/highlight"
)

// A block up to this size is kept on one page. Moving a longer one whole would leave too large a gap.
const (
	shortLines        = 15
	shortRows         = 7
	shortTableBytes   = 900
	shortQuoteBytes   = 450
	shortListingBytes = 1800
)

// A word of code up to this long, such as --option, is not broken at its hyphens.
const shortWordBytes = 24

// shapeBlocks turns Markdown's conventions into elements that a theme can style.
func (p *part) shapeBlocks() {
	for _, node := range dom.Find(p.article) {
		switch node.DataAtom {
		case atom.Blockquote:
			p.shapeQuote(node)
		case atom.P:
			shapeParagraph(node)
		case atom.Pre:
			shapeListing(node)
		case atom.Table:
			shapeTable(node)
		case atom.Input:
			shapeInput(node)
		case atom.A:
			dom.Unset(node, "role") // a note's mark would lose its tag as a link
		case atom.Code:
			if text := dom.Text(node); node.Parent.DataAtom != atom.Pre && len(text) <= shortWordBytes && !strings.Contains(text, " ") {
				dom.AddClass(node, "word")
			}
		case atom.Details:
			dom.Set(node, "open", "")
		case atom.Dt, atom.Dd, atom.Summary:
			dom.Set(node, "role", "paragraph") // or the PDF has no tag for it
		case atom.Div, atom.Span:
			if dom.HasClass(node, "math") || dom.HasClass(node, "diagram") {
				dom.Set(node, "data-place", p.place(node))
			} else if dom.HasClass(node, "alert") && node.DataAtom == atom.Div {
				shapeAlert(node)
			}
		}
	}
	removeAsides(p.article)
	markPageBreaks(p.article)
}

var alertMark = lazy.Pattern(`(?i)^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)`)

func (p *part) shapeQuote(quote *html.Node) {
	if len(dom.Text(quote)) <= shortQuoteBytes {
		dom.AddClass(quote, "short")
	}
	content := dom.Content(quote)
	if len(content) == 0 || content[0].DataAtom != atom.P || content[0].FirstChild == nil {
		return
	}
	opening, text := content[0], content[0].FirstChild
	mark := alertMark().FindStringSubmatch(text.Data)
	if text.Type != html.TextNode || mark == nil {
		return
	}
	text.Data = text.Data[len(mark[0]):]
	if next := text.NextSibling; text.Data == "" && next != nil && next.DataAtom == atom.Br {
		dom.Remove(next)
	}
	kind := strings.ToLower(mark[1])
	quote.InsertBefore(dom.New(atom.P, "alert-title", dom.NewText(p.doc.Locale.Labels[kind])), opening)
	if len(dom.Content(opening)) == 0 {
		dom.Remove(opening)
	}
	// The role keeps the PDF's tag, which tells readers that this stands apart.
	dom.Rename(quote, atom.Div)
	dom.AddClass(dom.Set(quote, "role", "blockquote"), "alert alert-"+kind)
}

// shapeAlert treats the alerts of other dialects as shapeQuote does GitHub's.
func shapeAlert(alert *html.Node) {
	if len(dom.Text(alert)) <= shortQuoteBytes {
		dom.AddClass(alert, "short")
	}
	dom.Set(alert, "role", "blockquote")
}

// shapeParagraph makes a figure of an image that stands alone, linked or not.
func shapeParagraph(paragraph *html.Node) {
	if leadsIn(paragraph) {
		dom.AddClass(paragraph, "lead-in")
	}
	content := dom.Content(paragraph)
	if len(content) == 1 && content[0].DataAtom == atom.A {
		content = dom.Content(content[0])
	}
	if len(content) != 1 || !isPicture(content[0]) || dom.Has(paragraph, "align") {
		return
	}
	dom.Rename(paragraph, atom.Figure)
	if caption := dom.Get(content[0], "title"); caption != "" {
		dom.Append(paragraph, dom.New(atom.Figcaption, "", dom.NewText(caption)))
	}
}

// isPicture is true of an image, or of the stand-in for one, that is no badge.
func isPicture(node *html.Node) bool {
	return (node.DataAtom == atom.Img || dom.HasClass(node, "missing-image")) && !dom.HasClass(node, "badge")
}

// leadsIn reports whether a paragraph ends in a colon, or runs on into a listing or a formula.
func leadsIn(paragraph *html.Node) bool {
	text := dom.Text(paragraph)
	next := paragraph.NextSibling
	for next != nil && next.Type != html.ElementNode {
		next = next.NextSibling
	}
	runsOn := next != nil && (next.DataAtom == atom.Pre || dom.HasClass(next, "math-display")) && !strings.HasSuffix(text, ".")
	return runsOn || strings.HasSuffix(text, ":") || dom.HasClass(paragraph, "listing-title")
}

func shapeListing(pre *html.Node) {
	text := dom.Text(pre)
	if strings.Count(text, "\n") <= shortLines && len(text) <= shortListingBytes {
		dom.AddClass(pre, "short")
	}
	dom.Set(pre, "role", "paragraph")
	code := pre.FirstChild
	if code == nil || code.FirstChild == nil || code.FirstChild != code.LastChild || code.FirstChild.Type != html.TextNode {
		return
	}
	language, _ := strings.CutPrefix(dom.Get(code, "class"), "language-")
	if language == "" {
		return
	}
	plain := code.FirstChild
	dom.Remove(plain)
	for _, span := range highlight.Spans(language, plain.Data) {
		if span.Class == "" {
			dom.Append(code, dom.NewText(span.Text))
		} else {
			dom.Append(code, dom.New(atom.Span, span.Class, dom.NewText(span.Text)))
		}
	}
}

func shapeTable(table *html.Node) {
	// GFM demands a header, so a table that has none gets an empty one.
	for _, head := range dom.Find(table, atom.Thead) {
		if dom.Line(head) == "" && len(dom.Find(head, atom.Img, atom.Svg)) == 0 {
			dom.Remove(head)
		}
	}
	if len(dom.Find(table, atom.Tr)) <= shortRows && len(dom.Text(table)) <= shortTableBytes {
		dom.AddClass(table, "short")
	}
}

// shapeInput draws a task's box ourselves, as the browser's own looks disabled.
func shapeInput(input *html.Node) {
	if !strings.EqualFold(dom.Get(input, "type"), "checkbox") {
		dom.Replace(input, dom.NewText(dom.Get(input, "value")))
		return
	}
	class, label := "checkbox", "[ ]"
	if dom.Has(input, "checked") {
		class, label = "checkbox checked", "[x]"
	}
	item := input.Parent
	if item.DataAtom == atom.P {
		item = item.Parent
	}
	if next := input.NextSibling; item.DataAtom == atom.Li && input.PrevSibling == nil {
		dom.AddClass(item, "task")
		if next != nil && next.Type == html.TextNode {
			next.Data = strings.TrimPrefix(next.Data, " ")
		}
	}
	dom.Replace(input, dom.Set(dom.Set(dom.New(atom.Span, class), "role", "img"), "aria-label", label))
}
