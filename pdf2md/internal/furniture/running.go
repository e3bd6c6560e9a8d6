package furniture

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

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
	clue.Against(4, "stands where other pages have text", (*band).isInTextOfOthers),
	clue.Against(4, "has content between it and the edge", (*band).isBehindContent),
	clue.For(2, "has the page's number", (*band).countsPages),
	clue.Against(clue.Decisive, "is part of a bill's template", (*band).isPartOfTemplate),
	clue.Against(clue.Decisive, "is a letterhead or an identifier, met for the first time", (*band).isFirstLetterhead),
	clue.For(clue.Decisive, "recurs with the page's number", (*band).isSurelyRunning),
)

func (b *band) isPageNumber() bool {
	r := b.rows[0]
	switch {
	case len(b.rows) > 1 || !r.isNumber:
		return false
	case r.counted > 0:
		return r.page <= len(b.pages) || !b.isOnTemplate()
	case r.key == "" && len(r.numbers) == 1 && cue.Digits(r.text) >= minSerialDigits && !strings.Contains(r.text, "/"):
		return false // a year or a serial number
	default:
		isOutermost := b.outer == nil && r.size < 2*b.em && (r.share() < 0.2 || b.place == Foot && r.share() < 1.0/3)
		return isOutermost || r.share() < 0.1 && !b.isBehindContent() && b.hasPageNumber()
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

func (b *band) namesSection() bool {
	isInPlace := func(r *row) bool { return r.repeated+r.counted > 0 || b.slots[r.slot()] }
	return !b.recurs() && b.all(isInPlace) && b.all(func(r *row) bool { return r.repeated > 0 || r.quotesText() })
}

func (b *band) isKnownElsewhere() bool {
	isWorded := b.rows[0].key != "" && !b.rows[0].isNumber
	return isWorded && !b.recurs() && !b.isInSlot() && !slices.ContainsFunc(b.lines, func(l *text.Line) bool { return !b.isKnown(l) })
}

func (b *band) countsPages() bool {
	return b.some(func(r *row) bool { return r.counted > 0 }) && (b.recurs() || b.namesSection())
}

func (b *band) isSurelyRunning() bool { return b.countsPages() && !b.isTitleSized() }

// opensChapter reports whether the band is the label above a chapter's title.
func (b *band) opensChapter() bool {
	r := b.rows[0]
	title, isLabel := cue.Chapter(r.text)
	return b.place == Head && isLabel && title == "" && r.share() > 0.1
}

// isTitleSized spares the title that a few slides share, but not a large head that every page has.
func (b *band) isTitleSized() bool {
	return b.isSlideTitle() || b.some(func(r *row) bool {
		isEverywhere := r.repeated > 1 && r.share() < 0.12 && 3*b.innermost().pagesWithWording() > 2*len(b.pages)
		return r.size > 1.25*b.em && !r.isNumber && !isEverywhere
	})
}

// isInTextOfOthers finds a title or a last line that a few pages happen to share.
func (b *band) isInTextOfOthers() bool {
	r := b.innermost()
	if !b.recurs() || b.hasPageNumber() || r.trailing > 0 || strings.HasPrefix(r.key, "continued") {
		return false
	}
	pages := r.pagesWithText()
	return 3*pages > len(b.pages) && pages >= r.pagesWithWording()
}

// isDeep allows for the second line of a head on a page with wide margins.
func (b *band) isDeep() bool {
	const maxShare, maxSecondShare = 0.18, 0.25
	r := b.innermost()
	isSecondLine := b.outer != nil && b.outer.isFurniture && b.outer.innermost().gap < 2*b.em && len(b.rows) == 1 && r.repeated > 1
	return r.share() > maxShare && r.trailing == 0 && !(isSecondLine && r.share() < maxSecondShare)
}

func (b *band) isPartOfTemplate() bool { return b.recurs() && b.isOnTemplate() }

// isFirstLetterhead keeps, once, the name, the address or the account that heads every page.
func (b *band) isFirstLetterhead() bool {
	if !b.recurs() || b.met[b.identity()] {
		return false
	}
	isName := b.place == Head && b.isLarge() || b.headsShortDocument() && b.rows[0].lines[0].Style.Bold
	return isName || b.hasManyRows() || b.hasDetails()
}

// identity is the band's wording and its long numbers, in whichever order facing pages have them.
func (b *band) identity() string {
	var parts []string
	for _, r := range b.rows {
		for _, n := range r.numbers {
			if mayBePage := r.counted > 0 && b.pageNumber(n) > 0; cue.Digits(n) >= minSerialDigits && !mayBePage {
				parts = append(parts, n)
			}
		}
		for _, l := range r.lines {
			parts = append(parts, cue.Key(inDigits(l.String())))
		}
	}
	slices.Sort(parts)
	return strings.Join(parts, "")
}
