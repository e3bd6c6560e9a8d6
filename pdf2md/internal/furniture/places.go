package furniture

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// slot is a height at one edge, and a size of type.
type slot struct {
	place       Place
	depth, size int
}

func (r *row) slot() slot {
	return slot{r.edge.place, int(math.Round(2 * r.depth / r.size)), int(math.Round(2 * r.size))}
}

// findSlots finds the places that hold furniture more often than not. A head
// that names a short section is in such a place, though it never recurs.
func (d *document) findSlots() {
	const recurring, apart, other, enough = 4, 1, -2, 5
	const maxSlotShare = 0.25 // what recurs further in follows the text, or is a slide's
	balance, recurs := map[slot]int{}, map[slot]bool{}
	for _, l := range d.pages {
		for _, r := range l.rows {
			switch {
			case r.share() > maxSlotShare:
			case r.repeated+r.counted > 0 && r.isSetOff():
				balance[r.slot()] += recurring
				recurs[r.slot()] = true
			case r.standsAtTop():
				balance[r.slot()] += apart
			default:
				balance[r.slot()] += other
			}
		}
	}
	d.slots = map[slot]bool{}
	for s, b := range balance {
		d.slots[s] = b >= enough && recurs[s]
	}
}

func (r *row) standsAtTop() bool {
	e := r.edge
	isTopmost := e.place == Head && r == e.rows[0] && r.share() < 0.09
	return isTopmost && (r.ruled || r.gap > 1.5*e.em) && r.size < 1.05*e.em
}

// findTextDepths notes how near to each edge the text of each page comes.
func (d *document) findTextDepths() {
	isText := func(r *row) bool { return r.repeated+r.counted == 0 && !r.numbered && !d.slots[r.slot()] }
	for _, l := range d.pages {
		for _, e := range [...]*edge{l.head, l.foot} {
			if at := slices.IndexFunc(e.rows, isText); at >= 0 {
				d.textDepths[e.place] = append(d.textDepths[e.place], e.rows[at].depth)
			}
		}
	}
	slices.Sort(d.textDepths[Head])
	slices.Sort(d.textDepths[Foot])
}

// pagesWithText counts the pages whose text reaches as far out as a row.
func (r *row) pagesWithText() int {
	count, _ := slices.BinarySearch(r.edge.textDepths[r.edge.place], r.depth+r.size/2)
	return count
}

// pagesWithWording counts the pages that have a row's first line as furniture.
func (r *row) pagesWithWording() int { return r.edge.wordings[wordingOf(r.lines[0])] }

// wording is what a line says, digits aside, and in what size.
type wording struct {
	key  string
	size float64
}

func wordingOf(l *text.Line) wording { return wording{cue.Key(l.String()), l.Size()} }

// spot is a wording at one height.
type spot struct {
	wording
	baseline int
}

func spotOf(l *text.Line) spot { return spot{wordingOf(l), int(l.Baseline / l.Size())} }

// countWordings counts what is printed at edges and in margins. That shows furniture
// whose place varies: on a page of another shape, or in a side margin.
func (d *document) countWordings() {
	d.wordings, d.spots, d.met = map[wording]int{}, map[spot]int{}, map[string]bool{}
	seen := map[wording]bool{} // on one page
	for _, l := range d.pages {
		clear(seen)
		for _, m := range l.margins {
			d.spots[m.spot]++
			seen[m.spot.wording] = true
		}
		for _, r := range l.rows {
			if r.repeated > 0 && r.isSetOff() {
				for _, line := range r.lines {
					seen[wordingOf(line)] = true
				}
			}
		}
		for w := range seen {
			d.wordings[w]++
		}
	}
}

// isKnown reports whether a line is a page number, or is furniture on other pages.
func (d *document) isKnown(l *text.Line) bool {
	if cue.IsPageNumber(l.String()) {
		return true
	}
	w := wordingOf(l)
	return w.key != "" && d.wordings[w] > 1
}

// quotesText reports whether all of a row's words are printed again on its page
// or a nearby one, as those of a head that names its section are.
func (r *row) quotesText() bool {
	e := r.edge
	return !slices.ContainsFunc(r.lines, func(l *text.Line) bool {
		key := cue.Key(l.String())
		if rest, isLabelled := cue.Chapter(l.String()); isLabelled {
			key = cue.Key(rest)
		}
		return key != "" && !e.isKnown(l) && !slices.ContainsFunc(append(e.neighbours(), e.leaf), func(near *leaf) bool { return near.prints(key, r) })
	})
}

// prints reports whether a line outside a row has these letters, perhaps after a label.
func (l *leaf) prints(key string, outside *row) bool {
	const maxLabelLetters = len("appendixa")
	return slices.ContainsFunc(l.lines, func(line *text.Line) bool {
		if glyphs := line.Glyphs(); glyphs < len(key)/4 || glyphs > len(key)+2*maxLabelLetters || slices.Contains(outside.lines, line) {
			return false
		}
		return strings.HasSuffix(cue.Key(line.String()), key)
	})
}
