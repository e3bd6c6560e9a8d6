package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// statement is a ledger with the tiers around it, which may be a table of accounts.
type statement struct {
	*ledger
	// head is its header, and outside are the tiers that adjoin it above and below.
	head, outside []tier
}

// Any other table of figures is left to its rules, which show more surely where it ends.
var statementClues = clue.NewTable("statement", 0,
	clue.Against(clue.Decisive, "has rules between its amounts", statement.isBoxed),
	clue.Against(clue.Decisive, "is some rows of a larger table", statement.isFragment),
	clue.For(1, "has sums of money", statement.hasMoney),
	clue.For(1, "has losses in brackets", statement.hasLosses),
	clue.For(1, "has stripes", statement.hasStripes),
	clue.For(1, "each heading has a rule of its own", statement.hasUnderlinedHeads),
	clue.For(1, "has prices under a shaded header", statement.isPriceList),
)

// findStatements finds the tables of accounts: labels, and columns of amounts.
// Their rules and stripes come and go, so only the amounts show how far they reach.
func (s *search) findStatements() {
	if !s.mayHaveAccounts() {
		return
	}
	// Labels with blank rows beside them look like a column of the page, unless the pen went row by row.
	s.tryStatements(s.freeTiers(), (*ledger).isDrawnByRows)
	if !s.mayHaveAccounts() {
		return
	}
	for _, pane := range s.freePanes() {
		s.tryStatements(pane, func(*ledger) bool { return true })
	}
}

// mayHaveAccounts is a quick test that a page of prose or code fails. It wants amounts
// with text beside them, and the stripes, rules, brackets or money that a statement shows.
func (s *search) mayHaveAccounts() bool {
	const maxAmountWords = 3
	var amounts []*phrase
	for i, p := range s.phrases {
		isLevel := func(at int) bool {
			return at >= 0 && at < len(s.phrases) && s.phrases[at].Box.OverlapY(p.Box) > p.Size()/2
		}
		if !p.taken && len(p.Words) <= maxAmountWords && (isLevel(i-1) || isLevel(i+1)) && p.isFigures() {
			amounts = append(amounts, p)
		}
	}
	if len(amounts) < minEntries {
		return false
	}
	isSigned := func(p *phrase) bool { return p.firstRune() == '(' || p.isMoney() }
	isDecorated := len(s.shading) > 0 || len(s.across) > 1
	return isDecorated || slices.ContainsFunc(amounts, isSigned) || slices.ContainsFunc(s.phrases, (*phrase).isCurrency)
}

func (s *search) tryStatements(tiers []tier, isWanted func(*ledger) bool) {
	signed := withSigns(tiers)
	for floor, i := 0, 0; i < len(tiers); i++ {
		if !signed[i].isEntry() {
			continue
		}
		l := s.readLedger(signed[i:])
		end := i + len(l.tiers)
		if len(l.entries) >= minEntries && isWanted(l) {
			labels, heads := l.above(signed[floor:i])
			start := i - labels - heads
			r := area{tiers: tiers[start:end], box: boxOf(tiers[start:end]), headTiers: heads, statement: true, striped: s.isStriped(l.tiers)}
			r.ruling = s.inside(r.box.Grow(0, s.em/2), s.em)
			if statementClues.Weigh(statement{l, signed[start : start+heads], adjoining(signed[floor:], r.box)}).Wins() && s.try(r) {
				floor = end
			}
		}
		i = end - 1
	}
}

// adjoining returns the tiers that lie right above or below a box.
func adjoining(tiers []tier, box page.Rect) []tier {
	return filter(tiers, func(t tier) bool { return !box.Holds(t.box) && -t.box.OverlapY(box) < maxOpenRowGapEms*t.size() })
}

func (s statement) isBoxed() bool {
	return feature.Share(s.entries, func(t tier) bool {
		inner := between(s.page.down, span{t.phrases[0].Box.X1, t.box.X1})
		return feature.Count(inner, func(d rule) bool { return d.has(t.middle()) }) >= len(t.amounts())
	}) >= half
}

func (s statement) hasMoney() bool {
	return slices.ContainsFunc(phrasesOf(s.entries), (*phrase).isMoney)
}

// hasLosses reports whether a column has amounts in brackets among others.
func (s statement) hasLosses() bool {
	return len(s.tiers) > minEntries && slices.ContainsFunc(s.columns, func(column span) bool {
		amounts := filter(s.phrasesIn(column), (*phrase).isFigures)
		losses := feature.Count(amounts, func(p *phrase) bool { return p.firstRune() == '(' && len(p.Words) == 1 })
		return losses > 0 && losses < len(amounts)
	})
}

func (s statement) hasStripes() bool {
	return s.page.isStriped(s.tiers) && feature.Count(s.tiers, s.page.isShaded) > 1
}

func (s statement) hasUnderlinedHeads() bool {
	if len(s.head) == 0 {
		return false
	}
	last := s.head[len(s.head)-1]
	headings := func(r rule) []*phrase {
		return filter(last.phrases, func(p *phrase) bool { return r.has(p.Box.MidX()) })
	}
	own := feature.Count(s.page.rulesUnder(last), func(r rule) bool { return len(headings(r)) == 1 })
	return last.isSplit() && float64(own) > most*float64(len(last.phrases))
}

func (s statement) isPriceList() bool {
	return slices.ContainsFunc(s.head, s.page.isShaded) && feature.Share(s.phrasesIn(s.columns[len(s.columns)-1]), (*phrase).isPrice) > nearlyAll
}

// isFragment reports whether rows of another kind, such as words with units, go on above or below.
func (s statement) isFragment() bool {
	isRow := func(t tier) bool { return len(t.phrases) > 2 }
	return !s.hasMoney() && (slices.ContainsFunc(s.outside, isRow) || slices.ContainsFunc(phrasesOf(s.head), (*phrase).isAmount))
}
