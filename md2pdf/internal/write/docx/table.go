package docx

import (
	"cmp"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

func (p *part) tableStyle() {
	style := p.doc.Styles.Table
	p.put(`<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/></w:style>` +
		`<w:style w:type="table" w:customStyle="1" w:styleId="Table"><w:name w:val="Table"/><w:basedOn w:val="TableNormal"/><w:qFormat/><w:tblPr><w:tblBorders>`)
	for _, side := range []string{"top", "left", "bottom", "right", "insideH", "insideV"} {
		if style.Grid || side == "bottom" || side == "insideH" {
			p.line(side, style.Rule)
		}
	}
	p.putf(`</w:tblBorders><w:tblCellMar><w:top w:w="%d" w:type="dxa"/><w:left w:w="%d" w:type="dxa"/>`+
		`<w:bottom w:w="%[1]d" w:type="dxa"/><w:right w:w="%[2]d" w:type="dxa"/></w:tblCellMar></w:tblPr>`, wordproc.Twips(wordproc.CellPadding/2), wordproc.Twips(wordproc.CellPadding))
	p.put(`<w:tblStylePr w:type="firstRow"><w:tcPr>`)
	p.headerCell()
	p.put(`</w:tcPr></w:tblStylePr></w:style>`)
}

func (p *part) line(side string, color computed.Color) {
	p.putf(`<w:%s w:val="single" w:sz="6" w:space="0" w:color="%s"/>`, side, cmp.Or(color, "auto"))
}

func (p *part) headerCell() {
	p.put(`<w:tcBorders>`)
	p.line("bottom", p.doc.Styles.Table.HeaderRule)
	p.put(`</w:tcBorders>`)
	p.fill(p.doc.Styles.Table.HeaderFill)
	p.put(`<w:vAlign w:val="bottom"/>`)
}

func (p *part) table(t *wordproc.Table) {
	p.put(`<w:tbl><w:tblPr><w:tblStyle w:val="Table"/>`)
	p.putIf(t.RightToLeft, `<w:bidiVisual/>`)
	p.putf(`<w:tblW w:w="%d" w:type="dxa"/><w:tblInd w:w="%d" w:type="dxa"/><w:tblLayout w:type="fixed"/>`,
		wordproc.Twips(wordproc.Sum(t.Widths)), wordproc.Twips(t.Indent))
	p.putf(`<w:tblLook %s w:noHBand="1" w:noVBand="1"/>`, either(t.Rows[0].Header, `w:val="0620" w:firstRow="1"`, `w:val="0600" w:firstRow="0"`))
	p.put(`</w:tblPr><w:tblGrid>`)
	for _, width := range t.Widths {
		p.putf(`<w:gridCol w:w="%d"/>`, wordproc.Twips(width))
	}
	p.put(`</w:tblGrid>`)
	for y, row := range t.Rows {
		p.put(`<w:tr><w:trPr>`)
		p.putIf(!row.Tall, `<w:cantSplit/>`)
		p.putIf(row.Header, `<w:tblHeader/>`)
		p.put(`</w:trPr>`)
		for _, cell := range row.Cells {
			p.putf(`<w:tc><w:tcPr><w:tcW w:w="%d" w:type="dxa"/>`, wordproc.Twips(t.Width(cell)))
			if cell.Columns > 1 {
				p.putf(`<w:gridSpan w:val="%d"/>`, cell.Columns)
			}
			p.putIf(cell.Continued, `<w:vMerge/>`)
			p.putIf(cell.Continues && !cell.Continued, `<w:vMerge w:val="restart"/>`)
			if row.Header && y > 0 { // some programs give the style's header to the first row only
				p.headerCell()
			}
			p.put(`</w:tcPr>`)
			p.blocks(cell.Blocks)
			p.put(`</w:tc>`)
		}
		p.put(`</w:tr>`)
	}
	p.put(`</w:tbl>`)
}
