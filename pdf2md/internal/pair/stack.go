package pair

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/feature"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// link is a line that may be a label, and the next line at its height.
type link struct {
	label, value *text.Line
	// opener is the line before the label, if that is the only one, and after the line after the value. Either may be nil.
	opener, after *text.Line
}

// stack is links that stand one below another, with their edges in line.
type stack struct {
	on    *feature.Page
	links []link
	// labels are those of the stacks that have won so far.
	labels map[*text.Line]bool
}

// findStacks returns the page's stacks from left to right.
func findStacks(p *feature.Page) (stacks []*stack) {
	// A page with more is a table or a map, and would take long to search.
	const maxStacks = 200
	for lines := p.Lines; len(lines) > 0 && len(stacks) < maxStacks; {
		n := 1
		for n < len(lines) && lines[n].Baseline-lines[0].Baseline < lines[0].Size()/3 {
			n++
		}
		for _, k := range linksOf(lines[:n], p.Typewritten) {
			if at := slices.IndexFunc(stacks, func(s *stack) bool { return s.takes(k) }); at >= 0 {
				stacks[at].links = append(stacks[at].links, k)
			} else {
				stacks = append(stacks, &stack{on: p, links: []link{k}})
			}
		}
		lines = lines[n:]
	}
	slices.SortStableFunc(stacks, func(a, b *stack) int { return cmp.Compare(a.links[0].label.Box.X0, b.links[0].label.Box.X0) })
	return stacks
}

// linksOf returns the links among lines at one height.
func linksOf(level []*text.Line, typewritten bool) (links []link) {
	const maxValueSize = 1.4 // of the label's
	if len(level) < 2 {
		return nil
	}
	level = slices.DeleteFunc(slices.Clone(level), func(l *text.Line) bool { return l.Turn != page.Upright })
	slices.SortStableFunc(level, func(a, b *text.Line) int { return cmp.Compare(a.Box.X0, b.Box.X0) })
	for i := 0; i+1 < len(level); i++ {
		k := link{label: level[i], value: level[i+1]}
		if k.value.Size() > maxValueSize*k.label.Size() || !mayBeLabel(k.label, typewritten) || !mayBeValue(k.value) {
			continue
		}
		if i == 1 {
			k.opener = level[0]
		}
		if i+2 < len(level) {
			k.after = level[i+2]
		}
		links = append(links, k)
	}
	return links
}

func mayBeLabel(l *text.Line, typewritten bool) bool {
	const maxWords = 6
	if len(l.Words) > maxWords || l.Style.Mono && !typewritten || text.IsBullet(l.Words[0].Text) || text.RightToLeft(l.Words) {
		return false
	}
	wording := l.String()
	isField := strings.Contains(wording, ": ") && !endsInColon(l)
	isFormula := l.Words[0].Is(text.Math) || strings.Contains(wording, "=")
	return cue.Letters(wording) > 1 && !isFormula && !cue.StartsLower(wording) && !isField && !cue.IsCaption(wording)
}

func mayBeValue(l *text.Line) bool {
	return !endsInColon(l) && !text.IsBullet(l.Words[0].Text) && !cue.IsField(l.String())
}

func endsInColon(l *text.Line) bool {
	return strings.ContainsRune(":：", cue.Last(l.Words[len(l.Words)-1].Text))
}

// takes reports whether a link is the stack's next. A value of a few lines may lie between.
func (s *stack) takes(k link) bool {
	const maxStepEms = 4
	last := s.links[len(s.links)-1]
	em := k.label.Size()
	step := k.label.Baseline - last.label.Baseline
	isInLine := func(a, b *text.Line) bool {
		return math.Abs(a.Box.X0-b.Box.X0) < em/2 || math.Abs(a.Box.X1-b.Box.X1) < em/2
	}
	return step > em/2 && step < maxStepEms*em && isInLine(last.label, k.label) && isInLine(last.value, k.value)
}
