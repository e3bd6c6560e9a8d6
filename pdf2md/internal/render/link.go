package render

import (
	"fmt"
	"html"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// safeLink returns a link's address fit to be written in any format, or "" if
// following it could run code or open a local file.
func safeLink(uri string) string {
	if uri == "" {
		return ""
	}
	uri = strings.TrimSpace(cleanText(uri))
	if strings.HasPrefix(uri, "www.") {
		uri = "http://" + uri
	}
	if i := strings.IndexAny(uri, ":/?#"); i >= 0 && uri[i] == ':' && !isSafeScheme(uri[:i]) {
		return ""
	}
	return percentEncode(uri)
}

func isSafeScheme(scheme string) bool {
	switch strings.ToLower(scheme) {
	case "http", "https", "ftp", "ftps", "sftp", "mailto", "tel", "sms", "doi", "urn", "news", "irc", "ircs", "xmpp", "git":
		return true
	default:
		return false
	}
}

// percentEncode hides the characters that would end an address or start markup.
func percentEncode(uri string) string {
	unsafe := "<>\"\\`|"
	if !isBalanced(uri, '(', ')') {
		unsafe += "()"
	}
	isUnsafe := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(unsafe, r) }
	if !strings.ContainsFunc(uri, isUnsafe) {
		return uri
	}
	var encoded []byte
	for _, r := range uri {
		if !isUnsafe(r) {
			encoded = append(encoded, string(r)...)
			continue
		}
		for _, c := range []byte(string(r)) {
			encoded = fmt.Appendf(encoded, "%%%02X", c)
		}
	}
	return string(encoded)
}

// mergeSelfLinks turns each link whose text is its address into one address run.
func mergeSelfLinks(runs []run) []run {
	merged := runs[:0]
	for len(runs) > 0 {
		count := 1
		if runs[0].link != "" {
			count = linkExtent(runs)
			if address, ok := asAddress(runs[:count]); ok {
				merged, runs = append(merged, address), runs[count:]
				continue
			}
		}
		merged, runs = append(merged, runs[:count]...), runs[count:]
	}
	return merged
}

// linkExtent counts the runs of the link that the first one starts. A note's
// mark is a link itself, so it ends this one.
func linkExtent(runs []run) int {
	count := 1
	for i := 1; i < len(runs) && runs[i].kind != noteRun; i++ {
		if runs[i].isStyled() {
			if runs[i].kind == addressRun || runs[i].link != runs[0].link {
				break
			}
			count = i + 1
		}
	}
	return count
}

func asAddress(link []run) (address run, ok bool) {
	// Typewriter type is how print shows an address; it does not make it code.
	address = run{kind: addressRun, link: link[0].link, style: ^doc.Mono}
	for _, r := range link {
		if r.kind != wordsRun || len(address.text) > len(address.link) {
			return address, false
		}
		address.text += r.text
		address.style &= r.style
	}
	own := addressLink(address.text)
	return address, own != "" && (own == address.link || own+"/" == address.link)
}

// addressLink returns where a text leads when it is read as an address, or "".
func addressLink(text string) string {
	switch {
	case strings.HasPrefix(text, "www."):
		return "http://" + text
	case isEmail(text):
		return "mailto:" + text
	case strings.Contains(text, "://") && isSafeScheme(text[:strings.IndexByte(text, ':')]):
		return text
	default:
		return ""
	}
}

// isEntity reports whether s starts with a character reference, such as "&amp;".
func isEntity[S string | []byte](s S) bool {
	name := 1
	if len(s) > 1 && s[1] == '#' {
		name++
	}
	end := name + countWhile(s[name:], isAlnum)
	if end == name || end == len(s) || s[end] != ';' {
		return false
	}
	reference := string(s[:end+1])
	return html.UnescapeString(reference) != reference
}

// appendDestination writes a link's address for use between parentheses.
func appendDestination(out []byte, link string) []byte {
	for i := range len(link) {
		if isRewritten(link[i:]) {
			out = append(out, '\\')
		}
		out = append(out, link[i])
		if link[i] == '&' && isEntity(link[i:]) {
			out = append(out, "amp;"...)
		}
	}
	return out
}
