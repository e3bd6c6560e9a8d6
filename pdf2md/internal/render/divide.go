package render

import (
	"slices"
	"sort"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
)

// divide cuts a paged block into pieces that fit, at the largest joints that
// will do: items, rows or lines; then sentences, words and characters.
func divide(b *doc.Block, fits func(*doc.Block) bool) []*doc.Block {
	if fits(b) {
		return []*doc.Block{b}
	}
	if b.Kind == doc.Figure {
		return divideFigure(b, fits)
	}
	again := func(part *doc.Block) []*doc.Block { return divide(part, fits) }
	if p := partsOf(b); p.count > 1 {
		return p.pack(fits, again)
	}
	switch {
	case len(b.Children) == 1:
		pieces := divide(b.Children[0], func(part *doc.Block) bool { return fits(holding(b, part)) })
		for i, part := range pieces {
			pieces[i] = holding(b, part)
		}
		return pieces
	case b.Grid != nil:
		return again(rowAsText(b))
	case b.Kind == doc.Formula:
		// A part of a formula would not parse, so it is only text.
		return again(&doc.Block{Kind: doc.Paragraph, Page: b.Page, Text: doc.Text{{Text: b.Text.String()}}})
	case b.Kind == doc.Code:
		text := cutText(doc.Text{{Text: b.Lines[0]}}, firstCharacter)
		return parts{len(text), func(from, to int) *doc.Block {
			return &doc.Block{Kind: doc.Code, Page: b.Page, Lines: []string{slices.Concat(text[from:to]...).String()}}
		}}.pack(fits, whole)
	default:
		return divideWord(b, fits)
	}
}

// divideWord cuts a word that is too long, or whose link is.
func divideWord(b *doc.Block, fits func(*doc.Block) bool) []*doc.Block {
	var bare doc.Text
	for _, span := range b.Text {
		if span.URI != "" && span.URI != strings.TrimSpace(span.Text) {
			span.Text = strings.TrimSpace(span.Text) + " " + safeLink(span.URI)
		}
		bare = append(bare, doc.Span{Text: span.Text, Note: span.Note, PageStart: span.PageStart})
	}
	return textParts(b, cutText(bare, firstCharacter)).pack(fits, whole)
}

func whole(b *doc.Block) []*doc.Block { return []*doc.Block{b} }

// parts is a block seen as a series, of which any stretch is a block too.
type parts struct {
	count int
	slice func(from, to int) *doc.Block
}

// pack returns the longest stretches that fit. A part that does not fit by
// itself goes to tooLarge.
func (p parts) pack(fits func(*doc.Block) bool, tooLarge func(*doc.Block) []*doc.Block) (pieces []*doc.Block) {
	for from := 0; from < p.count; {
		// Doubling first keeps the work in step with a piece's size, not the block's.
		reach := 1
		for from+reach < p.count && fits(p.slice(from, from+reach)) {
			reach *= 2
		}
		taken := sort.Search(min(reach, p.count-from), func(i int) bool { return !fits(p.slice(from, from+i+1)) })
		if taken == 0 {
			pieces = append(pieces, tooLarge(p.slice(from, from+1))...)
		} else {
			pieces = append(pieces, p.slice(from, from+taken))
		}
		from += max(taken, 1)
	}
	return pieces
}

func partsOf(b *doc.Block) parts {
	switch {
	case len(b.Children) > 0:
		return parts{len(b.Children), func(from, to int) *doc.Block { return holding(b, b.Children[from:to]...) }}
	case b.Grid != nil:
		return dataRows(b)
	case b.Kind == doc.Code:
		return parts{len(b.Lines), func(from, to int) *doc.Block {
			return &doc.Block{Kind: doc.Code, Page: b.Page, Lines: b.Lines[from:to]}
		}}
	}
	if sentences := cutText(b.Text, firstSentence); len(sentences) > 1 {
		return textParts(b, sentences)
	}
	return textParts(b, cutText(b.Text, firstWord))
}

// holding returns b with other children.
func holding(b *doc.Block, children ...*doc.Block) *doc.Block {
	out := *b
	out.Children = children
	return &out
}

// saying returns b with another text.
func saying(b *doc.Block, text doc.Text) *doc.Block {
	out := *b
	out.Text = text
	return &out
}

func textParts(b *doc.Block, texts []doc.Text) parts {
	return parts{len(texts), func(from, to int) *doc.Block { return saying(b, slices.Concat(texts[from:to]...)) }}
}

// cutText cuts a text into parts, each as long as first finds. A note's mark
// stays with the part before it, and a formula stays whole.
func cutText(text doc.Text, first func(string) string) []doc.Text {
	texts := []doc.Text{nil}
	rest := text.String()
	left := len(first(rest))
	for _, span := range text {
		if span.Note != nil {
			texts[len(texts)-1] = append(texts[len(texts)-1], span)
			continue
		}
		for span.Text != "" {
			if left == 0 {
				texts, left = append(texts, nil), len(first(rest))
			}
			if span.Style&doc.Math != 0 && left < len(span.Text) {
				left = len(span.Text) + len(first(rest[len(span.Text):]))
			}
			piece, n := span, min(left, len(span.Text))
			piece.Text, span.Text, rest, left = span.Text[:n], span.Text[n:], rest[n:], left-n
			texts[len(texts)-1] = append(texts[len(texts)-1], piece)
		}
	}
	return texts
}

func firstSentence(s string) string {
	sentence, _, _ := uniseg.FirstSentenceInString(s, -1)
	return sentence
}

func firstWord(s string) string {
	if at := strings.IndexByte(s, ' '); at >= 0 {
		return s[:at+1]
	}
	return s
}

func firstCharacter(s string) string {
	character, _, _, _ := uniseg.FirstGraphemeClusterInString(s, -1)
	return character
}
