// Package highlight splits source code into the few kinds of text that a theme colours.
package highlight

import (
	"strings"

	"github.com/alecthomas/chroma/v2"
)

// Span is a run of code. Its class is empty for plain text.
type Span struct {
	Class string
	Text  string
}

// Spans returns code in runs that add up to exactly that code. An unknown
// language gives one plain run.
func Spans(language, code string) []Span {
	plain := []Span{{Text: code}}
	lexer := registry().Get(language)
	if lexer == nil {
		return plain
	}
	tokens, err := lexer.Tokenise(nil, code+"\n")
	if err != nil {
		return plain
	}
	var spans []Span
	start, end := 0, 0
	for token := tokens(); token != chroma.EOF && end < len(code); token = tokens() {
		text := token.Value[:min(len(token.Value), len(code)-end)]
		if !strings.HasPrefix(code[end:], text) {
			return plain // colour is not worth a changed character
		}
		if class := classOf(token.Type); len(spans) == 0 || spans[len(spans)-1].Class != class {
			spans, start = append(spans, Span{Class: class}), end
		}
		end += len(text)
		spans[len(spans)-1].Text = code[start:end]
	}
	if end < len(code) {
		return plain
	}
	return spans
}

func classOf(token chroma.TokenType) string {
	switch {
	case token == chroma.GenericInserted:
		return "code-inserted"
	case token == chroma.GenericDeleted:
		return "code-deleted"
	case token.InCategory(chroma.Comment), token == chroma.GenericPrompt:
		return "code-comment"
	case token == chroma.KeywordType, token == chroma.NameClass, token.InSubCategory(chroma.NameBuiltin):
		return "code-type"
	case token.InSubCategory(chroma.LiteralNumber), token == chroma.KeywordConstant, token == chroma.NameConstant:
		return "code-number"
	case token.InCategory(chroma.Keyword), token == chroma.OperatorWord, token == chroma.NameTag,
		token == chroma.GenericHeading, token == chroma.GenericSubheading:
		return "code-keyword"
	case token.InSubCategory(chroma.LiteralString):
		return "code-string"
	case token.InSubCategory(chroma.NameFunction), token == chroma.NameAttribute, token == chroma.NameDecorator:
		return "code-function"
	}
	return ""
}
