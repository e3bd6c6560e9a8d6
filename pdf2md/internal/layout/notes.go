package layout

import (
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Footnotes are set smaller than this share of the body size, or below a rule.
const maxNoteSize = 0.96

// note is a footnote that a mark in the text refers to.
type note struct {
	mark   string
	blocks []*block
}

// place is a mark, and the page that it is on.
type place struct {
	page int
	mark string
}

// markOf returns the note mark that a word is, or "".
func markOf(w *text.Word) string {
	if len(w.Text) > 9 {
		return ""
	}
	if mark := strings.Trim(w.Text, "()[].,"); cue.IsNoteMark(mark) {
		return strings.Map(plainSign, mark)
	}
	return ""
}

// plainSign gives a raised digit, or TeX's asterisk, the form that a keyboard has.
func plainSign(r rune) rune {
	switch {
	case r == '∗':
		return '*'
	case text.IsSuperior(r):
		return '0' + rune(slices.Index([]rune("⁰¹²³⁴⁵⁶⁷⁸⁹"), r))
	default:
		return r
	}
}

// referenceOf returns the mark of a word that may refer to a note, or "".
func referenceOf(w *text.Word) string {
	if w.Is(text.Super) {
		return markOf(w)
	}
	return ""
}

// noteStart returns the mark that opens a row, and how many words it takes.
func noteStart(r *row) (mark string, words int, raised bool) {
	if len(r.Words) > 3 && r.Words[0].Text == "(" && r.Words[2].Text == ")" {
		return markOf(&r.Words[1]), 3, r.Words[1].Is(text.Super)
	}
	if len(r.Words) < 2 {
		return "", 0, false
	}
	return markOf(&r.Words[0]), 1, referenceOf(&r.Words[0]) != ""
}

// references returns the note marks in the text.
func references(blocks []*block) map[place]bool {
	referred := map[place]bool{}
	for _, b := range blocks {
		if !b.footer && b.kind != Code {
			b.eachMarked(text.Super, func(w *text.Word) {
				if mark := markOf(w); mark != "" {
					referred[place{b.sheet.Number, mark}] = true
				}
			})
		}
	}
	return referred
}

// linkNotes takes out of the flow each note that the text refers to, with its
// later paragraphs and its rest on the next page. The em is the body text's.
func linkNotes(blocks []*block, em float64) (flow []*block, notes map[place]*note) {
	referred := references(blocks)
	flow, notes = make([]*block, 0, len(blocks)), map[place]*note{}
	var open *note
	for _, b := range blocks {
		if b.kind == Note {
			at := place{b.sheet.Number, b.first().note}
			if open = nil; referred[at] && notes[at] == nil {
				open = &note{mark: at.mark}
				notes[at] = open
			}
		}
		if !b.footer || open == nil || !open.take(b) {
			flow = append(flow, b)
		}
	}
	return takeEndnotes(flow, notes, em), notes
}

// take adds a block of small print to the note, if it is the note's.
func (n *note) take(b *block) bool {
	if len(n.blocks) > 0 {
		last := n.blocks[len(n.blocks)-1]
		if b.sheet.Number > last.last().page+1 {
			return false
		}
		if b.col.main() != last.last().col.main() && b.kind == Paragraph && last.kind != Code && !last.endsSentence() {
			last.absorb(b)
			return true
		}
	}
	n.blocks = append(n.blocks, b)
	return true
}

// eachMarked visits the block's words that have any of the marks.
func (b *block) eachMarked(marks text.Marks, visit func(*text.Word)) {
	visitLine := func(l *text.Line) {
		for i := range l.Words {
			if w := &l.Words[i]; w.Is(marks) {
				visit(w)
			}
		}
	}
	for _, r := range b.rows {
		if r.marks&marks != 0 {
			visitLine(r.Line)
		}
	}
	if b.table != nil {
		for i := range b.table.Cells {
			for _, l := range b.table.Cells[i].Lines {
				visitLine(l)
			}
		}
	}
}
