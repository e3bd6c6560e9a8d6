package doc

import "slices"

// Append adds another document under a top-level heading, with its own headings
// one level down and its pages numbered after so many others. It uses the other
// document up. firstPage is the first of its own pages that was converted.
func (d *Document) Append(other *Document, heading string, firstPage, pagesBefore int) {
	title := &Block{Kind: Heading, Page: firstPage, Text: Text{{Text: heading}}} // moves down to level 1
	at := 0
	if len(other.Blocks) > 0 && other.Blocks[0].Kind == PageStart {
		at = 1
	}
	blocks := slices.Insert(other.Blocks, at, title)
	moveDown(blocks, pagesBefore)
	for _, note := range other.Notes {
		moveDown(note.Blocks, pagesBefore)
	}
	d.Blocks, d.Notes = append(d.Blocks, blocks...), append(d.Notes, other.Notes...)
}

// moveDown puts blocks so many pages later, and their headings a level deeper.
func moveDown(blocks []*Block, pages int) {
	const deepestLevel = 6
	for _, b := range blocks {
		b.Page, b.Text = later(b.Page, pages), b.Text.later(pages)
		if b.Kind == Heading {
			b.Level = min(b.Level+1, deepestLevel)
		}
		if b.Grid != nil {
			for i, cell := range b.Grid.Cells {
				b.Grid.Cells[i].Page, b.Grid.Cells[i].Text = later(cell.Page, pages), cell.Text.later(pages)
			}
		}
		moveDown(b.Children, pages)
	}
}

func (t Text) later(pages int) Text {
	moved := slices.Clone(t) // two texts may share their spans
	for i := range moved {
		moved[i].PageStart = later(moved[i].PageStart, pages)
	}
	return moved
}

// later leaves 0, which stands for no page.
func later(number, pages int) int {
	if number == 0 {
		return 0
	}
	return number + pages
}
