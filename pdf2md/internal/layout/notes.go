package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Footnotes are set smaller than this share of the body size, or below a rule.
const maxNoteSize = 0.96

// note is a footnote that a mark in the text refers to.
type note struct {
	mark   string
	blocks []*block
}

// place names a mark on a page.
type place struct {
	page int
	mark string
}

var plainDigits = strings.NewReplacer("¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9", "⁰", "0", "∗", "*")

// markOf returns the note mark that a word is, or "".
func markOf(w *text.Word) string {
	if len(w.Text) > 9 {
		return ""
	}
	if mark := strings.Trim(w.Text, "()[].,"); cue.IsNoteMark(mark) {
		return plainDigits.Replace(mark)
	}
	return ""
}

// referenceOf returns the mark of a word that may refer to a note, or "".
func referenceOf(w *text.Word) string {
	if w.Is(text.Super) {
		return markOf(w)
	}
	return ""
}

// noteStart returns the mark that opens a row, and how many words it takes.
func noteStart(r *row) (mark string, words int, raised bool) {
	if len(r.Words) > 3 && r.Words[0].Text == "(" && r.Words[2].Text == ")" {
		return markOf(&r.Words[1]), 3, r.Words[1].Is(text.Super)
	}
	if len(r.Words) < 2 {
		return "", 0, false
	}
	return markOf(&r.Words[0]), 1, referenceOf(&r.Words[0]) != ""
}

// markNotes finds the footnotes at the bottom of each column.
func (p *pageReader) markNotes(sheet *text.Sheet, rows []*row) {
	referred := map[string]bool{}
	for _, l := range sheet.Lines {
		for i := 1; i < len(l.Words); i++ {
			if mark := referenceOf(&l.Words[i]); mark != "" {
				referred[mark] = true
			}
		}
	}
	for end := len(rows); end > 0; {
		start := end - 1
		for start > 0 && rows[start-1].col.main() == rows[end-1].col.main() {
			start--
		}
		if !p.hasBodyBelow(rows, rows[end-1]) {
			p.markFooter(sheet, rows[start:end], referred)
		}
		end = start
	}
}

func (p *pageReader) hasBodyBelow(rows []*row, last *row) bool {
	return slices.ContainsFunc(rows, func(r *row) bool {
		return r.Box.Y0 > last.Box.Y1 && r.Box.OverlapX(last.Box) > 0 && (r.float != nil || r.face.size > maxNoteSize*p.body.Size)
	})
}

// markFooter finds where a column's footnotes begin: at the first mark in its
// closing small print, or at the rule above that.
func (p *pageReader) markFooter(sheet *text.Sheet, rows []*row, referred map[string]bool) {
	opensNote := func(r *row) string {
		mark, _, raised := noteStart(r)
		if raised || referred[mark] && cue.Letters(mark) == 0 || strings.ContainsAny(mark, "†‡") {
			return mark
		}
		return ""
	}
	start, ruled := len(rows), false
	for i, r := range slices.Backward(rows) {
		if r.float != nil || r.face.size > 1.02*p.body.Size {
			break
		}
		small := !slices.ContainsFunc(rows[i:], func(r *row) bool { return r.face.size > maxNoteSize*p.body.Size })
		if ruled = !r.col.isFramed() && hasNoteRule(sheet, rows[max(i-1, 0)], r); ruled && (small && (start < len(rows) || r.Box.Y0 > 0.6*sheet.Box.Y1) || opensNote(r) != "") {
			start = i
			break
		}
		if small && opensNote(r) != "" {
			start = i
		}
		if !small && len(rows)-i > 12 {
			break
		}
	}
	if start == len(rows) || start > 0 && rows[start-1].float != nil && !ruled || rows[len(rows)-1].Box.Y1 < sheet.Box.MidY() {
		return
	}
	for i, r := range rows[start:] {
		r.footer = true
		_, _, raised := noteStart(r)
		if before := rows[max(start+i-1, 0)]; !r.col.isFramed() && (raised || i == 0 || !before.full || cue.EndsSentence(before.body)) {
			r.note = opensNote(r)
		}
	}
}

// hasNoteRule reports whether a short rule starts at the margin right above a row.
func hasNoteRule(sheet *text.Sheet, before, r *row) bool {
	const maxRules = 2000
	em := r.face.size
	return len(sheet.Rules) < maxRules && slices.ContainsFunc(sheet.Rules, func(rule page.Rule) bool {
		above := r.Box.Y0 - rule.Box.MidY()
		return (before == r || rule.Box.Y0 > before.Box.Y1) && above > -0.2*em && above < 1.5*em && rule.Box.Width() > 3*em && rule.Box.Width() < 0.7*r.col.width() &&
			rule.Box.X0 < r.Box.X0+em/2 && rule.Box.X0 > r.Box.X0-4*em && !isUnderline(sheet, rule.Box)
	})
}

func isUnderline(sheet *text.Sheet, rule page.Rect) bool {
	return slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool { return l.Box.Grow(0, 0.1*l.Size()).Touches(rule) && l.Baseline < rule.Y1 })
}

// linkNotes takes out of the flow each footnote that the text refers to, with
// its later paragraphs and its rest on the next page.
func linkNotes(blocks []*block) (flow []*block, notes map[place]*note) {
	referred := map[place]bool{}
	for _, b := range blocks {
		if !b.footer && b.kind != Code {
			b.eachWord(func(w *text.Word) {
				if mark := referenceOf(w); mark != "" {
					referred[place{b.sheet.Number, mark}] = true
				}
			})
		}
	}
	notes = map[place]*note{}
	var open *note
	for _, b := range blocks {
		if b.kind == Note {
			at := place{b.sheet.Number, b.first().note}
			if open = nil; referred[at] && notes[at] == nil {
				open = &note{mark: at.mark}
				notes[at] = open
			}
		}
		if !b.footer || open == nil || !open.take(b) {
			flow = append(flow, b)
		}
	}
	return flow, notes
}

// take adds a block of small print to the note, if it is the note's.
func (n *note) take(b *block) bool {
	if len(n.blocks) > 0 {
		last := n.blocks[len(n.blocks)-1]
		if b.sheet.Number > last.last().page+1 {
			return false
		}
		if b.col.main() != last.last().col.main() && b.kind == Paragraph && last.kind != Code && !last.endsSentence() {
			last.absorb(b)
			return true
		}
	}
	n.blocks = append(n.blocks, b)
	return true
}

func (b *block) eachWord(visit func(*text.Word)) {
	visitLine := func(l *text.Line) {
		for i := range l.Words {
			visit(&l.Words[i])
		}
	}
	for _, r := range b.rows {
		visitLine(r.Line)
	}
	if b.table != nil {
		for _, cell := range b.table.Cells {
			for _, l := range cell.Lines {
				visitLine(l)
			}
		}
	}
}
