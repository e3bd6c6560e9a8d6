package mupdf

// #include "reader.h"
import "C"

import (
	"math"
	"slices"
	"unsafe"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// art sorts the marks. A box that is thin is a rule.
func (r *Reader) art(tags tagTable, thin float64) (art page.Art) {
	marks, images := unsafe.Slice(r.c.marks.at, r.c.marks.len), unsafe.Slice(r.c.images.at, r.c.images.len)
	art.Described = describe(marks, tags)
	var kinds [C.MARK_IMAGE + 1]int
	for i := range marks {
		kinds[marks[i].kind]++
	}
	art.Shapes, art.Rules = slices.Grow(art.Shapes, kinds[C.MARK_OUTLINE]+kinds[C.MARK_SOLID]), slices.Grow(art.Rules, kinds[C.MARK_RULE])
	for len(marks) > 0 {
		mark, count := marks[0], 1
		box, color := rect(mark.box), page.Color(mark.color)
		var image page.Image
		if mark.kind == C.MARK_IMAGE {
			image, count = joinStrips(marks, images)
			box, image.Tag, images = image.Box, tags.at(mark.tag), images[count:]
		}
		marks = marks[count:]
		short, long := min(box.Width(), box.Height()), max(box.Width(), box.Height())
		switch {
		case mark.kind == C.MARK_MARKUP, mark.actual == spelt:
		case mark.kind == C.MARK_OUTLINE:
			art.Shapes = append(art.Shapes, page.Shape{Box: box, Color: color, Corners: page.Corners(mark.corners)})
		case short <= thin && (long > 2*thin || mark.kind == C.MARK_RULE || mark.kind == C.MARK_FILL && short < thin/2):
			art.Rules = append(art.Rules, page.Rule{Box: box, Color: color})
		case mark.kind == C.MARK_IMAGE:
			art.Images = append(art.Images, image)
		case mark.kind == C.MARK_SOLID:
			art.Shapes = append(art.Shapes, page.Shape{Box: box, Color: color, Filled: true, Corners: page.Corners(mark.corners)})
		default:
			art.Fills = append(art.Fills, page.Fill{Box: box, Color: color})
		}
	}
	return art
}

// blackouts finds the marks for page.Blackouts. A box that is thin is none.
func (r *Reader) blackouts(thin float64) []page.Rect {
	// More black boxes than this are the dots of a picture.
	const maxBlackouts = 1000
	var found []page.Rect
	count := 0
	for _, mark := range unsafe.Slice(r.c.marks.at, r.c.marks.len) {
		box := rect(mark.box)
		switch isThin := min(box.Width(), box.Height()) <= thin; {
		case mark.opaque_black != 0 && !isThin && mark.actual != spelt:
			if found, count = append(found, box), count+1; count > maxBlackouts {
				return nil
			}
		case len(found) > 0 && !page.Color(mark.color).IsBlack():
			isLine := isThin || mark.kind == C.MARK_OUTLINE
			found = slices.DeleteFunc(found, func(black page.Rect) bool {
				inner := black.Grow(-thin/2, -thin/2)
				return inner.Contains(box) || !isLine && inner.Touches(box)
			})
		}
	}
	return found
}

// joinStrips returns the image that the first marks make up, and their number.
func joinStrips(marks []C.md_mark, images []C.md_image) (whole page.Image, count int) {
	first := images[0]
	whole = page.Image{
		Box: rect(marks[0].box), ID: uint32(first.id), DPI: float64(first.dpi),
		Lossy: first.lossy != 0, Flat: min(first.width, first.height) <= 1, Turn: page.Slanted,
	}
	if first.mirrored == 0 {
		whole.Turn = turn(float64(first.dir_x), float64(first.dir_y))
	}
	for count = 1; count < len(marks) && marks[count].kind == C.MARK_IMAGE; count++ {
		box, next := rect(marks[count].box), images[count]
		stacked := next.width == first.width && next.width > 1 && abuts(whole.Box.OverlapY(box), whole.Box.X0-box.X0, whole.Box.X1-box.X1)
		abreast := next.height == first.height && next.height > 1 && abuts(whole.Box.OverlapX(box), whole.Box.Y0-box.Y0, whole.Box.Y1-box.Y1)
		if !stacked && !abreast {
			break
		}
		whole.Box, whole.ID, whole.Flat = whole.Box.Union(box), 31*whole.ID+uint32(next.id), false
	}
	return whole, count
}

func abuts(overlap, startOffset, endOffset float64) bool {
	const slack = 0.5 // points; producers round coordinates
	return max(math.Abs(overlap), math.Abs(startOffset), math.Abs(endOffset)) < slack
}

// describe measures each figure element that has alternative text.
func describe(marks []C.md_mark, tags tagTable) (described []page.Description) {
	if len(tags) == 0 {
		return nil
	}
	var figure, last *page.Tag
	for i, mark := range marks {
		if i == 0 || mark.tag != marks[i-1].tag {
			figure = tags.at(mark.tag).Within("Figure")
		}
		if figure == nil || figure.Alt == "" {
			continue
		}
		if last == nil || figure.Alt != last.Alt || figure.Compare(last) != 0 {
			described = append(described, page.Description{Alt: figure.Alt})
		}
		open := &described[len(described)-1]
		open.Box, last = open.Box.Union(rect(mark.box)), figure
	}
	return described
}
