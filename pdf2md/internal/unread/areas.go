package unread

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// IsBlank reports whether a page has no text, and too little art to need OCR.
// It may yet show a word or two as outlines.
func IsBlank(sheet *text.Sheet) bool { return usableGlyphs(sheet) == 0 && len(sheet.Shapes) > 0 }

// Areas returns where OCR should look on a page that has text, as a viewer shows
// it. Once OCR is asked for, a look costs only time, so they include what is too
// doubtful for a warning.
func Areas(sheet *text.Sheet, lack Lack) []page.Rect {
	const (
		// Text drawn as outlines has a shape for each letter.
		minOutlines, minShapesPerGlyph = 200, 10
		// A shorter line of unknown glyphs is signs, or pieces of a large bracket.
		minGarbledEms = 4
	)
	glyphs := usableGlyphs(sheet)
	mostlyShapes := len(sheet.Shapes) > max(minOutlines, minShapesPerGlyph*glyphs)
	if lack == Scan || glyphs < maxStampGlyphs && (isPictured(sheet) || mostlyShapes) {
		return []page.Rect{sheet.OnPage(sheet.Box)}
	}
	var areas []page.Rect
	for _, l := range sheet.Garbled {
		if l.Box.Width() > minGarbledEms*l.Size() {
			areas = append(areas, sheet.OnPage(l.Box.Grow(l.Size()/4, l.Size()/8)))
		}
	}
	if lack == Outlines {
		// The curves between a letter's straight sides have no box of their own.
		const fringeShare = 0.005
		fringe := fringeShare * max(sheet.Box.Width(), sheet.Box.Height())
		for _, box := range letterParts(sheet) {
			areas = append(areas, sheet.OnPage(box.Grow(fringe, fringe)))
		}
	}
	return areas
}
