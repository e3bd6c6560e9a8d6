package text

import (
	"math"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// words cuts a line's chars at spaces, and wherever their look or link changes.
func (r *Reader) words(chars []char, runs []page.Run, links linkIndex) []Word {
	placeAccents(chars)
	markScripts(chars)
	restoreSmallCaps(chars, runs)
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
