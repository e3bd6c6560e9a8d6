package render

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// These are what md2pdf reads besides GitHub's Markdown. Each pattern starts at the character to escape.
var (
	wikilinkSyntax   = lazy.Pattern(`^\[\[([^\s\[\]][^\[\]\n]*[^\s\d\[\].,;:+–-][^\[\]\n]*|[^\s\d\[\]][^\[\]\n]*|\d[^\[\]\n]*[^\d\s\[\]]|\d{4}-\d\d-\d\d)\]\]`)
	contentsSyntax   = lazy.Pattern(`(?i)^(\[toc\]|@\[toc\]|\$\{toc\}|\{\{toc\}\})$`)
	templateSyntax   = lazy.Pattern(`^\{(%-?\s*[a-z_]|/\*|::|\{[<%]|\{ *#[a-z]|\{-? *(["']|(site|page|include|\$frontmatter)\.))`)
	attributesSyntax = lazy.Pattern(`^\{(:| *([#.][\pL\pN_]|-|[A-Za-z_][\w:.-]*=))[^\n]*\}`)
	scriptSyntax     = lazy.Pattern(`^[\^~][\pL\pN+−–,./=()*†‡§′'°®™∞-]{1,30}[\^~](\D|$)`)
	inlineNoteSyntax = lazy.Pattern(`^\^\[([^\]]{4,}|[^\]]*[^!-Z^-~])[^\]]*\]`)
	blockIDSyntax    = lazy.Pattern(`^\^[a-z0-9][a-z0-9-]{3,}$`)
	referenceSyntax  = lazy.Pattern(`^@\{?(?i:fig|tbl|eq|sec|lst)[:-]`)
	texSyntax        = lazy.Pattern(`^\\(begin|ce|pu|ref|eqref)\{`)
	texLineSyntax    = lazy.Pattern(`^\\[a-zA-Z]{3,}([*\[{]|\\?\n|$)`)
	lineSyntax       = lazy.Pattern(`^((!!!|\?\?\?\+?) ?[\pL"]|:::|: |///|\+\+\+$|\+[-=:]+\+|#[.)] |<<< )`)
	importLineSyntax = lazy.Pattern(`^import (.* ?from )?['"][^'"\s]+['"];?$`)
	directiveSyntax  = lazy.Pattern(`\{\{ *#|8<-|\{\{[<%]/\*`)
)

// startsDialect reports whether md2pdf would take the character at i for the start of another dialect's syntax.
func (e *escaper) startsDialect(i int) bool {
	rest, before, next := e.text[i:], e.at(i-1), e.at(i+1)
	switch e.text[i] {
	case '=':
		return next == '=' && before != '=' && !isAlnum(before) && !isOneOf(e.at(i+2), "=> \n") && e.closesMarkAfter(i+2)
	case '%': // a comment may end in any later paragraph
		return next == '%' && before != '%' && e.at(i+2) != '%' && (!isDigit(before) || isLetter(e.at(i+2)))
	case '[':
		if next != '[' || e.inside&linked != 0 || isAlnum(before) {
			return false
		}
		isEmbed := before == '!' && bytes.Contains(rest, []byte("]]"))
		return isEmbed || wikilinkSyntax().Match(rest)
	case '{':
		takesAttributes := next == ':' || e.place == inHeading || isOneOf(before, ")]`*_\n")
		return templateSyntax().Match(rest) || takesAttributes && attributesSyntax().Match(rest)
	case '^':
		return scriptSyntax().Match(rest) || next == '[' && inlineNoteSyntax().Match(rest) || isSpace(before) && blockIDSyntax().Match(rest)
	case '~':
		return !isSpace(before) && !isDigit(before) && scriptSyntax().Match(rest)
	case '@':
		return !isAlnum(before) && !isSpace(next) && (e.isInBrackets(i) || referenceSyntax().Match(rest))
	case '\\':
		return isLetter(next) && (texSyntax().Match(rest) || before == '\n' && texLineSyntax().Match(rest))
	case '<':
		return before == '8' && next == '-'
	default:
		return false
	}
}

func (e *escaper) closesMarkAfter(i int) bool {
	for start, end := range rowsOf(e.text[i:], '=') {
		if end-start >= 2 && !isSpace(e.at(i+start-1)) {
			return true
		}
	}
	return false
}

func (e *escaper) isInBrackets(i int) bool {
	return bytes.LastIndexByte(e.text[:i], '[') > bytes.LastIndexByte(e.text[:i], ']') && bytes.IndexByte(e.text[i:], ']') >= 0
}

// dialectMarker returns the offset in a line of the character that would make it a block of another dialect, or noMarker.
func dialectMarker(line []byte) int {
	line = bytes.TrimSuffix(line, []byte(`\`))
	switch {
	case len(line) == 0:
		return noMarker
	case isOneOf(line[0], "!?:/+#<") && lineSyntax().Match(line), isOneOf(line[0], "[@${") && contentsSyntax().Match(line):
		return 0
	case bytes.HasPrefix(line, []byte("Table: ")), bytes.HasPrefix(line, []byte("table: ")):
		return len("Table")
	case bytes.HasPrefix(line, []byte("import ")) && importLineSyntax().Match(line):
		return bytes.IndexAny(line, `'"`)
	}
	return noMarker
}

// touchesCJK reports whether stars have Chinese, Japanese or Korean text on one side and no
// space on the other. There md2pdf lets them open or close, whatever the punctuation.
func (e *escaper) touchesCJK(start, end int) bool {
	before, _ := utf8.DecodeLastRune(e.text[:start])
	after, _ := utf8.DecodeRune(e.text[end:])
	return (isCJK(before) || isCJK(after)) && !isSpace(e.at(start-1)) && !isSpace(e.at(end))
}

// isCJK takes the characters that md2pdf does: those of East Asian widths, but for emoji.
func isCJK(r rune) bool {
	if r < utf8.RuneSelf {
		return false
	}
	kind := width.LookupRune(r).Kind()
	return (kind == width.EastAsianWide || kind == width.EastAsianFullwidth || kind == width.EastAsianHalfwidth) && !unicode.Is(unicode.So, r)
}

// fenceInfo keeps md2pdf from carrying out an include that a listing only shows.
func fenceInfo(lines []string) string {
	for _, line := range lines {
		mayHaveOne := strings.Contains(line, "{{") || strings.Contains(line, "8<-")
		if mayHaveOne && directiveSyntax().MatchString(line) {
			return "text verbatim"
		}
	}
	return ""
}

// rewritten is the start of the syntax that md2pdf resolves before it parses, and so also finds in HTML and in addresses.
var rewritten = []string{"{{", "{%", "{:", "{/", "%%", "![["}

func isRewritten(rest string) bool {
	return isOneOf(rest[0], "{%!") && slices.ContainsFunc(rewritten, func(start string) bool { return strings.HasPrefix(rest, start) })
}

func holdsRewritten(text string) bool {
	return slices.ContainsFunc(rewritten, func(start string) bool { return strings.Contains(text, start) })
}

var inertInAttribute = strings.NewReplacer("{", "&#123;", "%%", "&#37;&#37;", "![", "&#33;[")
