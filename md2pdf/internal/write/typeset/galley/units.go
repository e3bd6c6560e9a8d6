package galley

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/bidi"
	"github.com/rivo/uniseg"
	classes "golang.org/x/text/unicode/bidi"

	"github.com/mdbridge/mdbridge/md2pdf/internal/write/typeset/shape"
)

// unit is the least that a line is made of: a word, or the part of one that has one pen and one direction.
type unit struct {
	span  *span
	word  *shape.Word
	width float64
	kind  unitKind
	// level is odd where the text runs from right to left.
	level int8
	// breaks says that a line may end after it, and joint that this is within a compound or an address.
	breaks, joint bool
}

type unitKind uint8

const (
	wordUnit unitKind = iota
	spaceUnit
	lineEnd
	// fixedUnit is an object, padding or an anchor.
	fixedUnit
)

func kindOf(character byte) unitKind {
	switch character {
	case '\n':
		return lineEnd
	case ' ':
		return spaceUnit
	}
	return wordUnit
}

func (u *unit) turned() bool { return u.level%2 == 1 }

const softHyphen = "\u00ad"

// split cuts the content into units, and shapes them.
func (t *text) split() {
	content := string(t.content)
	levels, breaks := t.levels(content), opportunities(content, t.verbatim)
	for i := range t.spans {
		s := &t.spans[i]
		level := func(at int) int8 {
			if levels == nil {
				return 0
			}
			return levels[min(at, len(levels)-1)]
		}
		if s.padding > 0 || s.anchor != "" {
			t.units = append(t.units, unit{span: s, kind: fixedUnit, width: s.padding, level: level(s.start)})
		}
		for start := s.start; start < s.end; {
			for len(breaks) > 0 && breaks[0] <= start {
				breaks = breaks[1:]
			}
			u, end := unit{span: s, kind: kindOf(content[start]), level: level(start)}, start+1
			limit := s.end
			if len(breaks) > 0 {
				limit = min(limit, breaks[0])
			}
			for u.kind != lineEnd && end < limit && kindOf(content[end]) == u.kind && level(end) == u.level {
				end++
			}
			if u.breaks = len(breaks) > 0 && breaks[0] == end; s.whole && end < s.end && u.kind == wordUnit {
				u.breaks = false
			}
			t.measureUnit(&u, content[start:end])
			t.units, start = append(t.units, u), end
		}
		if s.padding > 0 {
			last := &t.units[len(t.units)-1]
			closing := unit{span: s, kind: fixedUnit, width: s.padding, level: last.level, breaks: last.breaks}
			last.breaks = false
			t.units = append(t.units, closing)
		}
	}
}

func (t *text) measureUnit(u *unit, characters string) {
	switch pen := u.span.pen; {
	case u.span.width > 0:
		u.kind, u.width = fixedUnit, u.span.width
	case u.kind != lineEnd:
		u.word = pen.Face.Shape(characters, u.turned())
		if u.width = u.word.Width * pen.Size; u.kind == spaceUnit {
			u.width += t.frame.look.WordSpacing * t.scale
		}
		u.joint = u.kind == wordUnit && !isIdeographic(characters)
	}
}

// isIdeographic reports whether text ends in a script that has no spaces, and is justified between its characters.
func isIdeographic(characters string) bool {
	last, _ := utf8.DecodeLastRuneInString(characters)
	isCommon, isCompatibility := last >= 0x2e80 && last <= 0x9fff, last >= 0xf900 && last <= 0xfaff
	isFullWidth, isSupplementary := last >= 0xff00 && last <= 0xff60, last >= 0x20000 && last <= 0x3ffff
	return isCommon || isCompatibility || isFullWidth || isSupplementary
}

// opportunities lists the offsets at which a line may start.
// Unicode's rules are slow, so only a word with a character that mayBreakAround goes through them.
func opportunities(content string, verbatim bool) (offsets []int) {
	for start := 0; start < len(content); {
		end := start
		for end < len(content) && content[end] != ' ' && content[end] != '\n' {
			end++
		}
		word := content[start:end]
		if start > 0 && word != "" && (verbatim || !isSpacedPunctuation(content[:start], word)) {
			offsets = append(offsets, start)
		}
		if !verbatim && strings.ContainsFunc(word, mayBreakAround) {
			for rest, state := word, -1; ; {
				if _, rest, _, state = uniseg.FirstLineSegmentInString(rest, state); rest == "" {
					break
				}
				if at := len(word) - len(rest); !staysJoined(word[:at], rest) {
					offsets = append(offsets, start+at)
				}
			}
		}
		start = end + 1
	}
	return offsets
}

// isSpacedPunctuation is true at the space that French puts between a word and some marks, where no line may end.
func isSpacedPunctuation(before, word string) bool {
	return strings.Trim(word, "!?:;»%") == "" || strings.HasSuffix(before, "« ")
}

// staysJoined reports whether a break that Unicode allows within a word would leave a scrap on one side.
func staysJoined(before, after string) bool {
	// The dashes of an option, or the one letter or digit of "x-axis" or "3-way".
	isPrefix := strings.HasSuffix(before, "-") && len(strings.Trim(before, "-(")) <= 1
	// Digits at the end of a word may be a note's mark.
	isMark := strings.Trim(after, "0123456789,") == "" && !isIdeographic(before)
	return isPrefix || isMark
}

func mayBreakAround(r rune) bool {
	const lastAlphabetic = 0x7ff // Latin to Arabic
	if r <= unicode.MaxASCII {
		return r == '-' || r == '/' || r == '?'
	}
	isQuote := r >= '‘' && r <= '„'
	return r == '\u00ad' || r > lastAlphabetic && !isQuote
}

func hasRightToLeft(content string) bool {
	const firstHebrew = 0x590
	return strings.ContainsFunc(content, func(r rune) bool {
		if r < firstHebrew {
			return false
		}
		properties, _ := classes.LookupRune(r)
		class := properties.Class()
		return class == classes.R || class == classes.AL || class == classes.AN
	})
}

// levels returns the embedding level of each byte, or nil if all run from left to right.
func (t *text) levels(content string) (levels []int8) {
	if content == "" || !t.rightToLeft && !hasRightToLeft(content) {
		return nil
	}
	// A mark in front fixes the direction, which would otherwise follow the first letter.
	mark, direction := '\u200e', bidi.LeftToRight
	if t.rightToLeft {
		mark, direction = '\u200f', bidi.RightToLeft
	}
	var paragraph bidi.Paragraph
	for line := range strings.Lines(content) {
		runes := append([]rune{mark}, []rune(strings.ReplaceAll(line, "\n", " "))...)
		runs, end := paragraph.Segment(runes, direction), len(levels)+len(line)
		for i := range runs.NumRuns() {
			run := runs.Run(i)
			for _, r := range runes[max(run.Start, 1):run.End] {
				for range utf8.RuneLen(r) {
					levels = append(levels, int8(run.Level))
				}
			}
		}
		levels = append(levels, make([]int8, max(end-len(levels), 0))...)[:end]
	}
	return levels
}
