package layout

import (
	"context"
	"strings"
	"sync"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// agreeOnMono settles, by majority, whether each font is monospaced. One page
// may have too few of its letters to tell.
func agreeOnMono(ctx context.Context, sheets []*text.Sheet, workers int) error {
	words := map[*page.Style]int{}
	var mutex sync.Mutex
	err := inShares(ctx, sheets, sheetsPerTask, workers, func(share []*text.Sheet) {
		counts := countStyles(share)
		mutex.Lock()
		defer mutex.Unlock()
		for style, count := range counts {
			words[style] += count
		}
	})
	if err != nil {
		return err
	}
	balance := map[string]int{}
	for style, count := range words {
		if style.Mono {
			balance[style.Font] += 2 * count // a few words seldom prove it
		} else {
			balance[style.Font] -= count
		}
	}
	for style := range words {
		if style.Font != "" {
			style.Mono = balance[style.Font] > 0
		}
	}
	return inShares(ctx, sheets, sheetsPerTask, workers, func(share []*text.Sheet) {
		for _, sheet := range share {
			for _, l := range sheet.Lines {
				adoptSigns(l)
			}
		}
	})
}

// countStyles counts the words in each style.
func countStyles(sheets []*text.Sheet) map[*page.Style]int {
	words := map[*page.Style]int{}
	var style *page.Style
	run := 0 // of words in that style, which are yet to be counted
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			for i := range l.Words {
				if next := l.Words[i].Style; next != style {
					words[style] += run
					style, run = next, 0
				}
				run++
			}
		}
	}
	words[style] += run
	delete(words, nil)
	return words
}

// adoptSigns gives the style of the code around them to the signs that a
// listing takes from a second font, as TeX's does its upright quotes.
func adoptSigns(l *text.Line) {
	if !l.Style.Mono {
		return
	}
	isProseAt := func(i int) bool {
		return i >= 0 && i < len(l.Words) && !l.Words[i].Style.Mono && cue.Letters(l.Words[i].Text) > 0
	}
	for i := range l.Words {
		w := &l.Words[i]
		if !w.Style.Mono && strings.TrimLeft(w.Text, "'\"`*~^\\_{}|<>") == "" && !isProseAt(i-1) && !isProseAt(i+1) {
			w.Style = l.Style
		}
	}
}
