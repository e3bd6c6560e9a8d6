package furniture

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// band is rows at an edge that stand together, apart from the rest of the page.
type band struct {
	*edge
	rows []*row
	// outer is the next band towards the edge, or nil.
	outer       *band
	isFurniture bool
}

// runningClues prove that a band is furniture.
var runningClues = clue.NewTable("running head", 0,
	clue.For(clue.Decisive, "is a page number", (*band).isPageNumber),
	clue.Against(clue.Decisive, "has a number or a date that changes with the page", (*band).isRenumbered),
	clue.Against(clue.Decisive, "counts something other than pages", (*band).countsOtherThings),
	clue.For(3, "recurs on nearby pages", (*band).recurs),
	clue.For(3, "repeats a heading where other pages have their heads", (*band).namesSection),
	clue.For(3, "is furniture on other pages", (*band).isKnownElsewhere),
	clue.Against(clue.Decisive, "is a caption or a note", (*band).isCaptionOrNote),
	clue.Against(clue.Decisive, "opens a chapter", (*band).opensChapter),
	clue.Against(clue.Decisive, "has a table's cells", (*band).hasCells),
	clue.Against(4, "is as large as a title", (*band).isTitleSized),
	clue.Against(4, "lies far from the edge", (*band).isDeep),
	clue.Against(4, "has content between it and the edge", (*band).isBehindContent),
	clue.For(2, "has the page's number", (*band).countsPages),
	clue.Against(clue.Decisive, "is part of a bill's template", (*band).isPartOfTemplate),
	clue.Against(clue.Decisive, "is a letterhead or an identifier, met for the first time", (*band).isFirstLetterhead),
	clue.For(clue.Decisive, "recurs with the page's number", (*band).isSurelyRunning),
)

// loneClues find a band that looks like furniture, with no other page to prove it.
var loneClues = clue.NewTable("lone running head", 2.5,
	clue.Against(clue.Decisive, "is a caption or a note", (*band).isCaptionOrNote),
	clue.Against(clue.Decisive, "has a table's cells", (*band).hasCells),
	clue.Against(clue.Decisive, "has content between it and the edge", (*band).isBehindContent),
	clue.Against(clue.Decisive, "has an address, or contact or bank details", (*band).hasDetails),
	clue.For(3, "has a page number", (*band).hasPageNumber),
	clue.For(3, "stands where other pages have their heads", (*band).isInSlot),
	clue.For(2, "is at the very edge", (*band).isAtEdge),
	clue.For(1, "is in small print", (*band).isSmall),
	clue.For(2, "its page is a later one of some document", (*band).isOnLaterPage),
	clue.For(1, "is ruled off, or parted by a bar", (*band).isRuled),
	clue.Against(3, "lies far from the edge", (*band).isInTextArea),
	clue.Against(4, "is as large as a title", (*band).isLarge),
	clue.Against(2, "is set like a heading", (*band).isHeadingLike),
	clue.Against(1.5, "is on a document's only page", func(b *band) bool { return len(b.pages) == 1 && !b.isOnLaterPage() }),
	clue.Against(2, "has many rows", (*band).hasManyRows),
	clue.Against(2, "reads like the text", (*band).isSentence),
	clue.Against(2, "is not on other pages", (*band).isUnusual),
)

// propose offers the bands of an edge. Only the first that is refused is shown, as a runner-up.
func (e *edge) propose() (proposals []*region.Proposal) {
	var outer *band
	for rest := e.rows; len(rest) > 0; {
		n := slices.IndexFunc(rest, (*row).isSetOff) + 1
		if n == 0 {
			break
		}
		b := &band{edge: e, rows: rest[:n], outer: outer}
		offered := b.propose()
		if b.isFurniture = offered.Evidence.Wins(); b.isFurniture || outer == nil || outer.isFurniture {
			proposals = append(proposals, offered)
		}
		outer, rest = b, rest[n:]
	}
	return proposals
}

func (b *band) propose() *region.Proposal {
	running := propose(runningClues.Weigh(b), Piece{b.place, true}, b.lines()...)
	if running.Evidence.Wins() || b.recurs() || b.isRenumbered() {
		b.met[b.identity()] = true
		return running
	}
	return propose(loneClues.Weigh(b), Piece{b.place, false}, b.lines()...)
}

func (b *band) lines() (lines []*text.Line) {
	for _, r := range b.rows {
		lines = append(lines, r.lines...)
	}
	return lines
}

func (b *band) some(test func(*row) bool) bool { return slices.ContainsFunc(b.rows, test) }

func (b *band) all(test func(*row) bool) bool { return !b.some(func(r *row) bool { return !test(r) }) }

func (b *band) innermost() *row { return b.rows[len(b.rows)-1] }

// first is the row that is read first.
func (b *band) first() *row {
	if b.place == Head {
		return b.rows[0]
	}
	return b.innermost()
}

func (b *band) isPageNumber() bool {
	r := b.rows[0]
	switch {
	case len(b.rows) > 1 || !r.isNumber:
		return false
	case r.counted > 0:
		return true
	case r.key == "" && len(r.numbers) == 1 && cue.Digits(r.text) >= minSerialDigits && !strings.Contains(r.text, "/"):
		return false // a year or a serial number
	default:
		isOutermost := b.outer == nil && r.size < 2*b.em && (r.share() < 0.2 || b.place == Foot && r.share() < 1.0/3)
		return isOutermost || r.share() < 0.1 && !b.isBehindContent()
	}
}

func (b *band) isRenumbered() bool {
	return b.some(func(r *row) bool { return r.renumbered > 0 && r.repeated == 0 })
}

// countsOtherThings finds a title such as "Question 3", of which each page happens to have the next.
func (b *band) countsOtherThings() bool {
	r := b.first()
	if b.place != Head || r.counted == 0 || r.numbered || r.repeated == 0 {
		return false
	}
	isPageNumber := func(o *row) bool { return o.numbered && o.counted > 0 }
	return r.lines[0].Style.Bold && len(r.lines) == 1 && len(r.lines[0].Words) <= 3 || slices.ContainsFunc(b.foot.rows, isPageNumber)
}

func (b *band) recurs() bool { return b.all(func(r *row) bool { return r.repeated > 0 }) }

func (b *band) namesSection() bool {
	isInPlace := func(r *row) bool { return r.repeated+r.counted > 0 || b.slots[r.slot()] }
	return !b.recurs() && b.all(isInPlace) && b.all(func(r *row) bool { return r.repeated > 0 || r.quotesText() })
}

func (b *band) isKnownElsewhere() bool {
	return !b.recurs() && !b.isInSlot() && b.rows[0].key != "" && !slices.ContainsFunc(b.lines(), func(l *text.Line) bool { return !b.isKnown(l) })
}

func (b *band) countsPages() bool {
	return b.some(func(r *row) bool { return r.counted > 0 }) && (b.recurs() || b.namesSection())
}

func (b *band) isSurelyRunning() bool { return b.countsPages() && !b.isTitleSized() }

func (b *band) isCaptionOrNote() bool {
	r := b.first()
	words := r.lines[0].Words
	_, isCounted := cue.ParseCounter(words[0].Text)
	isMarked := words[0].Is(text.Super) || isCounted || cue.IsNoteMark(words[0].Text) && len(words) > 1
	isNote := b.place == Foot && isMarked && !b.hasPageNumber() && r.counted == 0
	return isNote || cue.IsCaption(r.text) || r.repeated == 0 && (cue.IsCredit(r.text) || text.IsBullet(words[0].Text))
}

// opensChapter reports whether the band is the label above a chapter's title.
func (b *band) opensChapter() bool {
	r := b.rows[0]
	title, isLabel := cue.Chapter(r.text)
	return b.place == Head && isLabel && title == "" && r.share() > 0.1
}

func (b *band) hasCells() bool {
	return b.some(func(r *row) bool {
		return len(r.lines) > maxParts || r.tabular && !(b.recurs() && b.some(func(r *row) bool { return r.numbered }))
	})
}

// isTitleSized spares the title that a few slides share, but not a large head that every page has.
func (b *band) isTitleSized() bool {
	return b.some(func(r *row) bool {
		isEverywhere := r.repeated == len(b.neighbours()) && r.repeated > 1 && r.size < 2*b.em && r.share() < 1.0/12
		return r.size > 1.25*b.em && !r.isNumber && !isEverywhere
	})
}

// isDeep allows for the second line of a head on a page with wide margins.
func (b *band) isDeep() bool {
	const maxShare, maxSecondShare = 0.18, 0.25
	r := b.innermost()
	isSecondLine := b.outer != nil && b.outer.isFurniture && b.outer.innermost().gap < 2*b.em && len(b.rows) == 1 && r.repeated > 1
	return r.share() > maxShare && !(isSecondLine && r.share() < maxSecondShare)
}

func (b *band) isBehindContent() bool { return b.outer != nil && !b.outer.isFurniture }

func (b *band) isPartOfTemplate() bool { return b.recurs() && b.isOnTemplate() }

// isFirstLetterhead keeps, once, the name, the address or the account that heads every page.
func (b *band) isFirstLetterhead() bool {
	if !b.recurs() || b.met[b.identity()] {
		return false
	}
	isName := b.index == 0 && b.place == Head && b.isLarge()
	return isName || b.hasManyRows() || b.hasDetails()
}

// identity is the band's wording and its long numbers.
func (b *band) identity() string {
	var id strings.Builder
	for _, r := range b.rows {
		id.WriteString(r.key)
		for _, n := range r.numbers {
			if cue.Digits(n) > minSerialDigits {
				id.WriteString(n)
			}
		}
	}
	return id.String()
}

func (b *band) hasDetails() bool {
	return slices.ContainsFunc(b.lines(), func(l *text.Line) bool { return cue.HasDetails(l.String()) })
}

func (b *band) hasPageNumber() bool {
	return b.some(func(r *row) bool { return r.numbered || r.counted > 0 })
}

func (b *band) isInSlot() bool {
	return b.all(func(r *row) bool { return b.slots[r.slot()] || r.repeated > 0 })
}

// isOnLaterPage reports whether a lone page has a number above 1. A letter, a bill or a CV of one page has none.
func (b *band) isOnLaterPage() bool {
	return b.index == 0 && slices.ContainsFunc(slices.Concat(b.head.rows, b.foot.rows), func(r *row) bool {
		return r.page > 1 && r.share() < 0.15
	})
}

func (b *band) isRuled() bool {
	return b.innermost().ruled || strings.Contains(b.innermost().text, "|")
}

func (b *band) isAtEdge() bool { return b.innermost().share() < 0.075 }

func (b *band) isInTextArea() bool { return b.innermost().share() > 0.15 }

func (b *band) isSmall() bool { return b.all(func(r *row) bool { return r.size < 0.93*b.em }) }

func (b *band) isLarge() bool {
	return slices.ContainsFunc(b.lines(), func(l *text.Line) bool {
		return !cue.IsPageNumber(l.String()) && (l.Size() > 1.4*b.em || l.Size() > 1.25*b.em && l.Style.Bold)
	})
}

func (b *band) isHeadingLike() bool {
	r := b.rows[0]
	standsOut := r.size > 1.1*b.em || r.lines[0].Style.Bold && r.size > 0.93*b.em
	return b.place == Head && standsOut && len(r.lines) == 1 && !b.hasPageNumber() && !b.isRuled()
}

func (b *band) hasManyRows() bool { return len(b.rows) > 2 }

func (b *band) isSentence() bool {
	return b.some(func(r *row) bool { return r.size > 0.93*b.em && cue.EndsSentence(r.text) && feature.IsLong(r.lines[0]) })
}

// isUnusual holds where there are pages enough for a running head to have recurred. A first page often has its own.
func (b *band) isUnusual() bool {
	const enoughPages = 4
	return len(b.pages) >= enoughPages && b.index > 0 && !b.isInSlot()
}
