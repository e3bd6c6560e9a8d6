// Package form puts what was entered on a page among its lines: each value with
// its label, boxes as the glyphs ☐ and ☒, and text that was typed onto it.
package form

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// filler holds a sheet while it is filled in.
type filler struct {
	*text.Sheet
	// fields have their boxes on the sheet.
	fields []page.Annotation
	// plain is the style of a value that has no label to take after.
	plain *page.Style
}

// Fill adds a page's entries to its sheet.
func Fill(sheet *text.Sheet, p *page.Page) {
	f := filler{Sheet: sheet}
	for _, a := range p.Annotations {
		// A field with no size, or off the page, holds a script's data.
		if a.Kind >= page.Typed && min(a.Box.Width(), a.Box.Height()) > 1 && p.Box.Touches(a.Box) {
			a.Box = sheet.Turn.Rect(a.Box, p.Box)
			f.fields = append(f.fields, a)
		}
	}
	if len(f.fields) == 0 {
		f.fields = describedBoxes(sheet)
	}
	if len(f.fields) == 0 {
		if f.fields = drawnBoxes(sheet); len(f.fields) == 0 {
			return
		}
	}
	f.plain = plainStyle(sheet.Lines)
	for _, field := range f.fields {
		f.erase(field)
	}
	// Labels are found first, so that no value is taken for one.
	labels := make([]label, len(f.fields))
	for i, field := range f.fields {
		labels[i] = f.labelOf(field)
	}
	for i, field := range f.fields {
		f.enter(field, labels[i])
	}
	text.SortByBaseline(sheet.Lines)
}

func isBox(field page.Annotation) bool {
	return field.Kind == page.Checked || field.Kind == page.Unchecked
}

// plainStyle returns regular type, in the size that most of the lines have.
func plainStyle(lines []*text.Line) *page.Style {
	main := &page.Style{Size: 10}
	widths := map[*page.Style]float64{}
	for _, l := range lines {
		if widths[l.Style] += l.Box.Width() / l.Size(); widths[l.Style] > widths[main] {
			main = l.Style
		}
	}
	return regular(main)
}

func regular(style *page.Style) *page.Style {
	if !style.Bold && !style.Italic && !style.Mono {
		return style
	}
	return &page.Style{Font: style.Font, Size: style.Size, Color: style.Color}
}
