package furniture

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// band is rows at an edge that stand together, apart from the rest of the page.
type band struct {
	*edge
	rows []*row
	// lines are those of its rows.
	lines []*text.Line
	// outer is the next band towards the edge, or nil.
	outer       *band
	isFurniture bool
}

// propose offers the bands of an edge. Only the first that is refused is shown, as a runner-up.
func (e *edge) propose() (proposals []*region.Proposal) {
	var outer *band
	for rest := e.rows; len(rest) > 0; {
		n := slices.IndexFunc(rest, (*row).isSetOff) + 1
		if n == 0 {
			return append(proposals, proposePageNumbers(rest)...)
		}
		b := &band{edge: e, rows: rest[:n], outer: outer}
		for _, r := range b.rows {
			b.lines = append(b.lines, r.lines...)
		}
		offered := b.propose()
		if b.isFurniture = offered.Evidence.Wins(); b.isFurniture || outer == nil || outer.isFurniture {
			proposals = append(proposals, offered)
		}
		if !b.isFurniture {
			proposals = append(proposals, proposePageNumbers(b.rows)...)
		}
		outer, rest = b, rest[n:]
	}
	return proposals
}

func (b *band) propose() *region.Proposal {
	running := propose(runningClues.Weigh(b), Piece{b.place, true}, b.lines...)
	if running.Evidence.Wins() || b.recurs() || b.isRenumbered() {
		b.met[b.identity()] = true
		return running
	}
	return propose(loneClues.Weigh(b), Piece{b.place, false}, b.lines...)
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

func (b *band) recurs() bool { return b.all(func(r *row) bool { return r.repeated > 0 }) }

func (b *band) isCaptionOrNote() bool {
	r := b.first()
	words := r.lines[0].Words
	_, isCounted := cue.ParseCounter(words[0].Text)
	isMarked := words[0].Is(text.Super) || isCounted || cue.IsNoteMark(words[0].Text) && len(words) > 1
	isNote := b.place == Foot && isMarked && !b.hasPageNumber() && r.counted == 0
	return isNote || cue.IsCaption(r.text) || r.repeated == 0 && (cue.IsCredit(r.text) || text.IsBullet(words[0].Text))
}

func (b *band) hasCells() bool {
	isRunning := b.recurs() && b.some(func(r *row) bool { return r.numbered || r.counted > 0 && len(b.rows) <= 2 })
	return b.some(func(r *row) bool { return r.parts() > maxParts || r.tabular && !isRunning })
}

// isSlideTitle goes by the page's height, since the text of a slide may be as large as its title.
func (b *band) isSlideTitle() bool {
	const maxLinesPerPage = 24
	return b.place == Head && b.some(func(r *row) bool { return !r.isNumber && r.size > b.sheet.Box.Height()/maxLinesPerPage })
}

func (b *band) isBehindContent() bool { return b.outer != nil && !b.outer.isFurniture }

func (b *band) hasDetails() bool {
	return slices.ContainsFunc(b.lines, func(l *text.Line) bool { return cue.HasDetails(l.String()) })
}

// hasPageNumber counts only the outermost number at an edge, and those that are in step with other pages.
func (b *band) hasPageNumber() bool {
	isFirst := b.outer == nil || !b.outer.hasPageNumber()
	return b.some(func(r *row) bool { return r.numbered && isFirst || r.counted > 0 })
}

// isOnLaterPage reports whether a lone page has a number above 1. A letter, a bill or a CV of one page has none.
func (b *band) isOnLaterPage() bool {
	return b.index == 0 && slices.ContainsFunc(b.leaf.rows, func(r *row) bool {
		return r.page > 1 && r.share() < 0.15
	})
}

// headsShortDocument holds where a letter, a bill or a CV has its sender's name.
func (b *band) headsShortDocument() bool {
	const maxPages = 3
	return b.place == Head && b.index == 0 && len(b.pages) <= maxPages && !b.isOnLaterPage()
}

func (b *band) isLarge() bool {
	return slices.ContainsFunc(b.lines, func(l *text.Line) bool {
		return !cue.IsPageNumber(l.String()) && (l.Size() > 1.4*b.em || l.Size() > 1.25*b.em && l.Style.Bold)
	})
}

func (b *band) hasManyRows() bool { return len(b.rows) > 2 }
