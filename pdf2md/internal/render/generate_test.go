package render

import (
	"strconv"
	"strings"

	"pgregory.net/rapid"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// fragments are what generated text is made of: mostly things that look like markup.
var fragments = append(strings.Fields(`a b x word 1 12 中 。 é € “ * ** _ __ ~ ~~ \ [ ] ( ) < > & # ! ^ : | $ - + = . , ; " ' @ /
	]( [^ [^1] ]: [x] --- 1. 2) <b> </b> <!-- --> --!> &amp; &#35; amp; http:// www. e.org https://e.org/ www.e.org m@e.org`),
	"`", "``", "```", " ", " ", " ", " ", " ", " ", "\n", "\t", "\u00a0", "\x01", "[ ]")

// linkHost tells generated links from the addresses that a reader finds in text.
const linkHost = "https://link.test/"

type generator struct {
	*rapid.T
	notes []*doc.Note
	// more, if given, supplies half of the fragments.
	more []string
}

func (g *generator) below(n int) int { return rapid.IntRange(0, n-1).Draw(g.T, "n") }

func (g *generator) oneIn(n int) bool { return g.below(n) == n/2 }

func (g *generator) string() string {
	// Two draws spread the choice more evenly than one, which favours the ends.
	var s strings.Builder
	for range 1 + g.below(5) {
		from := fragments
		if g.more != nil && g.oneIn(2) {
			from = g.more
		}
		s.WriteString(from[(g.below(len(from))+11*g.below(len(from)))%len(from)])
	}
	return s.String()
}

func (g *generator) span() doc.Span {
	switch g.below(20) {
	case 8, 9:
		return doc.Span{PageStart: 2}
	case 10, 11:
		note := &doc.Note{Mark: strconv.Itoa(g.below(3)), Blocks: []*doc.Block{words("note")}}
		g.notes = append(g.notes, note)
		return doc.Span{Text: note.Mark, Style: doc.Super, Note: note}
	case 12:
		address := rapid.SampledFrom([]string{"http://e.org/*a*_", "www.e.org/a_", "www.e.org", "m_@e.org"}).Draw(g.T, "address")
		return link(address, addressLink(address))
	case 4, 13, 14:
		return doc.Span{Text: g.string(), Style: doc.Style(g.below(16)), URI: linkHost + strconv.Itoa(g.below(2))}
	case 3, 15, 16:
		return styled(doc.Style(g.below(64)), g.string())
	case 2, 5, 6, 17:
		return styled(doc.Style(g.below(4)), rapid.SampledFrom([]string{"a", "b", ".", " ", "a b"}).Draw(g.T, "word"))
	case 1, 7:
		return styled(doc.Style(g.below(4)), g.string())
	default:
		return plain(g.string())
	}
}

// text is never blank.
func (g *generator) text(maxSpans int) doc.Text {
	var text doc.Text
	for range 1 + g.below(maxSpans) {
		text = append(text, g.span())
	}
	if isBlank(text) {
		text = append(text, plain("a"))
	}
	return text
}

func (g *generator) blocks(depth int) []*doc.Block {
	var blocks []*doc.Block
	for range 1 + g.below(3) {
		if g.oneIn(4) {
			blocks = append(blocks, pageStart(3))
		}
		blocks = append(blocks, g.block(depth))
	}
	return blocks
}

func (g *generator) block(depth int) *doc.Block {
	switch kind := g.below(8); {
	case kind == 3:
		return &doc.Block{Kind: doc.Heading, Level: 1 + g.below(6), Text: g.text(2)}
	case kind == 2:
		return &doc.Block{Kind: [...]doc.Kind{doc.FigureText, doc.Furniture}[g.below(2)], Text: doc.Text{plain(g.string() + "a" + g.string())}}
	case kind == 4:
		return &doc.Block{Kind: doc.Code, Lines: []string{"x" + g.string(), g.string()}}
	case kind == 5:
		b := table(g.below(2), []string{"a", "b"}, []string{"c", "d"})
		b.Grid.Cells[g.below(4)].Text = g.text(4)
		return b
	case kind == 6 && depth > 0:
		return &doc.Block{Kind: doc.Quote, Children: g.blocks(depth - 1)}
	case (kind == 1 || kind == 7) && depth > 0:
		return g.list(depth - 1)
	default:
		return paragraph(g.text(2)...)
	}
}

func (g *generator) list(depth int) *doc.Block {
	var items []*doc.Block
	for range 1 + g.below(3) {
		next := item(g.blocks(depth)...)
		if g.oneIn(3) {
			next.Check = doc.Check(g.below(3))
		}
		items = append(items, next)
	}
	if g.oneIn(2) {
		return numbered(g.below(11), items...)
	}
	return bullets(items...)
}
