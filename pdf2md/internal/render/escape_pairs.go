package render

import (
	"bytes"
	"iter"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// pairing holds where one character could first open a style and last close it.
// A row of that character is harmless unless it has a partner between the two.
type pairing struct {
	known                   bool
	firstOpener, lastCloser int
}

// backticksPair reports whether a literal row of backticks could find a partner.
func (e *escaper) backticksPair() bool {
	if !e.backticks.known {
		e.backticks = verdict{true, e.hasCode}
		seen := map[int]bool{}
		for start, end := range rowsOf(e.text, '`') {
			// A fence is escaped at a line's start, and then is a row of single backticks.
			e.backticks.escape = e.backticks.escape || seen[end-start] || end-start >= 3
			seen[end-start] = true
		}
	}
	return e.backticks.escape
}

// isDelimiter reports whether the row text[i:end] could pair with another.
func (e *escaper) isDelimiter(i, end int) bool {
	c := e.text[i]
	if e.at(i-1) == c || e.at(end) == c {
		return true // it touches our own delimiter
	}
	opens, closes := e.roles(i, end)
	switch c {
	case '*':
		return (opens || closes) && e.inside&(doc.Bold|doc.Italic) != 0 ||
			opens && i < e.lastStarOpener || e.pairs(&e.stars, i, opens, closes)
	case '~':
		return (opens || closes) && e.inside&doc.Struck != 0 ||
			opens && i < e.lastTildeOpener || e.pairs(&e.tildes, i, opens, closes)
	case '_':
		return e.pairs(&e.underscores, i, opens, closes)
	default:
		return e.pairs(&e.dollars, i, opens, closes)
	}
}

func (e *escaper) pairs(p *pairing, i int, opens, closes bool) bool {
	if !opens && !closes {
		return false
	}
	if !p.known {
		*p = e.findPairing(e.text[i])
	}
	return opens && i < p.lastCloser || closes && i > p.firstOpener
}

func (e *escaper) findPairing(c byte) pairing {
	p := pairing{known: true, firstOpener: len(e.text)}
	parts := e.literals
	if c == '$' {
		// Maths may end inside what we meant as code or as an address.
		parts = []literal{{end: len(e.text)}}
	}
	for _, part := range parts {
		for start, end := range rowsOf(e.text[part.start:part.end], c) {
			opens, closes := e.roles(part.start+start, part.start+end)
			if opens {
				p.firstOpener = min(p.firstOpener, part.start+start)
			}
			if closes {
				p.lastCloser = part.start + start
			}
		}
	}
	return p
}

// roles reports what some reader lets the row text[start:end] do.
func (e *escaper) roles(start, end int) (opens, closes bool) {
	before, after := spaceClass, spaceClass
	if r, size := utf8.DecodeLastRune(e.text[:start]); size > 0 {
		before = classOf(r)
	}
	if r, size := utf8.DecodeRune(e.text[end:]); size > 0 {
		after = classOf(r)
	}
	switch e.text[start] {
	case '$':
		// These are not maths: "$5-$10", "df$a + df$b", "$HOME/$USER". But "$n$th" is.
		previous, next := e.at(start-1), e.at(end)
		display := end-start > 1
		return display || next == '`' || after != spaceClass && !isAlnum(previous),
			display || previous == '`' || before != spaceClass && (isLower(next) || !isAlnum(next))
	case '_':
		return mayFlank(after, before) && before != wordClass, mayFlank(before, after) && after != wordClass
	default:
		eitherWay := e.text[start] == '*' && e.touchesCJK(start, end)
		return eitherWay || mayFlank(after, before), eitherWay || mayFlank(before, after)
	}
}

// rowsOf yields the start and the end of each series of c.
func rowsOf(text []byte, c byte) iter.Seq2[int, int] {
	return func(yield func(start, end int) bool) {
		for end := 0; ; {
			i := bytes.IndexByte(text[end:], c)
			if i < 0 {
				return
			}
			start := end + i
			end = start + runLength(text[start:])
			if !yield(start, end) {
				return
			}
		}
	}
}
