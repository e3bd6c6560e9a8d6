package docx

import (
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// section sets the sheet, the margins, and what runs in them.
func (p *part) section() {
	p.put(`<w:sectPr>`)
	p.margins("default", p.doc.Others)
	firstDiffers := p.doc.FirstPageDiffers()
	if firstDiffers {
		p.margins("first", p.doc.First)
	}
	s := p.Sheet
	p.putf(`<w:pgSz w:w="%d" w:h="%d"`, wordproc.Twips(s.Width), wordproc.Twips(s.Height))
	p.putIf(s.Width > s.Height, ` w:orient="landscape"`)
	p.putf(`/><w:pgMar w:top="%d" w:right="%d" w:bottom="%d" w:left="%d" w:header="%d" w:footer="%d" w:gutter="0"/>`,
		wordproc.Twips(s.Top), wordproc.Twips(s.Right), wordproc.Twips(s.Bottom), wordproc.Twips(s.Left), wordproc.Twips(s.Top*wordproc.RunningShare), wordproc.Twips(s.Bottom*wordproc.RunningShare))
	p.putIf(firstDiffers, `<w:titlePg/>`)
	p.putIf(p.Document.Locale.RightToLeft, `<w:bidi/>`)
	p.put(`</w:sectPr>`)
}

func (p *part) margins(pages string, m wordproc.Margins) {
	header := p.attach("header-"+pages, "header", "hdr", func(h *part) { h.paragraph(m.Header, nil) })
	footer := p.attach("footer-"+pages, "footer", "ftr", func(f *part) { f.paragraph(m.Footer, nil) })
	p.putf(`<w:headerReference w:type="%s" r:id="%s"/><w:footerReference w:type="%[1]s" r:id="%[3]s"/>`, pages, header, footer)
}

func (p *part) footnotes() {
	p.put(`<w:footnote w:type="separator" w:id="-1"><w:p><w:r><w:separator/></w:r></w:p></w:footnote>` +
		`<w:footnote w:type="continuationSeparator" w:id="0"><w:p><w:r><w:continuationSeparator/></w:r></w:p></w:footnote>`)
	for _, note := range p.doc.Notes {
		p.putf(`<w:footnote w:id="%d">`, note.Number)
		p.paragraph(note.Blocks[0].(*wordproc.Paragraph), func() {
			p.put(`<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr><w:footnoteRef/></w:r><w:r><w:t xml:space="preserve"> </w:t></w:r>`)
		})
		p.blocks(note.Blocks[1:])
		p.put(`</w:footnote>`)
	}
}

func (p *part) settings() {
	p.put(`<w:embedTrueTypeFonts/>`)
	p.putIf(p.doc.Hyphenated, `<w:autoHyphenation/>`)
	// Word then offers to fill in the page numbers.
	p.putIf(p.doc.ContentsLevels[0] > 0, `<w:updateFields w:val="true"/>`)
	p.put(`<w:footnotePr><w:footnote w:id="-1"/><w:footnote w:id="0"/></w:footnotePr><w:compat><w:doNotExpandShiftReturn/>` +
		`<w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>` +
		`<m:mathPr><m:mathFont m:val="Cambria Math"/></m:mathPr>`)
}
