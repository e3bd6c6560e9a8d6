package markdown

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// superscripts reads m^2^ and H~2~O.
func superscripts(r *reading) { r.inline(450, inlineFunc{"^~", parseScript}) }

// A script is short, and has no space unless a backslash comes first. Chinese and other
// languages without spaces are left out, as a whole clause of them would match.
const scriptText = `((?:[\p{Latin}\p{Greek}\p{Cyrillic}\pN+−–,./=()*†‡§′'°®™∞-]|\\[ *]){1,30})`

var (
	superscript = lazy.Pattern(`^\^` + scriptText + `\^`)
	subscript   = lazy.Pattern(`^~` + scriptText + `~`)
	plainNumber = lazy.Pattern(`^[-−+]?\d+([.,]\d+)*[-−+]?$`)
	// In x^a+y^-b, what stands between the two carets is no script: it holds an operator and the next base.
	operation = lazy.Pattern(`[^\\][-+*/=,(].`)
)

func parseScript(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	before := block.PrecendingCharacter()
	pattern, tag := superscript(), "sup"
	if line[0] == '~' {
		// After a space a tilde strikes out or means "about", and after a digit it makes a range.
		if !isAlphabetic(before) && before != ')' && before != '^' && before != '*' {
			return nil
		}
		pattern, tag = subscript(), "sub"
	}
	match := pattern.FindSubmatch(line)
	if match == nil || before == rune(line[0]) {
		return nil
	}
	if after, _ := utf8.DecodeRune(line[len(match[0]):]); after == rune(line[0]) || !isScript(before, match[1], after) {
		return nil
	}
	block.Advance(len(match[0]))
	node := &inlineElement{tag: tag}
	node.AppendChild(node, ast.NewString(bytes.ReplaceAll(match[1], []byte(`\ `), []byte("\u00a0"))))
	return node
}

// isScript tells a pair of signs from two single ones, as in x^2+y^2, a^b^c and Mon~Fri,Sat~Sun.
func isScript(before rune, inside []byte, after rune) bool {
	switch {
	case bytes.Count(inside, []byte("(")) != bytes.Count(inside, []byte(")")), string(inside) == ".":
		return false
	case unicode.IsDigit(after):
		return false
	case plainNumber().Match(inside):
		return true
	case isAlphabetic(after), after == '(', after == '{':
		return !isAlphabetic(before) && !unicode.IsDigit(before) && before != ')'
	}
	return after != '-' || !operation().Match(inside)
}

func isAlphabetic(r rune) bool { return unicode.In(r, unicode.Latin, unicode.Greek, unicode.Cyrillic) }
