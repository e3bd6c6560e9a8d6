package render

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// ChunkOptions say where chunks are cut.
type ChunkOptions struct {
	// Size is the most characters in a chunk's text; 0 is no limit.
	Size int
	// ByPage cuts at pages, and not at headings.
	ByPage bool
	Tables TableStyle
}

const blockGap = "\n\n"

// Chunks returns the document as JSON lines, each a piece of its Markdown.
func Chunks(d *doc.Document, opts ChunkOptions) []byte {
	c := &chunker{
		writer: newWriter(d, Options{Tables: opts.Tables}), source: d.Meta.Source,
		limit: cmp.Or(opts.Size, math.MaxInt), byPage: opts.ByPage, placed: map[*doc.Note]bool{},
	}
	for _, b := range d.Blocks {
		if !isEmpty(b) {
			c.addBlock(b)
		}
	}
	for _, note := range d.Notes {
		c.addNote(note)
	}
	c.flush()
	return c.out
}

type chunker struct {
	writer *writer
	source string
	limit  int
	byPage bool

	// path is the headings that the next block lies under.
	path   []*doc.Block
	placed map[*doc.Note]bool
	open   chunk
	count  int
	out    []byte
}

// chunk is one that is being filled.
type chunk struct {
	blocks, notes []string
	// used counts its characters, with a gap after the last block.
	used     int
	headings []string
	pages    []int
	// hasBody says that it holds more than headings.
	hasBody bool
}

func (c *chunker) addBlock(b *doc.Block) {
	room := c.limit
	if b.Kind == doc.Heading {
		// A heading with only a subheading below it stays with that.
		deeper := len(c.path) > 0 && b.Level > c.path[len(c.path)-1].Level
		if !c.byPage && (c.open.hasBody || !deeper) {
			c.flush()
		}
		c.path = append(slices.DeleteFunc(c.path, func(h *doc.Block) bool { return h.Level >= b.Level }), b)
	} else if !c.open.hasBody && c.open.used < c.limit/2 {
		room -= c.open.used // so that no heading is left alone
	}
	for _, piece := range c.divide(paged(b), nil, room) {
		c.place(piece, nil)
		for span := range spansOf(piece) {
			if span.Note != nil {
				c.addNote(span.Note)
			}
		}
	}
}

// addNote puts a note's text with its first mark, or as soon after as it fits.
func (c *chunker) addNote(note *doc.Note) {
	if c.placed[note] {
		return
	}
	c.placed[note] = true
	// To divide, a note is one block that holds others.
	if body := paged(&doc.Block{Kind: doc.Quote, Children: note.Blocks}); !isEmpty(body) {
		for _, piece := range c.divide(body, note, c.limit) {
			c.place(piece, note)
		}
	}
}

func (c *chunker) divide(b *doc.Block, note *doc.Note, room int) []*doc.Block {
	pieces := []*doc.Block{b}
	if c.byPage && note == nil {
		pieces = divideByPage(b)
	}
	if c.limit == math.MaxInt {
		return pieces
	}
	var small []*doc.Block
	for _, piece := range pieces {
		small = append(small, divide(piece, func(b *doc.Block) bool { return utf8.RuneCountInString(c.markdown(b, note)) <= room })...)
	}
	return small
}

func (c *chunker) markdown(b *doc.Block, note *doc.Note) string {
	c.writer.lines = lines{out: c.writer.out[:0]}
	if note != nil {
		c.writer.footnote(note, b.Children)
	} else {
		c.writer.blocks([]*doc.Block{b}, false)
	}
	return strings.TrimSuffix(string(c.writer.out), "\n")
}

func (c *chunker) place(b *doc.Block, note *doc.Note) {
	text, pages := c.markdown(b, note), pagesOf(b)
	if text == "" {
		return
	}
	size, onePage := utf8.RuneCountInString(text), c.byPage && len(c.open.pages) > 0
	if c.byPage {
		pages = pages[len(pages)-1:] // a table's row is not cut
	}
	// A note belongs to the page of its mark.
	if onePage && (note != nil || pages[0] < c.open.pages[0]) {
		pages = c.open.pages[:1]
	}
	if size > c.limit-c.open.used || onePage && pages[0] != c.open.pages[0] {
		c.flush()
	}
	if note != nil {
		c.open.notes = append(c.open.notes, text)
	} else {
		c.open.blocks = append(c.open.blocks, text)
	}
	if !c.open.hasBody {
		c.open.headings = c.headings()
	}
	c.open.used += size + len(blockGap)
	c.open.pages = append(c.open.pages, pages...)
	c.open.hasBody = c.open.hasBody || b.Kind != doc.Heading && b.Kind != doc.Furniture
}

func (c *chunker) headings() []string {
	titles := make([]string, len(c.path))
	for i, heading := range c.path {
		titles[i] = oneLine(heading.Text)
	}
	return titles
}

func (c *chunker) flush() {
	if c.open.used == 0 {
		return
	}
	c.out = appendJSONLine(c.out, jsonChunk{
		Version: formatVersion, Source: c.source, Index: c.count, Headings: c.open.headings,
		Pages: slices.Compact(slices.Sorted(slices.Values(c.open.pages))),
		Text:  strings.Join(slices.Concat(c.open.blocks, c.open.notes), blockGap),
	})
	c.open, c.count = chunk{}, c.count+1
}
