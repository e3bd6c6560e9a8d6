// Package furniture finds what a page carries besides its content: running
// heads and footers, page numbers, line numbers, stamps and watermarks.
package furniture

import (
	"slices"
	"strings"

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
		f.Margin = append(f.Margin, f.take(isCarryOver)...)
		heads[i], feet[i] = newEdges(sheet, f.Content, em)
	}
	markRunning(heads)
	markRunning(feet)
	stamps := countStamps(sheets)
	for i := range found {
		f := &found[i]
		f.Head, f.Foot = f.take(heads[i].isRunning), f.take(feet[i].isRunning)
		f.Margin = append(f.Margin, f.take(sideStamps(f.Content, sheets[i], stamps, len(sheets)))...)
	}
	// What is on every page is the content when there is nothing else.
	if !slices.ContainsFunc(found, func(f Found) bool { return len(f.Content) > 0 }) {
		for i, sheet := range sheets {
			if len(sheet.Images) == 0 {
				found[i] = Found{Content: sheet.Lines}
			}
		}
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

// isCarryOver reports whether a line only says that something goes on overleaf.
func isCarryOver(l *text.Line) bool {
	first, last := l.Words[0].Text, l.Words[len(l.Words)-1].Text
	return len(l.Words) <= 5 && strings.HasPrefix(strings.ToLower(strings.TrimLeft(first, "(")), "continue") && strings.HasPrefix(last, "page")
}
