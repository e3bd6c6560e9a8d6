package furniture

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
)

// twins counts the nearby pages by what they have in a row's place.
type twins struct {
	// repeated have the same row, but for its page number.
	repeated int
	// counted have a row, of whatever wording, whose page number is in step with this one's.
	counted int
	// renumbered have the same words with another date or serial number.
	renumbered int
	// trailing have the same row as far from their text's end, at another height.
	trailing int
}

// compareRows finds each row's twins, and then the places where they usually are.
func (d *document) compareRows() {
	d.hasLongPageNumbers = slices.ContainsFunc(d.pages[min(1, len(d.pages)):], (*leaf).mirrorsLongNumber)
	for _, l := range d.pages {
		near := l.neighbours()
		for _, other := range near {
			l.head.compare(other.head)
			l.foot.compare(other.foot)
		}
		for _, r := range l.foot.rows {
			r.settleTrailing(len(near))
		}
	}
	d.findSlots()
	d.findTextDepths()
}

func (e *edge) compare(other *edge) {
	later := other.sheet.Number - e.sheet.Number
	trails := e.place == Foot
	for i, r := range e.rows {
		trails = trails && i < min(maxTrailingRows, len(other.rows)) && r.trailsLike(other.rows[i], later)
		for j, o := range other.rows {
			switch {
			case r.isPlacedLike(o, later):
				r.compare(o, later)
			case !trails || i != j:
			case r.text == o.text:
				r.trailing++
			default:
				r.trailing, r.repeated, r.counted = r.trailing+1, r.repeated+1, r.counted+1
			}
		}
	}
}

// isPlacedLike allows for the jitter of a scan where the words and the page's number agree.
func (r *row) isPlacedLike(other *row, later int) bool {
	shift, growth := math.Abs(r.depth-other.depth)/r.size, math.Abs(r.size-other.size)/r.size
	if shift <= 0.5 && growth <= 0.1 {
		return true
	}
	return shift <= 2 && growth <= 0.3 && r.key != "" && r.key == other.key && r.countsOn(other, later)
}

// trailsLike reports whether two rows at the ends of their pages are the same, but for the page's number.
func (r *row) trailsLike(other *row, later int) bool {
	if r.key != other.key || math.Abs(r.size-other.size) > 0.1*r.size {
		return false
	}
	isRenumbered := len(r.numbers) != len(other.numbers) || r.differsIn(other, later, minSerialDigits)
	skipsPages := r.numbered && other.numbered && len(r.key) > 2 && (other.page-r.page)*later > 0 && len(r.lines) == 1
	return r.text == other.text && len(r.key) > 2 || !isRenumbered && (r.countsOn(other, later) || skipsPages)
}

// settleTrailing takes a row with no page number for a footer only if most nearby pages end with it.
func (r *row) settleTrailing(neighbours int) {
	switch pages := r.repeated + r.trailing; {
	case r.counted > 0 || r.trailing == 0:
	case pages > 1 && 2*pages > neighbours:
		r.repeated = pages
	default:
		r.trailing = 0
	}
}

// compare notes how a row resembles one that is some pages later.
func (r *row) compare(other *row, later int) {
	if r.isRedated(other) {
		r.renumbered++
		return
	}
	counts := r.countsOn(other, later)
	if counts && (r.key == other.key || r.numbered && other.numbered) {
		r.counted++
	}
	switch {
	case r.isNumber && other.isNumber:
		r.repeated++
	case r.key != other.key || r.key == "" && (r.text != other.text || r.numbers == nil) || len(r.numbers) != len(other.numbers):
	case !r.differsIn(other, later, 1):
		r.repeated++
	case r.differsIn(other, later, minSerialDigits):
		r.renumbered++
	}
}

// isRedated reports whether two rows have the same words around different dates.
func (r *row) isRedated(other *row) bool {
	undated := func(r *row) string { return cue.Key(strings.Replace(r.text, r.date, "", 1)) }
	return r.date != "" && other.date != "" && r.date != other.date && undated(r) == undated(other)
}

// A shorter number that changes is a chapter's or a section's.
const minSerialDigits = 4

// differsIn reports whether two rows of one wording differ in a number of at
// least so many digits, other than the page's.
func (r *row) differsIn(other *row, later, digits int) bool {
	for i, n := range r.numbers {
		if n != other.numbers[i] && cue.Digits(n) >= digits && !r.isInStep(n, other.numbers[i], later) {
			return true
		}
	}
	return false
}

// countsOn reports whether a number of one row has grown with the pages in the other.
func (r *row) countsOn(other *row, later int) bool {
	if r.text == other.text {
		return false
	}
	return slices.ContainsFunc(r.numbers, func(n string) bool {
		return slices.ContainsFunc(other.numbers, func(o string) bool { return r.isInStep(n, o, later) })
	})
}

// isInStep compares two numbers that may be pages', such as "7", "7/12" or "3-7".
func (r *row) isInStep(number, other string, later int) bool {
	counts := func(a, b string) bool {
		page := r.edge.pageNumber(a)
		return page > 0 && page+later == r.edge.pageNumber(b)
	}
	a, isShort := splitNumber(number)
	b, isOtherShort := splitNumber(other)
	inStep := a[1] == b[1] && counts(a[0], b[0]) || a[0] == b[0] && counts(a[1], b[1]) && b[1] != ""
	if !isShort || !isOtherShort || !inStep {
		return false
	}
	label, _, _ := strings.Cut(r.text, number)
	return !cue.EndsInSerialLabel(label)
}

// The pages of a gazette or a journal's volume run to this many digits, but so do the numbers of bills.
const longPageDigits = 5

// pageNumber returns the value of digits that may count pages, or 0.
func (d *document) pageNumber(digits string) int {
	if d.hasLongPageNumbers && len(digits) == longPageDigits {
		value, _ := strconv.Atoi(digits)
		return value
	}
	return cue.Number(digits)
}

// mirrorsLongNumber reports whether the page before ends its head with a long
// number, and this one starts with the next. Only page numbers change sides so.
func (l *leaf) mirrorsLongNumber() bool {
	before := l.pages[l.index-1].head.rows
	if len(before) == 0 || len(l.head.rows) == 0 {
		return false
	}
	first, _, _ := strings.Cut(l.head.rows[0].text, " ")
	value, err := strconv.Atoi(first)
	return err == nil && len(first) == longPageDigits && strings.HasSuffix(before[0].text, " "+strconv.Itoa(value-1))
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isNotDigit(r rune) bool { return !isDigit(r) }

// numbersIn returns the runs of digits in s, with the signs that join them, as in "3/9" and "1,200.50".
func numbersIn(s string) (numbers []string) {
	const joiners = ".,/-–:"
	for {
		start := strings.IndexFunc(s, isDigit)
		if start < 0 {
			return numbers
		}
		rest := strings.TrimLeftFunc(s[start:], func(r rune) bool { return isDigit(r) || strings.ContainsRune(joiners, r) })
		numbers, s = append(numbers, strings.TrimRightFunc(s[start:len(s)-len(rest)], isNotDigit)), rest
	}
}

// splitNumber returns the first two runs of digits in a number, and whether it has no more.
func splitNumber(number string) (runs [2]string, isAll bool) {
	runs[0], number = cutDigits(number)
	runs[1], number = cutDigits(number)
	return runs, number == ""
}

// cutDigits returns the first run of digits in s, and what follows it.
func cutDigits(s string) (digits, rest string) {
	s = strings.TrimLeftFunc(s, isNotDigit)
	rest = strings.TrimLeftFunc(s, isDigit)
	return s[:len(s)-len(rest)], rest
}
