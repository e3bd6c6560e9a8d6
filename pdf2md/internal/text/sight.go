package text

import "github.com/mdbridge/mdbridge/pdf2md/internal/page"

// sight decides which runs a reader can see.
type sight struct {
	page *page.Page
	// scanned says that the invisible text is the OCR layer of the page's pictures.
	scanned bool
	// painted is a coarse map of where white text has something behind it.
	painted *[paintCells][paintCells]bool
}

const paintCells = 64

func newSight(p *page.Page) *sight {
	// An OCR layer has pictures behind it, and is most of the page's text.
	const minScanShare = 0.1
	var pictured float64
	for _, image := range p.Images {
		pictured += image.Box.Area()
	}
	var glyphs [page.Covered + 1]int
	for i := range p.Runs {
		glyphs[p.Runs[i].Visibility] += len(p.Runs[i].Glyphs)
	}
	return &sight{page: p, scanned: pictured > minScanShare*p.Box.Area() && glyphs[page.Invisible] > glyphs[page.Visible]}
}

func (s *sight) hides(run *page.Run) bool {
	switch run.Visibility {
	case page.Clipped, page.Covered:
		return true
	case page.Invisible:
		return !s.scanned
	default:
		return run.Style.Color.IsPaper() && !s.isPaintedBehind(run)
	}
}

func (s *sight) isPaintedBehind(run *page.Run) bool {
	if s.painted == nil {
		s.mapPaint()
	}
	for _, g := range run.Glyphs {
		if col, row := s.cell(float64(g.X), float64(g.Y)); s.painted[row][col] {
			return true
		}
	}
	return false
}

func (s *sight) mapPaint() {
	s.painted = new([paintCells][paintCells]bool)
	paint := func(box page.Rect, color page.Color) {
		if color.IsPaper() {
			return
		}
		left, top := s.cell(box.X0, box.Y0)
		right, bottom := s.cell(box.X1, box.Y1)
		for row := top; row <= bottom; row++ {
			for col := left; col <= right; col++ {
				s.painted[row][col] = true
			}
		}
	}
	for _, fill := range s.page.Fills {
		paint(fill.Box, fill.Color)
	}
	for _, shape := range s.page.Shapes {
		paint(shape.Box, shape.Color)
	}
	for _, rule := range s.page.Rules {
		paint(rule.Box, rule.Color)
	}
	for _, image := range s.page.Images {
		paint(image.Box, 0)
	}
}

func (s *sight) cell(x, y float64) (col, row int) {
	index := func(at, size float64) int { return min(max(int(at/max(size, 1)*paintCells), 0), paintCells-1) }
	return index(x, s.page.Box.X1), index(y, s.page.Box.Y1)
}
