package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A row with a larger monospaced share than this has no words of prose.
const minCodeShare = 0.97

// markCode finds the rows of listings: monospaced ones that are neither the end
// of a sentence nor a term, and whatever lies among them.
func (p *pageReader) markCode(rows []*row) {
	for start := 0; start < len(rows); {
		end := start + 1
		for end < len(rows) && rows[end].col == rows[start].col && rows[end].float == nil && rows[start].float == nil {
			end++
		}
		if rows[start].float == nil {
			p.markCodeInColumn(rows[start:end])
		}
		start = end
	}
}

func (p *pageReader) markCodeInColumn(rows []*row) {
	mono := 0.0
	for _, r := range rows {
		mono += r.mono
	}
	if rows[0].col.isFramed() && (mono > 0.7*float64(len(rows)) || p.typewritten && isListingShaped(rows)) {
		for _, r := range rows {
			r.code, r.entry = true, false
		}
		return
	}
	for start := 0; start < len(rows); start++ {
		if !isMonoRow(rows[start]) || start > 0 && p.wrapsInto(rows[start-1], rows[start]) {
			continue
		}
		end := start + 1
		for end < len(rows) && p.isClose(rows[end-1], rows[end]) && (isMonoRow(rows[end]) || isCommented(rows, start, end)) {
			end++
		}
		if !p.isProse(rows, start, end) {
			for _, r := range rows[start:end] {
				r.code = true
			}
			p.extendUp(rows[:start+1])
		}
		start = end - 1
	}
}

// isListingShaped reports whether rows end where their author chose, at more than
// one indent. In a typewritten document nothing else shows a listing.
func isListingShaped(rows []*row) bool {
	return !slices.ContainsFunc(rows, func(r *row) bool { return r.marker != nil || r.Box.Width() > 0.9*r.col.frame.Width() }) &&
		slices.ContainsFunc(rows, func(r *row) bool { return r.start() > rows[0].start()+r.face.size })
}

// extendUp adds to a listing, whose first row is the last of rows, the lines
// before it that have a comment or a placeholder in another font.
func (p *pageReader) extendUp(rows []*row) {
	for i := len(rows) - 2; i >= 0 && !rows[i].code; i-- {
		r, below := rows[i], rows[i+1]
		isComment := hasComment(r)
		if !r.Words[0].Style.Mono || !isComment && (r.mono < 0.3 || r.full) || !p.isClose(r, below) || r.Box.X0 > below.Box.X0+r.face.size/4 && !isComment {
			return
		}
		if !isComment && i > 0 && !rows[i-1].code && p.isClose(rows[i-1], r) {
			return
		}
		r.code = true
	}
}

// wrapsInto reports whether a monospaced row is the next line of a paragraph.
func (p *pageReader) wrapsInto(before, r *row) bool {
	em, left := p.body.Size, before.Box.X0
	if before.marker != nil {
		left = before.marker.textX
	}
	aligned := r.Box.X0 < left+em/2 && r.Box.X0 > before.Box.X0-3*em
	broken := before.full && before.mono < 1 || before.Box.Width() > before.col.width()/2 && r.Words[0].Link != nil
	return !before.code && p.isClose(before, r) && aligned && broken && cue.Last(before.body) != ':'
}

func isMonoRow(r *row) bool {
	return r.mono > minCodeShare && r.note == "" && !r.entry && (r.marker == nil || r.Words[0].Style.Mono && !r.marker.sure || r.marker.sign == "→")
}

// isCommented reports whether rows[at], which is not all monospaced, carries on
// the listing that begins at rows[start].
func isCommented(rows []*row, start, at int) bool {
	r := rows[at]
	if at+1 < len(rows) && isMonoRow(rows[at+1]) && r.Box.X0 > rows[start].Box.X0+r.face.size/2 && !r.full && cue.Last(rows[at-1].text) == '{' {
		return true // a remark in place of a body
	}
	indented := rows[start].start() > r.face.size || at+1 < len(rows) && isMonoRow(rows[at+1])
	return (hasComment(r) || r.mono > 0.6 && r.marker == nil) && indented && r.Box.X0 > rows[start].Box.X0-r.face.size/4 && r.note == ""
}

// hasComment reports whether a row's monospaced start ends in a comment sign.
func hasComment(r *row) bool {
	end := slices.IndexFunc(r.Words, func(w text.Word) bool { return !w.Style.Mono })
	return end > 0 && strings.ContainsRune("#/%;*", cue.Last(r.Words[end-1].Text))
}

func (p *pageReader) isClose(a, b *row) bool {
	em := max(a.face.size, b.face.size)
	return b.Baseline-a.Baseline < (p.pitch(p.body.Size)+minParagraphSpaceEms)*max(em, min(p.body.Size, 1.15*em))
}

// isProse reports whether the monospaced rows from start to end are part of a
// paragraph, a heading, an address or a term.
func (p *pageReader) isProse(rows []*row, start, end int) bool {
	first, last := rows[start], rows[end-1]
	em := p.body.Size
	if first.face.size > 1.15*em {
		return true
	}
	if end < len(rows) && p.isClose(last, rows[end]) && end-start <= 3 && cue.Last(last.text) != '{' {
		after := rows[end]
		step := after.Box.X0 - last.Box.X0
		if term, _ := p.splitTerm(after, nil); term != nil && math.Abs(step) < 1 {
			return true
		}
		if step > em && math.Abs(first.Box.X0-last.Box.X0) < 1 || math.Abs(step) < 2*em && last.full && cue.StartsLower(after.text) && step < em/2 {
			return true
		}
	}
	return !slices.ContainsFunc(rows[start:end], func(r *row) bool { return !isAddressRow(r) })
}

// isAddressRow reports whether a row is a link, or the centred mail addresses of authors.
func isAddressRow(r *row) bool {
	centred := r.start() > 2*r.face.size && math.Abs(r.Box.MidX()-(r.col.left+r.col.right)/2) < 2*r.face.size
	return len(r.Words) <= 2 && r.Words[0].Link != nil || centred && strings.Contains(r.text, "@")
}

// continuesCode reports whether a listing goes on, perhaps after blank lines.
func continuesCode(last, r *row) bool {
	const maxGapEms = 4
	return r.col.isFramed() || r.Baseline-last.Baseline < maxGapEms*r.Size() && math.Abs(last.Size()-r.Size()) < 0.15*r.Size()
}
