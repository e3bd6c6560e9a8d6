package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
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

// joint is the place between an open block and the row below it.
type joint struct {
	*survey
	open *block
	// last is the block's last row, and next the row below this one in the column, or nil.
	last, row, next *row
	// flows says that the wording runs on over the joint.
	flows bool
	// centred says that the two rows share their middle, so their indents mean nothing.
	centred bool
	// step is how much further the row is indented than the last, in ems.
	step    float64
	verdict tagVerdict
	// withoutMarker takes what may be the row's marker for a word.
	withoutMarker bool
}

var breakClues = clue.NewTable("new block", 0,
	clue.For(clue.Decisive, "starts another column or another kind of text", (*joint).changesRegion),
	clue.For(clue.Decisive, "follows a wide gap in a listing", (*joint).endsListing),
	clue.Against(clue.Decisive, "is a line of a listing", func(j *joint) bool { return j.row.code }),
	clue.For(clue.Decisive, "its tags start another element", func(j *joint) bool { return j.verdict == otherElement }),
	clue.Against(clue.Decisive, "its tags are those of the line above", func(j *joint) bool { return j.verdict == sameElement }),
	clue.For(clue.Decisive, "is a rule typed in dashes, or follows one", (*joint).touchesTypedRule),
	clue.Against(clue.Decisive, "is the next label of a stack", (*joint).isNextPair),
	clue.For(clue.Decisive, "starts a list item", (*joint).startsItem),
	clue.Against(clue.Decisive, "is the title below a caption's number", (*joint).isCaptionTitle),
	clue.For(1, "is another term for the same definition", (*joint).isSecondTerm),
	clue.For(1, "has space above it", (*joint).isSpacedOff),
	clue.For(1, "its size changes", (*joint).changesSize),
	clue.For(1, "its weight, slant or colour changes", (*joint).changesFace),
	clue.For(1, "follows a title in capitals", (*joint).followsCapitals),
	clue.Against(1, "is the legend below a caption's title", (*joint).isLegend),
	clue.For(1, "follows a centred line that is complete", (*joint).followsCentredEnd),
	clue.For(1, "leaves the paragraph's margin", (*joint).leavesMargin),
	clue.For(1, "is indented otherwise than the short line above", (*joint).shiftsAfterShortRow),
	clue.For(1, "is indented as a first line", (*joint).isFirstLine),
	clue.For(1, "opens a caption, a credit or a note", (*joint).opensCaption),
	clue.For(1, "follows the short last line of justified text", (*joint).followsJustifiedEnd),
	clue.For(1, "opens with a bold label", (*joint).opensWithLabel),
	clue.For(1, "follows a line that the author ended", (*joint).followsShortRow),
)

// weighBreak decides whether a row starts a block. If it does not, it notes whether the line's end is to be kept.
func (p *pageReader) weighBreak(open *block, r, next *row) clue.Evidence {
	last := open.last()
	j := &p.joint
	*j = joint{survey: p.survey, open: open, last: last, row: r, next: next, flows: runsOn(last, r), centred: isCentredPair(last, r)}
	j.step = (r.start() - last.start()) / r.face.size
	j.verdict = j.askTags()
	evidence := breakClues.Weigh(j)
	last.breaks = !evidence.Wins() && j.keepsLineEnd()
	return evidence
}

// restsOnMarker reports whether only the row's marker made the break that was weighed last.
func (j *joint) restsOnMarker() bool {
	j.withoutMarker = true
	return j.row.marker != nil && j.last.full && !breakClues.Weigh(j).Wins()
}

// keepsLineEnd reports whether the author, not the margin, ended the last row, as in an address or a verse.
func (j *joint) keepsLineEnd() bool {
	switch {
	case j.row.code:
		return false
	case j.partsFields() || !j.flows && (j.last.hasCells() || j.row.hasCells()):
		return true
	case j.last.full:
		return false
	case j.verdict == sameElement:
		return !cue.ContinuesSentence(j.row.text) || j.last.Box.Width() < j.row.col.width()/2
	case j.isCaptionTitle():
		return false
	default:
		return !j.flows && (j.centred || !j.row.full && !j.wrapsEarly())
	}
}

func (j *joint) changesRegion() bool {
	r, last := j.row, j.last
	changesKind := r.footer != last.footer || r.code != last.code || r.captions != last.captions
	return changesKind || r.col != last.col || r.note != "" || last.entry
}

// endsListing allows for blank lines.
func (j *joint) endsListing() bool {
	const maxGapEms = 4
	r, last := j.row, j.last
	return r.code && !r.col.isFramed() && (r.Baseline-last.Baseline >= maxGapEms*r.Size() || math.Abs(last.Size()-r.Size()) >= 0.15*r.Size())
}

// isCaptionTitle reports whether the row stands close below a lone "Figure 2.".
func (j *joint) isCaptionTitle() bool {
	return j.open.kind == Caption && len(j.open.rows) == 1 && len(j.last.Words) <= 2 && j.row.Baseline-j.last.Baseline < 1.6*j.row.face.size
}

func (j *joint) isSecondTerm() bool {
	isTerm := j.last.mono == 1 && !j.last.full && j.last.Words[0].Link == nil
	return isTerm && j.row.Words[0].Style.Mono && len(j.open.rows) == 1 && j.open.kind == Paragraph
}

// runsOn reports whether the wording shows a sentence going on from a to b.
func runsOn(a, b *row) bool {
	end := &a.Words[len(a.Words)-1]
	hyphenated := strings.ContainsRune("-\u00ad", cue.Last(end.Text)) && (len(end.Text) > 2 || end.Is(text.Glued))
	mayWrap := a.mono < 1 && (a.full || a.Box.Width() > 0.7*a.col.width())
	if mayWrap && (hyphenated || breaksAddress(end, &b.Words[0])) {
		return true
	}
	endsInComma := cue.Last(a.body) == ',' && cue.Stop(a.body[:len(a.body)-1]) != '.'
	return a.full && !a.endsSentence && (cue.ContinuesSentence(b.text) || endsInComma)
}

func (j *joint) isSpacedOff() bool {
	last, r, next := j.last, j.row, j.next
	em := max(last.face.size, r.face.size)
	pitch, usual := (r.Baseline-last.Baseline)/em, j.pitch(em)
	switch n := len(j.open.rows); {
	case n > 1:
		usual = (last.Baseline - j.open.first().Baseline) / float64(n-1) / em
	case j.setsOwnPitch():
		return pitch > maxPitchEms
	case next != nil && last.full && next.face.size == em && runsOn(r, next):
		usual = max(usual, (next.Baseline-r.Baseline)/em)
	}
	if j.flows && r.mono < 1 {
		return pitch > usual+maxStretchEms
	}
	mayEnd := len(j.open.rows) == 1 || pitch > j.pitch(em)+minParagraphSpaceEms/2 || !last.full || j.open.endsSentence()
	return pitch > usual+minParagraphSpaceEms && mayEnd
}

// setsOwnPitch reports whether a paragraph's first two rows run on, and the third is no closer.
func (j *joint) setsOwnPitch() bool {
	last, r := j.last, j.row
	isEven := j.next == nil || j.next.Baseline-r.Baseline > 0.9*(r.Baseline-last.Baseline)
	return j.flows && last.face.size == r.face.size && last.mono < 1 && r.mono < 1 && isEven
}

// mayChangeFace reports whether the two rows differ in type, and not just by a phrase that runs over the joint.
func (j *joint) mayChangeFace() bool {
	last, r := j.last, j.row
	return last.face != r.face && last.mono < 1 && r.mono < 1 && faceOf(&last.Words[len(last.Words)-1]) != faceOf(&r.Words[0])
}

func (j *joint) changesSize() bool {
	a, b := j.last.face, j.row.face
	return j.mayChangeFace() && !a.sizeNear(b.size) && !(j.flows && math.Abs(a.size-b.size) < 0.18*max(a.size, b.size))
}

// changesFace finds the joints before and after a heading at the size of the text.
func (j *joint) changesFace() bool {
	last, r := j.last, j.row
	isLabel := len(j.open.rows) == 1 && cue.Last(last.text) == ':' && !last.face.bold && !r.face.bold
	if !j.mayChangeFace() || !last.face.sizeNear(r.face.size) || j.flows || isLabel {
		return false
	}
	recoloured := last.face.color != r.face.color && last.Words[0].Link == nil && r.Words[0].Link == nil
	differs := last.face.bold != r.face.bold || last.face.italic != r.face.italic || recoloured || j.changesFamily()
	endsHeading := last.uniform && j.open.first().face == last.face && (!last.full || last.face.bold)
	startsHeading := r.uniform && r.face.bold && !r.full && (j.open.endsSentence() || !last.full)
	return differs && (endsHeading || startsHeading)
}

// changesFamily finds the end of a short line in a font of its own, whose name may not say that it is bold.
func (j *joint) changesFamily() bool {
	last := j.last
	isWhole := !slices.ContainsFunc(last.Words, func(w text.Word) bool { return w.Style.Font != last.face.font })
	return len(j.open.rows) == 1 && !last.full && isWhole && j.row.full && feature.Family(last.face.font) != feature.Family(j.row.face.font)
}

// endsCapitals reports whether a short line in capitals has one in small letters below it, as a heading has its subheading.
func endsCapitals(last, r *row) bool {
	return !last.full && cue.Letters(last.text) > 4 && cue.AllCaps(last.text) && !cue.AllCaps(r.text) && !cue.StartsLower(r.text)
}

func (j *joint) followsCapitals() bool {
	standsOut := j.last.face.bold || j.last.face.size > 1.06*j.body.Size
	return len(j.open.rows) == 1 && standsOut && endsCapitals(j.last, j.row)
}

func (j *joint) isLegend() bool {
	return j.open.kind == Caption && j.last.face.bold && !cue.IsCredit(j.row.text) && j.changesFace()
}

func isCentredPair(a, b *row) bool {
	em := a.face.size
	sharesMiddle := math.Abs(a.Box.MidX()-b.Box.MidX()) < 0.3*em && math.Abs(a.Box.X0-b.Box.X0) > minIndentEms*em
	return sharesMiddle && (math.Abs(a.Box.MidX()-(a.col.left+a.col.right)/2) < em || !a.full)
}

func (j *joint) followsCentredEnd() bool {
	last := j.last
	isOpenTitle := (last.face.bold || last.face.size > 1.25*j.body.Size) && !j.open.endsSentence()
	return j.centred && !j.wraps() && len(last.Words) >= minSentenceWords && !isOpenTitle
}

// wraps reports whether the margin, not the author, may have ended the last row.
func (j *joint) wraps() bool { return j.last.full || j.flows }

func (j *joint) shifts() bool { return !j.centred && math.Abs(j.step) >= minIndentEms }

func (j *joint) leavesMargin() bool {
	endsItem := j.open.kind == Item && j.step < 0 && !cue.StartsLower(j.row.text)
	return j.shifts() && len(j.open.rows) > 1 && (!j.flows || endsItem)
}

// shiftsSecondRow reports whether a block's second row is indented otherwise
// than its first, and does not just hang below an item's or a caption's text.
func (j *joint) shiftsSecondRow() bool {
	if !j.shifts() || len(j.open.rows) > 1 {
		return false
	}
	m := j.last.marker
	return (m == nil || math.Abs(j.row.Box.X0-m.textX) >= minIndentEms*j.row.face.size) && !hangsFrom(j.last, j.row)
}

// hangsFrom reports whether a row starts below the second or third word of a
// numbered heading or a caption.
func hangsFrom(first, r *row) bool {
	return first.face == r.face && slices.ContainsFunc(first.Words[1:min(4, len(first.Words))], func(w text.Word) bool {
		return math.Abs(w.Box.X0-r.Box.X0) < 0.1*r.face.size
	}) && (cue.IsCaption(first.text) || cue.ParseSection(first.text).Depth > 0)
}

func (j *joint) shiftsAfterShortRow() bool {
	readsOn := j.step < 0 && cue.StartsLower(j.row.text) && !j.open.endsSentence()
	return !j.last.full && j.shiftsSecondRow() && !readsOn
}

// isFirstLine finds the first line of a paragraph below one that had a single, full line.
func (j *joint) isFirstLine() bool {
	const maxOutdentEms, maxIndentEms = 6, 8
	last, r, next := j.last, j.row, j.next
	switch {
	case len(j.open.rows) > 1 || j.centred:
		return false
	case !j.shifts():
		return j.open.endsSentence() && last.marker == nil && next != nil && r.start()-next.start() > minIndentEms*r.face.size && runsOn(r, next)
	case !last.full || j.flows || !j.shiftsSecondRow():
		return false
	}
	returns := next != nil && r.full && math.Abs(next.start()-last.start()) < minIndentEms*r.face.size && !r.endsSentence
	return j.step < -maxOutdentEms || j.step > maxIndentEms || j.step > 0 && j.open.endsSentence() && returns
}

func (j *joint) opensCaption() bool {
	r := j.row
	if j.centred || j.flows || j.last.full && isUnfinished(j.last) {
		return false
	}
	return r.Words[0].Is(text.Super) || cue.IsCaption(r.text) || cue.IsCredit(r.text)
}

// followsJustifiedEnd reports whether a justified block's last row stops short
// after a sentence, which only a paragraph's last row does.
func (j *joint) followsJustifiedEnd() bool {
	rows, n := j.open.rows, len(j.open.rows)
	if j.centred || !j.wraps() || n < 3 || !j.open.endsSentence() {
		return false
	}
	em := j.last.face.size
	return math.Abs(rows[n-2].end()-rows[n-3].end()) < 0.05*em && rows[n-2].end()-j.last.end() > em
}

func (j *joint) opensWithLabel() bool {
	return !j.centred && hasLeadIn(j.row) && (!j.wraps() || j.open.endsSentence() && hasLeadIn(j.open.first()))
}

// hasLeadIn reports whether a row opens with a few bold words, as "Keywords:" does.
func hasLeadIn(r *row) bool {
	if first := &r.Words[0]; !first.Bold() || first.Style.Mono || r.uniform || cue.StartsLower(r.text) {
		return false
	}
	return slices.ContainsFunc(r.Words[:min(4, len(r.Words))], func(w text.Word) bool { return strings.HasSuffix(w.Text, ":") })
}

// followsShortRow tells a new paragraph from the next line of an address or a verse.
func (j *joint) followsShortRow() bool {
	if j.centred || j.wraps() {
		return false
	}
	endsParagraph := j.row.full || j.open.endsSentence() && !isLabelOrName(j.last)
	return j.row.entry || !j.wrapsEarly() && !cue.StartsLower(j.row.text) && endsParagraph
}

// wrapsEarly reports whether a sentence goes on from a row that is nearly full.
func (j *joint) wrapsEarly() bool {
	rows, share := j.open.rows, j.last.Box.Width()/j.row.col.width()
	isInParagraph := len(rows) > 1 && rows[len(rows)-2].full || j.last.marker != nil
	return !j.open.endsSentence() && (share > 0.6 && isInParagraph || share > 0.5 && cue.ContinuesSentence(j.row.text))
}

// isLabelOrName reports whether a short row's stop ends no sentence, as in
// "Keywords:" and "Acme, Inc.".
func isLabelOrName(r *row) bool {
	end := r.Words[len(r.Words)-1].Text
	isAbbreviation := len(r.Words) > 1 && len(end) <= len("Blvd.") && unicode.IsUpper(cue.First(end))
	return len(r.Words) < minSentenceWords && (cue.Last(end) == ':' || isAbbreviation)
}
