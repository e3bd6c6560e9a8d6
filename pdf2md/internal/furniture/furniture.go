// Package furniture finds what a page carries besides its content: running
// heads and footers, page numbers, line numbers, stamps and watermarks.
package furniture

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Found is one sheet's lines, sorted by what they are.
type Found struct {
	Head, Foot []*text.Line
	// Margin holds line numbers, and text that runs up a margin.
	Margin     []*text.Line
	Watermarks []*text.Line
	Content    []*text.Line
}

// Find sorts the lines of each sheet. The em is the body text's.
func Find(sheets []*text.Sheet, em float64) []Found {
	found := make([]Found, len(sheets))
	heads, feet := make([]*edge, len(sheets)), make([]*edge, len(sheets))
	for i, sheet := range sheets {
		f := &found[i]
		f.Content = slices.Clone(sheet.Lines)
		f.Watermarks = f.take(func(l *text.Line) bool { return isWatermark(l, em) })
		f.Margin = append(f.take(inMargin(f.Content, sheet)), f.take(lineNumbers(f.Content))...)
		heads[i], feet[i] = newEdges(sheet, f.Content, em)
	}
	markRunning(heads)
	markRunning(feet)
	for i := range found {
		found[i].Head = found[i].take(heads[i].isRunning)
		found[i].Foot = found[i].take(feet[i].isRunning)
	}
	return found
}

// take removes the lines that match from the content, and returns them.
func (f *Found) take(match func(*text.Line) bool) (taken []*text.Line) {
	f.Content = slices.DeleteFunc(f.Content, func(l *text.Line) bool {
		if !match(l) {
			return false
		}
		taken = append(taken, l)
		return true
	})
	return taken
}

// isWatermark reports whether a line is large, and slanted or very pale.
func isWatermark(l *text.Line, em float64) bool {
	lightness := l.Style.Color.Lightness()
	pale := lightness > 0.72 && !l.Style.Color.IsPaper()
	return l.Turn == page.Slanted && (l.Size() > 1.8*em || pale) || pale && l.Size() > 4*em && cue.AllCaps(l.String())
}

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
