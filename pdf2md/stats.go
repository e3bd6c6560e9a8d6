package pdf2md

import (
	"iter"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
)

func count(s *source, laid *layout.Result) *Stats {
	stats := &Stats{Pages: len(s.sheets), Images: len(laid.Pictures)}
	for b := range allBlocks(laid.Document) {
		if b.Kind == doc.Figure {
			continue
		}
		stats.Words += countWords(b.Text.String()) + countWords(strings.Join(b.Lines, "\n"))
		switch b.Kind {
		case doc.Heading:
			stats.Headings++
		case doc.List:
			stats.Lists++
		case doc.Table:
			stats.Tables++
			for _, cell := range b.Grid.Cells {
				stats.Words += countWords(cell.Text.String())
			}
		}
	}
	return stats
}

// countWords counts what has a letter or a digit between two spaces. Chinese
// and Japanese have no spaces, so each character counts, as in word processors.
func countWords(text string) int {
	words, counted := 0, false
	for _, r := range text {
		switch {
		case unicode.IsSpace(r):
			counted = false
		case r > unicode.MaxLatin1 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana):
			words, counted = words+1, false
		case !counted && (unicode.IsLetter(r) || unicode.IsDigit(r)):
			words, counted = words+1, true
		}
	}
	return words
}

// allBlocks yields the blocks at every depth, those of the notes last.
func allBlocks(document *doc.Document) iter.Seq[*doc.Block] {
	return func(yield func(*doc.Block) bool) {
		more := walk(document.Blocks, yield)
		for _, note := range document.Notes {
			more = more && walk(note.Blocks, yield)
		}
	}
}

func walk(blocks []*doc.Block, yield func(*doc.Block) bool) bool {
	for _, b := range blocks {
		if !yield(b) || !walk(b.Children, yield) {
			return false
		}
	}
	return true
}
