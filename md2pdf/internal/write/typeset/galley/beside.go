package galley

import (
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// placeBeside starts a block on the last line of the one before it, where the theme asks for that:
// a definition beside its term, or a date beside its author.
func (f *flow) placeBeside(fr, outer *frame) {
	previous := theme.Previous(fr.node)
	switch inGrid := outer.is(atom.Dl) && outer.look.Grid; {
	case fr.is(atom.Dl) && fr.look.Grid:
		fr.termWidth = f.widestTerm(fr)
	case inGrid && previous.Data != "":
		if f.gap = max(f.gap, outer.look.RowGap); !fr.is(atom.Dd) {
			return
		}
		if previous.DataAtom == atom.Dt && f.lastLineEnd(fr) <= outer.termWidth+tolerance {
			f.shareLastLine()
		}
		fr.indent(outer.termWidth+outer.look.ColumnGap, fr.rightToLeft)
	case fr.look.Inline && previous.Data != "" && dom.HasClass(fr.node.Parent, "title-block"):
		before := f.Theme.Of(previous, outer.look)
		if taken := f.lastLineEnd(fr) + before.Margin[theme.End]; before.Inline && taken < fr.width/2 {
			f.shareLastLine()
			fr.indent(taken, fr.rightToLeft)
		}
	}
}

// Widths that are summed in another order differ by less than this.
const tolerance = 0.01

// widestTerm returns the width of the terms' column. A longer term takes a line of its own.
func (f *flow) widestTerm(list *frame) (widest float64) {
	const largestShare = 0.3
	for term := range list.node.ChildNodes() {
		if term.DataAtom == atom.Dt {
			words := &wordproc.Paragraph{Style: f.Document.Styles.Get("Normal"), Runs: []wordproc.Run{{Text: dom.Line(term)}}}
			_, width := f.measureText(words, &frame{look: f.Theme.Of(term, list.look), width: list.width})
			widest = max(widest, width)
		}
	}
	return min(widest, list.width*largestShare)
}

// lastLineEnd returns how far the last row reaches from the start of a frame. One that is no line of text fills the frame.
func (f *flow) lastLineEnd(fr *frame) float64 {
	if len(f.rows) == 0 || len(f.rows[len(f.rows)-1].Pieces) == 0 || f.newPage {
		return fr.width
	}
	left, right := f.rows[len(f.rows)-1].ends()
	if fr.rightToLeft {
		return fr.x + fr.width - left
	}
	return right - fr.x
}

// shareLastLine has the next row start at the top of the last.
func (f *flow) shareLastLine() {
	f.rows[len(f.rows)-1].Height, f.gap, f.cost = 0, 0, costTorn
}
