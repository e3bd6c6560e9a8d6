// Package text turns a page's glyphs into words and lines.
package text

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
)

// A word's box has the same height whatever its letters are.
const (
	ascentEms  = 0.75
	descentEms = 0.2
)

// Word is glyphs in one style with no space between them.
type Word struct {
	Text     string
	Box      page.Rect
	Baseline float64
	Style    *page.Style
	Link     *page.Link
	Tag      *page.Tag
	Glyphs   int32 // how many of the page's glyphs it owns
	Marks    Marks
}

// Marks is a set of facts about a word.
type Marks uint16

// The marks.
const (
	// Glued means that no space parts the word from the one before it.
	Glued Marks = 1 << iota
	// Super is raised small text.
	Super
	// Sub is lowered small text.
	Sub
	// Struck and Underlined words have a rule through or below them.
	Struck
	Underlined
	// Overprinted text was drawn twice, or stroked, to look bold.
	Overprinted
	// Drawn is a bullet that was a shape, not a glyph.
	Drawn
	// Display text is in small capitals or spaced out, as headings often are.
	Display
	// Highlighted and Commented words have a reader's mark, or one of the sheet's Comments.
	Highlighted
	Commented
	// Math is a whole formula, whose text is LaTeX.
	Math
	// AfterClip means that the text before the word was cut off, as at the edge of a spreadsheet's cell.
	AfterClip
	// Entered words were filled into a form.
	Entered
)

// Is reports whether the word has any of the marks.
func (w *Word) Is(marks Marks) bool { return w.Marks&marks != 0 }

// Bold reports whether the word looks bold.
func (w *Word) Bold() bool { return w.Style.Bold || w.Is(Overprinted) }

// Line is words on one baseline, from left to right, with no gap as wide as a
// gutter. A row of a table, or of a page in columns, is several lines.
type Line struct {
	Words    []Word
	Box      page.Rect
	Baseline float64
	// Style is the one that most of the line's letters have.
	Style *page.Style
	// Turn is Upright for all but a few labels. Otherwise Box is where the line
	// lies on the sheet, and the words' boxes are on the sheet turned by Turn.
	Turn page.Turn
	// IsPair says that the line is a label and its value, which stood apart.
	IsPair bool
	// Seq is the line's place in drawing order.
	Seq int
	// joined is the text that the words were cut from. They may have changed since.
	joined string
}

// NewLine measures a line of at least one word.
func NewLine(words []Word, seq int) *Line {
	line := &Line{Words: words, Seq: seq}
	line.measure()
	return line
}

func (l *Line) measure() {
	main := mainWord(l.Words)
	l.Style, l.Baseline, l.Box = main.Style, main.Baseline, main.Box
	for i := range l.Words {
		box := &l.Words[i].Box
		l.Box.X0, l.Box.X1 = min(l.Box.X0, box.X0), max(l.Box.X1, box.X1)
	}
}

// mainWord returns the first word in the style that covers the most width.
func mainWord(words []Word) *Word {
	type share struct {
		first *Word
		width float64
	}
	shares := make([]share, 0, 8)
	best := 0
	for i := range words {
		w := &words[i]
		at := 0
		for at < len(shares) && shares[at].first.Style != w.Style {
			at++
		}
		if at == len(shares) {
			shares = append(shares, share{first: w})
		}
		if !w.Is(Super | Sub | Drawn) {
			shares[at].width += w.Box.Width()
		}
		if shares[at].width > shares[best].width {
			best = at
		}
	}
	return shares[best].first
}

// Size is the em of the line's main style.
func (l *Line) Size() float64 { return l.Style.Size }

// String returns the words in reading order, with single spaces.
func (l *Line) String() string {
	if len(l.Words) > 1 && spell(l.Words, l.joined) {
		return l.joined
	}
	return Join(l.Words)
}

// spell reports whether Join would give s, at far less than its cost.
func spell(words []Word, s string) (same bool) {
	for i := range words {
		if i > 0 && !words[i].Is(Glued) {
			if s, same = strings.CutPrefix(s, " "); !same {
				return false
			}
		}
		if s, same = strings.CutPrefix(s, words[i].Text); !same {
			return false
		}
	}
	return s == ""
}

// Glyphs counts the page's glyphs that the line owns.
func (l *Line) Glyphs() int {
	count := 0
	for i := range l.Words {
		count += int(l.Words[i].Glyphs)
	}
	return count
}

// Join returns the words' text, with a space before each that is not glued.
func Join(words []Word) string {
	if len(words) == 1 {
		return words[0].Text
	}
	size := len(words)
	for i := range words {
		size += len(words[i].Text)
	}
	var joined strings.Builder
	joined.Grow(size)
	for i := range words {
		if i > 0 && !words[i].Is(Glued) {
			joined.WriteByte(' ')
		}
		joined.WriteString(words[i].Text)
	}
	return joined.String()
}
