package layout

import (
	"slices"
	"strings"
	"unicode/utf8"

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
		if hasLeader(r.text) {
			if r.entry = p.removeLeader(sheet, r); r.entry {
				led++
				continue
			}
		}
		if endsInPageNumber(r, led >= 2) {
			number := cue.Number(r.Words[len(r.Words)-1].Text)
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

func hasLeader(s string) bool {
	return strings.Contains(s, "....") || strings.Contains(s, ". . .") || strings.Contains(s, "……") || strings.Contains(s, "···")
}

// endsInPageNumber reports whether a row has a title, and a page's number after a tab or at the column's edge.
func endsInPageNumber(r *row, afterLeaders bool) bool {
	n := len(r.Words)
	if n < 2 {
		return false
	}
	isCrowdedOut := afterLeaders && r.col.right-r.Box.X1 < r.face.size/2 // the title left no room for a leader
	isTabbed := r.Words[n-1].Box.X0-r.Words[n-2].Box.X1 > 1.5*r.face.size
	return (isCrowdedOut || isTabbed) && hasPageNumber(r) && cue.Letters(r.text) > 2
}

// listContents makes entries of the lines under a heading such as "Contents",
// which may have neither leaders nor tabs before their page numbers.
func listContents(blocks []*block) []*block {
	const minEntries = 3
	at := slices.IndexFunc(blocks, func(b *block) bool { return len(b.rows) == 1 && cue.IsContentsName(b.first().text) })
	if at < 0 {
		return blocks
	}
	var entries []*block
	end := at + 1
	for ; end < len(blocks) && mayBeContents(blocks[end], blocks[at]); end++ {
		b := blocks[end]
		for i, r := range b.rows {
			if i == 0 || hasPageNumber(b.rows[i-1]) {
				entries = append(entries, &block{kind: Entry, sheet: b.sheet, account: b.account, col: r.col})
			}
			entries[len(entries)-1].add(r)
		}
	}
	if len(entries) < minEntries {
		return blocks
	}
	for _, entry := range entries {
		for _, r := range entry.rows {
			r.breaks = false
		}
	}
	return slices.Replace(blocks, at+1, end, entries...)
}

func hasPageNumber(r *row) bool {
	last := &r.Words[len(r.Words)-1]
	return len(r.Words) > 1 && !last.Is(text.Super) && cue.IsPageNumber(last.Text) // a raised one calls a note
}

func mayBeContents(b, title *block) bool {
	return (b.isText() || b.kind == Term || b.kind == Entry) && b.sheet.Number <= title.sheet.Number+1 && hasPageNumber(b.last())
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
				w.Text, w.Glyphs = part, min(int32(utf8.RuneCountInString(part)), removed.Glyphs)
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
	p.summarise(r)
	return true
}
