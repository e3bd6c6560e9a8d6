package ocr

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// word is a recognised word. Lengths are in points.
type word struct {
	letters    []rune // from left to right
	box        page.Rect
	confidence float64 // from 0 to 1

	// The rest is known only from a picture.

	// marks are the boxes of its ink, one for each letter unless some touch.
	marks []page.Rect
	// stem is the width of its upright strokes.
	stem float64
	// lean is above 0 when its strokes slope as italics do.
	lean float64

	bold, italic, mono bool
}

// line is words on one baseline, from left to right.
type line struct {
	words    []*word
	baseline float64
	size     float64
	// pitch is the advance of its monospaced letters, if it has any.
	pitch float64
	// listed says that all its letters and spaces keep that pitch.
	listed bool
	// upward lines, such as axis labels, are not measured.
	upward bool
}

func (l *line) box() page.Rect {
	var box page.Rect
	for _, w := range l.words {
		box = box.Union(w.box)
	}
	return box
}

func (l *line) isMono() bool {
	return !slices.ContainsFunc(l.words, func(w *word) bool { return !w.mono })
}

func (w *word) count(is func(rune) bool) int {
	count := 0
	for _, r := range w.letters {
		if is(r) {
			count++
		}
	}
	return count
}

func (w *word) has(set string) bool { return strings.ContainsAny(string(w.letters), set) }

func letters(lines []*line) int {
	count := 0
	for _, l := range lines {
		for _, w := range l.words {
			count += len(w.letters)
		}
	}
	return count
}

// sureLetters counts the letters of the level words that are beyond doubt.
func sureLetters(lines []*line) int {
	count := 0
	for _, l := range lines {
		for _, w := range l.words {
			if w.confidence > soundConfidence && !l.upward {
				count += len(w.letters)
			}
		}
	}
	return count
}

func confidence(lines ...*line) float64 {
	var sum float64
	for _, l := range lines {
		for _, w := range l.words {
			sum += w.confidence * float64(len(w.letters))
		}
	}
	return sum / float64(max(letters(lines), 1))
}

// Tesseract is less sure than this of what it reads into stains and drawings.
const noiseConfidence = 0.4

// isNoise reports whether a line is what an engine made of something that is not
// text. Addresses and code get low confidences too, but they are long.
func (l *line) isNoise(p *plate) bool {
	const minLetters = 4
	longest := 0
	for _, w := range l.words {
		longest = max(longest, w.count(cue.IsAlphanumeric))
	}
	switch {
	case confidence(l) == 1: // a layer's text, of which nothing is lost
		return false
	case l.upward: // or else a column of numbers
		return longest < minLetters || confidence(l) < soundConfidence
	case p != nil && p.inPicture(pixelsOf(scaled(l.box(), p.dots))):
		return longest < 2 || confidence(l) < soundConfidence
	case longest == 0:
		return confidence(l) < soundConfidence || !slices.ContainsFunc(l.words, func(w *word) bool { return !w.has("|") })
	default:
		return longest < minLetters && confidence(l) < noiseConfidence
	}
}

// splitAtGutters parts the cells and columns that an engine took for one line,
// since each may have a size and a baseline of its own.
func splitAtGutters(lines []*line) []*line {
	const minGutterEms = 2.5
	var parts []*line
	for _, l := range lines {
		if l.upward {
			parts = append(parts, l)
			continue
		}
		slices.SortStableFunc(l.words, func(a, b *word) int { return cmp.Compare(a.box.X0, b.box.X0) })
		for start, end := 0, 1; end <= len(l.words); end++ {
			if end == len(l.words) || l.words[end].box.X0-l.words[end-1].box.X1 > minGutterEms*l.size {
				parts, start = append(parts, &line{words: l.words[start:end:end], baseline: l.baseline, size: l.size}), end
			}
		}
	}
	return parts
}
