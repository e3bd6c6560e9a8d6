package render

import "bytes"

// mayStartAddress reports whether the word at i could be an address. goldmark
// carries a lone backslash over one, and spends it on the next escape.
func (d *draft) mayStartAddress(i int) bool {
	word := d.text[i:][:countWhile(d.text[i:], func(c byte) bool { return !isSpace(c) })]
	return bytes.IndexByte(word, '.') > 0
}

// startsAddress reports whether the ":" or "." at i makes a reader start an
// address that findAddress refused. It would swallow the markup that follows.
func (e *escaper) startsAddress(i int) bool {
	if before := e.at(i - 1); before != 'w' && before != 'p' && before != 's' || e.inside&linked != 0 {
		return false
	}
	start := i
	for start > e.start && isLower(e.text[start-1]) {
		start--
	}
	const longestPrefix = len("https://")
	prefix := addressPrefix(string(e.text[start:min(start+longestPrefix, e.end)]))
	return prefix > 0 && !isSpace(e.at(start+prefix)) && !continuesWord(e.at(start-1))
}

// emailTakesMarkup reports whether a reader would find a mail address around the
// "@" at i whose name holds some of our markup.
func (e *escaper) emailTakesMarkup(i int) bool {
	for i > e.start && isEmailNameByte(e.text[i-1]) {
		i--
	}
	return i == e.start && e.inEmailName(i)
}

// inEmailName reports whether the text before i could be the start of a mail address.
func (d *draft) inEmailName(i int) bool {
	for i--; isEmailNameByte(d.at(i)); i-- {
		if isAlnum(d.text[i]) {
			return true
		}
	}
	return false
}
