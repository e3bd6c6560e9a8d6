package unread

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Lengths here are in letters, and a letter is as long as its row's marks are high.
const (
	// A wider gap ends a row. It allows for a space, and for a letter or two that were not seen.
	maxGap = 3.0
	// A shorter row may be chance.
	minRowLetters, minRowMarks = 5, 5
	// A label is shorter than a line of a paragraph.
	minLineLetters = 20
	// Lines of a paragraph are this close, even when double spaced.
	maxLeading = 5.0
	// A paragraph has at least two lines, and this many letters. A chart's title is shorter.
	minParagraphLetters = 60
	// So many letters in long lines are prose, however they are spread.
	minProseLetters = 300
)

// mark is a shape, or a blot of ink in a picture.
type mark struct {
	page.Rect
	ink float64
}

// row is marks that follow each other as letters do.
type row struct {
	box, last page.Rect
	// marks counts them; level those whose foot or head is level with the last
	// one's; and unlike those of another size than the last.
	marks, level, unlike int
	// These are sums over the marks.
	widths, heights, ink float64
}

func (r *row) height() float64  { return r.heights / float64(r.marks) }
func (r *row) letters() float64 { return r.box.Width() / r.height() }

// takes reports whether a mark may be the row's next letter, or part of its last.
func (r *row) takes(mark page.Rect) bool {
	const maxSizeRatio, minOverlap = 2.2, 0.6
	height := r.height()
	return mark.X0-r.box.X1 < maxGap*height && max(mark.Height()/height, height/mark.Height()) < maxSizeRatio &&
		r.last.OverlapY(mark) > minOverlap*min(mark.Height(), r.last.Height())
}

func (r *row) add(mark page.Rect) {
	const levelShare, alikeShare = 0.15, 0.08
	height := r.height()
	isPart := r.last.OverlapX(mark) > mark.Width()/2 // as the hole in an o is
	if r.box = r.box.Union(mark); isPart {
		return
	}
	if min(math.Abs(mark.Y0-r.last.Y0), math.Abs(mark.Y1-r.last.Y1)) < levelShare*height {
		r.level++
	}
	if max(math.Abs(mark.Width()-r.last.Width()), math.Abs(mark.Height()-r.last.Height())) > alikeShare*height {
		r.unlike++
	}
	r.last, r.marks, r.widths, r.heights = mark, r.marks+1, r.widths+mark.Width(), r.heights+mark.Height()
}

// isWriting tells letters from a plot's markers and a pattern's tiles, which are
// all alike, from a mesh, whose cells overlap, and from grain, which keeps to no line.
func (r *row) isWriting() bool {
	const minLevelShare, minUnlikeShare, minInkShare, maxInkShare = 0.65, 0.35, 0.4, 1.05
	steps, inked := float64(r.marks-1), r.widths/r.box.Width()
	return r.marks >= minRowMarks && r.letters() >= minRowLetters && minInkShare < inked && inked < maxInkShare &&
		float64(r.level) >= minLevelShare*steps && float64(r.unlike) >= minUnlikeShare*steps
}

// writing is the rows of letters on a page.
type writing []*row

// findWriting looks across the sheet and down it.
func findWriting(marks []mark, sheet *text.Sheet) writing {
	marks = slices.DeleteFunc(marks, func(m mark) bool { return !fitsLetter(m.Rect, sheet) })
	across := chain(marks, sheet.Box)
	for i, m := range marks {
		marks[i].Rect = page.Downward.Rect(m.Rect, sheet.Box)
	}
	if down := chain(marks, page.Downward.Rect(sheet.Box, sheet.Box)); down.letters() > across.letters() {
		return down
	}
	return across
}

// isTyped reports whether a mark is a letter of the real text. One under a much
// larger watermark is not.
func isTyped(mark page.Rect, sheet *text.Sheet) bool {
	const maxEmsPerMark = 4
	return slices.ContainsFunc(sheet.Lines, func(l *text.Line) bool {
		return l.Box.Holds(mark) && l.Size() < maxEmsPerMark*max(mark.Width(), mark.Height())
	})
}

// A sheet's long side is cut into this many lanes. What is lower than a lane or two is too small to read.
const lanes, minLanes = 600, 1.5

// chain sweeps from left to right. Each thin lane across the sheet remembers the
// row that last came through it, so that the time is linear in the marks.
func chain(marks []mark, sheet page.Rect) writing {
	laneHeight := max(sheet.Width(), sheet.Height()) / lanes
	lane := func(y float64) int { return min(max(int(y/laneHeight), 0), lanes) }
	marks = slices.DeleteFunc(slices.Clone(marks), func(m mark) bool { return m.Height() <= minLanes*laneHeight })
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Compare(a.X0, b.X0) })
	var rows writing
	var latest [lanes + 1]*row
	for _, m := range marks {
		crossed := latest[lane(m.Y0) : lane(m.Y1)+1]
		var best *row
		for _, r := range crossed {
			if r != nil && (best == nil || r.marks > best.marks) && r.takes(m.Rect) {
				best = r
			}
		}
		if best == nil {
			best = &row{box: m.Rect, last: m.Rect, marks: 1, widths: m.Width(), heights: m.Height()}
			rows = append(rows, best)
		} else {
			best.add(m.Rect)
		}
		best.ink += m.ink
		for i := range crossed {
			crossed[i] = best
		}
	}
	return slices.DeleteFunc(rows, func(r *row) bool { return !r.isWriting() })
}

func (w writing) letters() (sum float64) {
	for _, r := range w {
		sum += r.letters()
	}
	return sum
}

func (w writing) ink() (sum float64) {
	for _, r := range w {
		sum += r.ink
	}
	return sum
}

// isProse reports whether the rows are more than the labels and titles of a drawing.
func (w writing) isProse() bool {
	lines := slices.DeleteFunc(slices.Clone(w), func(r *row) bool { return r.letters() < minLineLetters })
	if lines.letters() >= minProseLetters {
		return true
	}
	slices.SortStableFunc(lines, func(a, b *row) int { return cmp.Compare(a.box.Y0, b.box.Y0) })
	// A paragraph's letters are known for each line once those above it have been counted.
	var upTo []float64
	lettersAbove := func(r *row) (most float64) {
		for i, letters := range upTo {
			if r.continues(lines[i]) {
				most = max(most, letters)
			}
		}
		return most
	}
	for _, line := range lines {
		upTo = append(upTo, lettersAbove(line)+line.letters())
	}
	return slices.ContainsFunc(w, func(last *row) bool {
		above := lettersAbove(last)
		return above > 0 && above+last.letters() >= minParagraphLetters
	})
}

// continues reports whether a row may be the next line of a paragraph.
func (r *row) continues(line *row) bool {
	leading := (r.box.MidY() - line.box.MidY()) / line.height()
	return r.box.OverlapX(line.box) > 0 && leading > 1 && leading < maxLeading
}
