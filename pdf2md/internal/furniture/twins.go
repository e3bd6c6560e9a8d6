package furniture

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// twins counts the nearby pages by what they have in a row's place.
type twins struct {
	// repeated have the same row, but for its page number.
	repeated int
	// counted have a row, of whatever wording, whose page number is in step with this one's.
	counted int
	// renumbered have the same words with another date or serial number.
	renumbered int
}

// compareRows finds each row's twins, and then the places where they usually are.
func (d *document) compareRows() {
	for _, l := range d.pages {
		for _, other := range l.neighbours() {
			l.head.compare(other.head)
			l.foot.compare(other.foot)
		}
	}
	d.findSlots()
}

func (e *edge) compare(other *edge) {
	later := other.sheet.Number - e.sheet.Number
	for _, r := range e.rows {
		for _, o := range other.rows {
			if math.Abs(r.size-o.size) > 0.1*r.size {
				continue
			}
			followsText := e.place == Foot && r == e.rows[0] && o == other.rows[0] && r.key == o.key && r.countsOn(o, later)
			if followsText || math.Abs(r.depth-o.depth) <= r.size/2 {
				r.compare(o, later)
			}
		}
	}
}

// compare notes how a row resembles one that is some pages later.
func (r *row) compare(other *row, later int) {
	counts := r.countsOn(other, later)
	if counts && (r.key == other.key || r.numbered && other.numbered) {
		r.counted++
	}
	switch {
	case r.isNumber && other.isNumber:
		r.repeated++
	case r.key != other.key || r.key == "" && r.text != other.text || len(r.numbers) != len(other.numbers):
	case !r.differsIn(other, later, 1):
		r.repeated++
	case r.differsIn(other, later, minSerialDigits):
		r.renumbered++
	}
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
	counts := func(a, b string) bool { return cue.Number(a) > 0 && cue.Number(a)+later == cue.Number(b) }
	a, b := strings.FieldsFunc(number, isNotDigit), strings.FieldsFunc(other, isNotDigit)
	inStep := len(a) == 1 && len(b) == 1 && counts(a[0], b[0]) ||
		len(a) == 2 && len(b) == 2 && (a[0] == b[0] && counts(a[1], b[1]) || a[1] == b[1] && counts(a[0], b[0]))
	if !inStep {
		return false
	}
	label, _, _ := strings.Cut(r.text, number)
	return !cue.EndsInSerialLabel(label)
}

func isNotDigit(r rune) bool { return r < '0' || r > '9' }

// numbersIn returns the runs of digits in s, with the signs that join them, as in "3/9" and "1,200.50".
func numbersIn(s string) (numbers []string) {
	for _, field := range strings.FieldsFunc(s, func(r rune) bool { return isNotDigit(r) && !strings.ContainsRune(".,/-–:", r) }) {
		if number := strings.TrimFunc(field, isNotDigit); number != "" {
			numbers = append(numbers, number)
		}
	}
	return numbers
}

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
	balance := map[slot]int{}
	for _, l := range d.pages {
		for _, r := range slices.Concat(l.head.rows, l.foot.rows) {
			switch {
			case r.repeated+r.counted > 0 && r.isSetOff():
				balance[r.slot()] += recurring
			case r.standsAtTop():
				balance[r.slot()] += apart
			default:
				balance[r.slot()] += other
			}
		}
	}
	d.slots = map[slot]bool{}
	for s, b := range balance {
		d.slots[s] = b >= enough
	}
}

func (r *row) standsAtTop() bool {
	e := r.edge
	return e.place == Head && r == e.rows[0] && (r.ruled || r.gap > 1.5*e.em) && r.share() < 0.09 && r.size < 1.05*e.em
}

// wording is what a line says, digits aside, and in what size.
type wording struct {
	key  string
	size float64
}

func wordingOf(l *text.Line) wording { return wording{cue.Key(l.String()), l.Size()} }

// countWordings serves to know furniture on a page of another shape, and in a side margin.
func (d *document) countWordings() {
	d.wordings, d.met = map[wording]int{}, map[string]bool{}
	for _, l := range d.pages {
		lines := l.marginLines()
		for _, r := range slices.Concat(l.head.rows, l.foot.rows) {
			if r.repeated > 0 && r.isSetOff() {
				lines = append(lines, r.lines...)
			}
		}
		seen := map[wording]bool{}
		for _, line := range lines {
			if w := wordingOf(line); !seen[w] {
				seen[w], d.wordings[w] = true, d.wordings[w]+1
			}
		}
	}
}

// isKnown reports whether a line is a page number, or is furniture on other pages.
func (d *document) isKnown(l *text.Line) bool {
	w := wordingOf(l)
	return cue.IsPageNumber(l.String()) || w.key != "" && d.wordings[w] > 1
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

// isOnTemplate reports whether the page is one of a batch of bills or payslips:
// a nearby page has most of its lines, and several with other numbers.
func (l *leaf) isOnTemplate() bool {
	if l.template == nil {
		l.template = new(slices.ContainsFunc(l.neighbours(), l.sharesTemplate))
	}
	return *l.template
}

func (l *leaf) sharesTemplate(other *leaf) bool {
	const minShare, minRenumbered = 0.6, 2
	mayDiffer, renumbered := int((1-minShare)*float64(len(l.lines))), 0
	for _, line := range l.lines {
		switch twin := other.lineAt(line); {
		case twin == nil || !sameLetters(line, twin):
			if mayDiffer--; mayDiffer < 0 {
				return false
			}
		case twin.String() != line.String() && !cue.IsPageNumber(line.String()):
			renumbered++
		}
	}
	// The pages of a long table of figures are alike too.
	isWorded := func(line *text.Line) bool { return cue.Letters(line.String()) > 2 }
	return renumbered >= minRenumbered && feature.Share(l.lines, isWorded) > 0.4 && !l.countsWith(other)
}

// countsWith reports whether two pages have numbers that make them pages of one document.
func (l *leaf) countsWith(other *leaf) bool {
	numbered := func(l *leaf) []*row {
		return slices.DeleteFunc(slices.Concat(l.head.rows, l.foot.rows), func(r *row) bool { return !r.numbered })
	}
	return slices.ContainsFunc(numbered(l), func(r *row) bool {
		return slices.ContainsFunc(numbered(other), func(o *row) bool { return r.countsOn(o, other.sheet.Number-l.sheet.Number) })
	})
}

func (l *leaf) lineAt(line *text.Line) *text.Line {
	for other := range feature.LinesNear(l.lines, line.Box) {
		if line.Box.Holds(other.Box) {
			return other
		}
	}
	return nil
}

func sameLetters(a, b *text.Line) bool {
	return unicode.IsLetter(cue.First(a.Words[0].Text)) == unicode.IsLetter(cue.First(b.Words[0].Text)) && cue.Key(a.String()) == cue.Key(b.String())
}
