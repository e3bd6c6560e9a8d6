// Package linebreak chooses the breaks of a whole paragraph at once, after
// Knuth and Plass, "Breaking Paragraphs into Lines" (1981).
package linebreak

import (
	"math"
	"slices"
)

// Kind is the sort of place that a break is at.
type Kind uint8

// The kinds of break.
const (
	// Natural is at a space, or between ideographs.
	Natural Kind = iota
	// Joint is at a compound's hyphen or a slash, and adds nothing.
	Joint
	// Awkward is within what reads best whole, such as an address or a short piece of code, and adds nothing.
	Awkward
	// Hyphen is within a word, and adds a hyphen.
	Hyphen
	// Emergency is within something that is wider than the line.
	Emergency
	// Forced ends a line whatever its length. The last point is one.
	Forced
)

// Mark measures the paragraph from its start, as if it were one line.
type Mark struct {
	// Width is the natural one, which may grow by Stretch and give up Shrink.
	Width, Stretch, Shrink float64
}

// Point is a place where a line may end.
type Point struct {
	Kind Kind
	// Closes says that it follows the end of a sentence or a clause.
	Closes bool
	// End is where the line would end, with any hyphen, and Next where the following one would start.
	End, Next Mark
}

// Manner is how the lines of a paragraph should look.
type Manner uint8

// The manners.
const (
	Ragged Manner = iota
	Justified
	// Balanced makes all the lines alike, the last one too.
	Balanced
	// Filled puts as much as fits on each line, as in a listing.
	Filled
)

// Measure is the room for the lines.
type Measure struct {
	Manner Manner
	// First is the width of the first line, and Width that of the others.
	First, Width float64
	// Em is the size of the type.
	Em float64
}

// What a reader minds, on one scale: a justified line whose spaces have taken all their stretch costs 100.
const (
	lineCost     = 10  // so that the fewest lines win a tie
	fullStretch  = 100 // grows with the cube
	raggedCost   = 3   // of a line that ends one em short; grows with the square
	jointCost    = 15
	hyphenCost   = 60
	ladderCost   = 120 // of a hyphen under a hyphen
	lastWordCost = 120 // of a hyphen in the paragraph's last line but one
	runtCost     = 50  // of a last line of one short word
	falseEndCost = 400 // of a line that stops early at a full stop, and so reads as a break that the author made
	awkwardCost  = 150
	// Balancing adds no line. An emergency break is worse than any loose line, and a line that is too long is worst of all.
	balancedLineCost, emergencyCost, overfullCost = 1e5, 1e9, 1e12

	// A line with no spaces is counted as if it had this stretch, so that it can be compared.
	spareStretchEms = 0.25
	runtEms         = 3
	// Sums of widths round differently from the widths that were measured for a column.
	tolerance = 0.01
)

// Break returns the places in points at which the lines end.
func Break(points []Point, m Measure) []int {
	last := len(points) - 1
	if points[last].End.Width <= m.First+tolerance && !slices.ContainsFunc(points[:last], func(p Point) bool { return p.Kind == Forced }) {
		return []int{last}
	}
	if m.Manner == Filled {
		return fill(points, m)
	}
	totals, previous := make([]float64, len(points)), make([]int, len(points))
	for to := range points {
		totals[to] = math.Inf(1)
		for from := to - 1; from >= -1; from-- {
			start, room, before := Point{}, m.First, 0.0
			if from >= 0 {
				start, room, before = points[from], m.Width, totals[from]
			}
			cost, fits := m.cost(start, points[to], room)
			if !fits && from < to-1 {
				break
			}
			nextWouldFit := to < last && points[to+1].End.Width-start.Next.Width <= room
			if nextWouldFit && points[to].Closes && m.Manner == Ragged {
				cost += falseEndCost
			}
			if before+cost < totals[to] {
				totals[to], previous[to] = before+cost, from
			}
			if start.Kind == Forced {
				break
			}
		}
	}
	var ends []int
	for end := last; end >= 0; end = previous[end] {
		ends = append(ends, end)
	}
	slices.Reverse(ends)
	return ends
}

// cost returns what the line between two points costs, and whether it fits.
func (m Measure) cost(start, end Point, room float64) (cost float64, fits bool) {
	width := end.End.Width - start.Next.Width
	slack, shrink := room-width, 0.0
	if m.Manner == Justified {
		shrink = end.End.Shrink - start.Next.Shrink
	}
	switch {
	case slack < -shrink-tolerance:
		return overfullCost, false
	case slack < -tolerance:
		cost = fullStretch * cube(-slack/shrink)
	case end.Kind == Forced && m.Manner != Balanced:
		if width < runtEms*m.Em && start.Next.Width > 0 && start.Kind != Forced {
			cost = runtCost
		}
	case m.Manner == Justified:
		cost = fullStretch * cube(slack/(end.End.Stretch-start.Next.Stretch+spareStretchEms*m.Em))
	default:
		cost = raggedCost * (slack / m.Em) * (slack / m.Em)
	}
	if cost += lineCost; m.Manner == Balanced {
		cost += balancedLineCost
	}
	switch {
	case end.Kind == Joint:
		cost += jointCost
	case end.Kind == Awkward:
		cost += awkwardCost
	case end.Kind == Emergency:
		cost += emergencyCost
	case end.Kind == Hyphen && start.Kind == Hyphen:
		cost += hyphenCost + ladderCost
	case end.Kind == Hyphen:
		cost += hyphenCost
	case end.Kind == Forced && start.Kind == Hyphen:
		cost += lastWordCost
	}
	return cost, true
}

func cube(x float64) float64 { return x * x * x }

// fill ends each line at the last point that fits, and within a word only if it must.
func fill(points []Point, m Measure) (ends []int) {
	start, room := 0.0, m.First
	for from := 0; from < len(points); {
		end := from
		for next := from + 1; next < len(points) && points[next-1].Kind != Forced && points[next].End.Width-start <= room+tolerance; next++ {
			isEarly := points[end].End.Width-start < room/2
			if points[next].Kind != Emergency || points[end].Kind == Emergency || isEarly {
				end = next
			}
		}
		ends = append(ends, end)
		from, start, room = end+1, points[end].Next.Width, m.Width
	}
	return ends
}
