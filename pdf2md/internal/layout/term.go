package layout

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// A term in a column of its own is short; a bold label that runs in may be longer.
const maxTermWords, maxLabelWords = 4, 12

// splitTerm parts a row that holds a term and, after a tab, the start of its
// definition. It returns nil for any other row.
func (p *pageReader) splitTerm(r, next *row) (term, definition *row) {
	isAllBold := r.uniform && r.face.bold && r.mono == 0
	if !r.maySplit() || r.note != "" || r.rightToLeft || isAllBold {
		return nil, nil
	}
	const minRunInEms = 0.4 // more than an ordinary space
	em := r.face.size
	for at := 1; at <= maxLabelWords && at+1 < len(r.Words); at++ {
		before, w := &r.Words[at-1], &r.Words[at]
		gap := (w.Box.X0 - before.Box.X1) / em
		if gap <= minRunInEms {
			continue
		}
		hangs := next != nil && math.Abs(next.Box.X0-w.Box.X0) < 0.05*em && next.Baseline-r.Baseline < maxPitchEms*em
		endsCode := isCode(r.Words[:at]) && !w.Style.Mono && !w.Is(text.Glued)
		standsOut := endsCode || r.Words[0].Bold() && before.Bold() && !w.Bold()
		isTab := gap > 0.5 && gap*em > 1.5*(r.Words[at+1].Box.X0-w.Box.X1)
		isColumn := isTab && at <= maxTermWords && (hangs && standsOut || gap > 1 && (standsOut || hangs && r.full))
		// A bold label may run into its text, which then hangs by a fixed indent.
		isRunIn := standsOut && before.Bold() && !w.Is(text.Glued) && hangsDeep(r, next)
		if !isColumn && !isRunIn {
			continue
		}
		name := text.Join(r.Words[:at])
		if cue.Letters(name) == 0 || cue.IsCaption(r.text) || cue.IsCredit(name) || cue.ParseSection(r.text).Depth > 0 {
			break
		}
		term, definition = p.splitRow(r, at)
		if isRunIn {
			definition.Box.X0 = next.Box.X0
		}
		return term, definition
	}
	return nil, nil
}

// maySplit reports whether a row has no role yet that needs all of it.
func (r *row) maySplit() bool {
	return !r.IsPair && !r.code && !r.entry && !r.footer && r.marker == nil
}

// hangsDeep reports whether a row's sentence goes on in the next, which may be nil, at a deep indent.
func hangsDeep(r, next *row) bool {
	return next != nil && r.full && next.start()-r.start() > 1.9*r.face.size && runsOn(r, next)
}

// isNextTerm reports whether a row is a term below the one whose definition is
// the last of the blocks. Little space parts such entries.
func (p *pageReader) isNextTerm(blocks []*block, r, next *row) bool {
	if len(blocks) < 2 || blocks[len(blocks)-2].kind != Term || math.Abs(blocks[len(blocks)-2].box.X0-r.Box.X0) > r.face.size/4 {
		return false
	}
	term, _ := p.splitTerm(r, next)
	return term != nil || isCode(r.Words) && len(r.Words) <= maxTermWords && !r.code
}

// isCode reports whether words start and end in monospaced type, quotes aside.
func isCode(words []text.Word) bool {
	isQuote := func(w *text.Word) bool { return strings.Trim(w.Text, `‘’“”'"`) == "" }
	if n := len(words); n > 2 && isQuote(&words[0]) && isQuote(&words[n-1]) {
		words = words[1 : n-1]
	}
	return words[0].Style.Mono && words[len(words)-1].Style.Mono
}

// splitAbreast parts a row that holds two texts far apart: two captions, or a
// title and a date. It returns nil for any other row.
func (p *pageReader) splitAbreast(r *row) (left, right *row) {
	const minGapEms = 4
	if !r.maySplit() {
		return nil, nil
	}
	for at := 2; at < len(r.Words); at++ {
		before, w := &r.Words[at-1], &r.Words[at]
		if w.Box.X0-before.Box.X1 < minGapEms*r.face.size {
			continue
		}
		if rest := text.Join(r.Words[at:]); cue.IsCaption(rest) || cue.IsCredit(rest) || cue.Letters(rest) > 3 && isApart(r, at) {
			return p.splitRow(r, at)
		}
	}
	return nil, nil
}

// isApart reports whether a row's words from at on differ in type from its
// start, or stand alone at the column's other side.
func isApart(r *row, at int) bool {
	w := &r.Words[at]
	return faceOf(w) != faceOf(&r.Words[0]) || w.Box.X0-r.Words[at-1].Box.X1 > r.col.width()/2
}

func (p *pageReader) splitRow(r *row, at int) (left, right *row) {
	left, right = p.newRow(text.NewLine(r.Words[:at:at], r.Seq), r.col), p.newRow(text.NewLine(r.Words[at:], r.Seq), r.col)
	right.full, right.marker = r.full, nil
	left.captions, right.captions = r.captions, r.captions
	return left, right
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
