package css

import (
	"strings"

	syntax "github.com/tdewolff/parse/v2/css"
)

// Reference is an address in a url(), or after an @import.
type Reference struct {
	Address  string
	IsImport bool
}

// ReplaceAddresses gives each reference the address that a function returns.
// One whose address does not change stays as it was written.
func ReplaceAddresses(css string, relocate func(Reference) string) string {
	if !mayRefer(css) {
		return css
	}
	return replace(css, func(rest tokens) (string, int) {
		reference, count := referenceAt(rest)
		if reference.Address == "" {
			return "", 0
		}
		address := relocate(reference)
		if address == reference.Address {
			return rest[:count].text(), count
		}
		opening := `url("`
		if reference.IsImport {
			opening = "@import " + opening
		}
		return opening + escape(address) + `")`, count
	})
}

// mayRefer spares most sheets the lexer. A backslash may spell "url" in escapes.
func mayRefer(css string) bool {
	lower := strings.ToLower(css)
	return strings.Contains(lower, "url(") || strings.Contains(lower, "@import") || strings.Contains(lower, `\`)
}

// ReplaceImports replaces each @import rule for which a function has CSS.
// The conditions are what follows the address, such as "print".
func ReplaceImports(sheet string, substitute func(address, conditions string) (css string, ok bool)) string {
	if !strings.Contains(strings.ToLower(sheet), "@import") {
		return sheet
	}
	return replace(sheet, func(rest tokens) (string, int) {
		reference, count := referenceAt(rest)
		if !reference.IsImport {
			return "", 0
		}
		conditions := rest[count:]
		end := conditions.index(syntax.SemicolonToken)
		if css, ok := substitute(reference.Address, conditions[:end].text()); ok {
			return css, count + end + 1
		}
		return "", 0
	})
}

// FirstAddress returns the first address in a value, or "".
func FirstAddress(value string) string {
	for _, t := range tokenise(value) {
		if t.isURL() {
			return t.address()
		}
	}
	return ""
}

// referenceAt returns the reference that starts the tokens, if any, and how many of them it takes.
func referenceAt(ts tokens) (Reference, int) {
	if ts[0].isURL() {
		return Reference{Address: ts[0].address()}, 1
	}
	if ts[0].is(syntax.AtKeywordToken, "@import") {
		if rest := ts[1:].skipBlanks(); len(rest) > 0 && (rest[0].isURL() || rest[0].kind == syntax.StringToken) {
			return Reference{Address: rest[0].address(), IsImport: true}, len(ts) - len(rest) + 1
		}
	}
	return Reference{}, 0
}

// isURL takes a bad one too: its usual fault is a space in a file's name.
func (t token) isURL() bool { return t.kind == syntax.URLToken || t.kind == syntax.BadURLToken }

func (t token) address() string {
	text := t.text
	if t.isURL() {
		_, text, _ = strings.Cut(text, "(")
		text = strings.TrimSpace(strings.TrimSuffix(text, ")"))
	}
	if strings.HasPrefix(text, `"`) || strings.HasPrefix(text, "'") {
		return Unquote(text)
	}
	return unescape(text)
}
