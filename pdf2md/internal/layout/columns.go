package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/order"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// content is what a region holds. An order.Item's ID counts through the lines,
// then the floats, then the frames.
type content struct {
	lines  []*text.Line
	floats []*float
	frames []*frame
}

// orderRows returns a sheet's rows in reading order.
func (p *pageReader) orderRows(sheet *text.Sheet, lines []*text.Line, floats []*float) []*row {
	frames, lines := findFrames(sheet, lines, floats, p.body.Size)
	return p.readRegion(sheet, content{lines, floats, frames}, nil, page.Rect{})
}

func (p *pageReader) readRegion(sheet *text.Sheet, c content, outer *column, frame page.Rect) []*row {
	var rows []*row
	items := c.items(p.typewritten)
	leftmost := math.Inf(1)
	for _, it := range items {
		leftmost = min(leftmost, it.Box.X0)
	}
	for _, part := range (order.Page{Em: p.body.Size, RightToLeft: isRightToLeft(c.lines)}).Columns(items) {
		col := &column{left: part.Left, right: part.Right, origin: part.Left, aside: part.Aside, outer: outer, frame: frame}
		if margin := p.margins[sheet.Number%2]; outer != nil {
			col.origin, col.aside, col.right = outer.origin, outer.aside, min(frame.X1-(leftmost-frame.X0), col.right+frame.Width()/4)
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
	flush := func() { rows, pending = append(rows, p.rowsOf(pending, col)...), pending[:0] }
	for _, it := range items {
		switch id := it.ID - len(c.lines); {
		case id < 0:
			pending = append(pending, c.lines[it.ID])
		case id < len(c.floats):
			flush()
			rows = append(rows, &row{Line: &text.Line{Box: it.Box}, col: col, float: c.floats[id]})
		default:
			flush()
			f := c.frames[id-len(c.floats)]
			rows = append(rows, p.readRegion(sheet, content{lines: f.lines}, col, f.box)...)
		}
	}
	flush()
	measureRows(slices.DeleteFunc(slices.Clone(rows), func(r *row) bool { return r.col != col || r.float != nil }), col)
	return rows
}

func (c content) items(typewritten bool) []order.Item {
	items := make([]order.Item, 0, len(c.lines)+len(c.floats)+len(c.frames))
	for _, l := range c.lines {
		_, counts := cue.ParseCounter(l.Words[0].Text)
		label := len(l.Words) <= 2 && (counts && len(l.Words) == 1 || cue.Letters(l.String()) < 2)
		items = append(items, order.Item{Box: l.Box, Size: l.Size(), Words: len(l.Words), Label: label, Code: l.Style.Mono && !typewritten, Seq: l.Seq, ID: len(items)})
	}
	for _, f := range c.floats {
		items = append(items, order.Item{Box: f.box, Seq: f.seq, ID: len(items)})
	}
	for _, f := range c.frames {
		items = append(items, order.Item{Box: f.box, Seq: f.lines[0].Seq, ID: len(items)})
	}
	return items
}

func isRightToLeft(lines []*text.Line) bool {
	count := 0
	for _, l := range lines {
		if text.RightToLeft(l.Words[:1]) || text.RightToLeft(l.Words[len(l.Words)-1:]) {
			count++
		}
	}
	return 2*count > len(lines)
}
