package text

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// The middle of a small letter is this far above its baseline.
	bodyRiseEms = 0.3
	// A lower bar could hide no letter, and is a rule. A higher one is on several lines.
	minBarHeightEms, maxBarHeightEms = 0.6, 2.2
	// A narrower bar is a bullet or a check box.
	minBarWidthEms = 1.4
	// The key of a chart's legend is narrower.
	minWideBarEms = 2.6
	// Edges that are closer than this were meant to meet.
	edgeSlackEms = 0.08
)

// bar is a black rectangle, in the frame where the page's text is upright.
type bar struct {
	page.Rect
	style *page.Style // of the text that it stands among
	// bearsText says that lighter text is written on it, as on a table's head.
	bearsText, hidesText bool
}

func (b *bar) isTall() bool { return b.Height() > maxBarHeightEms*b.style.Size }

func (b *bar) distanceTo(l letter) float64 { return max(b.X0-l.x1, l.x0-b.X1, 0) }

// meets reports whether two edges are in one place.
func (b *bar) meets(edge, other float64) bool {
	return math.Abs(edge-other) < edgeSlackEms*b.style.Size
}

// letter is a glyph in the same frame.
type letter struct {
	x0, x1, y, size float64
	r               rune
	run             int
}

func (l letter) body() page.Rect {
	return page.Rect{X0: l.x0, Y0: l.y - 2*bodyRiseEms*l.size, X1: l.x1, Y1: l.y}
}

// barSurvey tells redactions from a page's other black rectangles.
type barSurvey struct {
	page    *page.Page
	turn    page.Turn
	letters []letter // sorted by baseline
	bars    []*bar
}

func newBarSurvey(p *page.Page) *barSurvey {
	s := &barSurvey{page: p}
	var glyphs [page.Slanted + 1]int
	uses := map[*page.Style]int{}
	var usual *page.Style
	for i := range p.Runs {
		run := &p.Runs[i]
		glyphs[run.Turn] += len(run.Glyphs)
		if uses[run.Style] += len(run.Glyphs); uses[run.Style] > uses[usual] {
			usual = run.Style
		}
	}
	if usual == nil {
		return s
	}
	s.turn = page.Turn(slices.Index(glyphs[:], slices.Max(glyphs[:page.Slanted])))
	s.placeLetters(glyphs[s.turn])
	for _, box := range p.Blackouts {
		s.addBar(&bar{Rect: s.upright(box), style: usual})
	}
	for _, b := range s.bars {
		s.examine(b)
	}
	return s
}

func (s *barSurvey) upright(box page.Rect) page.Rect { return s.turn.Rect(box, s.page.Box) }

func (s *barSurvey) placeLetters(glyphs int) {
	s.letters = make([]letter, 0, glyphs)
	for i := range s.page.Runs {
		run := &s.page.Runs[i]
		for _, g := range run.Glyphs {
			if g.Rune <= ' ' || g.Rune == '\u00a0' || run.Visibility == page.Clipped {
				continue
			}
			s.letters = append(s.letters, s.place(run, g, i))
		}
	}
	slices.SortStableFunc(s.letters, func(a, b letter) int { return cmp.Compare(a.y, b.y) })
}

// place makes a letter of a glyph. One that runs in another direction is turned about its middle.
func (s *barSurvey) place(run *page.Run, g page.Glyph, index int) letter {
	x, y := run.Middle(g)
	x, y = s.turn.Point(x, y, s.page.Box)
	half, size := float64(g.Advance)/2, run.Style.Size
	return letter{x0: x - half, x1: x + half, y: y + bodyRiseEms*size, size: size, r: g.Rune, run: index}
}

// addBar joins the pieces that one bar was drawn in.
func (s *barSurvey) addBar(b *bar) {
	for _, other := range s.bars {
		slack := edgeSlackEms * b.style.Size / 2
		inLine := other.OverlapY(b.Rect) > 0.8*max(b.Height(), other.Height()) && other.OverlapX(b.Rect) > -slack
		if inLine || other.Contains(b.Rect) || b.Contains(other.Rect) {
			other.Rect = other.Union(b.Rect)
			return
		}
	}
	s.bars = append(s.bars, b)
}

// rowOf returns the letters, anywhere across the page, whose middles are level with a box.
func (s *barSurvey) rowOf(box page.Rect) (row []letter) {
	first, _ := slices.BinarySearchFunc(s.letters, box.Y0, func(l letter, y float64) int { return cmp.Compare(l.y, y) })
	for _, l := range s.letters[first:] {
		if l.y > box.Y1+max(box.Height(), l.size) {
			break
		}
		if middle := l.body().MidY(); middle >= box.Y0 && middle <= box.Y1 {
			row = append(row, l)
		}
	}
	return row
}

// neighbours are the nearest letters on each side of a box that a reader sees, or nil.
func (s *barSurvey) neighbours(box page.Rect) (left, right *letter) {
	for _, l := range s.rowOf(box) {
		switch middle := l.body().MidX(); {
		case s.page.Runs[l.run].Visibility == page.Covered:
		case middle < box.X0 && (left == nil || l.x1 > left.x1):
			left = &l
		case middle > box.X1 && (right == nil || l.x0 < right.x0):
			right = &l
		}
	}
	return left, right
}

// isLostOn reports whether a glyph that is drawn on a bar cannot be made out there.
func (s *barSurvey) isLostOn(b *bar, run *page.Run, g page.Glyph) bool {
	isDark := run.Visibility != page.Visible || run.Style.Color.IsBlack()
	return isDark && b.Holds(s.place(run, g, 0).body()) && b.Height() >= minBarHeightEms*run.Style.Size
}

func (s *barSurvey) examine(b *bar) {
	// On more of the page than this, black is a background, and dark text is a matter of taste.
	const maxPageShare = 0.25
	isBar := b.Width() > b.Height() && b.Area() < maxPageShare*s.page.Box.Area()
	least := math.Inf(1)
	for _, l := range s.rowOf(b.Rect) {
		run := &s.page.Runs[l.run]
		if distance := b.distanceTo(l); distance < least && b.Height() >= minBarHeightEms*l.size/2 {
			b.style, least = run.Style, distance
		}
		switch {
		case !b.Holds(l.body()):
		case run.Visibility == page.Visible && !run.Style.Color.IsBlack():
			b.bearsText = true
		case run.Visibility == page.Covered, isBar && b.Height() >= minBarHeightEms*l.size:
			b.hidesText = true
		}
	}
}

// redactions returns the bars that hide text or stand in its place. One of those
// vouches for the page's other bars, which may stand alone.
func (s *barSurvey) redactions() []*bar {
	var sure, all []*bar
	for _, b := range s.bars {
		switch {
		case b.bearsText:
			continue
		case b.hidesText:
			sure = append(sure, b)
		case !b.couldBeWords() || s.isPartOfArt(b) || s.isInChart(b):
			continue
		case s.standsInText(b):
			sure = append(sure, b)
		}
		all = append(all, b)
	}
	if len(sure) == 0 {
		return nil
	}
	return all
}

func (b *bar) couldBeWords() bool {
	em := b.style.Size
	return b.Height() >= minBarHeightEms*em && b.Width() >= minBarWidthEms*em && (b.isTall() || b.Width() > minBarWidthEms*b.Height())
}

func (s *barSurvey) standsInText(b *bar) bool {
	const maxLeadingEms, maxIndentEms = 1.0, 1.5
	em := b.style.Size
	startsLine := func(top float64) bool {
		edge := page.Rect{X0: b.X0, Y0: top, X1: b.X0, Y1: top + (maxLeadingEms+bodyRiseEms)*em}
		return slices.ContainsFunc(s.rowOf(edge), func(l letter) bool {
			return math.Abs(l.x0-b.X0) < maxIndentEms*em && b.Height() >= minBarHeightEms*l.size
		})
	}
	above, below := startsLine(b.Y0-(maxLeadingEms+bodyRiseEms)*em), startsLine(b.Y1)
	left, right := s.neighbours(b.Rect)
	switch {
	case b.isTall():
		return above && below && b.Width() > b.Height()
	case b.Width() < minWideBarEms*em:
		return left != nil && b.X0-left.x1 < maxSpaceEms*em
	default:
		return left != nil || right != nil || above || below
	}
}

// isPartOfArt holds for an empty cell of a black head row, a black row of a table,
// a gauge on its track, and the dots of a QR code.
func (s *barSurvey) isPartOfArt(b *bar) bool {
	const minDots = 3
	near := b.Grow(b.style.Size, 0)
	isLevel := func(box page.Rect) bool { return b.meets(box.Y0, b.Y0) && b.meets(box.Y1, b.Y1) && near.Touches(box) }
	dots := 0
	for _, other := range s.bars {
		if other.bearsText && isLevel(other.Rect) {
			return true
		}
		if b.meets(other.Width(), other.Height()) && other.Height() < b.Height()*1.1 && b.Grow(3*b.Height(), 3*b.Height()).Touches(other.Rect) {
			dots++
		}
	}
	left, right := s.neighbours(b.Rect)
	isTrack := func(f page.Fill) bool {
		box := s.upright(f.Box)
		holdsText := left != nil && box.Holds(left.body()) || right != nil && box.Holds(right.body())
		return !f.Color.IsBlack() && !f.Color.IsPaper() && isLevel(box) && !holdsText
	}
	isSide := func(r page.Rule) bool {
		box := s.upright(r.Box)
		return b.Grow(0, b.style.Size).Touches(box) && (b.meets(box.X0, b.X0) || b.meets(box.X1, b.X0))
	}
	standsAlone := left == nil && right == nil
	return dots >= minDots || slices.ContainsFunc(s.page.Fills, isTrack) || standsAlone && slices.ContainsFunc(s.page.Rules, isSide)
}

// isInChart holds for one of several bars that grow from one axis to different lengths.
func (s *barSurvey) isInChart(b *bar) bool {
	var series []*bar
	for _, other := range s.bars {
		sameWidth, sameHeight := b.meets(other.Width(), b.Width()), b.meets(other.Height(), b.Height())
		if sameWidth && b.meets(other.Y1, b.Y1) && math.Abs(other.Height()-b.Height()) > bodyRiseEms*b.style.Size {
			return true
		}
		if sameHeight && !sameWidth && b.meets(other.X0, b.X0) && !other.hidesText {
			series = append(series, other)
		}
	}
	// Names that were blacked out down a column differ in length too, but they measure nothing.
	return len(series) > 0 && (s.hasAxis(b) || s.areToScale(b, series))
}

// hasAxis looks for a line, or a zero, at a bar's left end.
func (s *barSurvey) hasAxis(b *bar) bool {
	isAxis := func(r page.Rule) bool {
		box := s.upright(r.Box)
		return b.meets(box.MidX(), b.X0) && box.OverlapY(b.Rect) > b.Height()/2
	}
	isOrigin := func(l letter) bool {
		if l.r != '0' || math.Abs(l.body().MidX()-b.X0) > bodyRiseEms*l.size/2 {
			return false
		}
		left, right := s.neighbours(l.body())
		return (left == nil || l.x0-left.x1 > l.size) && (right == nil || right.x0-l.x1 > l.size)
	}
	return slices.ContainsFunc(s.page.Rules, isAxis) || slices.ContainsFunc(s.letters, isOrigin)
}

// areToScale reports whether most bars are as long as a number in their row says.
func (s *barSurvey) areToScale(b *bar, series []*bar) bool {
	const maxError = 0.04
	for _, value := range s.numbersBeside(b) {
		agree := 0
		for _, other := range series {
			if slices.ContainsFunc(s.numbersBeside(other), func(v float64) bool { return math.Abs(v/other.Width()*b.Width()/value-1) < maxError }) {
				agree++
			}
		}
		if 3*agree > 2*len(series) {
			return true
		}
	}
	return false
}

func (s *barSurvey) numbersBeside(b *bar) (numbers []float64) {
	row := s.rowOf(b.Rect)
	slices.SortStableFunc(row, func(l, m letter) int { return cmp.Compare(l.x0, m.x0) })
	var line strings.Builder
	for i, l := range row {
		if i > 0 && l.x0-row[i-1].x1 > baselineSlackEms*l.size {
			line.WriteByte(' ')
		}
		if l.r != ',' {
			line.WriteRune(l.r)
		}
	}
	for digits := range strings.FieldsFuncSeq(line.String(), func(r rune) bool { return r != '.' && (r < '0' || r > '9') }) {
		if number, err := strconv.ParseFloat(digits, 64); err == nil && number > 0 {
			numbers = append(numbers, number)
		}
	}
	return numbers
}
