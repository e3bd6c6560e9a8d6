package field

import (
	"cmp"
	"slices"
	"sort"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// stroke is a straight line, made whole of the rules that draw it.
type stroke struct{ at, from, to float64 }

// ruling is a page's level lines and its upright ones, each sorted by place.
type ruling struct {
	floors, walls []stroke
	// inputs are the boxes that are known to hold nothing but a value.
	inputs []page.Rect
	// slack is how far two lines may miss each other, and still meet.
	slack float64
}

func readRuling(rules []page.Rule, em float64) ruling {
	level := feature.Count(rules, page.Rule.Horizontal)
	r := ruling{floors: make([]stroke, 0, level), walls: make([]stroke, 0, len(rules)-level), slack: em / 5}
	for _, rule := range rules {
		switch box := rule.Box; {
		case rule.Color.IsPaper():
		case rule.Horizontal():
			r.floors = append(r.floors, stroke{box.MidY(), box.X0, box.X1})
		default:
			r.walls = append(r.walls, stroke{box.MidX(), box.Y0, box.Y1})
		}
	}
	r.floors, r.walls = joinStrokes(r.floors, r.slack), joinStrokes(r.walls, r.slack)
	return r
}

// joinStrokes merges, in place, the parts that lie on one line and nearly touch.
func joinStrokes(parts []stroke, slack float64) []stroke {
	whole := parts[:0]
	slices.SortFunc(parts, func(a, b stroke) int { return cmp.Compare(a.at, b.at) })
	for len(parts) > 0 {
		n, at := 1, parts[0].at
		for n < len(parts) && parts[n].at-at < slack {
			n++
		}
		slices.SortFunc(parts[:n], func(a, b stroke) int { return cmp.Compare(a.from, b.from) })
		for i, part := range parts[:n] {
			if last := len(whole) - 1; i > 0 && part.from < whole[last].to+slack {
				whole[last].to = max(whole[last].to, part.to)
			} else {
				whole = append(whole, stroke{at, part.from, part.to})
			}
		}
		parts = parts[n:]
	}
	return whole
}

// between returns the strokes whose places lie in a range.
func between(strokes []stroke, low, high float64) []stroke {
	strokes = strokes[sort.Search(len(strokes), func(i int) bool { return strokes[i].at >= low }):]
	return strokes[:sort.Search(len(strokes), func(i int) bool { return strokes[i].at >= high })]
}

func (s stroke) passes(point float64) bool { return s.from <= point && point <= s.to }

// around returns the places of the nearest strokes on both sides of at that pass a point.
func around(strokes []stroke, at, point, low, high float64) (before, after float64) {
	next := sort.Search(len(strokes), func(i int) bool { return strokes[i].at >= at })
	for i := next - 1; i >= 0 && strokes[i].at >= low; i-- {
		if strokes[i].passes(point) {
			low = strokes[i].at
			break
		}
	}
	for i := next; i < len(strokes) && strokes[i].at < high; i++ {
		if strokes[i].passes(point) {
			return low, strokes[i].at
		}
	}
	return low, high
}

// cellAt returns the box that the nearest lines make around a point, within some bounds.
func (r *ruling) cellAt(x, y float64, bounds page.Rect) (cell page.Rect) {
	cell.X0, cell.X1 = around(r.walls, x, y, bounds.X0, bounds.X1)
	cell.Y0, cell.Y1 = around(r.floors, y, x, bounds.Y0, bounds.Y1)
	return cell
}

func (r *ruling) hasWall(left, right, y float64) bool {
	return slices.ContainsFunc(between(r.walls, left, right), func(s stroke) bool { return s.passes(y) })
}

func (r *ruling) hasFloor(top, bottom, x float64) bool {
	return slices.ContainsFunc(between(r.floors, top, bottom), func(s stroke) bool { return s.passes(x) })
}

// findFrames returns the bounds of each set of lines that meet.
func (r *ruling) findFrames() (frames []page.Rect) {
	for _, wall := range r.walls {
		var frame page.Rect
		for _, floor := range between(r.floors, wall.from-r.slack, wall.to+r.slack) {
			if floor.from-r.slack < wall.at && wall.at < floor.to+r.slack {
				frame = frame.Union(page.Rect{X0: floor.from, Y0: wall.from, X1: floor.to, Y1: wall.to})
			}
		}
		if frame != (page.Rect{}) {
			frames = addMerged(frames, frame, r.slack, r.slack)
		}
	}
	return frames
}

// addMerged adds a box to some others, as one with all that lie within a distance of it.
func addMerged(boxes []page.Rect, box page.Rect, dx, dy float64) []page.Rect {
	for {
		at := slices.IndexFunc(boxes, box.Grow(dx, dy).Touches)
		if at < 0 {
			return append(boxes, box)
		}
		box = box.Union(boxes[at])
		boxes = slices.Delete(boxes, at, at+1)
	}
}

func isLevel(a, b page.Rect) bool { return a.OverlapY(b) > 0.35*min(a.Height(), b.Height()) }
