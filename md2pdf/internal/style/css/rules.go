package css

import (
	"slices"
	"strings"

	syntax "github.com/tdewolff/parse/v2/css"
)

// Rule is a block in braces, with the selectors or the at-keyword before it.
type Rule struct {
	// Keyword is such as "@media", in lower case. A rule has that or Selectors.
	Keyword      string
	Selectors    []string
	Declarations []Declaration
	Nested       []Rule
}

// Declaration has no comments and no !important. Property is in lower case, unless it is a variable.
type Declaration struct{ Property, Value string }

// Rules parses a stylesheet.
func Rules(sheet string) []Rule { return parseBlock(tokenise(sheet)).Nested }

// Declarations parses an element's style attribute.
func Declarations(attribute string) []Declaration {
	return parseBlock(tokenise(attribute)).Declarations
}

// Value returns the last value that the rule gives to a property, or "".
func (r Rule) Value(property string) string {
	for _, d := range slices.Backward(r.Declarations) {
		if d.Property == property {
			return d.Value
		}
	}
	return ""
}

// ReplaceFontFaces replaces each @font-face rule of a stylesheet.
func ReplaceFontFaces(sheet string, substitute func(Rule) string) string {
	return replace(sheet, func(rest tokens) (string, int) {
		if !rest[0].is(syntax.AtKeywordToken, "@font-face") {
			return "", 0
		}
		block := rest[1:].skipBlanks()
		if len(block) == 0 || block[0].kind != syntax.LeftBraceToken {
			return "", 0
		}
		brace := len(rest) - len(block)
		return substitute(parseRule(rest, brace)), brace + block[0].length
	})
}

// String writes a rule without its nested ones, in the fewest characters.
func (r Rule) String() string {
	var declarations []string
	for _, d := range r.Declarations {
		declarations = append(declarations, d.String())
	}
	return r.Keyword + strings.Join(r.Selectors, ",") + "{" + strings.Join(declarations, ";") + "}"
}

func (d Declaration) String() string { return d.Property + ":" + d.Value }

func parseBlock(ts tokens) Rule {
	var block Rule
	for ts = ts.skipBlanks(); len(ts) > 0; ts = ts.skipBlanks() {
		end := ts.index(syntax.SemicolonToken, syntax.LeftBraceToken, syntax.RightBraceToken)
		if ts[0].kind == syntax.CustomPropertyNameToken { // whose value may have braces
			end = ts.index(syntax.SemicolonToken, syntax.RightBraceToken)
		}
		if end < len(ts) && ts[end].kind == syntax.LeftBraceToken {
			block.Nested = append(block.Nested, parseRule(ts, end))
			ts = ts.from(end + ts[end].length)
			continue
		}
		if d, ok := parseDeclaration(ts[:end]); ok {
			block.Declarations = append(block.Declarations, d)
		}
		ts = ts.from(end + 1)
	}
	return block
}

// parseRule reads the rule that starts the tokens, whose block opens at a given place.
func parseRule(ts tokens, brace int) Rule {
	rule := parseBlock(ts[brace:].inside())
	if ts[0].kind == syntax.AtKeywordToken {
		rule.Keyword = strings.ToLower(ts[0].text)
		return rule
	}
	for _, selector := range ts[:brace].split(syntax.CommaToken) {
		rule.Selectors = append(rule.Selectors, strings.Join(strings.Fields(selector), " "))
	}
	return rule
}

func parseDeclaration(ts tokens) (Declaration, bool) {
	rest := ts.from(1).skipBlanks()
	if len(rest) == 0 || rest[0].kind != syntax.ColonToken {
		return Declaration{}, false
	}
	value := withoutImportant(rest[1:]).text()
	if ts[0].kind == syntax.CustomPropertyNameToken {
		return Declaration{ts[0].text, value}, true
	}
	return Declaration{strings.ToLower(ts[0].text), value}, ts[0].kind == syntax.IdentToken
}

func withoutImportant(value tokens) tokens {
	for i := 0; i < len(value); i += value[i].length {
		if !value[i].is(syntax.DelimToken, "!") {
			continue
		}
		if rest := value[i+1:].skipBlanks(); len(rest) > 0 && rest[0].is(syntax.IdentToken, "important") {
			return value[:i]
		}
	}
	return value
}
