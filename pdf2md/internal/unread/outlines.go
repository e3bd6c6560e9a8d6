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
	const minCurvedLetters = 20
	const minLettersPerGlyph, minWrittenShare = 3, 0.3
	if len(sheet.Shapes) < minCurvedLetters {
		return false
	}
	marks := straightLetters(sheet)
	drawn := float64(len(sheet.Shapes) + len(marks))
	for _, shape := range sheet.Shapes {
		if shape.Filled && !isSpeck(shape.Box, sheet) {
			marks = append(marks, mark{shape.Box, 1})
		}
	}
	// Some programs draw a word's shadow or edge as shapes, under the word itself.
	w := findWriting(slices.DeleteFunc(marks, func(m mark) bool { return isTyped(m.Rect, sheet) }), sheet)
	outweighsText := w.letters() > float64(max(maxStampGlyphs, minLettersPerGlyph*usableGlyphs(sheet)))
	return w.isProse() || outweighsText && w.ink() > minWrittenShare*drawn
}

// straightLetters puts together the letters that were read as a rule for each
// side, as an E is.
func straightLetters(sheet *text.Sheet) []mark {
	// A box has four sides, and an L has six.
	const minSides = 5
	var letters []mark
	for rules := sheet.Rules; len(rules) > 0; {
		box, sides := rules[0].Box, 1
		for ; sides < len(rules) && fitsLetter(box, sheet) && box.Touches(rules[sides].Box); sides++ {
			box = box.Union(rules[sides].Box)
		}
		if rules = rules[sides:]; sides >= minSides {
			letters = append(letters, mark{box, 1})
		}
	}
	return letters
}

// letterParts returns all that may be part of a letter.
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

// isSpeck reports whether a box is too small to read either way up. A plot may have thousands.
func isSpeck(box page.Rect, sheet *text.Sheet) bool {
	return max(box.Width(), box.Height()) < max(sheet.Box.Width(), sheet.Box.Height())/lanes
}

func fitsLetter(box page.Rect, sheet *text.Sheet) bool {
	return max(box.Width(), box.Height()) < maxLetterShare*max(sheet.Box.Width(), sheet.Box.Height())
}
