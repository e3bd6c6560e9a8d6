package layout

import (
	"cmp"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/figure"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Picture is a figure that illustrates the document.
type Picture struct {
	*figure.Picture
	// Block stands for it in the document, if it is there. It has no Source yet.
	Block *doc.Block

	caption *block
	shown   bool
}

// placePictures chooses the pictures, and adds a block for each that is to be
// shown and has none. It comes last, so that the text never depends on them.
func (s *survey) placePictures(blocks []*block, sheets []*text.Sheet, readers []*pageReader) ([]*block, []*Picture) {
	opts := s.opts
	if !opts.Pictures && !opts.CountPictures && !slices.ContainsFunc(sheets, func(s *text.Sheet) bool { return len(s.Described) > 0 }) {
		return blocks, nil
	}
	pages := make([][]*block, len(sheets))
	var candidates []*figure.Picture
	owners := map[*figure.Picture]*block{}
	captions := map[*figure.Picture]*block{}
	for i, sheet := range sheets {
		count := 0
		for count < len(blocks) && (blocks[count].sheet.Number <= sheet.Number || i == len(sheets)-1) {
			count++
		}
		pages[i], blocks = blocks[:count:count], blocks[count:]
		for _, b := range readers[i].figureBlocks(pages[i], sheet) {
			p := b.picture.Picture
			candidates, owners[p], captions[p] = append(candidates, p), b, captionOf(b, pages[i])
			p.Captioned, b.picture = captions[p] != nil, nil
		}
	}
	for _, p := range figure.Select(candidates, len(sheets), s.body.Size) {
		b := owners[p]
		b.picture = &Picture{Picture: p, Block: &doc.Block{}, caption: captions[p], shown: opts.Pictures || p.Alt != ""}
		i, _ := slices.BinarySearchFunc(sheets, p.Sheet.Number, func(s *text.Sheet, number int) int { return cmp.Compare(s.Number, number) })
		if !slices.Contains(pages[i], b) {
			pages[i] = insertByPlace(pages[i], b)
		}
	}
	blocks = slices.Concat(pages...)
	var pictures []*Picture
	for _, b := range blocks {
		if b.picture != nil {
			pictures = append(pictures, b.picture)
		}
	}
	return blocks, pictures
}

// figureBlocks gives a picture to each of a page's figures, and returns them
// with new blocks for the pictures that the layout passed over.
func (p *pageReader) figureBlocks(blocks []*block, sheet *text.Sheet) (figures []*block) {
	var found []page.Rect
	blocks = slices.Concat(blocks, p.backdrops)
	for _, b := range blocks {
		if b.kind == Figure {
			box := withOverlapping(b, blocks)
			b.picture = &Picture{Picture: figure.NewPicture(b.sheet, box)}
			figures, found = append(figures, b), append(found, sheet.Turn.Rect(b.sheet.OnPage(box), sheet.OnPage(sheet.Box)))
		}
	}
	for _, other := range figure.Overlooked(sheet, found, p.body.Size) {
		figures = append(figures, &block{kind: Figure, sheet: sheet, account: p.account, col: wholePage(sheet), box: other.Box, picture: &Picture{Picture: other}})
	}
	return figures
}

// withOverlapping returns the box around a figure and those that reach into it,
// since a picture of one would show pieces of the others.
func withOverlapping(f *block, blocks []*block) page.Rect {
	box := f.box
	for before := (page.Rect{}); box != before; {
		before = box
		for _, b := range blocks {
			if b.kind == Figure && b.sheet == f.sheet && min(b.box.OverlapX(box), b.box.OverlapY(box)) > 0 {
				box = box.Union(b.box)
			}
		}
	}
	return box
}

// insertByPlace puts a figure after the last block that starts above it in its
// column; failing that, before the first that does not end above it.
func insertByPlace(blocks []*block, f *block) []*block {
	at := slices.IndexFunc(blocks, func(b *block) bool { return b.box.Y1 > f.box.Y0 })
	if at < 0 {
		at = len(blocks)
	}
	for i, b := range blocks {
		inColumn := b.box.OverlapX(f.box) > 0 || b.kind != Figure && b.col.left < f.box.X1 && f.box.X0 < b.col.right
		isBefore := b.box.Y0 < f.box.Y0 && inColumn || b.kind == Figure && b.box.OverlapY(f.box) > 0 && b.box.X1 <= f.box.X0
		if b.sheet == f.sheet && isBefore && !b.footer {
			at = i + 1
		}
	}
	return slices.Insert(blocks, at, f)
}

// goesOnAfter reports whether the innermost open list is still open after a
// figure, which must then not close it.
func (n *nest) goesOnAfter(later []*block) bool {
	at := slices.IndexFunc(later, func(b *block) bool { return !b.isApart() })
	return len(n.open) > 0 && at >= 0 && (later[at].kind == Item || belongsTo(later[at], n.open[len(n.open)-1].last))
}
