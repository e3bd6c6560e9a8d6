package ocr

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// measure replaces the engine's rough baseline and size with what the ink shows.
func (l *line) measure() {
	switch {
	case l.upward:
	case l.isSeen():
		l.findBaseline()
		l.findSize(l.words)
		l.findMono()
		l.findSize(slices.DeleteFunc(slices.Clone(l.words), func(w *word) bool { return w.mono }))
	default:
		l.measureUnseen()
	}
}

// isSeen reports whether some of the line's ink was found.
func (l *line) isSeen() bool {
	return slices.ContainsFunc(l.words, func(w *word) bool { return len(w.marks) > 0 })
}

func (l *line) findBaseline() {
	var feet []float64
	for _, w := range l.words {
		for i, mark := range w.marks {
			if w.isParted() && standsOnLine(w.letters[i]) || !w.isParted() && 2*w.count(standsOnLine) > len(w.letters) {
				feet = append(feet, mark.Y1)
			}
		}
	}
	if len(feet) > 0 {
		l.baseline = median(feet)
	}
}

// isParted reports whether each letter has a mark of its own.
func (w *word) isParted() bool { return len(w.marks) == len(w.letters) }

// findSize measures by the tall letters of some words, or else by the small ones.
func (l *line) findSize(words []*word) {
	var byTall, bySmall []float64
	for _, w := range words {
		switch {
		case len(w.marks) == 0:
		case 2*w.count(isIdeographic) > len(w.letters):
			byTall = append(byTall, w.box.Height()/ideographEms)
		case w.isParted():
			for i, mark := range w.marks {
				if height := l.baseline - mark.Y0; isTall(w.letters[i]) {
					byTall = append(byTall, height/tallEms(w.letters[i]))
				} else if isSmall(w.letters[i]) {
					bySmall = append(bySmall, height/smallEms)
				}
			}
		case w.count(isTall) > 0 && w.count(cue.IsAlphanumeric) == len(w.letters):
			byTall = append(byTall, (l.baseline-w.box.Y0)/ascenderEms)
		}
	}
	if len(byTall) == 0 {
		byTall = bySmall
	}
	if size := middleMean(byTall); size > l.size/3 {
		l.size = size
	}
}

// measureUnseen finds the type of a line without its picture. A layer's sizes
// stray by a tenth or more, but its words are as wide as those on the paper.
func (l *line) measureUnseen() {
	// The layer's own size counts for as much as text of this length.
	const trustEms = 1.5
	var width, natural, count float64
	for _, w := range l.words {
		width, natural, count = width+w.box.Width()+2*bearingEms*l.size, natural+w.widthEms(), count+float64(len(w.letters))
	}
	if pitch := width / count; l.hasEvenWords(pitch, width/natural) {
		l.setMono(pitch)
		return
	}
	if size := (width + trustEms*l.size) / (natural + trustEms); size > l.size/2 && size < 2*l.size {
		l.size = size
	}
}

// hasEvenWords reports whether the words' widths follow the number of their
// letters rather than their shapes, with a whole cell or more for each space.
func (l *line) hasEvenWords(pitch, em float64) bool {
	const spread = 0.3 // of a cell
	var evidence float64
	for i, w := range l.words {
		if i > 0 && w.box.X0-l.words[i-1].box.X1 < 0.9*pitch || w.count(isIdeographic) > 0 {
			return false
		}
		width := w.box.Width() + 2*bearingEms*l.size
		evidence += clamp(odds(width/pitch-float64(len(w.letters)), (width-em*w.widthEms())/pitch, spread), 3)
	}
	return evidence > sureMono
}
