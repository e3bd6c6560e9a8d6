package docx

import (
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export/picture"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

func (p *part) blocks(blocks []wordproc.Block) {
	for _, block := range blocks {
		switch block := block.(type) {
		case *wordproc.Paragraph:
			p.paragraph(block, nil)
		case *wordproc.Table:
			p.table(block)
		}
	}
}

// paragraph calls lead, if there is one, to write what comes before the text.
func (p *part) paragraph(para *wordproc.Paragraph, lead func()) {
	p.put(`<w:p>`)
	p.paragraphProperties(para)
	if lead != nil {
		lead()
	}
	if para.OpensContents {
		p.openField(wordproc.Format{}, p.doc.ContentsField())
	}
	if para.Number != "" && p.doc.NumberedLevels == nil {
		p.run(wordproc.Run{Text: para.Number + " "})
	}
	for _, runs := range wordproc.Linked(para.Runs) {
		p.linked(runs)
	}
	p.putIf(para.ClosesContents, closeField)
	p.put(`</w:p>`)
}

func (p *part) paragraphProperties(para *wordproc.Paragraph) {
	p.putf(`<w:pPr><w:pStyle w:val="%s"/>`, id(para.Style))
	p.putIf(para.KeepWithNext, `<w:keepNext/>`)
	p.putIf(para.KeepWhole, `<w:keepLines/>`)
	p.putIf(para.PageBreak, `<w:pageBreakBefore/>`)
	indented := para.Indent != 0
	if item := para.Item; item != nil {
		instance := instanceID(item.List)
		if item.Label == "" {
			instance = 0 // no marker, yet other programs can tell that the item goes on
		}
		p.numberAs(instance, item.List.Level)
		hasUsualIndents := para.Indent == wordproc.ListStep*float64(item.List.Level+1) && item.List.Hanging == wordproc.ListStep
		isPlainItem := item.Label != "" && para.Frame == nil && strings.HasPrefix(para.Style.Name, "List ")
		indented = !hasUsualIndents || !isPlainItem
	}
	if para.Framing() != para.Style {
		p.frame(para.Framing())
	}
	p.putIf(para.RightToLeft, `<w:bidi/>`)
	if para.Before > 0 || para.After > 0 {
		p.putf(`<w:spacing w:before="%d" w:after="%d"/>`, wordproc.Twips(para.SpaceBefore()), wordproc.Twips(para.SpaceAfter()))
	}
	if start, firstLine := para.Indents(); indented {
		p.indents(start, para.Framing().End, firstLine)
	}
	if para.Align != nil && *para.Align != para.Style.Align {
		p.alignment(*para.Align)
	}
	p.put(`</w:pPr>`)
}

// linked writes runs that share a link, or have none.
func (p *part) linked(runs []wordproc.Run) {
	link := runs[0].Link
	if link != (wordproc.Link{}) {
		p.put(`<w:hyperlink`)
		if link.Address != "" {
			p.putf(` r:id="%s"`, p.relate(relations+"/hyperlink", link.Address, true))
		}
		p.putIf(link.Bookmark != "", ` w:anchor="`+link.Bookmark+`"`)
		p.put(`>`)
		defer p.put(`</w:hyperlink>`)
	}
	for _, run := range runs {
		p.run(run)
	}
}

func (p *part) run(run wordproc.Run) {
	switch {
	case run.Bookmark != "":
		p.putf(`<w:bookmarkEnd w:id="%d"/>`, p.openBookmark(run.Bookmark))
	case run.Formula != nil:
		p.formula(run.Formula)
	case run.Image != nil:
		p.image(run.Image)
	case run.Note != nil:
		bookmark := p.openBookmark(run.Note.Bookmark)
		p.openRun(run.Format)
		p.putf(`<w:footnoteReference w:id="%d"/></w:r><w:bookmarkEnd w:id="%d"/>`, run.Note.Number, bookmark)
	case run.Field != "":
		p.openField(run.Format, run.Field)
		p.text(run)
		p.put(closeField)
	default:
		p.text(run)
	}
}

func (p *part) openBookmark(name string) int {
	p.serial++
	p.putf(`<w:bookmarkStart w:id="%d" w:name="%s"/>`, p.serial, name)
	return p.serial
}

const closeField = `<w:r><w:fldChar w:fldCharType="end"/></w:r>`

func (p *part) openField(format wordproc.Format, instruction string) {
	for _, content := range []string{
		`<w:fldChar w:fldCharType="begin"/>`,
		`<w:instrText xml:space="preserve"> ` + export.EscapeXML(instruction) + ` </w:instrText>`,
		`<w:fldChar w:fldCharType="separate"/>`,
	} {
		p.openRun(format)
		p.put(content + `</w:r>`)
	}
}

// text gives each tab and line break a run of its own, as Word does.
func (p *part) text(run wordproc.Run) {
	for text := run.Text; text != ""; {
		end := strings.IndexAny(text, "\n\t")
		if end < 0 {
			end = len(text)
		}
		if p.openRun(run.Format); end > 0 {
			p.put(`<w:t xml:space="preserve">` + export.EscapeXML(text[:end]) + `</w:t></w:r>`)
		} else {
			p.put(map[byte]string{'\n': `<w:br/>`, '\t': `<w:tab/>`}[text[0]] + `</w:r>`)
		}
		text = text[max(end, 1):]
	}
}

func (p *part) openRun(f wordproc.Format) {
	if p.put(`<w:r>`); f == (wordproc.Format{Link: f.Link}) {
		return
	}
	p.put(`<w:rPr>`)
	if f.Style != nil {
		p.putf(`<w:rStyle w:val="%s"/>`, id(f.Style))
	}
	p.putIf(f.Bold, `<w:b/><w:bCs/>`)
	p.putIf(f.Italic, `<w:i/><w:iCs/>`)
	p.putIf(f.Strike, `<w:strike/>`)
	p.putIf(f.Color != "", `<w:color w:val="`+string(f.Color)+`"/>`)
	if f.Size > 0 {
		p.size(f.Size)
	}
	p.putIf(f.Marked, `<w:highlight w:val="yellow"/>`)
	p.putIf(f.Underline, `<w:u w:val="single"/>`)
	p.putIf(f.Superscript, `<w:vertAlign w:val="superscript"/>`)
	p.putIf(f.Subscript, `<w:vertAlign w:val="subscript"/>`)
	p.putIf(f.RightToLeft, `<w:rtl/>`)
	p.put(`</w:rPr>`)
}

// image keeps an SVG file beside the picture made from it; recent versions of Word prefer it.
func (p *part) image(image *wordproc.Image) {
	const unitsPerPoint = 12700
	size := func(points float64) int { return int(points * unitsPerPoint) }
	p.serial++
	p.putf(`<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="%d" cy="%d"/>`, size(image.Width), size(image.Height))
	p.putf(`<wp:docPr id="%d" name="Picture %[1]d" descr="%s"/>`, p.serial, strings.ReplaceAll(export.EscapeXML(image.Description), "\n", "&#10;"))
	p.put(`<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>` +
		`<a:graphic><a:graphicData uri="` + schemas + `drawingml/2006/picture"><pic:pic>`)
	p.putf(`<pic:nvPicPr><pic:cNvPr id="%d" name="%s"/><pic:cNvPicPr/></pic:nvPicPr>`, p.serial, image.Picture.Name())
	p.putf(`<pic:blipFill><a:blip r:embed="%s">`, p.embed(image.Picture))
	vector := picture.Picture{Kind: picture.SVG, Data: image.Picture.Vector}
	if image.Picture.Kind == picture.SVG {
		vector = image.Picture
	}
	if vector.Data != nil {
		p.putf(`<a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}">`+
			`<asvg:svgBlip xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed="%s"/></a:ext></a:extLst>`, p.embed(vector))
	}
	p.putf(`</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="%d" cy="%d"/></a:xfrm>`+
		`<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>`,
		size(image.Width), size(image.Height))
}
