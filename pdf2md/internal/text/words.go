package text

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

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
	// Scripts are smaller than this share of their line's size.
	maxScriptSize = 0.9
)

// words cuts a line's chars at spaces, and wherever their look or link changes.
func (r *Reader) words(chars []char, runs []page.Run, links linkIndex) []Word {
	placeAccents(chars)
	markScripts(chars)
	restoreSmallCaps(chars, runs)
	markSpaces(chars, runs)
	near := links.near(chars[0].y, chars[0].size)

	count := 1
	for i := 1; i < len(chars); i++ {
		if chars[i].spaced || chars[i].run != chars[i-1].run && !sameLook(&chars[i-1], &chars[i], runs) {
			count++
		}
	}
	words := make([]Word, 0, count)
	ends := make([]int, 0, 64)
	r.letters = r.letters[:0]
	for len(chars) > 0 {
		link := near.at(&chars[0])
		n := 1
		for n < len(chars) && (chars[n].trails || continuesWord(&chars[n-1], &chars[n], runs) && near.at(&chars[n]) == link) {
			n++
		}
		words = append(words, newWord(chars[:n], &runs[chars[0].run], link, len(words) == 0))
		r.letters = appendLetters(r.letters, chars[:n])
		ends, chars = append(ends, len(r.letters)), chars[n:]
	}
	letters, start := string(r.letters), 0 // one allocation serves the whole line
	for i, end := range ends {
		words[i].Text, start = letters[start:end], end
	}
	return words
}

func continuesWord(last, next *char, runs []page.Run) bool {
	return !next.spaced && sameLook(last, next, runs) && isRightToLeft(last.r) == isRightToLeft(next.r) && !standApart(last, next)
}

// standApart reports whether two chars need positions of their own, as a formula's do.
func standApart(a, b *char) bool {
	isMath := func(r rune) bool {
		return r >= '∏' && (r <= '∮' || r >= '⎛' && r <= '⎭' || r >= 0x1D400 && r <= 0x1D7FF)
	}
	return math.Abs(a.y-b.y) > baselineSlackEms*a.size || (isMath(a.r) || isMath(b.r)) && a.r != '−' && b.r != '−'
}

func sameLook(a, b *char, runs []page.Run) bool {
	return a.marks&(Super|Sub) == b.marks&(Super|Sub) && runs[a.run].Style == runs[b.run].Style
}

func newWord(chars []char, run *page.Run, link *page.Link, startsLine bool) Word {
	first := &chars[0]
	word := Word{
		Box:      page.Rect{X0: first.x0, X1: first.x1, Y0: first.y - ascentEms*first.size, Y1: first.y + descentEms*first.size},
		Baseline: first.y, Style: run.Style, Link: link, Tag: run.Tag, Glyphs: int32(len(chars)), Marks: first.marks,
	}
	for i := range chars {
		word.Box.X1 = max(word.Box.X1, chars[i].x1)
	}
	if !first.spaced && !startsLine {
		word.Marks |= Glued
	}
	return word
}

func appendLetters(letters []byte, chars []char) []byte {
	start, plain := len(letters), true
	if isRightToLeft(chars[0].r) {
		chars = reverseClusters(chars)
	}
	for i := range chars {
		if chars[i].r != ignored {
			letters = utf8.AppendRune(letters, chars[i].r)
		}
		plain = plain && chars[i].r < firstCombining
	}
	if plain {
		return letters
	}
	return append(letters[:start], normalWord(string(letters[start:]))...)
}

// markSpaces decides, for each char, whether a space comes before it.
func markSpaces(chars []char, runs []page.Run) {
	tracking := letterSpacing(chars)
	if tracking > minSpaceEms {
		chars[0].marks |= Display
	}
	right := chars[0].x1
	for i := 1; i < len(chars); i++ {
		last, c := &chars[i-1], &chars[i]
		gap := (c.x0-right)/max(last.size, c.size) - tracking
		switch {
		case c.trails:
			c.spaced = false
		case c.spaced:
			c.spaced = gap > minDrawnSpaceEms+tracking/4
		case IsIdeographic(last.r) && IsIdeographic(c.r):
			c.spaced = gap > minIdeographSpaceEms && !isWidePunctuation(last.r) && !isWidePunctuation(c.r)
		case isWidePunctuation(last.r) || isWidePunctuation(c.r):
		case c.run != last.run && runs[last.run].Style.Italic && strings.ContainsRune(".,;)", c.r):
			c.spaced = gap > maxSlantEms+tracking/4
		case runs[c.run].Style.Mono && runs[last.run].Style.Mono:
			c.spaced = gap > 2*minSpaceEms // listings centres narrow letters in wide columns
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
	for i := 1; i < len(chars) && tight <= len(chars)/4; i++ {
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

// markScripts finds the chars that are small, and raised or lowered.
func markScripts(chars []char) {
	const (
		minRiseEms = 0.15
		minDropEms = 0.08
	)
	base := &chars[0]
	for i := range chars {
		c := &chars[i]
		if isAlphanumeric(c.r) && (c.size > base.size || !isAlphanumeric(base.r)) || !isAlphanumeric(base.r) && c.size > base.size {
			base = c
		}
	}
	for i := range chars {
		c := &chars[i]
		switch shift := (c.y - base.y) / base.size; {
		case IsSuperior(c.r):
			c.marks |= Super
		case c.size > maxScriptSize*base.size:
		case shift < -minRiseEms:
			c.marks |= Super
		case shift > minDropEms:
			c.marks |= Sub
		}
	}
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// restoreSmallCaps gives capitals that were shrunk to fake small capitals the
// style of the full capital before them. In a line of nothing else, they become
// the small letters that they stand for.
func restoreSmallCaps(chars []char, runs []page.Run) {
	var full, small *char
	for i := 1; i < len(chars) && small == nil; i++ {
		a, b := &chars[i-1], &chars[i]
		if b.size < 0.9*a.size && b.size > 0.6*a.size && unicode.IsUpper(a.r) && unicode.IsUpper(b.r) && !b.spaced &&
			b.x0-a.x1 < minSpaceEms*a.size*1.5 && math.Abs(a.y-b.y) < 0.05*a.size && runs[a.run].Style.Font == runs[b.run].Style.Font {
			full, small = a, b
		}
	}
	if small == nil {
		return
	}
	smallStyle := runs[small.run].Style
	mixed := slices.ContainsFunc(chars, func(c char) bool { return unicode.IsLower(c.r) })
	for i := range chars {
		if c := &chars[i]; runs[c.run].Style == smallStyle && c.marks&(Super|Sub) == 0 {
			c.run, c.size = full.run, full.size
			if !mixed {
				c.r = unicode.ToLower(c.r)
			}
		}
		if !mixed {
			chars[i].marks |= Display
		}
	}
}
