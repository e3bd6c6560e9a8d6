package annotation

import (
	"math"
	"slices"
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// attachComments ties each comment to the last word that its mark covers, or
// else to the nearest word.
func attachComments(sheet *text.Sheet, p *page.Page) {
	for _, a := range p.Annotations {
		covered := coveredWords(sheet, a.Areas)
		remarks := remarksOf(a, covered)
		if len(remarks) == 0 {
			continue
		}
		comment := text.Comment{Box: sheet.Turn.Rect(a.Box, p.Box), Remarks: remarks}
		var word *text.Word
		if len(covered) > 0 {
			word = covered[len(covered)-1]
		} else {
			word = nearestWord(sheet, comment.Box)
		}
		if word != nil {
			word.Marks, comment.Box = word.Marks|text.Commented, word.Box
		}
		sheet.Comments = append(sheet.Comments, comment)
	}
}

func remarksOf(a page.Annotation, covered []*text.Word) (remarks []text.Remark) {
	// Some programs fill a highlight's comment with the text that it covers.
	var quoted strings.Builder
	for _, w := range covered {
		quoted.WriteString(w.Text)
	}
	isMark := a.Kind == page.Highlight || a.Kind == page.StrikeOut
	isCopy := strings.EqualFold(strings.Join(strings.Fields(a.Text), ""), quoted.String())
	isRemark := a.Kind == page.Comment || isMark && !isCopy
	if isRemark && a.Text != "" {
		remarks = append(remarks, text.Remark{Author: a.Author, Text: a.Text})
	}
	for _, reply := range a.Replies {
		if remark := (text.Remark{Author: reply.Author, Text: reply.Text}); reply.Text != "" && (len(remarks) == 0 || remark != remarks[0]) {
			remarks = append(remarks, remark)
		}
	}
	return remarks
}

// coveredWords returns the words under each area in turn, as they are read.
func coveredWords(sheet *text.Sheet, areas []page.Rect) (covered []*text.Word) {
	for i := range areas {
		for _, l := range sheet.Lines {
			start := len(covered)
			for j := range l.Words {
				if l.Turn == page.Upright && holds(areas[i:i+1], sheet.OnPage(l.Words[j].Box)) {
					covered = append(covered, &l.Words[j])
				}
			}
			if len(covered) > start && text.RightToLeft(l.Words) {
				slices.Reverse(covered[start:])
			}
		}
	}
	return covered
}

// nearestWord returns the word that a note lies on or, for a note in a margin,
// the end of the line beside it. It is nil when all text is far away.
func nearestWord(sheet *text.Sheet, note page.Rect) *text.Word {
	// A note stands level with its line, however wide the margin is.
	const maxDistanceEms, acrossWeight = 4, 0.1
	var line *text.Line
	nearest := math.Inf(1)
	for _, l := range sheet.Lines {
		distance := max(-l.Box.OverlapY(note), 0) + acrossWeight*max(-l.Box.OverlapX(note), 0)
		rank := distance + acrossWeight*math.Abs(l.Box.MidY()-note.MidY())
		if l.Turn == page.Upright && distance < maxDistanceEms*l.Size() && rank < nearest {
			line, nearest = l, rank
		}
	}
	switch {
	case line == nil:
		return nil
	case line.Box.X0 < note.MidX() && note.MidX() < line.Box.X1:
		at := slices.IndexFunc(line.Words, func(w text.Word) bool { return w.Box.X1 >= note.MidX() })
		return &line.Words[max(at, 0)]
	case text.RightToLeft(line.Words):
		return &line.Words[0]
	default:
		return &line.Words[len(line.Words)-1]
	}
}
