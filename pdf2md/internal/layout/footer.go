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
	referred := marksOn(sheet)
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

// marksOn returns the note marks that follow some word of a sheet.
func marksOn(sheet *text.Sheet) map[string]bool {
	marks := map[string]bool{}
	for _, l := range sheet.Lines {
		for i := 1; i < len(l.Words); i++ {
			if mark := referenceOf(&l.Words[i]); mark != "" {
				marks[mark] = true
			}
		}
	}
	return marks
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

// markFooter marks a column's footnotes, and the row where each starts.
func (p *pageReader) markFooter(sheet *text.Sheet, rows []*row, referred map[string]bool) {
	if rows[len(rows)-1].Box.Y1 < sheet.Box.MidY() {
		return
	}
	start := p.findFooter(sheet, rows, referred)
	for i, r := range rows[start:] {
		r.footer = true
		_, _, raised := noteStart(r)
		before := rows[max(start+i-1, 0)]
		if mayOpen := raised || i == 0 || !before.full || before.endsSentence; mayOpen && !r.col.isFramed() {
			r.note = openedNote(r, referred)
		}
	}
}

// findFooter returns where a column's footnotes begin: at the first mark in its
// closing small print, or at the rule above that. With none, that is its end.
func (p *pageReader) findFooter(sheet *text.Sheet, rows []*row, referred map[string]bool) int {
	const maxNoteRows = 12 // in the type of the text
	start, lastNote := len(rows), len(rows)
	ruled, small := false, true // small holds for all the rows so far
	for i, r := range slices.Backward(rows) {
		if r.float != nil || r.face.size > 1.02*p.body.Size {
			break
		}
		if cue.IsBibliographyName(r.text) {
			return len(rows) // its numbered entries are small, and may lie below a rule
		}
		small = small && r.face.size <= maxNoteSize*p.body.Size
		opensNote := openedNote(r, referred) != ""
		ruled = !r.col.isFramed() && hasNoteRule(sheet, rows[max(i-1, 0)], r)
		isLowPrint := small && (start < len(rows) || r.Box.Y0 > 0.6*sheet.Box.Y1)
		if ruled && (isLowPrint || opensNote) {
			return i
		}
		if opensNote {
			lastNote = i
		}
		if small {
			start = lastNote
		} else if lastNote-i > maxNoteRows {
			break
		}
	}
	if start > 0 && rows[start-1].float != nil && !ruled {
		return len(rows) // they are a table's or a figure's notes
	}
	return start
}

// openedNote returns the mark of the note that a row would start, or "".
func openedNote(r *row, referred map[string]bool) string {
	mark, _, raised := noteStart(r)
	if mark != "" && (raised || referred[mark] && cue.Letters(mark) == 0 || strings.ContainsAny(mark, "†‡")) {
		return mark
	}
	return ""
}

// hasNoteRule reports whether a short rule starts at the margin right above a row.
func hasNoteRule(sheet *text.Sheet, before, r *row) bool {
	const maxRules = 2000
	if len(sheet.Rules) == 0 || len(sheet.Rules) >= maxRules {
		return false
	}
	em, maxGapEms := r.face.size, 1.5
	if _, _, raised := noteStart(r); raised {
		maxGapEms = 3 // a blank line may lie between
	}
	return slices.ContainsFunc(sheet.Rules, func(rule page.Rule) bool {
		box, gap := rule.Box, r.Box.Y0-rule.Box.MidY()
		if isAbove := gap > -0.2*em && gap < maxGapEms*em && (before == r || box.Y0 > before.Box.Y1); !isAbove {
			return false
		}
		isShort := box.Width() > 3*em && box.Width() < 0.7*r.col.width()
		isAtMargin := box.X0 < r.Box.X0+em/2 && box.X0 > r.Box.X0-4*em
		return isShort && isAtMargin && !isUnderline(sheet, box)
	})
}

func isUnderline(sheet *text.Sheet, rule page.Rect) bool {
	return slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool { return l.Box.Grow(0, 0.1*l.Size()).Touches(rule) && l.Baseline < rule.Y1 })
}
