package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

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
	rows = withoutLastLine(sheet, rows)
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

// withoutLastLine leaves out a footer that was kept as text, since the notes end above it.
func withoutLastLine(sheet *text.Sheet, rows []*row) []*row {
	const footShare, minGapEms = 0.93, 1.5
	if n := len(rows) - 1; n > 0 && rows[n].float == nil {
		r := rows[n]
		if mark, _, _ := noteStart(r); mark == "" && r.Box.Y0 > footShare*sheet.Box.Y1 && r.Box.Y0-rows[n-1].Box.Y1 > minGapEms*r.face.size {
			return rows[:n]
		}
	}
	return rows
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
	const maxNoteRows = 12 // in the type of the text
	start, ruled, lastNote := len(rows), false, len(rows)
	for i, r := range slices.Backward(rows) {
		if r.float != nil || r.face.size > 1.02*p.body.Size {
			break
		}
		if cue.IsBibliographyName(r.text) {
			return // its numbered entries are small, and may lie below a rule
		}
		small := !slices.ContainsFunc(rows[i:], func(r *row) bool { return r.face.size > maxNoteSize*p.body.Size })
		if ruled = !r.col.isFramed() && hasNoteRule(sheet, rows[max(i-1, 0)], r); ruled && (small && (start < len(rows) || r.Box.Y0 > 0.6*sheet.Box.Y1) || opensNote(r) != "") {
			start = i
			break
		}
		if small && opensNote(r) != "" {
			start = i
		}
		if opensNote(r) != "" {
			lastNote = i
		}
		if !small && lastNote-i > maxNoteRows {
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
	em, maxGapEms := r.face.size, 1.5
	if _, _, raised := noteStart(r); raised {
		maxGapEms = 3 // a blank line may lie between
	}
	return len(sheet.Rules) < maxRules && slices.ContainsFunc(sheet.Rules, func(rule page.Rule) bool {
		above := r.Box.Y0 - rule.Box.MidY()
		return (before == r || rule.Box.Y0 > before.Box.Y1) && above > -0.2*em && above < maxGapEms*em && rule.Box.Width() > 3*em && rule.Box.Width() < 0.7*r.col.width() &&
			rule.Box.X0 < r.Box.X0+em/2 && rule.Box.X0 > r.Box.X0-4*em && !isUnderline(sheet, rule.Box)
	})
}

func isUnderline(sheet *text.Sheet, rule page.Rect) bool {
	return slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool { return l.Box.Grow(0, 0.1*l.Size()).Touches(rule) && l.Baseline < rule.Y1 })
}
