package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// cellTag returns the innermost cell of a table that a tag lies in, or nil.
func cellTag(tag *page.Tag) *page.Tag {
	for ; tag != nil; tag = tag.Parent {
		if (tag.Role == "TD" || tag.Role == "TH") && tag.Parent != nil && tag.Parent.Role == "TR" {
			return tag
		}
	}
	return nil
}

// tableTag returns the table of the cell that a tag lies in, or nil.
func tableTag(tag *page.Tag) *page.Tag {
	for tag = cellTag(tag); tag != nil && tag.Role != "Table"; {
		tag = tag.Parent
	}
	return tag
}

func inOtherCells(left, right *text.Word) bool {
	return left.Tag != right.Tag && !right.Is(text.Glued) && cellTag(left.Tag) != cellTag(right.Tag)
}

// findTagged finds the tables that a tagged PDF declares.
func (s *search) findTagged() {
	var tags []*page.Tag
	for _, p := range s.phrases {
		if tag := tableTag(p.Words[0].Tag); tag != nil && !slices.Contains(tags, tag) {
			tags = append(tags, tag)
		}
	}
	for _, tag := range tags {
		phrases := filter(s.phrases, func(p *phrase) bool { return tableTag(p.Words[0].Tag) == tag })
		box := boundsOf(phrases)
		slots, headerRows := taggedSlots(phrases)
		if len(s.within(box)) == len(phrases) && isSound(slots) {
			s.keep(newTable(box, slots, headerRows), phrases, declaredClues.Weigh(byTags))
		}
	}
}

// taggedSlots puts phrases in the cells that their tags name. Columns count from the left.
func taggedSlots(phrases []*phrase) (slots []*slot, headerRows int) {
	rows, cells := map[*page.Tag]int{}, map[*page.Tag]*slot{}
	firstData := len(phrases)
	for _, p := range phrases {
		tag := cellTag(p.Words[0].Tag)
		r, known := rows[tag.Parent]
		if !known {
			r = len(rows)
			rows[tag.Parent] = r
		}
		if cells[tag] == nil {
			cells[tag] = &slot{reach: reach{tag.Index, tag.Index}, top: r, bottom: r}
			slots = append(slots, cells[tag])
		}
		cells[tag].phrases = append(cells[tag].phrases, p)
		if tag.Role == "TD" {
			firstData = min(firstData, r)
		}
	}
	if firstData >= len(rows) {
		firstData = 1
	}
	return slots, max(firstData, 1)
}

// isSound reports whether tagged cells make a plain grid that agrees with the
// page. Tags do not tell us which cells are merged, so such tables fail here and
// are found by their looks, as are tables that only lay out a page.
func isSound(slots []*slot) bool {
	const maxCellLines = 25
	var columns []page.Rect
	rows := 0
	for _, s := range slots {
		if len(s.phrases) > maxCellLines || s.first < 0 { // its row does not list the cell
			return false
		}
		columns = append(columns, make([]page.Rect, max(0, s.first+1-len(columns)))...)
		columns[s.first], rows = columns[s.first].Union(s.box()), max(rows, s.top+1)
	}
	columns = filter(columns, func(c page.Rect) bool { return c != page.Rect{} })
	for i := 1; i < len(columns); i++ {
		if columns[i].X0 < columns[i-1].X1 {
			return false
		}
	}
	return rows > 1 && len(columns) > 1 && len(slots) > rows+1
}
