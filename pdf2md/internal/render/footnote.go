package render

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// noteLabels gives each footnote a label of its own: its printed number or
// letter, "1-2" for the second note marked 1, and "note-1" for the first symbol.
type noteLabels struct {
	undefined []*doc.Note // those whose definition is still to be written
	labels    map[*doc.Note]string
	uses      map[string]int // by mark; all symbols count under ""
}

func labelNotes(notes []*doc.Note) *noteLabels {
	n := &noteLabels{labels: make(map[*doc.Note]string, len(notes)), uses: map[string]int{}}
	for _, note := range notes {
		n.label(note)
	}
	return n
}

func (n *noteLabels) clone() *noteLabels {
	return &noteLabels{slices.Clone(n.undefined), maps.Clone(n.labels), maps.Clone(n.uses)}
}

// label returns a note's label, and takes on a note that it has not seen.
func (n *noteLabels) label(note *doc.Note) string {
	if label, ok := n.labels[note]; ok {
		return label
	}
	const longestMark = 9 // bytes; keeps labels far below Markdown's limit
	// Labels match in any case.
	mark := strings.ToLower(strings.TrimSpace(note.Mark))
	if countWhile(mark, isAlnum) < len(mark) || len(mark) > longestMark || mark == "note" {
		mark = ""
	}
	n.uses[mark]++
	label := mark
	if count := n.uses[mark]; mark == "" {
		label = "note-" + strconv.Itoa(count)
	} else if count > 1 {
		label += "-" + strconv.Itoa(count)
	}
	n.labels[note] = label
	n.undefined = append(n.undefined, note)
	return label
}

// pending yields the notes that are still to be defined. Their number grows
// when a note refers to one that the document does not list.
func (n *noteLabels) pending(yield func(*doc.Note) bool) {
	for len(n.undefined) > 0 {
		note := n.undefined[0]
		if n.undefined = n.undefined[1:]; !yield(note) {
			return
		}
	}
}

// footnotes writes the definitions.
func (w *writer) footnotes() {
	for note := range w.notes.pending {
		w.footnote(note, note.Blocks)
	}
}

// footnote writes a definition of the note with these blocks.
func (w *writer) footnote(note *doc.Note, blocks []*doc.Block) {
	w.gap = true
	w.push(container{marker: "[^" + w.notes.label(note) + "]: ", indent: "    "})
	// Readers differ on how to indent a list that starts on the label's line.
	if first := firstShown(blocks); first == nil || first.Kind != doc.Paragraph {
		w.line("")
	}
	w.blocks(blocks, false)
	w.pop()
}
