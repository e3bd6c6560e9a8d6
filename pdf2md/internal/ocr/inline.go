package ocr

import (
	"cmp"
	"math"
	"slices"
)

// findInlineCode decides again on the words in sentences, now that the pitches of
// the document's monospaced faces are known. Few words of prose fit one by chance.
func findInlineCode(scans []*Scan) {
	const changeCost = 0.6
	pitches := commonPitches(scans)
	for _, s := range scans {
		for _, l := range s.lines {
			if l.listed || !l.isSeen() {
				continue
			}
			pitch := l.bestPitch(pitches)
			evidence := l.monoEvidence()
			for i, w := range l.words {
				evidence[i] = clamp(evidence[i], 3) + w.fit(pitch)
			}
			for i, mono := range stretches(evidence, changeCost) {
				l.words[i].mono = mono
			}
			l.pitch = pitch
		}
	}
}

// bestPitch returns the pitch that suits the line's size and fits its words best, or 0.
func (l *line) bestPitch(common []float64) float64 {
	// A pitch that was measured on fewer letters fits them because it was.
	const minOwnLetters, maxSizeStep = 8, 0.17
	pitches := slices.DeleteFunc(slices.Clone(common), func(p float64) bool { return math.Abs(math.Log(p/monoEms/l.size)) > maxSizeStep })
	if len(pitches) == 0 || l.monoLetters() >= minOwnLetters {
		pitches = append(pitches, l.pitch)
	}
	fit := func(pitch float64) (sum float64) {
		for _, w := range l.words {
			sum += max(w.fit(pitch), 0)
		}
		return sum
	}
	return slices.MaxFunc(pitches, func(a, b float64) int { return cmp.Compare(fit(a), fit(b)) })
}

func (l *line) monoLetters() int {
	count := 0
	for _, w := range l.words {
		if w.mono {
			count += len(w.letters)
		}
	}
	return count
}

// commonPitches returns the pitches that enough letters have, the commonest first.
func commonPitches(scans []*Scan) []float64 {
	const minLetters, reach = 30, 0.02
	var pitches []float64
	counts := map[float64]int{}
	var samples []sample
	for _, s := range scans {
		for _, l := range s.lines {
			if count := l.monoLetters(); count > 0 && l.pitch > 0 {
				samples = append(samples, sample{value: math.Log(l.pitch), weight: float64(count), set: func(v float64) {
					if counts[v] += count; counts[v] >= minLetters && counts[v]-count < minLetters {
						pitches = append(pitches, math.Exp(v))
					}
				}})
			}
		}
	}
	snap(samples, reach)
	return pitches
}

// fit is the evidence from how well a word's ink sits in cells of a pitch.
func (w *word) fit(pitch float64) float64 {
	const (
		slack           = 0.13 // of a cell
		inCell, outside = 0.7, -2.0
		forChance       = -1.8
	)
	if pitch == 0 || len(w.marks) == 0 {
		return forChance
	}
	if w.count(isIdeographic) > 0 {
		return -sureMono // all faces space these evenly
	}
	offsets := w.centres(pitch)
	if len(offsets) < 3 {
		return forChance / 2
	}
	origin := offsets[len(offsets)/2]
	for i, centre := range offsets {
		offsets[i] = (centre-origin)/pitch - float64(i-len(offsets)/2)
		if len(offsets) != len(w.letters) {
			// A broken letter puts all those after it a cell off.
			offsets[i] -= math.Round(offsets[i])
		}
	}
	evidence, middle := forChance, median(offsets)
	for _, offset := range offsets {
		if math.Abs(offset-middle) < slack {
			evidence += inCell
		} else {
			evidence += outside
		}
	}
	return evidence
}
