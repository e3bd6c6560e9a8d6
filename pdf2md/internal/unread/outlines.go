package unread

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// No letter, nor any word in a joined script, is larger than this share of the sheet.
const maxLetterShare = 0.1

// hasOutlinedText reports whether shapes stand in rows as a paragraph's letters
// do, or as those of a whole page of short lines, such as a bill.
func hasOutlinedText(sheet *text.Sheet) bool {
	const minLettersPerGlyph, minWrittenShare = 3, 0.3
	if len(sheet.Shapes) < minShapes {
		return false
	}
	var marks []mark
	for _, shape := range sheet.Shapes {
		if shape.Filled {
			marks = append(marks, mark{shape.Box, 1})
		}
	}
	// Some programs draw a word's shadow or edge as shapes, under the word itself.
	w := findWriting(slices.DeleteFunc(marks, func(m mark) bool { return isTyped(m.Rect, sheet) }), sheet)
	outweighsText := w.letters() > float64(max(maxStampGlyphs, minLettersPerGlyph*usableGlyphs(sheet)))
	return w.isProse() || outweighsText && w.ink() > minWrittenShare*float64(len(sheet.Shapes))
}

// letterParts returns all that may be part of a letter. One with straight sides,
// such as an E, was read as rules or as a fill.
func letterParts(sheet *text.Sheet) []page.Rect {
	var parts []page.Rect
	for _, shape := range sheet.Shapes {
		parts = append(parts, shape.Box)
	}
	for _, rule := range sheet.Rules {
		parts = append(parts, rule.Box)
	}
	for _, fill := range sheet.Fills {
		parts = append(parts, fill.Box)
	}
	return slices.DeleteFunc(parts, func(box page.Rect) bool { return !fitsLetter(box, sheet) })
}

func fitsLetter(box page.Rect, sheet *text.Sheet) bool {
	return max(box.Width(), box.Height()) < maxLetterShare*max(sheet.Box.Width(), sheet.Box.Height())
}
