package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// markQuotes finds the text that has a bar down its left side, and the
// paragraphs that are inset from both margins.
func markQuotes(sheet *text.Sheet, blocks []*block) {
	bars := quoteBars(sheet)
	for i, b := range blocks {
		if len(b.rows) == 0 || b.footer || b.kind == Code || b.inForm {
			continue
		}
		em := b.first().face.size
		b.quoted = i > 0 && isInset(b, blocks[i-1]) || slices.ContainsFunc(bars, func(bar page.Rect) bool {
			gap := b.box.X0 - bar.X1
			return gap > 0 && gap < 3*em && bar.Width() < em/2 && bar.OverlapY(b.box) > 0.9*b.box.Height()
		})
	}
}

// quoteBars returns the upright rules that stand alone: no box's sides, and not
// between columns.
func quoteBars(sheet *text.Sheet) []page.Rect {
	const maxMarks = 200 // more make a drawing or a form
	if len(sheet.Rules)+len(sheet.Fills) > maxMarks {
		return nil
	}
	var upright, bars []page.Rect
	for _, r := range sheet.Rules {
		if !r.Horizontal() && !r.Color.IsPaper() {
			upright = append(upright, r.Box)
		}
	}
	for _, f := range sheet.Fills {
		if f.Box.Height() > 2*f.Box.Width() && !f.Color.IsPaper() {
			upright = append(upright, f.Box)
		}
	}
	for _, bar := range upright {
		hasTwin := slices.ContainsFunc(upright, func(o page.Rect) bool {
			return math.Abs(o.X0-bar.X0) > sheet.Box.Width()/8 && o.OverlapY(bar) > 0.8*max(o.Height(), bar.Height())
		})
		if hasTwin || bar.Height() >= 0.7*sheet.Box.Height() {
			continue
		}
		hasTextBefore := slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool {
			return l.Box.X1 < bar.X0 && l.Box.X1 > bar.X0-3*l.Size() && l.Box.OverlapY(bar) > 0
		})
		if !hasTextBefore {
			bars = append(bars, bar)
		}
	}
	return bars
}

// isInset reports whether a paragraph keeps clear of both margins of a column of
// running text: its lines wrap where the next word would still have fitted.
func isInset(b, before *block) bool {
	if b.kind != Paragraph || !before.isText() || before.col != b.col || len(b.rows) < 2 || !b.first().full {
		return false
	}
	em := b.first().face.size
	if before.quoted {
		return math.Abs(before.box.X0-b.box.X0) < em/2 && b.box.X1 < before.box.X1+em
	}
	left, right := b.box.X0-b.col.left, b.col.right-b.box.X1
	if left < em || left > 6*em || right < 0.6*left || right > left+4*em || math.Abs(b.rows[1].Box.X0-b.first().Box.X0) > em/10 {
		return false
	}
	for i, r := range b.rows[1:] {
		if b.rows[i].Box.X1+em/3+r.firstWordWidth() < b.col.right && (before.kind == Item || before.box.X0 < b.box.X0-em) {
			return true
		}
	}
	return false
}
