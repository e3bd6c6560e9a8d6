package pdf2md

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/layout"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

type placedCell struct {
	page int
	box  page.Rect
}

// markTablePages puts a page start in the first cell of each later page of a
// table. The tree does not say where those are, but the accounts list the same
// cells in the same order.
func markTablePages(laid *layout.Result) {
	var cells []placedCell
	firstOn := map[int]int{}
	for _, account := range laid.Pages {
		firstOn[account.Page] = len(cells)
		for _, region := range account.Regions {
			for _, box := range region.Cells {
				cells = append(cells, placedCell{account.Page, box})
			}
		}
	}
	for b := range allBlocks(laid.Document) {
		if b.Grid == nil {
			continue
		}
		rest, current := cells[firstOn[b.Page]:], b.Page
		for i := range b.Grid.Cells {
			cell := &b.Grid.Cells[i]
			at := slices.IndexFunc(rest, func(c placedCell) bool { return c.box == cell.Box })
			if at < 0 {
				continue
			}
			if rest[at].page != current {
				current = rest[at].page
				cell.Text = slices.Insert(cell.Text, 0, doc.Span{PageStart: current})
			}
			rest = rest[at+1:]
		}
	}
}
