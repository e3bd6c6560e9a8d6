package wordproc

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
)

// Build lays out a prepared document.
func Build(e *export.Input) *Document {
	styles := NewStyles(e.Style, e.Sheet.TextWidth())
	styles.settleFaces(e)
	styles.fitListings(e)
	return BuildWith(e, styles)
}

// BuildWith is Build with styles that several documents may share.
func BuildWith(e *export.Input, styles *Styles) *Document {
	doc := &Document{Styles: styles, Hyphenated: e.Style.Variable("--hyphens") == "auto", IDs: map[string]string{}}
	b := &builder{shared: newShared(e, doc)}
	b.children(e.Document.Body, scope{style: b.style("Body Text"), width: e.Sheet.TextWidth(), rightToLeft: e.Document.Locale.RightToLeft})
	doc.Blocks = b.finish(b.style("Body Text"))
	doc.NumberedLevels = numberedLevels(e.Document.Body)
	first, others := e.Appearance.Running(e.Fields)
	doc.First, doc.Others = b.margins(first), b.margins(others)
	return doc
}

// builder gathers the blocks of the body, of a cell or of a note.
type builder struct {
	*shared
	blocks []Block
	// open is the paragraph that takes text, and spaced says that a space comes before its next run.
	open   *Paragraph
	spaced bool
	// These wait for the next paragraph.
	item      *Item
	bookmarks []Run
	pageBreak bool
	gap       float64
}

// scope is what a node inherits from those around it.
type scope struct {
	element      *html.Node
	style, frame *Style
	list         *List
	format       Format
	align        *string
	// width is the column's or the cell's, of which indent is taken.
	width, indent                 float64
	rightToLeft, verbatim, inNote bool
}

func (b *builder) children(parent *html.Node, s scope) {
	for node := range parent.ChildNodes() {
		b.node(node, s)
	}
}

func (b *builder) node(node *html.Node, s scope) {
	if node.Type == html.TextNode {
		b.text(node.Data, s)
	}
	if node.Type != html.ElementNode || isUnseen(node) {
		return
	}
	if dom.IsBlock(node) || dom.HasClass(node, "math-display") {
		b.block(node, s)
	} else {
		b.bookmark(node)
		b.inline(node, s)
	}
}

func isUnseen(node *html.Node) bool {
	isData := node.DataAtom == atom.Style || node.DataAtom == atom.Annotation
	isUndisplayed := dom.Has(node, "style") && computed.Inline(dom.Get(node, "style")).Value("display") == "none"
	return isData || isUndisplayed || dom.Has(node, "hidden")
}

// paragraph returns the open paragraph, or opens one.
func (b *builder) paragraph(s scope) *Paragraph {
	if b.open != nil {
		return b.open
	}
	p := &Paragraph{Style: s.style, Element: s.element, Indent: s.indent, Align: s.align, RightToLeft: s.rightToLeft, PageBreak: b.pageBreak, Item: b.item}
	if s.frame != s.style {
		p.Frame = s.frame
	}
	if b.gap > p.Style.Before {
		p.Before = b.gap
	}
	if s.list != nil && p.Item == nil {
		p.Item = &Item{List: s.list}
		if strings.HasPrefix(p.Style.Name, "List ") {
			p.Style = b.style(ListStyle("List Continue", s.list.Level))
		} else {
			p.Indent += p.Style.Start
		}
	}
	b.blocks, b.open = append(b.blocks, p), p
	b.item, b.pageBreak, b.gap, b.spaced = nil, false, 0, false
	return p
}

// add appends a run, after any space or bookmarks that wait for it.
func (b *builder) add(run Run, s scope) {
	p := b.paragraph(s)
	if b.spaced {
		b.spaced = false
		p.Runs = append(p.Runs, Run{Format: b.spaceFormat(run.Format), Text: " "})
	}
	p.Runs = append(append(p.Runs, b.bookmarks...), run)
	b.bookmarks = nil
}

// spaceFormat gives a space only what the runs on both sides share, so that a link or an underline ends at its word.
func (b *builder) spaceFormat(next Format) Format {
	last := b.open.Runs[len(b.open.Runs)-1].Format
	if last == next {
		return next
	}
	shared := Format{Size: max(last.Size, next.Size), Bold: last.Bold && next.Bold, Italic: last.Italic && next.Italic}
	shared.Strike, shared.Underline, shared.Marked = last.Strike && next.Strike, last.Underline && next.Underline, last.Marked && next.Marked
	if last.Span == next.Span {
		shared.Span = next.Span
	}
	if last.Link == next.Link && next.Link != (Link{}) {
		shared.Link, shared.Style = next.Link, b.style("Hyperlink")
	}
	return shared
}

// text collapses white space as HTML does.
func (b *builder) text(text string, s scope) {
	if s.verbatim {
		b.add(Run{Format: s.format, Text: text}, s)
		return
	}
	const white = " \t\r\n"
	words := strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(white, r) })
	if strings.TrimLeft(text, white) != text {
		b.space()
	}
	if len(words) > 0 {
		b.add(Run{Format: s.format, Text: strings.Join(words, " ")}, s)
	}
	if strings.TrimRight(text, white) != text {
		b.space()
	}
}

func (b *builder) space() {
	if b.open != nil && len(b.open.Runs) > 0 {
		last := b.open.Runs[len(b.open.Runs)-1].Text
		b.spaced = last != "\n" && !strings.HasSuffix(last, "\t")
	}
}

func (b *builder) close() {
	if p := b.open; p != nil {
		if n := len(p.Runs); n > 0 {
			p.Runs[n-1].Text = strings.TrimSuffix(p.Runs[n-1].Text, "\n")
		}
		if p.Runs = joinRuns(p.Runs); !b.Reader.Pages {
			p.Runs = splitDirections(p.Runs, p.RightToLeft)
		}
	}
	b.open, b.spaced = nil, false
}

func (r Run) isText() bool {
	return r.Image == nil && r.Formula == nil && r.Note == nil && r.Field == "" && r.Bookmark == "" && !r.Checkbox
}

func (r Run) joins(next Run) bool { return r.isText() && next.isText() && r.Format == next.Format }

func joinRuns(runs []Run) []Run {
	var joined []Run
	for len(runs) > 0 {
		run, count := runs[0], 1
		var text strings.Builder
		for text.WriteString(run.Text); count < len(runs) && run.joins(runs[count]); count++ {
			text.WriteString(runs[count].Text)
		}
		if run.Text = text.String(); run.Text != "" || !run.isText() {
			joined = append(joined, run)
		}
		runs = runs[count:]
	}
	return joined
}

// last returns the last block, if that is a paragraph.
func (b *builder) last() *Paragraph {
	if len(b.blocks) == 0 {
		return nil
	}
	p, _ := b.blocks[len(b.blocks)-1].(*Paragraph)
	return p
}

// paragraphsFrom lists the paragraphs from a block on.
func (b *builder) paragraphsFrom(start int) []*Paragraph {
	var found []*Paragraph
	for _, block := range b.blocks[start:] {
		if p, ok := block.(*Paragraph); ok {
			found = append(found, p)
		}
	}
	return found
}

// finish returns the blocks, which end in a paragraph, as word processors demand.
func (b *builder) finish(empty *Style) []Block {
	if b.close(); len(b.blocks) == 0 {
		b.paragraph(scope{style: empty})
	} else if b.last() == nil {
		b.gap = 0
		b.paragraph(scope{style: b.style("Spacer")})
	}
	b.last().Runs = slices.Concat(b.last().Runs, b.bookmarks)
	return b.blocks
}
