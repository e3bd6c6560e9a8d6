package mupdf

// #include "reader.h"
import "C"

import (
	"math"
	"slices"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

var visibilities = [...]page.Visibility{
	C.VISIBLE: page.Visible, C.INVISIBLE: page.Invisible, C.CLIPPED: page.Clipped,
	C.CLIPPING: page.Invisible, C.MASKING: page.Invisible, C.STENCILLED: page.Visible,
}

func isCovered(probes C.uint8_t) bool { return probes&C.WHOLLY_COVERED == C.WHOLLY_COVERED }

// seen parts the covered glyphs from their runs, and drops the runs that only
// repeat others. It gives each run's ActualText too, or nil if the page has none.
func (r *Reader) seen(runs []page.Run) (kept []page.Run, actual []C.int) {
	recorded, covered := unsafe.Slice(r.c.runs.at, r.c.runs.len), unsafe.Slice(r.c.covered.at, r.c.covered.len)
	isSpecial := func(run C.md_run) bool {
		return run.visibility != C.VISIBLE && run.visibility != C.CLIPPED || run.actual != C.NONE
	}
	if !slices.ContainsFunc(covered, isCovered) && !slices.ContainsFunc(recorded, isSpecial) {
		return runs, nil
	}
	var sources []*C.md_run
	for i := range recorded {
		source := &recorded[i]
		if source.visibility == C.MASKING {
			continue
		}
		kept = runs[i].AppendParts(kept, func(glyph int) bool {
			at := int(source.first) + glyph
			return at < len(covered) && isCovered(covered[at])
		})
		for len(sources) < len(kept) {
			sources = append(sources, source)
		}
	}
	repeats := findRepeats(kept, sources)
	runs = kept[:0]
	for i, run := range kept {
		if !repeats[i] {
			runs, actual = append(runs, run), append(actual, sources[i].actual)
		}
	}
	return runs, actual
}

// scribbles adds a blackout for each stretch of a line that another black shape covers.
func (r *Reader) scribbles(runs []page.Run, blackouts []page.Rect) []page.Rect {
	covered, boxes := unsafe.Slice(r.c.covered.at, r.c.covered.len), len(blackouts)
	if !slices.Contains(covered, C.WHOLLY_COVERED|C.SCRIBBLED) {
		return blackouts
	}
	for i, source := range unsafe.Slice(r.c.runs.at, r.c.runs.len) {
		for at, g := range runs[i].Glyphs {
			if at += int(source.first); at >= len(covered) || covered[at] != C.WHOLLY_COVERED|C.SCRIBBLED {
				continue
			}
			x, y := runs[i].Middle(g)
			along, across := float64(g.Advance)/2, runs[i].Style.Size/2
			dx, dy := math.Abs(runs[i].DirX), math.Abs(runs[i].DirY)
			box := page.Rect{X0: x, Y0: y, X1: x, Y1: y}.Grow(dx*along+dy*across, dy*along+dx*across)
			switch last := len(blackouts) - 1; {
			case slices.ContainsFunc(blackouts[:boxes], func(b page.Rect) bool { return b.Holds(box) }):
			case last >= boxes && blackouts[last].Grow(2*dx*across, 2*dy*across).Holds(box):
				blackouts[last] = blackouts[last].Union(box)
			default:
				blackouts = append(blackouts, box)
			}
		}
	}
	return blackouts
}
