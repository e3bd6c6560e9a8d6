package layout

import (
	"slices"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

var boxTexts = [...]string{doc.Unchecked: "[ ]", doc.Checked: "[x]"}

// addBox writes a word that is a form's box, and reports whether it is one.
func (w *builder) addBox(out *spans, separator, word string) bool {
	if len(word) != len("☐") || checkOf(word) == doc.NoBox {
		return false
	}
	out.write(separator, "", doc.Span{})
	out.flush()
	out.done, w.hasBoxes = append(out.done, doc.Span{Text: boxTexts[checkOf(word)], Check: checkOf(word)}), true
	return true
}

// listBoxes makes a task of each choice in a text that starts with a box.
func listBoxes(blocks []*doc.Block) (listed []*doc.Block) {
	var tasks *doc.Block // the list of the last text that started with a box
	for _, b := range blocks {
		switch {
		case b.Kind == doc.Paragraph && len(b.Text) > 0 && b.Text[0].Check != doc.NoBox:
			item := &doc.Block{Kind: doc.Item, Page: b.Page, Box: b.Box, Check: b.Text[0].Check, Children: []*doc.Block{b}}
			b.Text = b.Text[1:]
			if tasks == nil || listed[len(listed)-1] != tasks || tasks.Page != b.Page {
				tasks = &doc.Block{Kind: doc.List, Page: b.Page}
				listed = append(listed, tasks)
			}
			tasks.Box, tasks.Children = tasks.Box.Union(b.Box), append(tasks.Children, partChoices(item)...)
		case b.Kind == doc.Item:
			if first := b.Children[0]; b.Check == doc.NoBox && len(first.Text) > 0 && first.Text[0].Check != doc.NoBox {
				b.Check, first.Text = first.Text[0].Check, first.Text[1:]
			}
			b.Children = append(b.Children[:1], listBoxes(b.Children[1:])...)
			listed = append(listed, partChoices(b)...)
		default:
			b.Children = listBoxes(b.Children)
			listed = append(listed, b)
		}
	}
	return listed
}

// partChoices cuts an unnumbered task before each further box in its text.
func partChoices(item *doc.Block) []*doc.Block {
	first := item.Children[0]
	at := slices.IndexFunc(first.Text, func(s doc.Span) bool { return s.Check != doc.NoBox })
	if item.Check == doc.NoBox || item.Number != 0 || at < 0 {
		return []*doc.Block{item}
	}
	rest, restText := *item, *first
	rest.Check, restText.Text = first.Text[at].Check, first.Text[at+1:]
	rest.Children = append([]*doc.Block{&restText}, item.Children[1:]...)
	first.Text, item.Children = first.Text[:at], item.Children[:1]
	return append([]*doc.Block{item}, partChoices(&rest)...)
}
