package furniture

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// inMargin matches turned lines that lie outside all the upright text, near the
// sheet's edge. On a sideways page these are the upright running heads.
func inMargin(lines []*text.Line, sheet *text.Sheet) func(*text.Line) bool {
	const marginShare = 0.1
	var upright page.Rect
	for _, l := range lines {
		if l.Turn == page.Upright {
			upright = upright.Union(l.Box)
		}
	}
	inner := sheet.Box.Grow(-marginShare*sheet.Box.Width(), 0)
	return func(l *text.Line) bool {
		sideways := l.Turn == page.Upward || l.Turn == page.Downward
		return sideways && l.Box.OverlapX(upright) < 0 && !inner.Holds(l.Box)
	}
}

// lineNumbers matches the counting numbers down the margin of a draft or a bill.
func lineNumbers(lines []*text.Line) func(*text.Line) bool {
	const minNumbers = 8
	var numbers []*text.Line
	var body page.Rect
	prose := 0
	for _, l := range lines {
		if len(l.Words) == 1 && cue.Number(l.Words[0].Text) > 0 {
			numbers = append(numbers, l)
		} else if len(l.Words) > 7 && !l.Style.Mono {
			body, prose = body.Union(l.Box), prose+1
		}
	}
	numbers = slices.DeleteFunc(numbers, func(l *text.Line) bool { return l.Box.OverlapX(body) > 0 })
	steps := 0
	for i := 1; i < len(numbers); i++ {
		step := cue.Number(numbers[i].Words[0].Text) - cue.Number(numbers[i-1].Words[0].Text)
		if (step == 1 || step == 5) && math.Abs(numbers[i].Box.MidX()-numbers[i-1].Box.MidX()) < numbers[i].Size() {
			steps++
		}
	}
	// The numbers of a table's rows count too, but do not stand beside prose.
	counts := steps >= minNumbers && 10*steps >= 9*(len(numbers)-2) && 2*prose > len(numbers) && len(lines) < 3*prose+len(numbers)
	return func(l *text.Line) bool { return counts && slices.Contains(numbers, l) }
}

// stamp is a line's wording and its place on the sheet.
type stamp struct {
	text string
	x, y int
}

// stampOf reports false for a line that is not wholly in a side margin.
func stampOf(l *text.Line, sheet *text.Sheet) (stamp, bool) {
	const marginShare = 0.12
	if l.Box.OverlapX(sheet.Box.Grow(-marginShare*sheet.Box.Width(), 0)) > 0 {
		return stamp{}, false
	}
	return stamp{l.String(), int(l.Box.X0), int(l.Baseline)}, true
}

// countStamps counts the pages on which each line of a side margin recurs.
func countStamps(sheets []*text.Sheet) map[stamp]int {
	counts := map[stamp]int{}
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			if s, ok := stampOf(l, sheet); ok && cue.Letters(s.text) > 2 {
				counts[s]++
			}
		}
	}
	return counts
}

// sideStamps matches the lines that most pages have in the same place, in a
// margin that is otherwise empty: a slide's side panel, or a thumb tab.
func sideStamps(lines []*text.Line, sheet *text.Sheet, counts map[stamp]int, pages int) func(*text.Line) bool {
	recurs := func(l *text.Line) bool {
		s, ok := stampOf(l, sheet)
		return ok && counts[s] >= max(3, pages/2)
	}
	var others page.Rect
	for _, l := range lines {
		if !recurs(l) {
			others = others.Union(l.Box)
		}
	}
	return func(l *text.Line) bool { return l.Box.OverlapX(others) < 0 && recurs(l) }
}
