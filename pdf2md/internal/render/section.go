package render

import (
	"context"
	"runtime"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/parallel"
)

// A long document is written on all cores, in sections of at least so many blocks.
const sectionBlocks = 1000

// cutSections cuts blocks before some of their headings, since a heading's
// Markdown does not depend on what comes before it.
func cutSections(blocks []*doc.Block, minBlocks int) (sections [][]*doc.Block) {
	for end := minBlocks; end < len(blocks); end++ {
		if b := blocks[end]; b.Kind == doc.Heading && !isEmpty(b) {
			sections, blocks, end = append(sections, blocks[:end]), blocks[end:], minBlocks-1
		}
	}
	return append(sections, blocks)
}

// writeSections writes several sections in parallel, and reports whether it could.
// It cannot if they mark a note that the document does not list, as such notes are labelled in turn.
func (w *writer) writeSections(sections [][]*doc.Block) bool {
	if len(sections) == 1 {
		return false
	}
	writers, texts := make([]*writer, runtime.GOMAXPROCS(0)), make([][]byte, len(sections))
	// Each fails only if its context ends.
	_ = parallel.Each(context.Background(), len(sections), len(writers), func(worker, i int) {
		if writers[worker] == nil {
			writers[worker] = &writer{opts: w.opts, notes: w.notes.clone(), splitter: splitter{anchors: w.splitter.anchors, keepPages: w.opts.PageBreaks}}
		}
		own := writers[worker]
		own.lines = lines{}
		own.writeBody(sections[i])
		texts[i] = own.out
	})
	if slices.ContainsFunc(writers, func(own *writer) bool { return own != nil && len(own.notes.labels) > len(w.notes.labels) }) {
		return false
	}
	size := 0
	for _, text := range texts {
		size += len(text) + len("\n")
	}
	for _, note := range w.notes.undefined {
		size += estimateSize(note.Blocks) + len("\n[^note-100]: ")
	}
	w.out = slices.Grow(w.out, size)
	for _, text := range texts {
		w.gap = len(text) > 0
		w.writeGap()
		w.out = append(w.out, text...)
	}
	return true
}
