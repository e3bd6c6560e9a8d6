package furniture

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// judgeAlone finds furniture with no other page to compare with.
func (e *edge) judgeAlone() {
	start := e.running
	for end := e.running + 1; end <= len(e.rows); end++ {
		if !e.rows[end-1].isSetOff(e.em) && (end > 1 || !e.rows[0].isNumber || e.rows[0].gap < 0.3*e.em) {
			continue
		}
		if e.alone && end == len(e.rows) {
			return
		}
		// What lies beyond a page number is furniture whatever it looks like.
		group := e.rows[start:end]
		if e.looksRunning(group) && (start == e.running || slices.ContainsFunc(group, (*row).hasPageNumber) && group[0].depth < e.sheet.Box.Height()/10) {
			e.running = end
		}
		start = end
	}
}

// looksRunning weighs the evidence that a group of rows is furniture.
func (e *edge) looksRunning(rows []*row) bool {
	inner, outer := rows[len(rows)-1], rows[0]
	reading := inner // the row that is read first
	if e.top {
		reading = outer
	}
	depth := inner.depth / e.sheet.Box.Height()
	if len(rows) == 1 && outer.isNumber {
		return e.running == 0 && outer.size < 2*e.em && (depth < 0.2 || !e.top) || depth < 0.1
	}
	first := reading.lines[0]
	_, isCounted := cue.ParseCounter(first.Words[0].Text)
	isNote := !e.top && (first.Words[0].Is(text.Super) || cue.IsNoteMark(first.Words[0].Text) && len(first.Words) > 1 || isCounted || strings.HasPrefix(first.String(), "(") && cue.IsNoteMark(first.String()))
	numbered := slices.ContainsFunc(rows, (*row).hasPageNumber)
	if cue.IsCaption(reading.text) || cue.IsCredit(reading.text) || isNote && !numbered || text.IsBullet(first.Words[0].Text) {
		return false
	}
	score := 0
	weigh := func(holds bool, weight int) {
		if holds {
			score += weight
		}
	}
	weigh(numbered, 4)
	weigh(strings.Contains(inner.text, "|"), 3)
	weigh(depth < 0.065 && e.sheet.Box.Height() > e.sheet.Box.Width(), 2)
	weigh(depth < 0.085, 1)
	weigh(depth > 0.12, -2)
	weigh(depth > 0.18, -2)
	weigh(inner.size < 0.93*e.em, 1)
	smallest := slices.MinFunc(inner.lines, func(a, b *text.Line) int { return cmp.Compare(a.Size(), b.Size()) })
	weigh(smallest.Size() > 1.15*e.em && (smallest.Style.Bold || smallest.Size() > 1.4*e.em), -2)
	weigh(smallest.Size() > 1.6*e.em, -2)
	weigh(inner.gap > 1.8*e.em, 1)
	weigh(inner.ruled, 1)
	weigh(len(inner.lines) > 1 || first.Box.X0 > e.sheet.Box.MidX(), 1)
	weigh(len(inner.lines) > 4, -3)
	weigh(inner.tabular || outer.tabular, -5)
	weigh(len(rows) > 2, -1)
	weigh(strings.Contains(inner.text+outer.text, "©"), 1)
	isBodySize := inner.size > 0.93*e.em
	weigh(isBodySize && (cue.EndsSentence(inner.text) || cue.EndsSentence(outer.text)), -2)
	weigh(isBodySize && !numbered && len(inner.lines[0].Words) > 9, -2)
	weigh(e.top && cue.ParseSection(reading.text).Depth > 0 && !numbered && first.Style.Bold, -2)
	return score >= 3
}
