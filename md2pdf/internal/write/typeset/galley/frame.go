package galley

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// frame is a block that is open: a list, a quotation, or the paragraph itself.
type frame struct {
	node *html.Node
	look *theme.Look
	// x and width are those of its text.
	x, width float64
	// narrowest is the least width that indents must leave.
	narrowest float64
	panel     *Panel
	tag       *canvas.Tag
	region    Region
	firstRow  int
	// termWidth is the room for the terms of a list that sets them beside their definitions.
	termWidth float64
	// whole keeps it on one page.
	whole, inNote, rightToLeft bool
}

// Indents leave this many points for the text, or deep lists would run out of room.
const narrowestText = 72

// is reports whether the frame is that of an element with a tag. One for generated text has no element.
func (fr *frame) is(tag atom.Atom) bool { return fr.node != nil && fr.node.DataAtom == tag }

func (fr *frame) isKeptHeading() bool {
	return fr.look.KeepWithNext && fr.node != nil && dom.HeadingLevel(fr.node) > 0
}

func (fr *frame) inset(left, right float64) {
	share := min(1, max(fr.width-fr.narrowest, 0)/max(left+right, 1))
	fr.x, fr.width = fr.x+left*share, fr.width-(left+right)*share
}

func (fr *frame) indent(start float64, rightToLeft bool) {
	if rightToLeft {
		fr.inset(0, start)
	} else {
		fr.inset(start, 0)
	}
}

func (f *flow) top() *frame { return f.frames[len(f.frames)-1] }

// path lists the blocks from the flow's own down to an element.
func (f *flow) path(element *html.Node) (path []*html.Node) {
	for node := element; node != nil && node != f.frames[0].node; node = node.Parent {
		if isNote := node.DataAtom == atom.Li && node.Parent.Parent != nil && export.IsNoteList(node.Parent.Parent); isNote {
			break
		}
		if node == element || dom.IsBlock(node) {
			path = append(path, node)
		}
	}
	slices.Reverse(path)
	return path
}

// leave closes the blocks that an element is not in, and returns those that are yet to be opened for it.
func (f *flow) leave(element *html.Node) []*html.Node {
	path, shared := f.path(element), 0
	for shared < len(path) && shared+1 < len(f.frames) && f.frames[shared+1].node == path[shared] {
		shared++
	}
	for len(f.frames) > shared+1 {
		f.close()
	}
	return path[shared:]
}

// enter closes and opens blocks until an element is the innermost. p is its first paragraph, or nil for a table.
func (f *flow) enter(element *html.Node, p *wordproc.Paragraph) {
	unopened := f.leave(element)
	f.newPage = f.newPage || p != nil && p.PageBreak
	for _, node := range unopened {
		f.open(node, p)
	}
}

func (f *flow) open(node *html.Node, p *wordproc.Paragraph) {
	outer := f.top()
	fr := new(*outer)
	fr.node, fr.look, fr.firstRow = node, f.Theme.Of(node, outer.look), len(f.rows)
	fr.tag = tagOf(node, outer.tag)
	fr.whole = dom.HasClass(node, "short") || node.DataAtom == atom.Figure || node.DataAtom == atom.Header
	fr.rightToLeft = p != nil && p.RightToLeft && node.DataAtom != atom.Pre
	if f.frames[0].node != nil && node.Parent.DataAtom == atom.Body {
		f.startRegion(fr)
	}
	f.newPage = f.newPage || fr.look.BreakBefore
	if node.DataAtom == atom.Li && isLastItem(node) {
		f.cost = max(f.cost, costLoneItem)
	}
	box := fr.look.Box
	if hasWideNumbers := p != nil && p.Item != nil && p.Item.List.Hanging > wordproc.ListStep; hasWideNumbers && fr.is(atom.Ol) {
		box.Padding[theme.Start] = max(box.Padding[theme.Start], p.Item.List.Hanging)
	}
	f.frames = append(f.frames, fr)
	f.openBox(fr, box)
	f.placeBeside(fr, outer)
	if before := f.Theme.Before(node, fr.look); before != nil && (before.Block || node.DataAtom == atom.Header) {
		f.generated(before)
	}
}

func (f *flow) startRegion(fr *frame) {
	switch {
	case fr.node.DataAtom == atom.Main:
		fr.region, fr.width = Text, f.ColumnWidth
	case dom.HasClass(fr.node, "cover"):
		fr.region, fr.look = Cover, f.Theme.Legible(fr.node, fr.look)
	default:
		fr.region = Front
	}
}

// isFirstItem and isLastItem are false of a list's only item.
func isFirstItem(item *html.Node) bool {
	return theme.Previous(item).DataAtom != atom.Li && theme.Next(item).DataAtom == atom.Li
}

func isLastItem(item *html.Node) bool {
	return theme.Previous(item).DataAtom == atom.Li && theme.Next(item).DataAtom != atom.Li
}

// openBox applies a box's margins, borders and padding to a frame. A table takes only the margins, as its width is not yet known.
func (f *flow) openBox(fr *frame, box theme.Box) {
	if fr.rightToLeft {
		box = box.Turned()
	}
	f.gap = max(f.gap, min(box.Margin[theme.Top], f.Height/2))
	fr.inset(box.Margin[theme.Start], box.Margin[theme.End])
	if fr.is(atom.Table) {
		return
	}
	above := min(box.Inset(theme.Top), f.Height/2)
	if box.Shows() {
		fr.panel = &Panel{Box: box, Parent: fr.panel, X: fr.x, Width: fr.width, Above: min(above, fr.look.Size), Below: min(box.Inset(theme.Bottom), fr.look.Size)}
	}
	fr.inset(box.Inset(theme.Start), box.Inset(theme.End))
	if above > 0 {
		f.add(&Row{Height: above})
		f.cost = costTorn
	}
}

func (f *flow) close() {
	fr := f.top()
	if after := f.Theme.After(fr.node, fr.look); after != nil {
		f.generated(after)
	}
	if fr.is(atom.Li) && isFirstItem(fr.node) {
		f.cost = max(f.cost, costLoneItem)
	}
	f.closeBox()
}

func (f *flow) closeBox() {
	fr := f.top()
	look := fr.look
	below := max(min(look.Inset(theme.Bottom), f.Height/2), min(look.Height, f.Height)-Height(f.rows[fr.firstRow:]))
	if below > 0 && !fr.is(atom.Table) {
		f.padBelow(fr, below)
	}
	if fr.isKeptHeading() {
		f.cost = max(f.cost, costStranded)
	} else if look.KeepWithNext {
		f.cost = max(f.cost, costSplit)
	}
	margin := look.Margin[theme.Bottom]
	if fr.inNote {
		margin = min(margin, look.Size*0.3)
	}
	f.gap, f.newPage = max(f.gap, min(margin, f.Height/2)), f.newPage || look.BreakAfter
	if f.frames = f.frames[:len(f.frames)-1]; look.Grows && fr.region == Cover {
		f.coverFoot = len(f.rows)
	}
}

// padBelow ends a box with an empty row. That stays with the box's text, and leaves any break to the row after it.
func (f *flow) padBelow(fr *frame, height float64) {
	cost, newPage := f.cost, false
	if hasRows := len(f.rows) > fr.firstRow; hasRows {
		newPage, f.newPage, f.cost = f.newPage, false, costTorn
	}
	f.add(&Row{Height: height})
	f.cost, f.newPage = cost, newPage
}

// generated sets what a theme adds as a block of its own: a label, or a short rule.
func (f *flow) generated(look *theme.Look) {
	outer := f.top()
	fr := new(*outer)
	fr.node, fr.look, fr.firstRow = nil, look, len(f.rows)
	if look.Width > 0 && look.Width < fr.width {
		if look.Centred {
			fr.x += (fr.width - look.Width) / 2
		} else if fr.rightToLeft {
			fr.x += fr.width - look.Width
		}
		fr.width = look.Width
	}
	f.frames = append(f.frames, fr)
	f.openBox(fr, look.Box)
	if words := look.Content(dom.Get(outer.node, "data-label")); words != "" {
		fr.tag = &canvas.Tag{Role: "Span", Parent: outer.tag}
		f.lines(&wordproc.Paragraph{Style: f.Document.Styles.Get("Normal"), RightToLeft: fr.rightToLeft, Runs: []wordproc.Run{{Text: words}}})
	}
	f.closeBox()
	f.cost = max(f.cost, costStranded)
}

// tagOf returns a block's tag, which is the outer one if it has no role of its own.
func tagOf(node *html.Node, outer *canvas.Tag) *canvas.Tag {
	role := ""
	switch inContents := outer != nil && outer.Role == "TOC"; {
	case outer == nil:
	case dom.HeadingLevel(node) > 0:
		role = strings.ToUpper(node.Data)
	case node.DataAtom == atom.Blockquote, dom.Get(node, "role") == "blockquote":
		role = "BlockQuote"
	case node.DataAtom == atom.Ol && node.Parent.DataAtom == atom.Nav && dom.HasClass(node.Parent, "toc"):
		role = "TOC"
	case node.DataAtom == atom.Li && inContents:
		role = "TOCI"
	case node.DataAtom == atom.Li:
		return &canvas.Tag{Role: "LBody", Parent: &canvas.Tag{Role: "LI", Parent: outer}}
	case node.DataAtom == atom.Ul, node.DataAtom == atom.Ol:
		role = "L"
	case node.DataAtom == atom.Table:
		role = "Table"
	case node.DataAtom == atom.Caption, node.DataAtom == atom.Figcaption:
		role = "Caption"
	case dom.Among("p pre dt dd summary", node.Data):
		role = "P"
	}
	if role == "" {
		return outer
	}
	return &canvas.Tag{Role: role, Parent: outer}
}
