package typeset

import (
	"slices"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
)

// brush paints rows on one page.
type brush struct {
	*press
	page *canvas.Page
	// left is the edge of the column in hand.
	left float64
	// furniture is set for what is no part of the text: a running head, or a table's header that comes again.
	furniture bool
}

// stack is rows that stand one below another.
type stack struct {
	rows []*galley.Row
	// repeated counts the first rows, which were on an earlier page too.
	repeated int
	// above and below pad the boxes that go on beyond it.
	above, below float64
}

// unlessFurniture returns a tag, or nil for what is no part of the text.
func (b *brush) unlessFurniture(tag *canvas.Tag) *canvas.Tag {
	if b.furniture {
		return nil
	}
	return tag
}

func (b *brush) mark(tag *canvas.Tag) { b.page.Mark(b.unlessFurniture(tag)) }

func (b *brush) stack(s stack, top float64) {
	tops, y := make([]float64, len(s.rows)), top+s.above
	for i, row := range s.rows {
		if i > 0 && i != s.repeated {
			y += row.Gap
		}
		tops[i], y = y, y+row.Height
	}
	panels := b.placePanels(s, tops)
	for _, panel := range panels {
		if b.ground(&panel.Box, panel.area); !panel.IsTable {
			b.outline(&panel.Box, panel.area)
		}
	}
	furniture := b.furniture
	for i, row := range s.rows {
		b.furniture = furniture || i < s.repeated
		for _, anchor := range row.Anchors {
			b.page.Anchor(anchor, b.left, tops[i])
		}
		b.line(row, tops[i]+row.Baseline)
		b.cells(row, tops[i])
	}
	b.furniture = furniture
	for i, row := range s.rows {
		b.cellBorders(row, tops[i])
	}
	for _, panel := range panels {
		if panel.IsTable {
			b.outline(&panel.Box, panel.area)
		}
	}
}

type placedPanel struct {
	*galley.Panel
	area canvas.Rect
}

// placePanels returns the boxes around some rows, the outer ones first.
func (b *brush) placePanels(s stack, tops []float64) (placed []placedPanel) {
	for first, row := range s.rows {
		var opened []*galley.Panel
		for panel := row.Panel; panel != nil && (first == 0 || !s.rows[first-1].IsIn(panel)); panel = panel.Parent {
			opened = append(opened, panel)
		}
		for _, panel := range slices.Backward(opened) {
			last := first
			for last+1 < len(s.rows) && s.rows[last+1].IsIn(panel) {
				last++
			}
			top, bottom := tops[first], tops[last]+s.rows[last].Height
			if first == 0 {
				top -= min(s.above, panel.Above)
			}
			if last == len(s.rows)-1 {
				bottom += min(s.below, panel.Below)
			}
			placed = append(placed, placedPanel{panel, canvas.Rect{X: b.left + panel.X, Y: top, Width: panel.Width, Height: bottom - top}})
		}
	}
	return placed
}

func (b *brush) cells(row *galley.Row, top float64) {
	for _, cell := range row.Cells {
		if cell.Fill != "" {
			b.page.Mark(nil)
			const overlap = 0.2 // or viewers show a seam between two cells
			b.page.FillRect(canvas.Rect{X: b.left + cell.X, Y: top, Width: cell.Width + overlap, Height: row.Height + cell.Reach}, cell.Fill)
		}
	}
	for _, cell := range row.Cells {
		if !b.furniture {
			b.page.Keep(cell.Tag)
		}
		b.stack(stack{rows: cell.Rows}, top+cell.Padding[theme.Top]+cell.Drop)
	}
}

// cellBorders centres each line on its edge, so that neighbours share it.
func (b *brush) cellBorders(row *galley.Row, top float64) {
	for _, cell := range row.Cells {
		above, end, below, start := cell.Border[theme.Top].Width/2, cell.Border[theme.End].Width/2, cell.Border[theme.Bottom].Width/2, cell.Border[theme.Start].Width/2
		b.borders(&cell.Box, canvas.Rect{X: b.left + cell.X - start, Y: top - above, Width: cell.Width + start + end, Height: row.Height + cell.Reach + above + below})
	}
}

func (b *brush) box(box *theme.Box, r canvas.Rect) {
	b.ground(box, r)
	b.outline(box, r)
}

// ground paints a box's fill, and its lines if it is ruled paper.
func (b *brush) ground(box *theme.Box, r canvas.Rect) {
	b.page.Mark(nil)
	if box.Fill != "" && box.Radius > 0 {
		b.page.Fill(r.Rounded(box.Radius, box.Radius), box.Fill, false)
	} else if box.Fill != "" {
		b.page.FillRect(r, box.Fill)
	}
	const hairline, lineDrop = 0.45, 0.8 // the drop is a share of the ruling, just under the baseline
	for y := box.Ruling * lineDrop; box.Ruling > 0 && y < r.Height; y += box.Ruling {
		b.page.FillRect(canvas.Rect{X: r.X, Y: r.Y + y, Width: r.Width, Height: hairline}, b.theme.Style.Color("--rule"))
	}
}

// outline paints a box's borders, with round corners only if all four are alike.
func (b *brush) outline(box *theme.Box, r canvas.Rect) {
	if all := box.Border[0]; box.Radius > 0 && all.Width > 0 && box.Border == [4]theme.Border{all, all, all, all} {
		b.page.Mark(nil)
		b.page.Stroke(r.Inset(all.Width/2).Rounded(box.Radius, box.Radius), strokeOf(all))
	} else {
		b.borders(box, r)
	}
}

func (b *brush) borders(box *theme.Box, r canvas.Rect) {
	for side, border := range box.Border {
		if border.Width <= 0 {
			continue
		}
		strip := r
		switch side {
		case theme.Top:
			strip.Height = border.Width
		case theme.Bottom:
			strip.Y, strip.Height = r.Y+r.Height-border.Width, border.Width
		case theme.Start:
			strip.Width = border.Width
		case theme.End:
			strip.X, strip.Width = r.X+r.Width-border.Width, border.Width
		}
		b.rule(strip, border, side == theme.Top || side == theme.Bottom)
	}
}

// rule fills a strip with a line of some style.
func (b *brush) rule(strip canvas.Rect, border theme.Border, level bool) {
	along := func(share float64) canvas.Path {
		if level {
			y := strip.Y + strip.Height*share
			return canvas.Path{}.Move(canvas.Point{X: strip.X, Y: y}).Line(canvas.Point{X: strip.X + strip.Width, Y: y})
		}
		x := strip.X + strip.Width*share
		return canvas.Path{}.Move(canvas.Point{X: x, Y: strip.Y}).Line(canvas.Point{X: x, Y: strip.Y + strip.Height})
	}
	b.page.Mark(nil)
	switch border.Style {
	case "double":
		b.page.Stroke(append(along(1.0/6), along(5.0/6)...), canvas.Stroke{Color: border.Color, Width: border.Width / 3})
	case "dashed", "dotted":
		b.page.Stroke(along(0.5), strokeOf(border))
	default:
		b.page.FillRect(strip, border.Color)
	}
}

func strokeOf(border theme.Border) canvas.Stroke {
	const roundCap = 1
	stroke := canvas.Stroke{Color: border.Color, Width: border.Width}
	switch border.Style {
	case "dashed":
		stroke.Dashes = []float64{3 * border.Width, 2 * border.Width}
	case "dotted":
		stroke.Dashes, stroke.Cap = []float64{0, 3 * border.Width}, roundCap
	}
	return stroke
}
