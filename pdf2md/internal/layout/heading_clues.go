package layout

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/furniture"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// title is a block that may be a heading.
type title struct {
	*survey
	*block
	// previous and next may be nil.
	previous, next *block

	wording string
	words   int
	face    face
	look    look
	// ratio is its size over the body text's.
	ratio   float64
	section cue.Section
	// peers is how strongly the other blocks in its style look like headings.
	peers float64
	// isReserved says that the document keeps its style for lines like it.
	isReserved bool
	heads      furniture.LargeHeads
	// evidence is that of its latest weighing.
	evidence clue.Evidence
}

// A heading needs four points: its type gives most, and its place the rest.
var headingClues = clue.NewTable("heading", 3.9,
	clue.Against(clue.Decisive, "is mostly figures and signs, or an address", (*title).isNoTitle),
	clue.Against(clue.Decisive, "is a date or a sum", func(t *title) bool { return cue.IsDate(t.wording) || cue.HasAmount(t.wording) }),
	clue.Against(clue.Decisive, "is set like the text, and has no number", (*title).isSetLikeText),
	clue.For(1, "is larger than the text", func(t *title) bool { return t.ratio > 1.06 }),
	clue.For(1.5, "is clearly larger", (*title).isLarge),
	clue.For(1.5, "is a third larger", func(t *title) bool { return t.ratio > 1.3 }),
	clue.For(1, "is in display type", func(t *title) bool { return t.ratio > 1.7 }),
	clue.Against(1, "is smaller than the text", func(t *title) bool { return t.isSmallerBy(0.93) }),
	clue.Against(1, "is in small print", func(t *title) bool { return t.isSmallerBy(0.8) }),
	clue.For(2.5, "is bold", (*title).isBold),
	clue.For(1.75, "is italic", (*title).isItalic),
	clue.For(1.5, "is in capitals", (*title).isInCapitals),
	clue.For(1, "is coloured", (*title).isColoured),
	clue.For(1, "is in another family of type", (*title).isInOtherFamily),
	clue.For(1.5, "is underlined", (*title).isUnderlined),
	clue.For(1.5, "its style is kept for short lines above text", func(t *title) bool { return t.isReserved }),
	clue.For(1.5, "is a usual name of a section", func(t *title) bool { return cue.IsSectionName(t.wording) }),
	clue.For(1, "is numbered", func(t *title) bool { return t.section.Depth > 0 }),
	clue.For(1, "is numbered as only sections are", (*title).hasSectionNumber),
	clue.For(1, "has more space above than below", (*title).leansOnNext),
	clue.For(1, "opens text, a list or a table", (*title).opensText),
	clue.For(0.5, "is short", func(t *title) bool { return t.words <= 8 }),
	clue.For(0.75, "another in its style is a heading", func(t *title) bool { return t.peers >= 1 }),
	clue.For(0.75, "several in its style are headings", func(t *title) bool { return t.peers >= 2 }),
	clue.Against(2, "is a link to the web", (*title).isLink),
	clue.Against(2, "has no space above it", (*title).isCramped),
	clue.Against(1.5, "is long", func(t *title) bool { return t.words > 14 && !t.isReserved }),
	clue.Against(2, "is very long", func(t *title) bool { return t.words > 24 }),
	clue.Against(1, "has three lines or more", func(t *title) bool { return len(t.rows) > 2 && t.ratio < 1.3 }),
	clue.Against(3, "ends like a sentence", (*title).endsLikeSentence),
	clue.Against(2, "ends in a colon", func(t *title) bool { return strings.ContainsRune(":：", cue.Last(t.wording)) }),
	clue.Against(2, "starts in lower case", (*title).startsLower),
	clue.Against(3, "mixes styles", (*title).mixesStyles),
	clue.Against(2, "is monospaced", func(t *title) bool { return t.first().mono == 1 && !t.isLarge() }),
	clue.Against(2, "has a tab in it", (*title).hasWideGap),
	clue.Against(3, "is a term above its definition", func(t *title) bool { return t.kind == Term && !t.isLarge() }),
	clue.Against(6, "is the label of a call-out", func(t *title) bool { return cue.IsAlert(t.wording) && t.ratio < 1.3 }),
	clue.Against(2, "the tags mark other headings, and not this", func(t *title) bool { return t.tags.headings && t.tag != nil }),
	clue.Against(4, "has an address, a telephone or a long number", (*title).hasDetails),
	clue.Against(2.5, "is the name above an address", (*title).headsAddress),
	clue.Against(clue.Decisive, "is a journal's label, with no text of its own", (*title).isJournalLabel),
	clue.Against(clue.Decisive, "stands at the same place on other pages", func(t *title) bool { return t.heads.Has(t.asFurniture()) }),
	clue.Against(3, "is in brackets", (*title).isBracketed),
	clue.Against(2, "is a note in the margin", func(t *title) bool { return t.col.aside && !t.isInCapitals() }),
	clue.Against(1.5, "is a stack of short lines", (*title).isStack),
	clue.Against(5, "is centred over a table or a figure", (*title).isFloatTitle),
	clue.Against(4, "is an item of a list", (*title).isListItem),
	clue.Against(3, "stands right below a caption", (*title).followsCaption),
)

// statement is a way to know a heading without weighing its looks.
type statement int

const (
	byTags statement = iota
	byOutline
	byPlace
)

var statedClues = clue.NewTable("heading", 0,
	clue.For(clue.Decisive, "its tags make it one", func(s statement) bool { return s == byTags }),
	clue.For(clue.Decisive, "a bookmark names it", func(s statement) bool { return s == byOutline }),
	clue.For(clue.Decisive, "is the largest text of the first page", func(s statement) bool { return s == byPlace }),
)

func (t *title) isNoTitle() bool {
	letters := cue.Letters(t.wording)
	isWorded := letters > 1 && 3*letters > utf8.RuneCountInString(strings.TrimLeft(t.wording, "0123456789. "))
	return !isWorded || cue.IsCredit(t.wording) || cue.IsAddress(t.wording) || strings.Contains(t.wording, "=")
}

func (t *title) standsOut() bool {
	return t.ratio > 1.06 || t.isBold() || t.isItalic() || t.isInCapitals() || t.isColoured() || t.isInOtherFamily() || t.isUnderlined()
}

func (t *title) isSetLikeText() bool {
	return !t.standsOut() && !t.hasSectionNumber() && !(t.isReserved && t.face.font != t.body.Font)
}

// isSmallerBy allows a small heading above text that is as small, as at a paper's end.
func (t *title) isSmallerBy(share float64) bool {
	isOverSmallText := t.next != nil && t.next.isText() && t.next.first().face.size < 1.02*t.face.size && (t.isReserved || cue.IsSectionName(t.wording))
	return t.ratio < share && !isOverSmallText
}

// isCramped allows a subheading right below its heading.
func (t *title) isCramped() bool {
	return t.above < 0.35*t.face.size && !t.isLarge() && !t.isBelowHeading()
}

func (t *title) isBelowHeading() bool {
	p := t.previous
	if p == nil || len(p.rows) == 0 || len(p.rows) > 2 || p.endsSentence() {
		return false
	}
	r := p.first()
	standsOut := r.uniform && !r.plain && r.face != t.face && r.face.size >= t.face.size
	return standsOut && p.above > t.face.size/2
}

func (t *title) isLarge() bool { return t.ratio > 1.12 }

func (t *title) isBold() bool { return t.face.bold && !t.body.Bold }

func (t *title) isItalic() bool { return t.face.italic && !t.body.Italic && !t.isBold() }

func (t *title) isInCapitals() bool { return t.look.caps && cue.Letters(t.wording) > 4 }

func (t *title) isColoured() bool {
	return t.face.color != t.body.Color && t.first().Words[0].Link == nil
}

func (t *title) isInOtherFamily() bool {
	return t.face.font != t.body.Font && t.first().mono < 1 && feature.Family(t.face.font) != feature.Family(t.body.Font)
}

func (t *title) isUnderlined() bool {
	first := &t.first().Words[0]
	return first.Is(text.Underlined) && first.Link == nil
}

func (t *title) hasSectionNumber() bool { return t.section.Depth > 1 || t.section.Scheme != "" }

func (t *title) leansOnNext() bool {
	return t.above > t.below+0.2*t.face.size && t.above > 0.7*t.face.size
}

// opensText reports whether the next block could be the first below this heading.
func (t *title) opensText() bool {
	b := t.next
	if b == nil || len(b.rows) == 0 {
		return b != nil && b.kind == Table
	}
	size := b.first().face.size / t.face.size
	isText := b.kind != Paragraph || b.endsSentence() || size < 0.95
	isSubheading := t.isReserved && b.first().uniform && t.styleOf(b) != t.styleOf(t.block) && size <= 1 && !b.first().plain
	return b.first().full || size < 1.03 && isText || isSubheading || cue.ParseSection(b.first().text).Depth > 1
}

func (t *title) isLink() bool {
	link := t.first().Words[0].Link
	return link != nil && link.URI != "" && t.ratio < 1.5
}

func (t *title) endsLikeSentence() bool {
	end := cue.Last(t.last().body)
	hasStop := strings.ContainsRune(".,;。，", end) || end == '!' && !t.isLarge()
	return hasStop && !(t.section.Depth > 0 && t.words <= 8 && t.standsOut()) // a numbered heading may have one
}

func (t *title) startsLower() bool {
	return cue.StartsLower(t.wording) && t.first().mono == 0 && t.words > 1
}

func (t *title) mixesStyles() bool {
	if t.isLarge() || t.isBold() && t.section.Depth > 0 {
		return false
	}
	// A name in italics may lie within a heading that has a font of its own.
	differs := func(w text.Word) bool {
		isResized := !t.face.sizeNear(w.Style.Size) && w.Marks == 0
		return isResized || w.Bold() != t.face.bold || !w.Bold() && feature.Family(w.Style.Font) == feature.Family(t.body.Font)
	}
	return slices.ContainsFunc(t.rows, func(r *row) bool { return !r.uniform && slices.ContainsFunc(r.Words, differs) })
}

// hasWideGap reports whether there is a tab stop after more than a number.
func (t *title) hasWideGap() bool {
	words := t.first().Words
	for i := 3; i < len(words); i++ {
		if words[i].Box.X0-words[i-1].Box.X1 > 2*t.face.size {
			return true
		}
	}
	return false
}

func (t *title) isBracketed() bool {
	return strings.ContainsRune("([", cue.First(t.wording)) && strings.ContainsRune(")]", cue.Last(t.wording)) && t.section.Depth == 0
}

func (t *title) isStack() bool {
	return len(t.rows) > 1 && t.first().breaks && !t.isLarge() && t.section.Depth == 0
}

func (t *title) isFloatTitle() bool {
	next, em := t.next, t.face.size
	if next == nil || math.Abs(t.box.MidX()-next.box.MidX()) >= em || t.box.X0 <= next.box.X0+em {
		return false
	}
	if next.kind == Table {
		return t.face.color == 0 && !t.isLarge()
	}
	return next.kind == Figure && (!t.isLarge() || t.previous != nil)
}

// isListItem reports whether a numbered line has its text hanging below it, or its sibling right beside it.
func (t *title) isListItem() bool {
	if t.kind != Item || t.isLarge() {
		return false
	}
	m := t.first().marker
	isSibling := func(b *block) bool {
		return b != nil && b.kind == Item && b.first().marker.counter.Format == m.counter.Format && (!m.counter.IsClause || !t.isBold())
	}
	hasText := t.next != nil && t.next.kind == Paragraph && t.next.indent() >= t.face.size
	hangs := hasText && !m.counter.IsClause && math.Abs(t.next.box.X0-m.textX) < 0.1*t.face.size
	return isSibling(t.previous) || isSibling(t.next) || hangs
}

func (t *title) followsCaption() bool {
	return !t.isLarge() && t.previous != nil && t.previous.kind == Caption && t.above < t.face.size
}

func (t *title) hasDetails() bool { return t.section.Depth == 0 && cue.HasDetails(t.wording) }

func (t *title) headsAddress() bool {
	b := t.next
	isStack := b != nil && b.kind == Paragraph && !b.first().full && !b.first().isField() && t.below < 2*t.face.size
	return isStack && t.section.Depth == 0 && !cue.EndsSentence(t.wording) && !cue.IsSectionName(t.wording) && cue.HasDetails(b.String())
}

func (t *title) isJournalLabel() bool {
	const maxPage = 2
	return t.sheet.Number <= maxPage && cue.IsMasthead(t.wording) && (t.next == nil || !t.isProse(t.next) || t.below > 2*t.face.size)
}
