package furniture

import (
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// isOnTemplate reports whether the page is one of a batch of bills or payslips:
// a nearby page has most of its lines, and several with other numbers.
func (l *leaf) isOnTemplate() bool {
	if l.template == nil {
		l.template = new(slices.ContainsFunc(l.neighbours(), l.sharesTemplate))
	}
	return *l.template
}

func (l *leaf) sharesTemplate(other *leaf) bool {
	if l.saysPageOne() && other.saysPageOne() {
		return true
	}
	if l.countsWith(other) {
		return false
	}
	const minShare, minRenumbered = 0.6, 2
	mayDiffer, renumbered := int((1-minShare)*float64(len(l.lines))), 0
	for _, line := range l.lines {
		switch twin := other.lineAt(line); {
		case twin == nil || !sameLetters(line, twin):
			if mayDiffer--; mayDiffer < 0 {
				return false
			}
		case twin.String() != line.String() && !cue.IsPageNumber(line.String()):
			renumbered++
		}
	}
	// The pages of a long table of figures are alike too.
	isWorded := func(line *text.Line) bool { return cue.Letters(line.String()) > 2 }
	return renumbered >= minRenumbered && feature.Share(l.lines, isWorded) > 0.4
}

func (l *leaf) saysPageOne() bool {
	return slices.ContainsFunc(l.rows, func(r *row) bool {
		return r.page == 1 && slices.ContainsFunc(r.lines, isSpeltOutNumber)
	})
}

// countsWith reports whether two pages have numbers that make them pages of one document.
func (l *leaf) countsWith(other *leaf) bool {
	later := other.sheet.Number - l.sheet.Number
	return slices.ContainsFunc(l.rows, func(r *row) bool {
		return r.mayNumberPage() && slices.ContainsFunc(other.rows, func(o *row) bool { return o.mayNumberPage() && r.countsOn(o, later) })
	})
}

func (r *row) mayNumberPage() bool {
	const maxPagesCut = 100 // a number further ahead of its page may be a bill's
	return r.numbered && r.page <= r.edge.sheet.Number+maxPagesCut
}

func (l *leaf) lineAt(line *text.Line) *text.Line {
	for other := range feature.LinesNear(l.lines, line.Box) {
		if line.Box.Holds(other.Box) {
			return other
		}
	}
	return nil
}

func sameLetters(a, b *text.Line) bool {
	return unicode.IsLetter(cue.First(a.Words[0].Text)) == unicode.IsLetter(cue.First(b.Words[0].Text)) && cue.Key(a.String()) == cue.Key(b.String())
}
