package galley

import (
	"slices"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/theme"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// extent is the least width that something can take without breaking a word, and the width of its longest line.
type extent struct{ least, natural float64 }

func (e *extent) include(least, natural float64) {
	e.least, e.natural = max(e.least, least), max(e.natural, natural)
}

const (
	// A longer word, such as an address, is broken rather than squeeze the other columns.
	longestWordEms = 20
	// A longer line counts as this, or one long cell would take the whole table.
	longestLineEms = 60
	// A table's type shrinks to this share before its words break.
	smallestScale = 0.55
	// tightPaddingEms is at each side of a cell of a table that is too wide.
	tightPaddingEms = 0.35
)

func (f *flow) measureText(p *wordproc.Paragraph, fr *frame) (least, natural float64) {
	t := f.read(p, fr)
	var e extent
	line := 0.0
	for i, u := range t.units {
		if i == 0 || t.units[i-1].breaks || t.units[i-1].kind == lineEnd {
			word := min(t.unbroken(i), longestWordEms*t.base.Size)
			if u.span.object != nil && u.span.object.Kind == Picture {
				word = min(word, longestWordEms/2*t.base.Size)
			}
			e.include(word, 0)
		}
		if line += u.width; u.kind == lineEnd {
			line = 0
		}
		e.include(0, line)
	}
	if wordproc.IsValue(string(t.content)) {
		e.least = e.natural
	}
	return e.least, e.natural
}

// measureBlocks measures the content of a cell, without its padding.
func (f *flow) measureBlocks(blocks []wordproc.Block, root *frame) (e extent) {
	inner := f.newFlow(root, 1)
	for _, block := range blocks {
		switch block := block.(type) {
		case *wordproc.Paragraph:
			inner.enter(block.Element, block)
			least, natural := inner.measureText(block, inner.top())
			taken := root.width - inner.top().width
			e.include(least+taken, natural+taken)
		case *wordproc.Table:
			inner.enter(block.Element, nil)
			columns, padding := inner.measureColumns(block)
			least, natural := total(columns)
			e.include(least+wordproc.Sum(padding), natural+wordproc.Sum(padding))
		}
	}
	return e
}

// measureColumns returns what the text of each column needs, and the padding beside it.
func (f *flow) measureColumns(t *wordproc.Table) (columns []extent, padding []float64) {
	if known, found := f.measured[t]; found { // or each level of nesting would double the work
		return known.columns, known.padding
	}
	columns, padding = make([]extent, len(t.Widths)), make([]float64, len(t.Widths))
	for _, spanning := range []bool{false, true} {
		for _, row := range t.Rows {
			for _, cell := range row.Cells {
				if spans := cell.Columns > 1; cell.Element == nil || spans != spanning {
					continue
				}
				look := f.cellLook(cell, false)
				e := f.measureBlocks(cell.Blocks, &frame{node: cell.Element, look: look, width: f.ColumnWidth})
				e.natural = min(e.natural, longestLineEms*look.Size)
				spanned := columns[cell.Column:][:cell.Columns]
				least, natural := total(spanned)
				for i := range spanned {
					count := float64(cell.Columns)
					spanned[i].least += max(e.least-least, 0) / count
					spanned[i].natural = max(spanned[i].natural+max(e.natural-natural, 0)/count, spanned[i].least)
					padding[cell.Column+i] = max(padding[cell.Column+i], look.Padding[theme.Start]+look.Padding[theme.End])
				}
			}
		}
	}
	for i := range columns {
		columns[i].include(1, 1)
	}
	f.measured[t] = measures{columns, padding}
	return columns, padding
}

type measures struct {
	columns []extent
	padding []float64
}

func total(columns []extent) (least, natural float64) {
	for _, column := range columns {
		least, natural = least+column.least, natural+column.natural
	}
	return least, natural
}

// fit is how a table takes its room.
type fit struct {
	widths []float64
	scale  float64
	// tight says that its cells have less padding than the theme gives them.
	tight bool
}

// fitColumns gives each column its longest word, and shares the rest among those with long lines.
func (f *flow) fitColumns(t *wordproc.Table, fr *frame) fit {
	columns, padding := f.measureColumns(t)
	least, natural := total(columns)
	result, room := fit{scale: f.scale, widths: make([]float64, len(columns))}, fr.width/f.scale
	if least+wordproc.Sum(padding) > room {
		result.tight, padding = true, slices.Clone(padding)
		for i := range padding {
			padding[i] = min(padding[i], 2*tightPaddingEms*fr.look.Size)
		}
		shrunk := min(1, max(room/(least+wordproc.Sum(padding)), smallestScale/f.scale))
		result.scale, room = f.scale*shrunk, room/shrunk
	}
	if fr.look.Fits {
		room = min(room, natural+wordproc.Sum(padding))
	}
	free := room - wordproc.Sum(padding)
	// A column of short entries gets all that it needs first, so that only prose wraps.
	if short := withShortColumns(columns, free); least < free && natural > free {
		columns = short
		least, _ = total(columns)
	}
	for i, column := range columns {
		switch {
		case free <= 0:
			result.widths[i] = room / float64(len(columns))
		case least >= free:
			result.widths[i] = padding[i] + column.least*free/least
		case natural > free:
			result.widths[i] = padding[i] + column.least + (column.natural-column.least)*(free-least)/(natural-least)
		default:
			result.widths[i] = padding[i] + column.natural*free/natural
		}
		result.widths[i] *= result.scale
	}
	return result
}

func withShortColumns(columns []extent, free float64) []extent {
	const shortShare = 0.6 // of an even share of the room
	short := slices.Clone(columns)
	for i, column := range short {
		if column.natural <= shortShare*free/float64(len(columns)) {
			short[i].least = column.natural
		}
	}
	if least, _ := total(short); least >= free {
		return columns
	}
	return short
}
