package rtf

import (
	"fmt"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/style/computed"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/wordproc"
)

func (w *writer) stylesheet() {
	w.put(`{\stylesheet` + "\n")
	for _, s := range w.doc.Styles.All {
		if s.Character {
			w.putf(`{\*\cs%d\additive`, s.Number)
			w.typeOf(s)
		} else {
			w.put(`{`)
			w.format(&wordproc.Paragraph{Style: s})
		}
		if s.Parent != nil {
			w.putf(`\sbasedon%d`, s.Parent.Number)
		}
		w.putf(" %s;}\n", s.Name)
	}
	w.put("}\n")
}

// format writes all of a paragraph's properties: in RTF a style is only a name for them.
func (w *writer) format(p *wordproc.Paragraph) {
	s, align := p.Style, p.Style.Align
	if p.Align != nil {
		align = *p.Align
	}
	w.putf(`\s%d`, s.Number)
	w.putIf(p.RightToLeft, `\rtlpar`)
	if align == "" && p.RightToLeft {
		align = "right"
	}
	w.put(map[string]string{"": `\ql`, "center": `\qc`, "right": `\qr`, "justify": `\qj`}[align])
	if p.Item != nil && p.Item.Label != "" {
		w.putf(`\ls%d\ilvl%d`, p.Item.List.ID, p.Item.List.Level)
	}
	start, firstLine := p.Indents()
	w.putf(`\fi%d\li%d\lin%[2]d\ri%d\rin%[3]d\sb%d\sa%d\sl%d\slmult1`, wordproc.Twips(firstLine), wordproc.Twips(start), wordproc.Twips(p.Framing().End),
		wordproc.Twips(p.SpaceBefore()), wordproc.Twips(p.SpaceAfter()), s.LineSpacing())
	w.putIf(s.KeepWithNext || p.KeepWithNext, `\keepn`)
	w.putIf(s.KeepWithNext || p.KeepWhole, `\keep`)
	w.putIf(p.PageBreak, `\pagebb`)
	if s.Outline > 0 {
		w.putf(`\outlinelevel%d`, s.Outline-1)
	}
	for _, edge := range p.Framing().Edges() {
		if edge.Color != "" {
			w.putf(`\brdr%c\brdrs\brdrw%d\brsp%d\brdrcf%d`, edge.Side[0], wordproc.Twips(edge.Width), wordproc.Twips(edge.Space), w.color(edge.Color))
		}
	}
	if fill := p.Framing().Fill; fill != "" {
		w.putf(`\cbpat%d`, w.color(fill))
	}
	for _, tab := range s.Tabs {
		w.putIf(tab.Centre, `\tqc`)
		w.putIf(!tab.Centre, `\tqr`)
		w.putIf(tab.Dotted, `\tldot`)
		w.putf(`\tx%d`, wordproc.Twips(tab.At))
	}
	w.typeOf(s)
}

func (w *writer) typeOf(s *wordproc.Style) {
	if s.Face.Name != "" {
		w.putf(`\f%d`, slices.IndexFunc(w.faces, func(f computed.Face) bool { return f.Name == s.Face.Name }))
	}
	w.putIf(s.Caps, `\caps`)
	w.runFormat(wordproc.Format{Size: s.Size, Color: s.Color, Bold: s.Bold, Italic: s.Italic, Underline: s.Underline, Superscript: s.Superscript})
}

func (w *writer) runFormat(f wordproc.Format) {
	w.putIf(f.RightToLeft, `\rtlch`)
	if f.Style != nil {
		w.putf(`\cs%d`, f.Style.Number)
		w.typeOf(f.Style)
	}
	if f.Size > 0 {
		w.putf(`\fs%d`, wordproc.HalfPoints(f.Size))
	}
	if f.Color != "" {
		w.putf(`\cf%d`, w.color(f.Color))
	}
	if f.Marked {
		w.putf(`\highlight%d`, w.color("FFFF00"))
	}
	w.putIf(f.Bold, `\b`)
	w.putIf(f.Italic, `\i`)
	w.putIf(f.Underline, `\ul`)
	w.putIf(f.Strike, `\strike`)
	w.putIf(f.Superscript, `\super`)
	w.putIf(f.Subscript, `\sub`)
}

// lists defines each list apart, so that it counts from its own start.
func (w *writer) lists() {
	if len(w.doc.Lists) == 0 {
		return
	}
	w.put(`{\*\listtable` + "\n")
	for _, list := range w.doc.Lists {
		w.putf(`{\list\listtemplateid%d`, list.ID)
		for level := range wordproc.Levels {
			w.level(list, level)
		}
		w.putf(`\listid%d}`+"\n", list.ID)
	}
	w.put(`}{\*\listoverridetable`)
	for _, list := range w.doc.Lists {
		w.putf(`{\listoverride\listid%d\listoverridecount0\ls%[1]d}`, list.ID)
	}
	w.put("}\n")
}

func (w *writer) level(list *wordproc.List, level int) {
	const bullet, followedByNothing = 23, 2
	format := slices.Index([]wordproc.Marker{wordproc.Decimal, wordproc.UpperRoman, wordproc.LowerRoman, wordproc.UpperLetter, wordproc.LowerLetter}, list.Marker)
	text, follow := fmt.Sprintf(`{\leveltext\'%02d%s\'%02d%s;}{\levelnumbers\'%02d;}`,
		len(list.Opening)+1+len(list.Closing), list.Opening, level, list.Closing, len(list.Opening)+1), 0
	if !list.Marker.Counts() {
		format, text = bullet, `{\leveltext\'01`+strings.Replace(escape(list.Marker.Sign(level)), `\'3f`, " ?", 1)+`;}{\levelnumbers;}`
	}
	if list.Marker == wordproc.Task {
		follow = followedByNothing
	}
	w.putf(`{\listlevel\levelnfc%d\leveljc0\levelfollow%d\levelstartat%d%s\fi%d\li%d}`,
		format, follow, list.Start, text, -wordproc.Twips(list.Hanging), wordproc.Twips(wordproc.ListStep*float64(level+1)))
}
