package layout

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/formula"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// findFloatsAndFormulas returns the floats, displayed formulas among them, and
// the other lines, in which each inline formula has become one word. Formulas
// are read first, since their bars and rows would pass for tables and drawings.
func (p *pageReader) findFloatsAndFormulas(sheet *text.Sheet, lines []*text.Line) ([]*float, []*text.Line) {
	if p.opts.NoMath || sheet.Scanned {
		return p.findFloats(sheet, lines)
	}
	found := formula.Find(lines, sheet.Art, p.body)
	if found == nil {
		return p.findFloats(sheet, lines)
	}
	rest := *sheet
	rest.Art = found.Art
	numbered, lines := found.Numbered(found.Lines)
	floats, lines := p.findFloats(&rest, lines)
	displays, lines := found.Displays(lines)
	for _, d := range append(numbered, displays...) {
		floats = append(floats, &float{box: d.Box, seq: d.Seq, formula: d})
	}
	return floats, lines
}
