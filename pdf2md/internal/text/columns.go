package text

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// joinColumns makes one line of each block of vertical prose on a page of
// horizontal text. Later stages take turned lines for labels, which have no order.
func (s *Sheet) joinColumns() {
	// The upright heads of a table's columns are shorter.
	const minProseEms = 10
	if s.Turn != page.Upright {
		return
	}
	var blocks [][]*Line
	for _, l := range s.Lines { // downward lines come from right to left
		if l.Turn != page.Downward || !IsIdeographic(cue.First(l.Words[0].Text)) {
			continue
		}
		if at := slices.IndexFunc(blocks, func(b []*Line) bool { return isNextColumn(b[len(b)-1], l) }); at >= 0 {
			blocks[at] = append(blocks[at], l)
		} else if len(blocks) < maxVerticalBlocks {
			blocks = append(blocks, []*Line{l})
		}
	}
	for _, block := range blocks {
		isLong := slices.ContainsFunc(block, func(l *Line) bool { return l.Box.Height() >= minProseEms*l.Size() })
		if !isLong || !slices.ContainsFunc(block, func(l *Line) bool { return strings.ContainsAny(l.String(), "。、，") }) {
			continue
		}
		first := block[0]
		for _, l := range block[1:] {
			l.Words[0].Marks |= Glued
			first.Words, first.Box, l.Words = append(first.Words, l.Words...), first.Box.Union(l.Box), nil
		}
	}
	s.Lines = slices.DeleteFunc(s.Lines, func(l *Line) bool { return l.Words == nil })
}

// maxVerticalBlocks bounds the search on a page of scattered labels.
const maxVerticalBlocks = 64

func isNextColumn(last, next *Line) bool {
	const maxGapEms, maxIndentEms = 2.5, 1.5
	gap := last.Box.X0 - next.Box.X1
	isLevel := math.Abs(last.Box.Y0-next.Box.Y0) < maxIndentEms*last.Size()
	return isLevel && last.Size() == next.Size() && gap > 0 && gap < maxGapEms*last.Size()
}
