package typeset

import (
	"strconv"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/galley"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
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
		if pen.Fill != "" || pen.Outline != "" {
			box := theme.Box{Fill: pen.Fill, Radius: pen.Radius}
			if edge := (theme.Border{Width: 0.75, Color: pen.Outline}); pen.Outline != "" {
				box.Border = [4]theme.Border{edge, edge, edge, edge}
			}
			b.box(&box, area)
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
		if pen.Link != (canvas.Target{}) && b.furniture {
			b.page.Link(area, pen.Link, nil)
		} else if pen.Link != (canvas.Target{}) {
			b.page.Link(area, pen.Link, pen.Tag)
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
	case galley.EmptyBox, galley.CheckedBox:
		b.checkbox(piece, area)
	case galley.Leader:
		const strength = 0.75
		if dots := b.theme.Part(b.theme.Body, ".toc-leader").Border[theme.Bottom]; dots.Width > 0 && area.Width > 0 {
			dots.Color, area.Y, area.Height = galley.Mix(b.theme.Style.Color("--muted"), b.paperColor(), strength), baseline-dots.Width, dots.Width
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

func (b *brush) checkbox(piece galley.Piece, area canvas.Rect) {
	const line, radius = 0.75, 1.5
	b.mark(piece.Pen.Tag)
	outline := area.Rounded(radius, radius)
	if piece.Object.Kind == galley.EmptyBox {
		b.page.Stroke(outline, canvas.Stroke{Color: piece.Pen.Color, Width: line})
		return
	}
	at := func(x, y float64) canvas.Point {
		return canvas.Point{X: area.X + x*area.Width, Y: area.Y + y*area.Height}
	}
	b.page.Fill(outline, piece.Pen.Color, false)
	b.page.Stroke(canvas.Path{}.Move(at(0.2, 0.52)).Line(at(0.41, 0.72)).Line(at(0.81, 0.28)), canvas.Stroke{Color: b.paperColor(), Width: area.Width * 0.15})
}
