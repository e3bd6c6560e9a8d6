package galley

import (
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/css"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/canvas"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// hang sets what stands before a paragraph's first line: an item's marker, a task's box, a note's number or a memo's label.
func (f *flow) hang(p *wordproc.Paragraph, row *Row, t *text) {
	const gapEms = 0.45
	fr := f.top()
	put := func(piece Piece, owner *frame, back float64) {
		if piece.X = owner.x - back; p.RightToLeft {
			piece.X = owner.x + owner.width + back - piece.Width
		}
		row.Pieces = slices.Insert(row.Pieces, 0, piece)
	}
	label := func(words string, look *theme.Look, parent *canvas.Tag) Piece {
		pen := f.pen(look, &canvas.Tag{Role: "Lbl", Parent: parent})
		return labelPiece(words, pen, p.RightToLeft)
	}
	item := fr
	for _, open := range f.frames {
		if open.is(atom.Li) {
			item = open
		}
	}
	switch {
	case t.task != nil:
		put(*t.task, item, t.task.Width+gapEms*t.base.Size)
	case p.Item != nil && p.Item.Label != "" && item.tag != nil:
		if words := marker(p.Item, item.look.Marker); words != "" {
			piece := label(words, f.Theme.Part(item.look, "li::marker"), item.tag.Parent)
			put(piece, item, max(piece.Width+gapEms*piece.Pen.Size, piece.Pen.Size))
		}
	case t.label != nil:
		put(label(t.label.Content(dom.Get(fr.node, "data-label")), t.label, fr.tag), fr, fr.look.Padding[theme.Start])
	}
	if root := f.frames[0]; f.label != "" {
		piece := label(f.label, f.Theme.Part(root.look, "li::marker"), root.tag)
		piece.Pen.raise()
		piece.Width *= scriptSize
		put(piece, root, f.ColumnWidth-root.width)
		f.label = ""
	}
}

func labelPiece(words string, pen *Pen, rightToLeft bool) Piece {
	const bulletEms, bulletTopEms = 0.34, 0.46
	if words == wordproc.Disc || words == wordproc.Circle || words == wordproc.Square {
		bullet := &Object{Kind: Sign, Sign: words, Above: bulletTopEms * pen.Size, Below: (bulletEms - bulletTopEms) * pen.Size}
		return Piece{Pen: pen, Object: bullet, Width: bulletEms * pen.Size}
	}
	if number, hasStop := strings.CutSuffix(words, "."); hasStop && rightToLeft {
		words = "." + number
	}
	word := pen.Face.Shape(words, false)
	return Piece{Pen: pen, Word: word, Width: word.Width * pen.Size}
}

// marker returns an item's bullet or number in the theme's style of list.
func marker(item *wordproc.Item, style string) string {
	count, err := strconv.Atoi(strings.TrimSuffix(item.Label, "."))
	bracketed := func(m wordproc.Marker) string {
		return (&wordproc.List{Marker: m, Opening: "(", Closing: ")"}).Label(count)
	}
	switch counts := item.List.Marker.Counts(); {
	case style == "none", item.List.Marker == wordproc.Task:
		return ""
	case style == "square" && !counts:
		return wordproc.Square
	case style != css.Unquote(style) && !counts:
		return strings.TrimSpace(css.Unquote(style))
	case style == "clause" && err == nil:
		return bracketed(wordproc.LowerLetter)
	case style == "subclause" && err == nil:
		return bracketed(wordproc.LowerRoman)
	}
	return item.Label
}
