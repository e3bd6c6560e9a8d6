package formula

import (
	"cmp"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The parts of a display are at most two quads and a space apart.
const maxDisplayGapEms = 2.6

// equation is one line of a display.
type equation struct {
	*row
	box   page.Rect
	lines []*text.Line
	// mathWidth is how much of its width is formulas.
	mathWidth float64
	tag       *text.Line
}

// Display is a displayed formula.
type Display struct {
	// Line is one Math word, whose box covers all of the formula.
	Line *text.Line
}

// IsFloat is true, since text flows around a display.
func (Display) IsFloat() bool { return true }

// candidate is the equations of one display, among a page's lines.
type candidate struct {
	stack
	found *Found
	among []*text.Line
}

// A run of numbered equations lines up like a table. One with no number may be a table's cell, or a label.
var displayClues = clue.NewTable("formula", -0.5,
	clue.For(clue.Decisive, "has an equation number", func(c candidate) bool { return c.stack[0].tag != nil }),
	clue.Against(clue.Decisive, "is a line of a paragraph", func(c candidate) bool { return c.found.isInParagraph(c.stack[0], c.among) }),
)

// Propose offers the displayed formulas among a page's lines.
func (f *Found) Propose(p *feature.Page) (proposals []*region.Proposal) {
	lines := p.Lines
	taken := map[*text.Line]bool{}
	var equations []*equation
	for _, l := range lines {
		if f.passages[l] == nil || taken[l] {
			continue
		}
		if e := f.equationAt(l, lines, taken); e != nil {
			equations = append(equations, e)
			for _, part := range e.lines {
				taken[part] = true
			}
		}
	}
	clear(taken)
	for _, group := range groupAligned(equations) {
		for _, d := range numbered(group, lines, taken) {
			proposal := &region.Proposal{Evidence: displayClues.Weigh(candidate{d, f, lines}), Box: d.bounds()}
			if proposal.Evidence.Wins() {
				line, parts := f.display(d, taken)
				proposal.Box, proposal.Lines, proposal.Content = line.Box, parts, Display{line}
			}
			proposals = append(proposals, proposal)
		}
	}
	return append(proposals, f.given...)
}

// equationAt gathers the lines beside one that has a formula, and returns nil
// if they are mostly prose.
func (f *Found) equationAt(l *text.Line, lines []*text.Line, taken map[*text.Line]bool) *equation {
	start := f.passages[l]
	beside := slices.DeleteFunc(slices.Clone(lines), func(o *text.Line) bool {
		return o != l && (taken[o] || o.Turn != page.Upright || !near(o.Baseline, l.Baseline, 0.3*start.size) || isTag(o) || isSentence(o))
	})
	slices.SortStableFunc(beside, func(a, b *text.Line) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
	first := slices.Index(beside, l)
	last := first
	for first > 0 && areNeighbours(beside[first-1], beside[first], lines) {
		first--
	}
	for last+1 < len(beside) && areNeighbours(beside[last], beside[last+1], lines) {
		last++
	}
	e := &equation{row: &row{base: start.base, size: start.size}, lines: beside[first : last+1]}
	for _, part := range e.lines {
		p := f.passages[part]
		if p == nil {
			nodes := f.reader.read(new([]node), part)
			nodes.placeAccents()
			for _, r := range rowsOf(nodes, maxDisplayGapEms) {
				e.items = append(e.items, r.items...)
			}
			continue
		}
		if e.items = append(e.items, p.items...); len(p.strays) > 0 {
			return nil
		}
		for _, s := range p.spans {
			e.mathWidth += p.items[s.start:s.end].bounds().Width()
		}
	}
	if e.box = e.items.bounds(); !e.items.isReadable() || !e.isMostlyMath() {
		return nil
	}
	return e
}

func areNeighbours(a, b *text.Line, lines []*text.Line) bool {
	return b.Box.X0-a.Box.X1 < maxDisplayGapEms*a.Size() && isDrawnNext(a.Seq, a.Seq, b, lines)
}

// isDrawnNext reports whether no line was drawn between l and a range of the
// drawing order. That tells a part of a display from the next column's text.
func isDrawnNext(first, last int, l *text.Line, lines []*text.Line) bool {
	return !slices.ContainsFunc(lines, func(o *text.Line) bool { return o.Seq > last && o.Seq < l.Seq || o.Seq < first && o.Seq > l.Seq })
}

func isSentence(l *text.Line) bool {
	const maxWords = 5
	count := 0
	for i := range l.Words {
		if !l.Words[i].Is(text.Math | text.Glued) {
			count++
		}
	}
	return count > maxWords
}

// isMostlyMath allows a few words, such as "for all", but none that leads in.
func (e *equation) isMostlyMath() bool {
	const maxWords = 5
	words := e.items.where(isProse)
	first := e.items[0]
	if len(e.items) == 1 {
		return first.built
	}
	if label := e.lines[0].Words[0]; !label.Is(text.Math) && labelPattern().MatchString(label.Text) && len(label.Text) > 1 {
		return false
	}
	leads := isProse(first) && !e.startsWithName()
	return !leads && len(words) <= maxWords && e.mathWidth > 0.3*e.box.Width()
}

// startsWithName reports whether the first words name a quantity, as in "Precision = …", or a function.
func (e *equation) startsWithName() bool {
	at := slices.IndexFunc(e.items, func(n *node) bool { return n.class != word })
	if at < 1 || !isLatin(e.items[0].char()) {
		return false
	}
	isDefined := e.items[at].tex == "=" && e.items.has(func(n *node) bool { return n.built })
	return isDefined || at == 1 && isName(e.items, 0)
}

// isInParagraph reports whether an equation is only a line of running text: it
// starts where the text above or below it does, with no more space than lines have.
func (f *Found) isInParagraph(e *equation, lines []*text.Line) bool {
	const maxPitchEms = 1.6
	return slices.ContainsFunc(lines, func(l *text.Line) bool {
		if l.Box.OverlapX(e.box) <= 0 || slices.Contains(e.lines, l) || near(l.Baseline, e.base, 0.5*e.size) {
			return false
		}
		gap := max(e.box.Y0-l.Baseline-descentEms*e.size, l.Baseline-ascentEms*e.size-e.box.Y1)
		isText := len(l.Words) > 2 || f.passages[l] == nil && len(l.Words[0].Text) > maxProductLetters
		hangs := len(l.Words) > 2 && l.Baseline < e.base && near(l.Words[1].Box.X0, e.box.X0, 0.05*e.size) // under an item's text
		starts := near(l.Box.X0, e.box.X0, 0.15*e.size) || hangs
		wraps := l.Baseline < e.base && l.Box.Width() > 18*e.size && l.Box.X0 > e.box.X0 && l.Box.X0 < e.box.X0+2.5*e.size
		return isText && (starts || wraps) && gap < (maxPitchEms-ascentEms-descentEms)*e.size
	})
}

var (
	tagPattern   = lazy.Pattern(`^\(((?:[A-Z]{1,3}[.-]?)?\d{1,3}(?:[.-]\d{1,3}){0,2}[a-z]?)\)$`)
	labelPattern = lazy.Pattern(`^\(?(?:\d{1,2}|[a-z]|[ivx]{1,4})[.)]$`)
)

// isTag reports whether a line is an equation's number.
func isTag(l *text.Line) bool {
	const maxWords = 5
	isBracketed := len(l.Words) <= maxWords && strings.HasPrefix(l.Words[0].Text, "(") && strings.HasSuffix(l.Words[len(l.Words)-1].Text, ")")
	return isBracketed && tagPattern().MatchString(l.String())
}
