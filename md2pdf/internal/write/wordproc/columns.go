package wordproc

import (
	"math"
	"strings"
	"unicode"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

const (
	// The width of a letter or a figure, on the generous side: the face may be a stand-in.
	letterEms = 0.58
	// How much wider a word is in bold.
	boldWidth = 1.08
	// A longer word, such as an address, is broken rather than squeeze the other columns.
	longestWordEms = 13.0
	// A table's type shrinks to this size before its words break.
	smallestTableSize = 6.0
)

// fitColumns shares a width among the columns as a browser would: each gets its
// longest word, and the rest goes to those with long lines. It also returns
// the size of type, which is smaller if the words do not fit.
func (b *builder) fitColumns(rows []gridRow, width, size float64) ([]float64, float64) {
	columns := len(rows[0].slots)
	words, lines := b.measureColumns(rows, size)
	room := max(width-2*CellPadding*float64(columns), float64(columns))
	if needed := Sum(words); needed*size > room {
		size = min(size, max(math.Floor(room/needed*2)/2, smallestTableSize))
	}
	ems := room / size
	widths := make([]float64, columns)
	for x := range widths {
		share := lines[x] * ems / Sum(lines)
		if Sum(words) >= ems {
			share = words[x] * ems / Sum(words)
		} else if Sum(lines) > ems {
			share = words[x] + (lines[x]-words[x])*(ems-Sum(words))/(Sum(lines)-Sum(words))
		}
		widths[x] = (share*size + 2*CellPadding) * max(width, 1) / (room + 2*CellPadding*float64(columns))
	}
	return widths, size
}

// measureColumns returns each column's longest word and longest line, in ems.
func (b *builder) measureColumns(rows []gridRow, size float64) (words, lines []float64) {
	const longestLineEms = 60 // or one long cell would take the whole table
	words, lines = make([]float64, len(rows[0].slots)), make([]float64, len(rows[0].slots))
	for _, row := range rows {
		for x := 0; x < len(row.slots); {
			columns := span(row.slots[x:])
			word, line := b.measureCell(row.slots[x].node, size)
			if row.header {
				word *= boldWidth
			}
			for end := x + columns; x < end; x++ {
				words[x] = max(words[x], word/float64(columns), 1)
				lines[x] = max(lines[x], min(line, longestLineEms)/float64(columns), words[x])
			}
		}
	}
	return words, lines
}

func (b *builder) measureCell(cell *html.Node, size float64) (word, line float64) {
	if cell == nil {
		return 0, 0
	}
	for text := range strings.Lines(dom.Text(cell)) {
		if line = max(line, ems(text)); cell.DataAtom == atom.Td && IsValue(text) {
			word = max(word, ems(text))
		}
		for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ' ' || isWide(r) }) {
			word = max(word, ems(field))
		}
	}
	for _, image := range dom.Find(cell, atom.Img) {
		width, _ := b.Size(image, b.Sheet.TextWidth(), b.Sheet.Height)
		word, line = max(word, min(width/size, longestWordEms/2)), max(line, width/size)
	}
	return min(word, longestWordEms), line
}

// IsValue reports whether text is one that should stay on a line, such as "19 February 2026" or a phone number.
func IsValue(text string) bool {
	const longestValue, mostWords = 25, 2
	words := strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	return len(strings.TrimSpace(text)) <= longestValue && strings.ContainsFunc(text, unicode.IsDigit) && len(words) <= mostWords
}

// ems estimates the width of text, from whether each character is wide, narrow, a capital or ordinary.
func ems(text string) (width float64) {
	for _, r := range strings.TrimSpace(text) {
		switch {
		case isWide(r), strings.ContainsRune("mwMW%—", r):
			width++
		case strings.ContainsRune(" .,:;'’!|()ijlI", r):
			width += letterEms * 0.6
		case unicode.IsUpper(r):
			width += letterEms * 1.25
		default:
			width += letterEms * 1.08
		}
	}
	return width
}

func isWide(r rune) bool {
	const firstIdeograph = 0x2e80 // spares other scripts the search
	return r >= firstIdeograph && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul)
}
