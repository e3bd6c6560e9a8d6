package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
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
		run := monoRun{pageReader: p, rows: rows[start:end]}
		if end < len(rows) && p.isClose(rows[end-1], rows[end]) {
			run.after = rows[end]
		}
		if rows[start].listing = new(listingClues.Weigh(run)); rows[start].listing.Wins() {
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
	isText := func(r *row) bool { return r.marker != nil || r.Box.Width() > 0.9*r.col.frame.Width() }
	isIndented := func(r *row) bool { return r.start() > rows[0].start()+r.face.size }
	return !slices.ContainsFunc(rows, isText) && slices.ContainsFunc(rows, isIndented)
}

// extendUp adds to a listing, whose first row is the last of rows, the lines
// before it that have a comment or a placeholder in another font.
func (p *pageReader) extendUp(rows []*row) {
	for i := len(rows) - 2; i >= 0 && !rows[i].code; i-- {
		r, below := rows[i], rows[i+1]
		if !r.Words[0].Style.Mono || !p.isClose(r, below) {
			return
		}
		isText := r.mono < 0.3 || r.full || r.Box.X0 > below.Box.X0+r.face.size/4
		followsText := i > 0 && !rows[i-1].code && p.isClose(rows[i-1], r)
		if (isText || followsText) && !hasComment(r) {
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
	if r.mono <= minCodeShare || r.note != "" || r.entry {
		return false
	}
	return r.marker == nil || r.Words[0].Style.Mono && !r.marker.sure || r.marker.sign == "→"
}

// isCommented reports whether rows[at], which is not all monospaced, carries on
// the listing that begins at rows[start].
func isCommented(rows []*row, start, at int) bool {
	r := rows[at]
	codeFollows, em := at+1 < len(rows) && isMonoRow(rows[at+1]), r.face.size
	if codeFollows && r.Box.X0 > rows[start].Box.X0+em/2 && !r.full && cue.Last(rows[at-1].text) == '{' {
		return true // a remark in place of a body
	}
	isSetOff := rows[start].start() > em || codeFollows
	isPartlyCode := hasComment(r) || r.mono > 0.6 && r.marker == nil
	return isPartlyCode && isSetOff && r.Box.X0 > rows[start].Box.X0-em/4 && r.note == ""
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

// monoRun is monospaced rows that stand close together.
type monoRun struct {
	*pageReader
	rows []*row
	// after is the row of other text right below them, or nil.
	after *row
}

var listingClues = clue.NewTable("listing", -1,
	clue.Against(clue.Decisive, "is as large as a heading", func(m monoRun) bool { return m.rows[0].face.size > 1.15*m.body.Size }),
	clue.Against(clue.Decisive, "is a term above its definition", monoRun.isTerm),
	clue.Against(clue.Decisive, "starts a sentence", monoRun.startsSentence),
	clue.Against(clue.Decisive, "is addresses", func(m monoRun) bool { return feature.Share(m.rows, isAddressRow) == 1 }),
)

// stepToText is how much further in the text below a few rows starts, in ems.
func (m monoRun) stepToText() (step float64, hasText bool) {
	const maxRows = 3
	last := m.rows[len(m.rows)-1]
	if m.after == nil || len(m.rows) > maxRows || cue.Last(last.text) == '{' {
		return 0, false
	}
	return (m.after.Box.X0 - last.Box.X0) / m.body.Size, true
}

func (m monoRun) isTerm() bool {
	const alignedEms = 0.1
	step, hasText := m.stepToText()
	if !hasText {
		return false
	}
	nextTerm, _ := m.splitTerm(m.after, nil)
	isFlush := math.Abs(m.rows[0].Box.X0-m.rows[len(m.rows)-1].Box.X0) < alignedEms*m.body.Size
	return nextTerm != nil && math.Abs(step) < alignedEms || step > 1 && isFlush
}

func (m monoRun) startsSentence() bool {
	step, hasText := m.stepToText()
	return hasText && step > -2 && step < 0.5 && m.rows[len(m.rows)-1].full && cue.StartsLower(m.after.text)
}

// isAddressRow reports whether a row is a link, or the centred mail addresses of authors.
func isAddressRow(r *row) bool {
	centred := r.start() > 2*r.face.size && math.Abs(r.Box.MidX()-(r.col.left+r.col.right)/2) < 2*r.face.size
	isMail := len(r.Words) == 1 && strings.Contains(r.text, "@") && !strings.ContainsAny(r.text, ":/{") && cue.IsAddress(r.text)
	return isMail || len(r.Words) <= 2 && r.Words[0].Link != nil || centred && strings.Contains(r.text, "@")
}
