// Package unread finds the pages that show words which are not in their text.
// It alone decides what needs OCR, for warnings, for inspect and for --ocr.
package unread

import (
	"context"

	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Lack is what a page's text is missing.
type Lack uint8

// What a page may lack.
const (
	Nothing Lack = iota
	// Everything means that the page shows something, but next to no text that can be read.
	Everything
	// Scan means that the text is only a stamp, or a few words typed on a scan.
	Scan
	// Outlines means that some paragraphs are drawn as shapes.
	Outlines
)

// IsPartial reports whether the page has some real text, but not all.
func (l Lack) IsPartial() bool { return l == Scan || l == Outlines }

const (
	// Fewer shapes on a page with no text are an ornament.
	minShapes = 40
	// Pictures that cover more of a page may be a scan of it.
	minScanShare = 0.5
)

// Find returns what each of a file's sheets lacks.
func Find(ctx context.Context, file *source.File, workers int) ([]Lack, error) {
	lacks := make([]Lack, len(file.Sheets))
	if err := parallel.Each(ctx, len(lacks), workers, func(_, i int) { lacks[i] = Of(file.Sheets[i]) }); err != nil {
		return nil, err
	}
	return lacks, findScans(ctx, file, lacks, workers)
}

// Of judges a sheet without a look at its pictures, so it never returns [Scan].
func Of(sheet *text.Sheet) Lack {
	usable := usableGlyphs(sheet)
	switch {
	case countGlyphs(sheet.Garbled)+sheet.Unmapped > usable, usable == 0 && (len(sheet.Images) > 0 || len(sheet.Shapes) >= minShapes):
		return Everything
	case !sheet.Scanned && hasOutlinedText(sheet):
		return Outlines
	default:
		return Nothing
	}
}

// IsPlate reports whether a page with no text is plainly an illustration.
func IsPlate(sheet *text.Sheet) bool {
	return !isPictured(sheet) && len(sheet.Shapes) < minShapes && sheet.Unmapped+len(sheet.Garbled) == 0
}

// usableGlyphs counts the readable glyphs of the page itself, without those entered on it.
func usableGlyphs(sheet *text.Sheet) int {
	return countGlyphs(sheet.Lines) - sheet.Entered - sheet.Unmapped
}

func countGlyphs(lines []*text.Line) int {
	count := 0
	for _, l := range lines {
		count += l.Glyphs()
	}
	return count
}

func isPictured(sheet *text.Sheet) bool { return picturedShare(sheet) > minScanShare }

func picturedShare(sheet *text.Sheet) float64 {
	var area float64
	for _, image := range sheet.Images {
		if !image.Flat {
			area += image.Box.Area()
		}
	}
	return area / max(sheet.Box.Area(), 1)
}
