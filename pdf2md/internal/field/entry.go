package field

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// entry is a label, which may wrap, and the values that belong to it. It may lack either.
type entry struct {
	label, values []*piece
}

func (e *entry) isLed() bool { return len(e.label) > 0 && e.label[len(e.label)-1].led }

func (e *entry) box() (box page.Rect) {
	for _, p := range slices.Concat(e.label, e.values) {
		box = box.Union(p.Box)
	}
	return box
}

// readEntries gives each piece to an entry.
func (s *sheet) readEntries() (entries []*entry) {
	s.joinNumbers()
	s.joinPhrases()
	start := func() *entry {
		entries = append(entries, &entry{})
		return entries[len(entries)-1]
	}
	for _, p := range s.pieces {
		if !p.isLabel() {
			continue
		}
		if before := s.above(p); before != nil && s.wrapsTo(before, p) {
			p.owner = before.owner
		} else {
			p.owner = start()
		}
		p.owner.label = append(p.owner.label, p)
	}
	for _, p := range slices.Concat(rowsOf(slices.DeleteFunc(slices.Clone(s.pieces), (*piece).isLabel))...) {
		if p.owner = s.ownerOf(p); p.owner == nil {
			p.owner = start()
		}
		p.owner.values = append(p.owner.values, p)
	}
	return slices.DeleteFunc(entries, s.joinNeighbour)
}

// rowsOf groups pieces by their height, each row from left to right.
func rowsOf(pieces []*piece) [][]*piece {
	return sortIntoRows(pieces, func(p *piece) page.Rect { return p.Box })
}
