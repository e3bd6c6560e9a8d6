package mupdf

// #include "reader.h"
import "C"

import (
	"math"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// findRepeats finds the runs that are unseen or stencilled, and are also drawn
// where a reader sees them. They are not text that the reader misses.
func findRepeats(runs []page.Run, sources []*C.md_run) []bool {
	repeats := make([]bool, len(runs))
	var plain, stencilled, covered, invisible []int
	for i := range runs {
		switch visibility := runs[i].Visibility; {
		case visibility == page.Covered:
			covered = append(covered, i)
		case visibility == page.Invisible:
			invisible = append(invisible, i)
		case sources[i].visibility == C.STENCILLED:
			stencilled = append(stencilled, i)
		case visibility == page.Visible:
			plain = append(plain, i)
		}
	}
	if len(stencilled)+len(covered)+len(invisible) == 0 {
		return repeats
	}
	shown, throughStencil := glyphIndex{}, map[*page.Run]bool{}
	for _, i := range plain {
		shown.add(&runs[i])
	}
	for _, i := range stencilled {
		if repeats[i] = shown.repeatedBy(&runs[i]) != nil; !repeats[i] {
			shown.add(&runs[i])
			throughStencil[&runs[i]] = true
		}
	}
	for _, i := range covered {
		repeats[i] = shown.repeatedBy(&runs[i]) != nil
	}
	// A browser draws the text of a mask or a shadow once more, with no ink but with its tags.
	isLayer := false
	for _, i := range invisible {
		twin := shown.repeatedBy(&runs[i])
		if repeats[i] = throughStencil[twin]; repeats[i] {
			twin.Tag = runs[i].Tag
		}
		isLayer = isLayer || twin == nil
	}
	// An OCR layer stays whole, since its share of the page's text is how it is known.
	for _, i := range invisible {
		repeats[i] = repeats[i] || !isLayer
	}
	return repeats
}

// glyphIndex finds a glyph's twin by its character and its place.
type glyphIndex map[glyphCell][]placedGlyph

type glyphCell struct {
	char     rune
	col, row int32
}

type placedGlyph struct {
	page.Glyph
	run *page.Run
}

func cellOf(g page.Glyph) glyphCell {
	const cellPoints = 8
	return glyphCell{g.Rune, int32(g.X / cellPoints), int32(g.Y / cellPoints)}
}

func (x glyphIndex) add(run *page.Run) {
	for _, g := range run.Glyphs {
		x[cellOf(g)] = append(x[cellOf(g)], placedGlyph{g, run})
	}
}

// repeatedBy returns the run of one of the twins, if each letter of a run has one.
func (x glyphIndex) repeatedBy(run *page.Run) (original *page.Run) {
	for _, g := range run.Glyphs {
		if g.Rune == ' ' {
			continue
		}
		if original = x.twinOf(g, run.Style.Size); original == nil {
			return nil
		}
	}
	return original
}

func (x glyphIndex) twinOf(g page.Glyph, size float64) *page.Run {
	// A shadow falls no further than this from its letter.
	const maxOffsetEms = 0.2
	at := cellOf(g)
	for row := at.row - 1; row <= at.row+1; row++ {
		for col := at.col - 1; col <= at.col+1; col++ {
			for _, other := range x[glyphCell{g.Rune, col, row}] {
				if max(math.Abs(float64(other.X-g.X)), math.Abs(float64(other.Y-g.Y))) < maxOffsetEms*size {
					return other.run
				}
			}
		}
	}
	return nil
}
