package markdown

import (
	"strconv"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// letteredLists reads items that are marked a., B), (iv), (1) or #. Only markers
// that count on from each other make a list, so each one prints as it was typed.
func letteredLists(r *reading) {
	items := letteredItemParser{markers: map[ast.Node]listMarker{}}
	r.block(410, items)
	r.transform(5, items.gather)
}

// letteredItemParser reads the items one by one; gather then makes lists of them.
type letteredItemParser struct {
	interrupting
	markers map[ast.Node]listMarker
}

func (letteredItemParser) Trigger() []byte {
	return []byte("(#abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ")
}

func (p letteredItemParser) Open(parent ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	readings := readListMarker(line)
	if before, continues := p.markers[parent.LastChild()]; continues {
		if marker, found := before.nextAmong(readings); found {
			return p.open(marker, reader)
		}
	}
	last := pc.LastOpenedBlock().Node
	interrupts := ast.IsParagraph(last) && last.Parent() == parent
	for _, marker := range readings {
		if (marker.number == 1 || !interrupts) && startsList(marker, parent, reader) {
			return p.open(marker, reader)
		}
	}
	return nil, parser.NoChildren
}

func (p letteredItemParser) open(marker listMarker, reader text.Reader) (ast.Node, parser.State) {
	item := &element{tag: "li"}
	p.markers[item] = marker
	reader.Advance(marker.width)
	return item, parser.HasChildren
}

// startsList asks for a second item, and for a third where the markers could be initials: "A. Smith wrote".
func startsList(first listMarker, parent ast.Node, reader text.Reader) bool {
	wanted := 1
	switch {
	case first.mayBeInitial && first.number > 1:
		return false
	case first.mayBeInitial && first.numerals == "A":
		wanted = 2
	case !first.mayBeInitial && first.number == 1 && isItem(parent) && parent.HasChildren():
		return true
	}
	last, started, afterBlank := first, false, false
	for line := range linesAhead(reader) {
		if started && !line.isBlank() && line.indent() < first.width {
			readings := readListMarker(line.text)
			next, found := last.nextAmong(readings)
			switch {
			case found && wanted == 1:
				return true
			case found:
				last, wanted = next, wanted-1
			case afterBlank, len(readings) > 0, startsBlock().Match(line.text):
				return false
			}
		}
		started, afterBlank = true, line.isBlank()
	}
	return false
}

func isItem(node ast.Node) bool {
	own, _ := node.(*element)
	return node.Kind() == ast.KindListItem || own != nil && own.tag == "li"
}

func (p letteredItemParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, _ := reader.PeekLine()
	if util.IsBlank(line) {
		reader.AdvanceToEOL()
		return parser.Continue | parser.HasChildren
	}
	// Four spaces always continue an item, however wide a marker such as (viii) is.
	const enough = 4
	indent, _ := util.IndentWidth(line, reader.LineOffset())
	marker := p.markers[node]
	if indent < min(marker.width, marker.indent+enough) {
		return parser.Close
	}
	reader.AdvanceAndSetPadding(util.IndentPosition(line, reader.LineOffset(), min(indent, marker.width)))
	return parser.Continue | parser.HasChildren
}

func (p letteredItemParser) gather(root *ast.Document) {
	if len(p.markers) == 0 {
		return
	}
	var lists []*element
	for _, item := range all[*element](root) {
		marker, found := p.markers[item]
		if !found {
			continue
		}
		list, _ := item.PreviousSibling().(*element)
		if list == nil || list.tag != "ol" || !marker.follows(p.markers[list.LastChild()]) {
			list = newLetteredList(marker)
			lists = append(lists, list)
			item.Parent().InsertBefore(item.Parent(), item, list)
		}
		list.AppendChild(list, item)
	}
	for _, list := range lists {
		tighten(list)
	}
}

func newLetteredList(first listMarker) *element {
	list := &element{tag: "ol"}
	if first.numerals != "#" {
		setAttribute(list, "type", first.numerals)
	}
	if first.number > 1 {
		setAttribute(list, "start", strconv.Itoa(first.number))
	}
	if class := map[string]string{")": "one-paren", "()": "two-parens"}[first.signs]; class != "" {
		addClass(list, class)
	}
	// In a selector, type="a" also matches type="A".
	if first.numerals == "A" || first.numerals == "I" {
		addClass(list, "capitals")
	}
	return list
}

// tighten takes the paragraph tags out of a list that has no blank lines.
func tighten(list ast.Node) {
	var paragraphs []ast.Node
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		if item != list.FirstChild() && item.HasBlankPreviousLines() {
			return
		}
		for block := item.FirstChild(); block != nil; block = block.NextSibling() {
			if block != item.FirstChild() && block.HasBlankPreviousLines() {
				return
			}
			if ast.IsParagraph(block) {
				paragraphs = append(paragraphs, block)
			}
		}
	}
	for _, paragraph := range paragraphs {
		bare := ast.NewTextBlock()
		moveChildren(paragraph, bare)
		replace(paragraph, bare)
	}
}
