package ocr

import (
	"math"
	"slices"
	"unicode"
)

// Evidence is in natural logarithms of odds.
const (
	monoChangeCost = 2.0
	monoPrior      = -0.4
	// A line with less evidence either way follows the lines around it.
	sureMono = 4.0
)

// findMono marks the words whose letters are evenly spaced.
func (l *line) findMono() {
	evidence := l.monoEvidence()
	var total float64
	for _, e := range evidence {
		total += e
	}
	choices := stretches(evidence, monoChangeCost)
	for start := 0; start < len(choices); {
		end, sum := start, 0.0
		for ; end < len(choices) && choices[end] == choices[start]; end++ {
			sum += evidence[end]
		}
		for _, w := range l.words[start:end] {
			w.mono = w.mono || choices[start] && sum > sureMono/2
		}
		start = end
	}
	if l.pitch = l.findPitch(); l.pitch <= 0 {
		return
	}
	weakest := slices.Min(evidence)
	isLikely, isUnanimous := total > 0 && weakest > -sureMono, l.isMono() && weakest > 0
	if isUnanimous || isLikely && l.keepsPitch(l.pitch) {
		l.setMono(l.pitch)
	}
}

func (l *line) setMono(pitch float64) {
	for _, w := range l.words {
		w.mono = true
	}
	l.pitch, l.size, l.listed = pitch, pitch/monoEms, true
}

func (l *line) monoEvidence() []float64 {
	evidence := make([]float64, len(l.words))
	for i, w := range l.words {
		if len(w.marks) > 0 && w.count(func(r rune) bool { return r > unicode.MaxLatin1 && unicode.IsLetter(r) }) == 0 {
			evidence[i] = w.evenness() + w.breadth(l.size)
		}
		evidence[i] += monoPrior
	}
	return evidence
}

// evenness weighs the steps from letter to letter: all alike, or as their shapes ask.
func (w *word) evenness() float64 {
	// How far a step strays from either model, as a share of the mean step.
	const spread = 0.11
	n := len(w.letters)
	if !w.isParted() || n < 3 {
		return 0
	}
	span := w.marks[n-1].MidX() - w.marks[0].MidX()
	natural := w.widthEms() - (advanceEms(w.letters[0])+advanceEms(w.letters[n-1]))/2
	if span <= 0 || natural <= 0 {
		return 0
	}
	var evidence float64
	for i := 1; i < n; i++ {
		step := (w.marks[i].MidX() - w.marks[i-1].MidX()) / span * float64(n-1)
		shaped := (advanceEms(w.letters[i-1]) + advanceEms(w.letters[i])) / 2 / natural * float64(n-1)
		evidence += clamp(odds(step-1, step-shaped, spread), 2)
	}
	return evidence
}

// breadth weighs the word's width against what each kind of face would give it.
func (w *word) breadth(size float64) float64 {
	const spread = 0.12
	if w.count(unicode.IsLower) < 2 {
		return 0 // digits and capitals are about as wide in both
	}
	width := w.box.Width()/size + 2*bearingEms
	asMono := math.Log(width / (monoEms * float64(len(w.letters))))
	return clamp(odds(asMono, math.Log(width/w.widthEms()), spread), 2)
}

// odds compares two models by their errors. It is positive when the first is better.
func odds(first, second, spread float64) float64 {
	return (second*second - first*first) / (2 * spread * spread)
}

// findPitch returns the step between the letters of the monospaced words, or 0.
func (l *line) findPitch() float64 {
	var pitches []float64
	for _, w := range l.words {
		n := len(w.letters)
		if !w.mono || n < 2 {
			continue
		}
		pitch := w.box.Width() / (float64(n) - 0.2)
		if w.isParted() {
			pitch = (w.marks[n-1].MidX() - w.marks[0].MidX()) / float64(n-1)
		}
		for range n - 1 {
			pitches = append(pitches, pitch)
		}
	}
	return middleMean(pitches)
}
