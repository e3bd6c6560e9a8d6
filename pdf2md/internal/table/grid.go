package table

import (
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// area is text that may be a table, and the rules that run through it.
type area struct {
	ruling
	tiers []tier
	box   page.Rect
	// framed says that rules part its columns, and ruled that it lies between
	// horizontal rules.
	framed, ruled bool
	// statement says that it is labels with amounts, and striped that every other row is shaded.
	statement, striped bool
	// headTiers counts the tiers of its header, if its finder knows them.
	headTiers int
}

// knowsHeader reports whether the area was found as a header and the rows
// under it. Its rules then mark sums and sections, and not each row.
func (r area) knowsHeader() bool { return r.statement || r.headTiers > 0 }

// grid is an area that is laid out in rows and columns.
type grid struct {
	area
	em       float64
	dividers []divider
	phrases  []*phrase // those of all its tiers
	// columns are the phrases that lie in each column alone, from the top.
	columns [][]*phrase
	rows    []gridRow
	// headerRows counts the rows above the first of the body.
	headerRows int
	cells      []*slot // with text, row by row
}

// newGrid lays out an area. It returns nil if that has no rows and columns.
func newGrid(r area) *grid {
	g := &grid{area: r, em: median(phrasesOf(r.tiers), (*phrase).Size)}
	g.tiers = withSigns(r.tiers)
	if g.findColumns(); g.cols() < 2 {
		return nil
	}
	g.columns = make([][]*phrase, g.cols())
	for _, p := range g.phrases {
		if r := p.reach; r.first == r.last {
			g.columns[r.first] = append(g.columns[r.first], p)
		}
	}
	if g.findRows(); len(g.rows) < 2 {
		return nil
	}
	g.findCells()
	return g
}
