package form

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var boxDescriptions = map[string]page.AnnotationKind{"[ ]": page.Unchecked, "[x]": page.Checked}

// describedBoxes finds the drawings beside text that the tags describe as boxes, whatever their shape.
func describedBoxes(sheet *text.Sheet) (boxes []page.Annotation) {
	for _, d := range sheet.Described {
		if kind, isBox := boxDescriptions[d.Alt]; isBox && hasLabel(sheet.Lines, d.Box) {
			boxes = append(boxes, page.Annotation{Kind: kind, Box: d.Box})
		}
	}
	return boxes
}
