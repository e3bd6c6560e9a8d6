package docx

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

// sections is the one definition that is not a list's: it numbers the headings.
const sections wordproc.Marker = "sections"

func definitions() []wordproc.Marker {
	return []wordproc.Marker{wordproc.Bullet, wordproc.Decimal, sections, wordproc.Task, wordproc.LowerLetter, wordproc.UpperLetter, wordproc.LowerRoman, wordproc.UpperRoman}
}

// definitionID also numbers the instance of a definition that styles use.
func definitionID(marker wordproc.Marker) int { return slices.Index(definitions(), marker) + 1 }

// instanceID numbers a list. Each needs an instance of its own, or it would go on counting from the last.
func instanceID(list *wordproc.List) int { return len(definitions()) + list.ID }

func (p *part) numbering() {
	for _, marker := range definitions() {
		p.putf(`<w:abstractNum w:abstractNumId="%d"><w:multiLevelType w:val="multilevel"/>`, definitionID(marker))
		for level := range wordproc.Levels {
			p.level(marker, level)
		}
		p.put(`</w:abstractNum>`)
	}
	for _, marker := range definitions() {
		p.putf(`<w:num w:numId="%d"><w:abstractNumId w:val="%[1]d"/></w:num>`, definitionID(marker))
	}
	for _, list := range p.doc.Lists {
		p.putf(`<w:num w:numId="%d"><w:abstractNumId w:val="%d"/>`, instanceID(list), definitionID(list.Marker))
		if list.Marker.Counts() {
			p.putf(`<w:lvlOverride w:ilvl="%d"><w:startOverride w:val="%d"/>`, list.Level, list.Start)
			if list.Closing != "." {
				p.bracketedLevel(list)
			}
			p.put(`</w:lvlOverride>`)
		}
		p.put(`</w:num>`)
	}
}

// bracketedLevel takes the place of the shared level, whose markers end in a full stop.
func (p *part) bracketedLevel(list *wordproc.List) {
	p.putf(`<w:lvl w:ilvl="%d"><w:start w:val="%d"/><w:numFmt w:val="%s"/><w:lvlText w:val="%s%%%d%s"/><w:lvlJc w:val="left"/>`,
		list.Level, list.Start, list.Marker, list.Opening, list.Level+1, list.Closing)
	p.putf(`<w:pPr><w:ind w:left="%d" w:hanging="%d"/></w:pPr></w:lvl>`,
		wordproc.Twips(wordproc.ListStep*float64(list.Level)+list.Hanging), wordproc.Twips(list.Hanging))
}

func (p *part) level(marker wordproc.Marker, level int) {
	format, text, suffix := string(marker), fmt.Sprintf("%%%d.", level+1), "tab"
	indent, hanging := wordproc.ListStep*float64(level+1), wordproc.ListStep
	switch marker {
	case wordproc.Bullet:
		text = marker.Sign(level)
	case wordproc.Task:
		format, text, suffix = "bullet", marker.Sign(level), "nothing"
	case sections:
		format, text, suffix, indent, hanging = "decimal", "%1.%2.%3.%4.%5.%6.%7.%8.%9"[:3*level+2], "space", 0, 0
	}
	p.putf(`<w:lvl w:ilvl="%d"><w:start w:val="1"/><w:numFmt w:val="%s"/>`, level, format)
	for _, style := range p.doc.Styles.All {
		if m, l := p.numberingOf(style); m == marker && l == level {
			p.putf(`<w:pStyle w:val="%s"/>`, id(style))
		}
	}
	p.putf(`<w:suff w:val="%s"/><w:lvlText w:val="%s"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="%d" w:hanging="%d"/></w:pPr></w:lvl>`,
		suffix, text, wordproc.Twips(indent), wordproc.Twips(hanging))
}

// numberingOf returns the definition and level that applying a style gives, or no marker.
func (f *file) numberingOf(s *wordproc.Style) (wordproc.Marker, int) {
	if depth := slices.Index(f.doc.NumberedLevels, s.Outline); depth >= 0 {
		return sections, depth
	}
	for level := range wordproc.Levels {
		switch {
		case !strings.HasPrefix(s.Name, "List "):
		case s.Name == wordproc.ListStyle("List Bullet", level):
			return wordproc.Bullet, level
		case s.Name == wordproc.ListStyle("List Number", level):
			return wordproc.Decimal, level
		}
	}
	return "", 0
}

func (p *part) styleNumbering(s *wordproc.Style) {
	if marker, level := p.numberingOf(s); marker != "" {
		p.numberAs(definitionID(marker), level)
	}
}

func (p *part) numberAs(instance, level int) {
	p.putf(`<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`, level, instance)
}
