package typeset

import (
	"strconv"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// Places around the baseline, in ems.
const (
	// A word's panel, and the area of its link, reach this far above and below.
	wordAbove, wordBelow = 0.98, 0.3
	underlineDrop        = 0.16
	strikeRise           = 0.28
	strokeWidth          = 0.045
)

// line paints a row's text: what lies behind it, its glyphs, and then its lines and links.
func (b *brush) line(row *galley.Row, baseline float64) {
	b.eachRun(row, baseline, func(pen *galley.Pen, area canvas.Rect) {
		if edge := pen.Outline; pen.Fill != "" || edge.Width > 0 {
			b.box(&theme.Box{Fill: pen.Fill, Radius: pen.Radius, Border: [4]theme.Border{edge, edge, edge, edge}}, area)
		}
	})
	for _, piece := range row.Pieces {
		if piece.Word != nil {
			b.mark(piece.Pen.Tag)
			b.page.Word(piece.Word, b.left+piece.X, baseline-piece.Pen.Rise, piece.Pen.Ink)
		} else if piece.Object != nil {
			b.object(piece, baseline)
		}
	}
	b.eachRun(row, baseline, func(pen *galley.Pen, area canvas.Rect) {
		stroke := canvas.Rect{X: area.X, Width: area.Width, Height: strokeWidth * pen.Size}
		if stroke.Y = baseline - pen.Rise + underlineDrop*pen.Size; pen.Underline != "" {
			b.page.Mark(nil)
			b.page.FillRect(stroke, pen.Underline)
		}
		if stroke.Y = baseline - pen.Rise - strikeRise*pen.Size; pen.Strike {
			b.page.Mark(nil)
			b.page.FillRect(stroke, pen.Color)
		}
		if pen.Link != (canvas.Target{}) {
			b.page.Link(area, pen.Link, b.unlessFurniture(pen.Tag))
		}
	})
}

// eachRun visits the stretches of a line that have one pen.
func (b *brush) eachRun(row *galley.Row, baseline float64, visit func(*galley.Pen, canvas.Rect)) {
	for pieces := row.Pieces; len(pieces) > 0; {
		first, count := pieces[0], 1
		left, right := first.X, first.X+first.Width
		for ; count < len(pieces) && pieces[count].Pen == first.Pen; count++ {
			left, right = min(left, pieces[count].X), max(right, pieces[count].X+pieces[count].Width)
		}
		above, below := wordAbove*first.Pen.Size+first.Pen.Rise, wordBelow*first.Pen.Size-first.Pen.Rise
		if first.Object != nil && first.Object.Image != nil {
			above, below = first.Object.Above, first.Object.Below
		}
		visit(first.Pen, canvas.Rect{X: b.left + left, Y: baseline - above, Width: right - left, Height: above + below})
		pieces = pieces[count:]
	}
}

func (b *brush) object(piece galley.Piece, baseline float64) {
	object, pen := piece.Object, piece.Pen
	area := canvas.Rect{X: b.left + piece.X, Y: baseline - object.Above, Width: piece.Width, Height: object.Above + object.Below}
	switch object.Kind {
	case galley.Picture, galley.Formula:
		b.picture(piece, area)
	case galley.Sign:
		b.sign(piece, area, baseline)
	case galley.Leader:
		if dots := b.theme.Part(b.theme.Body, ".toc-leader").Border[theme.Bottom]; dots.Width > 0 && area.Width > 0 {
			dots.Color, area.Y, area.Height = b.theme.Style.Color("--muted"), baseline-dots.Width, dots.Width
			b.rule(area, dots, true)
		}
	case galley.PageNumber:
		if page := b.pageOf[pen.Link.Anchor]; page > 0 {
			number := pen.Face.Shape(strconv.Itoa(page), false)
			if !b.Document.Locale.RightToLeft {
				area.X += area.Width - number.Width*pen.Size
			}
			b.mark(pen.Tag)
			b.page.Word(number, area.X, baseline, pen.Ink)
		}
	}
}

// sign draws a bullet or a task's box.
func (b *brush) sign(piece galley.Piece, area canvas.Rect, baseline float64) {
	const ringEms, boxLine = 0.065, 0.75
	pen, sign := piece.Pen, piece.Object.Sign
	// A stroke this small would be rounded up to whole pixels on a screen.
	hollow := func(radius, line float64) canvas.Path {
		inner := max(radius-line, 0)
		return append(area.Rounded(radius, radius), area.Inset(line).Rounded(inner, inner)...)
	}
	b.page.Mark(nil)
	switch sign {
	case wordproc.Disc:
		b.page.Fill(area.Rounded(area.Width, area.Height), pen.Color, false)
	case wordproc.Circle:
		b.page.Fill(hollow(area.Width/2, ringEms*pen.Size), pen.Color, true)
	case wordproc.Square:
		b.page.FillRect(area.Inset(ringEms*pen.Size/2), pen.Color)
	case galley.EmptyBox:
		b.page.Fill(hollow(pen.Radius, boxLine), pen.Color, true)
	default:
		b.page.Fill(area.Rounded(pen.Radius, pen.Radius), pen.Color, false)
		b.tick(area)
	}
	b.mark(pen.Tag)
	b.page.Spell(sign, area.X, baseline, pen.Ink)
}

func (b *brush) tick(box canvas.Rect) {
	const lineShare = 0.15
	at := func(x, y float64) canvas.Point {
		return canvas.Point{X: box.X + x*box.Width, Y: box.Y + y*box.Height}
	}
	path := canvas.Path{}.Move(at(0.2, 0.52)).Line(at(0.41, 0.72)).Line(at(0.81, 0.28))
	b.page.Stroke(path, canvas.Stroke{Color: b.theme.Paper, Width: box.Width * lineShare})
}
