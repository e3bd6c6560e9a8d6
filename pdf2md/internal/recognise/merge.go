package recognise

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/annotation"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
	"github.com/mdbridge/mdbridge/pdf2md/internal/unread"
)

// merge makes one sheet of what was kept and what was recognised.
func (j *job) merge(recognised *page.Page, reader *text.Reader, remarks bool) *text.Sheet {
	p, found := j.kept, len(recognised.Runs) > 0
	p.Runs = append(p.Runs, recognised.Runs...)
	if j.scope == scopeAreas {
		eraseOutlines(&p.Art, recognised.Runs)
	}
	// Art that the page draws itself is known already.
	if j.scope != scopeAreas || len(p.Images) > 0 && found {
		p.Rules, p.Shapes = append(p.Rules, recognised.Rules...), append(p.Shapes, recognised.Shapes...)
	}
	// A picture with no text in it is no scan, and stays whole.
	if found && (j.scope == scopeWhole || j.lack == unread.Scan) {
		p.Images = recognised.Images
	}
	sheet := annotation.Read(reader, p, remarks)
	sheet.Scanned = j.scope == scopeLayer
	return sheet
}

// eraseOutlines drops the shapes of letters that are now text. They would else
// make a drawing, with that text as its labels.
func eraseOutlines(art *page.Art, runs []page.Run) {
	var words []page.Rect
	for _, run := range runs {
		if len(run.Glyphs) > 0 {
			words = append(words, inkBox(run))
		}
	}
	isLetter := func(box page.Rect) bool {
		return slices.ContainsFunc(words, func(word page.Rect) bool { return word.Contains(box) })
	}
	art.Shapes = slices.DeleteFunc(art.Shapes, func(s page.Shape) bool { return isLetter(s.Box) })
	art.Rules = slices.DeleteFunc(art.Rules, func(r page.Rule) bool { return isLetter(r.Box) })
	art.Fills = slices.DeleteFunc(art.Fills, func(f page.Fill) bool { return isLetter(f.Box) })
}

// inkBox holds all of a run's letters, with room for the errors of OCR.
func inkBox(run page.Run) page.Rect {
	const middleEms, reachEms = 0.3, 0.7
	size := run.Style.Size
	around := func(g page.Glyph, along float64) page.Rect {
		x, y := float64(g.X)+run.DirX*along+run.DirY*middleEms*size, float64(g.Y)+run.DirY*along-run.DirX*middleEms*size
		return page.Rect{X0: x, Y0: y, X1: x, Y1: y}.Grow(reachEms*size, reachEms*size)
	}
	last := run.Glyphs[len(run.Glyphs)-1]
	return around(run.Glyphs[0], 0).Union(around(last, float64(last.Advance)))
}

// stillLacks is what the merged sheet is missing.
func (j *job) stillLacks(recognised *page.Page, merged *text.Sheet) unread.Lack {
	switch lack := unread.Of(merged); {
	case j.scope == scopeAreas && len(recognised.Runs) == 0:
		return j.lack
	case lack == unread.Everything:
		return lack
	default:
		return unread.Nothing
	}
}
