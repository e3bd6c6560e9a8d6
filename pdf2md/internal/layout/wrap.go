package layout

import (
	"math"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// measureRows decides which rows of a column are full.
func measureRows(rows []*row, col *column) {
	wraps, isFacts := findWraps(rows), isRecord(rows)
	for i, r := range rows {
		if isFacts && isFact(rows[i:]) || isStacked(rows[i:], col) {
			continue
		}
		limit, need := measureAt(rows, wraps, i, col), 4*r.face.size
		if i+1 < len(rows) && rows[i+1].Baseline-r.Baseline < maxPitchEms*r.face.size {
			need = rows[i+1].firstWordWidth() + r.face.size/2
		}
		r.full = r.end()+need > limit || wraps[i] && r.end() > 0.7*limit || r.end() > 0.8*limit && mayBreakEarly(r)
	}
}

// findWraps finds the rows that evidently go on in the next, wherever the column's edge is.
func findWraps(rows []*row) []bool {
	wraps := make([]bool, len(rows))
	for i := 0; i+1 < len(rows); i++ {
		a, b := rows[i], rows[i+1]
		em := a.face.size
		if a.Box.Width() <= 8*em || b.Baseline-a.Baseline >= maxPitchEms*em {
			continue
		}
		isOpen := !a.endsSentence && a.mono < 1
		startsJustified := isOpen && a.Box.Width() > 12*em && math.Abs(a.end()-b.end()) < 0.1*em
		staysJustified := i > 0 && wraps[i-1] && math.Abs(a.end()-rows[i-1].end()) < 0.1*em
		wraps[i] = startsJustified || staysJustified || isOpen && wrapsRagged(a, b)
	}
	return wraps
}

// wrapsRagged reports whether b takes up a sentence, within about the same margins as a.
func wrapsRagged(a, b *row) bool {
	slack := 4 * a.face.size
	isAligned := a.end() > b.end()-slack && math.Abs(a.start()-b.start()) < slack
	return isAligned && len(a.Words) > 2 && b.marker == nil && b.mono < 1 && cue.StartsLower(b.text)
}

// isStacked reports whether the first of the rows is a name above another, in a column too narrow for sentences.
func isStacked(rows []*row, col *column) bool {
	const minWrappedEms = 6
	r := rows[0]
	if col.width() >= minWrappedEms*r.face.size || len(rows) == 1 {
		return false
	}
	return unicode.IsUpper(cue.First(rows[1].text)) && !isUnfinished(r) && !r.face.bold
}

// measureAt is how long rows[i] could have been: as long as the column is wide,
// unless the rows nearby evidently wrap sooner.
func measureAt(rows []*row, wraps []bool, i int, col *column) float64 {
	const nearby = 5
	// A narrower column may be a stack of short lines, such as an address.
	const minMeasureEms = 22
	r, limit := rows[i], 0.0
	for j := max(i-nearby, 0); j < min(i+nearby, len(rows)); j++ {
		if wraps[j] && rows[j].end() > limit && r.face.sizeNear(rows[j].face.size) && r.Box.OverlapX(rows[j].Box) > 0 {
			limit = rows[j].end()
		}
	}
	if limit == 0 || r.end() > limit+2*r.face.size {
		return max(col.width(), min(minMeasureEms*r.face.size, 2*col.width()))
	}
	return limit
}

// mayBreakEarly reports whether a row is prose that stops in mid-sentence.
func mayBreakEarly(r *row) bool {
	return len(r.Words) > 5 && r.mono < 1 && !r.face.bold && isUnfinished(r)
}

// isUnfinished reports whether a row ends in a comma or an ordinary word, where
// a tie to the next word may have broken it early.
func isUnfinished(r *row) bool {
	end := r.Words[len(r.Words)-1].Text
	return cue.Last(end) == ',' || cue.StartsLower(end) && cue.Letters(end) == utf8.RuneCountInString(end)
}

// firstWordWidth measures the row up to the first place where it could break.
func (r *row) firstWordWidth() float64 {
	if text.IsIdeographic(cue.First(r.text)) {
		return 2 * r.face.size // punctuation may not start a line
	}
	width := 0.0
	for i := range r.Words {
		if i > 0 && !r.Words[i].Is(text.Glued) {
			break
		}
		width += r.Words[i].Box.Width()
	}
	return width
}
