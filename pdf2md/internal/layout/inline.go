package layout

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/mdbridge/mdbridge/pdf2md/internal/cue"
	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/page"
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

// spans collects a text, joining neighbours that look the same.
type spans struct {
	done doc.Text
	open doc.Span
	text []byte
}

// write adds a word in the look of span, after a separator. A separator at a
// change of look takes only what the two sides share.
func (s *spans) write(separator, word string, span doc.Span) {
	if span != s.open || span.Note != nil {
		if separator != "" {
			shared := doc.Span{Style: span.Style & s.open.Style}
			if span.URI == s.open.URI && span.Target == s.open.Target {
				shared.URI, shared.Target = span.URI, span.Target
			}
			s.change(shared)
			s.text, separator = append(s.text, separator...), ""
		}
		s.change(span)
	}
	s.text = append(append(s.text, separator...), word...)
}

func (s *spans) change(span doc.Span) {
	if span == s.open && span.Note == nil {
		return
	}
	if len(s.text) > 0 {
		s.open.Text = string(s.text)
		s.done = append(s.done, s.open)
	}
	s.open, s.text = span, s.text[:0]
}

func (s *spans) flush() {
	open := s.open
	s.change(doc.Span{PageStart: -1})
	s.open = open
}

// text joins rows into running text, without the first skip words.
func (w *builder) text(rows []*row, skip int, m mode) doc.Text {
	if len(rows) == 0 {
		return nil
	}
	var out spans
	plain := w.plainStyles(rows, m)
	separator := ""
	for i, r := range rows {
		if m == asProse {
			for _, number := range w.pagesBegun(r.page) {
				out.write(separator, "", out.open)
				out.flush()
				out.done, separator = append(out.done, doc.Span{PageStart: number}), ""
			}
		}
		for j := skip; j < len(r.Words); j++ {
			word := &r.Words[j]
			if j > skip {
				separator = separatorBefore(word)
			}
			letters, next := word.Text, ""
			if j == len(r.Words)-1 && i+1 < len(rows) {
				letters, next = w.breakAfter(r, rows[i+1], m)
			}
			if strings.Contains(letters, string(text.SoftHyphen)) {
				letters = strings.ReplaceAll(letters, string(text.SoftHyphen), "-")
			}
			span := w.spanOf(word, r.page, plain)
			if span.Note != nil {
				separator, letters = "", span.Note.Mark+strings.TrimLeft(letters[len(strings.TrimRight(letters, ".,")):], " ")
				out.write("", span.Note.Mark, span)
				letters, span = letters[len(span.Note.Mark):], doc.Span{}
			}
			out.write(separator, letters, span)
			separator = next
		}
		skip = 0
	}
	out.flush()
	return out.done
}

func separatorBefore(w *text.Word) string {
	if w.Is(text.Glued) {
		return ""
	}
	return " "
}

// breakAfter returns the last word of a row as it is spelt in running text, and
// what goes between it and the next row.
func (w *builder) breakAfter(r, next *row, m mode) (word, separator string) {
	last, first := &r.Words[len(r.Words)-1], &next.Words[0]
	word = last.Text
	end, start := cue.Last(word), cue.First(first.Text)
	head := word[:len(word)-len(string(end))]
	if head == "" && last.Is(text.Glued) && len(r.Words) > 1 {
		head = r.Words[len(r.Words)-2].Text
	}
	switch {
	case r.breaks && m != asHeading:
		return word, "\n"
	case last.Is(text.Math):
		return word, " "
	case end == text.SoftHyphen && head != "":
		return strings.TrimSuffix(word, string(end)), ""
	case end == '-' && head != "" && isConjunction(first.Text):
		return word, " " // as in "pre- and post-war"
	case end == '-' && head != "":
		if w.words.keepsHyphen(head, first.Text) || last.Style.Mono && !w.typewritten && w.words.counts[cue.Key(head+first.Text)] == 0 {
			return word, ""
		}
		return word[:len(word)-1], ""
	case text.IsIdeographic(end) && (text.IsIdeographic(start) || unicode.IsPunct(end)), text.IsIdeographic(start) && unicode.IsPunct(start):
		return word, ""
	case head != "" && (end == '—' || end == '–' || end == '/' && !last.Style.Mono) || breaksAddress(last, first):
		return word, ""
	default:
		return word, " "
	}
}

func isConjunction(word string) bool {
	return slices.Contains([]string{"and", "or", "und", "oder", "bzw.", "sowie", "och", "og"}, word)
}

// breaksAddress reports whether an address or a path goes on after a line's end.
func breaksAddress(last, first *text.Word) bool {
	if last.Link != nil && first.Link != nil && last.Link.URI != "" && last.Link.URI == first.Link.URI {
		const overlap = 4
		before, after := last.Text[max(len(last.Text)-overlap, 0):], strings.TrimRight(first.Text, ".,;)]")
		return strings.Contains(last.Link.URI, before+after[:min(overlap, len(after))]) && strings.ContainsAny(last.Text+after, "/.")
	}
	isAddress := cue.IsAddress(last.Text) || strings.HasSuffix(last.Text, "http:") || strings.HasSuffix(last.Text, "https:")
	isPath := last.Style.Mono && first.Style.Mono && strings.ContainsRune("/_", cue.Last(last.Text)) && len(last.Text) > 1
	return isPath || isAddress && strings.ContainsRune("/._=?&:#", cue.Last(last.Text)) && !unicode.IsUpper(cue.First(first.Text)) && strings.ContainsAny(strings.TrimRight(first.Text, ".,)"), "/._=-")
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

func (w *builder) spanOf(word *text.Word, onPage int, plain doc.Style) (span doc.Span) {
	if word.Is(text.Math) {
		return doc.Span{Style: doc.Math}
	}
	if len(w.notes) > 0 {
		if mark := referenceOf(word); mark != "" {
			if span.Note = w.footnote(place{onPage, mark}); span.Note != nil {
				return span
			}
		}
	}
	for _, trait := range [...]struct {
		holds bool
		style doc.Style
	}{
		{word.Bold(), doc.Bold}, {word.Style.Italic, doc.Italic}, {word.Style.Mono, doc.Mono},
		{word.Is(text.Struck), doc.Struck}, {word.Is(text.Super) && !text.IsSuperior(cue.First(word.Text)), doc.Super}, {word.Is(text.Sub), doc.Sub},
	} {
		if trait.holds {
			span.Style |= trait.style &^ plain
		}
	}
	if span.Style&doc.Mono == 0 && word.Is(text.Super|text.Sub|text.Glued) && !strings.ContainsFunc(word.Text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
		span.Style &^= doc.Bold | doc.Italic // a comma's slant means nothing
	}
	if word.Link != nil {
		span.URI, span.Target = word.Link.URI, w.headingAt(word.Link.To)
	}
	if span.Style&doc.Mono != 0 {
		span.Style &^= doc.Italic // a placeholder, which would cut the code span in pieces
		if span.URI != "" && strings.Contains(span.URI, strings.Trim(word.Text, "().,")) && len(word.Text) > 2 && strings.ContainsAny(word.Text, "/.:") {
			span.Style &^= doc.Mono
		}
	}
	return span
}

// headingAt returns the heading that a link inside the document leads to, or nil.
func (w *builder) headingAt(to page.Place) *doc.Block {
	var best *block
	for _, h := range w.headings[to.Page] {
		em := h.first().face.size
		below := h.box.Y0 - to.Y
		near := below > -h.box.Height()-em && below < 4*em || h.above == math.Inf(1) && below > 0 && below < 12*em || to.Y == 0 && best == nil
		if near && (best == nil || math.Abs(below) < math.Abs(best.box.Y0-to.Y)) {
			best = h
		}
	}
	if best == nil {
		return nil
	}
	return best.built
}
