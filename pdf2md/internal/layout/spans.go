package layout

import (
	"strings"

	"github.com/mdbridge/mdbridge/pdf2md/internal/doc"
	"github.com/mdbridge/mdbridge/pdf2md/internal/text"
)

// spans collects a text, joining neighbours that look the same. A soft hyphen
// that is left in it was printed, and becomes a plain one.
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
		s.open.Text = strings.ReplaceAll(string(s.text), string(text.SoftHyphen), "-")
		s.done = append(s.done, s.open)
	}
	s.open, s.text = span, s.text[:0]
}

func (s *spans) flush() {
	open := s.open
	s.change(doc.Span{PageStart: -1})
	s.open = open
}

// markPage notes that a page starts after the separator.
func (s *spans) markPage(separator string, number int) {
	s.text = append(s.text, separator...)
	s.flush()
	s.done = append(s.done, doc.Span{PageStart: number})
}
