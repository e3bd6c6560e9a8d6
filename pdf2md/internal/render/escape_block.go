package render

import "bytes"

const noMarker = -1

// blockMarker returns the offset of the character that would make the current
// literal start a block, or noMarker.
func (e *escaper) blockMarker() int {
	if e.place == inHeading && e.start == 0 && startsTaskBox(e.text) {
		return 0 // goldmark finds a box in a list item's heading, too
	}
	if e.place != inParagraph || e.at(e.start-1) != '\n' {
		return noMarker
	}
	rest := e.text[e.start:]
	line, _, _ := bytes.Cut(rest, []byte("\n"))
	if digits := countWhile(line, isDigit); digits > 0 {
		const maxDigits = 9
		end := e.start + digits
		if digits <= maxDigits && isOneOf(e.at(end), ".)") && isSpace(e.at(end+1)) {
			return end
		}
		return noMarker
	}
	if startsBlock(line) || isRule(line, e.start > 0) || e.start == 0 && startsBracketBlock(rest) {
		return e.start
	}
	if at := dialectMarker(line); at != noMarker {
		return e.start + at
	}
	return noMarker
}

// startsBlock reports whether a line starts like a heading, quote, list item,
// fence, formula or block of HTML.
func startsBlock(line []byte) bool {
	length := runLength(line)
	spaceFollows := length == len(line) || line[length] == ' '
	switch line[0] {
	case '>':
		return true
	case '#':
		return length <= 6 && spaceFollows
	case '-', '+', '*':
		return length == 1 && spaceFollows
	case '`', '~':
		return length >= 3
	case '$':
		return length >= 2
	case '<':
		return len(line) > 1 && startsTag(line[1])
	default:
		return false
	}
}

// isRule reports whether a line could be a thematic break or, under another
// line, a heading's underline or a table's delimiter row.
func isRule(line []byte, underText bool) bool {
	consistsOf := func(set string) bool {
		return countWhile(line, func(c byte) bool { return isOneOf(c, set) }) == len(line)
	}
	switch c := line[0]; c {
	case '-', '*', '_':
		// With a list's marker in front, two are enough.
		if consistsOf(string(c)+" ") && bytes.Count(line, line[:1]) >= 2 {
			return true
		}
	case '=':
		return underText && consistsOf("= ")
	}
	return underText && consistsOf("-|: ") && bytes.IndexByte(line, '-') >= 0
}

// startsBracketBlock reports whether a paragraph starts like a link definition,
// a task's box or an alert.
func startsBracketBlock(text []byte) bool {
	if text[0] != '[' {
		return false
	}
	if startsTaskBox(text) || bytes.HasPrefix(text, []byte("[!")) {
		return true
	}
	for i, c := range text[:len(text)-1] {
		// A bracket before a parenthesis gets escaped, and the label goes on.
		if c == ']' && text[i+1] != '(' {
			return text[i+1] == ':'
		}
	}
	return false
}

func startsTaskBox(text []byte) bool {
	return len(text) >= 3 && text[0] == '[' && isOneOf(text[1], " xX") && text[2] == ']'
}
