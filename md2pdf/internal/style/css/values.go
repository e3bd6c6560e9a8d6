package css

import (
	"fmt"
	"strings"

	syntax "github.com/tdewolff/parse/v2/css"
)

// List cuts a value at its commas, but not within strings and brackets.
func List(value string) []string { return tokenise(value).split(syntax.CommaToken) }

// Words cuts a value at its spaces, but not within strings and brackets.
func Words(value string) []string { return tokenise(value).split(syntax.WhitespaceToken) }

// IsClosed reports whether a value closes its strings and brackets, so that another declaration can follow it.
func IsClosed(value string) bool {
	ts := tokenise(value + ";")
	return ts.index(syntax.SemicolonToken) == len(ts)-1
}

// Variable is a use of var().
type Variable struct {
	Name, Fallback string
	HasFallback    bool
}

// ReplaceVariables replaces each var() that is not within another.
func ReplaceVariables(css string, substitute func(Variable) string) string {
	if !strings.Contains(css, "(") {
		return css
	}
	return replace(css, func(rest tokens) (string, int) {
		if !rest[0].is(syntax.FunctionToken, "var(") || rest[0].unclosed {
			return "", 0
		}
		arguments := rest.inside()
		comma := arguments.index(syntax.CommaToken)
		v := Variable{Name: arguments[:comma].text(), Fallback: arguments.from(comma + 1).text(), HasFallback: comma < len(arguments)}
		return substitute(v), rest[0].length
	})
}

// Unquote returns the text of the string that starts a value, or else the value.
func Unquote(value string) string {
	ts := tokenise(value)
	if len(ts) == 0 || ts[0].kind != syntax.StringToken {
		return value
	}
	quote, text := ts[0].text[:1], ts[0].text[1:]
	return unescape(strings.TrimSuffix(text, quote))
}

// unescape keeps the other backslashes, since people write Windows paths with them.
func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return strings.NewReplacer(`\"`, `"`, `\'`, `'`, `\\`, `\`, `\ `, ` `, `\(`, `(`, `\)`, `)`).Replace(text)
}

// Quote returns text as a CSS string, which also cannot end a style element.
func Quote(text string) string { return `"` + escape(text) + `"` }

func escape(text string) string {
	// An embedded font is a long text with nothing to escape.
	if !needsEscapes(text) {
		return text
	}
	var quoted []byte
	for _, r := range text {
		if r < ' ' || strings.ContainsRune(`"\<`, r) {
			quoted = fmt.Appendf(quoted, `\%06x`, r)
			quoted = append(quoted, ' ') // CSS drops one space after an escape
		} else {
			quoted = append(quoted, string(r)...)
		}
	}
	return string(quoted)
}

func needsEscapes(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' {
			return true
		}
	}
	return false
}
