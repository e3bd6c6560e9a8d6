package form

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/internal/lazy"
	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

var blank = lazy.Pattern(`_{2,}|\.{4,}|…{2,}`)

// erase removes what the page prints where an entry goes: the outline of a box,
// the blank that a value fills, or a flattened copy of the value.
func (f *filler) erase(field page.Annotation) {
	if isBox(field) {
		f.eraseArt(field.Box.Grow(0.3*field.Box.Width(), 0.3*field.Box.Height()))
	} else if field.Text == "" {
		return
	}
	f.Lines = slices.DeleteFunc(f.Lines, func(l *text.Line) bool {
		if l.Turn != page.Upright || !isLevel(l.Box, field.Box) || l.Box.OverlapX(field.Box) <= 0 {
			return false
		}
		isCopy := field.Box.Holds(l.Box) && l.String() == field.Text
		var kept []text.Word
		for _, w := range l.Words {
			var rest []text.Word
			switch {
			case isCopy || isBox(field) && field.Box.Holds(w.Box) && w.Box.Width() < 2*field.Box.Width() && cue.Letters(w.Text) <= 1:
			case w.Box.OverlapX(field.Box) > 0:
				rest = withoutBlank(w, field.Box)
			default:
				rest = []text.Word{w}
			}
			for _, part := range rest {
				w.Glyphs -= part.Glyphs
			}
			if kept = append(kept, rest...); w.Glyphs > 0 {
				f.Borders = append(f.Borders, text.NewLine([]text.Word{w}, l.Seq))
			}
		}
		if len(kept) > 0 {
			kept[0].Marks &^= text.Glued
			*l = *text.NewLine(kept, l.Seq)
		}
		return len(kept) == 0
	})
}

// withoutBlank returns what a word such as "Name:_____," has on either side of a field.
func withoutBlank(w text.Word, field page.Rect) (rest []text.Word) {
	at := blank().FindStringIndex(w.Text)
	if at == nil {
		return []text.Word{w}
	}
	before, after := w, w
	before.Text, after.Text = w.Text[:at[0]], w.Text[at[1]:]
	before.Glyphs = min(int32(utf8.RuneCountInString(before.Text)), w.Glyphs)
	after.Glyphs = min(int32(utf8.RuneCountInString(after.Text)), w.Glyphs-before.Glyphs)
	letter := w.Box.Width() / float64(max(w.Glyphs, 1))
	before.Box.X1 = max(min(w.Box.X0+letter*float64(before.Glyphs), field.X0), w.Box.X0+letter)
	after.Box.X0 = w.Box.X1 - letter*float64(after.Glyphs)
	for _, part := range [...]text.Word{before, after} {
		if strings.TrimSpace(part.Text) != "" {
			rest = append(rest, part)
		}
	}
	return rest
}

func (f *filler) eraseArt(box page.Rect) {
	f.Rules = slices.DeleteFunc(f.Rules, func(r page.Rule) bool { return box.Contains(r.Box) })
	f.Fills = slices.DeleteFunc(f.Fills, func(m page.Fill) bool { return box.Contains(m.Box) })
	f.Shapes = slices.DeleteFunc(f.Shapes, func(m page.Shape) bool { return box.Contains(m.Box) })
}
