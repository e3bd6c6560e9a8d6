package ocr

import (
	"math"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// findItalics marks the words that lean. Short ones follow their neighbours.
func (l *line) findItalics() {
	const minLean, changeCost = 0.03, 0.15
	evidence := make([]float64, len(l.words))
	for i, w := range l.words {
		// Some letters lean in any face.
		upright := w.count(func(r rune) bool { return unicode.IsLetter(r) && r <= unicode.MaxLatin1 && !isDiagonal(r) })
		evidence[i] = clamp(w.lean-minLean, 0.1)*float64(min(upright, 6)) - minLean
	}
	for i, italic := range stretches(evidence, changeCost) {
		l.words[i].italic = l.words[i].italic || italic && !l.words[i].mono
	}
}

// weight is the word's stem in ems, as if it had no capitals, which are heavier.
func (w *word) weight(size float64) float64 {
	const capitalExtra = 0.12
	return w.stem / size / (1 + capitalExtra*float64(w.count(unicode.IsUpper))/float64(len(w.letters)))
}

func weights(scans ...*Scan) []float64 {
	var all []float64
	for _, s := range scans {
		for _, l := range s.lines {
			for _, w := range l.words {
				if w.stem > 0 && !w.mono && w.count(unicode.IsLetter) > 2 {
					all = append(all, w.weight(l.size))
				}
			}
		}
	}
	return all
}

// findBold marks the words with heavier stems than is usual. Scans vary in
// darkness, so a page with enough text is its own measure.
func findBold(scans []*Scan) {
	const (
		minWords   = 60
		boldRatio  = 1.25
		changeCost = 0.3
	)
	all := weights(scans...)
	if len(all) == 0 {
		return
	}
	common := median(all)
	for _, s := range scans {
		usual := common
		if own := weights(s); len(own) >= minWords {
			usual = median(own)
		}
		for _, l := range s.lines {
			evidence := make([]float64, len(l.words))
			for i, w := range l.words {
				if evidence[i] = -0.05; w.stem > 0 && !w.mono {
					evidence[i] += clamp(math.Log(w.weight(l.size)/usual/boldRatio), 0.2) * float64(min(w.count(cue.IsAlphanumeric), 6))
				}
			}
			for i, bold := range stretches(evidence, changeCost) {
				l.words[i].bold = l.words[i].bold || bold && !l.words[i].mono
			}
		}
	}
}

// snapSizes leaves the few sizes that the document really has.
func snapSizes(scans []*Scan) {
	// Sizes are compared as logarithms. Type sizes differ by 8% or more.
	const reach, slack, slackOfOneLetter = 0.05, 0.05, 0.16
	var prose, listings []sample
	for _, s := range scans {
		for _, l := range s.lines {
			count := float64(letters([]*line{l}))
			size := sample{math.Log(l.size), count, slack + slackOfOneLetter/math.Sqrt(count), func(v float64) { l.size = math.Exp(v) }}
			if l.isMono() {
				listings = append(listings, size)
			} else {
				prose = append(prose, size)
			}
		}
	}
	snap(prose, reach)
	snap(listings, reach)
	matchListings(scans)
}

// matchListings gives the body's size to listings near it. A monospaced face's
// em cannot be told exactly, and a line of it may be part of a paragraph.
func matchListings(scans []*Scan) {
	counts := map[float64]int{}
	var body float64
	for _, s := range scans {
		for _, l := range s.lines {
			if !l.isMono() {
				if counts[l.size] += len(l.words); counts[l.size] > counts[body] {
					body = l.size
				}
			}
		}
	}
	for _, s := range scans {
		for _, l := range s.lines {
			if l.isMono() && l.size > 0.83*body && l.size < 1.2*body {
				l.size = body
			}
		}
	}
}

// styles makes equal styles one pointer.
type styles map[page.Style]*page.Style

func (s styles) of(w *word, size float64) *page.Style {
	style := page.Style{Font: "OCR", Size: max(math.Round(10*size)/10, 1), Bold: w.bold, Italic: w.italic, Mono: w.mono}
	if w.mono {
		style.Font = "OCR-Mono"
	}
	if s[style] == nil {
		s[style] = &style
	}
	return s[style]
}
