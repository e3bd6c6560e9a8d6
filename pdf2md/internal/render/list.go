package render

import (
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// CommonMark allows nine digits in an item's number.
const maxItemNumber = 999_999_999

// list writes a list with the markers "-" and "1.", or else the other ones,
// "*" and "1)". It reports whether it ended with the other ones.
func (w *writer) list(list *doc.Block, other bool) bool {
	tight := isTight(list)
	var previous *doc.Block
	indent := ""
	for _, item := range list.Children {
		if isEmpty(item) {
			w.keepPagesOf(item)
			continue
		}
		if previous != nil {
			w.gap = !tight
			// Markdown counts on from the first number, so a jump needs a new list.
			if list.Ordered && item.Number != previous.Number+1 {
				other = !other
			}
		}
		marker := itemMarker(list.Ordered, item.Number, other)
		siblingIndent := indent
		indent = strings.Repeat(" ", len(marker))
		w.push(container{marker: marker, indent: indent, siblingIndent: siblingIndent})
		w.item(item, tight)
		w.pop()
		previous = item
	}
	return other
}

func itemMarker(ordered bool, number int, other bool) string {
	bullet, delimiter := "- ", ". "
	if other {
		bullet, delimiter = "* ", ") "
	}
	if !ordered {
		return bullet
	}
	return strconv.Itoa(min(max(number, 0), maxItemNumber)) + delimiter
}

func (w *writer) item(item *doc.Block, tight bool) {
	if item.Check != doc.NoBox {
		box := "[ ] "
		if item.Check == doc.Checked {
			box = "[x] "
		}
		w.containers[len(w.containers)-1].marker += box
		// A box belongs to a paragraph, be it an empty one.
		if first := firstShown(item.Children); first == nil || first.Kind != doc.Paragraph {
			w.line("")
			w.gap = first != nil && needsGap(doc.Paragraph, first)
		}
	}
	w.blocks(item.Children, tight)
}

// isTight reports whether a list can be written without blank lines.
func isTight(list *doc.Block) bool {
	for _, item := range list.Children {
		var previous *doc.Block
		for _, b := range item.Children {
			if isEmpty(b) {
				continue
			}
			if previous != nil && needsGap(previous.Kind, b) {
				return false
			}
			previous = b
		}
	}
	return true
}

// needsGap reports whether, without a blank line, next would be read as a part
// of the block before it.
func needsGap(previous doc.Kind, next *doc.Block) bool {
	switch {
	case previous == doc.Table || next.Kind == doc.Table, previous == doc.Formula || next.Kind == doc.Formula:
		return true
	case previous == doc.Code || previous == doc.Heading || previous == doc.FigureText || previous == doc.Furniture:
		return false
	case next.Kind == doc.List:
		// Only the number 1 may interrupt a paragraph.
		return next.Ordered && firstShown(next.Children).Number != 1
	case next.Kind == doc.Quote:
		return previous == doc.Quote
	default:
		return next.Kind == doc.Figure || next.Kind == doc.Paragraph
	}
}
