package galley

import (
	"iter"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/hyphen"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/linebreak"
	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
)

// place is before a unit, or at an offset within it.
type place struct{ unit, offset int }

// spot is where one line ends and where the next starts. The spaces between them are dropped.
type spot struct{ end, next place }

// How far a space may grow and shrink in justified text, as shares of itself, and an ideograph grow, in ems.
const spaceStretch, spaceShrink, ideographStretch = 0.55, 0.25, 0.05

func (u *unit) stretch() float64 {
	switch {
	case u.kind == spaceUnit:
		return u.width * spaceStretch
	case u.kind == wordUnit && !u.joint:
		return u.span.pen.Size * ideographStretch
	}
	return 0
}

func (u *unit) shrink() float64 {
	if u.kind == spaceUnit {
		return u.width * spaceShrink
	}
	return 0
}

// stretches yields the places where a line may end, up to each end of line that the author typed.
func (t *text) stretches(room float64, hyphenated bool) iter.Seq2[[]spot, []linebreak.Point] {
	return func(yield func([]spot, []linebreak.Point) bool) {
		spots, points := t.spots[:0], t.points[:0]
		// at measures the units so far, and inked those up to the last that is no space.
		var at, inked linebreak.Mark
		inkedEnd, tooWide := place{}, false
		for i := 0; i <= len(t.units); i++ {
			if i == len(t.units) || t.units[i].kind == lineEnd {
				spots, points = append(spots, spot{inkedEnd, place{unit: i + 1}}), append(points, linebreak.Point{Kind: linebreak.Forced, End: inked})
				t.spots, t.points = spots, points
				if isTrailingBreak := i == len(t.units)-1 && !t.verbatim; !yield(spots, points) || isTrailingBreak {
					return
				}
				spots, points, at, inked, inkedEnd = spots[:0], points[:0], linebreak.Mark{}, linebreak.Mark{}, place{unit: i + 1}
				continue
			}
			u := &t.units[i]
			if i == 0 || t.units[i-1].breaks || t.units[i-1].kind == lineEnd {
				tooWide = t.unbroken(i) > room
			}
			if u.kind == wordUnit {
				for cut, kind := range t.cuts(i, tooWide, hyphenated) {
					next := at
					next.Width += cut.Width * u.span.pen.Size
					point := linebreak.Point{Kind: kind, End: next, Next: next}
					if kind == linebreak.Hyphen {
						point.End.Width += hyphenWidth(u)
					}
					spots, points = append(spots, spot{place{i, cut.Offset}, place{i, cut.Offset}}), append(points, point)
				}
			}
			at = linebreak.Mark{Width: at.Width + u.width, Stretch: at.Stretch + u.stretch(), Shrink: at.Shrink + u.shrink()}
			if u.kind != spaceUnit {
				inked, inkedEnd = at, place{unit: i + 1}
			}
			if point, found := t.pointAfter(i, tooWide); found && inked.Width > 0 {
				point.End, point.Next, point.Closes = inked, at, t.units[inkedEnd.unit-1].closes()
				if point.Kind == linebreak.Hyphen {
					point.End.Width += hyphenWidth(u)
				}
				spots, points = append(spots, spot{inkedEnd, place{unit: i + 1}}), append(points, point)
			}
		}
	}
}

// closes reports whether a unit ends a sentence or a clause.
func (u *unit) closes() bool {
	return u.word != nil && strings.TrimRight(u.word.Text, ".:;!?”)") != u.word.Text
}

func hyphenWidth(u *unit) float64 { return u.span.pen.Face.Shape("-", false).Width * u.span.pen.Size }

// pointAfter returns the kind of break that may follow a unit.
func (t *text) pointAfter(i int, tooWide bool) (point linebreak.Point, found bool) {
	if i+1 == len(t.units) || t.units[i+1].kind == lineEnd || t.units[i+1].kind == spaceUnit {
		return point, false
	}
	switch u := &t.units[i]; {
	case !u.breaks:
		return linebreak.Point{Kind: linebreak.Emergency}, tooWide
	case u.kind == wordUnit && strings.HasSuffix(u.word.Text, softHyphen):
		point.Kind = linebreak.Hyphen
	case u.span.address && u.joint && strings.HasSuffix(u.word.Text, "-"): // a reader could take the hyphen for the typesetter's
		point.Kind = linebreak.Awkward
	case u.span.whole && t.units[i+1].span == u.span:
		point.Kind = linebreak.Awkward
	case u.joint:
		point.Kind = linebreak.Joint
	}
	return point, true
}

// unbroken returns the width from a unit to the next place where a line may end.
func (t *text) unbroken(from int) (width float64) {
	for i := from; i < len(t.units) && t.units[i].kind != lineEnd; i++ {
		u := &t.units[i]
		if u.kind != spaceUnit || !u.breaks || t.verbatim {
			width += u.width
		}
		if u.breaks {
			break
		}
	}
	return width
}

// cuts yields the places within a word where a line may end: its syllables, the
// parts of an address, and every letter if it is too wide for a line.
func (t *text) cuts(i int, tooWide, hyphenated bool) iter.Seq2[shape.Cut, linebreak.Kind] {
	return func(yield func(shape.Cut, linebreak.Kind) bool) {
		u := &t.units[i]
		var syllables []int
		inCompound := i > 0 && t.units[i-1].joint && t.units[i-1].breaks
		if (hyphenated && !inCompound || tooWide) && u.span.hyphenated && !u.turned() {
			syllables = t.syllablesOf(u.word.Text)
		}
		isAddress := u.span.address || tooWide && !t.verbatim
		if syllables == nil && !tooWide && !isAddress {
			return
		}
		for _, cut := range u.word.Cuts(u.turned()) {
			kind, word := linebreak.Emergency, u.word.Text
			switch {
			case slices.Contains(syllables, cut.Offset):
				kind = linebreak.Hyphen
			case isAddress && partsAddress(word[:cut.Offset], word[cut.Offset:]):
				kind = linebreak.Awkward
			case !tooWide:
				continue
			}
			if !yield(cut, kind) {
				return
			}
		}
	}
}

// partsAddress breaks before a dot, which at the end of a line would read as a full stop.
func partsAddress(before, after string) bool {
	const shortestPart = 3
	return len(before) >= shortestPart && len(after) >= shortestPart && (after[0] == '.' || strings.ContainsAny(before[len(before)-1:], "_=&,"))
}

func (s *Setter) syllablesOf(word string) []int {
	if s.syllables == nil {
		s.syllables, s.patterns = map[string][]int{}, hyphen.Load(s.Hyphenation)
	}
	if s.patterns == nil {
		return nil
	}
	offsets, known := s.syllables[word]
	if !known {
		offsets = s.patterns.Breaks(word)
		s.syllables[word] = offsets
	}
	return offsets
}
