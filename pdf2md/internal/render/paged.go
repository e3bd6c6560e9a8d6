package render

import (
	"cmp"
	"iter"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// paged copies a block without what is empty in it, and gives every span its
// page in PageStart. Any part of the copy then knows its pages. A writer that
// marks no page breaks takes no notice.
func paged(b *doc.Block) *doc.Block {
	out, current := *b, b.Page
	stamp := func(text doc.Text) (stamped doc.Text) {
		for _, span := range text {
			current = cmp.Or(span.PageStart, current)
			if span.PageStart = current; span.Text != "" || span.Note != nil {
				stamped = append(stamped, span)
			}
		}
		return stamped
	}
	out.Text, out.Children = stamp(b.Text), nil
	for _, child := range b.Children {
		if !isEmpty(child) {
			out.Children = append(out.Children, paged(child))
		}
	}
	if b.Grid != nil {
		out.Grid = new(*b.Grid)
		out.Grid.Rows, out.Grid.Cells = len(cellRows(b.Grid)), slices.Clone(b.Grid.Cells)
		for i, cell := range b.Grid.Cells {
			current = cmp.Or(cell.Page, b.Page)
			out.Grid.Cells[i].Text = stamp(cell.Text)
		}
	}
	return &out
}

// spansOf yields the spans in a block, at every depth.
func spansOf(b *doc.Block) iter.Seq[doc.Span] {
	return func(yield func(doc.Span) bool) {
		texts := []doc.Text{b.Text}
		for _, child := range b.Children {
			texts = append(texts, slices.Collect(spansOf(child)))
		}
		if b.Grid != nil {
			for _, cell := range b.Grid.Cells {
				texts = append(texts, cell.Text)
			}
		}
		for _, span := range slices.Concat(texts...) {
			if !yield(span) {
				return
			}
		}
	}
}

// pagesOf returns the pages of a paged block, in order; there is at least one.
// A header that is repeated above later rows does not count.
func pagesOf(b *doc.Block) (pages []int) {
	for _, span := range b.Text {
		pages = append(pages, span.PageStart)
	}
	for _, child := range b.Children {
		pages = append(pages, pagesOf(child)...)
	}
	if b.Grid != nil {
		for _, cell := range b.Grid.Cells {
			if cell.Row >= b.Grid.HeaderRows && len(cell.Text) > 0 {
				pages = append(pages, cell.Text[0].PageStart)
			}
		}
	}
	if len(pages) == 0 {
		return []int{b.Page}
	}
	slices.Sort(pages)
	return slices.Compact(pages)
}

// divideByPage cuts a paged block where its pages turn.
func divideByPage(b *doc.Block) (pieces []*doc.Block) {
	switch {
	case len(pagesOf(b)) == 1:
		return []*doc.Block{b}
	case len(b.Children) > 0:
		last := 0
		for _, child := range b.Children {
			for _, part := range divideByPage(child) {
				if at := pagesOf(part)[0]; at != last {
					pieces, last = append(pieces, holding(b)), at
				}
				pieces[len(pieces)-1].Children = append(pieces[len(pieces)-1].Children, part)
			}
		}
		return pieces
	case b.Grid != nil:
		return dataRows(b).pack(func(rows *doc.Block) bool { return len(pagesOf(rows)) == 1 }, whole)
	}
	for start, end := 0, 1; end <= len(b.Text); end++ {
		if end == len(b.Text) || b.Text[end].PageStart != b.Text[start].PageStart {
			pieces, start = append(pieces, saying(b, b.Text[start:end])), end
		}
	}
	return pieces
}
