package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// splitTerm parts a row that holds a term and, after a tab, the start of its
// definition. It returns nil for any other row.
func (p *pageReader) splitTerm(r, next *row) (term, definition *row) {
	const maxTermWords = 4
	if r.marker != nil || r.code || r.entry || r.note != "" || r.footer || r.isRightToLeft() {
		return nil, nil
	}
	em := r.face.size
	for at := 1; at <= maxTermWords && at+1 < len(r.Words); at++ {
		before, w := &r.Words[at-1], &r.Words[at]
		gap := (w.Box.X0 - before.Box.X1) / em
		hangs := next != nil && math.Abs(next.Box.X0-w.Box.X0) < 0.05*em && next.Baseline-r.Baseline < maxPitchEms*em
		standsOut := before.Style.Mono != w.Style.Mono && before.Style.Mono || before.Bold() && !w.Bold()
		if !(hangs && gap > 0.5 && standsOut || gap > 1.2 && (standsOut || hangs && r.full)) {
			continue
		}
		name := text.Join(r.Words[:at])
		if cue.Letters(name) == 0 || cue.IsCaption(r.text) || cue.IsCredit(name) || cue.ParseSection(r.text).Depth > 0 {
			break
		}
		term, definition = p.newRow(text.NewLine(r.Words[:at:at], r.Seq), r.col), p.newRow(text.NewLine(r.Words[at:], r.Seq), r.col)
		definition.full, definition.marker = r.full, nil
		return term, definition
	}
	return nil, nil
}

// markTerms finds the short lines that have their definition indented right below.
func markTerms(blocks []*block) {
	for i, b := range slices.Backward(blocks) {
		if b.kind != Paragraph || len(b.rows) > 3 || i+1 == len(blocks) || b.endsSentence() {
			continue
		}
		next, em := blocks[i+1], b.first().face.size
		if next.kind != Paragraph || next.col != b.col || !next.first().face.sizeNear(em) && b.first().mono < 1 {
			continue
		}
		step := (next.box.X0 - b.box.X0) / em
		if step > 1 && step < 8 && b.below < 0.6*em && cue.ParseSection(b.first().text).Depth == 0 {
			b.kind = Term
		}
	}
}
