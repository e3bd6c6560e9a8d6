package layout

import (
	"math"
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// nest puts blocks into the lists and quotes that their indents show.
type nest struct {
	root doc.Block
	// quote is the open quotation, which lists may lie in.
	quote *doc.Block
	// open is the open lists, from the outermost in.
	open []openList
}

type openList struct {
	list *doc.Block
	// last is the source of its latest item.
	last *block
}

func (l openList) item() *doc.Block { return l.list.Children[len(l.list.Children)-1] }

// add places a block's content, which may be nil, after the marks of the pages
// that start before it.
func (n *nest) add(b *block, pageStarts []*doc.Block, content *doc.Block) {
	if content == nil {
		n.append(pageStarts...)
		return
	}
	if b.kind == Item || b.kind == Entry {
		n.setQuoted(b, b.quoted && (len(n.open) == 0 || n.quote != nil))
		n.append(pageStarts...)
		n.addItem(b, content)
		return
	}
	for len(n.open) > 0 && !belongsTo(b, n.open[len(n.open)-1].last) {
		n.open = n.open[:len(n.open)-1]
	}
	if len(n.open) == 0 && !b.quoted {
		n.quote = nil
	}
	n.append(pageStarts...)
	if len(n.open) == 0 {
		n.setQuoted(b, b.quoted && b.kind != Heading)
	}
	n.append(content)
}

func (n *nest) setQuoted(b *block, quoted bool) {
	if quoted == (n.quote != nil) {
		return
	}
	n.open, n.quote = nil, nil
	if quoted {
		quote := &doc.Block{Kind: doc.Quote, Page: b.sheet.Number, Box: b.sheet.OnPage(b.box)}
		n.append(quote)
		n.quote = quote
	}
}

// append adds blocks to the innermost open container.
func (n *nest) append(blocks ...*doc.Block) {
	parent := &n.root
	if len(n.open) > 0 {
		parent = n.open[len(n.open)-1].item()
	} else if n.quote != nil {
		parent = n.quote
	}
	parent.Children = append(parent.Children, blocks...)
}

func (n *nest) addItem(b *block, content *doc.Block) {
	depth := n.depthOf(b)
	if depth < len(n.open) && !isSameList(n.open[depth].last, b) {
		n.open = n.open[:depth]
	}
	if depth == len(n.open) {
		list := &doc.Block{Kind: doc.List, Page: content.Page, Box: content.Box, Ordered: isNumbered(b)}
		n.append(list)
		n.open = append(n.open, openList{list: list})
	}
	n.open = n.open[:depth+1]
	item := &doc.Block{Kind: doc.Item, Page: content.Page, Box: content.Box, Children: []*doc.Block{content}}
	if m := b.first().marker; b.kind == Item {
		item.Number, item.Check = m.counter.Value, checkOf(m.sign)
	}
	n.open[depth].last = b
	n.open[depth].list.Children = append(n.open[depth].list.Children, item)
}

// depthOf returns the open list that an item belongs in, or their number when
// it starts a list inside the last.
func (n *nest) depthOf(b *block) int {
	const maxDepth = 8
	if len(n.open) > 0 && b.depth > 0 {
		// Some programs tag every item at one depth, so only a change is telling,
		// unless the tags are the source's own.
		if last := n.open[len(n.open)-1].last; last.depth > 0 && (last.depth != b.depth || b.tag.Exact) {
			return min(b.depth-1, len(n.open))
		}
	}
	em := b.first().face.size
	for depth, open := range slices.Backward(n.open) {
		last := open.last
		step := (markerIndent(b) - markerIndent(last)) / em
		if deeper, areClauses := compareClauses(b, last); areClauses && deeper >= 0 {
			return depth + min(deeper, 1)
		} else if areClauses {
			continue
		}
		counted := b.kind == Item && last.kind == Item && b.first().marker.counter.Follows(last.first().marker.counter)
		switch {
		case counted && (math.Abs(step) < 1.5 || b.col != last.col):
			return depth
		case b.col != last.col && math.Abs(step) < 1.2 && signOf(b) == signOf(last):
			return depth
		case step > 0.45 && depth < maxDepth:
			return depth + 1
		case step > -0.45 && opensSublist(b, last):
			return depth + 1
		case step > -0.45 && !n.resumesOuter(b, depth):
			return depth
		}
	}
	return 0
}

// compareClauses returns how many more parts an item's number has than another's, if both are clauses'.
func compareClauses(b, other *block) (deeper int, areClauses bool) {
	if b.kind != Item || other.kind != Item {
		return 0, false
	}
	c, o := b.first().marker.counter, other.first().marker.counter
	return c.Depth() - o.Depth(), c.IsClause && o.IsClause
}

// opensSublist reports whether an "(a)" follows a "1." with no indent to show it.
func opensSublist(b, last *block) bool {
	if b.kind != Item || last.kind != Item {
		return false
	}
	c, before := b.first().marker.counter, last.first().marker.counter
	return before.Format != "" && c.Format != "" && c.Format != before.Format && (c.Value == 1 || c.Roman == 1)
}

// resumesOuter reports whether an item's counter follows that of an outer list.
func (n *nest) resumesOuter(b *block, depth int) bool {
	for _, outer := range n.open[:depth] {
		if b.kind == Item && outer.last.kind == Item && b.first().marker.counter.Follows(outer.last.first().marker.counter) {
			return true
		}
	}
	return false
}

func markerIndent(b *block) float64 {
	if b.first().rightToLeft {
		return b.first().start()
	}
	return b.first().Box.X0 - b.col.origin
}

// belongsTo reports whether a block is indented to lie within an item.
func belongsTo(b, item *block) bool {
	if b.sheet == item.sheet && b.col != item.col && b.box.Y0 < item.box.Y1 && b.col.width() < item.col.width()/2 {
		return false // a date or a place beside the list
	}
	if b.tag != nil && item.depth > 0 && (b.depth > 0 || b.quoted) {
		return b.depth >= item.depth
	}
	isOtherText := b.quoted && !item.quoted || b.footer != item.footer
	if isOtherText || b.kind == Heading || b.kind == Label || item.kind == Entry {
		return false
	}
	em := item.first().face.size
	textIndent := item.first().marker.textX - item.col.origin
	hangs := len(item.rows) == 1 || item.rows[1].Box.X0-item.rows[1].col.origin > markerIndent(item)+em/3
	mayLieDeeper := b.kind == Formula || b.kind == Code && b.indent() < textIndent+5*em
	return hangs && b.indent() > textIndent-em/3 && (b.indent() < textIndent+em || mayLieDeeper)
}

func signOf(b *block) string {
	if b.kind == Entry {
		return ""
	}
	if m := b.first().marker; !m.counts() {
		return m.sign
	}
	return b.first().marker.counter.Format
}

func isSameList(last, b *block) bool {
	if isNumbered(last) && isNumbered(b) {
		return b.first().marker.counter.Value == last.first().marker.counter.Value+1
	}
	return isNumbered(last) == isNumbered(b)
}

// isNumbered reports whether an item's counter is one that lists can write.
// Any other, such as "(b)", stays in the text of a bulleted item.
func isNumbered(b *block) bool {
	return b.kind == Item && (signOf(b) == "1." || signOf(b) == "1)")
}

// markerWords is how many words of an item its list's own marker stands for.
func markerWords(b *block) int {
	m := b.first().marker
	if m.counts() && !isNumbered(b) {
		return 0
	}
	return m.words
}

func checkOf(sign string) doc.Check {
	switch sign {
	case "☐":
		return doc.Unchecked
	case "☑", "☒":
		return doc.Checked
	default:
		return doc.NoBox
	}
}
