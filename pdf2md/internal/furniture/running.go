package furniture

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

const (
	// Left and right pages may differ, so a row's twin can be two pages away.
	neighbourPages = 2
	// Running text is no larger than this, unless nearly every page has it.
	maxRunningEms = 1.25
	// Further in than this share of the sheet, what recurs is a form letter's text.
	maxRunningDepth = 0.18
	// With this many pages, what does not recur is content.
	enoughPages = 4
)

// markRunning decides how many rows are furniture at one edge of each sheet.
func markRunning(edges []*edge) {
	for i, e := range edges {
		for n, r := range e.rows {
			if !recurs(edges, i, r) {
				break
			}
			if r.isSetOff(e.em) || n == 0 && r.isNumber {
				e.running = n + 1
			}
		}
	}
	slots, wordings := usualSlots(edges), usualWordings(edges)
	for i, e := range edges {
		for n := e.running; n < len(e.rows); n++ {
			r := e.rows[n]
			if r.tabular || !slots[slotOf(r)] && wordings[wordingOf(r)] < 2 {
				break
			}
			if r.isSetOff(e.em) {
				e.running = n + 1
			}
		}
		if len(edges) < enoughPages || i == 0 {
			e.judgeAlone()
		} else if e.running == 0 && len(e.rows) > 0 && e.rows[0].isNumber && e.looksRunning(e.rows[:1]) {
			e.running = 1
		}
	}
}

// recurs reports whether a nearby page has the same row at the same height,
// digits aside.
func recurs(edges []*edge, at int, r *row) bool {
	twins, pages := 0, 0
	for i := max(at-neighbourPages, 0); i < min(at+neighbourPages+1, len(edges)); i++ {
		if i == at {
			continue
		}
		pages++
		if slices.ContainsFunc(edges[i].rows, func(o *row) bool { return r.isTwin(o, edges[i].sheet.Number-edges[at].sheet.Number) }) {
			twins++
		}
	}
	switch {
	case opensChapter(edges[at], r) || cue.IsCaption(r.text) || len(r.lines) > 4 || r.lines[0].Words[0].Is(text.Super):
		return false
	case r.depth > maxRunningDepth*edges[at].sheet.Box.Height() && !r.hasPageNumber():
		return false
	case r.size > maxRunningEms*edges[at].em && !r.isNumber:
		return twins == pages && twins > 1 && r.size < 2*edges[at].em && r.depth < edges[at].sheet.Box.Height()/12
	default:
		return twins > 0
	}
}

// opensChapter reports whether a row is the label above a chapter's title.
func opensChapter(e *edge, r *row) bool {
	title, isLabel := cue.Chapter(strings.TrimRight(r.text, "0123456789 ") + " 1")
	return e.top && isLabel && title == "" && r.depth > e.sheet.Box.Height()/10
}

// isTwin compares a row with one that is some pages later.
func (r *row) isTwin(other *row, later int) bool {
	if math.Abs(r.depth-other.depth) > r.size/2 || math.Abs(r.size-other.size) > 0.1*r.size {
		return false
	}
	if r.key == "" || r.isNumber {
		return r.isNumber && other.isNumber
	}
	if r.tabular && !r.hasPageNumber() {
		return r.text == other.text // the rows of a table differ only in their digits
	}
	return r.key == other.key || r.hasPageNumber() && other.hasPageNumber() && countsOn(r, other, later)
}

// countsOn reports whether a number of one row has grown by step in the other.
func countsOn(r, other *row, step int) bool {
	numbers := func(r *row) []string {
		return strings.FieldsFunc(r.text, func(c rune) bool { return c < '0' || c > '9' })
	}
	later := numbers(other)
	return slices.ContainsFunc(numbers(r), func(n string) bool { return slices.Contains(later, strconv.Itoa(cue.Number(n)+step)) })
}

// slot is a height on the page and a size of type.
type slot struct{ depth, size int }

func slotOf(r *row) slot {
	return slot{int(math.Round(2 * r.depth / r.size)), int(math.Round(2 * r.size))}
}

// usualSlots returns the places that hold furniture more often than not. A
// head that names a short section is in such a place, though it never recurs.
func usualSlots(edges []*edge) map[slot]bool {
	balance := map[slot]int{}
	for _, e := range edges {
		for n, r := range e.rows {
			standsAlone := n == 0 && (r.ruled || r.gap > 1.5*e.em) && r.depth < e.sheet.Box.Height()/11 && r.size < 1.05*e.em
			switch {
			case n < e.running:
				balance[slotOf(r)] += 4
			case standsAlone && e.top:
				balance[slotOf(r)]++
			default:
				balance[slotOf(r)] -= 2
			}
		}
	}
	usual := map[slot]bool{}
	for s, b := range balance {
		usual[s] = b > 4
	}
	return usual
}

// wording is what a row says, digits aside, and in what size.
type wording struct {
	key  string
	size float64
}

func wordingOf(r *row) wording {
	if r.key == "" && !r.isNumber {
		return wording{r.text, r.size}
	}
	return wording{r.key, r.size}
}

// usualWordings counts the furniture found so far, to know it on a page of
// another shape.
func usualWordings(edges []*edge) map[wording]int {
	counts := map[wording]int{}
	for _, e := range edges {
		for _, r := range e.rows[:e.running] {
			counts[wordingOf(r)]++
		}
	}
	return counts
}
