package wordproc

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/mdbridge/mdbridge/md2pdf/internal/document/dom"
)

// Levels is how deep the lists of both formats go. Deeper ones are only indented further.
const Levels = 9

// Word refuses a list that starts higher.
const highestStart = 32767

func (b *builder) list(node *html.Node, s scope) {
	if b.item != nil {
		b.paragraph(s) // an item that starts with a list
		b.close()
	}
	items := slices.DeleteFunc(dom.Content(node), func(n *html.Node) bool { return n.DataAtom != atom.Li })
	list := b.newList(node, items, s)
	kind := "List Number"
	if !list.Marker.Counts() {
		kind = "List Bullet"
	}
	inner := s
	if !s.inNote && !strings.HasPrefix(s.style.Name, "Table ") {
		inner = b.restyled(s, ListStyle(kind, list.Level))
	}
	inner.list, inner.indent = list, inner.indent+list.Hanging
	count := list.Start
	for child := range node.ChildNodes() {
		if child.DataAtom != atom.Li {
			b.node(child, inner)
			continue
		}
		b.close()
		b.item = &Item{List: list, Label: list.Label(count)}
		if b.block(child, inner); b.item != nil {
			b.paragraph(inner)
		}
		count++
	}
	b.close()
	if last := b.last(); last != nil && s.list == nil && s.style.Name == "Body Text" {
		last.After = max(last.Style.After, s.style.After, s.style.Size*0.6)
	}
}

func (b *builder) newList(node *html.Node, items []*html.Node, s scope) *List {
	list := &List{ID: len(b.doc.Lists) + 1, Marker: Bullet, Start: 1, Closing: ".", Hanging: ListStep}
	b.doc.Lists = append(b.doc.Lists, list)
	if s.list != nil {
		list.Level = min(s.list.Level+1, Levels-1)
	}
	if node.DataAtom == atom.Ol {
		list.Marker = cmp.Or(map[string]Marker{"a": LowerLetter, "A": UpperLetter, "i": LowerRoman, "I": UpperRoman}[dom.Get(node, "type")], Decimal)
		if start, err := strconv.Atoi(dom.Get(node, "start")); err == nil {
			if list.Start = max(start, 0); !b.Reader.Pages {
				list.Start = min(list.Start, highestStart)
			}
		}
		switch {
		case dom.HasClass(node, "two-parens"):
			list.Opening, list.Closing = "(", ")"
		case dom.HasClass(node, "one-paren"):
			list.Closing = ")"
		case dom.HasClass(node, "references"):
			list.Opening, list.Closing = "[", "]"
		}
	} else if !slices.ContainsFunc(items, func(item *html.Node) bool { return !dom.HasClass(item, "task") }) {
		list.Marker = Task
	}
	if list.Marker.Counts() {
		widest := len(list.Label(list.Start + len(items) - 1))
		list.Hanging = max(ListStep, float64(widest+1)*s.style.Size*letterEms)
	}
	return list
}

// Counts reports whether the marker is a number or a letter.
func (m Marker) Counts() bool { return m != Bullet && m != Task }

// The bullets, in the order of the levels that they mark.
const (
	Disc   = "•"
	Circle = "◦"
	Square = "▪"
)

// Sign returns the marker of a list that does not count, at a level from 0.
func (m Marker) Sign(level int) string {
	if m == Task {
		return "\u200b" // with none at all, other programs would join the items
	}
	return []string{Disc, Circle, Square}[level%3]
}

// Label returns the marker of the item with a number.
func (l *List) Label(number int) string {
	label := strconv.Itoa(number)
	switch {
	case !l.Marker.Counts():
		return l.Marker.Sign(l.Level)
	case number < 1, l.Marker == Decimal:
	case l.Marker == LowerLetter, l.Marker == UpperLetter:
		label = strings.Repeat(string(rune('a'+(number-1)%26)), (number-1)/26+1)
	default:
		label = roman(number)
	}
	if l.Marker == UpperLetter || l.Marker == UpperRoman {
		label = strings.ToUpper(label)
	}
	return l.Opening + label + l.Closing
}

func roman(number int) string {
	var figures strings.Builder
	values := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	for i, figure := range strings.Fields("m cm d cd c xc l xl x ix v iv i") {
		figures.WriteString(strings.Repeat(figure, number/values[i]))
		number %= values[i]
	}
	return figures.String()
}
