package furniture

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// No head or footer has more rows than this, or more parts in a row.
const maxRows, maxParts = 6, 4

// A footer of up to so many rows may follow the text at any height.
const maxTrailingRows = 3

// edge is the rows at the top or the bottom of a page, from the outside in.
type edge struct {
	*leaf
	place Place
	rows  []*row
}

// row is the lines at one height, from left to right.
type row struct {
	edge *edge
	// inner is the next row inwards, or nil.
	inner *row
	lines []*text.Line
	box   page.Rect
	size  float64
	text  string
	// key is its letters, and numbers are its runs of digits.
	key     string
	numbers []string
	// date is its first date that names a month, or "".
	date string
	// isNumber says that it is a page number, and numbered that it is one or has one at an end.
	isNumber, numbered bool
	// page is the value of that number.
	page int
	// depth is the distance from the page's edge to the row's middle.
	depth float64
	// gap is the white space between the row and the next one inwards.
	gap float64
	// innerSize is the size of the text beyond that gap.
	innerSize float64
	// ruled says that a long rule lies in that gap.
	ruled bool
	// tabular says that it has cells, which line up with its neighbour's.
	tabular bool

	twins
}

// newEdge groups the outermost of the lines, which are sorted from the edge in.
// Its rows keep the slice.
func (l *leaf) newEdge(place Place, lines []*text.Line) *edge {
	e := &edge{leaf: l, place: place, rows: make([]*row, 0, maxRows)}
	height := l.sheet.Box.Height()
	for len(lines) > 0 && len(e.rows) < maxRows {
		r, n := &row{edge: e, box: lines[0].Box}, 0
		for ; n < len(lines) && (n == 0 || r.isLevelWith(lines[n])); n++ {
			r.box, r.size = r.box.Union(lines[n].Box), max(r.size, lines[n].Size())
		}
		r.lines, lines = lines[:n:n], lines[n:]
		if r.depth = r.box.MidY(); place == Foot {
			r.depth = l.sheet.Box.Y1 - r.depth
		}
		if mayTrail := place == Foot && len(e.rows) < maxTrailingRows && len(lines) > 0; r.depth > height/3 && !mayTrail {
			break
		}
		if r.gap = height; len(lines) > 0 {
			r.gap, r.innerSize = -r.box.OverlapY(lines[0].Box), lines[0].Size()
		}
		r.ruled = r.hasRuleInside()
		if len(e.rows) > 0 {
			e.rows[len(e.rows)-1].inner = r
		}
		e.rows = append(e.rows, r)
	}
	e.markTabular()
	for _, r := range e.rows {
		r.read()
	}
	return e
}

func (r *row) isLevelWith(l *text.Line) bool {
	return l.Box.OverlapY(r.box) > 0.4*min(l.Box.Height(), r.box.Height())
}

// markTabular finds the rows of a table that reaches the edge. A head may have a
// left and a right part in two rows, but no more than that.
func (e *edge) markTabular() {
	for i := range e.rows {
		if n := e.sharedColumns(i); n > 2 || n == 2 && max(e.sharedColumns(i-1), e.sharedColumns(i+1)) >= 2 {
			e.rows[i].tabular, e.rows[i+1].tabular = true, true
		}
	}
}

// sharedColumns counts the lines of a row that stand over or under one of the next row's.
func (e *edge) sharedColumns(i int) (count int) {
	if i < 0 || i+1 >= len(e.rows) {
		return 0
	}
	r, next := e.rows[i], e.rows[i+1]
	if r.gap > 2*r.size || math.Abs(r.size-next.size) > 0.15*r.size || feature.Share(next.lines, feature.IsLong) == 1 {
		return 0
	}
	for _, l := range next.lines {
		if slices.ContainsFunc(r.lines, func(o *text.Line) bool { return o.Box.OverlapX(l.Box) > 0 }) {
			count++
		}
	}
	return min(count, len(r.lines))
}

func (r *row) read() {
	slices.SortStableFunc(r.lines, func(a, b *text.Line) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
	parts := make([]string, 0, 2*maxParts)
	for _, l := range r.lines {
		parts = append(parts, inDigits(l.String()))
	}
	r.text = strings.Join(parts, " ")
	r.key, r.numbers, r.isNumber = cue.Key(r.text), numbersIn(r.text), cue.IsPageNumber(r.text)
	if slices.ContainsFunc(r.numbers, func(n string) bool { return isYear(cue.Number(n)) }) {
		r.date = cue.SpeltDate(strings.Join(parts, "\t"))
	}
	number := r.text
	if !r.isNumber {
		number = r.numberAtEnd(parts)
	}
	digits, _ := cutDigits(inDigits(number))
	if r.page = cue.Number(digits); isYear(r.page) && cue.Letters(number) == 0 {
		number, r.page = "", 0
	}
	r.numbered = number != ""
}

func isYear(number int) bool {
	const first, last = 1900, 2099
	return number >= first && number <= last
}

// inDigits rewrites the small Roman numeral that ends a line, as in "Page iv".
func inDigits(line string) string {
	at := strings.LastIndexByte(line, ' ') + 1
	if value := cue.Roman(line[at:]); value > 0 && cue.StartsLower(line[at:]) {
		return line[:at] + strconv.Itoa(value)
	}
	return line
}

func (r *row) hasRuleInside() bool {
	sheet, reach := r.edge.sheet, min(r.gap, 2*r.edge.em)
	from, to := r.box.Y1-0.2*r.size, r.box.Y1+reach
	if r.edge.place == Foot {
		from, to = r.box.Y0-reach, r.box.Y0
	}
	return slices.ContainsFunc(sheet.Rules, func(rule page.Rule) bool {
		return rule.Box.Width() > sheet.Box.Width()/2 && from <= rule.Box.MidY() && rule.Box.MidY() <= to
	})
}

// isSetOff reports whether the row stands apart from the next one inwards.
func (r *row) isSetOff() bool {
	em := max(r.edge.em, min(r.size, r.innerSize))
	isOutermostNumber := r.isNumber && r == r.edge.rows[0] && (r.gap > 0.3*em || r.repeated > 0)
	return r.gap > 0.8*em || r.ruled && r.gap > 0.4*em || isOutermostNumber || r.endsRecurringRows()
}

// endsRecurringRows finds a head or a footer that the text crowds: it recurs
// all the way to the edge, and has the page's number or smaller type.
func (r *row) endsRecurringRows() bool {
	if r.tabular || r.inner != nil && r.inner.repeated > 0 {
		return false
	}
	outer := r.edge.rows[:slices.Index(r.edge.rows, r)+1]
	isUnlikeText := r.size < 0.9*r.innerSize || slices.ContainsFunc(outer, func(o *row) bool { return o.counted > 0 })
	return isUnlikeText && !slices.ContainsFunc(outer, func(o *row) bool { return o.repeated == 0 })
}

// parts counts the row's lines, but for those that a bullet only strings to the one before.
func (r *row) parts() int {
	return 1 + feature.Count(r.lines[1:], func(l *text.Line) bool { return !text.IsBullet(l.Words[0].Text) })
}

// share is the row's depth as a share of the page's height.
func (r *row) share() float64 { return r.depth / r.edge.sheet.Box.Height() }

// numberAtEnd returns the page number that stands apart in a row, or "". The texts are its lines'.
func (r *row) numberAtEnd(texts []string) string {
	if len(r.lines) <= maxParts && !r.tabular {
		number, count := "", 0
		for i, s := range texts {
			// A number close before a title is a section's.
			if cue.IsPageNumber(s) && (i > 0 || r.lines[1].Box.X0-r.lines[0].Box.X1 > 1.5*r.size) {
				number, count = s, count+1
			}
		}
		if count == 1 {
			return number
		}
	}
	first, last := r.lines[0].Words, r.lines[len(r.lines)-1].Words
	return cmp.Or(numberEnding(last), numberEnding(first[:min(2, len(first))]), r.boldNumber(first, last))
}

// numberEnding finds "Page 3", "3 of 9" or a number set off by a bar.
func numberEnding(words []text.Word) string {
	const maxWords = 4
	words = words[max(len(words)-maxWords, 0):]
	if !slices.ContainsFunc(words, func(w text.Word) bool { return mayHaveNumber(w.Text) }) {
		return ""
	}
	for ; len(words) >= 2; words = words[1:] {
		if tail := text.Join(words); cue.IsPageNumber(tail) && strings.ContainsAny(tail, "|Pp/·•") {
			return tail
		}
	}
	return ""
}

// mayHaveNumber reports whether a word has a digit, or no letter but those of a Roman numeral.
func mayHaveNumber(word string) bool {
	isOtherLetter := func(r rune) bool { return unicode.IsLetter(r) && !strings.ContainsRune("ivx", unicode.ToLower(r)) }
	return cue.Digits(word) > 0 || !strings.ContainsFunc(word, isOtherLetter)
}

// boldNumber finds a number that only its weight sets off from the rest of a footer.
func (r *row) boldNumber(first, last []text.Word) string {
	for _, w := range [...]*text.Word{&first[0], &last[len(last)-1]} {
		isPlain := func(l *text.Line) bool { return len(l.Words) > 2 && !l.Style.Bold }
		if r.edge.place == Foot && w.Bold() && cue.Number(w.Text) > 0 && slices.ContainsFunc(r.lines, isPlain) {
			return w.Text
		}
	}
	return ""
}
