package render

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/net/html"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// outline describes what a reader sees, in a form that a document tree and the
// HTML made from its Markdown can share.
type outline struct {
	strings.Builder
	look    string // the style and the link of the last character
	space   string // white space that counts only if text follows
	started bool
	oneLine bool
}

func (o *outline) block(format string, args ...int) {
	o.WriteString("\n" + format + " " + fmt.Sprint(args))
	o.look, o.space, o.started, o.oneLine = "", "", false, false
}

func (o *outline) text(text string, style doc.Style, uri string) {
	if !strings.HasPrefix(uri, linkHost) {
		uri = ""
	}
	for _, r := range text {
		switch {
		case r == '\n' && !o.oneLine:
			o.space = "⏎"
		case unicode.IsSpace(r):
			o.space = cmp.Or(o.space, " ")
		case !unicode.IsControl(r):
			if o.started {
				o.WriteString(o.space)
			}
			if look := fmt.Sprintf("{%d %s}", style, uri); look != o.look {
				o.WriteString(look)
				o.look = look
			}
			o.WriteRune(r)
			o.space, o.started = "", true
		}
	}
}

func (o *outline) spans(text doc.Text) {
	for _, span := range text {
		if span.Note != nil {
			span = plain("†")
		}
		o.text(span.Text, span.Style, span.URI)
	}
}

var trailingSpace = regexp.MustCompile(`[ \t]+\n`)

func (o *outline) tree(blocks []*doc.Block, opts Options) {
	for _, b := range blocks {
		switch b.Kind {
		case doc.Paragraph:
			o.spans(b.Text)
			o.endParagraph()
		case doc.Heading:
			o.block(fmt.Sprint("h", b.Level))
			o.oneLine = true
			o.spans(b.Text)
			o.block("end")
		case doc.Code:
			code := strings.ReplaceAll(strings.Join(b.Lines, "\n"), "\x01", "") + "\n"
			o.block("pre " + trailingSpace.ReplaceAllString(code, "\n"))
		case doc.FigureText, doc.Furniture:
			o.comment(html.UnescapeString(oneLine(b.Text))) // as the parser does
		case doc.Table:
			o.grid(b.Grid, opts)
		case doc.Quote, doc.List, doc.Item:
			o.container(b, opts)
		default:
		}
	}
}

// comment ignores spaces, since some are added between hyphens.
func (o *outline) comment(text string) {
	o.endParagraph()
	o.block("comment " + strings.ReplaceAll(text, " ", ""))
}

func (o *outline) endParagraph() {
	if o.started {
		o.block("¶")
	}
}

func (o *outline) container(b *doc.Block, opts Options) {
	switch {
	case b.Kind == doc.Quote:
		o.block("blockquote")
	case b.Kind == doc.Item:
		o.block("li")
	case b.Ordered:
		o.block(fmt.Sprint("ol", b.Children[0].Number))
	default:
		o.block("ul")
	}
	if b.Check != doc.NoBox {
		o.block("box", int(b.Check))
	}
	o.tree(b.Children, opts)
	o.block("end")
}

func (o *outline) grid(grid *doc.Grid, opts Options) {
	o.block("table")
	cells := grid.Cells
	if grid.HeaderRows == 0 && opts.Tables != HTMLTables {
		cells = append(make([]doc.Cell, grid.Cols, grid.Cols+len(cells)), cells...)
	}
	for _, cell := range cells {
		o.block("cell")
		o.spans(cell.Text)
		o.endParagraph()
		o.block("end")
	}
	o.block("end")
}

var tagStyles = map[string]doc.Style{
	"strong": doc.Bold, "em": doc.Italic, "code": doc.Mono, "del": doc.Struck, "sup": doc.Super, "sub": doc.Sub,
}

func attribute(n *html.Node, key string) (value string, found bool) {
	for _, a := range n.Attr {
		if a.Key == key {
			return a.Val, true
		}
	}
	return "", false
}

func (o *outline) page(parent *html.Node, style doc.Style, uri string) {
	for n := range parent.ChildNodes() {
		if n.Type == html.TextNode {
			o.text(strings.ReplaceAll(n.Data, "\n", " "), style, uri)
		} else if _, said, isLabelled := strings.Cut(n.Data, ": "); n.Type == html.CommentNode && isLabelled {
			o.comment(said)
		} else if n.Type == html.ElementNode && !o.inlineElement(n, style, uri) {
			o.endParagraph()
			o.blockElement(n)
		}
	}
}

func (o *outline) inlineElement(n *html.Node, style doc.Style, uri string) bool {
	id, _ := attribute(n, "id")
	switch {
	case strings.HasPrefix(id, "fnref"):
		o.text("†", 0, "")
	case tagStyles[n.Data] != 0:
		o.page(n, style|tagStyles[n.Data], uri)
	case n.Data == "a":
		href, _ := attribute(n, "href")
		o.page(n, style, href)
	case n.Data == "br":
		o.text("\n", 0, "")
	default:
		return false
	}
	return true
}

func (o *outline) blockElement(n *html.Node) {
	name := n.Data
	switch name {
	case "div": // the footnotes' definitions
		return
	case "pre":
		o.block("pre " + n.FirstChild.FirstChild.Data)
		return
	case "input":
		state := doc.Unchecked
		if _, checked := attribute(n, "checked"); checked {
			state = doc.Checked
		}
		o.block("box", int(state))
		return
	case "html", "head", "body", "p", "thead", "tbody", "tr":
		o.page(n, 0, "")
		o.endParagraph()
		return
	case "td", "th":
		name = "cell"
	case "ol":
		start, _ := attribute(n, "start")
		name += cmp.Or(start, "1")
	}
	o.block(name)
	o.page(n, 0, "")
	if name[0] != 'h' {
		o.endParagraph()
	}
	o.block("end")
}
