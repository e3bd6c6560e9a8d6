package markdown

import (
	"strings"
	"unicode"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

const enDash, emDash = "–", "—"

func typographer(quotes [4]string) goldmark.Extender {
	return extension.NewTypographer(extension.WithTypographicSubstitutions(map[extension.TypographicPunctuation][]byte{
		extension.LeftDoubleQuote: []byte(quotes[0]), extension.RightDoubleQuote: []byte(quotes[1]),
		extension.LeftSingleQuote: []byte(quotes[2]), extension.RightSingleQuote: []byte(quotes[3]),
		extension.EnDash: []byte(enDash), extension.EmDash: []byte(emDash),
		// In technical prose these are shifts and redirections.
		extension.LeftAngleQuote: nil, extension.RightAngleQuote: nil,
	}))
}

// optionParser keeps the hyphens of --option and of arrows from becoming a dash.
type optionParser struct{}

func (optionParser) Trigger() []byte { return []byte{'-'} }

func (optionParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if len(line) < 3 || line[1] != '-' {
		return nil
	}
	before := block.PrecendingCharacter()
	startsWord := unicode.IsSpace(before) || strings.ContainsRune("([*`'\"‘“", before)
	if isOption := startsWord && unicode.IsLetter(rune(line[2])); !isOption && line[2] != '>' && before != '<' {
		return nil
	}
	block.Advance(2)
	return ast.NewTextSegment(segment.WithStop(segment.Start + 2))
}

// spacedImageParser reads ![alt](my picture.png). CommonMark wants such a path
// in angle brackets, but nobody who leaves them out means it as text.
type spacedImageParser struct{}

var spacedImage = lazy.Pattern(`^!\[([^\[\]]*)\]\(([^\s"<>()]+ [^"<>\n\]]*?\.(?i:png|jpe?g|gif|svg|webp|avif|bmp))(?: +"([^"]*)")?\)`)

func (spacedImageParser) Trigger() []byte { return []byte{'!'} }

func (spacedImageParser) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, _ := block.PeekLine()
	match := spacedImage().FindSubmatch(line)
	if match == nil {
		return nil
	}
	block.Advance(len(match[0]))
	link := ast.NewLink()
	link.Destination, link.Title = match[2], match[3]
	link.AppendChild(link, ast.NewString(match[1]))
	return ast.NewImage(link)
}
