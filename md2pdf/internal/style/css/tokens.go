// Package css is the one reader of CSS syntax: rules, values and addresses.
// It gives them no meaning. Like a browser, it passes over what it cannot
// parse, and what it does not replace stays as it was written.
package css

import (
	"slices"
	"strings"

	"github.com/tdewolff/parse/v2"
	syntax "github.com/tdewolff/parse/v2/css"
)

type token struct {
	kind syntax.TokenType
	text string
	// length counts the tokens from an opening bracket to its closing one,
	// or to the end if it has none. It is 1 for any other token.
	length   int
	unclosed bool
}

// tokens holds every byte of the CSS that it was read from.
type tokens []token

// closer returns the kind of token that closes a bracket or a function.
func (t token) closer() (kind syntax.TokenType, opens bool) {
	switch t.kind {
	case syntax.LeftBraceToken:
		return syntax.RightBraceToken, true
	case syntax.LeftBracketToken:
		return syntax.RightBracketToken, true
	case syntax.LeftParenthesisToken, syntax.FunctionToken:
		return syntax.RightParenthesisToken, true
	}
	return syntax.ErrorToken, false
}

func (t token) is(kind syntax.TokenType, text string) bool {
	return t.kind == kind && strings.EqualFold(t.text, text)
}

func (t token) isBlank() bool {
	return t.kind == syntax.WhitespaceToken || t.kind == syntax.CommentToken
}

// tokenise uses the library's lexer alone, as its parser drops the spaces that a rewritten sheet must keep.
func tokenise(css string) tokens {
	if css == "" {
		return nil
	}
	type bracket struct {
		at     int
		closer syntax.TokenType
	}
	const bytesPerToken = 3
	list := make(tokens, 0, len(css)/bytesPerToken+1)
	var open []bracket
	lexer := syntax.NewLexer(parse.NewInputString(css))
	for kind, data := lexer.Next(); kind != syntax.ErrorToken; kind, data = lexer.Next() {
		t := token{kind: kind, text: css[:len(data)], length: 1}
		css = css[len(data):]
		if closer, opens := t.closer(); opens {
			open = append(open, bracket{len(list), closer})
		} else if last := len(open) - 1; last >= 0 && open[last].closer == kind {
			list[open[last].at].length = len(list) + 1 - open[last].at
			open = open[:last]
		}
		list = append(list, t)
	}
	for _, b := range open {
		list[b.at].length, list[b.at].unclosed = len(list)-b.at, true
	}
	return list
}

// inside returns what is between the bracket that starts the tokens and its closing one.
func (ts tokens) inside() tokens {
	if ts[0].unclosed {
		return ts[1:ts[0].length]
	}
	return ts[1 : ts[0].length-1]
}

// index returns the place of the first token of some kinds outside brackets, or else the end.
func (ts tokens) index(kinds ...syntax.TokenType) int {
	for i := 0; i < len(ts); i += ts[i].length {
		if slices.Contains(kinds, ts[i].kind) {
			return i
		}
	}
	return len(ts)
}

// from returns the tokens from a place on, which may be past the end.
func (ts tokens) from(i int) tokens { return ts[min(i, len(ts)):] }

// split cuts at each separator outside brackets, and returns the text of the parts that have any.
func (ts tokens) split(separator syntax.TokenType) []string {
	var parts []string
	for len(ts) > 0 {
		end := ts.index(separator)
		if part := ts[:end].text(); part != "" {
			parts = append(parts, part)
		}
		ts = ts.from(end + 1)
	}
	return parts
}

func (ts tokens) skipBlanks() tokens {
	for len(ts) > 0 && ts[0].isBlank() {
		ts = ts[1:]
	}
	return ts
}

// text leaves out comments, and the space at both ends.
func (ts tokens) text() string {
	if ts = ts.skipBlanks(); len(ts) == 1 {
		return strings.TrimSpace(ts[0].text)
	}
	var text strings.Builder
	for _, t := range ts {
		if t.kind != syntax.CommentToken {
			text.WriteString(t.text)
		}
	}
	return strings.TrimSpace(text.String())
}

// replace offers the tokens from each place on to a function, which returns
// what stands for the first few and how many those are. Zero keeps the token.
func replace(css string, substitute func(rest tokens) (text string, count int)) string {
	rest := tokenise(css)
	// Joined at the end, as a piece may be a whole font, which a growing buffer would copy again and again.
	pieces := make([]string, 0, len(rest))
	for len(rest) > 0 {
		text, count := substitute(rest)
		if count == 0 {
			text, count = rest[0].text, 1
		}
		pieces = append(pieces, text)
		rest = rest.from(count)
	}
	return strings.Join(pieces, "")
}
