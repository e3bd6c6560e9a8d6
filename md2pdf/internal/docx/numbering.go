package docx

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/flow"
)

// sections is the one definition that is not a list's: it numbers the headings.
const sections flow.Marker = "sections"

func definitions() []flow.Marker {
	return []flow.Marker{flow.Bullet, flow.Decimal, sections, flow.Task, flow.LowerLetter, flow.UpperLetter, flow.LowerRoman, flow.UpperRoman}
}

// definitionID also numbers the instance of a definition that styles use.
func definitionID(marker flow.Marker) int { return slices.Index(definitions(), marker) + 1 }

// instanceID numbers a list, which must be an instance of its own to count from its start.
func instanceID(list *flow.List) int { return len(definitions()) + list.ID }

func (p *part) numbering() {
	for _, marker := range definitions() {
		p.putf(`<w:abstractNum w:abstractNumId="%d"><w:multiLevelType w:val="multilevel"/>`, definitionID(marker))
		for level := range flow.Levels {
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
			p.putf(`<w:lvlOverride w:ilvl="%d"><w:startOverride w:val="%d"/></w:lvlOverride>`, list.Level, list.Start)
		}
		p.put(`</w:num>`)
	}
}

func (p *part) level(marker flow.Marker, level int) {
	format, text, suffix := string(marker), fmt.Sprintf("%%%d.", level+1), "tab"
	indent, hanging := flow.ListStep*float64(level+1), flow.ListStep
	switch marker {
	case flow.Bullet:
		text = marker.Sign(level)
	case flow.Task:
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
		suffix, text, flow.Twips(indent), flow.Twips(hanging))
}

// numberingOf returns the definition and level that applying a style gives, or no marker.
func (f *file) numberingOf(s *flow.Style) (flow.Marker, int) {
	if depth := slices.Index(f.doc.NumberedLevels, s.Outline); depth >= 0 {
		return sections, depth
	}
	for level := range flow.Levels {
		switch {
		case !strings.HasPrefix(s.Name, "List "):
		case s.Name == flow.ListStyle("List Bullet", level):
			return flow.Bullet, level
		case s.Name == flow.ListStyle("List Number", level):
			return flow.Decimal, level
		}
	}
	return "", 0
}

func (p *part) styleNumbering(s *flow.Style) {
	if marker, level := p.numberingOf(s); marker != "" {
		p.numberAs(definitionID(marker), level)
	}
}

func (p *part) numberAs(instance, level int) {
	p.putf(`<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`, level, instance)
}
