package field

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// piece is a part of a line that is all label or all value, and lies in one cell.
type piece struct {
	*text.Line
	text string
	cell page.Rect
	// worded says that it has a word, and is more than figures and signs.
	worded bool
	// typed says that it was filled in, and not printed with the form.
	typed bool
	// led says that a leader follows it, and dots counts that leader's glyphs.
	led  bool
	dots int
	// boxed says that it starts with a check box, which is either ticked or empty.
	boxed bool
	// numbered says that it starts with the number of a form's line.
	numbered bool
	owner    *entry
}

// newPiece makes a piece of some words, which it shares and never changes.
func newPiece(words []text.Word, seq int) *piece {
	p := &piece{}
	p.set(words, seq)
	return p
}

func (p *piece) set(words []text.Word, seq int) {
	const script = text.Super | text.Sub
	// Words that are all raised or lowered only missed the baseline of a neighbour.
	isShifted := words[0].Is(script) && !slices.ContainsFunc(words, func(w text.Word) bool { return !w.Is(script) })
	if isShifted || words[0].Is(text.Glued) {
		words = slices.Clone(words)
		words[0].Marks &^= text.Glued
		for i := 0; isShifted && i < len(words); i++ {
			words[i].Marks &^= script
		}
	}
	p.Line = text.NewLine(slices.Clip(words), seq)
	p.text = p.String()
	p.worded = cue.Letters(p.text) > 1 && !isLineNumber(p.text)
}

// isLabel reports whether a piece may name a value.
func (p *piece) isLabel() bool { return p.worded && !p.typed }

var lineNumber = lazy.Pattern(`^\(?(\d{1,3}( ?[a-z])?|\d{1,2}\.\d{1,2}\.?|[a-zA-Z]\d{0,2}|[ivx]{2,4})[.)]?$`)

// isLineNumber reports whether s is like "7", "12 a", "b" or "(ii)".
func isLineNumber(s string) bool { return len(s) <= len("(viii)") && lineNumber().MatchString(s) }

// sheet is a part of a page, cut into pieces.
type sheet struct {
	*ruling
	on  *feature.Page
	box page.Rect
	// lines are those that the pieces and the leaders were cut from.
	lines []*text.Line
	// pieces are sorted by baseline.
	pieces  []*piece
	leaders []*text.Line
	turned  []*text.Line
	// print is the type that most labels have.
	print *page.Style
	// printEnd is the place in drawing order of the last label or small print.
	printEnd int
}

func newSheet(p *feature.Page, r *ruling, box page.Rect) *sheet {
	s := &sheet{ruling: r, on: p, box: box, lines: p.Within(box)}
	s.pieces = make([]*piece, 0, len(s.lines))
	for _, l := range s.lines {
		if l.Turn == page.Upright {
			s.cut(l)
		} else {
			s.turned = append(s.turned, l)
		}
	}
	for _, p := range s.pieces {
		p.cell = s.cellOf(p.Box)
	}
	slices.SortStableFunc(s.pieces, func(a, b *piece) int { return cmp.Compare(a.Baseline, b.Baseline) })
	s.markLed()
	s.markTyped()
	return s
}

func (s *sheet) cellOf(box page.Rect) page.Rect { return s.cellAt(box.MidX(), box.MidY(), s.box) }

// cut parts a line at its leaders, at walls, and where a value starts or ends.
func (s *sheet) cut(l *text.Line) {
	words, start := partLeaders(l.Words), 0
	endPiece := func(end int) {
		if start < end {
			s.pieces = append(s.pieces, newPiece(words[start:end], l.Seq))
		}
		start = end
	}
	for i := range words {
		if isLeaderAt(words, i) && !s.isDecimalPoint(l) {
			endPiece(i)
			s.leaders, start = append(s.leaders, text.NewLine(words[i:i+1], l.Seq)), i+1
		} else if i > start && s.partsWords(&words[i-1], &words[i]) {
			endPiece(i)
		}
	}
	endPiece(len(words))
}

// isDecimalPoint reports whether a line is a lone dot that a box prints between two figures.
func (s *sheet) isDecimalPoint(l *text.Line) bool {
	if len(l.Words) > 1 || l.Words[0].Text != "." {
		return false
	}
	var before, after bool
	for other := range feature.LinesNear(s.on.Lines, l.Box) {
		if isLevel(other.Box, l.Box) && other.Box.OverlapX(l.Box) > -other.Size() {
			before = before || other.Box.X1 < l.Box.X1 && unicode.IsDigit(cue.Last(other.String()))
			after = after || other.Box.X0 > l.Box.X0 && unicode.IsDigit(cue.First(other.String()))
		}
	}
	return before && after
}

func (s *sheet) partsWords(a, b *text.Word) bool {
	if isBoxGlyph(a.Text) || isBoxGlyph(b.Text) {
		return true
	}
	const minScriptLetters = 3 // a longer word is no note's mark
	script := a
	if b.Is(text.Super | text.Sub) {
		script = b
	}
	if (a.Marks^b.Marks)&(text.Super|text.Sub) != 0 && !b.Is(text.Glued) && cue.Letters(script.Text) >= minScriptLetters {
		return true
	}
	margin := a.Style.Size / 4
	return s.hasWall(a.Box.X1-margin, b.Box.X0+margin, b.Box.MidY()) || changesHand(a, b)
}

// changesHand reports whether one of two neighbours in a line may be printed, and the other typed.
func changesHand(a, b *text.Word) bool {
	if a.Is(text.Entered) || b.Is(text.Entered) {
		return a.Is(text.Entered) != b.Is(text.Entered)
	}
	isOneWord := b.Is(text.Glued) && unicode.IsLetter(cue.Last(a.Text)) && unicode.IsLower(cue.First(b.Text))
	isScript := b.Is(text.Glued) && (a.Marks|b.Marks)&(text.Super|text.Sub) != 0 && !strings.HasSuffix(a.Text, ":")
	if a.Style == b.Style || isOneWord || isScript {
		return false
	}
	growth := b.Style.Size / a.Style.Size
	isLarger := growth > minValueGrowth && growth < maxValueGrowth && cue.Letters(b.Text)+cue.Digits(b.Text) > 0
	return a.Style.Mono != b.Style.Mono || isLarger && (cue.Letters(a.Text) > 0 || strings.HasSuffix(a.Text, ":"))
}

func (s *sheet) markLed() {
	for _, leader := range s.leaders {
		if p := s.leftOf(leader.Box, (*piece).isLabel); p != nil {
			p.led, p.dots = true, p.dots+leader.Glyphs()
		}
	}
}

func anyPiece(*piece) bool { return true }

// leftOf returns the nearest piece that passes a test, at a box's height and before it.
func (s *sheet) leftOf(box page.Rect, test func(*piece) bool) (found *piece) {
	for _, p := range s.near(box) {
		if p.Box.X0 >= box.X0 || p.Box.MidX() >= box.MidX() || !isLevel(p.Box, box) || !test(p) {
			continue
		}
		isStacked := found != nil && found.Box.OverlapX(p.Box) > p.Size() && !isLevel(found.Box, p.Box)
		if found == nil || isStacked && p.Box.OverlapY(box) > found.Box.OverlapY(box) || !isStacked && p.Box.X0 > found.Box.X0 {
			found = p
		}
	}
	return found
}

// rightOf returns the nearest piece at a box's height and after it.
func (s *sheet) rightOf(box page.Rect) (found *piece) {
	for _, p := range s.near(box) {
		if p.Box.X0 > box.MidX() && isLevel(p.Box, box) && (found == nil || p.Box.X0 < found.Box.X0-p.Size()/2) {
			found = p
		}
	}
	return found
}

// near returns the pieces at about a box's height.
func (s *sheet) near(box page.Rect) []*piece {
	slack := 2 * s.on.Em
	first := s.firstAt(box.Y0 - slack)
	return s.pieces[first:max(first, s.firstAt(box.Y1+slack))]
}

// firstAt returns the index of the first piece whose baseline is not above y.
func (s *sheet) firstAt(y float64) int {
	return sort.Search(len(s.pieces), func(i int) bool { return s.pieces[i].Baseline >= y })
}

// within returns the pieces whose middles lie in a box.
func (s *sheet) within(box page.Rect) (held []*piece) {
	for _, p := range s.near(box) {
		if box.Holds(p.Box) {
			held = append(held, p)
		}
	}
	return held
}

func (s *sheet) remove(gone ...*piece) {
	s.pieces = slices.DeleteFunc(s.pieces, func(p *piece) bool { return slices.Contains(gone, p) })
}

// byCell groups pieces by their cells.
func byCell(pieces []*piece) (cells [][]*piece) {
	index := make(map[page.Rect]int, len(pieces))
	for _, p := range pieces {
		at, isKnown := index[p.cell]
		if !isKnown {
			at, cells = len(cells), append(cells, nil)
			index[p.cell] = at
		}
		cells[at] = append(cells[at], p)
	}
	return cells
}

func (p *piece) endsInColon() bool { return strings.ContainsRune(":：", cue.Last(p.text)) }
