package layout

import (
	"slices"
	"strconv"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// comments are readers' comments that have no place in the document yet.
type comments struct {
	sheets  []*text.Sheet
	waiting map[int][]text.Comment // by page
	count   int
}

func newComments(sheets []*text.Sheet) comments {
	c := comments{waiting: map[int][]text.Comment{}}
	for _, sheet := range sheets {
		if len(sheet.Comments) > 0 {
			c.sheets, c.waiting[sheet.Number] = append(c.sheets, sheet), slices.Clone(sheet.Comments)
		}
	}
	return c
}

// addComments follows a word with a reference to each comment on it.
func (w *builder) addComments(out *spans, word *text.Word, onPage int) {
	if !word.Is(text.Commented) || w.inNote {
		return
	}
	c := &w.comments
	c.waiting[onPage] = slices.DeleteFunc(c.waiting[onPage], func(comment text.Comment) bool {
		if comment.Box != word.Box {
			return false
		}
		c.count++
		sheet := c.sheets[slices.IndexFunc(c.sheets, func(s *text.Sheet) bool { return s.Number == onPage })]
		note := &doc.Note{Mark: "c" + strconv.Itoa(c.count), Blocks: remarks(sheet, comment)}
		w.document.Notes = append(w.document.Notes, note)
		out.write("", note.Mark, doc.Span{Note: note})
		return true
	})
}

func remarks(sheet *text.Sheet, comment text.Comment) (blocks []*doc.Block) {
	for _, remark := range comment.Remarks {
		label := "Comment:"
		if remark.Author != "" {
			label = "Comment by " + remark.Author + ":"
		}
		blocks = append(blocks, &doc.Block{
			Kind: doc.Paragraph, Page: sheet.Number, Box: sheet.OnPage(comment.Box),
			Text: doc.Text{{Text: label, Style: doc.Bold}, {Text: " " + remark.Text}},
		})
	}
	return blocks
}

// quoteRest puts each comment that no word could carry, as on a figure or a
// listing, after the block that starts above it.
func (c *comments) quoteRest(blocks []*doc.Block) []*doc.Block {
	for _, sheet := range c.sheets {
		for _, comment := range c.waiting[sheet.Number] {
			quote := &doc.Block{Kind: doc.Quote, Page: sheet.Number, Box: sheet.OnPage(comment.Box), Children: remarks(sheet, comment)}
			at := 0
			for i, b := range blocks {
				if b.Page < quote.Page || b.Page == quote.Page && b.Box.Y0 <= quote.Box.Y0 {
					at = i + 1
				}
			}
			blocks = slices.Insert(blocks, at, quote)
		}
	}
	return blocks
}
