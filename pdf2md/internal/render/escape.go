package render

import (
	"bytes"
)

// special marks the bytes that can start markup in the middle of a line.
var special = [256]bool{
	'\\': true, '*': true, '_': true, '~': true, '`': true, '$': true, '[': true, ']': true, '<': true,
	'&': true, '|': true, '!': true, '#': true, '(': true, ':': true, '^': true, '@': true, '.': true,
	'=': true, '%': true, '{': true,
}

// escaper decides which characters of a draft's literals need a backslash.
type escaper struct {
	*draft
	literal                             // the one being written
	later                               []literal
	stars, underscores, tildes, dollars pairing
	backticks, brackets                 verdict
	lastAngle                           int // the offset of the last ">"
	firstBracket, lastBracket           int // of the first "[" and the last "]"
}

// verdict is an answer that is worked out on first use.
type verdict struct{ known, escape bool }

const unknown = -2 // an offset that has not been looked for

func appendEscaped(out []byte, d *draft) []byte {
	e := escaper{draft: d, lastAngle: unknown, firstBracket: unknown, lastBracket: unknown}
	copied := 0
	for n, l := range d.literals {
		e.literal, e.later, e.brackets = l, d.literals[n+1:], verdict{}
		blockMarker := e.blockMarker()
		for i := l.start; i < l.end; {
			c := d.text[i]
			if !special[c] && i != blockMarker {
				i++
				continue
			}
			end := i + 1
			if isOneOf(c, "*_~`$#") {
				end = i + runLength(d.text[i:l.end])
			}
			if i == blockMarker || e.isMisread(i, end) {
				out = append(out, d.text[copied:i]...)
				for ; i < end; i++ {
					out = append(out, '\\', c)
				}
				copied = end
			}
			i = end
		}
	}
	return append(out, d.text[copied:]...)
}

// isMisread reports whether text[i:end], one character or a row of the same,
// would be taken for inline markup.
func (e *escaper) isMisread(i, end int) bool {
	if e.hasMath && e.text[i] == '$' {
		return true // it could pair with a formula's
	}
	if e.startsDialect(i) {
		return true
	}
	next := e.at(end)
	switch e.text[i] {
	case '\\':
		return isPunct(next) || next == '\n' || end == e.end || next == ' ' && e.mayStartAddress(end+1)
	case '*', '_', '~', '$':
		return e.isDelimiter(i, end)
	case '`':
		return e.backticksPair()
	case '[', ']':
		return e.isLinkBracket(i)
	case '<':
		return e.opensTag(i)
	case '&':
		return isEntity(e.text[i:e.end])
	case '|':
		return e.place == inCell
	case '#':
		return e.place == inHeading && end == len(e.text) && isSpace(e.at(i-1))
	case '!':
		return e.startsImage(i)
	case '(':
		return i == e.start && e.at(i-1) == ']'
	case '^':
		return i == e.start && e.at(i-1) == '['
	case ':':
		return i == e.start && e.at(i-1) == ']' && e.startsNoteDefinition(i) || e.startsEmoji(i) || e.startsAddress(i)
	case '.':
		return e.startsAddress(i)
	case '@':
		return e.emailTakesMarkup(i)
	default:
		return false
	}
}

// startsImage reports whether the "!" at i stands before one of our links.
func (e *escaper) startsImage(i int) bool {
	if i+1 < e.end {
		return e.at(i+2) == '^' // goldmark takes any "!x^1]" for a note's mark
	}
	isNote := e.at(i+2) == '^' && (len(e.later) == 0 || e.later[0].start != i+2)
	return e.at(i+1) == '[' && !isNote
}

func (e *escaper) isLinkBracket(i int) bool {
	if e.inside&linked != 0 {
		if !e.brackets.known {
			text := e.text[e.start:e.end]
			risky := bytes.Contains(text, []byte("](")) || bytes.Contains(text, []byte("[^")) || bytes.Contains(text, []byte("]:")) ||
				bytes.Contains(text, []byte("![["))
			e.brackets = verdict{true, risky || !isBalanced(string(text), '[', ']')}
		}
		return e.brackets.escape
	}
	if e.firstBracket == unknown {
		e.firstBracket, e.lastBracket = bytes.IndexByte(e.text, '['), bytes.LastIndexByte(e.text, ']')
	}
	if e.text[i] == '[' {
		return e.at(i+1) == '^' && i < e.lastBracket
	}
	return e.at(i+1) == '(' && 0 <= e.firstBracket && e.firstBracket < i
}

// opensTag reports whether the "<" at i could start HTML or an autolink.
func (e *escaper) opensTag(i int) bool {
	if e.lastAngle == unknown {
		e.lastAngle = bytes.LastIndexByte(e.text, '>')
	}
	if e.lastAngle < i {
		return false
	}
	name := countWhile(e.text[i+1:], isEmailNameByte)
	return startsTag(e.at(i+1)) || name > 0 && e.at(i+1+name) == '@'
}

func startsTag(c byte) bool { return isLetter(c) || isOneOf(c, "/!?") }

func isEmailNameByte(c byte) bool { return isAlnum(c) || isOneOf(c, ".!#$%&'*+/=?^_`{|}~-") }

// startsNoteDefinition reports whether the colon at i follows a note's mark that starts a line.
func (e *escaper) startsNoteDefinition(i int) bool {
	return e.place == inParagraph && e.at(bytes.LastIndexByte(e.text[:i], '[')-1) == '\n'
}

// startsEmoji reports whether a word such as ":smile:" starts at i.
func (e *escaper) startsEmoji(i int) bool {
	if before := e.at(i - 1); isAlnum(before) || before == ':' {
		return false
	}
	name := countWhile(e.text[i+1:e.end], func(c byte) bool { return isLower(c) || isDigit(c) || isOneOf(c, "_+-") })
	return name > 0 && e.at(i+1+name) == ':'
}
