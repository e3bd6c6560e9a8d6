package ocr

import (
	"cmp"
	"image"
	"math"
	"slices"
)

// measureWords looks at the ink of a line's words, and fits their boxes to it.
func (p *plate) measureWords(l *line) {
	box := l.box().Grow(l.size/8, 0)
	// Tesseract's boxes may reach into the next line.
	if box.Height() > 1.1*l.size {
		box.Y0, box.Y1 = l.baseline-0.95*l.size, l.baseline+0.25*l.size
	}
	area := pixelsOf(scaled(box, p.dots)).Intersect(p.img.Rect)
	// In white print on a dark ground, the blobs are the holes of the letters.
	if l.upward || p.inPicture(area) || p.isDark(area) {
		return
	}
	em := l.size * p.dots
	blobs := slices.DeleteFunc(within(p.blobs, area), func(b *blob) bool { return float64(b.Dy()) > 1.6*em })
	slices.SortStableFunc(blobs, func(a, b *blob) int { return cmp.Compare(a.Min.X, b.Min.X) })
	for i, w := range l.words {
		n := len(blobs)
		if i+1 < len(l.words) {
			n = findSpace(blobs, min(w.box.X1, l.words[i+1].box.X0)*p.dots, l.words[i+1].box.X0*p.dots, em)
		}
		w.measure(blobs[:n], em, p.dots)
		blobs = blobs[n:]
	}
}

func (p *plate) isDark(area image.Rectangle) bool {
	around := area.Inset(-p.letter / 3)
	return 2*inkIn(p.img, around) > around.Dx()*around.Dy()
}

// findSpace returns how many blobs come before the space that an engine saw
// between two places. It may be off by a letter, so a wider gap nearby is preferred.
func findSpace(blobs []*blob, from, to, em float64) int {
	const costOfDistance = 0.25
	best, bestScore, right := 0, math.Inf(-1), 0
	for i := 1; i < len(blobs); i++ {
		right = max(right, blobs[i-1].Max.X)
		start, end := float64(right), float64(blobs[i].Min.X)
		if start > to+em {
			break
		}
		if score := min(end-start, 0.6*em) - costOfDistance*max(start-to, from-end, 0); score > bestScore {
			best, bestScore = i, score
		}
	}
	return best
}

func (w *word) measure(blobs []*blob, em, dots float64) {
	marks := marksOf(blobs)
	var inked image.Rectangle
	for _, mark := range marks {
		inked = inked.Union(mark)
	}
	// Such ink is not the word's: the print is too pale, or touches something else.
	if width := float64(inked.Dx()) / dots; len(marks) == 0 || width < w.box.Width()/2-em/dots {
		return
	}
	w.box = scaled(rectOf(inked), 1/dots)
	for _, mark := range marks {
		w.marks = append(w.marks, scaled(rectOf(mark), 1/dots))
	}
	w.stem, w.lean = stemOf(blobs, em)/dots, leanOf(blobs, inked)
	w.joinQuotes()
}

// marksOf joins the blobs that lie above each other, as the parts of an i do.
func marksOf(blobs []*blob) []image.Rectangle {
	var marks []image.Rectangle
	for _, b := range blobs {
		if last := len(marks) - 1; last >= 0 && 2*(marks[last].Max.X-b.Min.X) > min(b.Dx(), marks[last].Dx()) {
			marks[last] = marks[last].Union(b.Rectangle)
		} else {
			marks = append(marks, b.Rectangle)
		}
	}
	return marks
}

// joinQuotes makes one mark of the two strokes of each double quote.
func (w *word) joinQuotes() {
	for i, r := range w.letters {
		if (r == '"' || r == '“' || r == '”') && len(w.marks) > len(w.letters) {
			w.marks = slices.Replace(w.marks, i, i+2, w.marks[i].Union(w.marks[i+1]))
		}
	}
}

// stemOf is the usual width of upright strokes, in pixels. Unlike the amount of
// ink, it is much the same in faces with and without serifs.
func stemOf(blobs []*blob, em float64) float64 {
	const maxStemEms = 0.3
	var widths []float64
	for _, b := range blobs {
		for _, s := range b.strokes {
			if width := float64(s.x1 - s.x0); width < maxStemEms*em {
				widths = append(widths, width)
			}
		}
	}
	return middleMean(widths)
}

// leanOf compares how well the ink stacks up in sloping and in upright columns.
func leanOf(blobs []*blob, box image.Rectangle) float64 {
	const italicSlope = 0.23
	stacking := func(slope float64) (sum float64) {
		columns := make([]float64, box.Dx()+box.Dy())
		for _, b := range blobs {
			for _, s := range b.strokes {
				shift := int(slope*float64(s.y-box.Min.Y)) - box.Min.X
				for x := s.x0; x < s.x1; x++ {
					columns[x+shift]++
				}
			}
		}
		for _, ink := range columns {
			sum += ink * ink
		}
		return sum
	}
	return stacking(italicSlope)/stacking(0) - 1
}
