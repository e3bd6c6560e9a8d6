package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Double spacing is the loosest in use.
	maxPitchEms = 2.6
	// Space between paragraphs is at least this much more than between lines.
	minParagraphSpaceEms = 0.2
	// A tall formula or a picture in a line pushes the next down by up to this.
	maxStretchEms = 0.75
	// A smaller indent is a ragged edge.
	minIndentEms = 0.55
	// A line with fewer words is a name or a label.
	minSentenceWords = 6
)

// continues reports whether a row belongs to the block before it. The row after
// it in the column, if any, is next.
func (p *pageReader) continues(open *block, r, next *row) bool {
	last := open.last()
	switch {
	case r.col != last.col || r.footer != last.footer || r.note != "" || last.entry || r.code != last.code:
		return false
	case r.code:
		return continuesCode(last, r)
	}
	if continues, known := p.continuesByTags(open, r); known {
		return continues
	}
	switch {
	case r.marker != nil && startsItem(open, r):
		return false
	case open.kind == Caption && len(open.rows) == 1 && len(last.Words) <= 2:
		return r.Baseline-last.Baseline < 1.6*r.face.size // the title below "Figure 2."
	}
	flows := runsOn(last, r)
	if last.mono == 1 && !last.full && last.Words[0].Link == nil && r.Words[0].Style.Mono && len(open.rows) == 1 && open.kind == Paragraph {
		return false // one of several terms with one definition
	}
	if p.isSpacedOff(open, r, next, flows) || changesFace(open, r, flows) {
		return false
	}
	if isCentredPair(last, r) {
		last.breaks = !flows && !last.full
		isTitle := last.face.bold || last.face.size > 1.25*p.body.Size
		return flows || last.full || len(last.Words) < minSentenceWords || isTitle && !open.endsSentence()
	}
	if changesIndent(open, r, next, flows) || !flows && !(last.full && isUnfinished(last)) && (cue.IsCaption(r.text) || cue.IsCredit(r.text) || r.Words[0].Is(text.Super)) {
		return false
	}
	if last.full || flows {
		return !endsJustified(open) && !(open.endsSentence() && hasLeadIn(r) && hasLeadIn(open.first()))
	}
	return !r.entry && !hasLeadIn(r) && continuesShortRow(open, r)
}

// continuesShortRow decides what follows a row that the author ended: a new
// paragraph, or the next line of an address or a verse.
func continuesShortRow(open *block, r *row) bool {
	last := open.last()
	nearlyFull := last.Box.Width() > 0.6*r.col.width() && (len(open.rows) > 1 && open.rows[len(open.rows)-2].full || last.marker != nil)
	switch {
	case !open.endsSentence() && (nearlyFull || continuesSentence(r.text) && last.Box.Width() > r.col.width()/2):
		return true
	case r.full && !cue.StartsLower(r.text):
		return false
	case open.endsSentence() && !cue.StartsLower(r.text) && !isLabelOrName(last):
		return false
	}
	last.breaks = !r.full
	return true
}

// isLabelOrName reports whether a short row's stop ends no sentence, as in
// "Keywords:" and "Acme, Inc.".
func isLabelOrName(r *row) bool {
	end := r.Words[len(r.Words)-1].Text
	return len(r.Words) < minSentenceWords && (cue.Last(end) == ':' || len(r.Words) > 1 && len(end) <= len("Blvd.") && unicode.IsUpper(cue.First(end)))
}

// runsOn reports whether the wording shows a sentence going on from a to b.
func runsOn(a, b *row) bool {
	end := &a.Words[len(a.Words)-1]
	hyphenated := strings.ContainsRune("-\u00ad", cue.Last(end.Text)) && (len(end.Text) > 2 || end.Is(text.Glued))
	if (hyphenated || breaksAddress(end, &b.Words[0])) && a.mono < 1 && (a.full || a.Box.Width() > 0.7*a.col.width()) {
		return true
	}
	return a.full && !cue.EndsSentence(a.body) && (continuesSentence(b.text) || cue.Last(a.body) == ',' && cue.Stop(a.body[:len(a.body)-1]) != '.')
}

func (p *pageReader) isSpacedOff(open *block, r, next *row, flows bool) bool {
	last := open.last()
	em := max(last.face.size, r.face.size)
	pitch, usual := (r.Baseline-last.Baseline)/em, p.pitch(em)
	switch n := len(open.rows); {
	case n > 1:
		usual = (last.Baseline - open.first().Baseline) / float64(n-1) / em
	case flows && last.face.size == r.face.size && last.mono < 1 && r.mono < 1 && (next == nil || next.Baseline-r.Baseline > 0.9*pitch*em):
		return pitch > maxPitchEms
	case next != nil && runsOn(r, next) && next.face.size == em && last.full:
		usual = max(usual, (next.Baseline-r.Baseline)/em)
	}
	if flows && r.mono < 1 {
		return pitch > usual+maxStretchEms
	}
	return pitch > usual+minParagraphSpaceEms && (len(open.rows) == 1 || pitch > p.pitch(em)+minParagraphSpaceEms/2 || !last.full || open.endsSentence())
}

// changesFace reports whether the type changes between two rows, as it does
// before and after a heading.
func changesFace(open *block, r *row, flows bool) bool {
	last := open.last()
	if last.face == r.face || last.mono == 1 || r.mono == 1 {
		return false
	}
	shared := faceOf(&last.Words[len(last.Words)-1]) == faceOf(&r.Words[0])
	if !last.face.sizeNear(r.face.size) {
		return !shared && !(flows && math.Abs(last.face.size-r.face.size) < 0.15*r.face.size)
	}
	if shared || flows || len(open.rows) == 1 && cue.Last(last.text) == ':' && !last.face.bold && !r.face.bold {
		return false
	}
	differs := last.face.bold != r.face.bold || last.face.italic != r.face.italic || last.face.color != r.face.color && last.Words[0].Link == nil && r.Words[0].Link == nil
	opensAlone := last.uniform && open.first().face == last.face && (!last.full || last.face.bold)
	return differs && (opensAlone || r.uniform && !r.full && (open.endsSentence() || !last.full) && r.face.bold)
}

func isCentredPair(a, b *row) bool {
	em := a.face.size
	return math.Abs(a.Box.MidX()-b.Box.MidX()) < 0.3*em && math.Abs(a.Box.X0-b.Box.X0) > minIndentEms*em &&
		(math.Abs(a.Box.MidX()-(a.col.left+a.col.right)/2) < em || !a.full)
}

// changesIndent reports whether a row's indent starts a new block. The first
// row of a block may differ from the others, either way.
func changesIndent(open *block, r, next *row, flows bool) bool {
	last := open.last()
	step := (r.start() - last.start()) / r.face.size
	switch {
	case math.Abs(step) < minIndentEms:
		// Two indented first rows in turn: the first paragraph had just one.
		return len(open.rows) == 1 && open.endsSentence() && last.marker == nil && next != nil && runsOn(r, next) && r.start()-next.start() > minIndentEms*r.face.size
	case len(open.rows) > 1:
		return !flows || open.kind == Item && step < 0 && !cue.StartsLower(r.text)
	case last.marker != nil && math.Abs(r.Box.X0-last.marker.textX) < minIndentEms*r.face.size, hangsFrom(last, r):
		return false
	case !last.full:
		return !(step < 0 && cue.StartsLower(r.text) && !open.endsSentence())
	case step < 0:
		return step < -6 && !flows
	default:
		returns := next != nil && r.full && math.Abs(next.start()-last.start()) < minIndentEms*r.face.size && !cue.EndsSentence(r.body)
		return !flows && (open.endsSentence() && returns || step > 8)
	}
}

// hangsFrom reports whether a row starts below the second or third word of a
// numbered heading or a caption.
func hangsFrom(first, r *row) bool {
	return first.face == r.face && slices.ContainsFunc(first.Words[1:min(4, len(first.Words))], func(w text.Word) bool {
		return math.Abs(w.Box.X0-r.Box.X0) < 0.1*r.face.size
	}) && (cue.IsCaption(first.text) || cue.ParseSection(first.text).Depth > 0)
}

// endsJustified reports whether a justified block's last row stops short after
// a sentence, which only a paragraph's last row does.
func endsJustified(b *block) bool {
	n := len(b.rows)
	if n < 3 || !b.endsSentence() {
		return false
	}
	em := b.last().face.size
	return math.Abs(b.rows[n-2].end()-b.rows[n-3].end()) < 0.05*em && b.rows[n-2].end()-b.last().end() > em
}

// hasLeadIn reports whether a row opens with a few bold words, as "Keywords:" does.
func hasLeadIn(r *row) bool {
	return r.Words[0].Bold() && !r.Words[0].Style.Mono && !r.uniform && !cue.StartsLower(r.text) && slices.ContainsFunc(r.Words[:min(4, len(r.Words))], func(w text.Word) bool {
		return strings.HasSuffix(w.Text, ":")
	})
}
