// Package pair finds stacks of labels with their values beside them, as at the
// head of an invoice. Read as columns, they would give all the labels first.
package pair

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/clue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/region"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// Joined holds a line for each label and its value.
type Joined []*text.Line

// IsFloat is false, since the lines are read with the text around them.
func (Joined) IsFloat() bool { return false }

// The weights are small, so that a clear table keeps its rows.
var clues = clue.NewTable("labels and values", 1,
	clue.Against(clue.Decisive, "has further columns", (*stack).hasMoreColumns),
	clue.Against(clue.Decisive, "its values are running text", (*stack).hasProse),
	clue.Against(clue.Decisive, "is one label, beside mere words", func(s *stack) bool { return len(s.links) == 1 && !hasFigures(s.links[0].value) }),
	clue.Against(clue.Decisive, "its labels have their own text below them", (*stack).headsText),
	clue.For(3, "its labels end in colons", (*stack).hasColons),
	clue.For(1.5, "words stand beside figures", (*stack).namesFigures),
	clue.For(1.5, "its labels differ in type from its values", (*stack).differsInType),
)

const half = 0.5

// Propose offers each stack of labels and values.
func Propose(p *feature.Page) (proposals []*region.Proposal) {
	stacks := findStacks(p)
	// From the right, so that a stack knows whether its neighbours are labels themselves.
	labels := map[*text.Line]bool{}
	for _, s := range slices.Backward(stacks) {
		s.labels = labels
		if slices.ContainsFunc(s.links, func(k link) bool { return labels[k.value] }) {
			continue
		}
		evidence := clues.Weigh(s)
		if !evidence.Wins() {
			proposals = append(proposals, &region.Proposal{Evidence: evidence, Box: s.box()})
			continue
		}
		proposals = append(proposals, s.proposal(evidence))
		for _, k := range s.links {
			labels[k.label] = true
		}
	}
	return proposals
}

func (s *stack) proposal(evidence clue.Evidence) *region.Proposal {
	var lines []*text.Line
	var joined Joined
	for _, k := range s.links {
		line := text.NewLine(slices.Concat(k.label.Words, k.value.Words), k.label.Seq)
		line.IsPair = true
		lines, joined = append(lines, k.label, k.value), append(joined, line)
	}
	return &region.Proposal{Evidence: evidence, Box: s.box(), Lines: lines, Content: joined}
}

func (s *stack) box() (box page.Rect) {
	for _, k := range s.links {
		box = box.Union(k.label.Box).Union(k.value.Box)
	}
	return box
}

func (s *stack) share(test func(link) bool) float64 { return feature.Share(s.links, test) }

func (s *stack) hasColons() bool {
	return s.share(func(k link) bool { return endsInColon(k.label) }) > half
}

func (s *stack) hasProse() bool {
	return s.share(func(k link) bool { return feature.IsLong(k.value) || s.on.IsProse(k.value) }) >= half
}

func hasFigures(l *text.Line) bool {
	return slices.ContainsFunc(l.Words, func(w text.Word) bool { return cue.Digits(w.Text) > 0 })
}

func (s *stack) namesFigures() bool {
	const maxFiguredLabels = 0.34 // as in "VAT 20%"
	return len(s.links) > 1 && s.share(func(k link) bool { return hasFigures(k.label) }) < maxFiguredLabels &&
		s.share(func(k link) bool { return hasFigures(k.value) }) >= half
}

func (s *stack) differsInType() bool {
	first := s.links[0]
	differs := first.label.Style.Bold != first.value.Style.Bold || first.label.Style.Color != first.value.Style.Color
	isLikeFirst := func(k link) bool { return k.label.Style == first.label.Style && k.value.Style == first.value.Style }
	return len(s.links) > 1 && differs && s.share(isLikeFirst) == 1
}

// hasMoreColumns reports whether the rows go on beyond the values, with anything but another label.
func (s *stack) hasMoreColumns() bool {
	hasColons := s.hasColons()
	return s.share(func(k link) bool {
		goesOn := k.after != nil && !s.labels[k.after] && (!hasColons || cue.Letters(k.after.String()) < 2)
		return goesOn || k.opener != nil && !hasColons && cue.Letters(k.opener.String()) < 2
	}) >= half
}

// headsText reports whether most labels stand right above a line that has no value of its own.
func (s *stack) headsText() bool {
	return s.hasColons() && s.share(func(k link) bool {
		em := k.label.Size()
		below := page.Rect{X0: k.label.Box.X0, X1: k.label.Box.X0 + em, Y0: k.label.Baseline + em/2, Y1: k.label.Baseline + em}
		for l := range feature.LinesNear(s.on.Lines, below) {
			isLabel := endsInColon(l) || cue.IsField(l.String()) || slices.ContainsFunc(s.links, func(o link) bool { return o.label == l })
			if !isLabel && math.Abs(l.Box.X0-below.X0) < em/2 {
				return true
			}
		}
		return false
	}) > half
}
