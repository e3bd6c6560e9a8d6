package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/order"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/sidebar"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// content is what a page or a sidebar holds. An order.Item's ID counts through
// the lines, and then the regions.
type content struct {
	lines []*text.Line
	// regions are the floats and the sidebars.
	regions []*region.Proposal
	// frame is the sidebar's box.
	frame page.Rect
}

func newContent(lines []*text.Line, chosen []*region.Proposal) content {
	c := content{lines: lines}
	for _, proposal := range chosen {
		if _, isSidebar := proposal.Content.(sidebar.Sidebar); isSidebar || proposal.Content.IsFloat() {
			c.regions = append(c.regions, proposal)
		}
	}
	return c
}

// orderRows returns the rows of a page, or of a sidebar in the outer column, in reading order.
func (p *pageReader) orderRows(sheet *text.Sheet, c content, outer *column) []*row {
	items := c.items(p.typewritten)
	rows := make([]*row, 0, len(items))
	leftmost := math.Inf(1)
	for _, it := range items {
		leftmost = min(leftmost, it.Box.X0)
	}
	for _, part := range (order.Page{Em: p.body.Size, RightToLeft: isRightToLeft(c.lines)}).Columns(items) {
		col := &column{left: part.Left, right: part.Right, origin: part.Left, aside: part.Aside, outer: outer, frame: c.frame}
		if margin := p.margins[sheet.Number%2]; outer != nil {
			col.origin, col.aside, col.right = outer.origin, outer.aside, min(c.frame.X1-(leftmost-c.frame.X0), col.right+c.frame.Width()/4)
			col.right = max(col.right, part.Right)
		} else if part.Left == leftmost && math.Abs(margin-leftmost) < 8*p.body.Size {
			col.origin = margin
		}
		rows = append(rows, p.readColumn(sheet, c, part.Items, col)...)
	}
	return rows
}

func (p *pageReader) readColumn(sheet *text.Sheet, c content, items []order.Item, col *column) []*row {
	rows, pending := make([]*row, 0, len(items)), make([]*text.Line, 0, len(items))
	for _, it := range items {
		if it.Line != nil {
			pending = append(pending, it.Line)
			continue
		}
		rows, pending = append(rows, p.rowsOf(pending, col)...), pending[:0]
		if r := c.regions[it.ID-len(c.lines)]; r.Content.IsFloat() {
			rows = append(rows, p.floatRows(r, col)...)
		} else {
			rows = append(rows, p.orderRows(sheet, content{lines: r.Lines, frame: r.Box}, col)...)
		}
	}
	rows = append(rows, p.rowsOf(pending, col)...)
	measureRows(slices.DeleteFunc(slices.Clone(rows), func(r *row) bool { return r.col != col || r.float != nil }), col)
	return rows
}

// floatRows returns a float's row, and those of its caption before or after it.
func (p *pageReader) floatRows(float *region.Proposal, col *column) []*row {
	rows := []*row{{Line: &text.Line{Box: float.Box}, col: col, float: float}}
	caption := p.rowsOf(slices.Clone(float.Caption), col)
	for _, r := range caption {
		r.captions = true
	}
	if len(caption) > 0 && caption[0].Box.Y0 < float.Box.Y0 {
		return append(caption, rows...)
	}
	return append(rows, caption...)
}

func (c content) items(typewritten bool) []order.Item {
	items := make([]order.Item, 0, len(c.lines)+len(c.regions))
	for _, l := range c.lines {
		items = append(items, order.Item{Box: l.Box, Line: l, Label: isLabel(l), Code: l.Style.Mono && !typewritten, Seq: l.Seq, ID: len(items)})
	}
	for _, r := range c.regions {
		it := order.Item{Box: r.Box.Union(feature.Bounds(r.Caption)), Seq: -1, ID: len(items)}
		if !r.ClaimsArt {
			it.Seq = r.Lines[0].Seq
		}
		items = append(items, it)
	}
	return items
}

// isLabel reports whether a line is only a counter, or has no letters to speak of.
func isLabel(l *text.Line) bool {
	if len(l.Words) == 1 {
		if _, counts := cue.ParseCounter(l.Words[0].Text); counts {
			return true
		}
	}
	return len(l.Words) <= 2 && cue.Letters(l.String()) < 2
}

func isRightToLeft(lines []*text.Line) bool {
	return 2*feature.Count(lines, func(l *text.Line) bool {
		return text.RightToLeft(l.Words[:1]) || text.RightToLeft(l.Words[len(l.Words)-1:])
	}) > len(lines)
}
