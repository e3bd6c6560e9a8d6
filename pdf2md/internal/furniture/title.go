package furniture

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Title is a block that stayed in the text, and may be a heading.
type Title struct {
	Wording string
	Size    float64
	// Box lies on a sheet whose own box is Paper.
	Box, Paper page.Rect
}

// LargeHeads finds the running heads that were too large to leave out: titles
// with the same words at the top of several pages.
type LargeHeads map[titlePlace]int

type titlePlace struct {
	wording string
	row     int
}

func (t Title) place() titlePlace { return titlePlace{t.Wording, int(t.Box.Y0 / t.Size)} }

// Count notes a title. That of a slide is no running head, though the next slide may repeat it.
func (h LargeHeads) Count(t Title) {
	const topShare = 0.1
	if t.Box.Y1 < topShare*t.Paper.Height() && t.Paper.Height() > t.Paper.Width() {
		h[t.place()]++
	}
}

// Has reports whether a title is such a head, once all have been counted.
func (h LargeHeads) Has(t Title) bool {
	const minPages = 3
	return h[t.place()] >= minPages
}
