package field

import (
	"slices"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Form is a printed form, or a stretch of one.
type Form struct {
	// Parts are in reading order.
	Parts []Part
	// Leaders are the dots and underscores that were left out.
	Leaders []*text.Line
}

// IsFloat is true, since a form is read as a whole, and its rules are its own.
func (*Form) IsFloat() bool { return true }

// Part is a field, a title or a table.
type Part struct {
	Box page.Rect
	// Label is lines that wrap; the last ends in the value's first line. Value is its further lines.
	Label, Value []*text.Line
	Role         Role
	// Table is nil for any other part.
	Table *region.Proposal

	// number is that of a field with a box to itself, or empty.
	number string
}

// Role is what a part's label names.
type Role int

// The roles.
const (
	// Plain labels name their values, or are instructions.
	Plain Role = iota
	// Title stands out in its type, and may name the form or a section.
	Title
	// Bar names a section on a strip of colour.
	Bar
)

// read takes a sheet apart.
func (s *sheet) read() *Form {
	s.readDrawnTicks()
	s.readLoneBoxes()
	parts := s.takeTables()
	s.readChecks()
	s.nameTicks()
	for _, e := range s.readEntries() {
		parts = append(parts, s.partOf(e))
	}
	for _, l := range s.turned {
		// It names the band that it runs along, and so is read at the band's start.
		parts = append(parts, Part{Box: page.Rect{X0: l.Box.X0, Y0: l.Box.Y0, X1: l.Box.X1, Y1: l.Box.Y0 + l.Size()}, Label: []*text.Line{l}})
	}
	return &Form{Parts: byNumbers(s.ordered(parts)), Leaders: s.leaders}
}

func (s *sheet) partOf(e *entry) Part {
	part := Part{Box: e.box(), Role: s.roleOf(e), number: s.boxNumber(e)}
	for _, p := range e.label {
		part.Label = append(part.Label, p.Line)
	}
	for _, row := range rowsOf(e.values) {
		part.Value = append(part.Value, joinValues(row))
	}
	if len(e.label) == 0 || len(e.values) == 0 {
		return part
	}
	last := *e.label[len(e.label)-1].Line
	if at := slices.IndexFunc(e.values, func(p *piece) bool { return !isSign(p) }); at >= 0 && e.values[at].typed {
		last.Words = withColon(last.Words)
	}
	last.Words, last.Box = slices.Concat(last.Words, part.Value[0].Words), last.Box.Union(part.Value[0].Box)
	part.Label[len(e.label)-1], part.Value = &last, part.Value[1:]
	return part
}

func withColon(label []text.Word) []text.Word {
	label = slices.Clone(label)
	last := &label[len(label)-1]
	if end := cue.Last(last.Text); !last.Is(text.Super|text.Math) && (end == ')' || end == '#' || unicode.In(end, unicode.Letter, unicode.Digit)) {
		last.Text += ":"
	}
	return label
}

// joinValues makes a line of a row of values, in plain type.
func joinValues(row []*piece) *text.Line {
	var words []text.Word
	for i, p := range row {
		start := len(words)
		words = append(words, plain(p.Words)...)
		if i > 0 && (p.text == "." || row[i-1].text == "." || isCombed(row[i-1], p)) {
			words[start].Marks |= text.Glued
		}
	}
	return text.NewLine(words, row[0].Seq)
}

// isCombed reports whether two values are letters of one, each in a box of its own.
func isCombed(a, b *piece) bool {
	const maxGapEms = 2.5
	isLetter := func(p *piece) bool { return p.typed && p.Glyphs() == 1 && !isTick(p.text) }
	return isLetter(a) && isLetter(b) && b.Box.X0-a.Box.X1 < maxGapEms*a.Size() && a.cell != b.cell
}

// plain returns words without the type that only says that they were filled in.
func plain(words []text.Word) []text.Word {
	words = slices.Clone(words)
	for i := range words {
		w := &words[i]
		w.Style = &page.Style{Size: w.Style.Size}
		if w.Marks &^= text.Overprinted | text.Underlined; !w.Is(text.Glued) {
			w.Marks &^= text.Super | text.Sub // it only missed its label's baseline
		}
	}
	return words
}

func (s *sheet) roleOf(e *entry) Role {
	const maxLines, maxWords, wrappedGrowth = 2, 14, 1.4
	if len(e.label) == 0 || len(e.label) > maxLines || len(e.values) > 0 || e.isLed() {
		return Plain
	}
	switch first := e.label[0]; {
	case first.boxed:
		return Plain
	case len(e.label) == 1 && len(first.Words) <= maxWords && s.isOnBar(first):
		return Bar
	case first.numbered || cue.EndsSentence(e.label[len(e.label)-1].text) || len(e.label) > 1 && first.Size() < wrappedGrowth*s.print.Size:
		return Plain
	case s.standsOut(first) && !s.namesItsBox(first):
		return Title
	default:
		return Plain
	}
}

// namesItsBox reports whether a piece is only a larger label, in the corner of a box among others or over a column of ticks.
func (s *sheet) namesItsBox(p *piece) bool {
	const maxGrowth = 1.5
	isInCorner := p.Box.X0-p.cell.X0 < p.Size() && hasRoomBelow(p, p)
	isColumnHead := p.cell.Width() < maxTickColumnEms*s.print.Size
	return p.Size() < maxGrowth*s.print.Size && p.cell.X0 > s.box.X0+p.Size() && (isInCorner || isColumnHead)
}

func (s *sheet) standsOut(p *piece) bool {
	const minGrowth = 1.15
	return p.Size() > minGrowth*s.print.Size && (p.Style.Bold || p.Words[0].Bold())
}

// isOnBar reports whether a piece is alone on a shaded strip across the form, or starts on a dark tab at its edge.
func (s *sheet) isOnBar(p *piece) bool {
	const minWidthShare, maxDarkness = 0.8, 0.3
	return slices.ContainsFunc(s.on.Fills, func(f page.Fill) bool {
		if !f.Box.Holds(p.Words[0].Box) || f.Color.IsPaper() || f.Box.Height() > 3*p.Size() {
			return false
		}
		isTab := f.Color.Lightness() < maxDarkness && f.Box.X0 < s.box.X0+2*p.Size()
		return isTab || f.Box.Width() > minWidthShare*s.box.Width() && len(s.within(f.Box)) == 1
	})
}
