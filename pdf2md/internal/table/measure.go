package table

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// Shares of a column's cells. None is all, because real columns have headings,
// totals and missing values.
const (
	some      = 0.3
	half      = 0.5
	most      = 0.65
	nearlyAll = 0.8
)

// About as many as a page has lines. A short-lived slice of this capacity needs no allocation.
const usualItems = 64

// span is an interval along one axis.
type span struct{ lo, hi float64 }

func xSpan(box page.Rect) span { return span{box.X0, box.X1} }

func (s span) length() float64 { return s.hi - s.lo }

func (s span) mid() float64 { return (s.lo + s.hi) / 2 }

func (s span) has(at float64) bool { return s.lo <= at && at <= s.hi }

func (s span) grow(by float64) span { return span{s.lo - by, s.hi + by} }

// meet is the part that two spans share; its length is negative if there is none.
func (s span) meet(o span) span { return span{max(s.lo, o.lo), min(s.hi, o.hi)} }

// median is the middle of the items' values, or 0 when there are none.
func median[T any](items []T, value func(T) float64) float64 {
	if len(items) == 0 {
		return 0
	}
	values := make([]float64, 0, usualItems)
	for _, item := range items {
		values = append(values, value(item))
	}
	slices.Sort(values)
	return values[len(values)/2]
}

func filter[T any](items []T, test func(T) bool) []T {
	var kept []T
	for i, item := range items {
		if test(item) {
			if kept == nil {
				kept = make([]T, 0, min(len(items)-i, usualItems))
			}
			kept = append(kept, item)
		}
	}
	return kept
}
