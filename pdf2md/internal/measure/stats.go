package measure

import (
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/batch"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
)

// Stats counts what a conversion gives.
func Stats(laid *layout.Result) *batch.Stats {
	stats := &batch.Stats{Pages: len(laid.Pages), Images: len(laid.Pictures)}
	addBlocks(stats, laid.Document.Blocks)
	for _, note := range laid.Document.Notes {
		addBlocks(stats, note.Blocks)
	}
	return stats
}

func addBlocks(stats *batch.Stats, blocks []*doc.Block) {
	for _, b := range blocks {
		switch b.Kind {
		case doc.Figure, doc.FigureText, doc.Furniture:
			continue // a reader sees neither alternative text nor comments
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
		stats.Words += countWords(b.Text.String()) + countWords(strings.Join(b.Lines, "\n"))
		addBlocks(stats, b.Children)
	}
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
		case !counted && cue.IsAlphanumeric(r):
			words, counted = words+1, true
		}
	}
	return words
}
