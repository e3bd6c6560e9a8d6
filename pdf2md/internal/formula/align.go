package formula

import (
	"cmp"
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// stack is the equations of one display, from the top down.
type stack []*equation

// groupAligned stacks the equations that follow each other with their relations in line.
func groupAligned(equations []*equation) []stack {
	// Separate displays have a blank line between them.
	const maxGapEms = 1.1
	var stacks []stack
	for _, e := range equations {
		at := slices.IndexFunc(stacks, func(s stack) bool {
			last := s[len(s)-1]
			_, aligned := append(slices.Clip(s), e).anchor()
			return e.base > last.base && e.box.Y0-last.box.Y1 < maxGapEms*e.size && aligned
		})
		if at < 0 {
			stacks = append(stacks, stack{e})
		} else {
			stacks[at] = append(stacks[at], e)
		}
	}
	return stacks
}

// anchor returns the place at which every equation has a relation, or goes on
// with a sign after it.
func (s stack) anchor() (x float64, ok bool) {
	for _, n := range s[0].items {
		if n.class == relation && !slices.ContainsFunc(s[1:], func(e *equation) bool { return e.cutAt(n.box.X0) < 0 }) {
			return n.box.X0, true
		}
	}
	return 0, false
}

// cutAt returns the index of the item that is aligned at x, or -1.
func (e *equation) cutAt(x float64) int {
	if first := e.items[0]; first.class == binary && first.box.X0 > x-0.2*e.size && first.box.X0 < x+4*e.size {
		return 0
	}
	return slices.IndexFunc(e.items, func(n *node) bool { return n.class == relation && near(n.box.X0, x, 0.1*e.size) })
}

func (s stack) bounds() (box page.Rect) {
	for _, e := range s {
		box = box.Union(e.box)
	}
	return box
}

// numbered cuts a stack after each equation that has a number, since a display
// can have only one. A part's number is its first equation's tag.
func numbered(s stack, lines []*text.Line, taken map[*text.Line]bool) []stack {
	box := s.bounds()
	var items pool
	for _, e := range s {
		items = append(items, e.items...)
	}
	first, last := seqRange(items)
	var parts []stack
	rest := s
	for _, l := range lines {
		// A number with no room beside its formula goes on the next line.
		beside := l.Box.MidY() > box.Y0 && l.Box.Y0 < box.Y1+l.Size()/2 && (l.Box.X1 > box.X1-l.Size()/2 || l.Box.X1 < box.X0-2*l.Size())
		if len(rest) == 0 || !beside || taken[l] || !isTag(l) || !isDrawnNext(first, last, l, lines) {
			continue
		}
		nearest := slices.MinFunc(rest, func(a, b *equation) int {
			return cmp.Compare(math.Abs(a.base-l.Baseline), math.Abs(b.base-l.Baseline))
		})
		end := slices.Index(rest, nearest) + 1
		rest[0].tag = l
		parts, rest = append(parts, rest[:end]), rest[end:]
	}
	if len(parts) == 0 {
		return []stack{s}
	}
	final := len(parts) - 1
	parts[final] = slices.Concat(parts[final], rest)
	return parts
}

func (s stack) tex() string {
	x, aligned := s.anchor()
	if len(s) == 1 {
		return s[0].tex(spaced)
	}
	rows := make([]string, len(s))
	for i, e := range s {
		cut := 0
		if aligned {
			cut = e.cutAt(x)
		}
		if rows[i] = "&" + write(e.items[cut:], spaced); cut > 0 {
			rows[i] = write(e.items[:cut], spaced) + " " + rows[i]
		}
	}
	return environment("aligned", rows)
}

// display makes the line for a stack, and notes the lines that it replaces.
func (f *Found) display(s stack, taken map[*text.Line]bool) (whole *text.Line, lines []*text.Line) {
	w := text.Word{Text: s.tex(), Box: s.bounds(), Baseline: s[0].base, Style: f.reader.body, Marks: text.Math}
	for _, e := range s {
		lines = append(lines, e.lines...)
	}
	if tag := s[0].tag; tag != nil {
		w.Text += ` \tag{` + tagPattern().FindStringSubmatch(tag.String())[1] + "}"
		w.Box, lines = w.Box.Union(tag.Box), append(lines, tag)
	}
	for _, l := range lines {
		w.Glyphs, taken[l] = w.Glyphs+int32(l.Glyphs()), true //nolint:gosec // a line is short
	}
	return text.NewLine([]text.Word{w}, lines[0].Seq), lines
}
