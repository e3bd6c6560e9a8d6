package layout

import (
	"math"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// captionOf returns the figure's caption that is nearest to f, or nil.
func captionOf(f *block, blocks []*block) (caption *block) {
	const maxGapEms = 5
	nearest := math.Inf(1)
	for _, b := range blocks {
		if b.sheet != f.sheet || len(b.rows) == 0 || b.kind == Entry || b.kind == Code || !cue.IsFigureCaption(b.first().text) {
			continue
		}
		gap := -min(b.box.OverlapY(f.box), 0) / b.first().face.size
		if b.box.Y1 < f.box.MidY() {
			gap++ // most captions stand below
		}
		inColumn := b.box.OverlapX(f.box) > 0 || b.col.left < f.box.MidX() && f.box.MidX() < b.col.right
		if inColumn && gap < min(nearest, maxGapEms) {
			caption, nearest = b, gap
		}
	}
	return caption
}

// figure returns a figure's content, or nil if it is not shown.
func (w *builder) figure(b *block) *doc.Block {
	p := b.picture
	if p == nil || !p.shown {
		return nil
	}
	alt := p.Alt
	if alt == "" && p.caption != nil {
		// Like a note, this text marks no page and refers to no note.
		inNote := w.inNote
		w.inNote = true
		alt = shorten(w.text(p.caption.rows, 0, asCell).String())
		w.inNote = inNote
	}
	*p.Block = doc.Block{Kind: doc.Figure, Page: b.sheet.Number, Box: b.sheet.OnPage(p.Box), Text: doc.Text{{Text: alt}}}
	return p.Block
}

// shorten cuts a long caption, all of which is in the text beside its figure.
func shorten(caption string) string {
	const minWords, maxWords = 3, 30 // "Figure 1." is no sentence
	words := strings.Fields(caption)
	if len(words) <= maxWords {
		return strings.Join(words, " ")
	}
	for end := maxWords; end > minWords; end-- {
		if cue.EndsSentence(words[end-1]) && !cue.StartsLower(words[end]) {
			return strings.Join(words[:end], " ")
		}
	}
	return strings.Join(words[:maxWords], " ") + "…"
}
