package rtf

import (
	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// table writes a table at a depth from 1. One inside another has its own control words.
func (w *writer) table(t *wordproc.Table, depth int) {
	for _, row := range t.Rows {
		ending := `\nestcell`
		if depth == 1 {
			w.rowProperties(t, row)
			ending = `\cell`
		}
		for _, cell := range row.Cells {
			w.blocks(cell.Blocks, depth, ending)
		}
		if depth == 1 {
			w.put(`\row` + "\n")
			continue
		}
		w.putf(`\pard\intbl\itap%d{\*\nesttableprops`, depth)
		w.rowProperties(t, row)
		w.put(`\nestrow}{\nonesttables\par}` + "\n")
	}
}

func (w *writer) rowProperties(t *wordproc.Table, row wordproc.Row) {
	style, padding := w.doc.Styles.Table, wordproc.Twips(wordproc.CellPadding)
	w.putf(`\trowd\trgaph%d\trleft%d\trpaddl%[1]d\trpaddr%[1]d\trpaddt%[3]d\trpaddb%[3]d\trpaddfl3\trpaddfr3\trpaddft3\trpaddfb3`, padding, wordproc.Twips(t.Indent), padding/2)
	w.putIf(t.RightToLeft, `\rtlrow`)
	w.putIf(row.Header, `\trhdr`)
	w.putIf(!row.Tall, `\trkeep`)
	line := func(side string, color computed.Color) {
		w.putf(`\clbrdr%s\brdrs\brdrw15\brdrcf%d`, side, w.color(color))
	}
	edge := t.Indent
	for _, cell := range row.Cells {
		w.putIf(cell.Continued, `\clvmrg`)
		w.putIf(cell.Continues && !cell.Continued, `\clvmgf`)
		w.putIf(row.Header, `\clvertalb`)
		if style.Grid {
			line("t", style.Rule)
			line("l", style.Rule)
			line("r", style.Rule)
		}
		if row.Header {
			line("b", style.HeaderRule)
		} else {
			line("b", style.Rule)
		}
		if row.Header && style.HeaderFill != "" {
			w.putf(`\clcbpat%d`, w.color(style.HeaderFill))
		}
		edge += t.Width(cell)
		w.putf(`\cellx%d`, wordproc.Twips(edge))
	}
	w.put("\n")
}
