package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// mode is what a text is for.
type mode int

const (
	asProse mode = iota
	asCell
	// asHeading drops the weight and slant that the heading as a whole has.
	asHeading
)

// text joins rows into running text, without the first skip words.
func (w *builder) text(rows []*row, skip int, m mode) doc.Text {
	if len(rows) == 0 {
		return nil
	}
	out := w.spare // taken, since a note's text is built in the middle of another
	w.spare = spans{}
	defer func() { w.spare = spans{done: out.done[:0], text: out.text[:0]} }()
	plain := w.plainStyles(rows, m)
	separator := ""
	for i, r := range rows {
		for j := skip; j < len(r.Words); j++ {
			word := &r.Words[j]
			if j > skip {
				separator = separatorBetween(&r.Words[j-1], word)
			}
			// A page's mark waits for the end of a word that the page breaks.
			if m == asProse && (separator != "" || text.IsIdeographic(cue.First(word.Text))) {
				for _, number := range w.pagesBegun(r.page) {
					out.markPage(separator, number)
					separator = ""
				}
			}
			letters, after := word.Text, ""
			if j == len(r.Words)-1 && i+1 < len(rows) {
				letters, after = w.breakAfter(r, rows[i+1], m)
			}
			if note := w.footnote(word, r.page); note != nil {
				out.write("", note.Mark, doc.Span{Note: note})
				out.write("", letters[len(strings.TrimRight(letters, ".,")):], doc.Span{})
			} else if !w.addBox(&out, separator, letters) {
				out.write(separator, letters, w.spanOf(word, plain))
			}
			w.addComments(&out, word, r.page)
			separator = after
		}
		skip = 0
	}
	out.flush()
	return slices.Clone(out.done)
}

func separatorBetween(a, b *text.Word) string {
	// The padding around inline code looks like a space.
	followsCode := a.Style.Mono && !b.Style.Mono && strings.TrimLeft(b.Text, ".,;)") == ""
	bracketsCode := !a.Style.Mono && b.Style.Mono && a.Text == "("
	if b.Is(text.Glued) || followsCode || bracketsCode {
		return ""
	}
	return " "
}

// plainStyles returns the styles that are no emphasis in the given rows.
func (w *builder) plainStyles(rows []*row, m mode) (plain doc.Style) {
	if w.body.Bold || m == asHeading {
		plain |= doc.Bold
	}
	if w.body.Italic || m == asHeading && rows[0].face.italic {
		plain |= doc.Italic
	}
	if w.typewritten {
		plain |= doc.Mono
	}
	return plain
}

func (w *builder) spanOf(word *text.Word, plain doc.Style) (span doc.Span) {
	if word.Is(text.Math) {
		return doc.Span{Style: doc.Math}
	}
	if span.Style = emphasisOf(word) &^ plain; span.Style != 0 {
		span.Style &^= meaningless(word)
	}
	if word.Link != nil {
		if word.Link != w.link {
			w.link, w.linkTarget = word.Link, w.targets.at(word.Link.To)
		}
		span.URI, span.Target = word.Link.URI, w.linkTarget
	}
	if span.Style&doc.Mono != 0 {
		span.Style &^= doc.Italic // a placeholder, which would cut the code span in pieces
		if spellsAddress(word.Text, span.URI) {
			span.Style &^= doc.Mono
		}
	}
	return span
}

// spellsAddress reports whether a word is the address that it links to, or a piece of that.
func spellsAddress(word, uri string) bool {
	return uri != "" && len(word) > 2 && strings.ContainsAny(word, "/.:") && strings.Contains(uri, strings.Trim(word, "().,"))
}

func emphasisOf(word *text.Word) doc.Style {
	when := func(holds bool, style doc.Style) doc.Style {
		if holds {
			return style
		}
		return 0
	}
	return when(word.Bold(), doc.Bold) | when(word.Style.Italic, doc.Italic) | when(word.Style.Mono, doc.Mono) |
		when(word.Is(text.Struck), doc.Struck) | when(word.Is(text.Highlighted), doc.Highlighted) |
		when(word.Is(text.Super) && !text.IsSuperior(cue.First(word.Text)), doc.Super) | when(word.Is(text.Sub), doc.Sub)
}

// meaningless returns the styles that a sign has only from the font that
// happened to hold it, such as the slant of a comma or of TeX's ×.
func meaningless(word *text.Word) doc.Style {
	switch {
	case strings.ContainsFunc(word.Text, cue.IsAlphanumeric):
		return 0
	case word.Style.Mono && cue.First(word.Text) < utf8.RuneSelf:
		return 0
	case word.Is(text.Super | text.Sub | text.Glued):
		return doc.Bold | doc.Italic | doc.Mono
	case unicode.IsSymbol(cue.First(word.Text)):
		return doc.Italic
	default:
		return 0
	}
}
