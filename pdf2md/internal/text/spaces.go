package text

import (
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// The thinnest space between words is a sixth of an em; kerning adds less.
	minSpaceEms = 0.135
	// A space that was drawn counts unless the next letter covers it.
	minDrawnSpaceEms = 0.04
	// Chinese and Japanese are justified between letters, and have no spaces.
	minIdeographSpaceEms = 0.45
	// TeX leaves up to this much room after a slanted letter.
	maxSlantEms = 0.235
)

// markSpaces decides, for each char, whether a space comes before it.
func markSpaces(chars []char, runs []page.Run) {
	tracking := letterSpacing(chars)
	if tracking > minSpaceEms {
		chars[0].marks |= Display
	}
	right := chars[0].x1
	for i := 1; i < len(chars); i++ {
		last, c := &chars[i-1], &chars[i]
		isKerned := !c.spaced && c.marks&AfterClip == 0 && c.x0-right < minDrawnSpaceEms*c.size
		if tracking == 0 && (isKerned || c.x0 <= right) {
			// Most letters touch, or nearly, which needs no measuring.
			if c.spaced = c.marks&AfterClip != 0; c.x1 > right {
				right = c.x1
			}
			continue
		}
		gap := (c.x0-right)/max(last.size, c.size) - tracking
		switch {
		case c.trails:
			c.spaced = false
		case c.spaced:
			c.spaced = gap > minDrawnSpaceEms+tracking/4 || c.marks&AfterClip != 0
		case IsIdeographic(last.r) && IsIdeographic(c.r):
			c.spaced = gap > minIdeographSpaceEms && !isWidePunctuation(last.r) && !isWidePunctuation(c.r)
		case isWidePunctuation(last.r) || isWidePunctuation(c.r):
		case c.run != last.run && runs[last.run].Style.Italic && strings.ContainsRune(".,;)", c.r):
			c.spaced = gap > maxSlantEms+tracking/4
		case runs[c.run].Style.Mono && runs[last.run].Style.Mono:
			c.spaced = gap > 2*minSpaceEms // a listing may centre narrow letters in wide cells
		default:
			c.spaced = gap > minSpaceEms+tracking/4
		}
		right = max(right, c.x1)
	}
}

// letterSpacing is the gap, in ems, that a spaced-out line has between all its
// letters. It is 0 for ordinary text.
func letterSpacing(chars []char) float64 {
	const (
		minLetterPairs = 3
		minTrackingEms = 0.06
	)
	gaps := make([]float64, 0, 32)
	tight := 0
	for i := 1; i < len(chars) && tight <= len(chars)/5; i++ { // any more are over a quarter of the gaps
		a, b := &chars[i-1], &chars[i]
		if b.trails || a.size != b.size || !unicode.IsLetter(a.r) || !unicode.IsLetter(b.r) || IsIdeographic(b.r) {
			continue
		}
		if gap := (b.x0 - a.x1) / a.size; gap < minTrackingEms {
			tight++
		} else {
			gaps = append(gaps, gap)
		}
	}
	if len(gaps) < minLetterPairs || tight > len(gaps)/4 || len(gaps) < len(chars)/2 {
		return 0
	}
	slices.Sort(gaps)
	return gaps[len(gaps)/2]
}

// closeLeaders makes one word of a long row of spaced dots.
func closeLeaders(chars []char, runs []page.Run) {
	const minDots = 6 // more than an ellipsis after a full stop
	for start := 0; start < len(chars); start++ {
		end := start
		for end < len(chars) && chars[end].r == '.' && !runs[chars[end].run].Style.Mono {
			end++
		}
		for i := start + 1; i < end && end-start >= minDots; i++ {
			chars[i].spaced = false
		}
		start = end
	}
}
