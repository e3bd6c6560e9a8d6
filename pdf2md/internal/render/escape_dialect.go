package render

import (
	"bytes"
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"
)

// dialectSyntax is what md2pdf reads besides GitHub's Markdown. Each pattern starts at the character to escape.
type dialectSyntax struct {
	wikilink, contents, template, attributes, script, inlineNote, blockID, reference, tex, texLine, line, importLine, directive *regexp.Regexp
}

var dialects = sync.OnceValue(func() dialectSyntax {
	return dialectSyntax{
		wikilink:   regexp.MustCompile(`^\[\[([^\s\[\]][^\[\]\n]*[^\s\d\[\].,;:+–-][^\[\]\n]*|[^\s\d\[\]][^\[\]\n]*|\d[^\[\]\n]*[^\d\s\[\]]|\d{4}-\d\d-\d\d)\]\]`),
		contents:   regexp.MustCompile(`(?i)^(\[toc\]|@\[toc\]|\$\{toc\}|\{\{toc\}\})$`),
		template:   regexp.MustCompile(`^\{(%-?\s*[a-z_]|/\*|::|\{[<%]|\{ *#[a-z]|\{-? *(["']|(site|page|include|\$frontmatter)\.))`),
		attributes: regexp.MustCompile(`^\{(:| *([#.][\pL\pN_]|-|[A-Za-z_][\w:.-]*=))[^\n]*\}`),
		script:     regexp.MustCompile(`^[\^~][\pL\pN+−–,./=()*†‡§′'°®™∞-]{1,30}[\^~](\D|$)`),
		inlineNote: regexp.MustCompile(`^\^\[([^\]]{4,}|[^\]]*[^!-Z^-~])[^\]]*\]`),
		blockID:    regexp.MustCompile(`^\^[a-z0-9][a-z0-9-]{3,}$`),
		reference:  regexp.MustCompile(`^@\{?(?i:fig|tbl|eq|sec|lst)[:-]`),
		tex:        regexp.MustCompile(`^\\(begin|ce|pu|ref|eqref)\{`),
		texLine:    regexp.MustCompile(`^\\[a-zA-Z]{3,}([*\[{]|\\?\n|$)`),
		line:       regexp.MustCompile(`^((!!!|\?\?\?\+?) ?[\pL"]|:::|: |///|\+\+\+$|\+[-=:]+\+|#[.)] |<<< )`),
		importLine: regexp.MustCompile(`^import (.* ?from )?['"][^'"\s]+['"];?$`),
		directive:  regexp.MustCompile(`\{\{ *#|8<-|\{\{[<%]/\*`),
	}
})

// startsDialect reports whether md2pdf would take the character at i for the start of another dialect's syntax.
func (e *escaper) startsDialect(i int) bool {
	rest, before, next := e.text[i:], e.at(i-1), e.at(i+1)
	switch e.text[i] {
	case '=':
		return next == '=' && before != '=' && !isAlnum(before) && !isOneOf(e.at(i+2), "=> \n") && e.closesMarkAfter(i+2)
	case '%': // a comment may end in any later paragraph
		return next == '%' && before != '%' && e.at(i+2) != '%' && (!isDigit(before) || isLetter(e.at(i+2)))
	case '[':
		return next == '[' && e.inside&linked == 0 && !isAlnum(before) && (before == '!' && bytes.Contains(rest, []byte("]]")) || dialects().wikilink.Match(rest))
	case '{':
		takesAttributes := next == ':' || e.place == inHeading || isOneOf(before, ")]`*_\n")
		return dialects().template.Match(rest) || takesAttributes && dialects().attributes.Match(rest)
	case '^':
		return dialects().script.Match(rest) || next == '[' && dialects().inlineNote.Match(rest) || isSpace(before) && dialects().blockID.Match(rest)
	case '~':
		return !isSpace(before) && !isDigit(before) && dialects().script.Match(rest)
	case '@':
		return !isAlnum(before) && !isSpace(next) && (e.isInBrackets(i) || dialects().reference.Match(rest))
	case '\\':
		return isLetter(next) && (dialects().tex.Match(rest) || before == '\n' && dialects().texLine.Match(rest))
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
	case isOneOf(line[0], "!?:/+#<") && dialects().line.Match(line), isOneOf(line[0], "[@${") && dialects().contents.Match(line):
		return 0
	case bytes.HasPrefix(line, []byte("Table: ")), bytes.HasPrefix(line, []byte("table: ")):
		return len("Table")
	case bytes.HasPrefix(line, []byte("import ")) && dialects().importLine.Match(line):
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
		if strings.ContainsAny(line, "{<") && dialects().directive.MatchString(line) {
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
