package markdown

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/mdbridge/mdbridge/internal/lazy"
)

// inlineAttributes reads the list at the end of a heading, and right after an
// image, a link, code, emphasis or [a span].
func inlineAttributes(r *reading) {
	r.inline(300, inlineFunc{"{", parseInlineAttributes})
	r.transform(20, func(root *ast.Document) {
		for _, list := range all[*pendingList](root) {
			r.attach(list)
		}
	})
}

// pendingList waits until emphasis is paired, and the node before it is known.
type pendingList struct {
	inlineElement
	attributes
	segment     text.Segment
	endsItsLine bool
}

func parseInlineAttributes(parent ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	a, length := parseAttributes(line)
	if length == 0 {
		return nil
	}
	last, before := parent.LastChild(), block.PrecendingCharacter()
	_, isImage := last.(*ast.Image)
	isAdjacent := last != nil && strings.ContainsRune(")]`*_", before)
	endsItsLine := util.IsBlank(line[length:])
	isKramdown := line[1] == ':'
	endsHeading := endsItsLine && parent.Kind() == ast.KindHeading
	if isList := isImage || isKramdown || a.isMeant() && (isAdjacent || endsHeading); !isList {
		return nil
	}
	block.Advance(length)
	return &pendingList{attributes: a, segment: segment.WithStop(segment.Start + length), endsItsLine: endsItsLine}
}

func (r *reading) attach(list *pendingList) {
	parent, previous := list.Parent(), list.PreviousSibling()
	words, followsText := previous.(*ast.Text)
	var span ast.Node
	if followsText {
		span = r.bracketedSpan(words, list.attributes)
	}
	inHeading := parent.Kind() == ast.KindHeading
	standsApart := inHeading && r.source[list.segment.Start-1] == ' '
	isKramdown := r.source[list.segment.Start+1] == ':'
	switch {
	case span != nil:
		list.applyTo(span)
	case previous != nil && previous.Kind() == ast.KindImage:
		list.applyToImage(previous)
	case previous != nil && !followsText && !standsApart:
		list.applyTo(previous)
	case inHeading && list.endsItsLine, isKramdown:
		if followsText && list.endsItsLine {
			words.Segment = words.Segment.TrimRightSpace(r.source)
		}
		list.applyTo(parent)
	default:
		replace(list, ast.NewTextSegment(list.segment))
		return
	}
	remove(list)
}

// bracketedSpan makes a span of what stands between the bracket that ends a text and its partner, or returns nil.
func (r *reading) bracketedSpan(last *ast.Text, a attributes) ast.Node {
	if !bytes.HasSuffix(last.Value(r.source), []byte("]")) {
		return nil
	}
	first, at := r.openingBracket(last)
	if first == nil {
		return nil
	}
	parent, span, end := last.Parent(), newSpan(a), last.NextSibling()
	last.Segment.Stop--
	parent.InsertBefore(parent, first, ast.NewTextSegment(first.Segment.WithStop(at)))
	parent.InsertBefore(parent, first, span)
	first.Segment.Start = at + 1
	for span.NextSibling() != end {
		span.AppendChild(span, span.NextSibling())
	}
	return span
}

func (r *reading) openingBracket(last *ast.Text) (*ast.Text, int) {
	depth := 0
	for node := ast.Node(last); node != nil; node = node.PreviousSibling() {
		words, ok := node.(*ast.Text)
		if !ok {
			continue
		}
		for at := words.Segment.Stop - 1; at >= words.Segment.Start; at-- {
			switch c := r.source[at]; {
			case at > 0 && r.source[at-1] == '\\':
				if depth == 0 {
					return nil, 0
				}
			case c == ']':
				depth++
			case c == '[':
				if depth--; depth == 0 {
					return words, at
				}
			}
		}
	}
	return nil, 0
}

// newSpan gives Pandoc's three classes their meaning.
func newSpan(a attributes) *inlineElement {
	span := &inlineElement{tag: "span"}
	switch {
	case slices.Contains(a.classes, "mark"):
		span.tag = "mark"
	case slices.Contains(a.classes, "underline"), slices.Contains(a.classes, "ul"):
		span.tag = "u"
	case slices.Contains(a.classes, "smallcaps"):
		setAttribute(span, "style", "font-variant: small-caps")
	}
	return span
}

var (
	cssLength = lazy.Pattern(`^[\d.]+(%|cm|mm|in|pt|pc|em|rem|px)$`)
	// Pandoc's users also write 0.5\textwidth.
	textWidthShare = lazy.Pattern(`^([\d.]*)\\(?:text|line|column)width$`)
)

// applyToImage moves a size with a unit into the style, since HTML's attributes know only pixels.
func (a attributes) applyToImage(image ast.Node) {
	for _, key := range []string{"width", "height"} {
		size := strings.Replace(a.values[key], "inch", "in", 1)
		if share := textWidthShare().FindStringSubmatch(size); share != nil {
			size = percentage(share[1])
		}
		if cssLength().MatchString(size) {
			delete(a.values, key)
			a.values["style"] = key + ":" + size + ";" + a.values["style"]
		}
	}
	a.applyTo(image)
}

func percentage(share string) string {
	value, err := strconv.ParseFloat(share, 32)
	if err != nil {
		value = 1
	}
	return strconv.FormatFloat(value*100, 'f', 1, 32) + "%"
}
