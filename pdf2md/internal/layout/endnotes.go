package layout

import (
	"slices"
	"strconv"
)

// anyPage is the page of a mark whose note is at the document's end.
const anyPage = 0

// takeEndnotes moves to notes the numbered small print that closes a document,
// if the text has a mark for each. Notes under a heading stay in their section.
func takeEndnotes(blocks []*block, notes map[place]*note, em float64) []*block {
	var found []*note
	var later []*block
	for i, b := range slices.Backward(blocks) {
		if len(b.rows) == 0 || b.first().face.size > maxNoteSize*em {
			break
		}
		later = append([]*block{b}, later...)
		m := b.first().marker
		if m == nil || m.counter.Format != "1." {
			continue
		}
		mark := strconv.Itoa(m.counter.Value)
		if slices.ContainsFunc(found, func(n *note) bool { return n.mark == mark }) {
			break
		}
		found, later = append(found, &note{mark: mark, blocks: later}), nil
		if mark == "1" && i > 0 && blocks[i-1].kind != Heading && refersToAll(blocks[:i], found, notes) {
			for _, n := range found {
				n.blocks[0].kind, notes[place{anyPage, n.mark}] = Note, n
			}
			return blocks[:i]
		}
	}
	return blocks
}

// refersToAll reports whether the blocks have a mark for each endnote that no
// footnote has taken.
func refersToAll(blocks []*block, endnotes []*note, footnotes map[place]*note) bool {
	marks := map[string]bool{}
	for at := range references(blocks) {
		marks[at.mark] = marks[at.mark] || footnotes[at] == nil
	}
	return !slices.ContainsFunc(endnotes, func(n *note) bool { return !marks[n.mark] })
}
