package text

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// words cuts a line's chars at spaces, and wherever their look or link changes.
func (r *Reader) words(chars []char, runs []page.Run, links linkIndex) []Word {
	plain := isPlain(chars)
	if !plain {
		placeAccents(chars)
		markScripts(chars)
		restoreSmallCaps(chars, runs)
	}
	markSpaces(chars, runs)
	closeLeaders(chars, runs)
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
		for ; n < len(chars); n++ {
			last, c := &chars[n-1], &chars[n]
			continues := !c.spaced && (plain && c.run == last.run && c.y == last.y || continuesWord(last, c, runs))
			if !c.trails && (!continues || near.at(c) != link) {
				break
			}
		}
		words = slices.Grow(words, 1)[:len(words)+1]
		words[len(words)-1].fill(chars[:n], &runs[chars[0].run], link, len(words) == 1)
		r.letters = appendLetters(r.letters, chars[:n])
		ends, chars = append(ends, len(r.letters)), chars[n:]
	}
	letters, start := string(r.letters), 0 // one allocation serves the whole line
	for i, end := range ends {
		words[i].Text, start = letters[start:end], end
	}
	return words
}

// isPlain reports whether a line is in one size, with no accent and no sign of
// another script or of maths. Most are, and need less work.
func isPlain(chars []char) bool {
	for i := range chars {
		r := chars[i].r
		if chars[i].size != chars[0].size || isAccent(r) || r > '~' && (r < '‐' || r > '…') {
			return false
		}
	}
	return true
}

func continuesWord(last, next *char, runs []page.Run) bool {
	return sameLook(last, next, runs) && isRightToLeft(last.r) == isRightToLeft(next.r) && !standApart(last, next)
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

func (w *Word) fill(chars []char, run *page.Run, link *page.Link, startsLine bool) {
	first := &chars[0]
	right := first.x1
	for i := range chars {
		if chars[i].x1 > right {
			right = chars[i].x1
		}
	}
	w.Box.X0, w.Box.X1, w.Box.Y0, w.Box.Y1 = first.x0, right, first.y-ascentEms*first.size, first.y+descentEms*first.size
	w.Baseline, w.Style, w.Link, w.Tag, w.Glyphs, w.Marks = first.y, run.Style, link, run.Tag, int32(len(chars)), first.marks
	if !first.spaced && !startsLine {
		w.Marks |= Glued
	}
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
