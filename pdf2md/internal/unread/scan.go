package unread

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/mupdf"
	"github.com/mdbridge/mdbridge/pdf2md/internal/ocr"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/source"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// A stamp, a running head and a page number come to fewer glyphs.
	maxStampGlyphs = 200
	// With more text than this, a picture behind a page is its stationery.
	maxTypedGlyphs = 1000
	// A page's long side is drawn this long, at which the letters of small print stay apart.
	glancePixels = 1400
)

// findScans looks at the pixels of each page that has pictures and little text.
func findScans(ctx context.Context, file *source.File, lacks []Lack, workers int) error {
	// Pages that share a background need only one look.
	var groups [][]int
	byPictures := map[string]int{}
	for i, sheet := range file.Sheets {
		if lacks[i] == Everything || !mayBeScan(sheet) {
			continue
		}
		key := picturesKey(sheet)
		if _, seen := byPictures[key]; !seen {
			byPictures[key], groups = len(groups), append(groups, nil)
		}
		groups[byPictures[key]] = append(groups[byPictures[key]], i)
	}
	if len(groups) == 0 || file.Format.Reflows() {
		return nil
	}
	if file.Repaired {
		workers = 1 // each would mend the file again
	}
	return file.EachWithReader(ctx, len(groups), workers, func(ctx context.Context, reader *mupdf.Reader, _, group int) error {
		seen := glance(ctx, reader, file.Sheets[groups[group][0]])
		for _, i := range groups[group] {
			if seen.isScanOf(file.Sheets[i], len(groups[group]) > 1) {
				lacks[i] = Scan
			}
		}
		return nil
	})
}

// mayBeScan is true of few pages, since a look costs more than reading many.
func mayBeScan(sheet *text.Sheet) bool {
	// A scan may be cropped, or cut into its paragraphs to save space.
	const minPiecesShare = 0.1
	switch {
	case sheet.Scanned || picturedShare(sheet) < minPiecesShare || usableGlyphs(sheet) > maxTypedGlyphs:
		return false
	case hasOnlyStamps(sheet):
		return true
	default:
		return isPictured(sheet) && !isSlide(sheet)
	}
}

// isSlide reports whether a sheet has the shape of a screen, which no paper has.
func isSlide(sheet *text.Sheet) bool {
	const tolerance = 0.01
	shape := sheet.Box.Width() / sheet.Box.Height()
	return slices.ContainsFunc([]float64{4.0 / 3, 16.0 / 10, 16.0 / 9}, func(screen float64) bool { return math.Abs(shape-screen) < tolerance })
}

func picturesKey(sheet *text.Sheet) string {
	var key []byte
	for _, image := range sheet.Images {
		key = fmt.Append(key, image.ID, image.Box)
	}
	return string(key)
}

// sight is what a page's pictures show.
type sight struct {
	writing writing
	// writtenShare is how much of the ink is in the writing.
	writtenShare float64
}

// isScanOf reports whether the writing is a sheet's content, and not a drawing's
// labels or the words of its stationery.
func (s sight) isScanOf(sheet *text.Sheet, recurs bool) bool {
	const (
		// Prose may stand beside a photograph, or within the black edge of a scan.
		minShareOfProse, minShare = 0.15, 0.3
		// A logo and its motto are shorter.
		minLetters = 60
	)
	letters, typed := s.writing.letters(), float64(usableGlyphs(sheet))
	switch {
	case s.writtenShare < minShareOfProse, s.writtenShare < minShare && !s.writing.isProse():
		return false
	case !isPictured(sheet):
		return s.writtenShare >= minShare && s.writing.isProse()
	case hasOnlyStamps(sheet):
		return true
	case recurs || typed > 2*maxStampGlyphs:
		return letters > max(typed, minProseLetters)
	default:
		return letters >= minLetters
	}
}

// hasOnlyStamps reports whether all of a sheet's text is in its margins, or aslant.
func hasOnlyStamps(sheet *text.Sheet) bool {
	const marginShare = 0.1
	body := sheet.Box.Grow(-marginShare*sheet.Box.Width(), -marginShare*sheet.Box.Height())
	return !slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool { return l.Turn != page.Slanted && body.Touches(l.Box) })
}

// typedBoxes returns where the real text is, but for watermarks, which a scan shows through.
func typedBoxes(sheet *text.Sheet) []page.Rect {
	const maxSizeShare, fringeEms = 0.04, 0.1
	var boxes []page.Rect
	for _, l := range sheet.Lines {
		if l.Turn != page.Slanted && l.Size() < maxSizeShare*max(sheet.Box.Width(), sheet.Box.Height()) {
			boxes = append(boxes, sheet.OnPage(l.Box.Grow(fringeEms*l.Size(), fringeEms*l.Size())))
		}
	}
	return boxes
}

// glance sees nothing in a photograph, nor on a page that cannot be drawn.
func glance(ctx context.Context, reader *mupdf.Reader, sheet *text.Sheet) sight {
	dots := glancePixels / max(sheet.Box.Width(), sheet.Box.Height())
	gray, err := reader.RenderGray(ctx, sheet.Number, 72*dots, page.Rect{})
	if err != nil {
		return sight{}
	}
	picture := ocr.Picture{Box: sheet.OnPage(sheet.Box), Gray: gray}
	var pictured page.Rect
	for _, image := range sheet.Images {
		pictured = pictured.Union(image.Box)
	}
	var marks []mark
	var ink float64
	for _, blot := range picture.Blots(sheet.OnPage(pictured), typedBoxes(sheet)) {
		if box := sheet.Turn.Rect(blot.Box, picture.Box); !isTyped(box, sheet) {
			marks, ink = append(marks, mark{box, float64(blot.Ink)}), ink+float64(blot.Ink)
		}
	}
	w := findWriting(marks, sheet)
	return sight{w, w.ink() / max(ink, 1)}
}
