package render

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// GFM leaves these out of a bare address that they end.
const trailingPunctuation = "?!.,:*_~"

// mayHoldAddress is a quick test that spares most text the search.
func mayHoldAddress(text string) bool {
	return strings.Contains(text, "://") || strings.Contains(text, "www.")
}

// findAddress locates the first web address in plain text; end is 0 if there is none.
func findAddress(text string) (start, end int) {
	for i := range len(text) {
		host := i + addressPrefix(text[i:])
		if host == i || host == len(text) || !isAlnum(text[host]) || i > 0 && continuesWord(text[i-1]) {
			continue
		}
		return i, i + addressLength(text[i:])
	}
	return 0, 0
}

func continuesWord(c byte) bool { return isAlnum(c) || isOneOf(c, "@/.-") }

// addressPrefix returns the length of what announces an address at the start of s.
func addressPrefix(s string) int {
	for _, prefix := range [...]string{"https://", "http://", "ftp://", "www."} {
		if strings.HasPrefix(s, prefix) {
			return len(prefix)
		}
	}
	return 0
}

// addressLength measures the address that starts s, without the sentence's punctuation.
func addressLength(s string) int {
	const maxDepth = 3 // of brackets; no address nests deeper, and the search must end
	depth, end := 0, 0
	for i, r := range s {
		switch r {
		case '(', '[', '{':
			depth++
		case ')', ']', '}':
			depth--
		}
		if depth < 0 || depth > maxDepth || endsAddress(r) {
			break
		}
		if depth == 0 && !strings.ContainsRune(trailingPunctuation+";'", r) {
			end = i + utf8.RuneLen(r)
		}
	}
	return end
}

func endsAddress(r rune) bool {
	if r < utf8.RuneSelf {
		return isOneOf(byte(r), " <>\"`\\|")
	}
	// Chinese and Japanese go on after an address without a space.
	return !unicode.In(r, unicode.Latin, unicode.Cyrillic, unicode.Greek)
}

// isBareAddress reports whether GFM readers find exactly this address unaided.
func isBareAddress(address string) bool {
	if isEmail(address) {
		return true
	}
	prefix := addressPrefix(address)
	host, path := address[prefix:], ""
	if i := strings.IndexAny(host, "/?#"); i >= 0 {
		host, path = host[:i], host[i:]
	}
	isPathByte := func(c byte) bool { return isAlnum(c) || isOneOf(c, "-@:%_+.~#?&/=(),") }
	return prefix > 0 && isDomain(host) && countWhile(path, isPathByte) == len(path) &&
		isBalanced(path, '(', ')') && !isOneOf(address[len(address)-1], trailingPunctuation)
}

func isEmail(s string) bool {
	name, domain, found := strings.Cut(s, "@")
	return found && name != "" && isAlnum(name[0]) && isDomain(domain) && addressPrefix(s) == 0 &&
		countWhile(name, func(c byte) bool { return isAlnum(c) || isOneOf(c, ".-_+") }) == len(name)
}

func isDomain(s string) bool {
	const longestLabel, longestDomain = 63, 253 // bytes, as in DNS
	labels := strings.Split(s, ".")
	for _, label := range labels {
		if label == "" || len(label) > longestLabel || label[0] == '-' || label[len(label)-1] == '-' ||
			countWhile(label, func(c byte) bool { return isAlnum(c) || c == '-' }) < len(label) {
			return false
		}
	}
	top := labels[len(labels)-1]
	return len(labels) > 1 && len(s) <= longestDomain && countWhile(top, isLower) == len(top)
}

// standsAlone reports whether spaces, with only emphasis and the sentence's
// punctuation inside them, surround the address at tokens[i].
func standsAlone(tokens []token, i int) bool {
	before := i - 1
	for before >= 0 && tokens[before].kind == openToken && tokens[before].delimiter() == '*' {
		before--
	}
	if before >= 0 {
		t := &tokens[before]
		if t.kind != textToken || !isOneOf(t.text[len(t.text)-1], " (") {
			return false
		}
	}
	for _, t := range tokens[i+1:] {
		if t.kind == closeToken && t.delimiter() == '*' {
			continue
		}
		if t.kind != textToken {
			return false
		}
		if n := countWhile(t.text, func(c byte) bool { return isOneOf(c, "?!.,:)") }); n < len(t.text) {
			return t.text[n] == ' '
		}
	}
	return true
}
