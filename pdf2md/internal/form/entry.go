package form

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// The widths of entered text, which has no font to measure.
const letterEms, spaceEms = 0.5, 0.25

var boxGlyphs = map[page.AnnotationKind]string{page.Unchecked: "☐", page.Checked: "☒"}

// enter adds a field's words to its label's line, or as a line of their own.
func (f *filler) enter(field page.Annotation, to label) {
	words := wordsOf(cmp.Or(boxGlyphs[field.Kind], field.Text))
	if len(words) == 0 {
		return
	}
	box, l := field.Box, to.line
	if l == nil {
		em := f.plain.Size
		baseline := min(box.MidY(), box.Y0+em) + 0.3*em
		setWords(words, f.plain, baseline, box, text.RightToLeft(words))
		f.Lines = append(f.Lines, text.NewLine(words, f.seqNear(box)))
	} else {
		f.join(l, words, field, to.above)
	}
	for _, w := range words {
		f.Glyphs, f.Entered = f.Glyphs+int(w.Glyphs), f.Entered+int(w.Glyphs)
	}
}

// wordsOf returns a value's words from left to right. The last word of each of its
// lines carries a newline, so that the whole value can be one line of the sheet.
func wordsOf(value string) (words []text.Word) {
	for line := range strings.Lines(value) {
		if len(words) > 0 && !strings.HasSuffix(words[len(words)-1].Text, "\n") {
			words[len(words)-1].Text += "\n"
		}
		for word := range strings.FieldsFuncSeq(line, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }) {
			words = append(words, text.Word{Text: word, Glyphs: int32(utf8.RuneCountInString(word)), Marks: text.Entered})
		}
	}
	if len(words) == 0 {
		return nil
	}
	return text.Logical(words) // which is its own inverse
}

// setWords gives words their boxes, from one end of the room, and narrower if
// they would not fit.
func setWords(words []text.Word, style *page.Style, baseline float64, room page.Rect, fromRight bool) {
	ems := -spaceEms
	for _, w := range words {
		ems += letterEms*float64(w.Glyphs) + spaceEms
	}
	em, x := min(style.Size, room.Width()/ems), room.X0
	if fromRight {
		x = room.X1 - ems*em
	}
	for i := range words {
		w := &words[i]
		w.Style, w.Baseline = style, baseline
		w.Box = page.Rect{X0: x, X1: x + em*letterEms*float64(w.Glyphs), Y0: baseline - 0.75*style.Size, Y1: baseline + 0.2*style.Size}
		x = w.Box.X1 + em*spaceEms
	}
}

// join sets words right next to their label, so that nothing can come between.
func (f *filler) join(l *text.Line, words []text.Word, field page.Annotation, above bool) {
	room, space, rightToLeft := field.Box, spaceEms*l.Size(), text.RightToLeft(l.Words)
	at := slices.IndexFunc(l.Words, func(w text.Word) bool { return w.Box.MidX() > room.MidX() })
	switch {
	case above && rightToLeft:
		at = 0
	case above || at < 0:
		at = len(l.Words)
	}
	switch {
	case isBox(field):
	case at == len(l.Words):
		room.X0 = l.Box.X1 + space
		room.X1 = max(room.X1, room.X0+space)
	case at == 0:
		room.X1 = l.Box.X0 - space
		room.X0 = min(room.X0, room.X1-space)
	}
	setWords(words, regular(l.Style), l.Baseline, room, at == 0 && !isBox(field))
	if isBox(field) {
		words[0].Box.X1 = room.X1
	}
	for i := range words {
		words[i].Tag = l.Words[max(at-1, 0)].Tag
	}
	if !isBox(field) && at == len(l.Words) && !rightToLeft && f.isName(l, field.Box) {
		if end := cue.Last(l.Words[at-1].Text); end == ')' || unicode.In(end, unicode.Letter, unicode.Digit) {
			l.Words[at-1].Text += ":"
		}
		last := &words[len(words)-1]
		if text.RightToLeft(words) {
			last = &words[0]
		}
		last.Text += "\n" // the next label starts a line
	}
	if at < len(l.Words) {
		next := &l.Words[at]
		if next.Marks &^= text.Glued; strings.ContainsRune(",.;:)", cue.First(next.Text)) {
			next.Marks |= text.Glued
		}
	}
	l.Words = slices.Insert(slices.Clip(l.Words), at, words...)
	l.Box.X0, l.Box.X1 = min(l.Box.X0, words[0].Box.X0), max(l.Box.X1, words[len(words)-1].Box.X1)
}

// isName reports whether a label is a name for its field, and not the start
// of a sentence that the value completes.
func (f *filler) isName(l *text.Line, field page.Rect) bool {
	const maxWords = 6
	s := l.String()
	if len(l.Words) > maxWords || cue.StartsLower(s) || cue.Letters(s) < 2 {
		return false
	}
	_, next := f.beside(field)
	if next == nil || next == l || next.Box.X0-field.X1 > 2*l.Size() {
		return true
	}
	readsOn := cue.StartsLower(next.String()) || unicode.IsPunct(cue.First(next.String()))
	return !readsOn
}

// seqNear returns the place in drawing order of the last line before a box.
func (f *filler) seqNear(box page.Rect) (seq int) {
	for _, l := range f.Lines {
		if l.Box.Y0 < box.Y1 && l.Box.X0 < box.X1 {
			seq = max(seq, l.Seq)
		}
	}
	return seq
}
