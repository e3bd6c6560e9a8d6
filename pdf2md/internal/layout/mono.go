package layout

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// agreeOnMono settles, by majority, whether each font is monospaced. One page
// may have too few of its letters to tell.
func agreeOnMono(sheets []*text.Sheet) {
	words := map[*page.Style]int{}
	for _, sheet := range sheets {
		for _, l := range sheet.Lines {
			for start, end := 0, 1; end <= len(l.Words); end++ {
				if end == len(l.Words) || l.Words[end].Style != l.Words[start].Style {
					words[l.Words[start].Style] += end - start
					start = end
				}
			}
		}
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
		if !w.Style.Mono && strings.Trim(w.Text, "'\"`*~^\\_{}|<>") == "" && !isProseAt(i-1) && !isProseAt(i+1) {
			w.Style = l.Style
		}
	}
}
