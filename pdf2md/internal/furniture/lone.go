package furniture

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// loneClues find a band that looks like furniture, with no other page to prove it.
var loneClues = clue.NewTable("lone running head", 2.5,
	clue.Against(clue.Decisive, "is a caption or a note", (*band).isCaptionOrNote),
	clue.Against(clue.Decisive, "has a table's cells", (*band).hasCells),
	clue.Against(clue.Decisive, "has content between it and the edge", (*band).isBehindContent),
	clue.Against(clue.Decisive, "has an address, or contact or bank details", (*band).hasDetails),
	clue.Against(clue.Decisive, "is on one of a batch of bills", (*band).isOnTemplate),
	clue.Against(clue.Decisive, "is as large as a title", func(b *band) bool { return b.isLarge() || b.headsSlide() }),
	clue.For(clue.Decisive, "is a number centred below the text", (*band).isCentredNumber),
	clue.For(4.5, "cites the publication, at the very edge", (*band).citesPublication),
	clue.For(3, "has a page number", (*band).hasPageNumber),
	clue.For(3, "stands where other pages have their heads", (*band).isInSlot),
	clue.For(2, "is at the very edge", (*band).isAtEdge),
	clue.For(1, "is in small print", (*band).isSmall),
	clue.For(2, "its page is a later one of some document", (*band).isOnLaterPage),
	clue.For(1, "is ruled off, or parted by a bar", (*band).isRuled),
	clue.Against(3, "lies far from the edge", (*band).isInTextArea),
	clue.Against(2, "is set like a heading", (*band).isHeadingLike),
	clue.Against(1.5, "is on a document's only page", func(b *band) bool { return len(b.pages) == 1 && !b.isOnLaterPage() }),
	clue.Against(3, "heads the first page of a short document", (*band).headsShortDocument),
	clue.Against(1.5, "lies behind other furniture", func(b *band) bool { return b.outer != nil && !b.hasPageNumber() }),
	clue.Against(2, "is a label and its value", (*band).isLabelled),
	clue.Against(2, "has many rows", (*band).hasManyRows),
	clue.Against(2, "reads like the text", (*band).isSentence),
	clue.Against(2, "is not on other pages", (*band).isUnusual),
)

func (b *band) isInSlot() bool {
	return b.all(func(r *row) bool { return b.slots[r.slot()] || r.repeated > 0 })
}

// isLabelled finds the like of "Employee: Ann Reed".
func (b *band) isLabelled() bool {
	const maxLabelWords = 3
	return !b.hasPageNumber() && slices.ContainsFunc(b.lines, func(l *text.Line) bool {
		at := slices.IndexFunc(l.Words, func(w text.Word) bool { return cue.Last(w.Text) == ':' })
		return at >= 0 && at < maxLabelWords && cue.Digits(l.Words[at].Text) == 0
	})
}

func (b *band) isRuled() bool {
	return b.innermost().ruled || strings.Contains(b.innermost().text, "|")
}

func (b *band) isAtEdge() bool { return b.innermost().share() < 0.075 }

func (b *band) isInTextArea() bool { return b.innermost().share() > 0.15 && !b.isInSlot() }

func (b *band) isSmall() bool { return b.all(func(r *row) bool { return r.size < 0.93*b.em }) }

// isCentredNumber finds the page number of a filing, which follows the text at any height.
func (b *band) isCentredNumber() bool {
	r := b.rows[0]
	isCentred := math.Abs(r.box.MidX()-b.sheet.Box.MidX()) < b.em
	isSmallNumber := r.isNumber && len(r.text) < minSerialDigits && r.size < 1.25*b.em
	return b.place == Foot && len(b.rows) == 1 && isCentred && isSmallNumber
}

func (b *band) citesPublication() bool {
	return b.isAtEdge() && b.some(func(r *row) bool { return cue.CitesPublication(r.text) })
}

// headsSlide holds for a title in the size of its slide's text, or larger.
func (b *band) headsSlide() bool {
	isSlide := (&feature.Page{Sheet: *b.sheet, Em: b.em}).IsSlide()
	return b.isSlideTitle() || isSlide && b.place == Head && !b.isSmall()
}

func (b *band) isHeadingLike() bool {
	r := b.rows[0]
	standsOut := r.size > 1.1*b.em || r.lines[0].Style.Bold && r.size > 0.93*b.em
	return b.place == Head && standsOut && len(r.lines) == 1 && !b.hasPageNumber() && !b.isRuled()
}

func (b *band) isSentence() bool {
	return b.some(func(r *row) bool {
		isWrapped := len(b.rows) > 1 && r != b.first() && cue.StartsLower(r.text) && len(r.lines) == 1
		return (isWrapped || r.size > 0.93*b.em) && cue.EndsSentence(r.text) && feature.IsLong(r.lines[0])
	})
}

// isUnusual holds where there are pages enough for a running head to have recurred. A first page often has its own.
func (b *band) isUnusual() bool {
	const enoughPages = 4
	return len(b.pages) >= enoughPages && b.index > 0 && !b.isInSlot()
}
