package ocr

import (
	"math"
	"slices"
)

// centres returns the middle of each letter of a word, if it has this pitch.
// Ink wider than a cell is letters that touch.
func (w *word) centres(pitch float64) []float64 {
	var centres []float64
	for _, mark := range w.marks {
		cells := math.Ceil(mark.Width()/pitch - 0.2)
		for cell := range int(max(cells, 1)) {
			centres = append(centres, mark.MidX()+(float64(cell)-max(cells-1, 0)/2)*pitch)
		}
	}
	return centres
}

// keepsPitch reports whether nearly all of a line's ink sits in cells of a pitch,
// and nearly all its spaces are whole cells. It needs no letter to be read right.
func (l *line) keepsPitch(pitch float64) bool {
	const (
		slack                 = 0.22 // of a cell
		minLetters, minSpaces = 0.85, 0.74
	)
	kept := func(distance, least float64) float64 {
		if cells := distance / pitch; math.Abs(cells-max(math.Round(cells), least)) < slack {
			return 1
		}
		return 0
	}
	var steps, spaces []float64
	last := 0.0
	for i, w := range l.words {
		if len(w.marks) == 0 {
			return false
		}
		for j, centre := range w.centres(pitch) {
			// Tesseract sees spaces beside narrow letters.
			if j > 0 || i > 0 && centre-last < 1.25*pitch && w.box.X0-l.words[i-1].box.X1 > 0.4*pitch {
				steps = append(steps, kept(centre-last, 1))
			} else if i > 0 {
				spaces = append(spaces, kept(centre-last, 2))
			}
			last = centre
		}
	}
	return (steps == nil || mean(steps) >= minLetters) && (spaces == nil || mean(spaces) >= minSpaces)
}

// extendListings adds to each listing the lines beside it that keep its pitch,
// but are too short, or too full of digits, to tell by themselves.
func extendListings(lines []*line) {
	const reachEms = 2.8
	var listed []*line
	for _, l := range lines {
		if l.listed {
			listed = append(listed, l)
		}
	}
	for i := 0; i < len(listed); i++ {
		known := listed[i]
		for _, l := range lines {
			near := math.Abs(l.baseline-known.baseline) < reachEms*known.size && !l.upward
			if !near || l.listed || l.size > 1.3*known.size || !l.keepsPitch(known.pitch) {
				continue
			}
			beside := math.Abs(l.baseline-known.baseline) < known.size/2
			if (beside || l.box().X0 > known.box().X0-2.5*known.pitch) && slices.Min(l.monoEvidence()) > -sureMono {
				l.setMono(known.pitch)
				listed = append(listed, l)
			}
		}
	}
}
