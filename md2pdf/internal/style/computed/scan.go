package computed

import "strings"

// split cuts text at each separator that is outside strings and brackets, and trims the parts.
func split(text string, separator byte) []string {
	var parts []string
	for text != "" {
		end := index(text, separator)
		if end < 0 {
			end = len(text)
		}
		if part := strings.TrimSpace(text[:end]); part != "" {
			parts = append(parts, part)
		}
		text = text[min(end+1, len(text)):]
	}
	return parts
}

// index finds a byte outside strings and brackets. For '}', that is the one that closes the first block.
func index(text string, wanted byte) int {
	depth := 0
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == wanted && (depth == 0 || c == '}' && depth == 1):
			return i
		case c == '"', c == '\'':
			i = endOfString(text, i)
		case c == '(', c == '{', c == '[':
			depth++
		case c == ')', c == '}', c == ']':
			depth = max(0, depth-1)
		}
	}
	return -1
}

func endOfString(text string, start int) int {
	i := start + 1
	for ; i < len(text) && text[i] != text[start] && text[i] != '\n'; i++ {
		if text[i] == '\\' {
			i++
		}
	}
	return min(i, len(text)-1)
}

func withoutComments(css string) string {
	var out strings.Builder
	for i := 0; i < len(css); i++ {
		start := i
		if strings.HasPrefix(css[i:], "/*") {
			comment, _, _ := strings.Cut(css[i+2:], "*/")
			i += len(comment) + 3
			continue
		}
		if css[i] == '"' || css[i] == '\'' {
			i = endOfString(css, i)
		}
		out.WriteString(css[start : i+1])
	}
	return out.String()
}
