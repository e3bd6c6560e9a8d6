package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// markEntries finds the rows of a table of contents or an index, and takes
// their dot leaders out.
func (p *pageReader) markEntries(sheet *text.Sheet, rows []*row) {
	// Without leaders, only a run of rising page numbers makes contents.
	const minBareEntries = 5
	var bare []*row
	led, rising, lastNumber := 0, 0, 0
	for _, r := range rows {
		if r.float != nil || r.mono == 1 && !strings.Contains(r.text, ". . .") {
			continue
		}
		if strings.Contains(r.text, ". . .") || strings.Contains(r.text, "....") || strings.Contains(r.text, "……") || strings.Contains(r.text, "···") {
			if r.entry = p.removeLeader(sheet, r); r.entry {
				led++
				continue
			}
		}
		n := len(r.Words)
		if n > 1 && cue.IsPageNumber(r.Words[n-1].Text) && r.Words[n-1].Box.X0-r.Words[n-2].Box.X1 > 1.5*r.face.size && cue.Letters(r.text) > 2 {
			number := cue.Number(r.Words[n-1].Text)
			if bare = append(bare, r); number >= lastNumber {
				rising++
			}
			lastNumber = number
		}
	}
	if led >= 2 || rising >= minBareEntries && rising >= len(bare)-1 {
		for _, r := range bare {
			r.entry = true
		}
	}
}

func isLeader(r rune) bool { return r == '.' || r == '…' || r == '·' }

// removeLeader reports whether a row has a leader before its last few words.
func (p *pageReader) removeLeader(sheet *text.Sheet, r *row) bool {
	const minDots, maxTailWords = 4, 16
	words := make([]text.Word, 0, len(r.Words))
	dots, tail := 0, 0
	var leader page.Rect
	for _, w := range r.Words {
		before, after, found := strings.Cut(w.Text, "..")
		if !found && strings.TrimFunc(w.Text, isLeader) != "" && !strings.Contains(w.Text, "……") {
			words, tail = append(words, w), tail+1
			continue
		}
		if !found {
			before = strings.TrimRightFunc(w.Text[:strings.IndexFunc(w.Text, isLeader)], isLeader)
			after = w.Text[len(before):]
		}
		after = strings.TrimLeftFunc(after, isLeader)
		removed := w
		for _, part := range []string{before, after} {
			if part != "" {
				w.Text, w.Glyphs = part, min(int32(len([]rune(part))), removed.Glyphs)
				words, removed.Glyphs = append(words, w), removed.Glyphs-w.Glyphs
			}
			w.Marks &^= text.Glued
		}
		dots, tail = dots+int(removed.Glyphs), min(len(after), 1)
		leader = leader.Union(removed.Box)
	}
	if dots < minDots || tail == 0 || tail > maxTailWords || tail == len(words) || !strings.ContainsAny(words[len(words)-1].Text, "0123456789ivxIVX") {
		return false
	}
	words[len(words)-tail].Marks &^= text.Glued
	p.account.Omissions = append(p.account.Omissions, Omission{Reason: Decoration, Box: sheet.OnPage(leader), Glyphs: dots})
	line := *r.Line
	line.Words = slices.Clip(words)
	r.Line, r.text = &line, line.String()
	r.body = r.text
	return true
}
