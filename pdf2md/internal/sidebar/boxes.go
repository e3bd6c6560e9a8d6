package sidebar

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

const (
	// A narrower box holds a label or a figure, and no text to be read apart.
	minWidthEms = 6
	// A page with more boxes than this is a form or a diagram.
	maxBoxes = 200
)

// shadedBoxes joins the strips of shading that some programs paint line by line.
func shadedBoxes(fills []page.Fill, em float64) []page.Rect {
	var strips []page.Rect
	for _, f := range fills {
		if !f.Color.IsPaper() && f.Box.Width() > minWidthEms*em {
			strips = append(strips, f.Box)
		}
	}
	return slices.DeleteFunc(stack(strips, 0.35*em), func(box page.Rect) bool { return box.Height() < 0.8*em })
}

// outlinedBoxes pairs upright rules of one height that a level rule connects.
// It stops when it has found too many.
func outlinedBoxes(rules []page.Rule, em float64) []page.Rect {
	const maxSides, minLidShare = 100, 0.8
	isSide := func(r page.Rule) bool { return !r.Horizontal() && !r.Color.IsPaper() }
	isWide := func(r page.Rule) bool { return r.Box.Width() >= minLidShare*minWidthEms*em }
	if !slices.ContainsFunc(rules, isSide) || !slices.ContainsFunc(rules, isWide) {
		return nil
	}
	sides, wide := boxesOf(rules, isSide), boxesOf(rules, isWide)
	if sides = stack(sides, 0.35*em); len(sides) > maxSides {
		return nil
	}
	var boxes []page.Rect
	for _, left := range sides {
		for _, right := range sides {
			isUneven := math.Abs(left.Y0-right.Y0)+math.Abs(left.Y1-right.Y1) > em/2
			if right.X0-left.X1 < minWidthEms*em || left.Height() < em || isUneven {
				continue
			}
			box := left.Union(right)
			isLid := func(r page.Rect) bool {
				isAtEnd := math.Abs(r.MidY()-box.Y0) < em || math.Abs(r.MidY()-box.Y1) < em
				return isAtEnd && r.OverlapX(box) > minLidShare*box.Width()
			}
			if slices.ContainsFunc(wide, isLid) {
				boxes = append(boxes, box)
			}
			if len(boxes) > maxBoxes {
				return boxes
			}
		}
	}
	return boxes
}

func boxesOf(rules []page.Rule, isWanted func(page.Rule) bool) []page.Rect {
	boxes := make([]page.Rect, 0, feature.Count(rules, isWanted))
	for _, r := range rules {
		if isWanted(r) {
			boxes = append(boxes, r.Box)
		}
	}
	return boxes
}

// stack joins boxes of one width that lie one right below the other.
func stack(boxes []page.Rect, slack float64) []page.Rect {
	slices.SortStableFunc(boxes, func(a, b page.Rect) int {
		if a.X0 == b.X0 || math.Round(a.X0/slack) == math.Round(b.X0/slack) {
			return cmp.Compare(a.Y0, b.Y0)
		}
		return cmp.Compare(a.X0, b.X0)
	})
	stacked := boxes[:0]
	for _, box := range boxes {
		if n := len(stacked) - 1; n >= 0 && math.Abs(stacked[n].X0-box.X0)+math.Abs(stacked[n].X1-box.X1) < slack && stacked[n].OverlapY(box) > -slack {
			stacked[n] = stacked[n].Union(box)
		} else {
			stacked = append(stacked, box)
		}
	}
	return stacked
}
