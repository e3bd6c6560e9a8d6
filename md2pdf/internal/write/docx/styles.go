package docx

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/export"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// id returns what Word calls a style inside the file: "heading 1" is Heading1.
func id(style *wordproc.Style) string {
	var name strings.Builder
	for word := range strings.FieldsSeq(strings.Replace(style.Name, "toc", "TOC", 1)) {
		name.WriteString(strings.ToUpper(word[:1]) + word[1:])
	}
	return name.String()
}

// styles says of each style only how it differs from its parent, so that a change to Normal reaches them all.
func (p *part) styles() {
	normal := p.doc.Styles.Get("Normal")
	p.put(`<w:docDefaults><w:rPrDefault><w:rPr>`)
	p.typeProperties(normal, &wordproc.Style{})
	p.putf(`<w:lang w:val="%s" w:eastAsia="%[1]s" w:bidi="%[1]s"/></w:rPr></w:rPrDefault>`, export.EscapeXML(p.Document.Locale.Tag))
	p.put(`<w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault></w:docDefaults>`)
	for _, s := range p.doc.Styles.All {
		p.putf(`<w:style w:type="%s"`, either(s.Character, "character", "paragraph"))
		p.putIf(s == normal, ` w:default="1"`)
		p.putIf(s.Custom, ` w:customStyle="1"`)
		p.putf(` w:styleId="%s"><w:name w:val="%s"/>`, id(s), s.Name)
		if s.Parent != nil {
			p.putf(`<w:basedOn w:val="%s"/>`, id(s.Parent))
		}
		p.putIf(s.Outline > 0 || s.Name == "Title" || s.Name == "caption", `<w:next w:val="BodyText"/>`)
		p.putIf(isInGallery(s), `<w:qFormat/>`)
		parent := cmp.Or(s.Parent, &wordproc.Style{})
		if !s.Character {
			p.styleProperties(s, parent)
		}
		p.put(`<w:rPr>`)
		p.typeProperties(s, parent)
		p.put(`</w:rPr></w:style>`)
	}
	p.tableStyle()
}

// isInGallery is true of the styles that Word offers on its ribbon.
func isInGallery(s *wordproc.Style) bool {
	common := []string{"Normal", "Body Text", "Title", "Subtitle", "Quote", "caption", "List Bullet", "List Number", "Source Code"}
	return s.Outline > 0 || slices.Contains(common, s.Name)
}

func (p *part) styleProperties(s, parent *wordproc.Style) {
	p.put(`<w:pPr>`)
	p.putIf(s.KeepWithNext && !parent.KeepWithNext, `<w:keepNext/><w:keepLines/>`)
	p.styleNumbering(s)
	if s.Bar != parent.Bar || s.Rule != parent.Rule || s.Fill != parent.Fill {
		p.frame(s)
	}
	if len(s.Tabs) > 0 {
		p.put(`<w:tabs>`)
		for _, tab := range s.Tabs {
			p.putf(`<w:tab w:val="%s"`, either(tab.Centre, "center", "right"))
			p.putIf(tab.Dotted, ` w:leader="dot"`)
			p.putf(` w:pos="%d"/>`, wordproc.Twips(tab.At))
		}
		p.put(`</w:tabs>`)
	}
	p.putIf(s.Outline > 0 || s.Name == "Title" || s.Name == "HTML Preformatted" || s.Name == "Table Text", `<w:suppressAutoHyphens/>`)
	if s.Before != parent.Before || s.After != parent.After || s.Leading != parent.Leading {
		p.putf(`<w:spacing w:before="%d" w:after="%d" w:line="%d" w:lineRule="auto"/>`, wordproc.Twips(s.Before), wordproc.Twips(s.After), s.LineSpacing())
	}
	if s.Start != parent.Start || s.End != parent.End || s.FirstLine != parent.FirstLine {
		p.indents(s.Start, s.End, s.FirstLine)
	}
	if s.Align != parent.Align {
		p.alignment(s.Align)
	}
	if s.Outline != parent.Outline {
		p.putf(`<w:outlineLvl w:val="%d"/>`, s.Outline-1)
	}
	p.put(`</w:pPr>`)
}

func (p *part) indents(start, end, firstLine float64) {
	p.putf(`<w:ind w:left="%d" w:right="%d" w:%s="%d"/>`, wordproc.Twips(start), wordproc.Twips(end),
		either(firstLine < 0, "hanging", "firstLine"), wordproc.Twips(max(firstLine, -firstLine)))
}

func (p *part) alignment(align string) {
	p.putf(`<w:jc w:val="%s"/>`, cmp.Or(strings.Replace(align, "justify", "both", 1), "left"))
}

// frame draws a style's lines and fill. Lines in the fill's colour give it padding.
func (p *part) frame(s *wordproc.Style) {
	p.put(`<w:pBdr>`)
	for _, edge := range s.Edges() {
		if edge.Color != "" {
			p.putf(`<w:%s w:val="single" w:sz="%d" w:space="%d" w:color="%s"/>`, edge.Side, int(edge.Width*8), int(edge.Space), edge.Color)
		}
	}
	p.put(`</w:pBdr>`)
	p.fill(s.Fill)
}

func (p *part) fill(color computed.Color) {
	if color != "" {
		p.putf(`<w:shd w:val="clear" w:color="auto" w:fill="%s"/>`, color)
	}
}

func (p *part) typeProperties(s, parent *wordproc.Style) {
	if s.Face != parent.Face {
		p.putf(`<w:rFonts w:ascii="%s" w:hAnsi="%[1]s" w:cs="%[1]s"/>`, export.EscapeXML(s.Face.Name))
	}
	toggle := func(on, inherited bool, names ...string) {
		for _, name := range names {
			p.putIf(on != inherited, `<w:`+name+either(on, `/>`, ` w:val="0"/>`))
		}
	}
	toggle(s.Bold, parent.Bold, "b", "bCs")
	toggle(s.Italic, parent.Italic, "i", "iCs")
	toggle(s.Caps, parent.Caps, "caps")
	if s.Color != parent.Color {
		p.putf(`<w:color w:val="%s"/>`, cmp.Or(s.Color, "auto"))
	}
	if s.Size != parent.Size {
		p.size(s.Size)
	}
	p.putIf(s.Underline, `<w:u w:val="single"/>`)
	p.putIf(s.Superscript, `<w:vertAlign w:val="superscript"/>`)
}

func (p *part) size(points float64) {
	p.putf(`<w:sz w:val="%d"/><w:szCs w:val="%[1]d"/>`, wordproc.HalfPoints(points))
}
