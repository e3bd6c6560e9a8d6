package markdown

import (
	"bytes"
	"cmp"
	"net/url"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"

	"github.com/mdbridge/mdbridge/conversion"
	"github.com/mdbridge/mdbridge/internal/lazy"
)

var (
	wikilinkPattern = lazy.Pattern(`^(!?)\[\[([^\s\[\]](?:[^\[\]\n]*[^\s\[\]])?)\]\]`)
	// What programs and mathematics put in double brackets: [[1]], [[a, b]], [["key"]], [[:alpha:]].
	notAName    = lazy.Pattern(`^(["':@^$-].*|[\d\s.,;:+–-]*|\w(, ?\w+)+|.*[=<>{}].*)$`)
	dailyNote   = lazy.Pattern(`^\d{4}-\d\d-\d\d$`)
	pictureSize = lazy.Pattern(`(?:^|\\?\|) *(\d+)(?:x(\d+))?$`)

	pictureExtensions = strings.Fields(".png .jpg .jpeg .gif .svg .webp .avif .bmp")
)

// wikilinks reads [[Note#Heading|alias]] and ![[picture.png|300]].
func wikilinks(r *reading) {
	r.inline(110, inlineFunc{"![", r.parseWikilink})
	r.transform(40, func(root *ast.Document) {
		for _, image := range all[*ast.Image](root) {
			r.takeSize(image)
		}
	})
}

// wikiTarget is what stands between the brackets. Its place is a heading or a ^block.
type wikiTarget struct{ name, place, alias string }

func readWikiTarget(inside string) wikiTarget {
	address, alias, _ := strings.Cut(strings.ReplaceAll(inside, `\|`, "|"), "|")
	name, places, _ := strings.Cut(address, "#")
	return wikiTarget{strings.TrimSpace(name), strings.TrimSpace(places[strings.LastIndex(places, "#")+1:]), strings.TrimSpace(alias)}
}

func (t wikiTarget) label() string {
	if t.name == "" || t.place == "" || t.place[0] == '^' {
		return cmp.Or(t.alias, t.name, t.place)
	}
	return cmp.Or(t.alias, t.name+" > "+t.place)
}

func (t wikiTarget) fragment() string {
	if id, isBlock := strings.CutPrefix(t.place, "^"); isBlock {
		return "#" + blockIDPrefix + id
	} else if t.place != "" {
		return "#" + Slug(t.place)
	}
	return ""
}

func (r *reading) parseWikilink(_ ast.Node, block text.Reader, pc parser.Context) ast.Node {
	line, segment := block.PeekLine()
	if len(line) < len("[[a]]") || line[1] != '[' {
		return nil
	}
	found := wikilinkPattern().FindSubmatch(line)
	if found == nil {
		return nil
	}
	isEmbed, target, rest := len(found[1]) > 0, readWikiTarget(string(found[2])), line[len(found[0]):]
	before := block.PrecendingCharacter()
	isIndex := isWordByte(before) || before == ')' || before == ']' && !strings.HasSuffix(r.lineBefore(segment.Start), "]]")
	isLinkText := !isEmbed && pc.IsInLinkLabel() || bytes.HasPrefix(rest, []byte("("))
	if !isEmbed && isIndex || isLinkText || target.name+target.place == "" {
		return nil
	}
	file := ""
	if target.name != "" {
		if file = r.findByName(target.name); file == "" && notAName().MatchString(target.name) && !dailyNote().MatchString(target.name) {
			return nil
		}
	}
	block.Advance(len(found[0]))
	return r.newWikilink(segment.Start, target, file, isEmbed)
}

func (r *reading) newWikilink(offset int, target wikiTarget, file string, isEmbed bool) ast.Node {
	link, extension := ast.NewLink(), strings.ToLower(path.Ext(target.name))
	if relative, err := filepath.Rel(r.Files.Folder, file); file != "" && err == nil {
		link.Destination = []byte(addressOf(relative))
	}
	switch {
	case isEmbed && slices.Contains(pictureExtensions, extension):
		if file == "" {
			link.Destination = []byte(addressOf(target.name)) // and a later stage warns of it
		}
		link.AppendChild(link, rawString(target.alias))
		return ast.NewImage(link)
	case file == "" && target.name != "":
		r.warn(offset, conversion.CodeDeadLink, "the link to %q is printed as plain text: no file under the root has that name", target.name)
		return rawString(target.label())
	case isEmbed && !strings.EqualFold(filepath.Ext(file), ".md") && file != "":
		r.warn(offset, conversion.CodeUnsupportedSyntax, "%q is printed as a link: only pictures and notes can be embedded", target.name)
	}
	link.Destination = append(link.Destination, target.fragment()...)
	link.AppendChild(link, rawString(target.label()))
	return link
}

// findByName returns the note or other file that a wikilink names, or "".
func (r *reading) findByName(name string) string {
	return r.inclusions.names.Find(r.Files, name+".md", name)
}

// addressOf escapes a relative path, so that no # or colon in it has a meaning.
func addressOf(relative string) string {
	escaped := (&url.URL{Path: filepath.ToSlash(relative)}).String()
	return strings.NewReplacer("(", "%28", ")", "%29").Replace(escaped)
}

// takeSize reads the size at the end of a description: ![Map|300x200](map.png), or ![[map.png|300]].
func (r *reading) takeSize(image *ast.Image) {
	description := typedText(image, r.source)
	size := pictureSize().FindStringSubmatch(description)
	isEmbed := bytes.HasPrefix(r.source[max(image.Pos(), 0):], []byte("![["))
	if size == nil || !isEmbed && !strings.Contains(description, "|") {
		return
	}
	image.RemoveChildren(image)
	image.AppendChild(image, rawString(strings.TrimSuffix(description, size[0])))
	if setAttribute(image, "width", size[1]); size[2] != "" {
		setAttribute(image, "height", size[2])
	}
}
