package text

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// cut is where a word ends, in its line's chars and in its line's text.
type cut struct {
	chars, letters int
	link           *page.Link
}

// words cuts a line's chars at spaces, and wherever their look or link changes.
// It also returns their joined text, of which each word's is a part.
func (r *Reader) words(chars []char, runs []page.Run, links linkIndex) ([]Word, string) {
	plain := isPlain(chars)
	if !plain {
		placeAccents(chars)
		markScripts(chars)
		restoreSmallCaps(chars, runs)
	}
	markSpaces(chars, runs)
	closeLeaders(chars, runs)
	near := links.near(chars)

	cuts, letters := r.cuts[:0], r.letters[:0]
	for start := 0; start < len(chars); {
		if start > 0 && chars[start].spaced {
			letters = append(letters, ' ')
		}
		length, link := firstWord(chars[start:], runs, near, plain)
		letters = appendLetters(letters, chars[start:start+length])
		start += length
		cuts = append(cuts, cut{start, len(letters), link})
	}
	r.cuts, r.letters = cuts, letters

	words, joined := r.newWords(len(cuts)), string(letters)
	var from cut
	for i, to := range cuts {
		w, first := &words[i], &chars[from.chars]
		w.fill(chars[from.chars:to.chars], &runs[first.run], to.link)
		if i > 0 && first.spaced {
			from.letters++
		} else if i > 0 {
			w.Marks |= Glued
		}
		w.Text, from = joined[from.letters:to.letters], to
	}
	return words, joined
}

// newWords returns room for a line's words. Many lines share one allocation.
func (r *Reader) newWords(count int) []Word {
	const wordsAtOnce = 256
	if len(r.unused) < count {
		r.unused = slices.Grow([]Word(nil), max(count, wordsAtOnce))
		r.unused = r.unused[:cap(r.unused)]
	}
	words := r.unused[:count:count]
	r.unused = r.unused[count:]
	return words
}

// firstWord counts the chars of the word that they start with, and finds its link.
func firstWord(chars []char, runs []page.Run, links linkIndex, plain bool) (length int, link *page.Link) {
	link = links.at(&chars[0])
	for length = 1; length < len(chars); length++ {
		last, c := &chars[length-1], &chars[length]
		continues := !c.spaced && (plain && c.run == last.run && c.y == last.y || continuesWord(last, c, runs))
		if !c.trails && (!continues || len(links) > 0 && links.at(c) != link) {
			break
		}
	}
	return length, link
}

// isPlain reports whether a line is in one size, with no accent and no sign of
// another script or of maths. Most are, and need less work.
func isPlain(chars []char) bool {
	size := chars[0].size
	for i := range chars {
		c := &chars[i]
		if c.size != size || c.r == '^' || c.r == '`' || c.r >= '~' && !isCommonPunctuation(c.r) {
			return false
		}
	}
	return true
}

// isCommonPunctuation holds for dashes, curly quotes, daggers, the bullet and the ellipsis.
func isCommonPunctuation(r rune) bool { return r >= '‐' && r <= '…' }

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

func (w *Word) fill(chars []char, run *page.Run, link *page.Link) {
	first := &chars[0]
	right := first.x1
	for i := range chars {
		if chars[i].x1 > right {
			right = chars[i].x1
		}
	}
	w.Box.X0, w.Box.X1, w.Box.Y0, w.Box.Y1 = first.x0, right, first.y-ascentEms*first.size, first.y+descentEms*first.size
	w.Baseline, w.Style, w.Link, w.Tag, w.Glyphs, w.Marks = first.y, run.Style, link, run.Tag, int32(len(chars)), first.marks
}

func appendLetters(letters []byte, chars []char) []byte {
	start, isNormal := len(letters), true
	if isRightToLeft(chars[0].r) {
		chars = reverseClusters(chars)
	}
	for i := range chars {
		switch r := chars[i].r; {
		case r == ignored:
		case r < utf8.RuneSelf:
			letters = append(letters, byte(r))
		default:
			letters = utf8.AppendRune(letters, r)
			isNormal = isNormal && (r < firstCombining || isCommonPunctuation(r))
		}
	}
	if isNormal {
		return letters
	}
	return append(letters[:start], normalWord(string(letters[start:]))...)
}
