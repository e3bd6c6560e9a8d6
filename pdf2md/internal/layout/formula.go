package layout

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/formula"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The output formats have no syntax for formulas yet.
const writesMath = false

// findFloatsAndFormulas returns the floats, displayed formulas among them, and
// the other lines, in which each inline formula has become one word.
func (p *pageReader) findFloatsAndFormulas(sheet *text.Sheet, lines []*text.Line) ([]*float, []*text.Line) {
	floats, lines := p.findFloats(sheet, lines)
	if p.opts.NoMath || sheet.Scanned || !writesMath {
		return floats, lines
	}
	displays, lines := formula.Find(lines, sheet.Art, p.body)
	for _, d := range displays {
		floats = append(floats, &float{box: d.Box, seq: d.Seq, formula: d})
	}
	return floats, lines
}
