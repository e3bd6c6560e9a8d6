package text

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A glyph that spells more letters than a ligature has stands for a word.
const maxLigatureLetters = 3

// mendClusters finds where one glyph spells a whole right-to-left word, and the
// word's other glyphs spell nothing. A run begins there, as the direction changes.
func mendClusters(runs []page.Run) {
	for i := range runs {
		glyphs := runs[i].Glyphs
		if len(glyphs) <= maxLigatureLetters || !isRightToLeft(glyphs[0].Rune) {
			continue
		}
		end := 1
		for end < len(glyphs) && glyphs[end].Advance == 0 && glyphs[end].X == glyphs[0].X {
			end++
		}
		if end <= maxLigatureLetters {
			continue
		}
		spelling := ownLetters(glyphs[:end])
		if i > 0 && runs[i-1].Style == runs[i].Style && isRightToLeft(spelling[0].Rune) {
			spelling = spellOver(takeSilent(&runs[i-1], len(spelling)), spelling)
		}
		runs[i].Glyphs = slices.Concat(spelling, glyphs[end:])
	}
}

// takeSilent removes up to limit glyphs that spell nothing from a run's end.
func takeSilent(run *page.Run, limit int) (silent []page.Glyph) {
	keep := len(run.Glyphs)
	for keep > max(len(run.Glyphs)-limit, 0) && run.Glyphs[keep-1].Rune == utf8.RuneError {
		keep--
	}
	run.Glyphs, silent = run.Glyphs[:keep], run.Glyphs[keep:]
	return silent
}

// ownLetters drops a right-to-left word from the start of a left-to-right
// glyph's spelling. No glyph runs both ways: it belongs to the glyphs beside.
func ownLetters(spelling []page.Glyph) []page.Glyph {
	last := spelling[len(spelling)-1].Rune
	space := slices.IndexFunc(spelling, func(g page.Glyph) bool { return g.Rune == ' ' })
	if space < 0 || isRightToLeft(last) || !unicode.IsLetter(last) {
		return spelling
	}
	own := slices.Clone(spelling[space+1:])
	own[0].Advance = spelling[0].Advance
	return own
}

// spellOver widens a right-to-left spelling over the silent glyphs on its left,
// where a space that ends it lies too.
func spellOver(silent, spelling []page.Glyph) []page.Glyph {
	if len(silent) == 0 {
		return spelling
	}
	var word []page.Glyph
	left, right := silent[0].X, spelling[0].X+spelling[0].Advance
	if last := len(spelling) - 1; spelling[last].Rune == ' ' {
		word = append(word, page.Glyph{X: left, Y: silent[0].Y, Advance: silent[0].Advance, Rune: ' '})
		left, spelling = left+silent[0].Advance, spelling[:last]
	}
	for _, g := range spelling {
		word = append(word, page.Glyph{X: left, Y: g.Y, Rune: g.Rune})
	}
	word[len(word)-len(spelling)].Advance = max(right-left, spelling[0].Advance)
	return word
}
